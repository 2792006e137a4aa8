"""Find needles: short sequences of character sets, one of which every match must contain.

A needle may lie anywhere in the match, so it comes with its *reach*: what the match can hold before
it, as stretches of (at most so many characters, of this set). Walking back over the stretches from
the first needle in the text gives a position before which no match starts. For, a later needle
walks back no further than an earlier one, and a real match lies within its own needle's walk.
The engines then search forward from there as usual, so a needle never changes which match wins.
"""

from __future__ import annotations

from regexkit.matching.lowering.byte_projection import ANY_MASK, mask_of_character, mask_of_set
from regexkit.syntax.nodes import (
    UNBOUNDED,
    Alternation,
    Atomic,
    Backreference,
    CharClass,
    Concat,
    Conditional,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator, Sequence

    Needle = tuple[int, ...]  # masks, as in `keys`
    Stretch = tuple[int, int]  # a mask, and the most characters

MAX_LENGTH = 16

# Bounds on the effort. Past them needles are shorter or looser, never wrong.
_MAX_NEEDLES = 32
_MAX_DEPTH = 12
_MAX_VISITS = 400
_MAX_PLACES = 12


class Candidate:
    """Needles, and where they lie.

    They end up `behind` characters after their start at a point in the match. At least `min_offset`
    characters of the match come before that point, and `reach` says what they can be.
    """

    __slots__ = ("behind", "min_offset", "needles", "reach")

    def __init__(
        self, needles: list[Needle], min_offset: int, reach: list[Stretch], behind: int = 0
    ) -> None:
        self.needles = needles
        self.min_offset = min_offset
        self.reach = reach
        self.behind = behind


def sequence_of(tree: Node) -> list[Node]:
    """The nodes that every match passes in turn, with groups opened."""
    parts = []
    pending = [tree]
    while pending:
        node = pending.pop()
        if isinstance(node, Concat | Group | Atomic):
            pending += node.children[::-1]
        else:
            parts.append(node)
    return parts


def places(parts: list[Node]) -> Iterator[int]:
    """The indexes of the parts where needles are worth starting."""
    count = 0
    for index, part in enumerate(parts):
        is_look = type(part) is Look and not part.negated
        # A short literal's needles already run on through the part after it.
        follows_literal = index and type(parts[index - 1]) is Literal and type(part) is not Literal
        if index == 0 or is_look or (part.min_width and not follows_literal):
            yield index
            count += 1
            if count == _MAX_PLACES:
                return


def needles_from(parts: Sequence[Node]) -> list[Needle]:
    """Needles with one of which any match of the sequence begins. One may be empty."""
    grower = _Grower()
    still_open = grower.grow([()], parts, 0)
    return _fewer(still_open + grower.closed)


def reach_of(parts: Sequence[Node]) -> list[Stretch]:
    """The stretches that the sequence can cover, the last first."""
    return [(characters_in(part), part.max_width) for part in parts[::-1] if part.max_width]


def merged(stretches: Sequence[Stretch]) -> Stretch:
    mask = 0
    for characters, _ in stretches:
        mask |= characters
    return mask, min(UNBOUNDED, sum([max_length for _, max_length in stretches]))


def characters_in(tree: Node) -> int:
    """The mask of all that a node can read."""
    mask = 0
    texts = []
    pending = [tree]
    while pending:
        node = pending.pop()
        if type(node) is Literal:
            texts.append(node.text)
        elif type(node) is CharClass:
            mask |= mask_of_set(node.characters)
        elif type(node) is Backreference:
            return ANY_MASK
        elif type(node) is not Look:
            pending += node.children
    for character in set("".join(texts)):
        mask |= mask_of_character(character)
    return mask


class _Grower:
    """Extends open needles by what comes next. A closed needle can say no more."""

    def __init__(self) -> None:
        self.closed: list[Needle] = []
        self.visits = 0

    def grow(self, needles: list[Needle], parts: Sequence[Node], depth: int) -> list[Needle]:
        for part in parts:
            if not needles:
                break
            self.visits += 1
            if depth > _MAX_DEPTH or self.visits > _MAX_VISITS:
                return self._close(needles)
            needles = self._grow_by(needles, part, depth + 1)
        return needles

    def _grow_by(self, needles: list[Needle], node: Node, depth: int) -> list[Needle]:
        if type(node) is Literal:
            return self._append(needles, tuple(map(mask_of_character, node.text[:MAX_LENGTH])))
        if type(node) is CharClass:
            return self._append(needles, (mask_of_set(node.characters),))
        if not node.max_width:
            return needles
        if isinstance(node, Concat | Group | Atomic):
            return self.grow(needles, node.children, depth)
        if isinstance(node, Alternation | Conditional):
            return _fewer([n for x in node.children for n in self.grow(needles, (x,), depth)])
        if type(node) is Repeat:
            needles = self.grow(needles, [node.body] * min(node.min_count, MAX_LENGTH), depth)
            if node.max_count == node.min_count <= MAX_LENGTH:
                return needles
            if node.min_count:
                return self._close(needles)
            once = self.grow(needles, (node.body,), depth)
            return _fewer(needles + once) if node.max_count == 1 else needles + self._close(once)
        return self._close(needles)

    def _append(self, needles: list[Needle], masks: Needle) -> list[Needle]:
        still_open = []
        for needle in needles:
            longer = needle + masks
            if len(longer) < MAX_LENGTH:
                still_open.append(longer)
            else:
                self.closed.append(longer[:MAX_LENGTH])
        return still_open

    def _close(self, needles: list[Needle]) -> list[Needle]:
        self.closed += needles
        return []


def _fewer(needles: list[Needle]) -> list[Needle]:
    """Without repeats; and if still too many, with neighbours of equal length joined."""
    if len(needles) > 1:
        needles = sorted(set(needles), key=lambda needle: (len(needle), needle))
    while len(needles) > _MAX_NEEDLES:
        joined: list[Needle] = []
        is_waiting = False
        for needle in needles:
            if is_waiting and len(joined[-1]) == len(needle):
                joined[-1] = tuple(map(int.__or__, joined[-1], needle))
                is_waiting = False
            else:
                joined.append(needle)
                is_waiting = True
        needles = joined
    return needles
