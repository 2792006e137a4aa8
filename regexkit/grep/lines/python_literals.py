"""Very many fixed strings, without the extension. `native/grep/line_literals.c` is the twin."""

from __future__ import annotations

from collections.abc import Iterator

from regexkit.syntax.charset import CharSet


class LiteralSet:
    """`folds` maps code points to those that they are compared as, for -i.

    `inside` has the bounds of a `CharSet` whose members may not be next to a match: the word
    characters for -w, and all characters for -x.
    """

    def __init__(
        self, strings: tuple[str, ...], folds: dict[int, int], inside: tuple[int, ...]
    ) -> None:
        self._folds = folds
        self._inside = CharSet(inside)
        self._strings = {string.translate(folds) for string in strings}
        self._lengths = sorted(set(map(len, strings)), reverse=True)

    def spans(self, text: str) -> Iterator[tuple[int, int]]:
        """The leftmost-longest matches."""
        folded = text.translate(self._folds)
        start = 0
        while start <= len(text):
            lengths = self._lengths if self._is_outside(text, start - 1) else []
            for end in [start + length for length in lengths if start + length <= len(text)]:
                if folded[start:end] in self._strings and self._is_outside(text, end):
                    yield start, end
                    start = max(start, end - 1)
                    break
            start += 1

    def _is_outside(self, text: str, at: int) -> bool:
        return not 0 <= at < len(text) or ord(text[at]) not in self._inside
