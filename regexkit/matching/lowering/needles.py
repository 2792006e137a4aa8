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

from regexkit.matching.lowering.byte_projection import (
    ANY_MASK,
    mask_of_character,
    mask_of_set,
    union,
)
from regexkit.syntax.nodes import (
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
    from collections.abc import Sequence

    from regexkit.matching.lowering.byte_projection import Mask

    Needle = tuple[Mask, ...]
    Stretch = tuple[Mask, int]  # what the characters can be, and their maximum number

MAX_LENGTH = 16

# Bounds on the effort. Past them needles are shorter, never wrong.
_MAX_NEEDLES = 64
_LONG_ENOUGH = 8  # several needles of this length are not forked again
_MAX_DEPTH = 12
_MAX_VISITS = 400

_SEQUENCES = (Concat, Group, Atomic)


def sequence_of(tree: Node) -> list[Node]:
    """The nodes that every match passes in turn, with groups opened."""
    parts = []
    pending = [tree]
    while pending:
        node = pending.pop()
        if type(node) in _SEQUENCES:
            pending += node.children[::-1]
        else:
            parts.append(node)
    return parts


def needles_from(parts: Sequence[Node]) -> list[Needle]:
    """Every match of the sequence begins with one of these. An empty one rules nothing out."""
    grower = _Grower()
    needles = grower.grow([()], parts, 0) + grower.closed
    return needles if len(needles) == 1 else minimal(needles)


def minimal(needles: list[Needle]) -> list[Needle]:
    """Sorted, and without those that begin with another: `ab` finds all that `abc` does."""
    needles = sorted(needles)
    kept = needles[:1]
    for needle in needles:
        if needle[: len(kept[-1])] != kept[-1]:
            kept.append(needle)
    return kept


def reach_of(parts: Sequence[Node]) -> list[Stretch]:
    """A stretch for each part, in the order of walking back over them."""
    return [(characters_in(part), part.max_width) for part in parts[::-1] if part.max_width]


def merged(stretches: Sequence[Stretch]) -> Stretch:
    """One stretch that covers whatever these cover in turn."""
    return union([mask for mask, _ in stretches]), sum([length for _, length in stretches])


def characters_in(tree: Node) -> Mask:
    """The mask of every character that a match of the node can hold."""
    masks = []
    pending = [tree]
    while pending:
        node = pending.pop()
        if type(node) is CharClass:
            masks.append(mask_of_set(node.characters))
        elif type(node) is Literal:
            masks += map(mask_of_character, set(node.text))
        elif type(node) is Backreference:
            return ANY_MASK
        elif node.max_width and not node.children:
            raise TypeError(f"not a node of a pattern: {node!r}")
        elif type(node) is not Look:
            pending += node.children
    return union(masks)


class _Grower:
    """Extends needles node by node.

    A needle is *open* while it spells all of the match so far, so that the next node can extend it.
    In `ab+c`, `a` is open and grows to `ab`, which is then *closed*: `b` or `c` may come next.
    Each method takes open needles, and returns those that are still open.
    """

    __slots__ = ("closed", "visits")

    def __init__(self) -> None:
        self.closed: list[Needle] = []
        self.visits = 0

    def grow(self, needles: list[Needle], parts: Sequence[Node], depth: int) -> list[Needle]:
        tail: list[Mask] = []  # what all the needles gain before the next choice
        for part in parts:
            if type(part) is Literal:
                tail += map(mask_of_character, part.text[:MAX_LENGTH])
            elif type(part) is CharClass:
                tail.append(mask_of_set(part.characters))
            elif part.max_width:
                if tail:
                    needles = self._append(needles, tuple(tail))
                    tail = []
                needles = needles and self._grow_by(needles, part, depth + 1)
                if not needles:
                    break
            if len(tail) >= MAX_LENGTH:
                break
        return self._append(needles, tuple(tail)) if tail else needles

    def _grow_by(self, needles: list[Needle], node: Node, depth: int) -> list[Needle]:
        self.visits += len(node.options) if type(node) is Alternation else 1
        if depth > _MAX_DEPTH or self.visits > _MAX_VISITS:
            return self._close(needles)
        if type(node) is Repeat and node.min_count:
            needles = self.grow(needles, node.children * min(node.min_count, MAX_LENGTH), depth)
            is_exact = node.max_count == node.min_count <= MAX_LENGTH
            return needles if is_exact else self._close(needles)
        if type(node) in _SEQUENCES:
            return self.grow(needles, node.children, depth)
        if len(needles) > 1 and (
            len(needles) * len(node.children) > _MAX_NEEDLES
            or min(map(len, needles)) >= _LONG_ENOUGH
        ):
            return self._close(needles)
        if type(node) is Repeat:
            once = self.grow(needles, node.children, depth)
            return needles + (once if node.max_count == 1 else self._close(once))
        if type(node) is not Alternation and type(node) is not Conditional:
            return self._close(needles)
        forks = []
        for option in node.children:
            forks += self.grow(
                needles, option.parts if type(option) is Concat else (option,), depth
            )
        return forks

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
