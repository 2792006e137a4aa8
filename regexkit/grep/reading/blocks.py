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

# So many more bytes are read with a block. They usually hold the end of its last line.
_SLACK = 1 << 12

# Blocks longer than this are handled one at a time, so that memory holds only one long line.
LONG_BLOCK_BYTES = 1 << 21

NO_DATA = memoryview(bytearray())


class Buffer(bytearray):
    """Room for a block. Buffers are used again, since fresh memory costs a fault for each page."""

    spares: list[Buffer]

    def give_back(self) -> None:
        vars(self).pop("spares").append(self)


class Block:
    """Whole lines, the last with a terminator even if the input had none.

    `offset` is where they start in the input. `buffer` holds them, if it is one to be used again.
    The fields from `ranges` to `misses_returns` are set by `Selector.select`.
    """

    __slots__ = (
        "buffer",
        "count",
        "data",
        "first_nul",
        "is_misread",
        "lines",
        "misses_returns",
        "offset",
        "printed",
        "ranges",
    )
    ranges: bytes
    count: int
    lines: int
    first_nul: int
    is_misread: bool  # its invalid bytes may have cost a match
    misses_returns: bool  # with their CRs, other lines would be selected

    def __init__(self, data: memoryview, offset: int, buffer: Buffer | None = None) -> None:
        self.data = data
        self.offset = offset
        self.buffer = buffer
        self.printed: list[bytes] | None = None  # its output, if that was made ahead of its turn

    def release(self) -> None:
        """The data is no longer needed."""
        if self.buffer is not None:
            self.buffer.give_back()
        self.data, self.buffer = NO_DATA, None

    def selected_span(self) -> tuple[int, int]:
        """Where the first selected line starts, and where the last one ends."""
        bounds = memoryview(self.ranges).cast("n")  # type: ignore[call-overload]
        return bounds[0], bounds[-1]


class Cutter:
    """Cuts at terminators; with `splits_at_nuls` at NULs too, which `select` makes terminators."""

    def __init__(self, terminator: bytes, splits_at_nuls: bool) -> None:
        self._terminator = terminator[0]
        self._splits_at_nuls = splits_at_nuls
        self._spare: list[Buffer] = []

    def take_buffer(self) -> Buffer:
        try:
            buffer = self._spare.pop()
        except IndexError:
            buffer = Buffer(BLOCK_BYTES + _SLACK + 1)
        buffer.spares = self._spare
        return buffer

    def _line_end(self, data: bytes | bytearray, start: int, stop: int) -> int:
        """Just past the first terminator in this range, or else 0."""
        found = data.find(self._terminator, start, stop)
        nul = data.find(0, start, stop if found < 0 else found) if self._splits_at_nuls else -1
        return (found if nul < 0 else nul) + 1

    def ends_line(self, byte: bytes) -> bool:
        return self._line_end(byte, 0, 1) > 0

    def terminated(self, buffer: bytearray, start: int, end: int) -> memoryview:
        """`buffer[start:end]`, with a terminator written after it if it lacks one."""
        last = buffer[end - 1] if end > start else self._terminator
        if last != self._terminator and (last or not self._splits_at_nuls):
            buffer[end] = self._terminator
            end += 1
        return memoryview(buffer)[start:end]

    def cut_file(self, file: int, zero: int, origin: int, start: int, must: bool) -> Block | None:
        """The lines whose first byte lies in the BLOCK_BYTES from `start`.

        A line belongs to the block in which it starts, so threads can cut blocks independently.
        The byte before `start` is read too, to tell whether a line starts there; but the file's
        first line starts at `origin`. Returns None if the last line makes the block longer than
        LONG_BLOCK_BYTES, unless it `must` be read now. The block's offset counts from `zero`.
        """
        buffer = self.take_buffer()
        base = max(origin, start - 1)
        length = read_at(file, memoryview(buffer)[:-1], base)
        last_start = min(length, start + BLOCK_BYTES - 1 - base)
        first = self._line_end(buffer, 0, last_start) if start > origin else 0
        if start > origin and not first:
            return Block(NO_DATA, start - zero, buffer)
        end = self._line_end(buffer, last_start, length)
        if end or length < len(buffer) - 1:
            return Block(self.terminated(buffer, first, end or length), base + first - zero, buffer)
        # The last line runs past the buffer: find its end, and read the block again in one piece.
        start, stop = base + first, base + length
        while not end and (length := read_at(file, memoryview(buffer), stop)):
            end = self._line_end(buffer, 0, length)
            stop += end or length
            if stop - start > LONG_BLOCK_BYTES and not must:
                buffer.give_back()
                return None
        buffer.give_back()
        room = bytearray(stop - start + 1)
        length = read_at(file, memoryview(room)[:-1], start)
        return Block(self.terminated(room, 0, length), start - zero)

    def cut_stream(self, pieces: Iterable[bytes], offset: int) -> Iterator[Block | None]:
        """The blocks of a stream. A None among them tells the caller to finish what it has.

        One is given when the input pauses, which an empty piece signals, and after a long block.
        """
        pending = _Pending(self)
        whole = 0  # how many of the pending bytes are whole lines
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
    """What has been read of a stream and is in no block yet."""

    def __init__(self, cutter: Cutter) -> None:
        self._cutter = cutter
        self._buffer: bytearray = cutter.take_buffer()
        self.length = 0

    def add(self, piece: bytes) -> None:
        end = self.length + len(piece)
        if isinstance(self._buffer, Buffer) and end > len(self._buffer):
            outgrown, self._buffer = self._buffer, self._buffer[: self.length]  # a plain bytearray
            outgrown.give_back()
        if isinstance(self._buffer, Buffer):
            memoryview(self._buffer)[self.length : end] = piece
        else:
            self._buffer += piece
        self.length = end

    def take(self, length: int, offset: int) -> Block:
        buffer, data = self._buffer, memoryview(self._buffer)
        rest = bytes(data[length : self.length])
        self._buffer, self.length = self._cutter.take_buffer(), 0
        self.add(rest)
        return Block(data[:length], offset, buffer if isinstance(buffer, Buffer) else None)


def read_at(file: int, room: memoryview, position: int) -> int:
    """Fill `room`, unless the file ends first. Returns the number of bytes."""
    length = 0
    while length < len(room) and (count := os.preadv(file, [room[length:]], position + length)):
        length += count
    return length
