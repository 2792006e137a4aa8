r"""A test of one character as the parser of `re` holds it: its set items, in order, each once.

That parser takes two tests for the same only if these lists are. So [ab] is [\x61bb], but not [ba].
"""

from __future__ import annotations

from collections.abc import Hashable

from regexkit.syntax.parsing import lalr
from regexkit.syntax.parsing.parser import PatternBuilder
from regexkit.syntax.parsing.tokens import escaped_code

# Each is a code point, a range's two ends, or the text of a class such as \d.
SetItems = tuple[Hashable, ...]


def set_items(outer: PatternBuilder, terminal: str, text: str, start: int) -> SetItems:
    """For a token that `outer` has just read."""
    if terminal == "CHARACTER":
        return (ord(text),)
    if terminal == "ESCAPE":
        return (escaped_code(outer.source, text, start),)
    if terminal != "SET":
        return (text,)
    negation = ("^",) if text.startswith("[^") else ()
    first, stop = start + 1 + len(negation), start + len(text)
    inside: SetItems = lalr.parse("python:set", outer.source.text, _Builder(outer), first, stop)
    return negation + inside


class _Builder(lalr.Builder):
    def __init__(self, outer: PatternBuilder) -> None:
        self._source = outer.source
        self.disabled_terminals = outer.disabled_terminals | {"SET_TEXT", "SET_RANGE"}

    def SET_CHARACTER(self, text: str, start: int) -> int:
        return ord(text)

    SET_CLOSE = DASH = SET_CHARACTER

    def SET_ESCAPE(self, text: str, start: int) -> int:
        return escaped_code(self._source, text, start)

    def range(self, children: list[int]) -> tuple[int, int]:
        return children[0], children[-1]

    def set(self, children: list[Hashable]) -> SetItems:
        return tuple(dict.fromkeys(children[:-1]))
