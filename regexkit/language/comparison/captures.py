"""Compare a group that is inside a lookaround.

Such a group opens and closes at places where the run is not: ahead of it, or behind. So let any
positions of the text be *marked*, and ask of one slot only whether it ends up at a marked position.
If two patterns put the slot in different places, then some marking tells them apart.

That is one fact, so the NFA's states can carry it. A lookaround that may write the slot becomes a
choice of three, of which at most one holds: its body writes the slot at a marked position, writes
it elsewhere, or leaves it. At the end of the match the slot is written if it was at a mark.
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto

from regexkit.automata.budget import Budget
from regexkit.automata.tagged.nfa import NO_STATE, Kind, TaggedNFA
from regexkit.errors import error
from regexkit.syntax.charset import NO_CHARACTER
from regexkit.syntax.nodes import Group, Look, Node
from regexkit.syntax.walk import fold

_STEPS_PER_COPY = 10


class _Slot(Enum):
    UNWRITTEN = auto()
    MARKED = auto()
    ELSEWHERE = auto()


class _Goal(Enum):
    """What a copy is for, unless it is a lookaround's body that must end with a given `_Slot`."""

    MATCH = auto()
    ANY_PATH = auto()  # a lookaround's body that cannot write the slot


def groups_in_lookarounds(tree: Node) -> set[int]:
    """Those that can capture, which leaves out the groups in a negative lookaround."""

    def collect(node: Node, inside: Sequence[dict[int, bool]]) -> dict[int, bool]:
        found = {index: in_look for each in inside for index, in_look in each.items()}
        if type(node) is Group:
            found[node.index] = False
        elif type(node) is Look:
            if node.varies and found and not node.negated:
                raise error(
                    "a group in a lookbehind of varying width cannot be compared: "
                    "it captures from right to left; groups=False compares the rest"
                )
            return {} if node.negated else dict.fromkeys(found, True)
        return found

    return {index for index, in_look in fold(tree, collect).items() if in_look}


def with_slot_at_marks(nfa: TaggedNFA, slot: int, budget: Budget) -> TaggedNFA:
    """The NFA that writes `slot` as a match ends, if that match has it at a marked position.

    Its ASSERT states have a bool for a label: whether the position must be marked.
    """
    result = TaggedNFA()
    dead = result.add(Kind.SET, NO_CHARACTER)
    result.nexts[dead] = dead
    copies: dict[tuple[int, _Slot, _Slot | _Goal], int] = {}
    pending = []
    writes: dict[int, bool] = {}  # by the identity of a Look

    def copy_of(state: int, value: _Slot, goal: _Slot | _Goal) -> int:
        if state == NO_STATE:
            return NO_STATE
        if (state, value, goal) not in copies:
            budget.spend(_STEPS_PER_COPY)
            copies[state, value, goal] = result.add(nfa.kinds[state], nfa.labels[state])
            pending.append((state, value, goal))
        return copies[state, value, goal]

    def become(copy: int, kind: int, label: object, next: int, other: int = NO_STATE) -> None:
        result.kinds[copy], result.labels[copy] = kind, label
        result.nexts[copy], result.others[copy] = next, other

    def may_write(look: Look) -> bool:
        if id(look) not in writes:
            writes[id(look)] = slot // 2 in groups_in_lookarounds(look)
        return writes[id(look)]

    result.start = copy_of(nfa.start, _Slot.UNWRITTEN, _Goal.MATCH)
    while pending:
        state, value, goal = key = pending.pop()
        copy, kind, label = copies[key], nfa.kinds[state], nfa.labels[state]
        after, other = nfa.nexts[state], nfa.others[state]
        is_followed = goal is not _Goal.ANY_PATH
        if kind == Kind.ACCEPT and value is _Slot.MARKED:
            become(copy, Kind.SAVE, slot, result.add(Kind.ACCEPT))
        elif kind == Kind.LOOK_END and is_followed and value is not goal:
            become(copy, Kind.SET, NO_CHARACTER, dead)
        elif kind == Kind.SAVE and label == slot and is_followed:
            marked = result.add(Kind.ASSERT, True, copy_of(after, _Slot.MARKED, goal))
            unmarked = result.add(Kind.ASSERT, False, copy_of(after, _Slot.ELSEWHERE, goal))
            become(copy, Kind.SPLIT, None, marked, unmarked)
        elif kind == Kind.LOOK and is_followed and may_write(label):
            first, second, third = (
                result.add(
                    Kind.LOOK,
                    label,
                    copy_of(after, value if outcome is _Slot.UNWRITTEN else outcome, goal),
                    copy_of(other, _Slot.UNWRITTEN, outcome),
                )
                for outcome in _Slot
            )
            become(copy, Kind.SPLIT, None, first, result.add(Kind.SPLIT, None, second, third))
        elif kind == Kind.LOOK:
            body = copy_of(other, _Slot.UNWRITTEN, _Goal.ANY_PATH)
            become(copy, kind, label, copy_of(after, value, goal), body)
        else:
            become(copy, kind, label, copy_of(after, value, goal), copy_of(other, value, goal))
    return result
