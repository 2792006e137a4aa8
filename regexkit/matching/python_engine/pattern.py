"""`Pattern` and its scanner for the Python engine. `native/binding/` has the twins."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from operator import index as to_index
from sys import maxsize
from threading import Lock
from time import monotonic
from typing import Any

from regexkit.matching.plan import Plan
from regexkit.matching.python_engine.backtrack import Allowance
from regexkit.matching.python_engine.match import Match, make_match
from regexkit.matching.python_engine.search import Automata, Scan
from regexkit.matching.python_engine.shared_iterator import SharedIterator
from regexkit.matching.python_engine.text import Text, slice_of
from regexkit.matching.python_engine.timeout import TimedText
from regexkit.matching.shared_methods import SharedPatternMethods, expand
from regexkit.syntax.unicode.character_rules import current_locale

Timeout = float | None


class Pattern(SharedPatternMethods):
    """A compiled pattern."""

    __module__ = "regexkit"
    __slots__ = ("__weakref__", "_allowance", "_automata", "_plan")
    _automata: dict[str | None, Automata]  # by locale
    _allowance: Allowance

    def __init__(self, *arguments: object) -> None:
        raise TypeError("cannot create 'regexkit.Pattern' instances")

    @classmethod
    def _make(cls, plan: Plan, *for_the_c: object) -> Pattern:
        """Only the plan is needed: this engine builds its own automata, for each locale."""
        pattern = cls.__new__(cls)
        pattern._plan, pattern._automata = plan, {}
        pattern._allowance = Allowance.current()
        if plan.is_large:
            pattern._current_automata()
        return pattern

    __class__ = property(SharedPatternMethods._class_in_re)

    @property
    def pattern(self) -> str | bytes | None:  # type: ignore[override]
        """The pattern as it was given."""
        return self._plan.source

    @property
    def groups(self) -> int:
        return self._plan.group_count

    @property
    def _steps(self) -> int:
        """The work of all searches so far, for tests of how it grows."""
        return sum(a.forward.steps + a.backtracking_steps for a in self._automata.values())

    def _current_automata(self) -> Automata:
        plan = self._plan
        locale = current_locale() if plan.uses_locale and plan.source else None
        if locale not in self._automata:
            self._automata[locale] = Automata(
                plan.for_current_locale() if locale else plan, self._allowance
            )
        return self._automata[locale]

    def _describe(self) -> str:
        engine = "lazy DFA" if self._current_automata().has_dfa else "backtracker"
        return f"the Python engine has one tier:\n  engine: {engine}\n  prefilter: none"

    def _native_size(self) -> int:
        return 0

    def _open(self, string: Any, pos: int, endpos: int, timeout: Timeout) -> Scanner:
        bounded = string, self._plan.is_bytes, _size(pos), _size(endpos)
        text = Text(*bounded) if timeout is None else TimedText(*bounded, timeout)
        return Scanner(self, Scan(self._current_automata(), text))

    def scanner(
        self, string: Any, pos: int = 0, endpos: int = maxsize, *, timeout: Timeout = None
    ) -> Scanner:
        scanner = self._open(string, pos, endpos, timeout)
        scanner._paused_at = monotonic()
        return scanner

    def match(
        self, string: Any, pos: int = 0, endpos: int = maxsize, *, timeout: Timeout = None
    ) -> Match | None:
        return self._open(string, pos, endpos, timeout).match()

    prefixmatch = match

    def fullmatch(
        self, string: Any, pos: int = 0, endpos: int = maxsize, *, timeout: Timeout = None
    ) -> Match | None:
        return self._open(string, pos, endpos, timeout)._next(whole=True)

    def search(
        self, string: Any, pos: int = 0, endpos: int = maxsize, *, timeout: Timeout = None
    ) -> Match | None:
        return self._open(string, pos, endpos, timeout).search()

    def finditer(
        self, string: Any, pos: int = 0, endpos: int = maxsize, *, timeout: Timeout = None
    ) -> Iterator[Match]:
        return SharedIterator(self.scanner(string, pos, endpos, timeout=timeout).search)

    def findall(
        self, string: Any, pos: int = 0, endpos: int = maxsize, *, timeout: Timeout = None
    ) -> list[Any]:
        matches = iter(self._open(string, pos, endpos, timeout).search, None)
        empty = slice_of(string, 0, 0)
        if self.groups > 1:
            return [match.groups(empty) for match in matches]
        return [match.group(self.groups) or empty for match in matches]

    def _first_matches(self, string: Any, count: int, timeout: Timeout) -> Iterator[Match]:
        """All of them for a count of zero, and none for a negative one."""
        count = _size(count)
        matches = iter(self._open(string, 0, maxsize, timeout).search, None)
        return islice(matches, max(count, 0) if count else None)

    def split(self, string: Any, maxsplit: int = 0, *, timeout: Timeout = None) -> list[Any]:
        pieces: list[Any] = []
        position = 0
        for match in self._first_matches(string, maxsplit, timeout):
            pieces += (slice_of(string, position, match.start()), *match.groups())
            position = match.end()
        return [*pieces, slice_of(string, position, maxsize)]

    def sub(
        self, repl: Any, string: Any, count: int = 0, *, timeout: Timeout = None
    ) -> str | bytes:
        return self.subn(repl, string, count, timeout=timeout)[0]

    def subn(
        self, repl: Any, string: Any, count: int = 0, *, timeout: Timeout = None
    ) -> tuple[str | bytes, int]:
        template = None if callable(repl) else self._pieces_for_sub(repl)
        pieces = []
        position = replaced = 0
        matches = self._first_matches(string, count, timeout)
        for match in matches:
            if position < match.start():
                pieces.append(slice_of(string, position, match.start()))
            piece = repl(match) if template is None else expand(template, match)
            if piece is not None:
                pieces.append(piece)
            position, replaced = match.end(), replaced + 1
        pieces.append(slice_of(string, position, maxsize))
        return slice_of(string, 0, 0).join(pieces), replaced


class Scanner:
    """Successive matches in one text."""

    __slots__ = ("_pattern", "_paused_at", "_running", "_scan")

    def __init__(self, pattern: Pattern, scan: Scan) -> None:
        self._pattern = pattern
        self._scan = scan
        self._running = Lock()
        # Set if the caller drives the scan: a timeout then leaves out the time between searches.
        self._paused_at: float | None = None

    @property
    def pattern(self) -> Pattern:
        return self._pattern

    def match(self) -> Match | None:
        return self._next(anchored=True)

    prefixmatch = match

    def search(self) -> Match | None:
        return self._next()

    def _next(self, anchored: bool = False, whole: bool = False) -> Match | None:
        if not self._running.acquire(blocking=False):
            raise ValueError("regular expression scanner already executing")
        text = self._scan.text
        if isinstance(text, TimedText) and self._paused_at is not None:
            text.deadline += monotonic() - self._paused_at
        try:
            text.poll()
            slots = self._scan.next(anchored, whole)
        finally:
            if self._paused_at is not None:
                self._paused_at = monotonic()
            self._running.release()
        return None if slots is None else make_match(self._pattern, text, slots)


def _size(value: int) -> int:
    size = to_index(value)
    if not -maxsize - 1 <= size <= maxsize:
        raise OverflowError("Python int too large to convert to C ssize_t")
    return size
