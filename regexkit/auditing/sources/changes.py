"""What a read does to the list, set or dict that it reads."""

from __future__ import annotations

import ast
from typing import NamedTuple

from regexkit.auditing.sources.arguments import Each
from regexkit.auditing.sources.scopes import Scopes, identifier

_READING_METHODS = frozenset({"items", "keys", "values", "get", "copy", "index", "count"})
_REMOVING_METHODS = frozenset({"remove", "discard", "pop", "popitem", "clear", "sort", "reverse"})
_READING_FUNCTIONS = frozenset(
    "join format format_map len sorted reversed enumerate zip map filter any all min max sum list "  # noqa: SIM905
    "tuple set frozenset dict str repr print isinstance iter extend update chain Scanner".split()
)
_READING_PARENTS = (
    *(ast.For, ast.comprehension, ast.Compare, ast.BinOp, ast.UnaryOp, ast.If, ast.While),
    *(ast.Starred, ast.FormattedValue, ast.Assert, ast.Expr, ast.AugAssign),
)


class Change(NamedTuple):
    """With neither a value nor a mapping, items are only removed or moved."""

    key: ast.expr | None = None
    value: ast.expr | None = None
    mapping: ast.expr | None = None


# The collection goes where anything may be done to it.
ESCAPE = Change(mapping=ast.Constant(...))


def change_by(read: ast.expr, scopes: Scopes) -> Change | None:
    parent = scopes.parents[read]
    above = scopes.parents.get(parent)
    match parent, above:
        case ast.Subscript(ctx=ast.Load()), ast.Attribute(attr="append" | "extend" | "update"):
            return ESCAPE  # an inner collection is changed
        case ast.Subscript(ctx=ast.Load()), ast.Subscript(ctx=ast.Store()) if above.value is parent:
            return ESCAPE
        case ast.Subscript(ctx=ast.Load()), _:
            return None
        case ast.Subscript(ctx=ast.Del()), _:
            return Change()
        case ast.Subscript(_, key), ast.Assign(_, value):
            return Change(key, Each(value) if isinstance(key, ast.Slice) else value)
        case ast.Attribute(attr=method), ast.Call() as call if call.func is parent:
            return _change_by_method(method, call)
        case ast.Call(function), _ if identifier(function) in _READING_FUNCTIONS:
            return None
        case ast.keyword(arg=None), _:
            return None
    return None if isinstance(parent, _READING_PARENTS) else ESCAPE


def _change_by_method(method: str, call: ast.Call) -> Change | None:
    match method, call.args:
        case ("append" | "add", [value]) | ("insert", [_, value]):
            return Change(value=value)
        case "extend", [values]:
            return Change(value=Each(values))
        case "setdefault", [key, value]:
            return Change(key, value)
        case "update", [mapping] if not call.keywords:
            return Change(mapping=mapping)
    if method in _READING_METHODS:
        return None
    return Change() if method in _REMOVING_METHODS else ESCAPE
