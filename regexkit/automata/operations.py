"""The regular operations on ε-NFAs: each sets its operands side by side, and adds ε-edges.

    A ∪ B   from a new start to the starts of A and B
    AB      from the accepting states of A to the start of B
    A*      from a new start, which alone accepts, to A's start, and back from A's accepting states

The reversal is `NumberedNFA.reverse`.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import or_

from regexkit.automata.numbered import Edge, NumberedNFA
from regexkit.automata.partition import Partition
from regexkit.automata.thompson import check_state_count


def union(nfas: Sequence[NumberedNFA]) -> NumberedNFA:
    both = _SideBySide(nfas)
    start = both.new_state()
    both.link([start], both.starts)
    return both.finish(start, [state for states in both.accepting for state in states])


def concatenation(first: NumberedNFA, second: NumberedNFA) -> NumberedNFA:
    both = _SideBySide([first, second])
    both.link(both.accepting[0], [both.starts[1]])
    return both.finish(both.starts[0], both.accepting[1])


def star(nfa: NumberedNFA) -> NumberedNFA:
    one = _SideBySide([nfa])
    start = one.new_state()
    one.link([start], one.starts)
    one.link(one.accepting[0], [start])
    return one.finish(start, [start])


class _SideBySide:
    """Copies of some NFAs, with their states numbered in one row and their symbols shared."""

    def __init__(self, nfas: Sequence[NumberedNFA]) -> None:
        check_state_count(sum(map(len, nfas)))
        labels = [{on: x.partition.union(on) for row in x.edges for on, _ in row} for x in nfas]
        self._partition = Partition(
            [characters for each in labels for characters in each.values()],
            reduce(or_, {nfa.partition.alphabet for nfa in nfas}),
            nfas[0].partition.is_bytes,
        )
        self._edges: list[list[Edge]] = []
        self._epsilons: list[list[int]] = []
        self.starts: list[int] = []
        self.accepting: list[list[int]] = []
        for nfa, characters in zip(nfas, labels, strict=True):
            shift = len(self._edges)
            symbols = {on: self._partition.symbols_in[characters[on]] for on in characters}
            self._edges += [[(symbols[on], to + shift) for on, to in row] for row in nfa.edges]
            self._epsilons += [[to + shift for to in row] for row in nfa.epsilons]
            self.starts.append(nfa.start + shift)
            self.accepting.append([state + shift for state in sorted(nfa.accepting)])

    def new_state(self) -> int:
        self._edges.append([])
        self._epsilons.append([])
        return len(self._edges) - 1

    def link(self, sources: list[int], targets: list[int]) -> None:
        for source in sources:
            self._epsilons[source] += targets

    def finish(self, start: int, accepting: Iterable[int]) -> NumberedNFA:
        return NumberedNFA(
            self._partition, self._edges, self._epsilons, start, frozenset(accepting)
        )
