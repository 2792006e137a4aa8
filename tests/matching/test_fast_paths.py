"""The native shortcuts change no answer: against the Python engine, at buffer edges too."""

import platform
import random
import re
import tracemalloc
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from regexkit.matching.lowering import prefilter
from regexkit.syntax.parsing.parser import parse
from tests.matching.engines import (
    HAS_NATIVE,
    NATIVE_ENGINES,
    VECTOR_LEVELS,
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


@pytest.mark.skipif(platform.system() != "Linux", reason="reads /proc/cpuinfo")
def test_the_best_vectors_of_the_processor_are_used():
    expected = 1 if platform.machine() == "aarch64" else 0
    if platform.machine() == "x86_64":
        features = Path("/proc/cpuinfo").read_text().split()
        expected = ("ssse3" in features) + ("avx2" in features)
    assert VECTOR_LEVELS[-1] == expected


@pytest.mark.parametrize("level", [0, 1, 2], ids=["portable", "16", "32"])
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


@pytest.mark.parametrize("level", [0, 1, 2], ids=["portable", "16", "32"])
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


@pytest.mark.parametrize("level", [0, 1, 2], ids=["portable", "16", "32"])
@pytest.mark.parametrize(
    "wide", ["", "Āš\u7fff\u8061\uffff", "š\uffff\U00010061\U0010ffff"], ids=["1", "2", "4"]
)
def test_every_byte_in_every_kind_of_loop(level, wide):
    """Shuffles and packing instructions treat the top bit of a byte or a word specially."""
    chance = random.Random(wide)
    characters = [*map(chr, range(256)), *wide * 8]
    for size in 1, 3, 130, 250:
        members = chance.sample(characters, size)
        chosen = f"[{re.escape(''.join(members))}]"
        text = "".join(chance.sample(characters * 2, 500) + chance.choices(members, k=200)) * 2
        for shape in "{0}", "{0}+", "{0}{{3}}", "{0}*+x", "{0}|xyz":
            with vectors(level):
                found = compile_with("native-backtracking", shape.format(chosen)).findall(text)
            assert found == re.findall(shape.format(chosen), text), (shape, size)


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
        if not compiled.is_linear:  # forced onto counters, it may take exponential time
            continue
        with vectors(level):
            assert [answers(compiled, c.text, *c.bounds) for c in cases] == expected, (
                engine,
                cases,
            )


def test_seeded_long_texts():
    chance = random.Random(0)
    for number in range(250):
        cases = make_cases(chance, texts=2, longest=200, depth=1 + number % 2)
        check_against_twin(cases, NATIVE_ENGINES, level=min(number % 4, VECTOR_LEVELS[-1]))


@settings(max_examples=60)
@given(st.randoms(use_true_random=False), st.sampled_from(VECTOR_LEVELS))
def test_generated_long_texts(chance, level):
    check_against_twin(make_cases(chance, texts=1, longest=100, depth=1), NATIVE_ENGINES, level)


@pytest.mark.parametrize("pattern", [p for p, _ in NEEDLES if p not in (r"(\w+)", r"\d+")])
def test_the_cases_above_skip_text_with_a_prefilter(pattern):
    """The two that are left out get the bitmask scan instead."""
    text = " ~" * 5000
    steps = []
    for engine in "native-prefilter", "native-backtracking", "native-dfa":
        compiled = compile_with(engine, pattern)
        assert not compiled.search(text)
        steps.append(compiled._steps)
    # A step for every 16 characters and one for the call: no engine has read any.
    assert steps[0] == steps[1] <= len(text) // 16 + 1 < steps[2]


@pytest.mark.parametrize(
    ("pattern", "line"),
    [
        ("[a-z ]+x?", "none"),
        ("Sherlock", "Sherlock, by the bytes at offsets [0, 7]; it is the whole pattern"),
        ("(?i)ok|no", "[Nn][Oo] or [Oo][Kk...], by the bytes at offsets [0, 1]"),
        ("[0-2]{3,}", "[012][012][012], as a streak"),
        (
            "[a-z]+@[a-z]",
            "@[26 bytes], by the bytes at offsets [0, 1]; then back to where a match can start",
        ),
    ],
)
def test_the_description_of_a_prefilter(pattern, line):
    assert prefilter.describe_prefilter(parse(pattern).tree) == line


@pytest.mark.parametrize(
    ("pattern", "needle"),
    [
        (r"def \w+_cache", "_cache"),
        (r"class \w+\(Exception", "(Exception"),
        (r"lambda \w+:", "lambda"),
    ],
)
def test_a_keyword_gives_way_to_a_longer_literal(pattern, needle):
    assert prefilter.describe_prefilter(parse(pattern).tree).startswith(needle)


def test_a_literal_lets_most_text_go_unread():
    text = "some ordinary words " * 5000 + "name@host"
    for pattern in "host", r"\w+@\w+", r"(?i)HOST|PORT", r"\w+(?=@h)":
        compiled = compile_with("native", pattern)
        assert compiled.search(text)
        assert compiled._steps < len(text) / 10


@pytest.mark.parametrize("level", VECTOR_LEVELS)
def test_the_baseline_knows_which_characters_begin_no_match(level):
    """It keeps one bit for all the characters from 255 up."""
    edges = "a\x7f\x80þÿĀ中😀"
    starts = [*edges, *[f"[^{c}]" for c in edges], *[f"[a-{c}]" for c in edges], "[Ā-中]"]
    with vectors(level):
        for source in [form.format(start) for start in starts for form in ("{}", "(?:b|{}*)-")]:
            compiled, oracle = compile_with("native-baseline", source), re.compile(source)
            for text in [gap * 40 + c + "-" for c in edges for gap in ("", " ", "Ā")]:
                assert answers(compiled, text) == answers(oracle, text), (source, text)


@pytest.mark.parametrize("negation", ["", "^"])
@pytest.mark.parametrize("members", [r"\w.-", r"\W_", r"\d\s", r"\wÿ-ɏ—", r"\D", r"\w\W", r"\W\d"])
def test_the_baseline_tests_a_set_with_a_large_class_in_two_parts(negation, members):
    source = f"[{negation}{members}]+"
    wide = "".join(map(chr, [*range(0x300), *range(0x2000, 0x2200), 0x1D7CE, 0x10FFFF]))
    for flags in 0, re.I:
        for text in wide, wide[:256], wide[::-1]:
            compiled = compile_with("native-baseline", source, flags)
            assert compiled.findall(text) == re.findall(source, text, flags)


def test_a_set_with_a_large_class_is_not_written_out():
    compile_with("native-baseline", r"[\w!]").match("a")
    tracemalloc.start()
    kept = [compile_with("native-baseline", rf"[^\w{chr(0x2190 + n)}]") for n in range(20)]
    assert all(compiled.match("-") for compiled in kept)
    size = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert size < 20 * 4000  # the bounds of each would take 12,000 bytes


def test_a_match_that_fails_on_its_first_character_takes_no_steps():
    for engine in "native-baseline", "native-soon-optimized":
        compiled = compile_with(engine, r"(?:if|else|[0-9]*\.)\b")
        assert all(compiled.match("else") for _ in range(100))
        steps = compiled._steps
        assert not any(map(compiled.match, ["x", "é", "ж", " if"]))
        assert compiled._steps == steps


@pytest.mark.parametrize("start", [r"\b", r"\B", r"(\b)", r"(?<!\w)", r"(?<=[a\n])", "(?m:^)", "$"])
@pytest.mark.parametrize("rest", [r"(\w+) \1", "a?", r"\Z", r"(?!b)\w", r"(?=a|$)", r"\n", "a|-"])
def test_what_is_skipped_after_a_failure_at_an_assertion(start, rest):
    source = f"{start}(?:{rest})"
    compiled, oracle = compile_with("native-backtracking", source), re.compile(source)
    for text in "ba a ab ab-a", "bb\na\n\n", "éa aa aa", "b" * 40, "-b-":
        assert answers(compiled, text) == answers(oracle, text), text


def test_a_pattern_that_starts_a_word_is_not_tried_inside_one():
    text = ("w" * 99 + "-") * 100
    compiled = compile_with("native-backtracking", r"\b(?!w)\w+", use_prefilter=False)
    assert not compiled.search(text)
    assert compiled._steps < len(text) / 2


def test_repeats_and_skips_longer_than_a_chunk():
    text = "a" * 2_500_000 + "bc"
    for engine in "native", "native-baseline", "native-dfa", "native-backtracking", "native-memo":
        assert compile_with(engine, "bc").search(text).start() == 2_500_000
        assert compile_with(engine, "(a*?)(b)").match(text).span(2) == (2_500_000, 2_500_001)
        assert compile_with(engine, "(x?)(.*)b").match("xb" + text[:-2]).span(2) == (1, 1)


def test_the_dfa_takes_over_again_when_its_stand_in_needs_too_much_memory():
    text = "".join(random.Random(0).choices("ab", k=600_000)) + "a" + "b" * 20 + "c"
    peaks = {}
    for engine in "native-no-cache", "native-giving-up", "native-backtracking":
        compiled = compile_with(engine, "(?:ab|a|b)*a[ab]{20}c")
        tracemalloc.start()
        try:
            assert compiled.match(text).end() == len(text)
            peaks[engine] = tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()
    # The backtracker's stack grew, so it stood in; but not to what the whole match needs.
    assert 10 * peaks["native-no-cache"] < peaks["native-giving-up"]
    assert peaks["native-giving-up"] < 0.7 * peaks["native-backtracking"]
