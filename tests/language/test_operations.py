"""The regular operations, against sets of short strings."""

import pickle
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from regexkit import NFA, Language
from tests.automata.strategies import TEXTS, matched, nfas, patterns

LONGEST = max(map(len, TEXTS))
word_sets = st.sets(st.text("ab.", max_size=4), max_size=5)


def members(language):
    return {text for text in TEXTS if text in language}


def joined(first, second):
    return {a + b for a in first for b in second if len(a + b) <= LONGEST}


@st.composite
def languages(draw):
    """A language, and its short strings by `re` or by simulation."""
    if draw(st.booleans()):
        pattern = draw(patterns(2))
        language, strings = Language(pattern), matched(pattern)
    else:
        nfa = draw(nfas(4))
        language, strings = Language(nfa), set(filter(nfa.accepts, TEXTS))
    return draw(
        st.sampled_from(
            [
                (language, strings),
                (~language, set(TEXTS) - strings),
                (language | Language("b "), strings | {"b "}),
            ]
        )
    )


@settings(max_examples=40)
@given(languages(), languages())
def test_concatenation_star_and_reversal(first, second):
    (a, in_a), (b, in_b) = first, second
    assert members(a + b) == joined(in_a, in_b)
    assert members(a.reverse()) == {text[::-1] for text in in_a}
    starred = {""}
    for _ in range(LONGEST):
        starred |= joined(starred, in_a)
    assert members(a.star()) == starred


@settings(max_examples=40)
@given(languages())
def test_lengths_agree_with_counting(drawn):
    language, _ = drawn
    lengths = [n for n in range(len(language.dfa().states)) if language.count(n)]
    greatest = max(lengths, default=None) if language.is_finite() else None
    assert language.lengths() == (min(lengths, default=None), greatest)


@given(word_sets, word_sets)
def test_word_lists(first, second):
    a, b = Language.of(first), Language.of(iter(second))
    assert set(a) == first and set(a + b) == {x + y for x in first for y in second}
    sizes = list(map(len, first))
    assert a.lengths() == (min(sizes, default=None), max(sizes, default=None))
    assert not first or matched(a.to_regex(), [*first, *second]) == first


def test_assertions_see_only_their_own_part():
    assert Language(r"a\b$") + Language(r"^(?<!a)b") == Language("ab")


def test_no_dfa_is_needed():
    huge = Language("[01]*1[01]{40}") | Language("2")
    assert huge.lengths() == (1, None)
    assert "2" + "0" * 40 + "1" in (huge.star() + huge).reverse() + Language("[01]*")
    assert Language("(?:a?)*b{3}").lengths() == (3, None)
    assert Language("(?:)*b{3}").lengths() == (3, 3)


def test_the_alphabet_is_kept():
    zero, one = Language("0", alphabet="0"), Language("1", alphabet="1")
    assert (~zero.star()).is_empty()
    assert (~(zero + one)).count(2) == 3


def test_bytes_and_wrong_types():
    assert list((Language.of([b"a\xff"]) + Language(b"c")).reverse()) == [b"c\xffa"]
    for mistake in (
        lambda: Language("a") + Language(b"a"),
        lambda: Language("a") + "b",
        lambda: Language.of("word"),
        lambda: Language.of(["a", b"b"]),
    ):
        with pytest.raises(TypeError):
            mistake()


def test_new_kinds_of_language_pickle():
    words = Language.of(["if", "else"])
    for language in words, words + ~words, words.star(), Language("0+ε", syntax="textbook"):
        again = pickle.loads(pickle.dumps(language))
        assert (again, repr(again)) == (language, repr(language))


def test_several_start_states():
    rows = {"p": {"a": {"start"}}, "q": {"b": {"start"}}, "start": {}}
    nfa = NFA(rows, starts={"p", "q"}, accepting={"start"})
    assert list(Language(nfa)) == ["a", "b"]
    assert nfa.epsilon_closure({nfa.start}) == {nfa.start, "p", "q"}
    assert NFA(rows, starts=["p"], accepting=()).start == "p"
    with pytest.raises(TypeError, match="starts="):
        NFA(rows, {"p", "q"}, ())
    with pytest.raises(TypeError, match="not both"):
        NFA(rows, "p", (), starts={"q"})
    with pytest.raises(ValueError, match=re.escape("start state 'r' has no row")):
        NFA(rows, starts={"p", "r"}, accepting=())
