"""Cut an input into blocks of whole lines.

Files are read, never mapped: a mapped file that shrinks kills the process, and copying a block
that fits in the processor's cache costs no more than mapping it.
"""

from __future__ import annotations

import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

BLOCK_BYTES = 1 << 19

# Read past a block's end in the same call, in the hope of finding the end of its last line.
_SLACK = 1 << 12

# Blocks longer than this are handled one at a time, so that memory holds only one long line.
LONG_BLOCK_BYTES = 1 << 21

NO_DATA = memoryview(bytearray())


class Block:
    """Whole lines, the last with a terminator even if the input had none.

    `offset` is where they start in the input. The other fields are from `LineScanner.select`.
    """

    __slots__ = ("buffer", "count", "data", "first_nul", "is_utf8", "lines", "offset", "runs")
    runs: bytes
    count: int
    lines: int
    first_nul: int
    is_utf8: bool

    def __init__(self, data: memoryview, offset: int, buffer: bytearray | None = None) -> None:
        self.data = data
        self.offset = offset
        self.buffer = buffer  # if it is to be used again

    def selected_span(self) -> tuple[int, int]:
        """Where the first selected line starts, and where the last one ends."""
        bounds = memoryview(self.runs).cast("n")  # type: ignore[call-overload]
        return bounds[0], bounds[-1]


class Cutter:
    """With `splits_at_nuls`, a NUL ends a line too, as it will once the block is selected from."""

    def __init__(self, terminator: bytes, splits_at_nuls: bool) -> None:
        self._terminator = terminator[0]
        self._splits_at_nuls = splits_at_nuls
        self._spare: list[bytearray] = []

    def take_buffer(self) -> bytearray:
        try:
            return self._spare.pop()
        except IndexError:
            return bytearray(BLOCK_BYTES + _SLACK + 1)

    def return_buffer(self, buffer: bytearray) -> None:
        self._spare.append(buffer)

    def release(self, block: Block) -> None:
        """The block's data is no longer needed."""
        if block.buffer is not None:
            self.return_buffer(block.buffer)
        block.data, block.buffer = NO_DATA, None

    def _line_end(self, data: bytes | bytearray, start: int, stop: int) -> int:
        """Just past the first terminator in this range, or else 0."""
        found = data.find(self._terminator, start, stop)
        nul = data.find(0, start, stop if found < 0 else found) if self._splits_at_nuls else -1
        return (found if nul < 0 else nul) + 1

    def terminated(self, buffer: bytearray, start: int, end: int) -> memoryview:
        """This range of the buffer, which has room for the terminator that it may lack."""
        last = buffer[end - 1] if end > start else self._terminator
        if last != self._terminator and (last or not self._splits_at_nuls):
            buffer[end] = self._terminator
            end += 1
        return memoryview(buffer)[start:end]

    def cut_file(self, file: int, origin: int, start: int, may_be_long: bool) -> Block | None:
        """The lines that start in the BLOCK_BYTES from `start`; the first of all is at `origin`.

        So any thread can cut any block. None if it would be long, and may not.
        """
        buffer = self.take_buffer()
        base = max(origin, start - 1)
        length = read_at(file, memoryview(buffer)[:-1], base)
        last_owned = min(length, start + BLOCK_BYTES - 1 - base)
        first = self._line_end(buffer, 0, last_owned) if start > origin else 0
        if start > origin and not first:
            return Block(NO_DATA, start, buffer)
        end = self._line_end(buffer, last_owned, length)
        if end or length < len(buffer) - 1:
            return Block(self.terminated(buffer, first, end or length), base + first, buffer)
        start, stop = base + first, base + length
        while not end and (length := read_at(file, memoryview(buffer), stop)):
            end = self._line_end(buffer, 0, length)
            stop += end or length
            if stop - start > LONG_BLOCK_BYTES and not may_be_long:
                self.return_buffer(buffer)
                return None
        self.return_buffer(buffer)
        buffer = bytearray(stop - start + 1)
        length = read_at(file, memoryview(buffer)[:-1], start)
        return Block(self.terminated(buffer, 0, length), start)

    def cut_stream(self, pieces: Iterable[bytes], offset: int) -> Iterator[Block | None]:
        """An empty piece says that the input has paused. A None passes that on."""
        pending = _Pending(self)
        whole = 0  # how much of it is whole lines
        problem = None
        try:
            for piece in pieces:
                is_long = whole > LONG_BLOCK_BYTES
                if whole and (not piece or is_long or pending.length + len(piece) > BLOCK_BYTES):
                    yield pending.take(whole, offset)
                    offset, whole = offset + whole, 0
                if is_long or not piece:
                    yield None
                last = piece.rfind(self._terminator)
                if self._splits_at_nuls:
                    last = max(last, piece.rfind(0, last + 1))
                whole = pending.length + last + 1 if last >= 0 else whole
                pending.add(piece)
        except (OSError, ValueError) as raised:
            problem = raised  # the lines before the fault are still searched
        if problem is None and pending.length > whole:
            pending.add(bytes([self._terminator]))
            whole = pending.length
        if whole:
            yield pending.take(whole, offset)
        if problem is not None:
            raise problem


class _Pending:
    """What has been read of a stream and is in no block yet.

    It lies in one of the cutter's buffers while it fits: fresh memory costs a fault for each page.
    """

    def __init__(self, cutter: Cutter) -> None:
        self._cutter = cutter
        self._start_afresh()

    def _start_afresh(self) -> None:
        self._buffer, self._is_borrowed = self._cutter.take_buffer(), True
        self.length = 0

    def add(self, piece: bytes) -> None:
        end = self.length + len(piece)
        if self._is_borrowed and end > len(self._buffer):
            borrowed, self._buffer = self._buffer, self._buffer[: self.length]
            self._cutter.return_buffer(borrowed)
            self._is_borrowed = False
        if self._is_borrowed:
            memoryview(self._buffer)[self.length : end] = piece
        else:
            self._buffer += piece
        self.length = end

    def take(self, length: int, offset: int) -> Block:
        data = memoryview(self._buffer)
        block = Block(data[:length], offset, self._buffer if self._is_borrowed else None)
        rest = bytes(data[length : self.length])
        self._start_afresh()
        self.add(rest)
        return block


def read_at(file: int, room: memoryview, position: int) -> int:
    """Fill `room`, unless the file ends first. Returns the number of bytes."""
    length = 0
    while length < len(room) and (count := os.preadv(file, [room[length:]], position + length)):
        length += count
    return length
