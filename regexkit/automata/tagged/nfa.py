"""The ε-NFA of a pattern: its ε-edges are ordered, and carry tags and assertions."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

NO_STATE = -1


class Kind:
    """What a state does. Plain integers: an enum is too slow for the engines' loops.

    A state has a label and up to two edges, `next` and `other`.
    """

    # The pattern has matched.
    ACCEPT = 0
    # Read the code point in the label.
    CHARACTER = 1
    # Read a character of the CharSet in the label.
    SET = 2
    # Two ε-edges; `next` has priority.
    SPLIT = 3
    # Record the position in the label's slot: 2g where group g opens, 2g + 1 where it closes.
    # Slot 0, for \K, is where the match is said to start.
    SAVE = 4
    # Go on if the label holds here: an Anchor, a Boundary, or (compact) a Look at one character.
    ASSERT = 5
    # The label is a Look. Its body starts at `other`, and ends in a LOOK_END.
    LOOK = 6
    LOOK_END = 7
    # Choices made between these two are never taken back.
    ATOMIC = 8
    ATOMIC_END = 9
    # The label is a Backreference. Go to `other` if it read nothing, else to `next`.
    BACKREFERENCE = 10
    # Go to `next` if the group in the label has captured, else to `other`.
    CONDITION = 11
    # (Compact) The label is a Repeat of one character. The edges are as for BACKREFERENCE.
    CLASS_REPEAT = 12
    # Around an optional iteration that may read nothing. Both are ε-edges to `next`; for `re`'s
    # priorities, ITERATION_END leaves the loop by `other` if nothing was read. See `empty_loops`.
    ITERATION = 13
    ITERATION_END = 14
    # The rest are made only on request: see the options of `thompson`.
    # Read the text in the label.
    LITERAL = 15
    # Read the character before the position, if it is in the label's CharSet, and move left.
    SET_BEHIND = 16
    # A repeat on a counter. The label is (the counter's number, the Repeat). RESET leads to LOOP,
    # which chooses between STEP, by `next`, and leaving, by `other`. The body follows STEP.
    COUNTER_RESET = 17
    COUNTER_LOOP = 18
    COUNTER_STEP = 19
    # For streams. The label is a Backreference: read the rest of the text, if that is a beginning
    # of what the group captured but not all of it.
    PARTIAL_BACKREFERENCE = 20


class TaggedNFA:
    """States are numbers, and index four parallel lists."""

    __slots__ = ("counter_count", "kinds", "labels", "nexts", "others", "start")

    def __init__(self) -> None:
        self.kinds: list[int] = []
        self.labels: list[Any] = []
        self.nexts: list[int] = []
        self.others: list[int] = []
        self.start = NO_STATE
        self.counter_count = 0

    def __len__(self) -> int:
        return len(self.kinds)

    def add(
        self, kind: int, label: object = None, next: int = NO_STATE, other: int = NO_STATE
    ) -> int:
        self.kinds.append(kind)
        self.labels.append(label)
        self.nexts.append(next)
        self.others.append(other)
        return len(self.kinds) - 1
