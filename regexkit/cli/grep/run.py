"""Search all the inputs in order, and work out the exit status."""

from __future__ import annotations

import os
import stat

from regexkit.cli import TROUBLE
from regexkit.cli.grep.blocks import Block
from regexkit.cli.grep.file_search import INPUT_FAULTS, FileSearch
from regexkit.cli.grep.output import describe, say
from regexkit.cli.grep.paths import open_path
from regexkit.cli.grep.pool import Pool
from regexkit.cli.grep.reader import CAN_READ_PARTS, Reader
from regexkit.cli.grep.styles import Styles
from regexkit.cli.grep.walk import Fault, Input, Walk
from regexkit.matching.lines.layout import CHECK_UTF8, COUNT_LINES, NOTHING_PRINTED, SPLIT_AT_NULS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from regexkit.cli.grep.options import Options
    from regexkit.cli.grep.output import Output
    from regexkit.matching.lines.query import Query

    Batch = list[Input | Fault]

SELECTED, NONE_SELECTED = 0, 1

# Small files go to the threads so many at a time. Each may keep a block while it waits.
_BATCH_FILES = 8


class Run:
    """What the searches of all the inputs share."""

    def __init__(self, options: Options, query: Query, output: Output) -> None:
        self.options = options
        self.output = output
        self.reader = Reader(options)
        self.styles = Styles(options, query.template, output.is_terminal)
        self.pool = Pool()
        strips_return = options.terminator == b"\n" and not options.reads_raw
        self.scanner = query.scanner(options.terminator, strips_return, options.inverts)
        # How many selected lines of a file are enough.
        self.limit = (
            min(options.max_count, 1) if options.quiet or options.lists else options.max_count
        )
        self.last_end = NOTHING_PRINTED
        numbers_lines = options.shows_number or options.json or options.has_context
        self._survey = (
            SPLIT_AT_NULS * self.reader.splits_at_nuls
            | COUNT_LINES * (options.prints_lines and numbers_lines)
            | CHECK_UTF8 * (options.encoding is None and query.asks_for_non_ascii())
        )
        # Reading one's own output would never end.
        self._own_output = (
            output.regular_file() if options.prints_lines and self.limit > 1 else None
        )
        self._has_selected = self._has_failed = False

    def search(self) -> int:
        try:
            self._search_all()
        finally:
            self.pool.close()
        self.output.flush()
        if self._has_failed and not (self.options.quiet and self._has_selected):
            return TROUBLE
        return SELECTED if self._has_selected else NONE_SELECTED

    def _search_all(self) -> None:
        reports_every_file = self.options.counts or self.options.lists == "unmatched"
        for batch in self.pool.map_if_slow(self._select_in_small_files, self._batches()):
            for item, block in batch or ():
                if isinstance(item, Fault):
                    self._has_failed |= item.is_error
                    self.advise(item.name, item.message)
                elif block is None:
                    self._search_input(item)
                elif block.count or not block.is_utf8 or reports_every_file:
                    self._search_small_file(item, block)
                if self.options.quiet and self._has_selected:
                    return

    def _batches(self) -> Iterator[Batch]:
        batch: Batch = []
        for item in Walk(self.options):
            batch.append(item)
            if len(batch) == _BATCH_FILES:
                yield batch
                batch = []
        yield batch

    def select(self, block: Block) -> Block:
        """Fill in the block's selection. Any thread may call this."""
        options = self.options
        selection = self.scanner.select(block.data, self.limit, self._survey)
        block.runs, block.count, block.lines, block.first_nul, block.is_utf8 = selection
        if options.prints_lines:
            needs_data = block.count > 0 or options.has_context
        else:
            needs_data = block.count > 0 and block.first_nul >= 0
        if not needs_data:
            self.reader.cutter.release(block)
        return block

    def _select_in_small_files(self, batch: Batch) -> list[tuple[Input | Fault, Block | None]]:
        return [(item, self._select_if_small(item)) for item in batch]

    def _select_if_small(self, item: Input | Fault) -> Block | None:
        """None leaves the input for its turn, when any fault will show again and be reported."""
        if not (isinstance(item, Input) and item.is_regular and CAN_READ_PARTS):
            return None
        try:
            # If a FIFO has taken the file's place, opening it must not block.
            file = open_path(item.name, os.O_NONBLOCK)
            try:
                if self._own_output and os.path.samestat(os.fstat(file), self._own_output):
                    return None
                block = self.reader.read_small(file)
            finally:
                os.close(file)
            if block is None:
                return None
            self.select(block)
        except INPUT_FAULTS:
            return None
        data = memoryview(bytearray(block.data if block.count else b""))
        self.reader.cutter.release(block)
        block.data = data
        return block

    def _search_small_file(self, item: Input, block: Block) -> None:
        search = FileSearch(self, item.name, item.shows_name, block.offset + len(block.data))
        try:
            search.take(block)
        except INPUT_FAULTS as problem:
            self._fail(item.name, problem)
        self._finish(search)

    def _search_input(self, item: Input) -> None:
        if not item.is_regular:
            self.output.flush()  # it may keep us waiting
        try:
            file = os.dup(0) if item.is_standard_input else open_path(item.name, 0)
        except OSError as problem:
            self._fail(item.name, problem)
            return
        try:
            self._search_open_file(item, file)
        finally:
            os.close(file)

    def _search_open_file(self, item: Input, file: int) -> None:
        status = os.fstat(file)
        if self._own_output and os.path.samestat(status, self._own_output):
            self._fail(item.name, OSError("input file is also the output"))
            return
        size = status.st_size if stat.S_ISREG(status.st_mode) else None
        search = FileSearch(self, item.name, item.shows_name, size)
        try:
            rewinds = item.is_standard_input and size is not None and not self.options.decompresses
            start = os.lseek(file, 0, os.SEEK_CUR) if rewinds else None
            search.read(self.reader.open(file, status, lambda text: self.advise(item.name, text)))
            if start is not None and search.stopped_at is not None:
                # After -m, the next program to read standard input goes on from the next line.
                os.lseek(file, min(start + search.stopped_at, status.st_size), os.SEEK_SET)
        except INPUT_FAULTS as problem:
            self._fail(item.name, problem)
        self._finish(search)

    def _finish(self, search: FileSearch) -> None:
        search.finish()
        self._has_selected |= search.count > 0

    def _fail(self, name: str, problem: Exception) -> None:
        self._has_failed = True
        if isinstance(problem, OSError):
            self.advise(name, describe(problem))
        else:
            self.say(name, describe(problem))

    def advise(self, name: str, message: str) -> None:
        """Say something about a file, unless -s forbids it."""
        if not self.options.hides_faults:
            self.say(name, message)

    def say(self, name: str, message: str) -> None:
        self.output.flush()
        say(f"{name}: {message}")
