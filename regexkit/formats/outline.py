"""A syntax tree in words."""

from __future__ import annotations

from collections.abc import Iterator

from regexkit.automata.notation.labels import EMPTY_SET, EPSILON, show_characters
from regexkit.syntax.nodes import (
    Alternation,
    Anchor,
    Atomic,
    Backreference,
    Boundary,
    CharClass,
    Concat,
    Conditional,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
    ResetStart,
)
from regexkit.syntax.printer import format_count
from regexkit.syntax.textbook import SyntaxName


def outline(tree: Node, syntax: SyntaxName) -> Iterator[tuple[int, str]]:
    """The depth and description of each node, parents first."""
    pending = [(0, tree)]
    while pending:
        depth, node = pending.pop()
        yield depth, describe_node(node, syntax)
        pending += [(depth + 1, child) for child in reversed(node.children)]


def describe_node(node: Node, syntax: SyntaxName) -> str:
    return _in_textbook_terms(node) if syntax == "textbook" else _in_python_terms(node)


def _in_textbook_terms(node: Node) -> str:
    match node:
        case Literal(text):
            return repr(text) if text else EPSILON
        case CharClass(characters):
            return "Σ" if characters else EMPTY_SET
    return {Concat: "concatenation", Alternation: "union", Repeat: "star"}[type(node)]


def _in_python_terms(node: Node) -> str:
    match node:
        case Literal(text):
            return f"text {text!r}" if text else "empty"
        case CharClass(characters):
            return f"one of {show_characters(characters, False)}"
        case Concat():
            return "sequence"
        case Alternation():
            return "choice"
        case Repeat(_, min_count, max_count, greed):
            return f"repeat {format_count(min_count, max_count)}{greed.value}"
        case Group(_, index, name):
            return f"group {index} {name or ''}".rstrip()
        case Look(_, behind, negated):
            return f"{'negative ' * negated}look{'behind' if behind else 'ahead'}"
        case Anchor(kind):
            return kind.name.lower().replace("_", " ")
        case Boundary(_, negated):
            return f"{'no ' * negated}word boundary"
        case Backreference(index):
            return f"backreference to group {index}"
        case Conditional(index):
            return f"if group {index}"
        case Atomic():
            return "atomic group"
        case ResetStart():
            return "the match starts here"
    raise TypeError(f"not a node of a pattern: {node!r}")
