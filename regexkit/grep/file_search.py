"""Search one input: take its blocks in order, and keep what carries from one to the next."""

from __future__ import annotations

from regexkit import errors
from regexkit.grep.options import NO_LIMIT
from regexkit.grep.printing.file_printer import FilePrinter
from regexkit.grep.printing.styles import Styles
from regexkit.grep.reading import blocks
from regexkit.grep.reading.blocks import Block
from regexkit.grep.reading.reader import InputReader
from regexkit.grep.selector import Selector
from regexkit.matching.pool import Pool

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.grep.lines.query import Query
    from regexkit.grep.options import Options
    from regexkit.grep.printing.output import Output
    from regexkit.grep.reading.reader import ByteSource, UnreadBlock

# A NUL this early makes the whole file binary; a later one, the rest of it. GNU grep reads this
# much at a time.
BINARY_HEAD_BYTES = 96 << 10


def input_faults() -> tuple[type[Exception], ...]:
    """What can go wrong with one input and leave the others to be searched.

    A function, because naming `errors.LimitError` imports `re`, which is slow.
    """
    return OSError, ValueError, MemoryError, errors.LimitError


class Shared:
    """What the searches of all the inputs share."""

    def __init__(self, options: Options, query: Query, output: Output) -> None:
        self.options = options
        self.output = output
        self.styles = Styles(options, query.template, output.is_terminal)
        self.selector = Selector(options, query)
        self.reader = InputReader(options)
        self.pool = Pool()


class FileSearch:
    def __init__(self, shared: Shared, name: str, size: int | None) -> None:
        self._shared = shared
        self._name = name
        options = shared.options
        layout = shared.styles.layout(name, size)
        # Context makes a block's output depend on the block before it.
        is_serial = (
            options.has_context or 0 < (size or 0) < blocks.BLOCK_BYTES or shared.pool.window == 1
        )
        self._printer = FilePrinter(
            shared.selector.scanner, layout, shared.output, None if is_serial else shared.pool
        )
        # So do line numbers and -m. Without them, the thread that read a block also formats it,
        # while it is in that core's cache, and the buffer is free for the next block at once.
        self._renders_at_once = options.prints_lines and not (
            is_serial or layout.shows_number or options.max_count < NO_LIMIT
        )
        self._number = 1
        self._is_binary = self.has_binary_match = False
        self._encoding: str | None = None
        self._notes: set[str] = set()
        self.count = 0
        # The offset just past the line that reached -m's limit. None for transcoded text.
        self.stopped_at: int | None = None

    def read(self, source: ByteSource) -> None:
        self._encoding = source.encoding
        misses = self._shared.selector.misses
        self._note(misses.of_mark(source.mark))
        results = self._shared.pool.map(self._select, source.blocks)
        try:
            for result in results:
                if result is None:
                    self._printer.flush()
                    self._shared.output.flush()
                    continue
                block = result if isinstance(result, Block) else self._select(result, True)
                assert isinstance(block, Block)
                if not self._take(block):
                    break
        except input_faults():
            self._printer.flush()
            raise
        finally:
            results.close()
        self._printer.flush()
        if self._is_binary:
            self._note(misses.of_binary_file(self.count))
        if source.encoding:
            self.stopped_at = None

    def _note(self, note: str | None) -> None:
        """Say it once for the file, after the lines that came before."""
        if note and note not in self._notes:
            self._notes.add(note)
            self._printer.flush()
            self._shared.output.advise(self._name, note)

    def _select(self, item: Block | UnreadBlock, must: bool = False) -> Block | UnreadBlock:
        """Read and select, on any thread. A long block stays unread, unless it `must` be read."""
        block = item if isinstance(item, Block) else item(must)
        if block is None:
            return item
        self._shared.selector.select(block)
        if (
            self._renders_at_once
            and block.count
            and block.first_nul < 0
            and len(block.data) <= blocks.LONG_BLOCK_BYTES
        ):
            self._printer.render(block, 0)
        return block

    def _take(self, block: Block) -> bool:
        """Count and print the next block. False if no more are needed."""
        options, selector = self._shared.options, self._shared.selector
        if block.first_nul >= 0 and not self._is_binary:
            is_late = block.offset + block.first_nul >= BINARY_HEAD_BYTES
            if is_late and (block.count or self._printer.pending > 0):
                text, block = self._split_at_binary(block)
                if not self._take(text):
                    return False
            if options.binary_files == "without-match":
                self.count = 0
                return False
            self._is_binary = True
        for note in selector.misses.of_block(block, self._is_binary, self._encoding):
            self._note(note)
        wanted = selector.limit - self.count
        if block.count > wanted and options.prints_lines:
            block.ranges = selector.scanner.select(block.data, wanted, 0)[0]
        block.count = min(block.count, wanted)
        self.count += block.count
        if block.count == wanted > 0 and options.prints_lines:
            self.stopped_at = block.offset + block.selected_span()[1]
        number, self._number = self._number, self._number + block.lines
        if self._is_binary or not options.prints_lines:
            self.has_binary_match = options.prints_lines and block.count > 0
            block.release()
            return not self.has_binary_match and self.count < selector.limit
        if block.count or options.has_context:
            self._printer.add(block, number)
        return self.count < selector.limit or self._printer.pending > 0

    def _split_at_binary(self, block: Block) -> tuple[Block, Block]:
        """The lines before the one with the first NUL, and the rest."""
        selector = self._shared.selector
        cut, _ = selector.scanner.last_lines(block.data[: block.first_nul + 1], 1)
        text = selector.select(Block(block.data[:cut], block.offset))
        return text, selector.select(Block(block.data[cut:], block.offset + cut))
