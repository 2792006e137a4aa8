"""What `finditer` returns on the Python back end."""

from __future__ import annotations

from collections.abc import Callable
from typing import Generic, TypeVar

from regexkit.lightweight import allocate_lock

T = TypeVar("T")


class SharedIterator(Generic[T]):
    """Like `iter(search, None)`, but as in `re`, one thread at a time may be inside it.

    The built-in would drop one thread's match if another reached the end meanwhile.
    """

    __slots__ = ("_running", "_search")

    def __init__(self, search: Callable[[], T | None]) -> None:
        self._search: Callable[[], T | None] | None = search
        self._running = allocate_lock()

    def __iter__(self) -> SharedIterator[T]:
        return self

    def __next__(self) -> T:
        if not self._running.acquire(blocking=False):
            raise ValueError("regular expression scanner already executing")
        try:
            found = None if self._search is None else self._search()
            if found is None:
                self._search = None  # so that a buffer can be resized again
                raise StopIteration
            return found
        finally:
            self._running.release()
