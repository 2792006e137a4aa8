"""`--smart-case`: whether the patterns' own letters are all small.

The tree cannot say, since it does not tell `[A-Z]` from the capitals in a class such as `\\w`.
"""

from __future__ import annotations

from regexkit.grep.lines.plain_text import FIXED, PERL, PYTHON
from regexkit.matching.functions import compile

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# What holds letters that do not stand for themselves. The group has a character's code.
_POSIX_NAMES = r"\[:\^?[a-z]+:\]|\\."
_PYTHON_NAMES = (
    r"\\(x[0-9A-Fa-f]{2}|x\{[0-9A-Fa-f]{1,6}\}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8})"
    r"|\\[NpPgk]\{[^}]*\}|\\[gk]<\w*>|\\k'\w*'|\\[pPc].|"
    r"\(\?(?:P?<\w+>|'\w+'|P=\w+|\(\w+\)|#[^)]*|[-a-zA-Z]+)|\(\*[A-Z]+\)|"
) + _POSIX_NAMES


def is_lower_case(patterns: list[str], syntax: str) -> bool:
    """Whether they have a small letter, and no capital."""
    text = "\n".join(patterns)
    if syntax != FIXED:
        names = compile(_PYTHON_NAMES if syntax in (PYTHON, PERL) else _POSIX_NAMES)
        text = str(names.sub(_character, text))
    return text.islower()


def _character(name: Any) -> str:
    """The character that a name gives by its code, if it does."""
    return chr(min(int(name[1][1:].strip("{}"), 16), 0x10FFFF)) if name.lastindex else ""
