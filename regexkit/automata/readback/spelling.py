"""The last step of reading back: a tree becomes text, in a dialect and within the limits."""

from __future__ import annotations

import typing

from regexkit.automata.readback.caseless import caseless
from regexkit.automata.readback.dialects import DIALECTS
from regexkit.automata.readback.terms import refuse_length
from regexkit.automata.readback.textbook import TextbookPrinter
from regexkit.errors import LimitError
from regexkit.limits import MAX_REGEX_NESTING
from regexkit.syntax.nodes import Alternation, Atomic, CharClass, Literal, Look, Node, Repeat
from regexkit.syntax.printer import to_pattern
from regexkit.syntax.walk import descendants

DialectName: typing.TypeAlias = typing.Literal["python", "ecmascript", "re2", "posix", "textbook"]
DIALECT_NAMES = ("python", *DIALECTS, "textbook")


def check_dialect(dialect: str) -> None:
    if dialect not in DIALECT_NAMES:
        raise ValueError(f"the dialect must be one of {', '.join(DIALECT_NAMES)}, not {dialect!r}")


def spell(tree: Node, is_bytes: bool, dialect: str, max_length: int) -> str | bytes:
    check_extent(tree, max(max_length, 1) * 8, max_length)
    if dialect == "python":
        pattern = to_pattern(tree, is_bytes)
        if respelt := caseless(tree, is_bytes):
            pattern = min(pattern, f"(?i:{to_pattern(respelt, is_bytes)})", key=len)
    elif is_bytes and not all(map(_is_ascii, descendants(tree))):
        raise ValueError(f"the dialect {dialect!r} reads text, and has no bytes above 0x7f")
    elif dialect == "textbook":
        if is_bytes:
            raise ValueError("the dialect 'textbook' is for text, and this language is of bytes")
        pattern = TextbookPrinter(max_length).write(tree)
    else:
        pattern = DIALECTS[dialect].write(tree)
    if len(pattern) > max_length:
        refuse_length(max_length)
    return pattern.encode("ascii") if is_bytes else pattern


def check_extent(tree: Node, max_leaves: int, max_length: int) -> None:
    """Refuse a tree that is too large or too deep, visiting each shared part only once."""
    extents: dict[int, tuple[int, int]] = {}
    pending = [tree]
    while pending:
        node = pending[-1]
        if waiting := [child for child in node.children if id(child) not in extents]:
            pending += waiting
            continue
        below = [extents[id(child)] for child in pending.pop().children]
        depth = max([depth for _, depth in below], default=0) + _has_parentheses(node)
        extents[id(node)] = sum([leaves for leaves, _ in below]) or 1, depth
    leaves, depth = extents[id(tree)]
    if depth > MAX_REGEX_NESTING:
        raise LimitError(
            f"the pattern read back nests deeper than the limit of {MAX_REGEX_NESTING} levels"
        )
    if leaves > max_leaves:
        refuse_length(max_length)


def _has_parentheses(node: Node) -> bool:
    if isinstance(node, Repeat):
        return bool(node.body.children) and not isinstance(node.body, Alternation)
    return isinstance(node, Alternation | Look | Atomic)


def _is_ascii(node: Node) -> bool:
    if isinstance(node, CharClass):
        return node.characters.bounds[-1:] <= (128,)
    return not isinstance(node, Literal) or node.text.isascii()
