"""The lazy DFA: the subset construction, done one transition at a time as the text asks for it.

A DFA state is a *list* of NFA states, in order of priority. Reaching ACCEPT drops those after it,
and so the last match seen is the one that a backtracker would find first. For a|ab on "ab",
the first option accepts and drops the second, so the match is "a".

Assertions look at the symbols on both sides. So the ε-closure is taken only when the next symbol is
known, and a state remembers the symbol that led to it.
"""

from __future__ import annotations

from collections.abc import Iterable

from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.matching.python_engine.cache_budget import charge
from regexkit.matching.python_engine.text import EDGE, FINAL_NEWLINE, NEWLINE, Text, holds_between

# Rough sizes of Python's objects, to keep the cache within its bytes.
_BYTES_PER_TRANSITION = 300
_BYTES_PER_THREAD = 8


class Thrashing(Exception):
    """The cache fills faster than it is of use."""


class _State:
    __slots__ = ("longest", "moves", "previous", "refuses_empty", "searching", "threads")

    def __init__(
        self,
        threads: tuple[int, ...],
        previous: int,
        searching: bool,
        longest: bool,
        refuses_empty: bool,
    ) -> None:
        self.threads = threads
        self.previous = previous
        self.searching = searching  # a match may still start further on
        self.longest = longest  # look for the longest match, whatever its priority
        self.refuses_empty = refuses_empty
        # For each symbol: whether a match ends before it, and the next state unless it is dead.
        self.moves: dict[int, tuple[bool, _State | None]] = {}


class LazyDFA:
    def __init__(self, nfa: TaggedNFA, backward: bool, cache_bytes: int) -> None:
        self._nfa = nfa
        self._backward = backward
        self._cache_bytes = cache_bytes
        self._has_assertions = Kind.ASSERT in nfa.kinds
        self._states: dict[tuple[object, ...], _State] = {}
        self.bytes_used = 0
        self._transitions = 0
        self._symbols_read = 0
        self.steps = 0

    def last_match(
        self,
        text: Text,
        origin: int,
        stop: int,
        *,
        searching: bool = False,
        longest: bool = False,
        refuses_empty: bool = False,
        may_give_up: bool = False,
    ) -> tuple[int | None, int]:
        """Run from `origin` towards `stop`: where the last match ended, and where reading did."""
        positions: Iterable[int]
        if self._backward:
            positions, offset = range(origin, stop - 1, -1), -1
        else:
            positions, offset = range(origin, stop + 1), 0
        threads = () if searching else (self._nfa.start,)
        previous = text.symbol_at(origin - 1 - offset)
        state = self._state(threads, previous, searching, longest, refuses_empty)
        found = None
        position = counted = origin
        for position in positions:
            symbol = text.symbol_at(position + offset)
            move = state.moves.get(symbol)
            if move is None:
                self._count(abs(position - counted))
                counted = position
                self._make_room(may_give_up)
                move = state.moves[symbol] = self._move(state, symbol)
            if move[0]:
                found = position
            if move[1] is None:
                break
            state = move[1]
        self._count(abs(position - counted) + 1)
        return found, position

    def _count(self, symbols: int) -> None:
        self.steps += symbols
        self._symbols_read += symbols

    def empty(self) -> None:
        states, self._states = self._states, {}
        self.bytes_used = self._transitions = self._symbols_read = 0
        for state in list(states.values()):
            state.moves = {}  # they form cycles, and a search may still be in one of them

    def _make_room(self, may_give_up: bool) -> None:
        if self.bytes_used < self._cache_bytes:
            return
        is_thrashing = self._symbols_read < 4 * self._transitions
        self.empty()
        if is_thrashing and may_give_up:
            raise Thrashing

    def _state(self, threads: tuple[int, ...], previous: int, *modes: bool) -> _State:
        key = (threads, previous if self._has_assertions else EDGE, *modes)
        return self._states.setdefault(key, _State(threads, previous, *modes))

    def _move(self, state: _State, symbol: int) -> tuple[bool, _State | None]:
        nfa = self._nfa
        left, right = (symbol, state.previous) if self._backward else (state.previous, symbol)
        code = NEWLINE if symbol == FINAL_NEWLINE else symbol
        # A new start has the lowest priority, so the leftmost match wins.
        pending = [nfa.start] * state.searching + list(reversed(state.threads))
        seen = set()
        targets: dict[int, None] = {}
        matched = False
        while pending:
            current = pending.pop()
            if current in seen:
                continue
            seen.add(current)
            kind, label, following = nfa.kinds[current], nfa.labels[current], nfa.nexts[current]
            if kind == Kind.ACCEPT:
                matched = not state.refuses_empty
                if matched and not state.longest:
                    break
            elif kind in (Kind.CHARACTER, Kind.SET):
                if code == label if kind == Kind.CHARACTER else code in label:
                    targets[following] = None
            elif kind == Kind.SPLIT:
                pending += (nfa.others[current], following)
            elif kind != Kind.ASSERT or holds_between(label, left, right):
                pending.append(following)
        self._transitions += 1
        charge(self, _BYTES_PER_TRANSITION + _BYTES_PER_THREAD * len(targets))
        searching = state.searching and not matched
        if symbol == EDGE or not (targets or searching):
            return matched, None
        return matched, self._state(tuple(targets), symbol, searching, state.longest, False)
