"""Search one input for matches that span lines. `file_search` is for those that cannot."""

from __future__ import annotations

import struct
from typing import TYPE_CHECKING, Any

from regexkit.grep.file_search import BINARY_HEAD_BYTES
from regexkit.grep.lines.layout import COUNT_LINES
from regexkit.grep.passages import PassageFinder
from regexkit.grep.printing.passage_printer import PassagePrinter, shows_matches
from regexkit.grep.reading.blocks import Block
from regexkit.grep.reading.decoding import invalid_bytes_advice
from regexkit.matching.pipeline import make_pattern
from regexkit.matching.plan import Plan

if TYPE_CHECKING:
    from regexkit.grep.file_search import Shared
    from regexkit.grep.lines.query import Query
    from regexkit.grep.printing.passage_printer import Passage
    from regexkit.grep.reading.reader import ByteSource


class MultilinePatterns:
    """What the searches of all the inputs share."""

    def __init__(self, query: Query) -> None:
        self.main = make_pattern(Plan(query.whole))
        self._conditions: list[tuple[Any, bool]] = [
            (make_pattern(Plan(each.whole)), is_wanted) for each, is_wanted in query.conditions
        ]
        self.has_matched = False

    def meeting_conditions(self, passages: list[Passage]) -> list[Passage]:
        self.has_matched |= bool(passages)
        for pattern, is_wanted in self._conditions:
            passages = [each for each in passages if _occurs(pattern, each[3]) == is_wanted]
        return passages


def _occurs(pattern: Any, lines: str) -> bool:
    match = pattern.search(lines)
    return match is not None and match.start() < len(lines)


class MultilineSearch:
    """-c and -m count passages, and under -v lines."""

    def __init__(
        self, shared: Shared, patterns: MultilinePatterns, name: str, size: int | None
    ) -> None:
        self._shared, self._patterns, self._name = shared, patterns, name
        options, layout = shared.options, shared.styles.layout(name, size)
        encoding = "latin-1" if options.searches_bytes else "utf-8"
        self._shows_matches = options.prints_lines and not options.inverts and shows_matches(layout)
        self._finder = PassageFinder(
            patterns.main, encoding, not options.reads_raw, self._shows_matches
        )
        self._printer = PassagePrinter(shared.selector.scanner, layout, shared.output, encoding)
        self._offset = -1  # of the first line that is not settled
        self._number = 1
        self._is_binary = self._has_advised = self.has_binary_match = False
        # If the pattern names CR, a second search keeps them, to tell whether that finds more.
        self._with_returns = None
        if b"\r" in shared.selector.misses.watched_bytes:
            self._with_returns = PassageFinder(patterns.main, encoding, False, False)
        self._missed_passages = 0
        self.count = 0
        self.stopped_at: int | None = None

    def read(self, source: ByteSource) -> None:
        for item in source.blocks:
            if item is None:
                self._shared.output.flush()
                continue
            block = item if isinstance(item, Block) else item(True)
            assert block is not None
            if block.data and not self._take(block, source.encoding):
                break
            block.release()
        else:
            self._feed(None)
        misses = self._shared.selector.misses
        for note in (
            misses.of_mark(source.mark),
            misses.of_passages(self._missed_passages, source.encoding),
            self._is_binary and misses.of_binary_file(self.count),
        ):
            if note:
                self._shared.output.advise(self._name, note)
        if source.encoding:
            self.stopped_at = None

    def _take(self, block: Block, encoding: str | None) -> bool:
        """Search the next block. False if no more are needed."""
        selector = self._shared.selector
        *_, first_nul, is_valid = selector.scanner.select(block.data, 0, selector.scan_options)
        data = bytes(block.data)
        if self._offset < 0:
            self._offset = block.offset
        if first_nul >= 0 and not self._is_binary:
            if block.offset + first_nul >= BINARY_HEAD_BYTES:
                cut = data.rfind(b"\n", 0, first_nul) + 1
                if not self._feed(data[:cut]):
                    return False
                data = data[cut:]
            if self._shared.options.binary_files == "without-match":
                self.count = 0
                return False
            self._is_binary = True
        if not (is_valid or self._is_binary or self._has_advised):
            self._has_advised = True
            self._shared.output.advise(self._name, invalid_bytes_advice(encoding))
        return self._feed(data)

    def _feed(self, data: bytes | None) -> bool:
        """Count and print the lines that this settles. False if no more are needed."""
        options, limit = self._shared.options, self._shared.selector.limit
        settled, passages = self._finder.feed(data)
        if self._with_returns:
            self._missed_passages += len(self._with_returns.feed(data)[1]) - len(passages)
        block = Block(memoryview(bytearray(settled)), self._offset)
        self._offset += len(settled)
        passages = self._patterns.meeting_conditions(passages)
        if options.inverts:
            bounds, block.count = self._gaps(settled, passages, limit - self.count)
        else:
            del passages[limit - self.count :]
            bounds, block.count = [at for each in passages for at in each[:2]], len(passages)
        self.count += block.count
        if self._is_binary or not options.prints_lines:
            self.has_binary_match = options.prints_lines and block.count > 0
            return not self.has_binary_match and self.count < limit
        if block.count and self.count == limit:
            self.stopped_at = block.offset + bounds[-1]
        block.ranges = struct.pack(f"{len(bounds)}n", *bounds)
        block.lines = self._shared.selector.scanner.select(block.data, 0, COUNT_LINES)[2]
        self._printer.passages = passages if self._shows_matches else []
        self._printer.add(block, self._number)
        self._number += block.lines
        return self.count < limit or self._printer.pending > 0

    def _gaps(self, data: bytes, passages: list[Passage], wanted: int) -> tuple[list[int], int]:
        """The bounds of the first `wanted` lines outside the passages, and how many there are."""
        edges = [0, *[at for each in passages for at in each[:2]], len(data)]
        bounds: list[int] = []
        count = 0
        for start, end in zip(edges[::2], edges[1::2], strict=True):
            lines = data.count(b"\n", start, end)
            if (excess := count + lines - wanted) > 0:
                end = self._shared.selector.scanner.last_lines(memoryview(data)[:end], excess)[0]
                lines -= excess
            if lines:
                bounds += start, end
                count += lines
        return bounds, count
