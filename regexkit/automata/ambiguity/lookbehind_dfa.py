"""The lookbehind DFA: what assertions and lookbehinds can see of the text before a position."""

from __future__ import annotations

from collections import defaultdict
from functools import cache
from typing import NamedTuple

from regexkit.automata.budget import Budget
from regexkit.automata.partition import Partition
from regexkit.automata.tagged.assertions import SIDES, Side, holds, set_of, truth_table
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.syntax.charset import NEWLINE
from regexkit.syntax.nodes import HAS_REFERENCE, Look, Node
from regexkit.syntax.walk import descendants

# A `Side` for each of the pattern's different assertions.
Sides = tuple[int, ...]


class Past(NamedTuple):
    """A state of the DFA that runs the lookbehinds' bodies from every position."""

    sides: Sides
    threads: frozenset[tuple[int, int]]  # a body's first state, and a state that it has reached


class LookbehindDFA:
    """Lookbehinds wider than `max_width` are not followed, and may either hold or fail."""

    def __init__(self, nfa: TaggedNFA, symbols: Partition, max_width: int, budget: Budget) -> None:
        self._nfa, self._symbols, self._budget = nfa, symbols, budget
        self._assertions: dict[Node, int] = {}
        self._assertion_of: dict[int, int] = {}
        self._bodies = set()
        for state, (kind, label) in enumerate(zip(nfa.kinds, nfa.labels, strict=True)):
            if kind == Kind.ASSERT:
                number = self._assertions.setdefault(label, len(self._assertions))
                self._assertion_of[state] = number
            elif kind == Kind.LOOK and label.behind and _can_follow(label, max_width):
                self._bodies.add(nfa.others[state])
        self._closure = cache(self._closure)  # type: ignore[method-assign]

        edge = [Side.EDGE] * len(self._assertions)
        self.first = Past(self._reduced(edge, is_left=True), frozenset())
        self.end = self._reduced(edge, is_left=False)
        # The right side of a position, by the symbol that follows it and whether that is the last.
        self.right = {
            (symbol, is_last): self._reduced(self._sides(symbol, is_last), is_left=False)
            for symbol in range(len(symbols))
            for is_last in (False, True)
        }
        self.pasts = [self.first]
        # The DFA's moves, backwards: the pasts that lead to a past, by the keys of `right`.
        self.before: dict[tuple[Past, int, bool], list[Past]] = defaultdict(list)
        self._explore()

    def holds(self, state: int, past: Past, right: Sides) -> bool | None:
        """For an assertion or a lookbehind. None if it is not known."""
        nfa = self._nfa
        if nfa.kinds[state] == Kind.ASSERT:
            number = self._assertion_of[state]
            return holds(nfa.labels[state], past.sides[number], right[number])
        if nfa.others[state] not in self._bodies:
            return None
        reached = self._closure(nfa.others[state], past, right)
        return any(nfa.kinds[s] == Kind.LOOK_END for s in reached) != bool(
            nfa.labels[state].negated
        )

    def _sides(self, symbol: int, is_last: bool) -> list[int]:
        code = self._symbols.example(symbol)
        member = Side.FINAL_NEWLINE if is_last and code in NEWLINE else Side.MEMBER
        return [member if code in set_of(a) else Side.NON_MEMBER for a in self._assertions]

    def _reduced(self, sides: list[int], is_left: bool) -> Sides:
        """Replace each side by the first that its assertion cannot tell from it."""
        reduced = []
        self._budget.spend(1 + 20 * len(sides))
        for assertion, side in zip(self._assertions, sides, strict=True):
            table = truth_table(assertion)  # bit 4 * left + right
            rows = [table >> 4 * a & 0xF if is_left else table >> a & 0x1111 for a in SIDES]
            reduced.append(rows.index(rows[side]))
        return tuple(reduced)

    def _explore(self) -> None:
        nfa, symbols, seen = self._nfa, self._symbols, {self.first}
        left = [self._reduced(self._sides(s, False), is_left=True) for s in range(len(symbols))]
        for past in self.pasts:
            for (symbol, is_last), right in self.right.items():
                self._budget.spend(3 + 2 * len(past.threads) + 2 * len(self._bodies))
                code = symbols.example(symbol)
                threads = [
                    (body, nfa.nexts[state])
                    for body in self._bodies
                    for state in self._closure(body, past, right)
                    if nfa.kinds[state] == Kind.SET and code in nfa.labels[state]
                ]
                after = Past(left[symbol], frozenset(threads))
                self.before[after, symbol, is_last].append(past)
                if after not in seen:
                    seen.add(after)
                    self.pasts.append(after)

    def _closure(self, body: int, past: Past, right: Sides) -> set[int]:
        """All of a body's matches have one width, so priorities and atomic groups do not matter."""
        nfa, reached = self._nfa, set()
        pending = [body, *[state for owner, state in past.threads if owner == body]]
        while pending:
            state = pending.pop()
            if state in reached:
                continue
            reached.add(state)
            kind = nfa.kinds[state]
            if kind == Kind.SPLIT:
                pending += nfa.nexts[state], nfa.others[state]
            elif kind == Kind.ASSERT:
                pending += [nfa.nexts[state]] if self.holds(state, past, right) else []
            elif kind not in (Kind.SET, Kind.LOOK_END):
                pending.append(nfa.nexts[state])
        self._budget.spend(len(reached))
        return reached


def _can_follow(look: Look, max_width: int) -> bool:
    if look.body.max_width > max_width or look.features & HAS_REFERENCE:
        return False
    return not any(type(node) is Look for node in descendants(look.body))
