"""Trees that are easier to analyze than the pattern's own, and what each method adds to a tree."""

from __future__ import annotations

from typing import TYPE_CHECKING

from regexkit.automata.ambiguity.leaves import Leaf
from regexkit.syntax.charset import NO_CHARACTER, every_character
from regexkit.syntax.nodes import (
    EMPTY,
    Alternation,
    Anchor,
    AnchorKind,
    Backreference,
    CharClass,
    Conditional,
    Greed,
    Group,
    Look,
    Node,
    Repeat,
    concat,
)
from regexkit.syntax.walk import descendants, rewrite, trampoline

if TYPE_CHECKING:
    from regexkit.syntax.walk import Recursion

# A test of group 0, which no pattern can write, stands for one whose result is not known. The
# analysis allows for both results.
_FAIL = CharClass(Leaf(NO_CHARACTER))
_BELOW_MAX = Conditional(0, _FAIL, EMPTY)
_REACHED_MIN = Conditional(0, EMPTY, _FAIL)

# No smaller count is ever taken for a loop.
SMALLEST_LOOP = 3

# Up to this count, (.*,){n} is better described as the polynomial that it is.
_HIGHEST_DEGREE = 16


def as_run_by(method: str, tree: Node, is_bytes: bool) -> Node:
    """A tree that takes as many steps in one attempt at the start as `method` takes in all."""
    skip, end = CharClass(Leaf(every_character(is_bytes))), Anchor(AnchorKind.TEXT_END)
    if method == "search":
        return concat([Repeat(skip, 0, None, Greed.LAZY), tree])
    if method == "finditer":
        # An empty match ends the loop and fails at \Z, so a longer one is tried, as in `re`.
        return concat([Repeat(Alternation((tree, skip)), 0, None), end])
    return concat([tree, end]) if method == "fullmatch" else tree


def never_matching(tree: Node) -> Node:
    return concat([tree, _FAIL])


def has_loop(tree: Node) -> bool:
    return any(type(node) is Repeat and node.max_count is None for node in descendants(tree))


def without_backreferences(tree: Node) -> Node:
    """Let each backreference match whatever its group can. This is a guess, and proves nothing."""
    bodies: dict[int, Node] = {}

    def replace(node: Node) -> Node:
        if type(node) is Group:
            bodies[node.index] = node.body
            return node.body
        if type(node) is Backreference:
            return concat([bodies.get(node.index, EMPTY), _BELOW_MAX])
        return node

    return rewrite(tree, replace)


class Loosened:
    """A `tree` in which the counts from `least` on have become loops.

    Each loop may end or go on at any time, so the tree has all the paths of the original, and more.
    The exception is a required iteration that may be empty. With one, `is_upper_bound` is false.
    With `keeps_runs`, a count of one character stays, so that a cycle has the length that it needs.
    """

    def __init__(self, tree: Node, least: int, keeps_runs: bool = False) -> None:
        self._least, self._keeps_runs = least, keeps_runs
        self.is_upper_bound = True
        self.largest_count = 0
        self.tree = trampoline(self._loosen(tree))

    def _is_large(self, count: int, repeat: Repeat) -> bool:
        if self._keeps_runs and type(repeat.body) is CharClass:
            return False
        return count >= self._least and (count > _HIGHEST_DEGREE or not has_loop(repeat.body))

    def _loosen(self, node: Node) -> Recursion[Node]:
        if not node.children or (type(node) is Look and node.behind):  # it must keep its width
            return node
        if type(node) is Repeat and node.max_count == 0:
            return EMPTY
        children = []
        for child in node.children:
            children.append((yield self._loosen(child)))
        if type(node) is Repeat:
            count = node.max_count or node.min_count
            if self._is_large(count, node):
                self.largest_count = max(self.largest_count, count)
                return self._loop(node, children[0])
        return node.with_children(children)

    def _loop(self, repeat: Repeat, body: Node) -> Node:
        min_count, iteration = repeat.min_count, concat([_BELOW_MAX, body])
        if not self._is_large(min_count, repeat):
            required = Repeat(body, min_count, min_count, repeat.greed) if min_count else EMPTY
            return concat([required, Repeat(iteration, 0, None, repeat.greed)])
        if body.min_width == 0:
            # In (a?){30} each "a" can go to one of many iterations. A loop would lose that choice.
            self.is_upper_bound = False
            return Repeat(Alternation((iteration, iteration)), 0, None, repeat.greed)
        return concat([Repeat(iteration, 1, None, repeat.greed), _REACHED_MIN])
