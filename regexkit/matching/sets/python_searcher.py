"""The leftmost match of a list of patterns, in Python.

`native/binding/set_scan.h` is the twin, and explains the heads, the candidate pattern and the
memos. Here only the first character of a head is used.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from functools import cache
from operator import index as to_index
from typing import Any

from regexkit.matching.python_engine.match import Match, make_match
from regexkit.matching.python_engine.pattern import Pattern
from regexkit.matching.python_engine.search import Scan
from regexkit.matching.python_engine.shared_iterator import SharedIterator
from regexkit.matching.python_engine.text import Text

_SHORT_GAP = 4
_REREADING_ALLOWED = 4
_COSTLY_ATTEMPT = 256
_WORK_PER_MATCHED_CHARACTER = 8


def mask_allows(mask: bytes, code: int) -> bool:
    """For a mask of `lowering/byte_projection.py`, which does not tell wide characters apart."""
    return bool(mask[code >> 3] >> (code & 7) & 1) if code < 256 else any(mask[32:])


class Searcher:
    def __init__(
        self,
        patterns: tuple[Pattern, ...],
        heads: list[list[bytes]],
        make_candidates: Callable[[], tuple[Pattern, int] | None],
        is_partial: bool,  # ignored: only the C needs it
    ) -> None:
        self.patterns = patterns
        self._heads = heads
        self.candidates = cache(make_candidates)
        self._members_by_code: dict[int, list[int]] = {}

    def members_for(self, code: int) -> list[int]:
        """The indexes of those whose match can begin with the character."""
        code = min(code, 256)
        if code not in self._members_by_code:
            self._members_by_code[code] = [
                i for i, head in enumerate(self._heads) if not head or mask_allows(head[0], code)
            ]
        return self._members_by_code[code]


class SetBase:
    """The methods of `PatternSet` that a lexer calls for each token, so that they can be in C."""

    __slots__ = ("_searcher",)
    _searcher: Searcher | None

    def _searcher_for(self, text: object) -> Searcher:
        raise NotImplementedError

    def match(self, text: Any, pos: int = 0) -> tuple[int, Any] | None:
        """(index, match) for the earliest member that matches at pos, or None."""
        return SetScan(self._searcher_for(text), text, pos).next_pair(anchored=True)

    def search(self, text: Any, pos: int = 0) -> tuple[int, Any] | None:
        """(index, match) for the first match from pos on, or None."""
        return SetScan(self._searcher_for(text), text, pos).next_pair()


def SetIterator(searcher: Searcher, text: Any, pos: int) -> Iterator[tuple[int, Any]]:
    return SharedIterator(SetScan(searcher, text, pos).next_pair)


class _MovableScan(Scan):
    def next_from(self, start: int, refuses_empty: bool, anchored: bool) -> list[int] | None:
        self._position, self._refuses_empty = start, refuses_empty
        return self.next(anchored)

    def attempt(self, start: int, refuses_empty: bool) -> list[int] | None:
        """Match at `start`. If that wastes much of the DFA's work, later attempts backtrack."""
        dfa = self._automata.forward
        wasted = -dfa.steps
        slots = self.next_from(start, refuses_empty, anchored=True)
        wasted += dfa.steps - (_WORK_PER_MATCHED_CHARACTER * (slots[1] - start) if slots else 0)
        if wasted > _COSTLY_ATTEMPT:
            self._backtrack_until = self.text.end + 1
        return slots


class SetScan:
    """The searches of one call over one text. A match is its member's index, and its slots."""

    def __init__(self, searcher: Searcher, string: Any, pos: int) -> None:
        self._searcher = searcher
        self.text = Text(string, searcher.patterns[0]._plan.is_bytes, to_index(pos), sys.maxsize)
        # Where the next search starts. A caller may move it forward.
        self.position = self.text.start
        self.refuses_empty = False
        self._scans: dict[int, _MovableScan] = {}  # by the id of the pattern
        self._ask_from = self._candidate_end = self._candidate_reread = 0

    def next_pair(self, anchored: bool = False) -> tuple[int, Match] | None:
        found = self.next(anchored)
        if found is None:
            return None
        return found[0], make_match(self._searcher.patterns[found[0]], self.text, found[1])

    def next(self, anchored: bool = False) -> tuple[int, list[int]] | None:
        patterns = self._searcher.patterns
        if len(patterns) > 1:
            found = self._next_of_many(anchored)
        else:
            scan = self._scan_of(patterns[0])
            slots = scan.next_from(self.position, self.refuses_empty, anchored)
            found = None if slots is None else (0, slots)
        if found is not None:
            start, self.position = found[1][:2]
            self.refuses_empty = start == self.position
        return found

    def _scan_of(self, pattern: Pattern) -> _MovableScan:
        if id(pattern) not in self._scans:
            self._scans[id(pattern)] = _MovableScan(pattern._current_automata(), self.text)
        return self._scans[id(pattern)]

    def _next_of_many(self, anchored: bool) -> tuple[int, list[int]] | None:
        patterns, text, at = self._searcher.patterns, self.text, self.position
        while at <= (self.position if anchored else text.end):
            if at >= max(self.position + _SHORT_GAP, self._ask_from):
                at = self._skip_to_candidate(at)
                if at > text.end:
                    break
            is_at_end = at == text.end
            members = self._searcher.members_for
            for index in range(len(patterns)) if is_at_end else members(text.code_at(at)):
                refuses_empty = self.refuses_empty and at == self.position
                slots = self._scan_of(patterns[index]).attempt(at, refuses_empty)
                if slots is not None:
                    return index, slots
            at += 1
        return None

    def _skip_to_candidate(self, at: int) -> int:
        """The first position, from `at` on, where a member could match."""
        if (made := self._searcher.candidates()) is None:
            return at
        candidates, behind = made
        start = max(at - behind, 0)
        if start < self._candidate_end:
            self._candidate_reread += self._candidate_end - start
            if self._candidate_reread > _REREADING_ALLOWED * (
                self._candidate_end - self.text.start
            ):
                self._ask_from = self._candidate_end + behind
                return at
        slots = self._scan_of(candidates).next_from(start, refuses_empty=False, anchored=False)
        if slots is None:
            return self.text.end + 1
        self._ask_from, self._candidate_end = slots[0] + behind + 1, slots[1]
        return max(at, slots[0])
