import re
import warnings
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from regexkit import DFA, NFA, Language, LimitError
from regexkit.automata.budget import Budget
from regexkit.automata.partition import Partition
from regexkit.automata.readback import search
from regexkit.automata.readback.algebra import Algebra
from regexkit.automata.readback.graphs import EPSILON, Graph, drop_detours, share_moves
from regexkit.automata.readback.residuals import residuals
from regexkit.automata.readback.writing import polish, write
from regexkit.syntax.charset import CharSet
from tests.automata.strategies import WORDS, accepted, dfas, matched, nfas, words

METHODS = ["kleene", "eliminate"]


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=60)
@given(dfa=dfas(6))
def test_the_pattern_has_the_language_of_the_dfa(method, dfa):
    regex = dfa.to_regex(method)
    assert matched(regex, WORDS) == accepted(dfa)
    assert Language(regex) == Language(dfa)


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=60)
@given(nfa=nfas(5))
def test_the_pattern_has_the_language_of_the_nfa(method, nfa):
    assert matched(nfa.to_regex(method), WORDS) == accepted(nfa)


@pytest.mark.parametrize("method", METHODS)
def test_an_nfa_is_read_without_its_dfa(method):
    assert Language("[01]*1[01]{40}").nfa().to_regex(method) == "[01]*1[01]{40}"


@settings(max_examples=100)
@given(nfas())
def test_every_residual_automaton_has_the_language(nfa):
    """Only the shortest pattern is ever seen, so a wrong graph could hide behind a right one."""
    minimal = Language(nfa).dfa()._numbered
    letters = {EPSILON: ""} | {
        s: minimal.partition.spell([s]) for s in range(len(minimal.partition))
    }
    found = residuals(minimal, Budget()) if minimal.accepting else []
    for direction, expected in zip(found, [nfa, nfa.reverse()], strict=False):
        first, second = direction.graphs()
        for graph in first, second, drop_detours(first, Budget()), share_moves(second):
            rows = {
                state: {a: {to for to in row if on in row[to]} for on, a in letters.items()}
                for state, row in enumerate(graph.edges)
            }
            assert Language(NFA(rows, graph.start, graph.accepting)) == Language(expected)


def test_the_primes_are_the_counts_and_the_parts_of_the_words():
    minimal = Language("Mozilla.{1,200}Mobile").dfa()._numbered
    assert (len(minimal), len(residuals(minimal, Budget())[0].primes)) == (1393, 214)


@settings(max_examples=30)
@given(dfas(4))
def test_each_cell_of_the_kleene_table_is_its_paths(dfa):
    short = words("ab", 4)
    for level, cells in enumerate(dfa.kleene_table()):
        assert len(cells) == len(dfa.states) ** 2
        for (i, j), regex in cells.items():
            paths = {
                word
                for word in short
                if dfa.run(word, start=i) == j
                and all(dfa.run(word[:cut], start=i) < level for cut in range(1, len(word)))
            }
            assert matched(regex, short) == paths


def build(algebra, random, depth):
    """A term made by the simplifying constructors, and the same pattern as it was asked for."""
    roll = random.random()
    if depth == 0:
        symbols = random.choice([{0}, {0}, {1}, {0, 1}])
        return algebra.symbols(frozenset(symbols)), f"[{''.join('ab'[s] for s in symbols)}]"
    if roll < 0.35:
        min_count, max_count = random.choice(
            [(0, 1), (0, ""), (1, ""), (2, 2), (0, 2), (2, 3), (2, "")]
        )
        term, text = build(algebra, random, depth - 1)
        return algebra.repeat(
            term, min_count, max_count or float("inf")
        ), f"(?:{text}){{{min_count},{max_count}}}"
    parts = [build(algebra, random, random.randrange(depth)) for _ in range(random.randint(2, 4))]
    terms, texts = zip(*parts, strict=True)
    if roll < 0.7:
        return algebra.concat(*terms), "".join(texts)
    return algebra.union(terms), f"(?:{'|'.join(texts)})"


