"""Threads that work ahead of the main one, which takes their results in order.

The main thread does jobs too while it waits, so a search of one block starts no thread, and a
thread that cannot be started only costs speed. `concurrent.futures` offers neither, and importing
it takes longer than a small search.
"""

from __future__ import annotations

import os

from regexkit.lightweight import allocate_lock, start_new_thread
from regexkit.matching.backend import RELEASES_GIL

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Generator, Iterable
    from typing import Any, TypeVar

    T = TypeVar("T")
    R = TypeVar("R")

# In grep, more would mostly wait for the GIL, for memory or for the output.
_MAX_THREADS = 8
_USUAL_WINDOW = 16


def core_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return cores or 1


def thread_count() -> int:
    return min(core_count(), _MAX_THREADS) if RELEASES_GIL else 1


class Job:
    __slots__ = ("call", "is_done", "problem", "unfinished", "value")

    def __init__(self, function: Callable[[Any], Any], argument: object) -> None:
        self.call: tuple[Callable[[Any], Any], object] | None = function, argument
        self.value: Any = None
        self.problem: Exception | None = None
        self.is_done = False
        self.unfinished = allocate_lock()
        self.unfinished.acquire()

    def execute(self) -> None:
        call, self.call = self.call, None
        try:
            self.value = call and call[0](call[1])
        except Exception as problem:
            self.problem = problem
        self.is_done = True
        self.unfinished.release()


class Pool:
    def __init__(self, threads: int | None = None) -> None:
        threads = threads or thread_count()
        # How many results may wait for their turn. This is what bounds memory.
        self.window = max(min(4 * threads, _USUAL_WINDOW), 2 * threads) if threads > 1 else 1
        self._unstarted = threads - 1
        self._is_closed = False
        self._jobs: list[Job] = []
        # A lock for each thread that has run out of jobs. Releasing it wakes the thread.
        self._sleepers: list[Any] = []

    def submit(self, function: Callable[[Any], Any], argument: object) -> Job:
        if self._unstarted and self._jobs:
            self._unstarted -= 1
            try:
                start_new_thread(self._work, ())
            except RuntimeError:
                self._unstarted = 0
        job = Job(function, argument)
        self._jobs.append(job)
        if self._sleepers:
            self._sleepers.pop().release()
        return job

    def result(self, job: Job) -> Any:
        while not job.is_done:
            if not self._execute_one():
                job.unfinished.acquire()
        if job.problem is not None:
            raise job.problem
        return job.value

    def map(
        self, function: Callable[[T], R], items: Iterable[T | None]
    ) -> Generator[R | None, None, None]:
        """The results in order. A None among the items drains the window, and is yielded too."""
        window: list[Job] = []
        rest = iter(items)
        problem = None
        try:
            while True:
                try:
                    item = next(rest)
                except StopIteration:
                    break
                except Exception as raised:  # raised below, after the results that precede it
                    problem = raised
                    break
                if item is not None:
                    window.append(self.submit(function, item))
                while window and (item is None or len(window) >= self.window or window[0].is_done):
                    yield self.result(window.pop(0))
                if item is None:
                    yield None
            while window:
                yield self.result(window.pop(0))
        finally:
            for job in window:
                job.call = None  # if it has not started, it will do nothing
        if problem is not None:
            raise problem

    def close(self) -> None:
        """Let the threads end. Nothing waits for them, so Ctrl-C never waits for a slow job."""
        self._is_closed = True
        while self._sleepers:
            self._sleepers.pop().release()

    def _execute_one(self) -> bool:
        try:
            job = self._jobs.pop(0)
        except IndexError:
            return False
        job.execute()
        return True

    def _work(self) -> None:
        while not self._is_closed:
            if not self._execute_one():
                alarm = allocate_lock()
                alarm.acquire()
                self._sleepers.append(alarm)
                if not (self._jobs or self._is_closed):  # either may have changed meanwhile
                    alarm.acquire()
