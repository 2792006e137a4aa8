"""Search all the inputs in order."""

from __future__ import annotations

import os
import stat

from regexkit.grep.file_batch import (
    FILE_IS_BINARY,
    FILE_IS_TEXT,
    FILE_IS_UNUSUAL,
    BatchSearcher,
    all_unusual,
)
from regexkit.grep.file_search import FileSearch, Shared, input_faults
from regexkit.grep.files.paths import open_path
from regexkit.grep.files.walk import Fault, Special, Walk
from regexkit.grep.lines.layout import ELSEWHERE, NOTHING_PRINTED
from regexkit.grep.printing.output import describe

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from regexkit.grep.file_batch import Result
    from regexkit.grep.lines.query import Query
    from regexkit.grep.multiline_search import MultilineSearch
    from regexkit.grep.options import Options
    from regexkit.grep.printing.output import Output

    Item = list[str] | Special | Fault

# Batches start small, so that a few slow files are shared among the threads and the first lines
# come at once. They grow to this many files, which makes Python's share of the work small.
_MAX_BATCH_FILES = 128


class Search:
    def __init__(self, options: Options, query: Query, output: Output) -> None:
        self._options = options
        self._output = output
        self._shared = Shared(options, query, output)
        # Reading one's own output would never end.
        may_loop = options.prints_lines and self._shared.selector.limit > 1
        self._own_output = output.regular_file() if may_loop else None
        self._batch_searcher = BatchSearcher(self._shared, self._own_output)
        self.has_selected = self.has_failed = False
        self._multiline = None
        if query.spans_lines():
            from regexkit.grep.multiline_search import MultilinePatterns

            self._multiline = MultilinePatterns(query)

    @property
    def has_matched(self) -> bool:
        """Whether any line matched, which under -v is not whether one was selected."""
        return (self._multiline or self._shared.selector.scanner).has_matched

    def search_all(self) -> None:
        prepared = self._shared.pool.map(self._prepare, self._batches())
        try:
            for item, results, printed in filter(None, prepared):
                if isinstance(item, Fault):
                    self._report(item.name, item.problem, item.is_error)
                elif isinstance(item, Special):
                    self._output.flush()  # a pipe or a terminal may be slow to give its first line
                    self._search_input(item.name, item.is_standard_input)
                else:
                    self._take_batch(item, results, printed)
                if self._is_done():
                    break
        finally:
            prepared.close()
            self._shared.pool.close()
        self._output.flush()

    def _is_done(self) -> bool:
        return self._options.quiet and self.has_selected

    def _batches(self) -> Iterator[Item]:
        """The walk, with its regular files regrouped across directories."""
        batch: list[str] = []
        size = 1
        for item in Walk(self._options):
            if isinstance(item, list):
                batch += item
                start = 0
                while len(batch) - start >= size:
                    yield batch[start : start + size]
                    start, size = start + size, min(size + 1 + size // 4, _MAX_BATCH_FILES)
                del batch[:start]
            else:
                yield from [batch, item] if batch else [item]
                batch = []
        if batch:
            yield batch

    def _prepare(self, item: Item) -> tuple[Item, list[Result], bytes]:
        if isinstance(item, list):
            search = all_unusual if self._multiline else self._batch_searcher.search
            return item, *search(item)
        return item, [], b""

    def _take_batch(self, paths: list[str], results: list[Result], printed: bytes) -> None:
        output, layout = self._output, self._batch_searcher.layout
        reports_every_file = self._options.counts or self._options.lists == "unmatched"
        next_index = start = 0
        for index, kind, count, end in results:
            for path in paths[next_index:index] if reports_every_file else ():
                self._finish(path, 0, False)
            if kind == FILE_IS_UNUSUAL:
                self._search_input(paths[index], False)
            else:
                if layout and kind == FILE_IS_TEXT:
                    if layout.separator and output.last_end != NOTHING_PRINTED:
                        output.write(layout.separator)
                    output.write(printed[start:end])
                self._finish(paths[index], count, kind == FILE_IS_BINARY)
            if self._is_done():
                return
            next_index, start = index + 1, end
        for path in paths[next_index:] if reports_every_file else ():
            self._finish(path, 0, False)

    def _search_input(self, name: str, is_standard_input: bool) -> None:
        try:
            file = os.dup(0) if is_standard_input else open_path(name, 0)
        except OSError as problem:
            self._report(name, problem)
            return
        try:
            self._search_open_file(name, file, is_standard_input)
        finally:
            os.close(file)

    def _search_open_file(self, name: str, file: int, is_standard_input: bool) -> None:
        def report(message: str, is_error: bool) -> None:
            self._report(name, OSError(message), is_error)

        status = os.fstat(file)
        if self._own_output and os.path.samestat(status, self._own_output):
            report("input file is also the output", True)
            return
        size = status.st_size if stat.S_ISREG(status.st_mode) else None
        search = self._file_search(name, size)
        try:
            rewinds = is_standard_input and size is not None and not self._options.decompresses
            start = os.lseek(file, 0, os.SEEK_CUR) if rewinds else None
            search.read(self._shared.reader.open(file, status, report))
            if start is not None and search.stopped_at is not None:
                # After -m, the next program to read standard input goes on from the next line.
                os.lseek(file, min(start + search.stopped_at, status.st_size), os.SEEK_SET)
        except input_faults() as problem:
            self._report(name, problem)
        self._finish(name, search.count, search.has_binary_match)

    def _file_search(self, name: str, size: int | None) -> FileSearch | MultilineSearch:
        if self._multiline is None:
            return FileSearch(self._shared, name, size)
        from regexkit.grep.multiline_search import MultilineSearch

        return MultilineSearch(self._shared, self._multiline, name, size)

    def _finish(self, name: str, count: int, has_binary_match: bool) -> None:
        """Print what is said of a file as a whole."""
        options, output, styles = self._options, self._output, self._shared.styles
        self.has_selected |= count > 0
        if options.quiet:
            return
        if options.lists:
            if bool(count) == (options.lists == "matched"):
                output.write(styles.listed_name(name))
        elif options.counts:
            output.write(styles.count(name, count))
        elif count or output.last_end != NOTHING_PRINTED:
            output.last_end = ELSEWHERE
            if has_binary_match and options.json:
                output.write(styles.binary_match(name))
            elif has_binary_match:
                output.say(name, "binary file matches")

    def _report(self, name: str, problem: Exception, is_error: bool = True) -> None:
        self.has_failed |= is_error
        if isinstance(problem, OSError):
            self._output.advise(name, describe(problem))
        else:
            self._output.say(name, describe(problem))
