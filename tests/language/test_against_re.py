"""Every operation of `Language`, checked with `re.fullmatch`."""

import re
from itertools import islice, takewhile

import pytest
from hypothesis import given, settings

from regexkit import Language
from tests.automata.strategies import TEXTS, matched, patterns, words

LETTERS = "ab \n"


def members(language, texts=TEXTS):
    return {text for text in texts if text in language}


def listed(language):
    return list(takewhile(lambda text: len(text) <= 4, language))


@settings(max_examples=250)
@given(patterns(4))
def test_membership(pattern):
    assert members(Language(pattern)) == matched(pattern)


@settings(max_examples=60)
@given(patterns(), patterns())
def test_operators(first, second):
    a, b = Language(first, alphabet=LETTERS), Language(second, alphabet=LETTERS)
    x, y = matched(first), matched(second)
    rest = set(TEXTS) - x
    cases = [(a | b, x | y), (a & b, x & y), (a - b, x - y), (a ^ b, x ^ y), (~a, rest)]
    for language, expected in [*cases, (b - (a ^ ~b), y - x), (~a & (a | b), y - x)]:
        assert set(listed(language)) == expected
        assert members(language, TEXTS[:21]) == expected.intersection(TEXTS[:21])
        shortest = language.shortest()
        if expected:
            assert shortest in expected and len(shortest) == min(map(len, expected))
        else:
            assert language.is_empty() == (not language.dfa().accepting)


@settings(max_examples=50)
@given(patterns(), patterns())
def test_comparisons(first, second):
    a, b = Language(first), Language(second)
    for holds, evidence, verdicts in [
        (a <= b, a - b, [(True, False)]),
        (a >= b, b - a, [(False, True)]),
        (a == b, a ^ b, [(True, False), (False, True)]),
        (a.isdisjoint(b), a & b, [(True, True)]),
    ]:
        assert holds == (not evidence.dfa().accepting)
        texts = TEXTS[:85] if holds else [evidence.shortest()]
        seen = {(bool(re.fullmatch(first, t)), bool(re.fullmatch(second, t))) for t in texts}
        assert seen.isdisjoint(verdicts) == holds
    assert a & b <= a <= a | b
    assert (a < a | b) == (not b <= a)


@given(patterns())
def test_counting_listing_and_sampling(pattern):
    language, expected = Language(pattern, alphabet=LETTERS), matched(pattern)
    assert listed(language) == [text for text in TEXTS if text in expected]
    for length in range(5):
        of_length = {text for text in expected if len(text) == length}
        assert language.count(length) == len(of_length)
        assert not of_length or language.sample(length, seed=length) in of_length
    # By the pumping lemma, an infinite language has a string of a length from n to 2n.
    size = len(language.dfa().states)
    assert language.is_finite() == (not any(map(language.count, range(size, 2 * size))))


@settings(max_examples=60)
@given(patterns())
def test_reading_back(pattern):
    assert matched(Language(pattern).to_regex()) == matched(pattern)


@settings(max_examples=40)
@given(patterns())
def test_bytes_patterns(pattern):
    texts = [text.encode("latin-1") for text in words("ab\n\xe9", 3)]
    language = Language(pattern.encode())
    assert members(language, texts) == matched(pattern.encode(), texts)
    assert all(re.fullmatch(pattern.encode(), text) for text in islice(language, 3))


@pytest.mark.parametrize(
    "pattern",
    [
        *[r"a$\n", r"a$\n\n", r"a$\s*", r"$\n$", r"\B", r"\b", r"\B.?", r"^$", r"(?:^|a)+$"],
        *[r"(?m)a$\n^b", r"(?m)(?:^.*$\n?)*", r".*\bé\b.*", r"(?a).*\bé.*", r"(?i)[k-s]+"],
        *[
            r".*(?<=a(?=b)).*",
            r".*(?=.(?<!ab)).*",
            r"(?:(?!ab).)*",
            r".*(?<=(?<!a)b)",
            r".*(?<=^a).*",
        ],
        *[r"(?:(?=a)|b)*a?", r"(?:a?(?<!b)){2,}b", r"(?s).*(?<=a$).*", r"(?=(?:\b.)*$).*"],
    ],
)
def test_corners(pattern):
    texts = words("ab\n é\u212a", 3)
    language = Language(pattern)
    assert members(language, texts) == matched(pattern, texts)
    assert set(filter(language.nfa().accepts, texts)) == matched(pattern, texts)
