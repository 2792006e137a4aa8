"""The budget that holds a construction or an analysis to its limits on states and on work."""

from __future__ import annotations

from regexkit import limits
from regexkit.errors import LimitError
from regexkit.limits import MAX_DFA_STATES

_ADVICE = "raise it with max_states (--max-states)"

# Making a state or an edge, and holding it until the DFA is minimized, in steps.
_STATE_COST = 20
_EDGE_COST = 3


class Budget:
    """What one piece of work may still spend. Past that it raises `LimitError`.

    By default the steps follow from `max_states`, and so does the message, `refusal`.
    """

    def __init__(
        self, max_states: int = MAX_DFA_STATES, max_steps: float | None = None, refusal: str = ""
    ) -> None:
        if max_states < 1:
            raise ValueError(f"max_states must be at least 1, not {max_states}")
        states = max(max_states, MAX_DFA_STATES)
        self.max_states = max_states
        self.steps = 0
        self.max_steps = limits.STEPS_PER_STATE * states if max_steps is None else max_steps
        self._refusal = (
            refusal or f"this takes more work than the limit of {states} states; {_ADVICE}"
        )
        self._whole: Budget | None = None

    @property
    def steps_left(self) -> float:
        return self.max_steps - self.steps

    @steps_left.setter
    def steps_left(self, steps: float) -> None:
        self.max_steps = self.steps + steps

    def share(self, fraction: float) -> Budget:
        """A part of what is left. What it does not spend stays here."""
        part = Budget(self.max_states, int(self.steps_left * fraction), self._refusal)
        part._whole = self
        return part

    def check_states(self, count: int) -> None:
        if count > self.max_states:
            raise LimitError(
                f"the automaton needs more than the limit of {self.max_states} states; {_ADVICE}"
            )

    def spend_on_state(self, states_so_far: int, edges: int) -> None:
        if states_so_far > self.max_states:
            self.check_states(states_so_far)
        self.spend(_STATE_COST + _EDGE_COST * edges)

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self._whole:
            self._whole.spend(steps)
        if self.steps > self.max_steps:
            raise LimitError(self._refusal)
