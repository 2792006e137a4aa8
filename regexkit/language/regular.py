"""Reduce a pattern's tree to what decides which strings it fully matches.

Groups go, and every anchor becomes a lookaround, so that only one kind of assertion is left.
"""

from __future__ import annotations

from functools import cache

from regexkit.errors import error
from regexkit.syntax import versions
from regexkit.syntax.charset import ANY_CHARACTER, NEWLINE, CharSet
from regexkit.syntax.nodes import (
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
    Look,
    Node,
    Repeat,
    alternation,
    concat,
)
from regexkit.syntax.walk import rewrite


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
_TRUE_AT_START = (_ANCHORS[AnchorKind.TEXT_START], _ANCHORS[AnchorKind.LINE_START])
_TRUE_AT_END = (_TEXT_END, _ANCHORS[AnchorKind.LINE_END], _ANCHORS[AnchorKind.LAST_LINE_END])


def regular_tree(tree: Node) -> Node:
    """The tree with only sets, sequences, choices, repeats and lookarounds, or a refusal."""
    tree = rewrite(tree, _reduce)
    # ^…$ says nothing about a full match, and without it the NFA is the textbook's.
    parts = list(tree.parts if isinstance(tree, Concat) else [tree])
    if parts[0] in _TRUE_AT_START:
        del parts[0]
    if parts and parts[-1] in _TRUE_AT_END:
        del parts[-1]
    return concat(parts)


def _reduce(node: Node) -> Node:
    match node:
        case Group(body):
            return body
        case Anchor(kind):
            return _ANCHORS[kind]
        case Boundary():
            return _boundary(node.word, node.negated)
        case Backreference():
            raise _refusal("a backreference", "what it matches need not be regular")
        case Conditional():
            raise _refusal("a conditional", "it depends on what groups have captured")
        case Atomic():
            raise _refusal("an atomic group", "it depends on the order of backtracking")
        case Repeat(greed=Greed.POSSESSIVE):
            raise _refusal("a possessive repeat", "it depends on the order of backtracking")
    return node


def _refusal(construct: str, reason: str) -> error:
    return error(f"a pattern with {construct} cannot be made into an automaton: {reason}")


def _boundary(word: CharSet, negated: bool) -> Node:
    r"""\b is (?<=\w)(?!\w)|(?<!\w)(?=\w), and \B is (?<=\w)(?=\w)|(?<!\w)(?!\w)."""
    after_word = [_neighbour(word, True, False), _neighbour(word, False, not negated)]
    after_other: list[Node] = [_neighbour(word, True, True), _neighbour(word, False, negated)]
    if negated and not versions.NON_BOUNDARY_IN_EMPTY_TEXT:
        sides = [_neighbour(ANY_CHARACTER, behind, False) for behind in (True, False)]
        after_other.append(alternation(sides))
    return alternation([concat(after_word), concat(after_other)])
