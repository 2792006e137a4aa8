r"""How fast the steps of a backtracking `fullmatch` can grow with the text, for a tree.

[ab]*abb is linear, .*error.* has degree 2, and (?:[01]+0|1)+ is exponential. Both answers here are
proofs: `at_most` bounds the degree from above, and `at_least` from below. Where the work allowed
runs out, they fall back on a bound that always holds.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import reduce
from math import log
from operator import or_

from regexkit.automata.ambiguity.bursts import MANY_PATHS, has_burst
from regexkit.automata.ambiguity.degrees import EXPONENTIAL, LINEAR, Ambiguities
from regexkit.automata.ambiguity.leaves import Leaf
from regexkit.automata.ambiguity.lookahead_dfa import Precision
from regexkit.automata.ambiguity.paths import PathGraph, resolved_size
from regexkit.automata.budget import Budget
from regexkit.automata.partition import Partition
from regexkit.automata.tagged.assertions import set_of
from regexkit.automata.tagged.empty_loops import resolve_empty_loops
from regexkit.automata.thompson import thompson
from regexkit.errors import LimitError
from regexkit.limits import MAX_GROWTH_STEPS
from regexkit.syntax.charset import NEWLINE, NO_CHARACTER, CharSet, every_character
from regexkit.syntax.nodes import (
    HAS_ASSERTION,
    HAS_ATOMIC,
    HAS_LONG_LOOK,
    UNBOUNDED,
    Alternation,
    Anchor,
    AnchorKind,
    Boundary,
    CharClass,
    Concat,
    Literal,
    Look,
    Node,
    Repeat,
    as_set,
    char_class,
    concat,
    reads_one_character,
)
from regexkit.syntax.walk import descendants, fold, rewrite

# What can cut a path off, other than a character that it cannot read.
_CONDITIONS = HAS_ASSERTION | HAS_LONG_LOOK | HAS_ATOMIC

# From this count on, a repeat is first taken for a loop, which is far smaller written out.
_LARGE_COUNT = 16

# A graph of paths takes about this many steps for each state of the NFA, or more.
_LEAST_STEPS_PER_STATE = 20

# The search for a burst of paths proves nothing, so it gets this much of the work, and no more.
_SHARE_FOR_BURSTS = 0.25


class Growth:
    """Bounds for trees without groups. All the questions to one object share one budget."""

    def __init__(self, is_bytes: bool) -> None:
        self._is_bytes = is_bytes
        self._budget = Budget(max_steps=MAX_GROWTH_STEPS)

    def at_most(self, tree: Node, enough: float = LINEAR) -> float:
        """A degree that the tree does not exceed. The search stops at one as low as `enough`.

        Steps that are bounded, but double with each few characters up to then, are exponential too.
        """
        nodes = list(descendants(tree))
        if any(map(self._may_explode, nodes)) or self._has_burst(tree):
            return EXPONENTIAL
        bound = max(fold(tree, _loops_in_a_row), LINEAR)
        if bound <= enough:
            return bound
        attempts = [(tree, Precision.NONE), (tree, Precision.ALL)]
        # A lookbehind must keep its width.
        behind = [n for look in nodes if _is_lookbehind(look) for n in descendants(look)]
        if any(map(_is_large_count, nodes)) and not any(map(_is_large_count, behind)):
            attempts.insert(0, (rewrite(tree, _count_as_loop), Precision.NONE))
        for form, precision in attempts:
            with suppress(LimitError):
                degree, is_exact = self._degree(form, precision)
                bound = min(bound, degree)
                if bound <= enough or (is_exact and form is tree):
                    break
        return bound

    def at_least(self, tree: Node) -> float:
        """A degree that some texts really reach under `re`."""
        tree = with_sets_merged(tree)
        for precision in Precision.NONE, Precision.ALL:
            with suppress(LimitError):
                degree, is_exact = self._degree(tree, precision)
                if is_exact or degree == LINEAR:
                    return degree
        return LINEAR

    def _may_explode(self, node: Node) -> bool:
        """Whether a node can be slow in a way that the graph of paths does not show.

        The graph leaves out the work in a lookbehind. And by its measure (?:a|aa){1,40} is linear,
        at millions of steps for each character.
        """
        if _is_lookbehind(node):
            return node.children[0].max_width == UNBOUNDED
        if type(node) is not Repeat or reads_one_character(node.body):
            return False
        body, count = node.body, node.max_count or node.min_count
        if count < 3 or count * log(max(body.size, 2)) < log(MANY_PATHS):
            return False
        if body.min_width == 0:
            return body.max_width > 0
        try:
            return self._degree(Repeat(body, 0, None), Precision.NONE)[0] == EXPONENTIAL
        except LimitError:
            return True

    def _has_burst(self, tree: Node) -> bool:
        # Only the exact graph knows which paths a lookaround or an atomic group cuts off.
        precision = Precision.ALL if tree.features & _CONDITIONS else Precision.NONE
        budget = self._budget.share(_SHARE_FOR_BURSTS)
        try:
            return has_burst(self._graph(tree, precision, budget), budget)
        except LimitError:
            return False

    def _degree(self, tree: Node, precision: Precision) -> tuple[float, bool]:
        """An upper bound, and whether it is exact."""
        budget = self._budget.share(0.5)
        graph = self._graph(tree, precision, budget)
        degree = next(Ambiguities(graph, budget).worst_first()).degree
        return degree, graph.is_exact or self._can_all_fail(tree)

    def _can_all_fail(self, tree: Node) -> bool:
        """Whether some character is read nowhere. At the end of a text it fails every choice."""
        unread = every_character(self._is_bytes)
        for characters in {_read_by(node) for node in descendants(tree)}:
            unread &= ~characters
        return bool(unread) and not tree.features & _CONDITIONS

    def _graph(self, tree: Node, precision: Precision, budget: Budget) -> PathGraph:
        # Refused before anything is spent, so that smaller trees keep their share.
        if _LEAST_STEPS_PER_STATE * tree.size > budget.steps_left:
            raise LimitError("the pattern is too large to analyze")
        budget.spend(5 * tree.size + resolved_size(tree))
        whole = concat([rewrite(tree, _as_leaves), Anchor(AnchorKind.TEXT_END)])
        nodes = list(descendants(whole))
        read = {node.characters for node in nodes if type(node) is CharClass}
        looked_at = {set_of(node) for node in nodes if isinstance(node, Anchor | Boundary)}
        sets = read | looked_at | {NEWLINE, NO_CHARACTER}
        budget.spend(sum([len(each.bounds) // 4 + min(len(each), len(sets)) for each in sets]))
        symbols = Partition(sets, every_character(self._is_bytes), self._is_bytes)
        return PathGraph(resolve_empty_loops(thompson(whole)), symbols, precision, budget)


def with_sets_merged(tree: Node) -> Node:
    r"""The tree with x\w|x\d written x\w. `re` does that too, so (?:\w|\d)+ is linear there."""

    def merge(node: Node) -> Node:
        if type(node) is not Alternation:
            return node
        rows = [_items(option) for option in node.options]
        sets: list[CharSet] = []
        for row in rows:
            if not row or row[:-1] != rows[0][:-1] or (last := as_set(row[-1])) is None:
                return node
            sets.append(last)
        return concat([*rows[0][:-1], char_class(reduce(or_, sets))])

    return rewrite(tree, merge)


def _items(node: Node) -> list[Node]:
    """What a node puts in sequence, with a literal cut into its characters."""
    parts = node.parts if type(node) is Concat else (node,)
    return [
        item
        for part in parts
        for item in (map(Literal, part.text) if type(part) is Literal else [part])
    ]


def _read_by(node: Node) -> CharSet:
    return CharSet.of(node.text) if type(node) is Literal else as_set(node) or NO_CHARACTER


def _as_leaves(node: Node) -> Node:
    if type(node) is Literal:
        return concat([CharClass(Leaf(CharSet.of(character))) for character in node.text])
    return CharClass(Leaf(node.characters)) if type(node) is CharClass else node


def _loops_in_a_row(node: Node, inside: Sequence[float]) -> float:
    """A bound that needs no automaton: the paths differ only in where each loop ends."""
    if type(node) is Alternation:
        return max(inside)
    if type(node) is not Repeat:
        return sum(inside)
    if node.max_count is None:
        return 1 if reads_one_character(node.body) else EXPONENTIAL
    return node.max_count and node.max_count * inside[0]


def _is_lookbehind(node: Node) -> bool:
    return type(node) is Look and node.behind


def _is_large_count(node: Node) -> bool:
    return (
        type(node) is Repeat
        and node.body.min_width > 0
        and (node.max_count or node.min_count) >= _LARGE_COUNT
    )


def _count_as_loop(node: Node) -> Node:
    """A node with all the paths of this one, and more."""
    if type(node) is Repeat and _is_large_count(node):
        return Repeat(node.body, min(node.min_count, 1), None, node.greed)
    return node
