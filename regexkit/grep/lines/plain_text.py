r"""Tell when patterns are only text, such as `example\.com`, so that none need be parsed.

Lists may have a million patterns, so all are tested at once by the methods of `str`.
"""

from __future__ import annotations

PYTHON, PERL, EXTENDED, BASIC, FIXED = "python", "perl", "extended", "basic", "fixed"

# What is special in Python's syntax, and what a backslash leaves as it is. The likeliest are first.
_SPECIAL = "\\.[*^${()+?|"
_ESCAPABLE = '.-/[]*^$ !"#%&,:;=@_~' + "{}()+?|" + "<>`'"

_RULES = {
    PYTHON: (_SPECIAL, _ESCAPABLE),
    PERL: (_SPECIAL, _ESCAPABLE),
    EXTENDED: (_SPECIAL, _ESCAPABLE.partition("<")[0]),
    BASIC: (_SPECIAL.partition("{")[0], _ESCAPABLE.partition("{")[0]),
}


def plain_texts(patterns: list[str], syntax: str) -> list[str] | None:
    """The one text that each pattern matches, if every pattern is plain."""
    if syntax == FIXED:
        return patterns
    special, escapable = _RULES[syntax]
    whole = "\n".join(patterns)
    rest = whole.replace("\\\\", "")
    for character in escapable:
        if "\\" not in rest:
            break
        rest = rest.replace("\\" + character, "")
    if any(character in rest for character in special):
        return None
    if "\\\\" in whole:
        return [
            "\\".join([part.replace("\\", "") for part in each.split("\\\\")]) for each in patterns
        ]
    return [each.replace("\\", "") for each in patterns] if "\\" in whole else patterns
