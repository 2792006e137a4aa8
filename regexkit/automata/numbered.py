"""Automata as the constructions see them: states are numbers, and so are symbols.

`NFA` and `DFA` add the names that users know the states by.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from regexkit.automata.budget import Budget
from regexkit.automata.partition import Partition

S = TypeVar("S", bound=Hashable)

# On any of these symbols, go to that state.
Edge = tuple[frozenset[int], int]

# Making a state or a move, and holding it until the DFA is minimized, in steps of a budget.
_STATE_COST = 20
_MOVE_COST = 3


@dataclass(frozen=True, eq=False)
class NumberedNFA:
    partition: Partition
    edges: Sequence[Sequence[Edge]]
    epsilons: Sequence[Sequence[int]]
    start: int
    accepting: frozenset[int]

    def __len__(self) -> int:
        return len(self.edges)

    def move_count(self) -> int:
        return sum([len(symbols) for edges in self.edges for symbols, _ in edges])

    def reverse(self) -> NumberedNFA:
        """Every edge turned round. A new last state starts, with ε-edges to the accepting ones."""
        edges: list[list[Edge]] = [[] for _ in range(len(self) + 1)]
        epsilons: list[list[int]] = [[] for _ in range(len(self))]
        for source in range(len(self)):
            for symbols, target in self.edges[source]:
                edges[target].append((symbols, source))
            for target in self.epsilons[source]:
                epsilons[target].append(source)
        epsilons.append(sorted(self.accepting))
        return NumberedNFA(self.partition, edges, epsilons, len(self), frozenset([self.start]))


@dataclass(frozen=True, eq=False)
class NumberedDFA:
    """A row maps a symbol to the next state. A missing move rejects."""

    partition: Partition
    rows: Sequence[Mapping[int, int]]
    start: int
    accepting: frozenset[int]

    def __len__(self) -> int:
        return len(self.rows)

    def run(self, symbols: Iterable[int], state: int) -> int | None:
        try:
            for symbol in symbols:
                state = self.rows[state][symbol]
        except KeyError:
            return None
        return state

    def as_nfa(self) -> NumberedNFA:
        shared: dict[frozenset[int], frozenset[int]] = {}
        edges = [group_by_target(row.items(), shared) for row in self.rows]
        return NumberedNFA(self.partition, edges, [()] * len(self), self.start, self.accepting)


def group_by_target(
    moves: Iterable[tuple[int, int]], shared: dict[frozenset[int], frozenset[int]]
) -> list[Edge]:
    """One edge for each target of some (symbol, target) moves. Equal labels are `shared`."""
    symbols: dict[int, list[int]] = {}
    for symbol, target in sorted(moves):
        symbols.setdefault(target, []).append(symbol)
    labels = map(frozenset, symbols.values())
    return [(shared.setdefault(on, on), to) for on, to in zip(labels, symbols, strict=True)]


def crawl(
    start: S, moves: Callable[[S], Mapping[int, S]], budget: Budget
) -> tuple[list[S], list[dict[int, int]]]:
    """Number the states that `moves` can reach, breadth first. Return them and their rows."""
    states = [start]
    numbers = {start: 0}
    rows = []
    for state in states:
        row = {}
        for symbol, target in sorted(moves(state).items()):
            row[symbol] = number = numbers.setdefault(target, len(states))
            if number == len(states):
                states.append(target)
        rows.append(row)
        budget.check_states(len(states))
        budget.spend(_STATE_COST + _MOVE_COST * len(row))
    return states, rows
