import re

import pytest
from hypothesis import given, settings

from regexkit import Language, roundtrip
from regexkit.automata.readback import choice, kleene
from regexkit.language import oracle, round_trip
from regexkit.language.probes import probes
from tests.automata.strategies import matched, patterns


@settings(max_examples=25)
@given(patterns())
def test_round_trips_agree_with_re(pattern):
    result = roundtrip(pattern)
    assert result.equivalent and result.counterexample is None and result.strings_checked > 0
    assert matched(result.regex) == matched(pattern)


@pytest.mark.parametrize(
    ("arguments", "regex"),
    [
        (["a(?!)"], r"[^\s\S]"),
        ([""], ""),
        ([r"\(\*\)\\"], r"\(\*\)\\"),
        ([b"(\xff)+"], rb"\xff+"),
        (["ab", re.I], "(?i:ab)"),
        ([re.compile("a .", re.S | re.X)], r"a[\s\S]"),
        ([r"\p{Nd}"], r"\d"),
        (["(" * 900 + "a" + ")" * 900], "a"),
    ],
)
def test_results(arguments, regex):
    result = roundtrip(*arguments)
    assert (result.regex, result.equivalent) == (regex, True)


def test_the_pattern_comes_from_the_recursion_that_fills_kleenes_table(monkeypatch):
    def fail(*_, **__):
        raise NotImplementedError

    monkeypatch.setattr(kleene, "_next_level", fail)
    assert Language("ab").to_regex("eliminate") == "ab"
    for job in Language("ab").dfa().kleene_table, lambda: roundtrip("ab"):
        with pytest.raises(NotImplementedError):
            job()


def test_the_proof_catches_a_wrong_pattern(monkeypatch):
    monkeypatch.setattr(choice, "spell", lambda *_: "a{0,40}")
    result = roundtrip("a*")
    assert (result.equivalent, result.counterexample) == (False, "a" * 41)


def test_re_catches_a_wrong_automaton(monkeypatch):
    def careless(source, *arguments, **options):
        return Language("a+b" if source == "a*b" else source, *arguments, **options)

    monkeypatch.setattr(round_trip, "Language", careless)
    result = roundtrip("a*b")
    assert (result.equivalent, result.counterexample) == (False, "b")


def test_catastrophic_backtracking_only_cuts_the_check_short(monkeypatch):
    monkeypatch.setattr(oracle, "_SECONDS", 0.5)
    pattern = "(a*)*b|a{60}c"
    result = roundtrip(pattern)
    assert result.equivalent
    assert result.strings_checked < len(probes(Language(pattern).dfa()._numbered))


def test_probes_hold_members_misses_and_short_strings():
    language = Language("[0-9]{12}")
    texts = probes(language.dfa()._numbered)
    assert {"", "0", "00"} <= set(texts)
    assert {len(text) for text in texts if text not in language} >= {11, 12, 13}
    assert any("9" in text for text in texts if text in language)
