"""The subset construction, one state at a time or all at once.

start     = closure({q0})
δ_D(S, a) = closure(⋃ δ(p, a) for p in S)
S accepts when it meets F
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable

from regexkit.automata.budget import Budget
from regexkit.automata.epsilon import closure
from regexkit.automata.numbered import NumberedDFA, NumberedNFA, crawl
from regexkit.automata.partition import Partition

# The number of the empty set, which is the dead state.
DEAD = 0


class LazyDFA(ABC):
    """A DFA that is built as it is explored. Its states are numbered sets of an NFA's states."""

    start: int

    def __init__(self, partition: Partition, budget: Budget) -> None:
        self.partition = partition
        self.budget = budget
        # Sorted tuples, which take a fifth of the memory of frozensets.
        self.members: list[tuple[int, ...]] = [()]
        self._numbers: dict[tuple[int, ...], int] = {(): DEAD}

    @abstractmethod
    def moves(self, state: int) -> dict[int, int]:
        """The next state for each symbol, with those that lead to the empty set left out."""

    @abstractmethod
    def accepts(self, state: int) -> bool: ...

    def number(self, members: Iterable[int]) -> int:
        key = tuple(sorted(members))
        number = self._numbers.setdefault(key, len(self.members))
        if number == len(self.members):
            self.members.append(key)
        return number


class Subsets(LazyDFA):
    """The subsets of an ε-NFA.

    Unless `whole`, a set keeps only the states that read or accept. The others add nothing once
    the closure is taken, and without them more sets coincide.
    """

    def __init__(self, nfa: NumberedNFA, budget: Budget, whole: bool = False) -> None:
        super().__init__(nfa.partition, budget)
        self._nfa = nfa
        self._whole = whole
        self._closures: dict[tuple[int, ...], int] = {}
        self.start = self._close((nfa.start,))

    def moves(self, state: int) -> dict[int, int]:
        edges = self._nfa.edges
        # Many states share a label, so its symbols are gone through once for them all.
        by_label: dict[frozenset[int], list[int]] = defaultdict(list)
        for source in self.members[state]:
            for symbols, target in edges[source]:
                by_label[symbols].append(target)
        by_symbol: dict[int, list[int]] = defaultdict(list)
        self.budget.spend(sum([(len(on) + 1) * len(to) for on, to in by_label.items()]) // 2)
        for symbols, targets in by_label.items():
            for symbol in symbols:
                by_symbol[symbol] += targets
        return {on: to for on, targets in by_symbol.items() if (to := self._close(tuple(targets)))}

    def accepts(self, state: int) -> bool:
        return not self._nfa.accepting.isdisjoint(self.members[state])

    def _close(self, targets: tuple[int, ...]) -> int:
        number = self._closures.get(targets)
        if number is None:
            reached = closure(self._nfa, targets)
            self.budget.spend(len(reached))
            edges, accepting = self._nfa.edges, self._nfa.accepting
            kept = reached if self._whole else [s for s in reached if edges[s] or s in accepting]
            number = self._closures[targets] = self.number(kept)
        return number


def determinize(lazy: LazyDFA) -> tuple[NumberedDFA, list[tuple[int, ...]]]:
    """All the reachable sets but the empty one: the DFA, and the members of each of its states."""
    states, rows = crawl(lazy.start, lazy.moves, lazy.budget)
    accepting = frozenset([number for number, state in enumerate(states) if lazy.accepts(state)])
    return NumberedDFA(lazy.partition, rows, 0, accepting), [lazy.members[s] for s in states]
