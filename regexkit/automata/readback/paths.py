"""A sparse matrix of terms, one for each pair of states, and the orders in which to take states."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from heapq import heappop, heappush

from regexkit.automata.readback.algebra import Algebra
from regexkit.automata.readback.graphs import EPSILON, Graph
from regexkit.automata.readback.terms import Term, refuse_length

# Bypassing a state with one way in or out makes no more entries than it removes. A patient attempt
# is paid back for that work, so a long list of words is read to its end and a tangle is given up
# early. Once the entries are too long together, only a plain chain, which may fold, is paid for.
_STEPS_PER_EASY_ENTRY = 5


class Paths:
    """At first, the entry for (i, j) is the union of the labels from i to j. A missing one is ∅.

    An entry is kept as a list of options until it is read: a union factors best when it has all.
    The attempt ends when a term is longer than `longest`, or all together several times that.
    """

    def __init__(
        self, algebra: Algebra, graph: Graph, longest: int, is_patient: bool = False
    ) -> None:
        self.algebra = algebra
        self.size = len(graph.edges)
        self._longest = longest
        self._is_patient = is_patient
        self._rows: dict[int, dict[int, list[Term]]] = defaultdict(dict)
        self._columns: dict[int, dict[int, list[Term]]] = defaultdict(dict)
        self._loops: dict[int, list[Term]] = defaultdict(list)
        self._total_length = 0
        self._length_out: Counter[int] = Counter()
        self._length_in: Counter[int] = Counter()
        self._changed: set[int] = set()
        for source, row in enumerate(graph.edges):
            for target, symbols in row.items():
                if EPSILON in symbols:
                    self.add(source, target, algebra.epsilon)
                    symbols -= {EPSILON}
                if symbols:
                    self.add(source, target, algebra.symbols(symbols))

    def add(self, source: int, target: int, term: Term) -> None:
        """Widen an entry by a term."""
        self.algebra.budget.spend(2)
        if term.length > self._longest or self._total_length > 4 * self._longest:
            refuse_length(self.algebra.max_length)
        if source == target:
            self._loops[source].append(term)
        else:
            options = self._columns[target][source] = self._rows[source].setdefault(target, [])
            options.append(term)
            self._account(source, target, term.length)

    def take(self, source: int, target: int) -> Term:
        """Remove an entry, and return it."""
        if source == target:
            return self.algebra.union(self._loops.pop(source, []))
        options = self._rows[source].pop(target, [])
        self._columns[target].pop(source, None)
        self._account(source, target, -sum([option.length for option in options]))
        return self.algebra.union(options)

    def get(self, source: int, target: int) -> Term:
        term = self.take(source, target)
        if term is not self.algebra.nothing:
            self.add(source, target, term)
        return term

    def take_around(self, state: int) -> tuple[dict[int, Term], Term, dict[int, Term]]:
        """Remove a state's entries. Return those into it, that to itself, and those out of it."""
        into = {source: self.take(source, state) for source in list(self._columns[state])}
        out_of = {target: self.take(state, target) for target in list(self._rows[state])}
        ways = (min if self._total_length <= self._longest else max)(len(into), len(out_of))
        if self._is_patient and ways <= 1:
            self.algebra.budget.steps_left += _STEPS_PER_EASY_ENTRY * (len(into) + len(out_of))
        return into, self.take(state, state), out_of

    def _account(self, source: int, target: int, length: int) -> None:
        self._total_length += length
        self._length_out[source] += length
        self._length_in[target] += length
        self._changed.update((source, target))

    def cheapest_first(self) -> Iterator[int]:
        """Each time, the state whose bypassing adds least to the total length of the entries.

        Among equals the shortest entries go first, which joins a long chain in n log n.
        """
        costs = dict.fromkeys(range(self.size), (0, 0))
        self._changed = set(costs)
        heap: list[tuple[tuple[int, int], int]] = []
        while costs:
            for state in self._changed:
                if state in costs:
                    costs[state] = self._cost(state)
                    heappush(heap, (costs[state], -state))
            self._changed.clear()
            cost, negated = heappop(heap)
            if costs.get(-negated) == cost:
                del costs[-negated]
                yield -negated

    def _cost(self, state: int) -> tuple[int, int]:
        sources, targets = len(self._columns[state]), len(self._rows[state])
        entering = self._length_in[state] + sources
        leaving = self._length_out[state] + targets
        loop = sum([term.length for term in self._loops[state][:8]])
        copied = entering * (targets - 1) + leaving * (sources - 1) + loop * (sources * targets - 1)
        return copied, entering + leaving

    def last_first(self) -> Iterator[int]:
        return reversed(range(self.size))

    def first_first(self) -> Iterator[int]:
        return iter(range(self.size))


Order = Callable[[Paths], Iterator[int]]
