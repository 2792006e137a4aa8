"""What heads a table's column or stands on a drawing's edge: symbols, as people write them.

That is looser than a label of `NFA`: ε is an ε-move, and 0,1 is a list.
"""

from __future__ import annotations

import re

from regexkit.automata.notation.labels import EMPTY_SET, parse_label, show_characters
from regexkit.syntax.charset import CharSet
from regexkit.syntax.textbook import EPSILON_SIGNS, SyntaxName

ADVICE = "write one character, a list like 0,1, a class like [0-9], or ε"

_EPSILON_NAMES = re.compile(rf"(?i:\\?(?:eps|(?:var)?epsilon|lambda))|[{EPSILON_SIGNS}]")
_RANGE = re.compile(r"([0-9A-Za-z])(?:-|–|\.\.\.?|…)([0-9A-Za-z])")
_ITEM = re.compile(r"\s*+(\[(?:\\.|[^\[\]\\])++\]|\\,|[^,\n]++)\s*(?:[,\n]|\Z)")

# A longer list would be cut short in a drawing, and is too many columns for a table.
_LONGEST_LIST = 24


def read_caption(text: str, is_bytes: bool) -> list[CharSet | None] | None:
    """What is read, with None for ε. The result is None if the text is no list of symbols."""
    text = text.strip()
    if len(text) > 2 and text[0] == text[-1] == "$":
        text = text[1:-1]
    items, place = [], 0
    while match := _ITEM.match(text, place):
        items.append(match[1].strip())
        place = match.end()
    found: list[CharSet | None] = []
    for item in items if items and place == len(text) else [text]:
        if _EPSILON_NAMES.fullmatch(item):
            found.append(None)
        elif characters := _read_symbols(item, is_bytes):
            found.append(characters)
        else:
            return None
    return found


def _read_symbols(item: str, is_bytes: bool) -> CharSet | None:
    if span := _RANGE.fullmatch(item):
        first, last = ord(span[1]), ord(span[2])
        return CharSet((first, last + 1)) if first <= last else None
    if item in ("Σ", EMPTY_SET):  # no letters, and a file does not say what its alphabet is
        return None
    if is_bytes:
        return parse_label(item.encode()) if item.isascii() else None
    return parse_label(item)


def write_caption(characters: CharSet | None, is_bytes: bool, syntax: SyntaxName) -> str:
    """The text that `read_caption` reads as this set."""
    if syntax == "textbook" and characters and len(pieces := listed(characters)) > 1:
        texts = [write_caption(piece, is_bytes, syntax) for piece in pieces]
        return ",".join([r"\," if text == "," else text for text in texts])
    text = show_characters(characters, is_bytes)
    return r"[^\n]" if text == "." else text  # to a reader, a dot is a full stop


def listed(characters: CharSet) -> list[CharSet]:
    """Each character by itself, unless they are too many."""
    if len(characters) > _LONGEST_LIST:
        return [characters]
    return [CharSet((code, code + 1)) for code in characters]
