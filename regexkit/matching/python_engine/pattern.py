"""`Pattern` and its scanner for the Python engine. `native/binding/` has the twins."""

from __future__ import annotations

import sys
from _thread import allocate_lock
from collections.abc import Iterator
from itertools import islice
from operator import index as to_index
from typing import Any

from regexkit.matching.plan import Plan
from regexkit.matching.python_engine.match import Match, make_match
from regexkit.matching.python_engine.search import Automata, Scan
from regexkit.matching.python_engine.text import Text, slice_of
from regexkit.matching.shared_methods import SharedPatternMethods
from regexkit.matching.template import expand
from regexkit.syntax.character_rules import current_locale


class Pattern(SharedPatternMethods):
    """A compiled pattern."""

    __module__ = "regexkit"
    __slots__ = ("__weakref__", "_automata", "_plan")
    _automata: dict[str | None, Automata]  # by locale

    def __init__(self, *arguments: object) -> None:
        raise TypeError("cannot create 'regexkit.Pattern' instances")

    @property
    def groups(self) -> int:
        return self._plan.parsed.group_count

    @property
    def _steps(self) -> int:
        """The work of all searches so far, for tests of how it grows."""
        return sum(a.forward.steps + a.backtracking_steps for a in self._automata.values())

    def _current_automata(self) -> Automata:
        plan = self._plan
        locale = current_locale() if plan.parsed.uses_locale and plan.source else None
        if locale not in self._automata:
            self._automata[locale] = Automata(plan.for_current_locale() if locale else plan)
        return self._automata[locale]

    def scanner(self, string: Any, pos: int = 0, endpos: int = sys.maxsize) -> Scanner:
        text = Text(string, self._plan.parsed.is_bytes, _size(pos), _size(endpos))
        return Scanner(self, Scan(self._current_automata(), text))

    def match(self, string: Any, pos: int = 0, endpos: int = sys.maxsize) -> Match | None:
        return self.scanner(string, pos, endpos).match()

    def fullmatch(self, string: Any, pos: int = 0, endpos: int = sys.maxsize) -> Match | None:
        return self.scanner(string, pos, endpos)._next(whole=True)

    def search(self, string: Any, pos: int = 0, endpos: int = sys.maxsize) -> Match | None:
        return self.scanner(string, pos, endpos).search()

    def finditer(self, string: Any, pos: int = 0, endpos: int = sys.maxsize) -> Iterator[Match]:
        return iter(self.scanner(string, pos, endpos).search, None)

    def findall(self, string: Any, pos: int = 0, endpos: int = sys.maxsize) -> list[Any]:
        matches = self.finditer(string, pos, endpos)
        empty = slice_of(string, 0, 0)
        if self.groups > 1:
            return [match.groups(empty) for match in matches]
        return [match.group(self.groups) or empty for match in matches]

    def _first_matches(self, string: Any, count: int) -> Iterator[Match]:
        """All of them for a count of zero, and none for a negative one."""
        return islice(self.finditer(string), max(_size(count), 0) if count != 0 else None)

    def split(self, string: Any, maxsplit: int = 0) -> list[Any]:
        pieces: list[Any] = []
        position = 0
        for match in self._first_matches(string, maxsplit):
            pieces += (slice_of(string, position, match.start()), *match.groups())
            position = match.end()
        return [*pieces, slice_of(string, position, sys.maxsize)]

    def sub(self, repl: Any, string: Any, count: int = 0) -> Any:
        return self.subn(repl, string, count)[0]

    def subn(self, repl: Any, string: Any, count: int = 0) -> tuple[Any, int]:
        template = None if callable(repl) else self._template(repl)
        pieces = []
        position = replaced = 0
        matches = self._first_matches(string, count)
        for match in matches:
            if position < match.start():
                pieces.append(slice_of(string, position, match.start()))
            piece = repl(match) if template is None else expand(template, match)
            if piece is not None:
                pieces.append(piece)
            position, replaced = match.end(), replaced + 1
        pieces.append(slice_of(string, position, sys.maxsize))
        return slice_of(string, 0, 0).join(pieces), replaced


class Scanner:
    """Successive matches in one text."""

    __slots__ = ("_pattern", "_running", "_scan")

    def __init__(self, pattern: Pattern, scan: Scan) -> None:
        self._pattern = pattern
        self._scan = scan
        self._running = allocate_lock()

    @property
    def pattern(self) -> Pattern:
        return self._pattern

    def match(self) -> Match | None:
        return self._next(anchored=True)

    def search(self) -> Match | None:
        return self._next()

    def _next(self, anchored: bool = False, whole: bool = False) -> Match | None:
        if not self._running.acquire(blocking=False):
            raise ValueError("regular expression scanner already executing")
        try:
            slots = self._scan.next(anchored, whole)
        finally:
            self._running.release()
        return None if slots is None else make_match(self._pattern, self._scan.text, slots)


def _size(value: int) -> int:
    size = to_index(value)
    if not -sys.maxsize - 1 <= size <= sys.maxsize:
        raise OverflowError("Python int too large to convert to C ssize_t")
    return size


def make_pattern(plan: Plan) -> Pattern:
    pattern = Pattern.__new__(Pattern)
    pattern._plan, pattern._automata = plan, {}
    if plan.may_pass_a_later_limit:
        pattern._current_automata()
    return pattern
