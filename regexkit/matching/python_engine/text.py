"""The subject of a search, as code points."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from regexkit.syntax.nodes import Anchor, AnchorKind, Boundary
from regexkit.syntax.versions import NON_BOUNDARY_IN_EMPTY_TEXT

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

    def symbol_at(self, position: int) -> int:
        """The code there, or EDGE or FINAL_NEWLINE."""
        if not 0 <= position < self.end:
            return EDGE
        code = self.code_at(position)
        return FINAL_NEWLINE if code == NEWLINE and position == self.end - 1 else code


def holds(assertion: Anchor | Boundary, left: int, right: int) -> bool:
    """Whether the assertion holds between two symbols."""
    if isinstance(assertion, Boundary):
        if left == right == EDGE:
            return assertion.negated and NON_BOUNDARY_IN_EMPTY_TEXT
        word = assertion.word
        return ((left in word) != (right in word)) != assertion.negated
    match assertion.kind:
        case AnchorKind.TEXT_START:
            return left == EDGE
        case AnchorKind.LINE_START:
            return left in (EDGE, NEWLINE, FINAL_NEWLINE)
        case AnchorKind.TEXT_END:
            return right == EDGE
        case AnchorKind.LINE_END:
            return right in (EDGE, NEWLINE, FINAL_NEWLINE)
        case AnchorKind.LAST_LINE_END:
            return right in (EDGE, FINAL_NEWLINE)
