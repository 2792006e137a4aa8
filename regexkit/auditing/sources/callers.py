"""The calls of a function: direct, under another name, or through `map` and `partial`."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from functools import cache

from regexkit.auditing.sources.arguments import Call, Each
from regexkit.auditing.sources.names import Names
from regexkit.auditing.sources.project import Project
from regexkit.auditing.sources.scopes import Function, identifier

# A call of one of these on an unknown object is no sign that a method of the project is meant.
_COMMON_METHODS = frozenset(
    [name for kind in (str, list, dict, set) for name in dir(kind)]
    + ["match", "search", "sub", "compile", "read", "write", "run", "parse"]
)


class Callers:
    """In each result, None stands for the calls that cannot be seen."""

    def __init__(self, project: Project, names: Names) -> None:
        self._scopes, self._names = project.scopes, names
        self.of_function = cache(self._of_function)

    def through(self, read: ast.expr, skipped: int = 0) -> Iterator[Call | None]:
        """The calls of the function that this expression gives."""
        return self._through(read, (), (), skipped, frozenset())

    def _of_function(self, function: Function) -> list[Call | None]:
        if isinstance(function, ast.Lambda):
            return list(self.through(function))
        owner = self._scopes.scope_of(function)
        if function.name in ("__init__", "__new__") and isinstance(owner, ast.ClassDef):
            return list(self._of_constructor(function, owner))
        reads = self._names.references(function)
        possible = self._names.possible_references(function)
        is_only_one = self._scopes.definitions[function.name] == [function]
        if is_only_one and function.name not in _COMMON_METHODS:
            reads, possible = reads + possible, []
        calls = [
            call
            for read in reads
            for call in self.through(read, self._names.implicit_arguments(function, read))
        ]
        return calls + [None] * bool(possible)

    def _of_constructor(
        self, function: ast.FunctionDef | ast.AsyncFunctionDef, owner: ast.ClassDef
    ) -> Iterator[Call]:
        for each in self._names.subclasses(owner):
            inside = [node.func for node in ast.walk(each) if isinstance(node, ast.Call)]
            if function in self._names.member(each, function.name):
                own = [node for node in inside if identifier(node) in ("cls", "__class__")]
                for read in (*self._names.references(each), *own):
                    yield from filter(None, self.through(read, 1))
            for node in inside:
                is_chained = isinstance(node, ast.Attribute) and node.attr == function.name
                if is_chained and function in self._names.objects(node):
                    skipped = self._names.implicit_arguments(function, node)
                    yield from filter(None, self.through(node, skipped))

    def _through(
        self,
        node: ast.expr,
        positional: tuple[ast.expr, ...],
        keywords: tuple[ast.keyword, ...],
        skipped: int,
        seen: frozenset[ast.expr],
    ) -> Iterator[Call | None]:
        """`positional` and `keywords` are those that `partial` has bound so far."""
        if node in seen:
            return
        seen |= {node}
        match parent := self._scopes.parents[node]:
            case ast.Call(function, more, named) if function is node:
                yield Call(parent, (*positional, *more), (*keywords, *named), skipped)
            case ast.Call(function, [first, *more]) if first is node and _is(function, "map"):
                yield Call(parent, (*positional, *map(Each, more)), keywords, skipped)
            case ast.Call(function, [first, *more]) if first is node and self._is_partial(function):
                bound = (*positional, *more), (*keywords, *parent.keywords), skipped
                calls = list(self._through(parent, *bound, seen))
                yield from filter(None, calls)
                if None in calls or not calls:
                    yield Call(parent, *bound)
            case ast.Call(function, [_]) if _is(function, "staticmethod", "cache", "lru_cache"):
                yield from self._through(parent, positional, keywords, skipped, seen)
            case ast.IfExp() | ast.BoolOp():
                yield from self._through(parent, positional, keywords, skipped, seen)
            case ast.Assign([ast.Name() | ast.Attribute() as target]) | ast.AnnAssign(target):
                for read in self._names.references(target) if parent.value is node else ():
                    yield from self._through(read, positional, keywords, skipped, seen)
            case ast.Attribute():
                pass  # such as cache_clear
            case _:
                yield None

    def _is_partial(self, function: ast.expr) -> bool:
        return "functools.partial" in map(self._names.dotted_name, self._names.objects(function))


def _is(function: ast.expr, *names: str) -> bool:
    return identifier(function.func if isinstance(function, ast.Call) else function) in names
