r"""Literal extraction: find *needles*, one of which every match must contain.

A needle is a short sequence of character sets, so `(?i)ab` has the one needle `[Aa][Bb]`, and
`cat|dog` has two. `\w*` has none, since it matches the empty string.

As in the "reverse inner" search of Rust's regex, a needle may lie anywhere in the match. So it
comes with its *reach*: what the match can hold before it, as a list of *stretches*, each "at most n
characters of this set". For `\d{1,3}[a-z]*@x` the needle is `@x`, and the reach is any number of
`[a-z]` and, before those, at most three `\d`.

The search finds the first needle in the text and walks back over the stretches as far as they
allow. No match starts before that position: every match starts within the walk from its own
needle, and the walk from a later needle never ends further back. An engine then searches forward
from there as usual, so a needle never changes which match wins.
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

    Needle = tuple[int, ...]  # a mask for each character: see `byte_projection`
    Stretch = tuple[int, int]  # a mask, and the maximum number of characters

MAX_LENGTH = 16

# Bounds on the effort. Past them needles are shorter or looser, never wrong.
_MAX_NEEDLES = 32
_MAX_DEPTH = 12
_MAX_VISITS = 400
_MAX_STARTS = 12


class Candidate:
    r"""Needles that a prefilter could look for, and where in a match they start.

    At least `min_offset` characters of the match come before the needle, and `reach` says what they
    can be: in `\d{2,4}-x`, the needle `-x` has a `min_offset` of 2.

    A needle taken from a lookbehind starts `behind` characters before the lookbehind's position,
    and `min_offset` and `reach` describe that position: `(?<=id=)\d+` has the needle `id=`, with a
    `behind` of 3 and a `min_offset` of 0.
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


def needle_starts(parts: list[Node]) -> Iterator[int]:
    """The indexes of the parts where needles are worth starting."""
    count = 0
    for index, part in enumerate(parts):
        is_look = type(part) is Look and not part.negated
        # The needles that start at a literal already extend into the part after it.
        follows_literal = index and type(parts[index - 1]) is Literal and type(part) is not Literal
        if index == 0 or is_look or (part.min_width and not follows_literal):
            yield index
            count += 1
            if count == _MAX_STARTS:
                return


def needles_from(parts: Sequence[Node]) -> list[Needle]:
    """Every match of the sequence begins with one of these. An empty one rules nothing out."""
    grower = _Grower()
    still_open = grower.grow([()], parts, 0)
    return _fewer(still_open + grower.closed)


def reach_of(parts: Sequence[Node]) -> list[Stretch]:
    """A stretch for each part, in the order of walking back over them."""
    return [(characters_in(part), part.max_width) for part in parts[::-1] if part.max_width]


def merged(stretches: Sequence[Stretch]) -> Stretch:
    """One stretch that covers whatever these cover in turn."""
    mask = 0
    for characters, _ in stretches:
        mask |= characters
    return mask, min(UNBOUNDED, sum([max_length for _, max_length in stretches]))


def characters_in(tree: Node) -> int:
    """The mask of every character that a match of the node can hold."""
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
    """Extends needles node by node.

    A needle is *open* while it spells all of the match so far, so that the next node can extend it.
    In `ab+c`, `a` is open and grows to `ab`, which is then *closed*: `b` or `c` may come next.
    """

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
    """Drop duplicates. While too many remain, join neighbours: `ab` and `ac` become `a[bc]`."""
    if len(needles) > 1:
        needles = sorted(set(needles), key=lambda needle: (len(needle), needle))
    while len(needles) > _MAX_NEEDLES:
        joined: list[Needle] = []
        last_is_unpaired = False
        for needle in needles:
            if last_is_unpaired and len(joined[-1]) == len(needle):
                joined[-1] = tuple(map(int.__or__, joined[-1], needle))
                last_is_unpaired = False
            else:
                joined.append(needle)
                last_is_unpaired = True
        needles = joined
    return needles
