"""POSIX's bracket expressions, by `grammar/posix_bracket.lark`, and their named classes."""

from __future__ import annotations

from functools import lru_cache

from regexkit.errors import error
from regexkit.syntax import lalr, unicode_data
from regexkit.syntax.character_rules import UNICODE_RULES
from regexkit.syntax.charset import CharSet

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import NoReturn

_DIGITS = CharSet.of("0123456789")

# Python calls these spaces and the C library does not: separators, and spaces that do not break.
_NOT_SPACES = CharSet.of("\x1c\x1d\x1e\x1f\x85\xa0\u2007\u202f")
_LINE_BREAKS = CharSet.of("\n\v\f\r\u2028\u2029")


def _categories(*names: str) -> CharSet:
    found = unicode_data.general_categories()
    return CharSet.from_ranges([pair for name in names for pair in found[name].ranges()])


@lru_cache
def named_class(name: str) -> CharSet:
    if name not in _CLASSES:
        raise error(f"invalid character class name {name!r:.40}")
    return _CLASSES[name]()


_CLASSES: dict[str, Callable[[], CharSet]] = {
    "alnum": lambda: UNICODE_RULES.named_class("w") - CharSet.of("_"),
    "alpha": lambda: named_class("alnum") - _DIGITS,
    "blank": lambda: named_class("space") - _LINE_BREAKS,
    "cntrl": lambda: _categories("Cc", "Zl", "Zp"),
    "digit": lambda: _DIGITS,
    "graph": lambda: named_class("print") - named_class("space"),
    "lower": lambda: _categories("Ll"),
    "print": lambda: ~_categories("Cc", "Zl", "Zp", "Cn", "Cs"),
    "punct": lambda: named_class("graph") - named_class("alnum"),
    "space": lambda: UNICODE_RULES.named_class("s") - _NOT_SPACES,
    "upper": lambda: _categories("Lu", "Lt"),
    "xdigit": lambda: _DIGITS | CharSet.of("abcdefABCDEF"),
}


@lru_cache(256)
def bracket_characters(bracket: str, ignores_case: bool) -> CharSet:
    """The set that a whole bracket expression stands for."""
    inside = bracket[1:-1].removeprefix("^")
    if inside[0] == inside[-1] == ":" and inside.strip(":") and not {"-", "["} & set(inside):
        raise error("character class syntax is [[:space:]], not [:space:]")
    characters: CharSet = lalr.parse("posix_bracket", inside, _BracketBuilder(ignores_case))
    return ~characters if bracket[1] == "^" else characters


class _BracketBuilder(lalr.Builder):
    def __init__(self, ignores_case: bool) -> None:
        self.ignores_case = ignores_case

    def start(self, items: list[tuple[int, int] | CharSet]) -> CharSet:
        characters = CharSet.from_ranges([item for item in items if isinstance(item, tuple)])
        if self.ignores_case:
            characters = UNICODE_RULES.ignoring_case(characters)
        for named in {item for item in items if isinstance(item, CharSet)}:
            characters |= named
        return characters

    def CHARACTER(self, text: str, start: int) -> int:
        return ord(text)

    def SYMBOL(self, text: str, start: int) -> int:
        if len(text) != len("[.x.]"):
            raise error(f"invalid collation character {text:.40}")
        return ord(text[2])

    def EQUIVALENCE(self, text: str, start: int) -> tuple[int, int]:
        return self.single([self.SYMBOL(text, start)])

    def CLASS(self, text: str, start: int) -> CharSet:
        name = text[2:-2]
        return named_class("alpha" if self.ignores_case and name in ("lower", "upper") else name)

    def single(self, points: list[int]) -> tuple[int, int]:
        return points[0], points[0]

    def range(self, points: list[int]) -> tuple[int, int]:
        first, last = points
        if first > last:
            raise error("invalid range end")
        return first, last

    def reject(self, terminal: str | None, start: int, end: int, previous: str | None) -> NoReturn:
        raise error("invalid range end")
