"""What the commands say about searching, as opposed to matching in full."""

from keyword import kwlist

import pytest


def test_equiv_with_a_method(regexkit):
    status, out, err = regexkit("equiv", "--method", "match", "(a|ab)", "(ab|a)")
    assert (status, err) == (1, "")
    assert out.splitlines()[1:] == [
        "  text: 'ab'",
        "  A:    'a' at 0 (group 1 = 'a' at 0)",
        "  B:    'ab' at 0 (group 1 = 'ab' at 0)",
    ]
    assert regexkit("equiv", "--method", "fullmatch", "(a|ab)", "(ab|a)").status == 0
    assert regexkit("equiv", "--method", "search", "(a)", "a").status == 1
    assert regexkit("equiv", "--method", "search", "--no-groups", "(a)", "a").status == 0
    assert regexkit("equiv", "--method", "search", "--alphabet", "01", ".", r"\d").status == 0


def test_equal_patterns_that_find_other_things_get_a_note(regexkit):
    status, out, err = regexkit("equiv", r"\bcat\b", "cat")
    assert (status, out) == (0, "equal: A and B match the same strings\n")
    assert "--method" in err and "'0cat'" in err
    assert "group 1" in regexkit("equiv", "(a)", "a").err
    assert regexkit("equiv", "a+", "aa*").err == regexkit("equiv", "a", "b").err == ""


def test_a_note_that_passes_a_limit_leaves_the_answer(regexkit):
    status, _, err = regexkit("equiv", "--max-states", "3", "(?<=a{9})b", "(?<=a{8})b")
    assert status == 0 and "not decided" in err


def test_search(regexkit):
    assert regexkit("equiv", "--search", "a+", "a")[::2] == (0, "")
    assert regexkit("equiv", "--search", "^a", "a").status == 1
    assert regexkit("sample", "--search", "--alphabet", "ab", "-n", "3", "^b").out == "b\nba\nbb\n"
    assert regexkit("trace", "--search", "b", "abc").status == 0
    assert regexkit("convert", "--search", "^a", "-o", "a.json").status == 0
    assert regexkit("equiv", "--search", "^a", "a.json").status == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["equiv", "--no-groups", "a", "a"], "needs --method"),
        (["equiv", "--search", "--method", "match", "a", "a"], "either --search"),
        (["equiv", "--method", "match", "a", "a.json"], "two patterns"),
        (["equiv", "--method", "match", r"(a)\1", "a"], "backreference"),
        (["show", "--search", "a.json"], "not to an automaton"),
        (["convert", "--lookaround", "-o", "b.json", "a"], "--lookaround is for a pattern"),
        (["convert", "--lookaround", "--dialect", "re2", "a"], "has no lookarounds"),
    ],
)
def test_options_that_do_not_fit(regexkit, arguments, message):
    regexkit("convert", "a", "-o", "a.json")
    status, out, err = regexkit(*arguments)
    assert (status, out) == (2, "") and message in err


def test_abbreviations_from_before_these_options_still_work(regexkit):
    assert regexkit("equiv", "--m", "50", "--s", "a", "a").status == 0
    assert regexkit("sample", ".", "-l1", "--se=3") == regexkit("sample", ".", "-l1", "--seed=3")


@pytest.mark.parametrize("dialect", ["python", "re2"])
@pytest.mark.parametrize(
    ("pattern", "text"), [(r"(?<=\$)[0-9]+", "'$0'"), ("^foo", "'0foo'"), ("<.*?>", "'<>>'")]
)
def test_convert_says_when_its_result_searches_otherwise(regexkit, dialect, pattern, text):
    status, out, err = regexkit("convert", "--dialect", dialect, pattern)
    assert (status, out.count("\n")) == (0, 1) and text in err


def test_convert_has_no_note_otherwise(regexkit):
    assert regexkit("convert", "-t", "regex", "(a)b+") == (0, "ab+\n", "")
    assert regexkit("convert", "-t", "regex", "--search", "ab").err == ""
    assert "whole text" in regexkit("convert", "-t", "regex", "--search", "^ab").err


def test_convert_with_lookarounds(regexkit):
    pattern = "(?=.*a)(?=.*b)(?=.*c).{9}"
    assert regexkit("convert", "--lookaround", pattern) == (0, pattern + "\n", "")


def test_convert_names_the_ascii_flag(regexkit):
    assert "(?a)" in regexkit("convert", "--dialect", "ecmascript", r"\d+").err
    assert "(?a)" in regexkit("convert", "--dialect", "re2", "--max-length", "50", r"\d+").err
    assert regexkit("convert", "--dialect", "re2", r"(?a)\d+") == (0, "\\d+\n", "")
    assert "(?a)" not in regexkit("convert", "--dialect", "re2", "|".join([r"\s", *kwlist])).err
