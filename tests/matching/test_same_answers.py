"""Spans, groups and `lastindex` are `re`'s, with each engine forced in turn."""

import random
import re
from collections import Counter
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from regexkit.syntax.parsing.parser import PatternBuilder
from tests.matching.engines import BACK_ENDS, ENGINES, answers, compile_with
from tests.matching.generate import Case, make_cases
from tests.matching.oracle import AGREES, DIFFERS, judge

CORNERS = [
    (r"(a*)*", "aab"),
    (r"(?:a||b)*", "ab"),
    (r"(?:^()|a)+b", "ab"),
    (r"(?:^()|a)*b", "ab"),
    (r"(?:^()|a){0,2}b", "ab"),
    (r"((a*?)*?)*b", "aab"),
    (r"|a", "a"),
    (r"x*", "abxd"),
    (r"(?=(ab))(a)", "ab"),
    (r"(a(b)?)+", "aba"),
    (r"(?i)[a-z]", "İıſK"),
    (r"(?i)ß", "ssẞ"),
    (r"(?i)(s)\1", "sſsS"),
    (r"a$", "a\n"),
    (r"$", "a\n\n"),
    (r"(?m)^$", "\n\na\n"),
    (r"a$\n", "a\n"),
    (r"(?:a|ab){2}+", "aba"),
    (r"(?>(?:a|ab){2})", "aba"),
    (r"a{x}|a{,2}|b(?#c)*", "a{x}aaabb"),
    (r"\B", ""),
    (r"\b", ""),
    (r"(?<=(a))b(?=(c)(?<=bc))", "abc"),
    (r"(?=(\w+))\w", "abc de"),
    (r"(a)?(?(1)b|c)", "abc"),
    (r"(?:(a)|b)(?:\1|c)*", "aacbc"),
    (r"(a|ab)(c|bcd)(d*)", "abcd"),
    (r"\d{4}-", "123456-"),
    (r"\w+@|ab", "abc@"),
    (r"[ab].*c|b", "ab c"),
    (r"(?s).\ud800", "a\ud800"),
]


@pytest.mark.parametrize(("pattern", "text"), CORNERS, ids=ascii)
def test_corners_at_every_pos_and_endpos(pattern, text):
    expected = re.compile(pattern)
    for engine in ENGINES:
        compiled = compile_with(engine, pattern)
        for bounds in product(range(len(text) + 1), repeat=2):
            if bounds[0] <= bounds[1]:
                assert answers(compiled, text, *bounds) == answers(expected, text, *bounds), engine


def test_seeded_cases(engine):
    chance = random.Random(engine)
    verdicts = Counter()
    for _ in range(250):
        cases = make_cases(chance)
        compiled = compile_with(engine, cases[0].pattern, cases[0].flags)
        for case in cases:
            verdict = judge(compiled, case)
            assert verdict != DIFFERS, case
            verdicts[verdict] += 1
    assert verdicts[AGREES] > 0.98 * verdicts.total()


@settings(max_examples=150)
@given(st.randoms(use_true_random=False))
def test_generated_cases(chance):
    cases = make_cases(chance, texts=2, depth=2)
    for back_end in BACK_ENDS:
        compiled = compile_with(back_end, cases[0].pattern, cases[0].flags)
        for case in cases:
            assert judge(compiled, case) != DIFFERS


def small_patterns(size):
    """Every pattern of exactly this many atoms and operators."""
    if size == 1:
        yield from ["a", "b", "", "$", r"\b"]
        return
    for body in small_patterns(size - 1):
        for shape in "(?:{})*", "(?:{})+?", "({})?", "({})+", "(?>{})", "(?={})", "(?!{})":
            yield shape.format(body)
    for left in range(1, size - 1):
        for a, b in product(small_patterns(left), small_patterns(size - 1 - left)):
            yield from (f"(?:{a})(?:{b})", f"{a}|{b}")


def test_every_small_pattern_on_every_small_string(back_end):
    largest = 4 if back_end == "native" else 3
    texts = ["".join(letters) for length in range(4) for letters in product("ab", repeat=length)]
    for pattern in {p for size in range(1, largest + 1) for p in small_patterns(size)}:
        ours, theirs = compile_with(back_end, pattern), re.compile(pattern)
        for text in [*texts, "a b", "a\n"]:
            assert answers(ours, text) == answers(theirs, text), (pattern, text)


@pytest.mark.parametrize(
    ("pattern", "text", "regs"),
    [
        (r"(?:(a)|b|c)*+", "abc", ((0, 3), (0, 1))),
        (r"(?i)[\U00010400x]", "\U00010400", ((0, 1),)),
        (r"(?a:\W)", "é", ((0, 1),)),
        (r"((|)(?(1)a))$", "a", ((1, 1), (1, 1), (1, 1))),
        (rb"(?Li)[^ab]", b"bc", ((1, 2),)),
    ],
)
def test_right_answers_where_re_has_bugs(engine, pattern, text, regs):
    assert compile_with(engine, pattern).search(text).regs == regs
    assert judge(compile_with(engine, pattern), Case(pattern, 0, text, ())) != DIFFERS


def test_a_fault_in_our_parser_is_not_put_down_to_re(monkeypatch):
    """The mutant ignores (?a:…), which is also the shape of one of the bugs of `re`."""
    original = PatternBuilder.FLAGS_OPEN

    def ignoring_ascii(self, text, start):
        return original(self, "(?:" if text == "(?a:" else text, start)

    monkeypatch.setattr(PatternBuilder, "FLAGS_OPEN", ignoring_ascii)
    case = Case(r"x(?a:\w)", 0, "xé", ())
    assert judge(compile_with("python", case.pattern), case) == DIFFERS


def test_no_match_when_endpos_is_before_pos(engine):
    assert not any(answers(compile_with(engine, ""), "abc", 2, 1).values())


def test_kth_symbol_from_the_end_needs_no_full_dfa(engine):
    text = "".join(random.Random(0).choices("01", k=2000))
    pattern = "[01]*1[01]{29}"
    assert compile_with(engine, pattern).match(text).span() == re.match(pattern, text).span()


@pytest.mark.parametrize(
    ("pattern", "text", "spans"),
    [
        ("a|ab|abc", "abcab", [(0, 3), (3, 5)]),
        ("x*?", "xxa", [(0, 2), (2, 2), (3, 3)]),
        (r"(a|ab)(?=b|c)|(b)\2?", "abcbb", [(0, 2), (3, 5)]),
    ],
)
def test_leftmost_longest(engine, pattern, text, spans):
    found = [m.span() for m in compile_with(engine, pattern, longest=True).finditer(text)]
    assert [s for s in found if s[0] < s[1]] == [s for s in spans if s[0] < s[1]]
