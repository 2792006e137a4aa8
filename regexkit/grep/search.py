"""Search all the inputs in order."""

from __future__ import annotations

import os
import stat

from regexkit.grep.file_search import INPUT_FAULTS, FileSearch, Shared
from regexkit.grep.files.paths import open_path
from regexkit.grep.files.walk import Fault, Input, Walk
from regexkit.grep.printing.output import describe
from regexkit.grep.reading.blocks import Block
from regexkit.grep.reading.reader import CAN_READ_AT_OFFSET, Reader

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from regexkit.grep.lines.query import Query
    from regexkit.grep.options import Options
    from regexkit.grep.printing.output import Output

    Batch = list[Input | Fault]

# Small files go to the threads so many at a time. Each may keep a block while it waits.
_BATCH_FILES = 8


class Search:
    def __init__(self, options: Options, query: Query, output: Output) -> None:
        self._options = options
        self._output = output
        self._reader = Reader(options)
        self._shared = Shared(options, query, output)
        # Reading one's own output would never end.
        may_loop = options.prints_lines and self._shared.selector.limit > 1
        self._own_output = output.regular_file() if may_loop else None
        self.has_selected = self.has_failed = False

    def search_all(self) -> None:
        try:
            self._search_batches()
        finally:
            self._shared.pool.close()
        self._output.flush()

    def _search_batches(self) -> None:
        reports_every_file = self._options.counts or self._options.lists == "unmatched"
        for batch in self._shared.pool.map_if_slow(self._select_in_small_files, self._batches()):
            for item, block in batch or ():
                if isinstance(item, Fault):
                    self.has_failed |= item.is_error
                    self._output.advise(item.name, item.message)
                elif block is None:
                    self._search_input(item)
                elif block.count or not block.is_utf8 or reports_every_file:
                    self._search_small_file(item, block)
                if self._options.quiet and self.has_selected:
                    return

    def _batches(self) -> Iterator[Batch]:
        batch: Batch = []
        for item in Walk(self._options):
            batch.append(item)
            if len(batch) == _BATCH_FILES:
                yield batch
                batch = []
        yield batch

    def _select_in_small_files(self, batch: Batch) -> list[tuple[Input | Fault, Block | None]]:
        return [(item, self._select_if_small(item)) for item in batch]

    def _select_if_small(self, item: Input | Fault) -> Block | None:
        """A small file's one block, on any thread. None leaves the input to `_search_input`.

        So does a fault, which will then occur again and be reported in its right place.
        """
        if not (isinstance(item, Input) and item.is_regular and CAN_READ_AT_OFFSET):
            return None
        try:
            # If a FIFO has taken the file's place, opening it must not block.
            file = open_path(item.name, os.O_NONBLOCK)
            try:
                if self._own_output and os.path.samestat(os.fstat(file), self._own_output):
                    return None
                block = self._reader.read_small(file)
            finally:
                os.close(file)
            if block is None:
                return None
            self._shared.selector.select(block)
        except INPUT_FAULTS:
            return None
        data = memoryview(bytearray(block.data if block.count else b""))
        block.release()
        block.data = data
        return block

    def _search_small_file(self, item: Input, block: Block) -> None:
        search = FileSearch(
            self._shared, item.name, item.shows_name, block.offset + len(block.data)
        )
        try:
            search.take(block)
        except INPUT_FAULTS as problem:
            self._fail(item.name, problem)
        self._finish(search)

    def _search_input(self, item: Input) -> None:
        if not item.is_regular:
            self._output.flush()  # a pipe or a terminal may be slow to give its first line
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
        search = FileSearch(self._shared, item.name, item.shows_name, size)
        try:
            rewinds = item.is_standard_input and size is not None and not self._options.decompresses
            start = os.lseek(file, 0, os.SEEK_CUR) if rewinds else None
            search.read(
                self._reader.open(file, status, lambda text: self._output.advise(item.name, text))
            )
            if start is not None and search.stopped_at is not None:
                # After -m, the next program to read standard input goes on from the next line.
                os.lseek(file, min(start + search.stopped_at, status.st_size), os.SEEK_SET)
        except INPUT_FAULTS as problem:
            self._fail(item.name, problem)
        self._finish(search)

    def _finish(self, search: FileSearch) -> None:
        search.finish()
        self.has_selected |= search.count > 0

    def _fail(self, name: str, problem: Exception) -> None:
        self.has_failed = True
        if isinstance(problem, OSError):
            self._output.advise(name, describe(problem))
        else:
            self._output.say(name, describe(problem))
