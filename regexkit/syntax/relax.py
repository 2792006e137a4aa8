"""Trees with less in them: without groups, or without all that a DFA cannot run."""

from __future__ import annotations

from regexkit.syntax.charset import ANY_CHARACTER, CharSet
from regexkit.syntax.nodes import (
    EMPTY,
    Alternation,
    Anchor,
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
)
from regexkit.syntax.walk import rewrite


def without_groups(tree: Node) -> Node:
    r"""Without groups and \K, which only say where things lie. Nothing may refer to a group."""
    return rewrite(tree, ungrouped)


def ungrouped(node: Node) -> Node:
    """The same for one node, whose children have been dealt with."""
    return node.body if type(node) is Group else EMPTY if type(node) is ResetStart else node


def relaxed(node: Node, universe: CharSet = ANY_CHARACTER) -> Node:
    r"""A regular node that matches wherever this one does, given children that are relaxed.

    It may match more: (?>a|ab)(?!cd)(x)\1 becomes (?:a|ab)x[\s\S]*.
    """
    match node:
        case Literal() | CharClass() | Concat() | Alternation() | Anchor() | Boundary():
            return node
        case Group() | ResetStart():
            return ungrouped(node)
        case Repeat(body, min_count, max_count, greed):
            return Repeat(body, min_count, max_count) if greed is Greed.POSSESSIVE else node
        case Atomic() | Conditional():
            return alternation(node.children)
        case Look():
            return EMPTY
        case Backreference():
            return Repeat(CharClass(universe), 0, None)
    raise TypeError(f"not a node of a pattern: {node!r}")
