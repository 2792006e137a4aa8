"""Find the small NFA that a minimal DFA hides: the residual automaton of Denis, Lemay and Terlutte.

The language of a DFA's state is a *residual*. It is *prime* unless it is the union of the other
residuals inside it. The primes alone are enough for an NFA, where a move may lead to several. The
minimal DFA of Mozilla.{1,200}Mobile has 1,393 states, each a count and a part of "Mobile"; its 214
primes are the counts and the parts by themselves.

Take a table with a row for each state and a column for each suffix, and a 1 where the state accepts
the suffix. As a set of bits, a row stands for its residual, and inclusion is one `&`. The columns
are the states of the reversed language's DFA, so by symmetry they stand for its residuals.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from heapq import heappop, heappush
from operator import itemgetter

from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedDFA
from regexkit.automata.partition import members_of
from regexkit.automata.readback.graphs import EPSILON, Graph
from regexkit.automata.symbols.minterms import Label, minterms

# Where a residual moves: the symbols that lead to each other residual.
_Successors = Callable[[int], Mapping[int, Label]]

# What one step of a budget pays for: cells of the table, and bits of an operation on two sets.
_CELLS_PER_STEP = 16
_BITS_PER_STEP = 4_000


class Residuals:
    """The primes of a language or of its reverse, and their moves.

    `start` is the whole language, and a residual accepts if it has one of the bits of `empty`.
    """

    def __init__(self, start: int, empty: int, successors: _Successors, budget: Budget) -> None:
        self._start, self._empty, self._budget = start, empty, budget
        self._successors: dict[int, Mapping[int, Label]] = {}
        # The smallest first, so that a union is mostly met after its parts, and is not explored.
        seen, pending = {0, start}, [(0, start)]
        while pending:
            _, residual = heappop(pending)
            if not self._is_union(residual):
                self._successors[residual] = successors(residual)
                budget.check_states(len(self._successors))
                for target in self._successors[residual].keys() - seen:
                    seen.add(target)
                    heappush(pending, (target.bit_count(), target))
        self.primes = [residual for residual in self._successors if not self._is_union(residual)]

    def _is_union(self, residual: int) -> bool:
        """Whether the others that have been explored add up to this one."""
        covered = tried = 0
        for other in reversed(self._successors):
            tried += 1
            if other & residual == other != residual:
                covered |= other
                if covered == residual:
                    break
        self._budget.spend(tried * (1 + residual.bit_length() // _BITS_PER_STEP) // 3)
        return covered == residual

    def graphs(self) -> Iterator[Graph]:
        """Two NFAs on the primes, with a new last state as their start.

        A prime may move to every prime inside its successor, and most of those moves are needless.
        The first NFA leaves out those that a smaller prime has too, which finds the loop in
        .*error. The second keeps only the moves to the largest primes.
        """
        primes = self.primes

        @cache
        def inside(residual: int) -> int:
            """The primes inside a residual, as a bit for each."""
            self._budget.spend(len(primes) * (1 + residual.bit_length() // _BITS_PER_STEP) // 3)
            return sum([1 << n for n, prime in enumerate(primes) if prime & residual == prime])

        smaller = [inside(prime) ^ 1 << number for number, prime in enumerate(primes)]

        @cache
        def largest(some: int) -> int:
            left = some
            for number in members_of(some):
                left &= ~smaller[number]
            self._budget.spend(some.bit_count())
            return left

        moves = [
            {symbol: inside(to) for to, on in self._successors[prime].items() for symbol in on}
            for prime in primes
        ]
        moves.append({EPSILON: inside(self._start)})
        accepting = [number for number, prime in enumerate(primes) if prime & self._empty]

        own = [dict(row) for row in moves]
        for number, below in enumerate(smaller):
            for child in members_of(largest(below)):
                self._budget.spend(len(moves[child]))
                for symbol, targets in moves[child].items():
                    own[number][symbol] &= ~targets
            # A loop that is needed at all reads better whole: .* rather than [^y]*(?:y[^y]*)*.
            if any(targets >> number & 1 for targets in own[number].values()):
                for symbol, targets in moves[number].items():
                    own[number][symbol] |= targets & 1 << number
        accepting_bits = sum([1 << number for number in accepting])
        yield self._graph(own, [n for n in accepting if not smaller[n] & accepting_bits])
        yield self._graph([{on: largest(to) for on, to in row.items()} for row in moves], accepting)

    def _graph(self, moves: list[dict[int, int]], accepting: list[int]) -> Graph:
        edges = []
        for row in moves:
            symbols: dict[int, list[int]] = {}
            for symbol, targets in row.items():
                symbols.setdefault(targets, []).append(symbol)
            labels: dict[int, Label] = {}
            for targets, on in symbols.items():
                label = Label(on)
                self._budget.spend(5 * targets.bit_count())
                for target in members_of(targets):
                    labels[target] = labels[target] | label if target in labels else label
            edges.append(labels)
        return Graph(edges, len(moves) - 1, frozenset(accepting))


def residuals(minimal: NumberedDFA, budget: Budget) -> tuple[Residuals, Residuals]:
    """Those of a language that is not empty, and those of its reverse.

    A column that is a union of others tells no rows apart, so the table needs only prime ones.
    """
    columns = _Columns(minimal, budget)
    start = columns.of_states([minimal.start])
    backward = Residuals(columns.of_states(minimal.accepting), start, columns.before, budget)
    table = "".join(map(columns.digits, backward.primes))
    states = {}

    @cache
    def row(state: int) -> int:
        bits = int(table[columns.place[state] :: len(minimal)], 2)
        states[bits] = state
        return bits

    def successors(bits: int) -> dict[int, Label]:
        return {row(to): on for to, on in minimal.successors[states[bits]].items()}

    # A state accepts if it has a column that lies inside that of the empty suffix.
    accepting = columns.of_states(minimal.accepting)
    empty = int("".join(["01"[column & accepting == column] for column in backward.primes]), 2)
    return Residuals(row(minimal.start), empty, successors, budget), backward


class _Columns:
    """Sets of a DFA's states, as bits, and the states that move into such a set.

    This is the inner loop, so it works on strings of binary digits, a digit for each state. States
    with the same labels are placed side by side. Then one lookup of all the edges' targets gives
    strips of digits, and a symbol's answer is one strip from each such group, joined.
    """

    def __init__(self, dfa: NumberedDFA, budget: Budget) -> None:
        self._size, self._budget = len(dfa), budget
        groups: dict[tuple[Label, ...], list[int]] = {}
        for state, row in enumerate(dfa.successors):
            groups.setdefault(tuple(row.values()), []).append(state)
        order = [state for group in groups.values() for state in group]
        self.place = {state: place for place, state in enumerate(order)}

        targets: list[int] = []
        self._strips: list[slice] = []
        labels: list[Label] = []
        owners: list[int] = []
        for owner, (shape, group) in enumerate(groups.items()):
            labels += shape
            owners += [owner] * len(shape)
            for strip in zip(*[dfa.successors[state] for state in group], strict=True):
                self._strips.append(slice(len(targets), len(targets) + len(group)))
                targets += map(self.place.__getitem__, strip)
        self._look_up = itemgetter(*targets, 0)
        self._zeros = ["0" * len(group) for group in groups.values()]

        # For each minterm, which strip each group gives. Those of zeros come after the others.
        self._choices: list[tuple[Label, list[int]]] = []
        strips = tuple(range(len(labels)))
        for symbols, pick in minterms(labels, budget):
            budget.spend(len(groups))
            chosen = list(range(len(labels), len(labels) + len(groups)))
            for number in pick(strips):
                chosen[owners[number]] = number
            self._choices.append((symbols, chosen))
        cells = len(targets) + len(self._choices) * (len(dfa) // 16 + 2 * len(groups))
        self._cost = 20 + len(labels) + cells // _CELLS_PER_STEP

    def of_states(self, states: Iterable[int]) -> int:
        digits = ["0"] * self._size
        for state in states:
            digits[self.place[state]] = "1"
        return int("".join(digits), 2)

    def digits(self, column: int) -> str:
        return format(column, f"0{self._size}b")

    def before(self, column: int) -> dict[int, Label]:
        """For each symbol, the states that it leads into the column."""
        self._budget.spend(self._cost)
        found = "".join(self._look_up(self.digits(column)))
        strips = [found[strip] for strip in self._strips] + self._zeros
        labels: dict[str, Label] = {}
        for symbols, chosen in self._choices:
            digits = "".join(map(strips.__getitem__, chosen))
            labels[digits] = labels[digits] | symbols if digits in labels else symbols
        return {int(digits, 2): symbols for digits, symbols in labels.items() if "1" in digits}
