"""The values that an expression can have, as far as constants decide them."""

from __future__ import annotations

import ast
import re
import string
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import product
from math import prod
from typing import Any

from regexkit.auditing.sources.operations import UNKNOWN, apply
from regexkit.auditing.sources.scopes import Binding, Scopes
from regexkit.limits import MAX_AUDIT_VALUES


@dataclass(frozen=True)
class Imported:
    """A module or something in one, by its dotted name."""

    name: str


@dataclass(frozen=True)
class Compiled:
    """The result of this call of `re.compile`."""

    call: ast.Call


# What is imported and is a constant: the flags, and strings such as `string.digits`.
_CONSTANTS: dict[str, Any] = {
    f"{owner}.{name}": int(flag)
    for name, flag in re.RegexFlag.__members__.items()
    for owner in ("re", "re.RegexFlag")
}
_CONSTANTS |= {
    f"string.{name}": value
    for name in string.__all__
    if type(value := getattr(string, name)) is str
}


def argument(call: ast.Call, place: int, keyword: str) -> ast.expr | None:
    """The expression for a parameter. It is the starred one, if that might hold it."""
    for index, given in enumerate(call.args):
        if index == place or (isinstance(given, ast.Starred) and index < place):
            return given
    named = {given.arg: given.value for given in call.keywords}
    return named.get(keyword, named.get(None))


