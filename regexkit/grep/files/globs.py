"""Globs, as git reads them in its ignore files and as GNU grep reads them in `--include`.

A glob becomes a tree and runs on regexkit's own engine, so `*a*a*a*a*b` takes linear time. Most
are a name or `*.suffix`, which comparing strings decides, so the engine is built on first need.
"""

from __future__ import annotations

from regexkit import errors
from regexkit.matching.pipeline import make_pattern
from regexkit.matching.plan import Plan
from regexkit.syntax.charset import ANY_CHARACTER, NO_CHARACTER, CharSet
from regexkit.syntax.nodes import NOTHING, CharClass, Literal, Node, Repeat, concat
from regexkit.syntax.parsing.parser import ParsedPattern
from regexkit.syntax.unicode.character_rules import ASCII_RULES, UNICODE_RULES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_SPECIAL = frozenset("*?[\\")

_IN_NAME = ~CharSet.of("/")
_ANY_TEXT = Repeat(CharClass(ANY_CHARACTER), 0, None)
_ANY_NAME = Repeat(CharClass(_IN_NAME), 0, None)
_ANY_FOLDERS = Repeat(concat([_ANY_TEXT, Literal("/")]), 0, 1)


class Glob:
    """With `is_git`, only `**` matches a slash, and a malformed glob matches nothing.

    `literals` is the plain text around its wildcards: ["", ".py", ""] for `*.py[co]`.
    """

    def __init__(self, glob: str, is_git: bool) -> None:
        self.literals = [glob]
        self._wildcards: list[Node] = []
        self._pattern: Any = None
        if not _SPECIAL.isdisjoint(glob):
            self._read(glob, is_git)

    def _read(self, glob: str, is_git: bool) -> None:
        self.literals = [""]
        at = 0
        while at < len(glob):
            wildcard, end = _wildcard(glob, at, is_git, is_first=not self._wildcards)
            if wildcard is None:
                self.literals[-1] += glob[end - 1]
            else:
                self._wildcards.append(wildcard)
                self.literals.append("")
            at = end

    def matching(self, texts: list[str]) -> list[str]:
        """Those that it matches. A directory's names are taken together, for speed."""
        start, end = self.literals[0], self.literals[-1]
        if not self._wildcards:
            return [start] if start in texts else []
        if end:
            texts = [text for text in texts if text.endswith(end)]
        if start:
            texts = [text for text in texts if text.startswith(start)]
        if not texts:
            return texts
        if len(self._wildcards) == 1 and (start == "" or end == ""):
            (wildcard,) = self._wildcards
            if wildcard is _ANY_TEXT:
                return texts
            if wildcard is _ANY_NAME:
                slashes = (start + end).count("/")
                return [text for text in texts if text.count("/") == slashes]
        if self._pattern is None:
            parts: list[Node] = [Literal(start)]
            for wildcard, literal in zip(self._wildcards, self.literals[1:], strict=True):
                parts += wildcard, Literal(literal)
            self._pattern = make_pattern(Plan(ParsedPattern(concat(parts), 0, False)))
        return list(filter(self._pattern.fullmatch, texts))


def _wildcard(glob: str, at: int, is_git: bool, is_first: bool) -> tuple[Node | None, int]:
    """The wildcard at `at`, or None for a plain character; and where either ends."""
    allowed = _IN_NAME if is_git else ANY_CHARACTER
    malformed = NOTHING if is_git else None
    match glob[at]:
        case "\\":
            return (None, at + 2) if at + 1 < len(glob) else (malformed, at + 1)
        case "?":
            return CharClass(allowed), at + 1
        case "[":
            characters, end = _bracket(glob, at + 1, is_git)
            return (CharClass(characters & allowed), end) if end else (malformed, at + 1)
        case "*":
            end = at + 1
            while glob.startswith("*", end):
                end += 1
            # git cuts off the text before the first wildcard, so `a**/b` counts as a whole `**`.
            starts_name = glob[at - 1 : at] == "/" or (is_first and "\\" not in glob[:at])
            ends_name = end == len(glob) or glob.startswith(("/", "\\/"), end)
            if is_git and not (end - at > 1 and starts_name and ends_name):
                return _ANY_NAME, end
            return (
                (_ANY_FOLDERS, end + 1)
                if is_git and glob.startswith("/", end)
                else (_ANY_TEXT, end)
            )
    return None, at + 1


def _bracket(glob: str, at: int, is_git: bool) -> tuple[CharSet, int]:
    """The set that starts at `at`, just past its "[", and where it ends: 0 if it is not closed."""
    is_negated = glob.startswith(("!", "^"), at)
    first = at = at + is_negated
    characters = NO_CHARACTER
    while at < len(glob):
        if glob[at] == "]" and at > first:
            return ~characters if is_negated else characters, at + 1
        close = glob.find("]", at + 2) if glob.startswith("[:", at) else -1
        if close > at + 2 and glob[close - 1] == ":":
            try:
                characters |= _named_class(glob[at + 2 : close - 1], is_git)
            except errors.error:
                return NO_CHARACTER, len(glob)
            at = close + 1
            continue
        low, at = _member(glob, at)
        high = low
        if glob.startswith("-", at) and glob[at + 1 : at + 2] not in ("", "]"):
            high, at = _member(glob, at + 1)
        if low <= high or is_git:  # for git, `[z-a]` holds "z"
            characters |= CharSet((low, max(low, high) + 1))
    return NO_CHARACTER, 0


def _member(glob: str, at: int) -> tuple[int, int]:
    at += glob[at] == "\\" and at + 1 < len(glob)
    return ord(glob[at]), at + 1


def _named_class(name: str, is_git: bool) -> CharSet:
    from regexkit.syntax.posix.brackets import named_class

    if is_git and name == "space":
        return CharSet.of(" \t\n\r")
    return named_class(name, ASCII_RULES if is_git else UNICODE_RULES)
