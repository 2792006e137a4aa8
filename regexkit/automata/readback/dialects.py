r"""Write a tree as a pattern that means the same to another engine.

Their \d, \s, \w and dot are not Python's, and their tables of Unicode are of other versions. So
a set is written by its code points, and a short name is used only for exactly what it means there.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from regexkit.syntax.charset import ANY_CHARACTER, ASCII, NEWLINE, NO_CHARACTER, CharSet
from regexkit.syntax.nodes import Anchor, AnchorKind, Look, Node, Repeat
from regexkit.syntax.printer import (
    SPECIAL_IN_SET,
    Binding,
    Piece,
    Printer,
    format_character,
    format_count,
    format_look,
    format_ranges,
)
from regexkit.syntax.unicode.character_rules import ASCII_RULES

_DIGITS = ASCII_RULES.named_class("d")
_WORD = ASCII_RULES.named_class("w")


class Dialect(Printer):
    """What ECMAScript and RE2 have in common. The subclasses say what differs."""

    has_lookarounds = False
    special = frozenset("\\.^$*+?{}[]()|")
    dot = ~NEWLINE
    names = (
        *[(r"\d", _DIGITS), (r"\D", ~_DIGITS), (r"\w", _WORD), (r"\W", ~_WORD)],
        *[(r"[\s\S]", ANY_CHARACTER), (r"[^\s\S]", NO_CHARACTER)],
    )
    code_point = "\\x{{{:x}}}"

    def __init__(self) -> None:
        self.set = lru_cache(1024)(self.set)  # type: ignore[method-assign]

    def piece(self, node: Node, parts: Sequence[Piece]) -> Piece:
        match node:
            case Look():
                return Piece(format_look(node, parts[0].text), Binding.SEQUENCE, parts[0].weight)
            case Anchor(AnchorKind.TEXT_END):
                return Piece("$", Binding.SEQUENCE)
        return super().piece(node, parts)

    def greatest_count(self, weight: int) -> int:
        """How often a piece of this weight may be repeated by one count."""
        return 2**31 - 1

    def character(self, character: str, in_set: bool = False) -> str:
        if ord(character) > 0xFF and not character.isprintable():
            return self.code_point.format(ord(character))
        return format_character(character, special=SPECIAL_IN_SET if in_set else self.special)

    def set(self, characters: CharSet) -> str:
        if (code := characters.single()) is not None:
            return self.character(chr(code))
        for name, named in (".", self.dot), *self.names:
            if characters == named:
                return name
        return min(f"[{self._members(characters)}]", f"[^{self._members(~characters)}]", key=len)

    def _members(self, characters: CharSet) -> str:
        return format_ranges(characters, lambda character: self.character(character, True))

    def repeat(self, repeat: Repeat, body: Piece) -> Piece:
        """A count that is too large is split: x{1500,2200} is x{1000}x{500,1000}x{0,200}."""
        min_count, max_count = repeat.min_count, repeat.max_count
        atom, step = self.held(body, Binding.ATOM), self.greatest_count(body.weight)
        count = min_count if max_count is None else max_count
        counts: list[tuple[int, int | None]] = []
        while (min_count if max_count is None else max_count) > step:
            counts.append((min(min_count, step), step))
            min_count, max_count = max(min_count - step, 0), max_count and max_count - step
        counts.append((min_count, max_count))
        text = "".join([atom + ("" if c == (1, 1) else format_count(*c)) for c in counts])
        return Piece(text, Binding.SEQUENCE, body.weight * max(min(count, step), 1))


class ECMAScript(Dialect):
    """With the flag u, as JSON Schema asks. The slash is escaped, so that it fits in a literal."""

    has_lookarounds = True
    special = Dialect.special | {"/"}
    dot = ~CharSet.of("\n\r\u2028\u2029")
    code_point = "\\u{{{:x}}}"


class RE2(Dialect):
    """RE2, and Go's regexp."""

    def greatest_count(self, weight: int) -> int:
        # The limit is on the product of counts that are nested.
        return 1000 // weight


class POSIX(Dialect):
    """`grep -E` in a UTF-8 locale. It has no codes for characters, and no escapes in sets."""

    opener = "("
    empty = "()"
    special = frozenset("\\.^$*+?{[()|")

    # No line of text holds a NUL, a newline or a surrogate, so a set may have them or not.
    _TEXT = ~CharSet((0, 1, 10, 11, 0xD800, 0xE000))

    # grep refuses a range beyond ASCII, or orders it by the locale. So its members are listed, and
    # this many still fit on a command line.
    _MAX_LISTED = 20_000

    def greatest_count(self, weight: int) -> int:
        return 32_767

    def character(self, character: str, in_set: bool = False) -> str:
        if ord(character) not in self._TEXT:
            raise ValueError(
                f"the dialect 'posix' cannot say {character!r}: grep reads lines of text"
            )
        return "\\" + character if character in self.special and not in_set else character

    def set(self, characters: CharSet) -> str:
        if not characters:
            return "(.^)"
        members, others = characters & self._TEXT, self._TEXT - characters
        if len(members) <= 1:
            return self.character(chr((members or characters).bounds[0]))
        if not others:
            return "."
        forms = [
            f"[{opening}{self._members(listed)}]"
            for opening, listed in (("", members), ("^", others))
            if len(listed - ASCII) <= self._MAX_LISTED
        ]
        if not forms:
            raise ValueError(
                "the dialect 'posix' has no ranges beyond ASCII, and a set here has "
                f"{len(members)} characters; narrow it with (?a) or with alphabet (--alphabet)"
            )
        return min(forms, key=len)

    def _members(self, characters: CharSet) -> str:
        """To be a member, ] must come first, ^ must not, and - must come first or last."""
        bracket, caret, hyphen = (mark * (ord(mark) in characters) for mark in "]^-")
        plain = super()._members((characters & ASCII) - CharSet.of("]^-"))
        plain += "".join(map(chr, characters - ASCII))
        return bracket + plain + caret + hyphen if bracket or plain else hyphen + caret


DIALECTS = {"ecmascript": ECMAScript(), "re2": RE2(), "posix": POSIX()}
