"""The values of single tokens: escapes, quantifiers and inline flags."""

from __future__ import annotations

from regexkit.late_imports import late_import
from regexkit.syntax import flags as flag
from regexkit.syntax.charset import CODE_POINTS
from regexkit.syntax.nodes import Greed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.syntax.parsing.source import Source

CONTROL_ESCAPES = {"a": 7, "b": 8, "f": 12, "n": 10, "r": 13, "t": 9, "v": 11}

# Counts from here on overflow, as in `re`.
_MAX_COUNT = 2**32 - 1

SHORT_COUNTS = {"*": (0, None), "+": (1, None), "?": (0, 1)}
_GREEDS = {greed.value: greed for greed in Greed}


def escaped_code(source: Source, text: str, start: int) -> int:
    """The code point that a well-formed escape stands for."""
    letter = text[1]
    end = start + len(text)
    if letter in "uUN" and source.is_bytes:
        source.fail(f"bad escape \\{letter}", start, start + 2)
    if letter in "xuU":
        code = int(text[2:].strip("{}"), 16)
        if code >= (256 if source.is_bytes else CODE_POINTS):
            source.fail(f"bad escape {text}", start, end)
        return code
    if letter in "01234567":
        code = int(text[1:], 8)
        if code > 0o377:
            source.fail(f"octal escape value {text} outside of range 0-0o377", start, end)
        return code
    if letter == "N":
        with late_import():
            from unicodedata import lookup
        try:
            return ord(lookup(text[3:-1]))
        except (KeyError, TypeError, ValueError):  # unknown, a sequence, or not encodable
            source.fail(f"undefined character name {text[3:-1]!r}", start, end)
    return CONTROL_ESCAPES.get(letter, ord(letter))


def quantifier(source: Source, text: str, start: int) -> tuple[int, int | None, Greed]:
    """The minimum count, the maximum or None, and the greed."""
    if text[0] != "{":
        return *SHORT_COUNTS[text[0]], _GREEDS[text[1:]]
    counts, _, suffix = text[1:].partition("}")
    low, comma, high = counts.partition(",")
    min_count = int(low or 0)
    max_count = int(high) if high else None if comma else min_count
    if max(min_count, max_count or 0) >= _MAX_COUNT:
        source.check_end(start + len(counts) + 2)
        raise OverflowError("the repetition number is too large")
    if max_count is not None and max_count < min_count:
        source.fail("min repeat greater than max repeat", start + 1, start + len(counts) + 2)
    return min_count, max_count, _GREEDS[suffix]


def inline_flags(source: Source, start: int) -> tuple[int, int]:
    """The flags turned on and off by the "(?" at `start`. Raises if they are malformed."""
    position = start + 2
    turned_on = turned_off = 0
    while (letter := source.unit_at(position)) in flag.BY_LETTER:
        position += 1
        turned_on |= flag.BY_LETTER[letter]
        if letter == ("u" if source.is_bytes else "L"):
            kind = "bytes" if source.is_bytes else "str"
            _bad_flags(source, f"cannot use '{letter}' flag with a {kind} pattern", position)
        if (turned_on & flag.CHARACTER_RULES).bit_count() > 1:
            _bad_flags(source, "flags 'a', 'u' and 'L' are incompatible", position)
    if letter in (")", ":"):
        return turned_on, 0
    expected = "-, : or )"
    if letter == "-":
        position += 1
        while (letter := source.unit_at(position)) in flag.BY_LETTER:
            position += 1
            turned_off |= flag.BY_LETTER[letter]
            if turned_off & flag.CHARACTER_RULES:
                _bad_flags(source, "cannot turn off flags 'a', 'u' and 'L'", position)
        if turned_off and letter == ":":
            if turned_on & turned_off:
                source.fail("bad inline flags: flag turned on and off", position, position + 1)
            return turned_on, turned_off
        expected = ":" if turned_off else "flag"
    message = "unknown flag" if letter.isalpha() else f"missing {expected}"
    source.fail(message, position, position + len(letter))


def _bad_flags(source: Source, reason: str, position: int) -> None:
    source.fail(f"bad inline flags: {reason}", position, position)
