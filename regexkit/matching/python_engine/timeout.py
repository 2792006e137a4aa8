"""`timeout=` for the Python engine. In the C, `native/base/polling.h` does the same."""

from __future__ import annotations

from time import monotonic
from typing import Any

from regexkit.matching.python_engine.text import Text


class TimedText(Text):
    """A text that raises `TimeoutError` when an engine reads or polls it after the deadline."""

    def __init__(self, string: Any, is_bytes: bool, start: int, end: int, timeout: Any) -> None:
        if not hasattr(timeout, "__float__") and not hasattr(timeout, "__index__"):
            raise TypeError(f"must be real number, not {type(timeout).__name__}")
        if not float(timeout) >= 0:
            raise ValueError("timeout must be a non-negative number")
        self.deadline = monotonic() + float(timeout)
        super().__init__(string, is_bytes, start, end)

    def symbol_at(self, position: int) -> int:
        self.poll()
        return super().symbol_at(position)

    def poll(self) -> None:
        if monotonic() >= self.deadline:
            raise TimeoutError("regular expression timed out")
