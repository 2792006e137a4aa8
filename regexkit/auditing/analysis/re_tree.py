r"""A pattern's tree in the shape that `re` runs it, with the places in the text that it came from.

`re` moves a common first item out of a choice, and then merges a choice of single characters into
one set. So x\d|x\w becomes x[\d\w], which reads "x1" in one way and not in two. Whether it does so
depends on the spelling, which an ordinary tree has lost: it merges \D, but not [^\d] or ".".
"""

from __future__ import annotations

from collections.abc import Collection, Hashable
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

from regexkit.auditing.analysis.set_items import set_items
from regexkit.auditing.analysis.token_builder import Token, TokenBuilder
from regexkit.automata.ambiguity.leaves import NOWHERE, Leaf
from regexkit.syntax.nodes import CharClass, Node, Repeat, alternation, as_set, concat

Span = tuple[int, int]


class ReTree:
    """Of a valid pattern. All that reads a character in its `tree` is a `CharClass` of a `Leaf`."""

    def __init__(self, pattern: str | bytes, flags: int) -> None:
        builder = _Builder(pattern, flags)
        self.tree = builder.parse().node
        self.whole = 0, len(pattern)
        self.repeats = builder.repeats

    def repeats_around(self, positions: Collection[int]) -> list[tuple[Span, Repeat]]:
        """The repeats that hold all these positions, from the innermost outwards."""
        first, last = min(positions), max(positions)
        return [(span, node) for span, node in self.repeats if span[0] <= first <= last < span[1]]


class _Item(NamedTuple):
    """One element of a sequence. To `re`, items with one `key` are equal, unless it is empty."""

    node: Node
    key: tuple[Hashable, ...] = ()
    merges: bool = False


class _Sequence(NamedTuple):
    items: list[_Item]
    start: int = NOWHERE

    @property
    def node(self) -> Node:
        return concat([item.node for item in self.items])


class _Builder(TokenBuilder):
    def __init__(self, pattern: str | bytes, flags: int) -> None:
        super().__init__(pattern, flags)
        self.repeats: list[tuple[Span, Repeat]] = []

    def leaf(self, terminal: str, text: str, start: int) -> _Sequence:
        node = getattr(self.inner, terminal)(text, start)
        characters = as_set(node)
        if characters is None:
            return _Sequence([_Item(node, (text,))], start)
        key = set_items(self.inner, terminal, text, start)
        merges = terminal != "DOT" and not text.startswith("[^")
        return _Sequence([_Item(CharClass(Leaf(characters, start)), key, merges)], start)

    def group(self, rule: str, opener: Token, bodies: list[_Sequence]) -> _Sequence:
        node = getattr(self.inner, rule)([opener.value, *[body.node for body in bodies]])
        return _Sequence(bodies[0].items if opener.text == "(?:" else [_Item(node)], opener.start)

    def sequence(self, children: list[_Sequence]) -> _Sequence:
        return _Sequence([item for child in children for item in child.items])

    def repeat(self, children: list[Any]) -> _Sequence:
        body, quantifier = children
        node = Repeat(body.node, *quantifier.value)
        if node.max_count is None or node.max_count > 1:
            self.repeats.append(((body.start, quantifier.start + len(quantifier.text)), node))
        return _Sequence([_Item(node)], body.start)

    def alternation(self, children: list[_Sequence]) -> _Sequence:
        prefix = []
        for column in zip(*[child.items for child in children], strict=False):
            if not column[0].key or any(item.key != column[0].key for item in column):
                break
            prefix.append(column[0])
        options = [child.items[len(prefix) :] for child in children]
        if all(len(items) == 1 and items[0].merges for items in options):
            leaves: list[Any] = [as_set(items[0].node) for items in options]
            merged = CharClass(Leaf(reduce(or_, leaves), leaves[0].position))
            key = tuple(dict.fromkeys([member for items in options for member in items[0].key]))
            return _Sequence([*prefix, _Item(merged, key, True)])
        choice = alternation([_Sequence(items).node for items in options])
        return _Sequence([*prefix, _Item(choice)])
