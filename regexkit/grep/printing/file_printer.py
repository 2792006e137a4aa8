"""Print one file's blocks in order, with the context that crosses from one block to the next."""

from __future__ import annotations

from regexkit.grep.printing.output import HeldOutput, TooMuchHeld
from regexkit.grep.reading import blocks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.grep.lines.layout import Layout
    from regexkit.grep.lines.query import LineScanner
    from regexkit.grep.printing.output import Output
    from regexkit.grep.reading.blocks import Block
    from regexkit.matching.pool import Job, Pool

# Fewer selected lines than this are printed sooner than they could be handed to another thread.
_LINES_WORTH_A_JOB = 1024


class FilePrinter:
    """With a `pool`, blocks of many lines are formatted on its threads, ahead of their turn."""

    def __init__(
        self, scanner: LineScanner, layout: Layout, output: Output, pool: Pool | None
    ) -> None:
        self._scanner = scanner
        self._layout = layout
        self._output = output
        self._pool = pool
        self._ahead: list[tuple[Job, Block, int]] = []
        # Lines of context still to come after the last selected line.
        self.pending = 0
        # The lines that may yet be needed as context: their bytes, offset, first number and count.
        self._held: list[tuple[memoryview, int, int, int]] = []
        self._held_lines = 0

    def add(self, block: Block, number: int) -> None:
        """Print the block, whose first line has this number, now or by the next `flush`."""
        pool = self._pool
        if (
            pool
            and block.count >= _LINES_WORTH_A_JOB
            and 0 < len(block.data) <= blocks.LONG_BLOCK_BYTES
        ):
            self._ahead.append(
                (pool.submit(lambda _: self.render(block, number), None), block, number)
            )
            while self._ahead and (len(self._ahead) >= pool.window or self._ahead[0][0].is_done):
                self._write_next()
        else:
            self.flush()
            self._write(block, number)

    def flush(self) -> None:
        while self._ahead:
            self._write_next()

    def _print(self, data: memoryview, ranges: bytes, offset: int, number: int) -> None:
        output = self._output
        self.pending, output.last_end = self._scanner.print(
            data, ranges, self._layout, output.write, offset, number, self.pending, output.last_end
        )

    def render(self, block: Block, number: int) -> None:
        """Make the block's output and release its data, on any thread. Not for use with context."""
        held = HeldOutput()
        try:
            self._scanner.print(
                block.data, block.ranges, self._layout, held.write, block.offset, number
            )
        except TooMuchHeld:
            return
        block.printed = held.pieces
        block.release()

    def _write_next(self) -> None:
        assert self._pool is not None
        job, block, number = self._ahead.pop(0)
        try:
            self._pool.result(job)
        except Exception:
            self._ahead.clear()  # nothing is printed from beyond a fault
            raise
        self._write(block, number)

    def _write(self, block: Block, number: int) -> None:
        if block.count and self._held:
            self._print_held(block)
        if block.printed is not None:
            for piece in block.printed:
                self._output.write(piece)
        elif block.count or self.pending:
            self._print(block.data, block.ranges, block.offset, number)
        if self._layout.before:
            self._hold(block, number)
        block.release()

    def _hold(self, block: Block, number: int) -> None:
        """Keep the block's last lines, as far as they have not been printed."""
        unprinted = block.data[max(0, self._output.last_end - block.offset) :]
        start, count = self._scanner.last_lines(unprinted, self._layout.before)
        if not count:
            return
        tail = unprinted[start:]
        offset = block.offset + len(block.data) - len(tail)
        kept = tail if len(tail) > blocks.LONG_BLOCK_BYTES else memoryview(bytes(tail))
        self._held.append((kept, offset, number + block.lines - count, count))
        self._held_lines += count
        while self._held_lines - self._held[0][3] >= self._layout.before:
            self._held_lines -= self._held.pop(0)[3]

    def _print_held(self, block: Block) -> None:
        """Print the context of the block's first selected line that lies in earlier blocks."""
        scanner, before = self._scanner, self._layout.before
        first_selected = block.selected_span()[0]
        wanted = before - scanner.last_lines(block.data[:first_selected], before)[1]
        for data, offset, number, count in self._held:
            self._held_lines -= count
            start, self.pending = scanner.last_lines(data, wanted - self._held_lines)
            self._print(data[start:], b"", offset + start, number + count - self.pending)
        self._held.clear()
