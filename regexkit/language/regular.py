"""Reduce a pattern's tree to what decides which strings it fully matches.

Groups go, and every anchor becomes a lookaround, so that only one kind of assertion is left.
"""

from __future__ import annotations

from collections.abc import Callable, Generator, Sequence
from functools import cache
from operator import is_not
from typing import Any

from regexkit.errors import error
from regexkit.syntax.charset import ANY_CHARACTER, NEWLINE, CharSet
from regexkit.syntax.nodes import (
    HAS_ASSERTION,
    HAS_ATOMIC,
    HAS_CHOICE,
    HAS_EMPTY_LOOP,
    HAS_LONG_LOOK,
    Alternation,
    Anchor,
    AnchorKind,
    Atomic,
    Backreference,
    Boundary,
    CharClass,
    Concat,
    Conditional,
    Greed,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
    ResetStart,
    alternation,
    concat,
)
from regexkit.syntax.relax import ungrouped
from regexkit.syntax.versions import NON_BOUNDARY_IN_EMPTY_TEXT
from regexkit.syntax.walk import fold, trampoline


@cache
def _neighbour(characters: CharSet, behind: bool, negated: bool) -> Look:
    return Look(CharClass(characters), behind, negated)


_TEXT_END = _neighbour(ANY_CHARACTER, False, True)
_ANCHORS = {
    AnchorKind.TEXT_START: _neighbour(ANY_CHARACTER, True, True),
    AnchorKind.TEXT_END: _TEXT_END,
    AnchorKind.LINE_START: _neighbour(~NEWLINE, True, True),
    AnchorKind.LINE_END: _neighbour(~NEWLINE, False, True),
    AnchorKind.LAST_LINE_END: Look(
        concat([Repeat(CharClass(NEWLINE), 0, 1), _TEXT_END]), False, False
    ),
}
_REDUCIBLE = ~(HAS_CHOICE | HAS_EMPTY_LOOP)
_ANYTHING = Repeat(CharClass(ANY_CHARACTER), 0, None)
_TRUE_AT_START = (_ANCHORS[AnchorKind.TEXT_START], _ANCHORS[AnchorKind.LINE_START])
_TRUE_AT_END = (_TEXT_END, _ANCHORS[AnchorKind.LINE_END], _ANCHORS[AnchorKind.LAST_LINE_END])


def regular_tree(tree: Node) -> Node:
    """The tree with only sets, sequences, choices, repeats, lookarounds and atomic groups."""
    if tree.features & _REDUCIBLE:
        tree = trampoline(_reduced(tree, _reduce))
    if not tree.features & (HAS_ASSERTION | HAS_LONG_LOOK):
        return tree
    # ^…$ says nothing about a full match, and without it the NFA is the textbook's.
    parts = list(tree.parts if isinstance(tree, Concat) else [tree])
    if parts[0] in _TRUE_AT_START:
        del parts[0]
    if parts and parts[-1] in _TRUE_AT_END:
        del parts[-1]
    return concat(parts)


def with_anchors_as_lookarounds(tree: Node) -> Node:
    r"""Like `regular_tree`, but it finds what the tree does: groups, \K, ^ and $ all stay."""

    def reduce(node: Node) -> Node:
        return node if isinstance(node, Group | ResetStart) else _reduce(node)

    return trampoline(_reduced(tree, reduce))


def searching_tree(tree: Node) -> Node:
    r"""The tree that fully matches the texts in which this one is found: [\s\S]*A[\s\S]*."""
    parts = tree.parts if isinstance(tree, Concat) else (tree,)
    # Left in front, the lookaheads of ^(?=A)B can still be split off.
    before = [] if parts[0] == Anchor(AnchorKind.TEXT_START) else [_ANYTHING]
    if parts[-1] == Anchor(AnchorKind.LAST_LINE_END):
        return concat([*before, *parts[:-1], Repeat(CharClass(NEWLINE), 0, 1)])
    after = [] if parts[-1] == Anchor(AnchorKind.TEXT_END) else [_ANYTHING]
    return concat([*before, tree, *after])


def split_lookaheads(tree: Node) -> tuple[list[tuple[Node, bool]], Node]:
    r"""The lookaheads that a tree starts with, as whole patterns, each with whether it is negated.

    Then the rest of the tree. (?=A)(?!B)C fully matches what A[\s\S]* and C do, and B[\s\S]* does
    not. Validation rules have this form, and a product of such parts is far quicker to explore.
    """
    parts = tree.parts if isinstance(tree, Concat) else [tree]
    lookaheads = []
    for part in parts:
        if not isinstance(part, Look) or part.behind:
            break
        lookaheads.append((concat([part.body, _ANYTHING]), part.negated))
    return lookaheads, concat(parts[len(lookaheads) :]) if lookaheads else tree


def _reduced(node: Node, reduce: Callable[[Node], Node]) -> Generator[Any, Node, Node]:
    """`reduce` on each node, children first, in the parts that have something to reduce."""
    children = list(node.children)
    for place, child in enumerate(children):
        if child.features & _REDUCIBLE:
            children[place] = yield _reduced(child, reduce)
    if any(map(is_not, children, node.children)):
        node = node.with_children(children)
    return reduce(node)


def _reduce(node: Node) -> Node:
    match node:
        case Group() | ResetStart():
            return ungrouped(node)
        case Anchor(kind):
            return _ANCHORS[kind]
        case Boundary():
            return _boundary(node.word, node.negated)
        case Backreference():
            raise _refusal("a backreference", "what it matches need not be regular")
        case Conditional():
            raise _refusal("a conditional", "it depends on what groups have captured")
        case Look(body) if node.varies and _is_atomic(body):
            raise _refusal(
                "an atomic construct in a lookbehind of varying width",
                "it chooses from right to left",
            )
        case Literal() | CharClass() | Concat() | Alternation() | Repeat() | Atomic() | Look():
            return node
    raise TypeError(f"not a node of a pattern: {node!r}")


def _is_atomic(body: Node) -> bool:
    """Whether it has an atomic construct that is not inside another lookaround."""

    def found(node: Node, inside: Sequence[bool]) -> bool:
        is_possessive = isinstance(node, Repeat) and node.greed is Greed.POSSESSIVE
        return is_possessive or isinstance(node, Atomic) or (any(inside) and type(node) is not Look)

    return bool(body.features & HAS_ATOMIC) and fold(body, found)


def _refusal(construct: str, reason: str) -> error:
    return error(f"a pattern with {construct} cannot be made into an automaton: {reason}")


def _boundary(word: CharSet, negated: bool) -> Node:
    r"""\b is (?<=\w)(?!\w)|(?<!\w)(?=\w), and \B is (?<=\w)(?=\w)|(?<!\w)(?!\w)."""
    after_word = [_neighbour(word, True, False), _neighbour(word, False, not negated)]
    after_other: list[Node] = [_neighbour(word, True, True), _neighbour(word, False, negated)]
    if negated and not NON_BOUNDARY_IN_EMPTY_TEXT:
        sides = [_neighbour(ANY_CHARACTER, behind, False) for behind in (True, False)]
        after_other.append(alternation(sides))
    return alternation([concat(after_word), concat(after_other)])
