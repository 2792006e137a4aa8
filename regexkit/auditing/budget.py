"""The budget that holds the analysis of one pattern to its limit."""

from __future__ import annotations


class OverBudget(Exception):
    """One part of the analysis gives up. The verdict is then made from the other parts."""


class Budget:
    def __init__(self, steps: int, whole: Budget | None = None) -> None:
        self.steps_left = steps
        self._whole = whole

    def share(self, fraction: float) -> Budget:
        """A part of what is left. What it does not spend stays here."""
        return Budget(int(self.steps_left * fraction), self)

    def spend(self, steps: int) -> None:
        self.steps_left -= steps
        if self._whole:
            self._whole.spend(steps)
        if self.steps_left < 0:
            raise OverBudget
