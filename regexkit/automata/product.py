"""The product construction: run several automata side by side, and combine their verdicts.

δ((p, q, …), a) = (δ(p, a), δ(q, a), …), which accepts when the formula holds of p, q, …
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, reduce
from itertools import chain
from operator import or_

from regexkit.automata.budget import Budget
from regexkit.automata.formula import Formula
from regexkit.automata.numbered import NumberedDFA, crawl
from regexkit.automata.partition import Partition
from regexkit.automata.subsets import SubsetDFA
from regexkit.automata.symbols.minterms import Label, Picker, minterms

# A part for each operand that is not dead. In a union of many, few are. A part is the operand's
# own state, times the number of operands, plus the operand's place among them.
ProductState = tuple[int, ...]

# An operand's place, and the labels of one of its states, in its own symbols.
_Shape = tuple[int, tuple[Label, ...]]


class Product:
    """A product that is built as it is explored."""

    def __init__(self, operands: Sequence[SubsetDFA], formula: Formula, budget: Budget) -> None:
        self.operands = operands
        self.formula = formula
        self.budget = budget
        partitions = [operand.partition for operand in operands]
        self.partition = Partition(
            [members for partition in partitions for members in partition.classes],
            reduce(or_, {partition.alphabet for partition in partitions}),
            partitions[0].is_bytes,
        )
        self.start: ProductState = tuple(range(len(operands)))
        # Each part, shape and label turns up in many states, and is worked out once.
        self._edges = cache(self._edges_of)
        self._verdict = cache(self._verdict_of)
        self._minterms = cache(self._minterms_of)
        self._label = cache(self._label_of)
        self._holds = _remembered(formula.holds, len(formula.steps), budget)
        self._may_hold = _remembered(formula.may_hold, len(formula.steps), budget)

    def successors(self, state: ProductState) -> dict[ProductState, Label]:
        shapes, targets_by_part = zip(*map(self._edges, state), strict=True)
        targets = tuple(chain.from_iterable(targets_by_part))
        self.budget.spend(2 * len(targets))
        return {pick(targets): on for on, pick in self._minterms(shapes)}

    def accepts(self, state: ProductState) -> bool:
        return self._holds(tuple(map(self._verdict, state)))

    def own_states(self, state: ProductState) -> dict[int, int]:
        """The state of each operand that is not dead, by its place."""
        return {part % len(self.operands): part // len(self.operands) for part in state}

    def determinize(self) -> NumberedDFA:
        states, rows = crawl(self.start, self.successors, self.budget)
        accepting = [number for number, state in enumerate(states) if self.accepts(state)]
        return NumberedDFA(self.partition, rows, 0, frozenset(accepting))

    def _edges_of(self, part: int) -> tuple[_Shape, list[int]]:
        own, place = divmod(part, len(self.operands))
        row = self.operands[place].successors(own)
        self.budget.spend(3 * len(row))
        return (place, tuple(row.values())), [to * len(self.operands) + place for to in row]

    def _verdict_of(self, part: int) -> int:
        """The operand's place if it accepts, and otherwise -1."""
        own, place = divmod(part, len(self.operands))
        return place if self.operands[place].accepts(own) else -1

    def _minterms_of(self, shapes: tuple[_Shape, ...]) -> list[tuple[Label, Picker]]:
        """Those that leave enough operands alive for the formula to hold."""
        labels = [self._label(place, on) for place, own in shapes for on in own]
        places = tuple([place for place, own in shapes for _ in own])
        found = minterms(labels, self.budget)
        return [(on, pick) for on, pick in found if self._may_hold(pick(places))]

    def _label_of(self, place: int, own: Label) -> Label:
        classes = self.operands[place].partition.classes
        return Label().union(*[self.partition.symbols_in[classes[symbol]] for symbol in own])


def _remembered(
    test: Callable[[frozenset[int]], bool], cost: int, budget: Budget
) -> Callable[[tuple[int, ...]], bool]:
    @cache
    def remembered(operands: tuple[int, ...]) -> bool:
        budget.spend(cost)
        return test(frozenset(operands))

    return remembered
