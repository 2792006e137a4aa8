"""Every abbreviation that a release took keeps its meaning."""

import pytest

from regexkit.cli.grep.arguments import UsageError, parse_options

FIRST_RELEASE = """
after-context basic-regexp before-context binary binary-files byte-offset color colour context
count decompress dereference-recursive devices directories encoding exclude exclude-dir
exclude-from extended-regexp file files-with-matches files-without-match fixed-strings gitignore
group-separator help ignore-case include initial-tab invert-match json label line-buffered
line-number line-regexp max-count no-filename no-group-separator no-ignore-case no-messages null
null-data only-matching perl-regexp quiet recursive regexp replace silent text version
with-filename word-regexp
"""
SECOND_RELEASE = FIRST_RELEASE + "fixed-regexp"
SPELLINGS = {"colour": "color", "fixed-regexp": "fixed-strings"}


def meaning(option):
    for value in "1", "skip", "text":
        try:
            return vars(parse_options([f"--{option}", value, "pattern"]))
        except UsageError:
            continue
    raise AssertionError(f"--{option} is refused")


@pytest.mark.parametrize("release", [FIRST_RELEASE, SECOND_RELEASE], ids=["first", "second"])
def test_released_abbreviations(release):
    names = release.split()
    for prefix in {name[:length] for name in names for length in range(1, len(name))} - set(names):
        meant = {SPELLINGS.get(name, name) for name in names if name.startswith(prefix)}
        if len(meant) == 1:
            assert meaning(prefix) == meaning(meant.pop()), prefix


@pytest.mark.parametrize("name", ["and", "smart-case", "multiline", "vimgrep"])
def test_later_options_can_be_shortened(name):
    assert meaning(name[:2]) == meaning(name)
