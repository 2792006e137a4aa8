"""The budget that holds a construction to the limits on states and on work."""

from regexkit import limits
from regexkit.errors import LimitError
from regexkit.limits import MAX_DFA_STATES

_ADVICE = "raise it with max_states (--max-states)"

# Making a state or an edge, and holding it until the DFA is minimized, in steps.
_STATE_COST = 20
_EDGE_COST = 3


class Budget:
    """What one construction may still spend."""

    def __init__(self, max_states: int = MAX_DFA_STATES, max_steps: int | None = None) -> None:
        if max_states < 1:
            raise ValueError(f"max_states must be at least 1, not {max_states}")
        self.max_states = max_states
        self.steps = 0
        self.max_steps = max_steps or limits.STEPS_PER_STATE * max(max_states, MAX_DFA_STATES)

    def check_states(self, count: int) -> None:
        if count > self.max_states:
            raise LimitError(
                f"the automaton needs more than the limit of {self.max_states} states; {_ADVICE}"
            )

    def spend_on_state(self, states_so_far: int, edges: int) -> None:
        self.steps += _STATE_COST + _EDGE_COST * edges
        if states_so_far > self.max_states or self.steps > self.max_steps:
            self.check_states(states_so_far)
            self.spend(0)

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > self.max_steps:
            states = max(self.max_states, MAX_DFA_STATES)
            raise LimitError(f"this takes more work than the limit of {states} states; {_ADVICE}")
