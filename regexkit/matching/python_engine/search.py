"""Which engine looks for the next match."""

from __future__ import annotations

from regexkit.automata.tagged.nfa import Kind
from regexkit.automata.thompson import COMPACT
from regexkit.matching.plan import Plan
from regexkit.matching.python_engine.backtrack import UNSET, Allowance, Backtracker
from regexkit.matching.python_engine.lazy_dfa import LazyDFA, Thrashing
from regexkit.matching.python_engine.text import Text
from regexkit.syntax.simplify import simplify

# How many times over the DFA may read the text in one scan before the backtracker takes over.
_REREADING_ALLOWED = 4


class Automata:
    """What all searches with one pattern share."""

    def __init__(self, plan: Plan, allowance: Allowance) -> None:
        self.plan = plan
        self.allowance = allowance
        self._tree = simplify(plan.parsed.tree)
        is_compact = plan.must_be_compact
        self.nfa = plan.nfa(self._tree, COMPACT if is_compact else 0)
        self.forward = LazyDFA(self.nfa, False, plan.tuning.dfa_cache_bytes)
        self._backward: LazyDFA | None = None
        self.has_dfa = plan.is_regular and not is_compact and Kind.LOOK not in self.nfa.kinds
        self.reads_leftwards = Kind.SET_BEHIND in self.nfa.kinds
        self.backtracking_steps = 0

    @property
    def backward(self) -> LazyDFA:
        if self._backward is None:
            nfa = self.plan.backward_nfa(self._tree)
            self._backward = LazyDFA(nfa, True, self.plan.tuning.dfa_cache_bytes)
        return self._backward


class Scan:
    """The searches of one call over one text. A match is its slots: see `Backtracker`."""

    def __init__(self, automata: Automata, text: Text) -> None:
        self.text = text
        self._automata = automata
        self._plan = automata.plan
        self._backtracker = self._new_backtracker()
        self._backtrack_until = 0 if automata.has_dfa else text.end + 1
        self._reread = 0
        self._position = text.start
        self._refuses_empty = False

    def next(self, anchored: bool = False, whole: bool = False) -> list[int] | None:
        """The match after the last one. It may be empty unless the last one was, in that place."""
        start, text = self._position, self.text
        if text.end - start < self._plan.min_width:
            return None
        anchored = anchored or whole or self._plan.is_anchored
        try:
            by_dfa = start >= self._backtrack_until
            slots = (self._by_dfa if by_dfa else self._by_backtracking)(start, anchored, whole)
        except Thrashing:
            self._backtrack_until = text.end + 1
            slots = self._by_backtracking(start, anchored, whole)
        self._position = text.end + 1 if slots is None else slots[1]
        self._refuses_empty = slots is not None and slots[0] == slots[1]
        return slots

    def _by_dfa(self, start: int, anchored: bool, whole: bool) -> list[int] | None:
        automata, text, plan = self._automata, self.text, self._plan
        end, read_to = automata.forward.last_match(
            text,
            start,
            text.end,
            searching=not anchored,
            longest=whole or (anchored and plan.longest),
            refuses_empty=self._refuses_empty,
            may_give_up=plan.tuning.dfa_may_give_up,
        )
        if end is None or (whole and end < text.end):
            return None
        if not anchored:
            found, _ = automata.backward.last_match(text, end, start, longest=True)
            assert found is not None
            start = found
            if plan.longest:
                found, read_to = automata.forward.last_match(text, start, text.end, longest=True)
                end = found or end
        # With .*z|a on "aaaa" the DFA reads to the end for each "a", which is quadratic.
        # The backtracker's memo learns once that there is no "z".
        self._reread += read_to - end
        if self._reread > _REREADING_ALLOWED * (read_to - text.start):
            self._backtrack_until = read_to
        if not plan.group_count:
            return [start, end, UNSET]
        backtracker = self._new_backtracker()
        slots = backtracker.match(start, end)
        automata.backtracking_steps += backtracker.steps
        return slots

    def _by_backtracking(self, first: int, anchored: bool, whole: bool) -> list[int] | None:
        backtracker, end = self._backtracker, self.text.end
        last = first if anchored else end - self._plan.min_width
        steps_before = backtracker.steps
        slots = None
        for start in range(first, last + 1):
            refuses_empty = self._refuses_empty and start == first
            slots = backtracker.match(
                start, end if whole else None, refuses_empty, self._plan.longest
            )
            if slots is not None:
                break
        self._automata.backtracking_steps += backtracker.steps - steps_before
        return slots

    def _new_backtracker(self) -> Backtracker:
        automata, plan = self._automata, self._plan
        return Backtracker(
            automata.nfa,
            self.text,
            plan.group_count,
            plan.is_linear,
            automata.reads_leftwards,
            automata.allowance,
        )
