"""Standard output and standard error."""

from __future__ import annotations

import os
import stat
import sys

_BUFFER_BYTES = 1 << 15


class OutputError(Exception):
    """Standard output failed. Not an `OSError`, so that no input file gets the blame."""


def say(message: str) -> None:
    """Write a line to standard error, with file names in their own bytes."""
    line = f"regexkit grep: {message}\n"
    try:
        sys.stderr.buffer.write(os.fsencode(line))
        sys.stderr.buffer.flush()
    except (UnicodeError, AttributeError):
        if sys.stderr is not None:
            sys.stderr.write(line)
    except OSError:
        pass  # there is nowhere left to say it, and the exit status still tells


def describe(problem: Exception) -> str:
    if isinstance(problem, OSError) and problem.strerror:
        return problem.strerror
    return str(problem) or "out of memory"


class Output:
    """Joins small writes, and passes large ones straight on."""

    def __init__(self, line_buffered: bool) -> None:
        # Below Python's own buffer, which would try a failed write again at exit.
        self._stream = getattr(sys.stdout.buffer, "raw", sys.stdout.buffer)
        self._pending = bytearray()
        self.is_terminal = self._stream.isatty()
        self._most_pending = 0 if line_buffered or self.is_terminal else _BUFFER_BYTES

    def regular_file(self) -> os.stat_result | None:
        """The file that output goes to, if it is one that could also be searched."""
        try:
            status = os.fstat(self._stream.fileno())
        except OSError:
            return None
        return status if stat.S_ISREG(status.st_mode) else None

    def write(self, data: bytes) -> None:
        if len(self._pending) + len(data) > self._most_pending:
            self.flush()
        if len(data) > self._most_pending:
            self._write_all(data)
        else:
            self._pending += data

    def flush(self) -> None:
        data = bytes(self._pending)
        self._pending.clear()
        self._write_all(data)

    def _write_all(self, data: bytes) -> None:
        rest = memoryview(data)
        try:
            while rest:
                written = self._stream.write(rest)
                if written is None:  # someone has made it non-blocking
                    from select import select

                    select([], [self._stream], [])
                rest = rest[written:]
        except OSError as problem:
            raise OutputError(describe(problem)) from problem
