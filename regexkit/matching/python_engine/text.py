"""The subject of a search, as code points."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from regexkit.automata.tagged.assertions import Side, holds, set_of
from regexkit.syntax.charset import CharSet
from regexkit.syntax.nodes import Node

# What stands for a character beyond the text, and for a newline that ends it.
EDGE = -1
FINAL_NEWLINE = -2
NEWLINE = 10


def characters_of(string: Any) -> str | memoryview:
    """A `str` as it is, or a view that keeps a buffer from being resized."""
    if isinstance(string, str):
        return str.__str__(string)
    try:
        view = memoryview(string)
        return view.cast("B") if view.nbytes or view.ndim == 1 else memoryview(b"")
    except TypeError:
        raise TypeError(
            f"expected string or bytes-like object, got '{type(string).__name__}'"
        ) from None


def slice_of(string: Any, start: int, end: int) -> Any:
    characters = characters_of(string)
    return characters[start:end] if isinstance(characters, str) else bytes(characters[start:end])


class Text:
    """A string cut off at `end`. Searches start at `start`, but see what lies before it."""

    def __init__(self, string: Any, is_bytes: bool, start: int, end: int) -> None:
        characters = characters_of(string)
        self.code_at: Callable[[int], int]
        if isinstance(characters, str):
            if is_bytes:
                raise TypeError("cannot use a bytes pattern on a string-like object")
            self.code_at = lambda position: ord(characters[position])
        else:
            if not is_bytes:
                raise TypeError("cannot use a string pattern on a bytes-like object")
            self.code_at = characters.__getitem__
        self.string = string
        self.start = max(0, min(start, len(characters)))
        self.end = max(0, min(end, len(characters)))

    def poll(self) -> None:
        """Called now and then by a long search, so that a `TimedText` can end it."""

    def symbol_at(self, position: int) -> int:
        """The code there, or EDGE or FINAL_NEWLINE."""
        if not 0 <= position < self.end:
            return EDGE
        code = self.code_at(position)
        return FINAL_NEWLINE if code == NEWLINE and position == self.end - 1 else code


def holds_between(assertion: Node, left: int, right: int) -> bool:
    """Whether the assertion holds between two symbols."""
    members = set_of(assertion)
    return holds(assertion, _side(left, members), _side(right, members))


def _side(symbol: int, members: CharSet) -> int:
    if symbol == EDGE:
        return Side.EDGE
    if symbol == FINAL_NEWLINE:
        return Side.FINAL_NEWLINE if NEWLINE in members else Side.NON_MEMBER
    return Side.MEMBER if symbol in members else Side.NON_MEMBER