class Values:
    """Each method returns all the possible values, with UNKNOWN for those that it cannot tell."""

    def __init__(self, scopes: Scopes) -> None:
        self._scopes = scopes
        self._known: dict[ast.AST, list[Any]] = {}

    def of(self, node: ast.expr) -> list[Any]:
        if node not in self._known:
            self._known[node] = [UNKNOWN]  # for one that depends on itself
            try:
                values = self._evaluate(node)
            except RecursionError:
                values = []
            if 0 < len(values) <= MAX_AUDIT_VALUES:
                self._known[node] = values
        return self._known[node]

    def _evaluate(self, node: ast.expr) -> list[Any]:
        match node:
            case ast.Constant(value):
                return [value]
            case ast.Name():
                return self._name(node)
            case ast.Attribute():
                return [x for owner in self.of(node.value) for x in self._attribute(owner, node)]
            case ast.Call():
                return self._call(node)
            case ast.BinOp(left, operator, right):
                return self._apply(type(operator).__name__, [self.of(left), self.of(right)])
            case ast.IfExp(_, yes, no):
                return self.of(yes) + self.of(no)
            case ast.BoolOp(ast.Or(), options):
                return [value for option in options for value in self.of(option)]
            case ast.NamedExpr(_, inner):
                return self.of(inner)
            case ast.JoinedStr(parts):
                return _combine(lambda *texts: apply("join", "", texts), map(self.of, parts))
            case ast.FormattedValue(inner, conversion, None):
                field = "{}" if conversion < 0 else f"{{!{chr(conversion)}}}"
                return self._apply("format", [[field], self.of(inner)])
            case ast.Tuple(items) | ast.List(items) | ast.Set(items):
                if not any(isinstance(item, ast.Starred) for item in items):
                    return [tuple(map(self._single, items))]
            case ast.Dict(keys, items) if all(isinstance(key, ast.Constant) for key in keys):
                pairs: Any = zip(keys, items, strict=True)
                return [{key.value: self._single(item) for key, item in pairs}]
            case ast.Subscript(owner, key):
                return _combine(_item, [self.of(owner), self.of(key)])
            case ast.ListComp(item, [loop]) | ast.GeneratorExp(item, [loop]):
                # If the item has one possible value for each turn, take them for the list.
                values, whole = self.of(item), self._single(loop.iter)
                if not loop.ifs and type(whole) is tuple and len(whole) == len(values):
                    return [tuple(values)]
        return [UNKNOWN]

    def _single(self, node: ast.expr) -> Any:
        values = self.of(node)
        return values[0] if len(values) == 1 else UNKNOWN

    def _apply(self, name: str, operands: list[list[Any]]) -> list[Any]:
        return _combine(lambda *arguments: apply(name, *arguments), operands)

    def _name(self, node: ast.Name) -> list[Any]:
        if bindings := self._scopes.of_name(node):
            return self._bound(bindings)
        is_starred = "re" in self._scopes.starred_modules and node.id in re.__all__
        return [_imported(f"{'re' if is_starred else 'builtins'}.{node.id}")]

    def _attribute(self, owner: Any, node: ast.Attribute) -> list[Any]:
        if isinstance(owner, Imported):
            return [_imported(f"{owner.name}.{node.attr}")]
        if isinstance(owner, Compiled):
            pattern = argument(owner.call, 0, "pattern")
            return self.of(pattern) if pattern and node.attr == "pattern" else [UNKNOWN]
        if isinstance(node.value, ast.Name) and node.value.id in ("self", "cls"):
            classes = (n for n in self._scopes.ancestors(node) if isinstance(n, ast.ClassDef))
            owner = next(classes, None)
        if isinstance(owner, ast.ClassDef):
            return self._bound(self._scopes.of_attribute(node.attr, owner)) or [UNKNOWN]
        return [UNKNOWN]

    def _call(self, call: ast.Call) -> list[Any]:
        functions = self.of(call.func)
        if Imported("re.compile") in functions:
            return [Compiled(call)]
        operands = list(map(self.of, call.args))
        if functions == [Imported("builtins.map")] and operands[:1] == [[Imported("re.escape")]]:
            return [tuple([apply("re.escape", x) for x in _items(xs)]) for xs in operands[-1]]
        keywords = {given.arg or "**": self._single(given.value) for given in call.keywords}
        if isinstance(functions[0], Imported):
            name = functions[0].name
        elif isinstance(call.func, ast.Attribute):
            name, operands = call.func.attr, [self.of(call.func.value), *operands]
        else:
            return [UNKNOWN]
        return _combine(lambda *arguments: apply(name, *arguments, **keywords), operands)

    def _bound(self, bindings: list[Binding]) -> list[Any]:
        return [value for binding in bindings for value in self._stored(binding)]

    def _stored(self, target: ast.AST) -> list[Any]:
        """What is given to the target of an assignment, a loop or an import."""
        if isinstance(target, ast.ClassDef):
            return [target]
        parent = self._scopes.parents[target]
        match parent:
            case ast.Import() | ast.ImportFrom(level=0) if isinstance(target, ast.alias):
                module = f"{parent.module}." if isinstance(parent, ast.ImportFrom) else ""
                name = target.name if target.asname else target.name.partition(".")[0]
                return [_imported(module + name)]
            case ast.Assign() | ast.AnnAssign() | ast.NamedExpr() if parent.value:
                return self.of(parent.value)
            case ast.AugAssign(ast.Name() as name_node, operator, value):
                if not any(
                    isinstance(n, ast.For | ast.While) for n in self._scopes.ancestors(parent)
                ):
                    return self._apply(
                        type(operator).__name__, [self.of(name_node), self.of(value)]
                    )
            case ast.For() | ast.comprehension() if target is parent.target:
                return [item for whole in self.of(parent.iter) for item in _items(whole)]
            case ast.Tuple(targets) | ast.List(targets):
                place = [each is target for each in targets].index(True)
                return [
                    whole[place] if type(whole) is tuple and len(whole) == len(targets) else UNKNOWN
                    for whole in self._stored(parent)
                ]
        return [UNKNOWN]


def _imported(name: str) -> Any:
    return _CONSTANTS.get(name, Imported(name))


def _items(whole: Any) -> Iterable[Any]:
    return whole if isinstance(whole, tuple | dict) else [UNKNOWN]


def _item(whole: Any, key: Any) -> Any:
    try:
        return whole[key] if isinstance(whole, tuple | dict | str) else UNKNOWN
    except (LookupError, TypeError):
        return UNKNOWN


def _combine(function: Callable[..., Any], operands: Iterable[list[Any]]) -> list[Any]:
    choices = list(operands)
    if prod(map(len, choices)) > MAX_AUDIT_VALUES:
        return [UNKNOWN]
    return [function(*arguments) for arguments in product(*choices)]
