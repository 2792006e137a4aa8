"""Count the strings of one length that a DFA accepts, and draw from them uniformly.

N(0, start) = 1
N(i+1, q)   = Σ N(i, p) · (the number of characters that lead from p to q)
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from math import prod
from random import Random

from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedDFA
from regexkit.automata.partition import text_of
from regexkit.syntax.charset import CharSet

# Arithmetic on this many bits is one step of a budget. Keeping them costs more, to bound memory.
_BITS_PER_STEP = 4096
_KEPT_BITS_PER_STEP = 256


class Census:
    def __init__(self, dfa: NumberedDFA) -> None:
        self._dfa = dfa
        edges = dfa.as_nfa().edges
        labels = {on: dfa.partition.union(on) for row in edges for on, _ in row}
        sizes = {on: len(characters) for on, characters in labels.items()}
        self._edges = [{to: (sizes[on], labels[on]) for on, to in row} for row in edges]

    def count(self, length: int, budget: Budget) -> int:
        factors: Counter[int] = Counter()
        last: dict[int, int] = {}
        for factor, layer in self._layers(length, budget):
            factors[factor] += 1
            last = layer
        accepted = sum([count for state, count in last.items() if state in self._dfa.accepting])
        budget.spend(sum([f.bit_length() * times for f, times in factors.items()]) // 2)
        return accepted * prod([pow(factor, times) for factor, times in factors.items()])

    def samples(self, length: int, random: Random, budget: Budget) -> Iterator[str | bytes]:
        """Independent draws without end, or none if no string has this length.

        Each is built from its end, and takes a move in proportion to the strings that use it.
        """
        layers = []
        for _, layer in self._layers(length, budget):
            layers.append(layer)
            budget.spend(sum(map(int.bit_length, layer.values())) // _KEPT_BITS_PER_STEP)
        ends = {state: n for state, n in layers.pop().items() if state in self._dfa.accepting}
        while ends:
            state = _choose(ends, random)
            codes = []
            for layer in reversed(layers):
                moves = {p: self._edges[p][state] for p in layer if state in self._edges[p]}
                state = _choose({p: layer[p] * size for p, (size, _) in moves.items()}, random)
                size, characters = moves[state]
                codes.append(_nth(characters, random.randrange(size)))
            yield text_of(reversed(codes), self._dfa.partition.is_bytes)

    def _layers(self, length: int, budget: Budget) -> Iterator[tuple[int, dict[int, int]]]:
        """N(i, ·) for each i up to the length, or until it is all zero.

        A layer of one state is divided by its count, which comes with it as a factor. That keeps
        the numbers small for a pattern like .{50000}.
        """
        if length < 0:
            raise ValueError(f"the length must not be negative, but is {length}")
        layer = {self._dfa.start: 1}
        yield 1, layer
        for _ in range(length):
            following: dict[int, int] = {}
            steps = 10
            for source, count in layer.items():
                edges = self._edges[source]
                steps += (1 + len(edges)) * (1 + count.bit_length() // _BITS_PER_STEP)
                for target, (size, _characters) in edges.items():
                    following[target] = following.get(target, 0) + count * size
            budget.spend(steps)
            factor, layer = 1, following
            if len(layer) == 1:
                [(state, factor)] = layer.items()
                layer[state] = 1
            yield factor, layer
            if not layer:
                return


def _choose(weights: dict[int, int], random: Random) -> int:
    # `Random.choices` works in floating point, which is neither exact nor large enough.
    ticket = random.randrange(sum(weights.values()))
    return next(key for key, weight in weights.items() if (ticket := ticket - weight) < 0)


def _nth(characters: CharSet, index: int) -> int:
    for first, last in characters.ranges():
        if first + index <= last:
            return first + index
        index -= last - first + 1
    raise IndexError(index)
