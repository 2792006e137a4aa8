"""Standard output, and messages about files in their right place among its lines."""

from __future__ import annotations

import os
import stat
import sys

from regexkit.grep.lines.layout import NOTHING_PRINTED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from regexkit.grep.options import Options

_BUFFER_BYTES = 1 << 15
_MAX_HELD_BYTES = 2 << 20


class OutputError(Exception):
    """Standard output failed. Not an `OSError`, so that no input file gets the blame."""


def describe(problem: Exception) -> str:
    if isinstance(problem, OSError) and problem.strerror:
        return problem.strerror
    return str(problem) or "out of memory"


class TooMuchHeld(Exception):
    pass


class HeldOutput:
    """What a thread prints ahead of its turn. Past a bound it is better printed again, in turn."""

    def __init__(self) -> None:
        self.pieces: list[bytes] = []
        self._size = 0

    def write(self, piece: bytes) -> None:
        self.pieces.append(piece)
        self._size += len(piece)
        if self._size > _MAX_HELD_BYTES:
            raise TooMuchHeld


class Output:
    """Joins small writes, and passes large ones straight on."""

    def __init__(self, options: Options, say: Callable[[str], None]) -> None:
        self._say = say
        self._hides_faults = options.hides_faults
        # Bypass Python's own buffer, which would try a failed write again at exit.
        self._stream = getattr(sys.stdout.buffer, "raw", sys.stdout.buffer)
        self._pending = bytearray()
        self.is_terminal = self._stream.isatty()
        self._max_pending = 0 if options.line_buffered or self.is_terminal else _BUFFER_BYTES
        # The offset at which the last printed line ended. A gap after it gets a group separator.
        self.last_end = NOTHING_PRINTED

    def say(self, name: str, message: str) -> None:
        self.flush()
        self._say(f"{name}: {message}")

    def advise(self, name: str, message: str) -> None:
        """Say something about a file, unless -s forbids it."""
        if not self._hides_faults:
            self.say(name, message)

    def regular_file(self) -> os.stat_result | None:
        """The file that output goes to, if it is one that could also be searched."""
        try:
            status = os.fstat(self._stream.fileno())
        except OSError:
            return None
        return status if stat.S_ISREG(status.st_mode) else None

    def write(self, data: bytes) -> None:
        if len(self._pending) + len(data) > self._max_pending:
            self.flush()
        if len(data) > self._max_pending:
            self._write_all(data)
        else:
            self._pending += data

    def flush(self) -> None:
        data, self._pending = self._pending, bytearray()
        self._write_all(data)

    def _write_all(self, data: bytes | bytearray) -> None:
        rest = memoryview(data)
        try:
            while rest:
                written = self._stream.write(rest)
                if written is None:  # the stream is non-blocking, and full
                    from select import select

                    select([], [self._stream], [])
                rest = rest[written:]
        except OSError as problem:
            raise OutputError(describe(problem)) from problem
