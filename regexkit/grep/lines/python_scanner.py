"""The line scanner without the extension, and the specification of `native/grep/line_scanner.c`.

A *block* is whole lines, each with its terminator. A *range* is the start and end of some
consecutive selected lines. Ranges are packed in a bytes object, as pairs of C's `ssize_t`.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterator
from typing import Any

from regexkit.grep.lines.layout import (
    CHECK_UTF8,
    COUNT_LINES,
    NOTHING_PRINTED,
    SPLIT_AT_NULS,
    Layout,
)
from regexkit.grep.lines.python_literals import LiteralSet
from regexkit.grep.lines.python_printer import Printer, Shown, Spans


class LineScanner:
    """`verifier` is the `str` Pattern or the LiteralSet that decides on a line's characters.

    `candidates` and its `inexactness` only save time, so this twin verifies every line instead.
    With `strips_return`, a carriage return before the terminator is no part of the line's text.
    With `is_raw`, each byte is a character. Only the C has `search_files`: see `file_batch.py`.

    `conditions` are scanners without any of their own. A line counts as matching only if each of
    them would select it too.
    """

    def __init__(
        self,
        verifier: Any,
        candidates: Any,
        inexactness: int,
        terminator: bytes,
        strips_return: bool,
        inverts: bool,
        is_raw: bool = False,
        conditions: tuple[LineScanner, ...] = (),
    ) -> None:
        self._conditions = conditions
        self._verifier = verifier
        self.terminator = terminator
        self.strips_return = strips_return
        self.inverts = inverts
        self.encoding = "latin-1" if is_raw else "utf-8"
        self.has_matched = False  # in any line of any call to `select`

    def select(
        self, block: memoryview, limit: int, scan_options: int
    ) -> tuple[bytes, int, int, int, bool]:
        """The ranges of the first `limit` selected lines, and how many lines those hold.

        Three more results depend on `scan_options`. COUNT_LINES: the number of all lines.
        SPLIT_AT_NULS: where the first NUL was, or -1; each is overwritten with the terminator.
        CHECK_UTF8: whether the block is valid UTF-8.
        """
        data = bytes(block)
        first_nul = data.find(0) if scan_options & SPLIT_AT_NULS else -1
        if first_nul >= 0:
            block[:] = data = data.replace(b"\0", self.terminator)
        bounds: list[int] = []
        count = 0
        for start, end in self._lines(data):
            if count >= limit:
                break
            text = self.text_of(data[start:end])
            is_match = any(self.matches(text, False))
            self.has_matched |= is_match
            is_match = is_match and all(
                any(each.matches(text, False)) != each.inverts for each in self._conditions
            )
            if is_match != self.inverts:
                count += 1
                if bounds[-1:] == [start]:
                    bounds[-1] = end
                else:
                    bounds += start, end
        lines = data.count(self.terminator) if scan_options & COUNT_LINES else 0
        is_utf8 = not scan_options & CHECK_UTF8 or data.decode(errors="ignore").encode() == data
        return struct.pack(f"{len(bounds)}n", *bounds), count, lines, first_nul, is_utf8

    def print(
        self,
        block: memoryview,
        ranges: bytes,
        layout: Layout,
        write: Callable[[bytes], object],
        offset: int,
        number: int,
        pending: int = 0,
        last_end: int = NOTHING_PRINTED,
    ) -> tuple[int, int]:
        """Write the ranges and their context, for a block at this offset and line number.

        `pending` lines of context are still owed to an earlier block, and the last line printed
        ended at the offset `last_end`. Returns both as they are after this block.
        """
        data = bytes(block)
        printer = Printer(layout, write, self.encoding, last_end)
        lines = list(self._lines(data))
        index_at = {start: index for index, (start, _) in enumerate([*lines, (len(data), 0)])}

        def put(first: int, stop: int, are_selected: bool) -> None:
            for index, (start, end) in enumerate(lines[first:stop], first):
                text = self.text_of(data[start:end])
                matches = self._shown(text, printer) if are_selected != self.inverts else ()
                ending = data[start + len(printer.encode(text)) : end]
                printer.move_to(offset + start, offset + end)
                printer.put_line(
                    text, ending, offset + start, number + index, are_selected, matches
                )

        at = 0
        for start, end in struct.iter_unpack("nn", ranges):
            first, stop = index_at[start], index_at[end]
            owed_until = min(at + pending, first)
            put(at, owed_until, False)
            put(max(owed_until, first - layout.before), first, False)
            put(first, stop, True)
            at, pending = stop, layout.after
        put(at, at + pending, False)
        printer.flush()
        return max(0, at + pending - len(lines)), printer.last_end

    def _shown(self, text: str, printer: Printer) -> Iterator[Shown]:
        for spans in self.matches(text, printer.substitutes):
            if printer.substitutes or spans[0][0] < spans[0][1]:
                yield *spans[0], printer.replacement(text, spans)

    def last_lines(self, block: memoryview, count: int) -> tuple[int, int]:
        """Where the last `count` lines start, and how many there really are."""
        data = bytes(block)
        start, found = len(data), 0
        while start and found < count:
            start, found = data.rfind(self.terminator, 0, start - 1) + 1, found + 1
        return start, found

    def _lines(self, data: bytes) -> Iterator[tuple[int, int]]:
        start = 0
        while start < len(data):
            end = data.index(self.terminator, start) + 1
            yield start, end
            start = end

    def text_of(self, line: bytes) -> str:
        text = line[:-1].decode(self.encoding, "surrogateescape")
        return text.removesuffix("\r") if self.strips_return else text

    def matches(self, text: str, like_sub: bool) -> Iterator[Spans]:
        """After an empty match, `sub` tries the same place for a longer one, and grep moves on."""
        if isinstance(self._verifier, LiteralSet):
            yield from zip(self._verifier.spans(text))
            return
        scan = self._verifier.scanner(text)
        while match := scan.search():
            yield match.regs
            if match.start() == match.end() and not like_sub:
                if match.end() == len(text):
                    return
                scan = self._verifier.scanner(text, match.end() + 1)
