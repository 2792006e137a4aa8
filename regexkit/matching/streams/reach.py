"""How far an attempt can read, on each side of its start, as the stretches of `needles.py`."""

from __future__ import annotations

from regexkit.automata.tagged.assertions import SIDES, holds
from regexkit.matching.lowering.byte_projection import ANY_MASK, union
from regexkit.matching.lowering.needles import characters_in, sequence_of
from regexkit.matching.lowering.prefilter import pack_reach
from regexkit.syntax.nodes import UNBOUNDED, Anchor, Boundary, Look, Node
from regexkit.syntax.walk import descendants, fold

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from regexkit.matching.lowering.needles import Stretch


def reach_ahead(tree: Node) -> list[Stretch] | None:
    r"""Walking back over these from a position passes the start of every attempt that reads to it.

    For sk-\w+ they are any number of \w, and then up to three of [sk-]. None if an attempt
    can read on for ever, whatever the text.
    """
    reach = []
    for part in sequence_of(tree)[::-1]:
        readers = [part, *_bodies_of_looks(part, behind=False)]
        if width := sum([reader.max_width for reader in readers]):
            mask = union(map(characters_in, readers))
            if width >= UNBOUNDED and mask[:32] == ANY_MASK[:32]:  # all the narrow characters
                return None
            reach.append((mask, width))
    return pack_reach(reach)


def reach_behind(trees: Sequence[Node]) -> list[Stretch]:
    r"""Walking back over these from a position passes all that attempts from there on can see.

    For (?<=key=\s*)\w+ they are any number of [key=\s], and then the one character that ends them.
    """
    bodies = [body for tree in trees for body in _bodies_of_looks(tree, behind=True)]
    if bodies:
        width = max([fold(tree, _width_behind) for tree in trees])
        return pack_reach([(union(map(characters_in, bodies)), width), (ANY_MASK, 1)])
    sees_previous = any(_sees_previous(node) for tree in trees for node in descendants(tree))
    return [(ANY_MASK, 1)] if sees_previous else []


def _bodies_of_looks(tree: Node, behind: bool) -> list[Node]:
    return [node.body for node in descendants(tree) if type(node) is Look and node.behind == behind]


def _width_behind(node: Node, children: Sequence[int]) -> int:
    own = node.body.max_width if type(node) is Look and node.behind else 0
    return own + max(children, default=0)


def _sees_previous(node: Node) -> bool:
    if type(node) is Anchor:
        return any(len({holds(node, left, right) for left in SIDES}) > 1 for right in SIDES)
    return type(node) is Boundary
