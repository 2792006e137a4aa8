"""The textbook's syntax, read and written."""

import warnings

import pytest
from hypothesis import given, settings

from regexkit import NFA, Language, LimitError, error, formats
from tests.automata.strategies import nfas, patterns


def textbook(text, **options):
    return Language(text, syntax="textbook", **options)


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("0*+1*", "0*|1*"),
        ("a+b|c∪d", "[a-d]"),
        ("(ε+a)(λ+b)", "a?b?"),
        ("a∅+b∅*", "b"),
        (" a · b\t* *\n", "ab*"),
        ("(0∣1)∗∘ϵ", "[01]*"),
        (r"\+\ \ε\\-", r"\+ ε\\-"),
        ("e0S", "e0S"),
        ("aΣ", r"a[\s\S]"),
    ],
)
def test_meanings(text, pattern):
    assert textbook(text) == Language(pattern)


def test_sigma_is_the_alphabet():
    assert list(textbook("Σ1", alphabet="01")) == ["01", "11"]


@pytest.mark.parametrize(
    ("text", "message", "position"),
    [
        ("", "lacks an operand", 0),
        ("a + ", "lacks an operand", 4),
        ("a(*b)", "lacks an operand", 2),
        ("a··b", "lacks an operand", 2),
        ("a(b", "unbalanced", 1),
        ("a)", "unbalanced", 1),
        (r"a\d", r"no escape \\d", 1),
        ("a\\", "backslash", 1),
        ("(" * 2000, "limit of 1000", 1000),
    ],
)
def test_faults(text, message, position):
    with pytest.raises(error, match=message) as caught:
        textbook(text)
    assert (caught.value.pattern, caught.value.pos) == (text, position)


def test_wrong_arguments():
    with pytest.raises(ValueError, match="python, textbook"):
        Language("a", syntax="perl")
    with pytest.raises(ValueError, match="no flags"):
        Language("a", 2, syntax="textbook")
    with pytest.warns(UserWarning, match="no such operator"):
        assert list(textbook("a?")) == ["a?"]


@pytest.mark.parametrize(
    ("pattern", "text"),
    [("a+", "aa*"), ("[ab]?c", "(ε+a+b)c"), ("", "ε"), (r"[^\s\S]", "∅"), (r"\+ε", r"\+\ε")],
)
def test_writing(pattern, text):
    assert Language(pattern).to_regex(dialect="textbook") == text


@settings(max_examples=40)
@given(patterns(2), nfas(4))
def test_what_is_written_reads_back(pattern, nfa):
    language = Language(pattern, alphabet="ab +\n")
    assert textbook(language.to_regex(dialect="textbook")) == language
    assert textbook(nfa.to_regex("kleene", dialect="textbook")) == Language(nfa)


def test_what_cannot_be_written():
    with pytest.raises(ValueError, match="--alphabet"):
        Language("[^a]").to_regex(dialect="textbook")
    with pytest.raises(LimitError, match="limit of 100 characters"):
        Language("a{200}").to_regex(dialect="textbook", max_length=100)


@pytest.mark.parametrize("sign", "ελ")
def test_a_label_that_looks_like_epsilon_is_a_letter_with_a_warning(sign):
    with pytest.warns(UserWarning, match="Greek letter"):
        nfa = NFA({0: {sign: {1}}}, 0, {1})
    assert list(Language(nfa)) == [sign]
    written = formats.to_json(nfa)
    with warnings.catch_warnings(action="error"):
        assert Language(formats.from_json(written)) == Language(
            NFA({0: {f"[{sign}]": {1}}}, 0, {1})
        )
    with pytest.warns(UserWarning, match="Greek letter"):
        formats.from_json(written.replace(f'"read": {[[ord(sign)] * 2]}', f'"read": "{sign}"'))
