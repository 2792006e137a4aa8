"""POSIX's bracket expressions, by `grammar/posix_bracket.lark`, and their named classes."""

from __future__ import annotations

from regexkit import errors
from regexkit.lightweight import cached
from regexkit.syntax.charset import ASCII, CharSet
from regexkit.syntax.parsing import lalr
from regexkit.syntax.unicode.character_rules import (
    ASCII_RULES,
    UNICODE_RULES,
    CharacterRules,
    general_categories,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import NoReturn

_DIGITS = ASCII_RULES.named_class("d")

# Python calls these spaces and the C library does not: separators, and spaces that do not break.
_NOT_SPACES = CharSet.of("\x1c\x1d\x1e\x1f\x85\xa0\u2007\u202f")
_LINE_BREAKS = CharSet.of("\n\v\f\r\u2028\u2029")

_VOWEL_CLASSES = {0, *range(10, 37), 84, 91, 103, 118, 129, 130, 132}

# The grapheme joiner, the variation selectors, and the marks of musical notation and SignWriting.
_MARKS_OF_NO_SCRIPT = CharSet.from_ranges(
    [(0x34F, 0x34F), (0x180B, 0x180F), (0xFE00, 0xFE0F), (0x1CF00, 0x1DAFF), (0xE0100, 0xE01EF)]
)


def _categories(*names: str) -> CharSet:
    found = general_categories()
    return CharSet.from_ranges([pair for name in names for pair in found[name].ranges()])


@cached(1024)
def _alphabetic_marks() -> CharSet:
    """The combining marks that spell a word, such as the vowel signs of Hindi, Thai and Arabic.

    The C library goes by Unicode's property Alphabetic, which Python does not give. Nearly the same
    marks are those with no combining class, or with the class of a script's vowel point. That
    leaves out accents, tone marks and the virama.
    """
    from unicodedata import combining

    marks = _categories("Mn", "Mc") - _MARKS_OF_NO_SCRIPT
    return CharSet.from_codes([code for code in marks if combining(chr(code)) in _VOWEL_CLASSES])


@cached(1024)
def word_characters(rules: CharacterRules) -> CharSet:
    r"""For -w, and for \w, \b, \< and \> in POSIX's syntaxes."""
    word = rules.named_class("w")
    return word | _alphabetic_marks() if rules is UNICODE_RULES else word


@cached(1024)
def named_class(name: str, rules: CharacterRules = UNICODE_RULES) -> CharSet:
    if name not in _CLASSES:
        raise errors.error(f"invalid character class name {name!r:.40}")
    return _CLASSES[name]() if rules is UNICODE_RULES else _CLASSES[name]() & ASCII


_CLASSES: dict[str, Callable[[], CharSet]] = {
    "alnum": lambda: word_characters(UNICODE_RULES) - CharSet.of("_"),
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


@cached(256)
def bracket_characters(bracket: str, ignores_case: bool, rules: CharacterRules) -> CharSet:
    """The set that a whole bracket expression stands for."""
    inside = bracket[1:-1].removeprefix("^")
    if inside[0] == inside[-1] == ":" and inside.strip(":") and not {"-", "["} & set(inside):
        raise errors.error("character class syntax is [[:space:]], not [:space:]")
    builder = _BracketBuilder(ignores_case, rules)
    characters: CharSet = lalr.parse("posix_bracket", inside, builder)
    return ~characters if bracket[1] == "^" else characters


class _BracketBuilder(lalr.Builder):
    def __init__(self, ignores_case: bool, rules: CharacterRules) -> None:
        self.rules = rules
        self.ignores_case = ignores_case

    def start(self, items: list[tuple[int, int] | CharSet]) -> CharSet:
        characters = CharSet.from_ranges([item for item in items if isinstance(item, tuple)])
        if self.ignores_case:
            characters = self.rules.ignoring_case(characters)
        for named in {item for item in items if isinstance(item, CharSet)}:
            characters |= named
        return characters

    def CHARACTER(self, text: str, start: int) -> int:
        return ord(text)

    def SYMBOL(self, text: str, start: int) -> int:
        if len(text) != len("[.x.]"):
            raise errors.error(f"invalid collation character {text:.40}")
        return ord(text[2])

    def EQUIVALENCE(self, text: str, start: int) -> tuple[int, int]:
        return self.single([self.SYMBOL(text, start)])

    def CLASS(self, text: str, start: int) -> CharSet:
        name = text[2:-2]
        is_any_case = self.ignores_case and name in ("lower", "upper")
        return named_class("alpha" if is_any_case else name, self.rules)

    def single(self, points: list[int]) -> tuple[int, int]:
        return points[0], points[0]

    def range(self, points: list[int]) -> tuple[int, int]:
        first, last = points
        if first > last:
            raise errors.error("invalid range end")
        return first, last

    def reject(self, terminal: str | None, start: int, end: int, previous: str | None) -> NoReturn:
        raise errors.error("invalid range end")
