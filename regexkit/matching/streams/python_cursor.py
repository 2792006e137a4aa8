"""One attempt of a regular pattern, followed from chunk to chunk in a lazy DFA.

While "[^"]*" waits for its closing quote, searching all that is held at each chunk would be
quadratic. A cursor reads each chunk once, and says whether the attempt is *sure* to be waiting:
whether some next character would keep a path alive. If none would, the attempt is decided within
two more characters. `native/binding/cursor.c` is the twin.
"""

from __future__ import annotations

from typing import Any

from regexkit.automata.tagged.assertions import set_of
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.matching.python_engine.lazy_dfa import LazyDFA, _State
from regexkit.matching.python_engine.pattern import Pattern
from regexkit.matching.python_engine.text import EDGE


class Cursor(LazyDFA):
    def __init__(self, pattern: Pattern) -> None:
        plan = pattern._plan
        nfa = plan.nfa(plan.parsed.tree)
        # A regular pattern's lookarounds see one character, as an ASSERT does.
        nfa.kinds = [Kind.ASSERT if kind == Kind.LOOK else kind for kind in nfa.kinds]
        super().__init__(nfa, False, plan.tuning.dfa_cache_bytes)
        self._codes = _one_of_each_class(nfa)
        self._live_code = 0  # the last that kept a path alive, which is likely to do so again
        self._current: _State | None = None

    def start(self, text: Any, position: int, refuses_empty: bool) -> bool:
        previous = ord(text[position - 1 : position]) if position else EDGE
        self._current = self._state((self._nfa.start,), previous, False, False, refuses_empty)
        return self.advance(text[position:])

    def advance(self, chunk: Any) -> bool:
        for code in map(ord, chunk) if isinstance(chunk, str) else chunk:
            self._current = self._successor(code)
        if self._successor(self._live_code):
            return True
        self._live_code = next(filter(self._successor, self._codes), 0)
        return self._successor(self._live_code) is not None

    def _successor(self, code: int) -> _State | None:
        state = self._current
        if state is None:
            return None
        move = state.moves.get(code)
        if move is None:
            self._make_room(may_give_up=False)
            move = state.moves[code] = self._move(state, code)
        return move[1]


def _one_of_each_class(nfa: TaggedNFA) -> list[int]:
    """Every character at which some test of the NFA changes its answer."""
    codes, sets = {0}, set()
    for kind, label in zip(nfa.kinds, nfa.labels, strict=True):
        if kind == Kind.CHARACTER:
            codes.update((label, label + 1))
        elif kind in (Kind.SET, Kind.ASSERT):
            sets.add(label if kind == Kind.SET else set_of(label))
    return sorted(codes.union(*[each.bounds for each in sets]))
