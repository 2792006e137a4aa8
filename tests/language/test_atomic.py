"""Atomic groups, possessive repeats and the syntax of PERL, as languages."""

import fnmatch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import regexkit
from regexkit import PERL, Language, roundtrip
from tests.automata.strategies import matched, words

TEXTS = words("ab", 5)
_COUNTS = ["*", "+", "?", "{2}", "{0,2}", "{2,}"]


def atomic_pattern(random, depth):
    """Empty loops, laziness and lookaheads all decide which path comes first."""
    roll = random.random()
    if depth == 0:
        return random.choice(["a", "a", "b", "ab", ".", "", "$", "(?<=a)"])
    first = atomic_pattern(random, depth - 1)
    if roll < 0.25:
        return f"(?{random.choice('>>>>=!')}{first})"
    if roll < 0.55:
        return f"(?:{first}){random.choice(_COUNTS)}{random.choice(['', '?', '+', '+'])}"
    second = atomic_pattern(random, depth - 1)
    return f"(?:{first}|{second})" if roll < 0.8 else first + second


@settings(max_examples=200)
@given(st.randoms(use_true_random=True))
def test_atomic_constructs_agree_with_re(random):
    pattern = f"(?>{atomic_pattern(random, 3)}){atomic_pattern(random, 2)}"
    assert set(filter(Language(pattern).dfa().accepts, TEXTS)) == matched(pattern, TEXTS)


@pytest.mark.parametrize(
    ("pattern", "plain"),
    [("a*+a", "(?!)"), ("(?>a|ab)c", "ac"), ("(?>ab|a)b", "abb"), ("(?>a*?)a", "a"), ("a++", "a+")],
)
def test_the_first_path_is_the_only_one(pattern, plain):
    assert Language(pattern) == Language(plain)


def test_globs_can_be_compared():
    tests, python = (Language(fnmatch.translate(glob)) for glob in ("*test*.py", "*.py"))
    assert tests < python
    assert tests == Language(r"(?s).*test.*\.py")


@pytest.mark.parametrize(
    "pattern",
    [
        r".*(?<=a+b?)c",
        r".*(?<!^a*)b",
        r"a\Kb+",
        r"a?\R+",
        r"\X{2}",
        r"[[:alpha:]]\h",
        r"\p{Latin}+",
    ],
)
def test_perl_syntax_means_what_it_does_to_the_matcher(pattern):
    texts = words("abc \r\n\u0301", 3)
    expected = set(filter(regexkit.compile(pattern, PERL).fullmatch, texts))
    language = Language(pattern, PERL)
    assert expected and {text for text in texts if text in language} == expected


@pytest.mark.parametrize("pattern", [r".*(?<=a+)b", r"[[:digit:]]\K\R"])
def test_perl_syntax_makes_the_round_trip(pattern):
    assert roundtrip(pattern, PERL).equivalent


def test_an_atomic_choice_from_right_to_left_is_refused():
    with pytest.raises(regexkit.error, match="lookbehind of varying width"):
        Language(".*(?<=ba++)", PERL)
    assert "ab" in Language(".*(?<=a+(?=b++))b", PERL)
