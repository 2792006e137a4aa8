"""Replacement templates, as in `sub` and `Match.expand`."""

from __future__ import annotations

from regexkit.syntax.parsing.source import Source
from regexkit.syntax.parsing.tokens import CONTROL_ESCAPES, escaped_code

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from regexkit.matching.plan import Plan
    from regexkit.syntax.parsing.parser import ParsedPattern

    # What knows a pattern's `group_count` and `group_names`.
    Groups = Plan | ParsedPattern

    # Texts and group numbers: r"<\1>" is ("<", 1, ">").
    Template = tuple[Any, ...]

_DIGITS = "0123456789"
_OCTAL_DIGITS = "01234567"


def parse_template(template: str | bytes, pattern: Groups) -> Template:
    source = Source(template)
    text = source.text
    pieces: list[str | int] = []
    literal: list[str] = []
    position = 0
    while (start := text.find("\\", position)) >= 0:
        literal.append(text[position:start])
        piece, position = _escape(source, start, pattern)
        if isinstance(piece, str):
            literal.append(piece)
        else:
            pieces += ("".join(literal), piece)
            literal = []
    pieces.append("".join(literal) + text[position:])
    return tuple(
        piece.encode("latin-1") if source.is_bytes and isinstance(piece, str) else piece
        for piece in pieces
        if piece != ""
    )


def _escape(source: Source, start: int, pattern: Groups) -> tuple[str | int, int]:
    """The text or group that the backslash at `start` begins, and where it ends."""
    escape = source.unit_at(start)
    letter, end = escape[1:], start + 2
    if letter == "g":
        return _named_reference(source, end, pattern)
    if letter in CONTROL_ESCAPES:
        return chr(CONTROL_ESCAPES[letter]), end
    if not letter or (letter.isascii() and letter.isalpha()):
        source.fail(f"bad escape {escape}", start, end)
    if letter not in _DIGITS:
        return "\\" if letter == "\\" else escape, end
    following = source.text[start + 1 : start + 4]
    octal = len(following) - len(following.lstrip(_OCTAL_DIGITS))
    if letter == "0" or octal == 3:
        end = start + 1 + octal
        return chr(escaped_code(source, source.text[start:end], start)), end
    end += len(following) > 1 and following[1] in _DIGITS
    return _checked(source, int(source.text[start + 1 : end]), start + 1, end, pattern), end


def _named_reference(source: Source, opener: int, pattern: Groups) -> tuple[int, int]:
    if source.unit_at(opener) != "<":
        source.fail("missing <", opener, opener)
    start = end = opener + 1
    while (unit := source.unit_at(end)) not in ("", ">"):
        end += len(unit)
    name = source.text[start:end]
    if not name or not unit:
        source.fail_delimited(start, ">", "group name")
    index = source.group_number(name, start)
    if index is None:
        if name not in pattern.group_names:
            source.check_end(end + 1)
            raise IndexError(f"unknown group name {name!r}")
        index = pattern.group_names[name]
    return _checked(source, index, start, end + 1, pattern), end + 1


def _checked(source: Source, index: int, start: int, end: int, pattern: Groups) -> int:
    if index > pattern.group_count:
        source.fail(f"invalid group reference {index}", start, end)
    return index
