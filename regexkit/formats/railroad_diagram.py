"""A pattern's syntax tree as a railroad diagram. The library lays it out, and escapes its text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import railroad  # type: ignore[import-untyped]

from regexkit.automata.notation.drawing import shortened
from regexkit.automata.notation.labels import show_characters, visible
from regexkit.errors import LimitError
from regexkit.formats.outline import describe_node
from regexkit.limits import MAX_RAILROAD_DEPTH, MAX_RAILROAD_NODES
from regexkit.syntax.nodes import (
    Alternation,
    Atomic,
    CharClass,
    Concat,
    Conditional,
    Greed,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
)
from regexkit.syntax.textbook import SyntaxName
from regexkit.syntax.walk import descendants, fold

# A longer track goes on in a new line.
_WIDTH = 950
_LONGEST_TEXT = 60

_SET_NAMES = {
    ".": "any but a newline",
    r"[\s\S]": "any character",
    r"[^\s\S]": "no character",
    r"\d": "digit",
    r"\D": "not a digit",
    r"\s": "white space",
    r"\S": "not white space",
    r"\w": "word character",
    r"\W": "not a word character",
}

_STYLE = """
.railroad-diagram { background: #fff; }
.railroad-diagram path { fill: none; stroke: #334155; stroke-width: 2; }
.railroad-diagram rect { fill: #dbeafe; stroke: #334155; stroke-width: 1.5; }
.railroad-diagram .terminal rect { fill: #dcfce7; }
.railroad-diagram .condition rect { fill: #f1f5f9; stroke-dasharray: 2 2; }
.railroad-diagram rect.group-box { fill: none; stroke: #94a3b8; stroke-dasharray: 6 4; }
.railroad-diagram text { font: 14px monospace; text-anchor: middle; white-space: pre; }
.railroad-diagram text.comment { font: italic 11.5px monospace; fill: #475569; }
"""


def railroad_svg(tree: Node, syntax: SyntaxName) -> str:
    if sum(1 for _ in descendants(tree)) + _text_boxes(tree) > MAX_RAILROAD_NODES:
        raise LimitError(f"the diagram has more than the limit of {MAX_RAILROAD_NODES} parts")
    if fold(tree, lambda _, depths: 1 + max(depths, default=0)) > MAX_RAILROAD_DEPTH:
        raise LimitError(f"the diagram nests deeper than the limit of {MAX_RAILROAD_DEPTH} levels")
    track = fold(tree, lambda node, parts: _item(node, parts, syntax))
    pieces: list[str] = []
    railroad.Diagram(track).writeStandalone(pieces.append, _STYLE)
    return "".join(pieces) + "\n"


def _text_boxes(tree: Node) -> int:
    return sum([x.size // _LONGEST_TEXT for x in descendants(tree) if isinstance(x, Literal)])


def _item(node: Node, parts: Sequence[Any], syntax: SyntaxName) -> Any:
    match node:
        case Literal(""):
            return railroad.Comment("ε") if syntax == "textbook" else railroad.Skip()
        case Literal(text):
            pieces = [text[at : at + _LONGEST_TEXT] for at in range(0, len(text), _LONGEST_TEXT)]
            return _in_lines([railroad.Terminal(visible(x).replace(" ", "␣")) for x in pieces])
        case CharClass() if syntax == "textbook":
            return railroad.NonTerminal(describe_node(node, syntax))
        case CharClass(characters):
            written = show_characters(characters, False)
            return railroad.NonTerminal(_SET_NAMES.get(written, shortened(written)))
        case Concat():
            return _in_lines(parts)
        case Alternation():
            return railroad.Choice(0, *parts)
        case Repeat():
            return _repeat(node, parts[0])
        case Group() | Look() | Atomic():
            return railroad.Group(parts[0], shortened(describe_node(node, syntax)))
        case Conditional():
            yes = railroad.Group(parts[0], f"{describe_node(node, syntax)} matched")
            return railroad.Choice(0, yes, railroad.Group(parts[1], "otherwise"))
    return railroad.NonTerminal(describe_node(node, syntax), cls="condition")


def _in_lines(items: Sequence[Any]) -> Any:
    lines: list[list[Any]] = [[]]
    width = 0
    for item in items:
        if lines[-1] and width + item.width > _WIDTH:
            lines.append([])
            width = 0
        lines[-1].append(item)
        width += item.width + 20
    tracks = [railroad.Sequence(*line) if line[1:] else line[0] for line in lines]
    return railroad.Stack(*tracks) if tracks[1:] else tracks[0]


def _repeat(repeat: Repeat, body: Any) -> Any:
    least, most = repeat.min_count, repeat.max_count
    greed = "" if repeat.greed is Greed.GREEDY else repeat.greed.name.lower()
    if most is None:
        count = f"{least} or more times" if least > 1 else ""
    elif most == 1:
        count = ""
    else:
        count = f"{most} times" if least == most else f"{least} to {most} times"
    remark = ", ".join(filter(None, [count, greed]))
    if most in (0, 1):
        item = railroad.Group(body, remark) if remark else body
    else:
        item = railroad.OneOrMore(body, railroad.Comment(remark) if remark else None)
    return item if least else railroad.Optional(item)
