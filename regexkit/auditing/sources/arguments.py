"""A call's arguments, also where `map` or `partial` makes the call."""

from __future__ import annotations

import ast
from typing import NamedTuple

from regexkit.auditing.sources.scopes import Function


class Each(ast.expr):
    """Stands for any one item of an iterable, or for that item's own first item."""

    def __init__(self, whole: ast.expr, takes_first: bool = False) -> None:
        self.whole, self.takes_first = whole, takes_first


class Spread(ast.expr):
    """Stands for what `*items` has at an index, or else `**mapping` under a keyword."""

    def __init__(
        self, items: ast.expr | None, index: int, mapping: ast.expr | None, keyword: str
    ) -> None:
        self.items, self.index, self.mapping, self.keyword = items, index, mapping, keyword


class Call(NamedTuple):
    node: ast.Call
    positional: tuple[ast.expr, ...]
    keywords: tuple[ast.keyword, ...]
    # How many parameters are filled before the first argument: 1 for `self`.
    skipped: int = 0

    @classmethod
    def of(cls, node: ast.Call, skipped: int = 0) -> Call:
        return cls(node, tuple(node.args), tuple(node.keywords), skipped)

    def argument(self, position: int | None, keyword: str) -> ast.expr | None:
        """The expression for a parameter. It is a `Spread`, if a starred one might hold it."""
        named = {given.arg: given.value for given in self.keywords}
        if keyword in named:
            return named[keyword]
        for index, given in enumerate(self.positional, self.skipped):
            if position is not None and index <= position and isinstance(given, ast.Starred):
                rest = self.positional[index - self.skipped :]
                items = ast.copy_location(ast.Tuple(list(rest), ast.Load()), given)
                return Spread(items, position - index, named.get(None), keyword)
            if index == position:
                return given
        return Spread(None, 0, named[None], keyword) if None in named else None

    def argument_for(self, parameter: ast.arg, function: Function) -> ast.expr | None:
        positional = [*function.args.posonlyargs, *function.args.args]
        positional += [function.args.vararg] if function.args.vararg else []
        position = positional.index(parameter) if parameter in positional else None
        return self.argument(position, parameter.arg)


def default_of(parameter: ast.arg, function: Function) -> ast.expr | None:
    arguments = function.args
    positional = [*arguments.posonlyargs, *arguments.args]
    defaults: dict[ast.arg, ast.expr | None] = {}
    defaults.update(zip(reversed(positional), reversed(arguments.defaults), strict=False))
    defaults.update(zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True))
    return defaults.get(parameter)


def written(node: ast.expr) -> ast.expr:
    """The expression in the source that an argument comes from."""
    match node:
        case Each(whole=inner) | ast.Starred(inner) | Spread(items=ast.Tuple([inner, *_])):
            return written(inner)
        case Spread(mapping=ast.expr() as inner):
            return inner
    return node
