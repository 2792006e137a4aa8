"""Automata as the constructions see them: states are numbers, and so are symbols.

`NFA` and `DFA` add the names that users know the states by.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from regexkit.automata.budget import Budget
from regexkit.automata.partition import Partition
from regexkit.automata.symbols.minterms import Label

S = TypeVar("S", bound=Hashable)

# On any of these symbols, go to that state.
Edge = tuple[Label, int]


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
    """A state's successors map each next state to the symbols that lead there.

    They are in the order of their first symbols. A missing move rejects.
    """

    partition: Partition
    successors: Sequence[Mapping[int, Label]]
    start: int
    accepting: frozenset[int]
    is_minimal: bool = False  # known to be, and numbered as `hopcroft.minimize` does

    def __len__(self) -> int:
        return len(self.successors)

    @cached_property
    def rows(self) -> Rows:
        return Rows(self.successors.__getitem__)

    def run(self, symbols: Iterable[int], state: int) -> int | None:
        rows = self.rows
        try:
            for symbol in symbols:
                state = rows[state][symbol]
        except KeyError:
            return None
        return state

    def as_nfa(self) -> NumberedNFA:
        edges = [list(zip(row.values(), row, strict=True)) for row in self.successors]
        return NumberedNFA(self.partition, edges, [()] * len(self), self.start, self.accepting)


class Rows(dict[int, dict[int, int]]):
    """`rows[state][symbol]` is the next state. A row is made when it is first asked for."""

    def __init__(self, successors: Callable[[int], Mapping[int, Label]]) -> None:
        self._successors = successors

    def __missing__(self, state: int) -> dict[int, int]:
        row = {symbol: to for to, on in self._successors(state).items() for symbol in on}
        self[state] = row
        return row


def group_by_target(moves: Iterable[tuple[int, int]]) -> dict[int, Label]:
    """The successors of a state with these (symbol, target) moves."""
    symbols: dict[int, list[int]] = {}
    for symbol, target in sorted(moves):
        symbols.setdefault(target, []).append(symbol)
    return {target: Label(on) for target, on in symbols.items()}


def crawl(
    start: S, successors: Callable[[S], Mapping[S, Label]], budget: Budget | None
) -> tuple[list[S], list[dict[int, Label]]]:
    """Number the states that can be reached, breadth first. Return them and their successors."""
    states = [start]
    numbers = {start: 0}
    rows = []
    for state in states:
        row = {}
        for target, symbols in successors(state).items():
            number = numbers.get(target)
            if number is None:
                number = numbers[target] = len(states)
                states.append(target)
            row[number] = symbols
        rows.append(row)
        if budget:
            budget.spend_on_state(len(states), len(row))
    return states, rows
