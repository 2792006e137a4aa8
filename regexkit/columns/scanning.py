"""Answer a question for each row of an Arrow column: in C and on threads, or else in Python."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import chain
from typing import Any

from regexkit.columns.chunks import Chunk
from regexkit.columns.objects import each_answer, name_row
from regexkit.columns.prefilters import filters_for
from regexkit.columns.python_result import PythonResult, encoded
from regexkit.columns.questions import Question
from regexkit.matching.backend import ColumnResult, scan_column
from regexkit.matching.pool import Pool

# A thread's piece of a chunk: enough to dwarf the Python around it, and small enough that the
# threads finish together and the pieces' results take little memory.
_PIECE_BYTES = 1 << 19
_BYTES_PER_ROW = 24  # what a row costs beyond its text

Piece = tuple[Chunk, int, int]


def scan(question: Question, chunks: Iterator[Chunk], is_bytes: bool, threads: int) -> Any:
    """The result, ready for its `finish`."""
    needs_python = (
        scan_column is None
        or question.template is None
        or not question.patterns
        or any(pattern._plan.uses_locale for pattern in question.patterns)
    )
    scanner = _PythonScanner(question, is_bytes) if needs_python else _Scanner(question, threads)
    result = scanner.new_result()
    first = next(chunks, None)
    if first is None:
        return result
    if first.dictionary is None:
        scanner.scan_into(result, chain([first], chunks), lambda row: row)
        return result
    values, answers = None, None
    for chunk in chain([first], chunks):
        assert chunk.dictionary is not None
        if (
            values is None
            or values.identity is None
            or values.identity != chunk.dictionary.identity
        ):
            values = chunk.dictionary
            answers = scanner.scan_values(values, _user_of(chunk, result.rows))
        with _naming(lambda: result.rows):
            scanner.take(result, answers, chunk)
    return result


@contextmanager
def _naming(row: Callable[[], int | str]) -> Iterator[None]:
    try:
        yield
    except Exception as problem:
        name_row(problem, row())
        raise


def _user_of(chunk: Chunk, first_row: int) -> Callable[[int], int | str]:
    """For a fault in a dictionary's value, the first row that has that value."""

    def place(value: int) -> int | str:
        rows = (row for row, index in enumerate(chunk.indices(), first_row) if index == value)
        return next(rows, f"value {value} of the dictionary")

    return place


class _Scanner:
    def __init__(self, question: Question, threads: int) -> None:
        self._question, self._threads = question, threads
        pieces = question.template or ()
        self._template = tuple(each if type(each) is int else encoded(each) for each in pieces)
        self._filters: object = None
        self._rows_to_expect = 0
        self._spare: list[Any] = []  # emptied results, whose memory the next pieces use again

    def new_result(self) -> Any:
        return ColumnResult(self._question.kinds)

    def scan_into(
        self, result: Any, chunks: Iterable[Chunk], place: Callable[[int], int | str]
    ) -> None:
        pieces = self._pieces(chunks)
        if self._threads == 1:
            for piece in pieces:
                with _naming(lambda: place(result.rows)):
                    self._scan_piece(result, piece)
                self._make_room(result)
            return
        pool = Pool(self._threads)
        with closing(pool), closing(pool.map(self._scan_apart, pieces)) as outcomes:
            for part, problem in filter(None, outcomes):
                if problem is not None:
                    name_row(problem, place(result.rows + part.rows))
                    raise problem
                result.absorb(part)
                self._make_room(result)
                self._spare.append(part)

    def scan_values(self, values: Chunk, place: Callable[[int], int | str]) -> Any:
        answers = self.new_result()
        self.scan_into(answers, [values], place)
        return answers

    def take(self, result: Any, answers: Any, chunk: Chunk) -> None:
        result.take(answers, chunk.slots, chunk.validity, chunk.offset, chunk.length)

    def _pieces(self, chunks: Iterable[Chunk]) -> Iterator[Piece]:
        rows_seen = 0
        for chunk in chunks:
            rows_seen += chunk.length
            if rows_seen == chunk.length:
                self._rows_to_expect = rows_seen
            self._filters = filters_for(self._question, rows_seen)
            size = _BYTES_PER_ROW + sum(map(len, chunk.data)) // (chunk.offset + chunk.length + 1)
            step = _PIECE_BYTES // size + 1
            for start in range(0, chunk.length, step):
                yield chunk, start, min(start + step, chunk.length)

    def _make_room(self, result: Any) -> None:
        """Once, after the first piece: one large allocation fills faster than a growing one."""
        if self._rows_to_expect > result.rows:
            result.expect(self._rows_to_expect)
        self._rows_to_expect = 0

    def _scan_piece(self, result: Any, piece: Piece) -> None:
        chunk, start, stop = piece
        question = self._question
        scan_column(
            result, question.method, question.patterns, self._filters, self._template,
            question.max_count, chunk.for_native(), start, stop,
        )  # fmt: skip

    def _scan_apart(self, piece: Piece) -> tuple[Any, Exception | None]:
        """A fault's row is known only once the pieces before it have been counted."""
        try:
            part = self._spare.pop()
        except IndexError:
            part = self.new_result()
        try:
            self._scan_piece(part, piece)
        except Exception as problem:
            return part, problem
        return part, None


class _PythonScanner:
    def __init__(self, question: Question, is_bytes: bool) -> None:
        self._question, self._is_bytes = question, is_bytes

    def new_result(self) -> PythonResult:
        return PythonResult(self._question.kinds, bool(self._question.names))

    def scan_into(
        self, result: Any, chunks: Iterable[Chunk], place: Callable[[int], int | str]
    ) -> None:
        for chunk in chunks:
            with _naming(lambda: place(result.rows)):
                for answer in each_answer(self._question, chunk.texts(self._is_bytes)):
                    result.add(answer)

    def scan_values(self, values: Chunk, place: Callable[[int], int | str]) -> Any:
        answers: list[Any] = []
        with _naming(lambda: place(len(answers))):
            answers.extend(each_answer(self._question, values.texts(self._is_bytes)))
        return answers

    def take(self, result: Any, answers: Any, chunk: Chunk) -> None:
        for index in chunk.indices():
            if index is not None and not 0 <= index < len(answers):
                raise ValueError("its index points outside the dictionary")
            result.add(None if index is None else answers[index])
