"""Boolean combinations of automata, kept flat so that their depth costs no recursion.

There is no negation: a complement is a difference from the language of all strings. So a word that
no operand accepts is never accepted, and a product can ignore moves that no operand has.
"""

from __future__ import annotations

from collections.abc import Container, Sequence
from dataclasses import dataclass
from enum import Enum, IntFlag


class Operator(Enum):
    UNION = "|"
    INTERSECTION = "&"
    DIFFERENCE = "-"
    SYMMETRIC_DIFFERENCE = "^"


class Polarity(IntFlag):
    """Whether an operand's accepting a word counts for or against it. In A - B, B is negative."""

    POSITIVE = 1
    NEGATIVE = 2
    BOTH = 3


_OPPOSITE = (Polarity(0), Polarity.NEGATIVE, Polarity.POSITIVE, Polarity.BOTH)

Step = tuple[Operator, int, int]


@dataclass(frozen=True)
class Formula:
    """Values are numbered: first the operands, then the result of each step. The last counts."""

    operand_count: int
    steps: Sequence[Step]

    def holds(self, accepting: Container[int]) -> bool:
        """Whether a word is accepted, given the operands that accept it."""
        return self._evaluate(accepting, at_best=False)

    def may_hold(self, alive: Container[int]) -> bool:
        """False if no word can be accepted once all the operands but these are dead."""
        return self._evaluate(alive, at_best=True)

    def _evaluate(self, true: Container[int], at_best: bool) -> bool:
        values = [operand in true for operand in range(self.operand_count)]
        for operator, left, right in self.steps:
            if operator is Operator.INTERSECTION:
                values.append(values[left] and values[right])
            elif operator is Operator.DIFFERENCE:
                values.append(values[left] and (at_best or not values[right]))
            elif operator is Operator.UNION or at_best:
                values.append(values[left] or values[right])
            else:
                values.append(values[left] != values[right])
        return values[-1]

    def cases(self) -> list[Formula]:
        """Formulas whose union is this one: A ^ B is A - B or B - A."""
        if not self.steps or self.steps[-1][0] is not Operator.SYMMETRIC_DIFFERENCE:
            return [self]
        *earlier, (_, left, right) = self.steps
        return [
            Formula(self.operand_count, [*earlier, (Operator.DIFFERENCE, kept, removed)])
            for kept, removed in ((left, right), (right, left))
        ]

    def polarities(self) -> list[Polarity]:
        """The polarity of each operand."""
        polarities = [Polarity(0)] * (self.operand_count + len(self.steps) - 1) + [
            Polarity.POSITIVE
        ]
        for operator, left, right in reversed(self.steps):
            polarity = polarities.pop()
            if operator is Operator.SYMMETRIC_DIFFERENCE:
                polarity = Polarity.BOTH
            polarities[left] |= polarity
            polarities[right] |= (
                _OPPOSITE[polarity] if operator is Operator.DIFFERENCE else polarity
            )
        return polarities
