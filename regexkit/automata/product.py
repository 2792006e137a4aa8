"""The product construction: run several automata side by side, and combine their verdicts.

δ((p, q, …), a) = (δ(p, a), δ(q, a), …), which accepts when the formula holds of p, q, …
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, reduce
from operator import or_

from regexkit.automata.budget import Budget
from regexkit.automata.formula import Formula
from regexkit.automata.numbered import NumberedDFA, crawl
from regexkit.automata.partition import Partition
from regexkit.automata.subsets import DEAD, LazyDFA

# The (operand, its state) pairs of the operands that are not dead. In a union of many, few are.
ProductState = tuple[tuple[int, int], ...]


class Product:
    """A product that is built as it is explored."""

    def __init__(self, operands: Sequence[LazyDFA], formula: Formula, budget: Budget) -> None:
        self.operands = operands
        self.formula = formula
        self.budget = budget
        partitions = [operand.partition for operand in operands]
        self.partition = Partition(
            [members for partition in partitions for members in partition.classes],
            reduce(or_, {partition.alphabet for partition in partitions}),
            partitions[0].is_bytes,
        )
        self.start: ProductState = tuple(
            [(index, lazy.start) for index, lazy in enumerate(operands) if lazy.start != DEAD]
        )
        self._rows: dict[tuple[int, int], list[tuple[frozenset[int], tuple[int, int]]]] = {}
        self._holds = _remembered(formula.holds, len(formula.steps), budget)
        self._may_hold = _remembered(formula.may_hold, len(formula.steps), budget)

    def moves(self, state: ProductState) -> dict[int, ProductState]:
        targets: dict[int, list[tuple[int, int]]] = {}
        for part in state:
            for symbols, target in self._row(part):
                for symbol in symbols:
                    targets.setdefault(symbol, []).append(target)
        self.budget.spend(2 * sum(map(len, targets.values())))
        return {
            symbol: tuple(parts)
            for symbol, parts in targets.items()
            if self._may_hold(tuple([index for index, _ in parts]))
        }

    def accepts(self, state: ProductState) -> bool:
        return self._holds(tuple([i for i, own in state if self.operands[i].accepts(own)]))

    def determinize(self) -> NumberedDFA:
        states, rows = crawl(self.start, self.moves, self.budget)
        accepting = [number for number, state in enumerate(states) if self.accepts(state)]
        return NumberedDFA(self.partition, rows, 0, frozenset(accepting))

    def _row(self, part: tuple[int, int]) -> list[tuple[frozenset[int], tuple[int, int]]]:
        """An operand's moves, on the product's symbols."""
        if part not in self._rows:
            index, state = part
            operand = self.operands[index]
            self._rows[part] = row = [
                (self.partition.symbols_in[operand.partition.classes[symbol]], (index, target))
                for symbol, target in operand.moves(state).items()
            ]
            self.budget.spend(3 * len(row))
        return self._rows[part]


def _remembered(
    test: Callable[[frozenset[int]], bool], cost: int, budget: Budget
) -> Callable[[tuple[int, ...]], bool]:
    @cache
    def remembered(operands: tuple[int, ...]) -> bool:
        budget.spend(cost)
        return test(frozenset(operands))

    return remembered