@settings(max_examples=200)
@given(st.randoms(use_true_random=True))
def test_simplifying_keeps_the_language(random):
    algebra = Algebra(Partition(map(CharSet.of, "ab"), CharSet.of("ab"), False), 10_000)
    term, text = build(algebra, random, 4)
    assert Language(write(algebra, polish(algebra, term))) == Language(text)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("", ""),
        ("(?!)", r"[^\s\S]"),
        ("(a|b)*abb", "[ab]*abb"),
        ("(0|1)*1(0|1)(0|1)", "[01]*1[01]{2}"),
        ("a?b?c?d?", "a?b?c?d?"),
        (".*error.*", ".*error.*"),
        (r"\d\d\d\d?\s\w\w*", r"\d{3,4}\s\w+"),
        ("abcabcabcabc", "(?:abc){4}"),
        ("(?i)select", "(?i:select)"),
        ("prefix_a_suffix|prefix_b_suffix", "prefix_[ab]_suffix"),
        (r"[+-]?\d+", r"[+-]?\d+"),
        (rb"\xff\w+", rb"\xff\w+"),
        ("a{0,500}", "a{0,500}"),
        ("Mozilla.{1,40}Mobile", "Mozilla.{1,40}Mobile"),
        ("; *([^;/]{1,30}) Build", "; *[^/;]{1,30} Build"),
        (".*foo.{1,20}bar", ".*foo.{1,20}bar"),
        ("key.*type/([^/]*)", "key.*type/[^/]*"),
        ("ab.{1,12}cd.{1,9}ef", "ab.{1,12}cd.{1,9}ef"),
    ],
)
def test_readable_results(method, pattern, expected):
    assert Language(pattern).dfa().to_regex(method) == expected


@given(st.sets(st.sampled_from("\\^$.|?*+()[]{},-/&~# \n\0é\ud800\U0001f600"), min_size=1))
def test_metacharacters_come_back_as_themselves(characters):
    word = "".join(sorted(characters))
    rows = {place: {character: place + 1} for place, character in enumerate(word)}
    with warnings.catch_warnings(action="error"):
        assert re.fullmatch(DFA(rows, 0, {len(word)}).to_regex(), word)
        char_class = DFA({0: dict.fromkeys(word, 1)}, 0, {1}).to_regex()
        assert matched(char_class, [*map(chr, range(128)), *word]) == characters


def test_an_unknown_method_is_named():
    with pytest.raises(ValueError, match="'arden'"):
        Language("a").to_regex("arden")


@pytest.mark.parametrize("method", METHODS)
def test_the_limit_on_length(method):
    dfa = Language("abcdefgh").dfa()
    assert dfa.to_regex(method, max_length=8) == "abcdefgh"
    with pytest.raises(LimitError, match=r"limit of 7 characters.*max_length"):
        dfa.to_regex(method, max_length=7)


def test_a_tangled_dfa_is_refused():
    random = Random(1)
    rows = {state: {a: random.randrange(200) for a in "ab"} for state in range(200)}
    dfa = DFA(rows, 0, range(0, 200, 2))
    for read_back in dfa.to_regex, dfa.kleene_table:
        with pytest.raises(LimitError, match="1000000 characters"):
            read_back()


def test_a_pattern_too_deep_for_re_is_refused():
    word = Random(1).choices("abcdefgh", k=1000)
    prefixes = DFA({n: {a: n + 1} for n, a in enumerate(word)}, 0, range(len(word) + 1))
    with pytest.raises(LimitError, match="nests deeper"):
        prefixes.to_regex()


def test_a_list_is_told_from_a_graph_with_countless_paths():
    def layers(count):
        rows = [{2 * (n // 2) + 2: None, 2 * (n // 2) + 3: None} for n in range(2 * count)]
        return Graph([*rows, {}, {}], 0, frozenset([2 * count]))

    assert search._is_list(layers(15))
    assert not search._is_list(layers(25))
    assert not search._is_list(Graph([{0: None, 1: None}, {0: None}], 0, frozenset([0])))
