"""Write (?i:select) in place of [Ssſ][Ee][Ll][Ee][Cc][Tt]."""

from __future__ import annotations

from collections.abc import Iterable

from regexkit.syntax import flags
from regexkit.syntax.charset import CharSet
from regexkit.syntax.nodes import as_set
from regexkit.syntax.parser import parse
from regexkit.syntax.printer import format_set

# ASCII's capitals, and the four other characters that equal an ASCII letter when case is ignored.
_OTHER_CASES = CharSet((65, 91)) | CharSet.of("\u0130\u0131\u017f\u212a")


def caseless_spellings(sets: Iterable[CharSet], is_bytes: bool) -> dict[CharSet, CharSet] | None:
    """For each set, one that matches the same under IGNORECASE. None if any set has none."""
    spellings = {}
    for characters in sets:
        if any((code in characters) != (code + 32 in characters) for code in range(65, 91)):
            return None
        written = {format_set(s, is_bytes): s for s in (characters, characters - _OTHER_CASES)}
        fitting = [text for text in written if _ignoring_case(text, is_bytes) == characters]
        if not fitting:
            return None
        spellings[characters] = written[min(fitting, key=len)]
    return spellings


def _ignoring_case(text: str, is_bytes: bool) -> CharSet | None:
    # `re` mishandles capitals past U+FFFF in a set, so only what is plainly safe is offered to it.
    if not text.isascii() or "\\U" in text:
        return None
    return as_set(parse(text.encode() if is_bytes else text, flags.IGNORECASE).tree)
