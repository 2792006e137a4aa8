"""The routes from a `Language` to a pattern."""

from functools import reduce
from operator import or_, xor

import pytest
from hypothesis import given, settings

from regexkit import NFA, PERL, Language, LimitError, roundtrip
from tests.automata.strategies import TEXTS, matched, patterns


def test_a_doubtful_set_warns_once():
    with pytest.warns(FutureWarning) as caught:
        Language("(?=a)[[a]").to_regex(lookaround=True)
        roundtrip("[[a]", PERL)
    assert len(caught) == 2


def test_a_pattern_needs_no_dfa():
    huge = Language("(0|1)*?1[01]{40}", max_states=100)
    assert huge.to_regex() == "(?:0|1)*1[01]{40}"
    assert (huge | Language("x.", alphabet="xy", max_states=1)).to_regex().endswith("|x[xy]")


def test_an_nfa_needs_no_dfa():
    rows = {0: {"0": {0}, "1": {0, 1}}} | {n: {"[01]": {n + 1}} for n in range(1, 40)}
    assert Language(NFA(rows, 0, {40}), max_states=100).to_regex() == "[01]*1[01]{39}"


def test_the_dfa_wins_when_it_is_shorter():
    assert Language("(a*b*)*|a+").to_regex() == "[ab]*"
    assert (Language("[ab]") & Language("[bc]")).to_regex(lookaround=True) == "b"


def test_a_combination_without_a_short_plain_pattern():
    paths = Language("[a-z]+(?:/[a-z]+)*", max_states=300) & Language(".{1,2000}", max_states=300)
    assert paths.to_regex(lookaround=True) == r"(?=.{1,2000}\Z)[a-z]+(?:/[a-z]+)*"
    with pytest.raises(LimitError, match="lookaround=True"):
        paths.to_regex()
    with pytest.raises(LimitError) as refusal:
        paths.to_regex(dialect="re2")
    assert "lookaround" not in str(refusal.value)


@settings(max_examples=25)
@given(patterns(2), patterns(2))
def test_lookaheads_keep_the_language(first, second):
    # With no room for a DFA, the pattern has to be put together from the parts.
    a, b = Language(first, alphabet="ab\n", max_states=1), Language(second, max_states=1)
    within = {text for text in TEXTS if " " not in text}
    x, y = matched(first, within), matched(second)
    for language, expected in [(a & b, x & y), (~a | b, (within - x) | y), (a ^ b, x ^ y)]:
        assert matched(language.to_regex(lookaround=True)) == expected


def test_what_re_cannot_say_is_read_back():
    language = Language("[ab]*(?<=a+)", PERL, max_states=1) & Language("(?>.*?b).*", max_states=1)
    assert matched(language.to_regex(lookaround=True)) == matched("[ab]*b[ab]*a")


def test_parts_that_are_shared_or_many_cost_little():
    language = Language("a+")
    for _ in range(60):
        language = reduce(xor, [language] * 3)
    assert language.to_regex(lookaround=True) == "a+"
    numbers = reduce(or_, [Language(f"{number}x", max_states=1) for number in range(600)])
    assert matched(numbers.to_regex(), ["599x", "600x"]) == {"599x"}


@settings(max_examples=40)
@given(patterns())
def test_prefixes(pattern):
    language = Language(pattern, alphabet="ab \n")
    prefixes = language.prefixes()
    for text in TEXTS[:21]:
        continued = language & Language(f"(?s){text}.*")
        assert (text in prefixes) == (not continued.is_empty())


def test_prefixes_of_special_languages():
    assert Language("a(?!)").prefixes().is_empty()
    assert list((Language(b"a[bc]") - Language(b"ac")).prefixes()) == [b"", b"a", b"ab"]
    assert list(~Language(".|..", alphabet="a").prefixes() - Language("a{4,}")) == ["aaa"]
    assert "10" in Language("[01]*1[01]{40}x", max_states=100).prefixes()
