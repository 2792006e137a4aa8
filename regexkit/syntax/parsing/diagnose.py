"""Say, in `re`'s words, why a token is out of place, or why some text is no token at all."""

from __future__ import annotations

from regexkit.syntax import flags as flag
from regexkit.syntax.parsing.tokens import inline_flags, quantifier

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import NoReturn

    from regexkit.syntax.parsing.parser import PatternBuilder
    from regexkit.syntax.parsing.source import Source

_HEX_LENGTHS = {"x": 2, "u": 4, "U": 8}
_NAME_OPENERS = {"(?P<": ">", "(?P=": ")", "(?(": ")"}


def reject(
    builder: PatternBuilder, terminal: str | None, start: int, end: int, previous: str | None
) -> NoReturn:
    """See `lalr.Builder.reject`."""
    source = builder.source
    if terminal is None:
        _fail_at(source, start, builder.flags)
    if terminal == "QUANTIFIER":
        _, _, greed = quantifier(source, source.text[start:end], start)
        message = "multiple repeat" if previous == terminal else "nothing to repeat"
        source.fail(message, start, end - len(greed.value))
    if terminal == "GLOBAL_FLAGS":
        inline_flags(source, start)
        source.fail("global flags not at the start of the expression", start, end)
    if terminal == "_BAR":
        source.fail("conditional backref with more than two branches", start, start)
    if terminal == "_CLOSE":
        flag.settle(builder.flags, source.is_bytes)
        source.fail("unbalanced parenthesis", start, start)
    source.fail("missing ), unterminated subpattern", builder.open_parentheses[-1], end)


def _fail_at(source: Source, start: int, flags: int) -> NoReturn:
    """Only a backslash or "(?" can start something that does not lex."""
    if source.text[start] == "\\":
        _fail_escape(source, start)
    if flags & flag.PERL and source.text.startswith("(?<", start):
        source.fail_delimited(start + 3, ">", "group name")
    _fail_extension(source, start)


def _fail_escape(source: Source, start: int) -> NoReturn:
    escape = source.unit_at(start)
    letter = escape[1:]
    after = start + 2
    if letter in _HEX_LENGTHS and (letter == "x" or not source.is_bytes):
        digits = source.text[after : after + _HEX_LENGTHS[letter]]
        end = after + len(digits) - len(digits.lstrip("0123456789abcdefABCDEF"))
        source.fail(f"incomplete escape {source.text[start:end]}", start, end)
    if letter == "N" and not source.is_bytes:
        if source.unit_at(after) != "{":
            source.fail("missing {", after, after)
        source.fail_delimited(after + 1, "}", "character name")
    source.fail(f"bad escape {escape}", start, after)


def _fail_extension(source: Source, start: int) -> NoReturn:
    text = source.text
    for opener, closer in _NAME_OPENERS.items():
        if text.startswith(opener, start):
            source.fail_delimited(start + len(opener), closer, "group name")
    position = start + 2
    unit = source.unit_at(position)
    if unit == "#":
        source.fail("missing ), unterminated comment", start, len(text))
    if unit == "-" or unit in flag.BY_LETTER:
        inline_flags(source, start)
    if unit in ("P", "<"):
        position += 1
        unit = source.unit_at(position)
    if not unit:
        source.fail("unexpected end of pattern", position, position)
    end = position + len(unit)
    source.fail(f"unknown extension {text[start + 1 : end]}", start + 1, end)
