"""The subset construction, one state at a time or all at once.

start     = closure({q0})
δ_D(S, a) = closure(⋃ δ(p, a) for p in S)
S accepts when it meets F
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable

from regexkit.automata.budget import Budget
from regexkit.automata.counters import Counters, without_lesser
from regexkit.automata.epsilon import closure
from regexkit.automata.numbered import NumberedDFA, NumberedNFA
from regexkit.automata.partition import Partition
from regexkit.automata.symbols.minterms import Label, Picker, Unions, merge_labels, minterms


class SubsetDFA(ABC):
    """A DFA that is built as it is explored. Its states are sets of an NFA's states.

    They are numbered as they are met, so the start is 0. No move leads to the empty set.
    """

    def __init__(self, partition: Partition, budget: Budget) -> None:
        self.partition = partition
        self.budget = budget
        # Sorted tuples, which take a fifth of the memory of frozensets.
        self.members: list[tuple[int, ...]] = []
        self._numbers: dict[tuple[int, ...], int] = {}
        self._unions = Unions()

    @abstractmethod
    def successors(self, state: int) -> dict[int, Label]:
        """The symbols that lead to each next state, in the order of the first of them."""

    @abstractmethod
    def accepts(self, state: int) -> bool: ...

    @abstractmethod
    def keep_lesser_states(self) -> None:
        """From now on, leave no state out of a set because a greater count is there."""

    def number(self, members: Iterable[int]) -> int:
        key = tuple(sorted(members))
        number = self._numbers.setdefault(key, len(self.members))
        if number == len(self.members):
            self.members.append(key)
        return number


class Subsets(SubsetDFA):
    """The subsets of an ε-NFA: whole ones, as in the textbook, unless its `counters` are given.

    With them a set keeps only the states that read or accept, and only the greatest of each
    family of counters. The others add nothing, and without them more sets coincide.
    """

    def __init__(self, nfa: NumberedNFA, budget: Budget, counters: Counters | None = None) -> None:
        super().__init__(nfa.partition, budget)
        self._nfa = nfa
        self._counters = counters
        # For the labels of a set's edges: their minterms, and the steps that moving on them takes.
        self._minterms: dict[tuple[Label, ...], tuple[list[tuple[Label, Picker]], int]] = {}
        self._closures: dict[tuple[int, ...], int | None] = {}
        if self._enter((nfa.start,)) is None:
            self.number(())

    def successors(self, state: int) -> dict[int, Label]:
        edges, labels, ends = self._nfa.edges, [], []
        for source in self.members[state]:
            for on, target in edges[source]:
                labels.append(on)
                ends.append(target)
        if len(labels) == 1:  # the commonest case by far
            number = self._enter((ends[0],))
            return {} if number is None else {number: labels[0]}
        shape, targets = tuple(labels), tuple(ends)
        known = self._minterms.get(shape)
        if known is None:
            found = minterms(shape, self.budget)
            picked = sum([len(pick(targets)) for _, pick in found])
            known = self._minterms[shape] = found, len(shape) // 2 + picked // 16
        moves, steps = known
        self.budget.spend(steps)
        row = []
        for on, pick in moves:
            if (number := self._enter(pick(targets))) is not None:
                row.append((number, on))
        return merge_labels(row, self._unions)

    def accepts(self, state: int) -> bool:
        return not self._nfa.accepting.isdisjoint(self.members[state])

    def keep_lesser_states(self) -> None:
        if self._counters:
            self._counters = {}

    def _enter(self, targets: tuple[int, ...]) -> int | None:
        """The number of the closure of some states, or None if that is empty."""
        if targets in self._closures:
            return self._closures[targets]
        nfa, counters = self._nfa, self._counters
        members: Collection[int] = targets
        if len(targets) > 1 or nfa.epsilons[targets[0]] or not nfa.edges[targets[0]]:
            members = reached = closure(nfa, targets)
            self.budget.spend(len(reached))
            if counters is not None:
                members = set(filter(nfa.edges.__getitem__, reached)) | reached & nfa.accepting
            if counters and len(members) > 1:
                members = without_lesser(members, counters)
        number = self._closures[targets] = self.number(members) if members else None
        return number


def determinize(lazy: SubsetDFA) -> NumberedDFA:
    """All the reachable sets but the empty one. State n of the DFA is `lazy.members[n]`."""
    successors: list[dict[int, Label]] = []
    members, spend_on_state = lazy.members, lazy.budget.spend_on_state
    while len(successors) < len(members):
        row = lazy.successors(len(successors))
        successors.append(row)
        spend_on_state(len(members), len(row))
    accepting = frozenset(filter(lazy.accepts, range(len(successors))))
    return NumberedDFA(lazy.partition, successors, 0, accepting)
