"""Count the steps that plain backtracking would take on a text, without taking them all.

What happens from a choice depends on the position, the counters, and the groups that are referred
to. So the count for each is kept and added again, and 2⁶⁴ steps are counted in a few hundred.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

from regexkit.automata.budget import Budget
from regexkit.automata.tagged.assertions import Side, holds, set_of
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.syntax.charset import NEWLINE
from regexkit.syntax.nodes import Backreference, Greed, Node
from regexkit.syntax.walk import trampoline

if TYPE_CHECKING:
    from regexkit.syntax.walk import Recursion

_FAILED = -1

# The slots of the groups that are referred to, as sorted pairs of a slot and a position.
Captures = tuple[tuple[int, int], ...]

# The iterations of each open repeat that has a counter, the innermost last.
Counts = tuple[int, ...]

# The steps, and how the innermost scope ended: the next state, the position or _FAILED, and the
# captures. A scope is an atomic group, a lookaround or the whole pattern.
Result = tuple[int, int, int, Captures]


def count_steps(
    nfa: TaggedNFA, codes: Sequence[int], budget: Budget, only: Collection[int] | None = None
) -> int:
    """The tests made by an NFA with COUNTERS: all, or `only` by the leaves at certain positions."""
    return trampoline(_StepCounter(nfa, codes, budget, only).run(nfa.start, 0, (), (), 0))[0]


class _StepCounter:
    def __init__(
        self, nfa: TaggedNFA, codes: Sequence[int], budget: Budget, only: Collection[int] | None
    ) -> None:
        self._nfa, self._codes, self._budget, self._only = nfa, codes, budget, only
        self._memo: dict[tuple[int, int, Captures, Counts, int], Result] = {}
        budget.spend(len(nfa) // 8)
        self._referred_to = {
            label if kind == Kind.CONDITION else label.index
            for kind, label in zip(nfa.kinds, nfa.labels, strict=True)
            if kind in (Kind.CONDITION, Kind.BACKREFERENCE)
        }

    def run(
        self, state: int, at: int, captures: Captures, counts: Counts, empty: int
    ) -> Recursion[Result]:
        """`empty` is how many of the open optional iterations have read nothing so far."""
        nfa, codes, steps, work = self._nfa, self._codes, 0, 2
        while at != _FAILED:
            work += 1
            kind, label, other = nfa.kinds[state], nfa.labels[state], nfa.others[state]
            here, state, before = state, nfa.nexts[state], at
            if kind == Kind.COUNTER_LOOP:
                repeat, count = label[1], counts[-1]
                if count < repeat.min_count:
                    self._budget.spend(1)
                    continue
                # An optional iteration that reads nothing ends its loop.
                was_empty = count > repeat.min_count and empty > 0
                if was_empty or count == repeat.max_count:
                    state, counts, empty = other, counts[:-1], empty - was_empty
                    continue
            if kind == Kind.SET:
                steps += self._only is None or label.position in self._only
                at = at + 1 if at < len(codes) and codes[at] in label else _FAILED
            elif kind in (Kind.SPLIT, Kind.COUNTER_LOOP):
                key = here, at, captures, counts, empty
                if key not in self._memo:
                    first, second = (state, counts, empty), (other, counts, empty)
                    if kind == Kind.COUNTER_LOOP:
                        first, second = (state, counts, empty + 1), (other, counts[:-1], empty)
                        if label[1].greed is Greed.LAZY:
                            first, second = second, first
                    result = yield self.run(first[0], at, captures, *first[1:])
                    if result[2] == _FAILED:
                        rest = yield self.run(second[0], at, captures, *second[1:])
                        result = result[0] + rest[0], *rest[1:]
                    self._memo[key] = result
                more, state, at, captures = self._memo[key]
                steps += more
                break
            elif kind == Kind.COUNTER_RESET:
                counts = (*counts, 0)
            elif kind == Kind.COUNTER_STEP:
                most = label[1].max_count or label[1].min_count + 1  # beyond that, all are alike
                counts = (*counts[:-1], min(counts[-1] + 1, most))
            elif kind == Kind.ATOMIC:
                more, state, at, captures = yield self.run(state, at, captures, (), 0)
                steps += more
            elif kind == Kind.LOOK:
                start = at - label.body.min_width * label.behind
                more, _, end, inside = yield self.run(other, max(start, _FAILED), captures, (), 0)
                steps += more + (self._only is None)
                if (end == _FAILED) != label.negated:
                    at = _FAILED
                elif not label.negated:
                    captures = inside
            elif kind == Kind.ASSERT:
                steps += self._only is None
                if not holds(label, self._side(label, at - 1), self._side(label, at)):
                    at = _FAILED
            elif kind == Kind.SAVE:
                if label // 2 in self._referred_to:
                    work += 3
                    captures = tuple(sorted((dict(captures) | {label: at}).items()))
            elif kind == Kind.CONDITION:
                state = other if self._captured(label, captures) is None else state
            elif kind == Kind.BACKREFERENCE:
                more, end = self._read_again(label, at, captures)
                work += 3 + more // 4
                steps, state, at = steps + more, other if end == at else state, end
            elif kind in (Kind.ACCEPT, Kind.LOOK_END, Kind.ATOMIC_END):
                break
            else:
                raise TypeError(f"unknown kind of state: {kind}")
            if at != before:
                empty = 0
        self._budget.spend(work)
        return steps, state, at, captures

    def _side(self, assertion: Node, at: int) -> int:
        if not 0 <= at < len(self._codes):
            return Side.EDGE
        if self._codes[at] not in set_of(assertion):
            return Side.NON_MEMBER
        is_final_newline = at == len(self._codes) - 1 and self._codes[at] in NEWLINE
        return Side.FINAL_NEWLINE if is_final_newline else Side.MEMBER

    def _captured(self, group: int, captures: Captures) -> Sequence[int] | None:
        slots = dict(captures)
        start, end = slots.get(2 * group, 0), slots.get(2 * group + 1, -1)
        return self._codes[start:end] if start <= end else None

    def _read_again(self, reference: Backreference, at: int, captures: Captures) -> tuple[int, int]:
        """The characters compared, and the position after them."""
        wanted = self._captured(reference.index, captures)
        if wanted is None:
            return 0, _FAILED
        lower = reference.folding.lower_case if reference.folding else {}
        same = 0
        for a, b in zip(wanted, self._codes[at : at + len(wanted)], strict=False):
            if lower.get(a, a) != lower.get(b, b):
                break
            same += 1
        return same, at + same if same == len(wanted) else _FAILED
