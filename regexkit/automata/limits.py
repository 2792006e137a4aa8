"""The limits on whole automata, each with its reason, and the budget that enforces the first."""

from regexkit.errors import LimitError
from regexkit.limits import MAX_PATTERN_LENGTH

# A construction reaches this many states in about a second.
MAX_DFA_STATES = 100_000

# Few states can still be dear, if each is a large set or has many moves. So for each state that
# the limit allows, a construction may also handle this many members of sets and moves.
STEPS_PER_STATE = 150

# What is read back from a DFA can be parsed again.
MAX_REGEX_LENGTH = MAX_PATTERN_LENGTH

# `re` must accept what is read back, and it gives out at about 450 levels.
MAX_REGEX_NESTING = 400

# Pairs of a set and a range inside it, when the alphabet is cut into classes: seconds, and 200 MB.
MAX_PARTITION_SIZE = 10_000_000

# Graphviz's layout grows much faster than the graph, and nobody can read a larger drawing.
MAX_DRAWN_EDGES = 500
MAX_DRAWING_SECONDS = 10

# DOT source is not laid out. This much of it takes some seconds to write.
MAX_DOT_EDGES = 250_000

# A table is held whole while it is laid out, with every cell padded to its column's width.
MAX_TABLE_CELLS = 500_000
MAX_TABLE_CHARACTERS = 50_000_000

# The parsed form of a file can take twenty times its size.
MAX_FILE_BYTES = 50_000_000

# A JFLAP label of n characters becomes n - 1 more states, so a file's size alone is no bound.
MAX_JFLAP_STATES = 1_000_000

_ADVICE = "raise it with max_states (--max-states)"


class Budget:
    """What one construction may still spend."""

    def __init__(self, max_states: int = MAX_DFA_STATES) -> None:
        if max_states < 1:
            raise ValueError(f"max_states must be at least 1, not {max_states}")
        self.max_states = max_states
        self.steps = 0
        self.max_steps = STEPS_PER_STATE * max(max_states, MAX_DFA_STATES)

    def check_states(self, count: int) -> None:
        if count > self.max_states:
            raise LimitError(
                f"the automaton needs more than the limit of {self.max_states} states; {_ADVICE}"
            )

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > self.max_steps:
            states = max(self.max_states, MAX_DFA_STATES)
            raise LimitError(f"this takes more work than the limit of {states} states; {_ADVICE}")
