"""Code that expects a pattern or a match of `re` takes regexkit's."""

import functools
import re
import unittest

import pytest

import regexkit

DIGITS = regexkit.compile(r"(\d+)")


def test_isinstance():
    match = DIGITS.search("a1")
    assert isinstance(DIGITS, re.Pattern) and isinstance(DIGITS, regexkit.Pattern)
    assert isinstance(match, re.Match) and isinstance(match, regexkit.Match)
    assert not isinstance(DIGITS, re.Match | str) and not isinstance(match, re.Pattern)


def test_the_functions_of_re_run_our_engine():
    assert re.compile(DIGITS) is DIGITS
    assert type(re.search(DIGITS, "a1")) is regexkit.Match
    assert re.sub(DIGITS, r"<\1>", "a1") == "a<1>"
    assert re.match(regexkit.compile("(a+)+b"), "a" * 100) is None  # `re` would never finish


def test_dispatch_on_the_type():
    describe = functools.singledispatch(lambda thing: "other")
    describe.register(re.Pattern, lambda thing: "pattern")
    assert describe(DIGITS) == "pattern"


def test_pytest_and_unittest():
    with pytest.raises(ValueError, match=DIGITS):
        raise ValueError("line 12")
    with pytest.raises(AssertionError), pytest.raises(ValueError, match=DIGITS):
        raise ValueError("no line")
    unittest.TestCase().assertRegex("a1", DIGITS)


def test_pandas():
    pandas = pytest.importorskip("pandas")
    series = pandas.Series(["a12", "b"])
    assert series.str.contains(regexkit.compile(r"\d+")).tolist() == [True, False]
    with pytest.warns(UserWarning, match="has match groups"):
        assert series.str.contains(DIGITS).tolist() == [True, False]
    assert series.str.extract(DIGITS)[0].fillna("").tolist() == ["12", ""]
    assert series.str.replace(DIGITS, r"<\1>", regex=True).tolist() == ["a<12>", "b"]
    assert series.replace(DIGITS, "x", regex=True).tolist() == ["ax", "b"]
