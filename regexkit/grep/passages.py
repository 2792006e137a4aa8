"""For `--multiline`: find matches across lines, in text that comes a block at a time."""

from __future__ import annotations

from itertools import accumulate
from typing import TYPE_CHECKING, Any

from regexkit import errors
from regexkit.limits import MAX_HELD
from regexkit.matching.streams.feeding import Feeding

if TYPE_CHECKING:
    from regexkit.grep.printing.passage_printer import Passage
    from regexkit.matching.streams.python_reader import Checkpoint


class _Stream(Feeding[tuple[list[Any], int]]):
    """A `Stream` that also tells where the undecided text starts."""

    def advance(self, text: str | None) -> tuple[list[Any], int]:
        return self._close() if text is None else self._feed(text)

    def _output(self, chunk: Any, found: list[Any], after: Checkpoint) -> tuple[list[Any], int]:
        _, position, _, offset, _ = after
        return found, offset + position

    def _check_held(self, checkpoint: Checkpoint) -> None:
        if self._held(checkpoint) > MAX_HELD:
            raise _too_long()


def _too_long() -> Exception:
    return errors.LimitError(
        f"--multiline: a match, or an attempt at one, passes the limit of {MAX_HELD} characters"
    )


class PassageFinder:
    """Holds lines back until no later text can change their matches."""

    def __init__(
        self, pattern: Any, encoding: str, strips_return: bool, keeps_matches: bool
    ) -> None:
        self._stream = _Stream(pattern, 0, MAX_HELD)
        self._encoding = encoding
        self._strips_return = strips_return
        self._keeps_matches = keeps_matches
        # The lines held back: as they were read, and as the pattern sees them.
        self._data, self._text = b"", ""
        self._origin = 0  # of `_text` in the stream
        # The start, the end and the matches of each passage in them, by positions in the stream.
        self._found: list[tuple[int, int, list[Any]]] = []

    def feed(self, data: bytes | None) -> tuple[bytes, list[Passage]]:
        """Take whole lines, or None at the end. Gives the lines now settled, and their passages."""
        text = None
        if data is not None:
            if len(self._text) > MAX_HELD:
                raise _too_long()
            text = data.decode(self._encoding, "surrogateescape")
            if self._strips_return and "\r" in text:
                text = text.replace("\r\n", "\n")
            self._data += data
            self._text += text
        matches, undecided = self._stream.advance(text)
        self._add(matches)
        if data is None:
            return self._take(len(self._text))
        return self._take(self._text.rfind("\n", 0, max(0, undecided - self._origin)) + 1)

    def _add(self, matches: list[Any]) -> None:
        text, origin, found = self._text, self._origin, self._found
        for match in matches:
            start, end = match.span()
            if start - origin >= len(text):
                continue  # no line starts after the last newline
            if found and start < found[-1][1]:
                first, stop, kept = found.pop()
            else:
                first, stop, kept = origin + text.rfind("\n", 0, start - origin) + 1, start, []
            if end > stop or start == stop:
                stop = origin + text.index("\n", max(start, end - 1) - origin) + 1
            if self._keeps_matches:
                kept.append(match)
            found.append((first, stop, kept))

    def _take(self, cut: int) -> tuple[bytes, list[Passage]]:
        """Give up the lines before this position in `_text`, short of a passage that goes on."""
        data, text, origin = self._data, self._text, self._origin
        found, self._found = self._found, []
        while found and found[-1][1] - origin > cut:
            self._found.insert(0, found.pop())
            cut = min(cut, self._found[0][0] - origin)
        if not cut:
            return b"", []
        # Without CRs or wide characters, a position is an offset. Otherwise lines are counted.
        is_plain = len(data) == len(text)
        lengths = [0, *accumulate(map(len, data.split(b"\n")))] if found and not is_plain else []
        passages: list[Passage] = []
        line = at = 0
        for first, stop, matches in found:
            start, end = first - origin, stop - origin
            first_line = line + text.count("\n", at, start)
            line, at = first_line + text.count("\n", start, end), end
            lines = text[start:end]
            if not is_plain:
                start, end = lengths[first_line] + first_line, lengths[line] + line
            passages.append((start, end, first_line, lines, first, matches))
        size = cut if is_plain else len(data.rsplit(b"\n", text.count("\n", cut) + 1)[0]) + 1
        self._data, self._text, self._origin = data[size:], text[cut:], origin + cut
        return data[:size], passages
