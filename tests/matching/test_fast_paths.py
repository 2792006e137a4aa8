"""The native shortcuts change no answer: against the Python engine, at buffer edges too."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from regexkit.matching.lowering.prefilter import choose
from regexkit.syntax.parser import parse
from tests.matching.engines import (
    HAS_NATIVE,
    NATIVE_ENGINES,
    answers,
    compile_with,
    details,
    vectors,
)
from tests.matching.generate import make_cases, make_text

pytestmark = pytest.mark.skipif(not HAS_NATIVE, reason="needs the extension")

# A pattern for each kind of search, and something that it matches.
NEEDLES = [
    ("q", "q"),
    ("needle", "needle"),
    ("(?i)kiss", "KiſS"),
    ("abcdefghijklmnopqrstuvwxyz", "abcdefghijklmnopqrstuvwxyz"),
    ("one|two|three", "three"),
    ("|".join(f"{a}{b}x" for a in "bcdfgh" for b in "aeiouyw"), "gux"),
    ("Шерлок|华生", "华生"),
    ("(?i)москва", "МоСкВа"),
    ("[a-z]{5,}", "words"),
    (r"(\w+)", "wörÿds" * 12),
    (r"\d+", "1٣"),
    (r"\d{16}", "1234567890123456"),
    (r"\w+@\w+", "name@host"),
    (r"[a-c]{2,4}.{0,3}END", "abc--END"),
    (r"(?<=key=)\d+", "key=12"),
    (r"\w+(?=ing\b)", "going"),
    (r'"[^"]*"', '"' + "long " * 15 + '"'),
    (r'"(.*?)(\d+)"', '"' + "long " * 15 + '12"'),
    ("ÿ[^x]*x", "ÿ" * 40 + "x"),
]


@pytest.mark.parametrize("level", [0, 1, 2], ids=["portable", "sse2", "avx2"])
@pytest.mark.parametrize("filler", [" ", "\u2020", "\U0001f620"], ids=["1", "2", "4"])
def test_a_match_at_every_distance_from_both_ends(level, filler):
    gaps = [*range(3), *range(14, 18), *range(30, 35), *range(62, 67), 130]
    for pattern, found in NEEDLES:
        twin = compile_with("python", pattern)
        start, end = twin.search(filler + found + filler).span()
        for engine in "native-prefilter", "native-backtracking":
            search = compile_with(engine, pattern).search
            with vectors(level):
                for before in gaps:
                    for after in gaps:
                        text = filler * before + found + filler * after
                        assert search(text).span() == (before + start - 1, before + end - 1)
                    cut = before + len(found) - 1
                    assert details(search(text, 0, cut)) == details(twin.search(text, 0, cut))


@pytest.mark.parametrize("level", [0, 2], ids=["portable", "avx2"])
@pytest.mark.parametrize(
    "pattern", ["a", "[ab] ", r"\w+", r"(\s+)", "[^a]++", "ÿ+", "[ж-я]+", r"\b(\w+)\b", r"\ba+\b"]
)
def test_dense_matches(level, pattern):
    chance = random.Random(pattern)
    for alphabet in "ab ", "ab ÿé", "ab жя†", "ab 𐐀😀":
        text = make_text(chance, alphabet, 600)
        for bounds in (0,), (len(text) // 9, len(text) - 3), (len(text) // 2,):
            with vectors(level):
                found = answers(compile_with("native", pattern), text, *bounds)
            assert found == answers(compile_with("python", pattern), text, *bounds)


@pytest.mark.parametrize("pattern", [b"a", b"a+"])
def test_what_is_written_ahead_of_an_iterator_is_found(pattern):
    buffer = bytearray(b"a" + b" " * 200)
    matches = compile_with("native", pattern).finditer(buffer)
    next(matches)
    buffer[5] = ord("a")
    assert next(matches).start() == 5


def check_against_twin(cases, engines, level):
    twin = compile_with("python", cases[0].pattern, cases[0].flags)
    if not twin.is_linear:
        return
    expected = [answers(twin, case.text, *case.bounds) for case in cases]
    for engine in engines:
        compiled = compile_with(engine, cases[0].pattern, cases[0].flags)
        with vectors(level):
            assert [answers(compiled, c.text, *c.bounds) for c in cases] == expected, (
                engine,
                cases,
            )


def test_seeded_long_texts():
    chance = random.Random(0)
    for number in range(250):
        cases = make_cases(chance, texts=2, longest=200, depth=1 + number % 2)
        check_against_twin(cases, NATIVE_ENGINES, level=min(number % 4, 2))


@settings(max_examples=60)
@given(st.randoms(use_true_random=False), st.integers(0, 2))
def test_generated_long_texts(chance, level):
    check_against_twin(make_cases(chance, texts=1, longest=100, depth=1), NATIVE_ENGINES, level)


@pytest.mark.parametrize("pattern", [pattern for pattern, _ in NEEDLES])
def test_the_cases_above_do_use_a_prefilter(pattern):
    assert choose(parse(pattern).tree, even_if_slow=True) is not None


def test_a_literal_lets_most_text_go_unread():
    text = "some ordinary words " * 5000 + "name@host"
    for pattern in "host", r"\w+@\w+", r"(?i)HOST|PORT", r"\w+(?=@h)":
        compiled = compile_with("native", pattern)
        assert compiled.search(text)
        assert compiled._steps < len(text) / 10


def test_runs_and_skips_longer_than_a_chunk():
    text = "a" * 2_500_000 + "bc"
    for engine in "native", "native-dfa", "native-backtracking", "native-memo":
        assert compile_with(engine, "bc").search(text).start() == 2_500_000
        assert compile_with(engine, "(a*?)(b)").match(text).span(2) == (2_500_000, 2_500_001)
        assert compile_with(engine, "(x?)(.*)b").match("xb" + text[:-2]).span(2) == (1, 1)


def test_the_dfa_takes_over_again_when_its_stand_in_needs_too_much_memory():
    text = "".join(random.Random(0).choices("ab", k=600_000)) + "a" + "b" * 20 + "c"
    compiled = compile_with("native-giving-up", "(?:ab|a|b)*a[ab]{20}c")
    assert compiled.match(text).end() == len(text)
