"""Where each part of a pattern stands in its text, so that an edit can leave the rest alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from regexkit.auditing.analysis.token_builder import Token, TokenBuilder
from regexkit.syntax.nodes import Node, Repeat, alternation, concat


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
    builder = _Builder(pattern, flags)
    options = _as_options(builder.parse())
    return Piece(_node_of(options), builder.end_of_flags, len(pattern), options)


_Options = list[list[Piece]]


def _as_options(value: Piece | _Options) -> _Options:
    return [[value]] if isinstance(value, Piece) else value


def _node_of(options: _Options) -> Node:
    return alternation([concat([piece.node for piece in row]) for row in options])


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


class _Builder(TokenBuilder):
    end_of_flags = 0

    def GLOBAL_FLAGS(self, text: str, start: int) -> None:
        self.inner.GLOBAL_FLAGS(text, start)
        self.end_of_flags = start + len(text)

    def leaf(self, terminal: str, text: str, start: int) -> Piece:
        return Piece(getattr(self.inner, terminal)(text, start), start, start + len(text))

    def group(self, rule: str, opener: Token, bodies: list[Any]) -> Piece:
        bodies = [_as_options(body) for body in bodies]
        node = getattr(self.inner, rule)([opener.value, *map(_node_of, bodies)])
        options = [row for body in bodies for row in body]
        ends = [opener.start + len(opener.text), *[row[-1].end for row in options if row]]
        end = _after_parenthesis(self.inner.source.text, ends[-1])
        return Piece(node, opener.start, end, options, mark=opener.text)

    def sequence(self, children: list[Piece]) -> _Options:
        return [list(children)]

    def alternation(self, children: list[Any]) -> _Options:
        return [row for child in children for row in _as_options(child)]

    def repeat(self, children: list[Any]) -> Piece:
        body, (counts, quantifier, start) = children
        node = Repeat(body.node, *counts)
        return Piece(node, body.start, start + len(quantifier), body=body, mark=quantifier)
