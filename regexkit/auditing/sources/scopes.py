"""Which bindings a name can refer to at a place in a module."""

from __future__ import annotations

import ast
from collections import defaultdict
from collections.abc import Iterator
from typing import TypeVar

COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
Function = ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda
Definition = ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef
_SCOPES = (ast.Module, ast.ClassDef, Function, *COMPREHENSIONS)
_SCOPE_TYPES = {ast.Module, ast.ClassDef, *Function.__args__, *COMPREHENSIONS}
_ASSIGNMENTS = (ast.Assign, ast.AnnAssign, ast.AugAssign)
_LOOPS = (ast.For, ast.AsyncFor, ast.While)
_CAPTURES = (ast.ExceptHandler, ast.MatchAs, ast.MatchStar)

# What binds a name: a stored `Name` or `Attribute`, an import's `alias`, an `arg`, a definition.
Binding = ast.AST
Reference = ast.Name | ast.Attribute
_Node = TypeVar("_Node")


def identifier(node: object) -> str:
    """The last word of a name, an attribute, a parameter or a definition."""
    for field in ("id", "attr", "arg", "name"):
        if isinstance(word := getattr(node, field, None), str):
            return word
    return ""


class Scopes:
    """The tables for any number of modules."""

    def __init__(self) -> None:
        self.parents: dict[ast.AST, ast.AST] = {}
        # By identifier: what is read, the attributes that are set, `import ... as`, definitions.
        self.reads: dict[str, list[Reference]] = defaultdict(list)
        self.stores: dict[str, list[ast.Attribute]] = defaultdict(list)
        self.aliases: dict[str, list[str]] = defaultdict(list)
        self.definitions: dict[str, list[ast.AST]] = defaultdict(list)
        # Each module's `from ... import *`, and each function's `return` and `yield`.
        self.starred: dict[ast.AST, list[ast.ImportFrom]] = defaultdict(list)
        self.exits: dict[ast.AST, list[ast.AST]] = defaultdict(list)
        self._bindings: dict[tuple[ast.AST, str], list[Binding]] = defaultdict(list)
        self._shared: set[tuple[ast.AST, str]] = set()  # declared global or nonlocal
        self._rebound: dict[tuple[ast.AST, str], list[Binding]] = defaultdict(list)  # through that

    def add(self, module: ast.Module) -> None:
        pending: list[tuple[ast.AST, ast.AST]] = [(module, module)]
        while pending:
            node, scope = pending.pop()
            self._note(node, scope, module)
            scope = node if type(node) in _SCOPE_TYPES else scope
            for field in reversed(node._fields):
                value = getattr(node, field, None)
                for child in reversed(value) if type(value) is list else (value,):
                    if field != "ctx" and isinstance(child, ast.AST):
                        self.parents[child] = node
                        if type(child) is not ast.Constant:
                            pending.append((child, scope))

    def ancestors(self, node: ast.AST) -> Iterator[ast.AST]:
        while node in self.parents:
            node = self.parents[node]
            yield node

    def enclosing(self, node: ast.AST, kind: type[_Node]) -> _Node | None:
        return next((n for n in self.ancestors(node) if isinstance(n, kind)), None)

    def module_of(self, node: ast.AST) -> ast.AST:
        return [node, *self.ancestors(node)][-1]

    def scope_of(self, node: ast.AST) -> ast.AST:
        return next(self._scopes_around(node))

    def of_name(self, name: str, use: ast.expr) -> list[Binding]:
        """Those that can be in force there. A function may run at any time after it is defined."""
        rebound = self._rebound.get((self.module_of(use), name), [])
        at: ast.AST = use
        is_innermost = True
        for scope in self._scopes_around(use):
            bindings = self._bindings.get((scope, name), [])
            if bindings and (is_innermost or not isinstance(scope, ast.ClassDef)):
                found = self._reaching(bindings, scope, at)
                if at is not use:
                    found += [b for b in bindings if _end(b) >= _start(at) and b not in found]
                if found:
                    return found + rebound
            at = scope if isinstance(scope, Function) else at
            is_innermost &= isinstance(scope, COMPREHENSIONS)
        return rebound

    def left_by(self, scope: ast.AST, name: str) -> list[Binding]:
        """Those that can be in force once a module or the body of a class has run."""
        found = self._reaching(self._bindings.get((scope, name), []), scope, None)
        return found + self._rebound.get((scope, name), [])

    def _scopes_around(self, node: ast.AST) -> Iterator[ast.AST]:
        """Defaults, decorators, bases and a comprehension's first iterable lie outside."""
        path = [node]
        for parent in self.ancestors(node):
            if isinstance(parent, COMPREHENSIONS):
                if parent.generators[0].iter not in path:
                    yield parent
            elif isinstance(parent, _SCOPES):
                is_inside = isinstance(path[-1], ast.stmt) or path[-1] is getattr(parent, "body", 0)
                if is_inside or isinstance(node, ast.arg):
                    yield parent
            path.append(parent)

    def _note(self, node: ast.AST, scope: ast.AST, module: ast.Module) -> None:
        if isinstance(node, ast.Name):
            parent = self.parents[node]
            if isinstance(node.ctx, ast.Load):
                self.reads[node.id].append(node)
            elif not isinstance(parent, ast.AnnAssign) or parent.value:
                while isinstance(parent, ast.NamedExpr) and isinstance(scope, COMPREHENSIONS):
                    scope = self.scope_of(scope)
                self._bind(scope, node.id, node, module)
        elif isinstance(node, ast.Attribute):
            if isinstance(node.ctx, ast.Load):
                self.reads[node.attr].append(node)
            else:
                self.stores[node.attr].append(node)
        elif isinstance(node, ast.Call):
            return  # the commonest of the rest
        elif isinstance(node, ast.alias):
            self._bind(scope, node.asname or node.name.partition(".")[0], node, module)
            if node.asname and node.asname not in self.aliases[node.name]:
                self.aliases[node.name].append(node.asname)
            if node.name == "*" and isinstance(parent := self.parents[node], ast.ImportFrom):
                self.starred[module].append(parent)
        elif isinstance(node, (ast.arg, *_CAPTURES)):
            self._bind(scope, identifier(node), node, module)
        elif isinstance(node, Definition):
            self._bind(scope, node.name, node, module)
            self.definitions[node.name].append(node)
        elif isinstance(node, (ast.Return, ast.Yield, ast.YieldFrom)):
            self.exits[scope].append(node)
        elif isinstance(node, (ast.Global, ast.Nonlocal)):
            self._shared |= {(scope, name) for name in node.names}

    def _bind(self, scope: ast.AST, name: str, binding: Binding, module: ast.Module) -> None:
        if (scope, name) in self._shared:
            self._rebound[module, name].append(binding)
        else:
            self._bindings[scope, name].append(binding)

    def _reaching(
        self, bindings: list[Binding], scope: ast.AST, use: ast.AST | None
    ) -> list[Binding]:
        """Go back from the use, or the scope's end, to a binding that cannot have been skipped.

        A binding after the use reaches it by way of a loop, unless that one is in the loop too.
        """
        if isinstance(scope, COMPREHENSIONS):
            return list(bindings)
        path = {use, *self.ancestors(use)} if use else set()
        found, later = [], []
        loops = {node for node in path if isinstance(node, _LOOPS)}
        for binding in reversed(bindings):
            statement = next(
                (n for n in (binding, *self.ancestors(binding)) if isinstance(n, ast.stmt)), scope
            )
            # An assignment binds once its value is known. A loop binds at its target.
            is_parameter = isinstance(binding, ast.arg)
            last = statement if isinstance(statement, _ASSIGNMENTS) else binding
            is_capture = isinstance(binding, _CAPTURES)
            if use and not is_parameter and (_start if is_capture else _end)(last) > _start(use):
                later.append(binding)
                continue
            found.append(binding)
            if is_parameter or self._cannot_be_skipped(binding, statement, path, scope):
                loops -= set(self.ancestors(binding))
                break
        return found + [b for b in later if loops and not loops.isdisjoint(self.ancestors(b))]

    def _cannot_be_skipped(
        self, binding: Binding, statement: ast.AST, path: set[ast.AST], scope: ast.AST
    ) -> bool:
        if isinstance(binding, _CAPTURES) or isinstance(self.parents[binding], ast.NamedExpr):
            return False
        if isinstance(statement, _LOOPS):
            return not path.isdisjoint(statement.body)  # it may have no turns
        if statement in path:
            return True
        # Is it in a block that also holds the use, or in the scope's own?
        parent = self.parents[statement]
        for _, block in ast.iter_fields(parent) if parent in path else ():
            if isinstance(block, list) and statement in block:
                return not path.isdisjoint(block)
        return parent is scope


def _start(node: ast.AST) -> tuple[int, int]:
    return getattr(node, "lineno", 0), getattr(node, "col_offset", 0)


def _end(node: ast.AST) -> tuple[int, int]:
    return getattr(node, "end_lineno", 0), getattr(node, "end_col_offset", 0)
