"""What a pattern's counted repeats would cost to write out. Only large patterns need to know."""

from __future__ import annotations

from regexkit.automata.thompson import reads_one_character
from regexkit.syntax.nodes import Look, Node, Repeat
from regexkit.syntax.walk import fold

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


class Sizes:
    r"""A tree's NFA states, at most. (?:\w{1,900}\s){1,50} has 5 `counted` and 357 `compact`.

    Written out altogether it has `Node.size`, which is 90,049.
    """

    __slots__ = ("compact", "counted", "longest_count")

    def __init__(self, counted: int, compact: int, longest_count: int) -> None:
        self.counted = counted  # with a counter for each repeat
        self.compact = compact  # with each repeat written out, unless it is of one class
        self.longest_count = longest_count  # on one class


def sizes_of(tree: Node) -> Sizes:
    return fold(tree, _sizes)


def _sizes(node: Node, children: Sequence[Sizes]) -> Sizes:
    if type(node) is Repeat:
        body = children[0]
        count = node.min_count if node.max_count is None else node.max_count
        if reads_one_character(node.body):
            return Sizes(1, 1, count)
        # Each copy comes with a split, and more states if it can be empty or is atomic.
        copies = min(node.size, (count + 1) * (body.compact + 5))
        return Sizes(body.counted + 3, copies, body.longest_count)
    own = node.size - sum([child.size for child in node.children])
    counted = own + sum([child.counted for child in children])
    if type(node) is Look and node.behind and node.body.min_width != node.body.max_width:
        return Sizes(counted, node.size, 0)  # read leftwards, where nothing is compact
    compact = own + sum([child.compact for child in children])
    return Sizes(counted, compact, max([child.longest_count for child in children], default=0))
