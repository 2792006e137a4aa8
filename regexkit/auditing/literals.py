"""Give a string literal another value, and change no more of its spelling than that needs."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from regexkit.auditing.sources.files import parse
from regexkit.syntax.parsing.source import as_text

# Python joins literals that stand side by side. Comments may come between them.
_PIECE = re.compile(r"""#[^\r\n]*+|([a-zA-Z]{0,2})('{3}|"{3}|'|")""")
_LINE_END = r"\r\n?|\n"
_RAW_UNIT = re.compile(rf"\\(?:{_LINE_END}|.)|{_LINE_END}|.", re.S)
_UNIT = re.compile(
    rf"\\(?:[0-7]{{1,3}}|x..|u....|U.{{8}}|N\{{[^}}]*+\}}|{_LINE_END}|.)|{_LINE_END}|.", re.S
)
_BYTES_UNIT = re.compile(rf"\\(?:[0-7]{{1,3}}|x..|{_LINE_END}|.)|{_LINE_END}|.", re.S)


class _Character(NamedTuple):
    """One character of the value, and where the source spells it."""

    start: int
    end: int
    is_raw: bool
    quote: str


def respelled(source: str, new: str | bytes) -> str | None:
    """The source of a literal, edited to give `new`. None if its quotes cannot hold that."""
    old = _value(source)
    characters = list(_characters(source))
    if old is None or not characters or len(characters) != len(old):
        return None
    before, after = as_text(old), as_text(new)
    # What the author wrote for a character serves again where a lookbehind repeats it.
    spellings = {
        (c, each.is_raw, each.quote): source[each.start : each.end]
        for c, each in zip(before, characters, strict=True)
    }
    result = source
    edits = SequenceMatcher(None, before, after, autojunk=False).get_opcodes()
    for kind, first, last, new_first, new_last in reversed(edits):
        if kind == "equal":
            continue
        for each in reversed(characters[first:last]):
            result = result[: each.start] + result[each.end :]
        # An addition joins what it follows, so a "+" stays with its repeat.
        follows = first == last and first > 0
        host = characters[first - follows]
        at = host.end if follows else host.start
        added = [_spelled(c, host, spellings) for c in after[new_first:new_last]]
        result = result[:at] + "".join(added) + result[at:]
    if _value(result) == new:
        return result
    # An edit beside a lone backslash, as in "\d", can make an escape of it. Spell it all anew.
    return ascii(new) if "#" not in source and "\n" not in source and "\r" not in source else None


def _spelled(c: str, host: _Character, spellings: dict[tuple[str, bool, str], str]) -> str:
    if host.is_raw:
        return spellings.get((c, True, host.quote), c)
    if c in ("\\", host.quote[0]):
        return "\\" + c
    return spellings.get((c, False, host.quote), ascii(c)[1:-1])


def _characters(source: str) -> Iterator[_Character]:
    at = 0
    while piece := _PIECE.search(source, at):
        at, prefix, quote = piece.end(), (piece[1] or "").lower(), piece[2]
        if not quote:
            continue
        is_raw = "r" in prefix
        units = _RAW_UNIT if is_raw else _BYTES_UNIT if "b" in prefix else _UNIT
        while not source.startswith(quote, at) and (unit := units.match(source, at)):
            length = 1
            if unit[0][0] == "\\":
                length = len(_value(prefix + quote + unit[0] + quote) or "")
            if length == 2:  # a backslash that stands for itself
                yield _Character(at, at + 1, is_raw, quote)
            if length:
                yield _Character(at + length - 1, unit.end(), is_raw, quote)
            at = unit.end()
        at += len(quote)


def _value(source: str) -> str | bytes | None:
    try:
        match parse(f"({source}\n)").body:
            case [ast.Expr(ast.Constant(str() | bytes() as value))]:
                return value
    except SyntaxError:
        pass
    return None
