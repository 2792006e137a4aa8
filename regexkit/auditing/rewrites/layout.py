"""Where each part of a pattern stands in its text, so that an edit can leave the rest alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from regexkit.syntax.nodes import Node, Repeat, alternation, concat
from regexkit.syntax.parsing import lalr
from regexkit.syntax.parsing.parser import PatternBuilder
from regexkit.syntax.parsing.source import Source


@dataclass(eq=False)
class Piece:
    """A token, a group with its `options`, or a repeat of its `body`."""

    node: Node
    start: int
    end: int
    options: list[list[Piece]] = field(default_factory=list)
    body: Piece | None = None
    # A group's opener, such as "(?:", or a repeat's quantifier.
    mark: str = ""

    @property
    def children(self) -> list[Piece]:
        return [self.body] if self.body else [piece for row in self.options for piece in row]

    def descendants(self) -> Iterator[Piece]:
        """This piece and all inside it, parents first."""
        pending = [self]
        while pending:
            yield (piece := pending.pop())
            pending += piece.children[::-1]


def layout(pattern: str | bytes, flags: int) -> Piece:
    """A valid pattern, as a group without parentheses. It starts after its global flags."""
    builder = _Builder(Source(pattern, False), flags)
    options = _as_options(lalr.parse("python", builder.text, builder))
    return Piece(_node_of(options), builder.end_of_flags, len(pattern), options)


_Options = list[list[Piece]]


def _as_options(value: Piece | _Options) -> _Options:
    return [[value]] if isinstance(value, Piece) else value


def _node_of(options: _Options) -> Node:
    return alternation([concat([piece.node for piece in row]) for row in options])


def _leaf(terminal: str) -> Any:
    def convert(self: _Builder, text: str, start: int) -> Piece:
        return Piece(getattr(self.inner, terminal)(text, start), start, start + len(text))

    return convert


def _token(terminal: str) -> Any:
    def convert(self: _Builder, text: str, start: int) -> tuple[Any, str, int]:
        return getattr(self.inner, terminal)(text, start), text, start

    return convert


def _group(rule: str) -> Any:
    def convert(self: _Builder, children: list[Any]) -> Piece:
        (value, opener, start), *bodies = children
        bodies = [_as_options(body) for body in bodies]
        node = getattr(self.inner, rule)([value, *map(_node_of, bodies)])
        options = [row for body in bodies for row in body]
        inside = max([row[-1].end for row in options if row], default=start + len(opener))
        return Piece(node, start, _after_parenthesis(self.text, inside), options, mark=opener)

    return convert


def _after_parenthesis(text: str, at: int) -> int:
    """Between a group's last token and its ")" there are only bars, blanks and comments."""
    end_of_comment = None
    while end_of_comment or text[at] != ")":
        if end_of_comment is None:
            end_of_comment = {"(": ")", "#": "\n"}.get(text[at])
        elif text[at] == end_of_comment:
            end_of_comment = None
        at += 2 if text[at] == "\\" else 1
    return at + 1


class _Builder(lalr.Builder):
    """Leaves the meaning of each token and group to the ordinary builder."""

    def __init__(self, source: Source, flags: int) -> None:
        self.inner = PatternBuilder(source, flags)
        self.text = source.text
        self.end_of_flags = 0

    @property
    def disabled_terminals(self) -> frozenset[str]:  # type: ignore[override]
        return self.inner.disabled_terminals | {"TEXT"}  # each character is a piece

    CHARACTER = _leaf("CHARACTER")
    ESCAPE = _leaf("ESCAPE")
    DOT = _leaf("DOT")
    CATEGORY = _leaf("CATEGORY")
    SET = _leaf("SET")
    ANCHOR = _leaf("ANCHOR")
    BACKREFERENCE = _leaf("BACKREFERENCE")
    NAMED_BACKREFERENCE = _leaf("NAMED_BACKREFERENCE")

    QUANTIFIER = _token("QUANTIFIER")
    CAPTURE_OPEN = _token("CAPTURE_OPEN")
    NAMED_OPEN = _token("NAMED_OPEN")
    FLAGS_OPEN = _token("FLAGS_OPEN")
    ATOMIC_OPEN = _token("ATOMIC_OPEN")
    LOOK_OPEN = _token("LOOK_OPEN")
    IF_OPEN = _token("IF_OPEN")

    capture = _group("capture")
    scoped = _group("scoped")
    atomic = _group("atomic")
    look = _group("look")
    conditional = _group("conditional")

    def GLOBAL_FLAGS(self, text: str, start: int) -> None:
        self.inner.GLOBAL_FLAGS(text, start)
        self.end_of_flags = start + len(text)

    def start(self, children: list[Any]) -> Any:
        return children[-1]

    def sequence(self, children: list[Piece]) -> _Options:
        return [list(children)]

    def alternation(self, children: list[Any]) -> _Options:
        return [row for child in children for row in _as_options(child)]

    def repeat(self, children: list[Any]) -> Piece:
        body, (counts, quantifier, start) = children
        node = Repeat(body.node, *counts)
        return Piece(node, body.start, start + len(quantifier), body=body, mark=quantifier)
