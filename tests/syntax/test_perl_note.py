"""An error that the flag PERL would cure says so, beside `re`'s own message."""

import re

import pytest

import regexkit


@pytest.mark.parametrize("pattern", [r"\X", "(?<n>a)", "(?<=a+)b", r"a\Kb", rb"\h"])
def test_the_note_names_the_flag(pattern):
    with pytest.raises(re.error) as theirs:
        re.compile(pattern)
    with pytest.raises(regexkit.error) as ours:
        regexkit.compile(pattern)
    assert str(ours.value) == str(theirs.value)
    assert ours.value.__notes__ == ["the pattern is valid with the flag regexkit.PERL"]


@pytest.mark.parametrize("pattern", ["a(", r"\X(", r"\q", r"\Ka{99999999999999999999}"])
def test_there_is_none_if_the_flag_would_not_help(pattern):
    with pytest.raises(regexkit.error) as caught:
        regexkit.compile(pattern)
    assert not hasattr(caught.value, "__notes__")
