"""Which bindings a name can refer to at a place in a module."""

from __future__ import annotations

import ast
from collections import defaultdict
from collections.abc import Iterator

_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)
_SCOPES = (ast.Module, ast.ClassDef, *_FUNCTIONS, *_COMPREHENSIONS)
_ASSIGNMENTS = (ast.Assign, ast.AnnAssign, ast.AugAssign)
_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
_MUTATORS = frozenset({"append", "extend", "insert", "add", "update", "remove", "pop", "sort"})

# What binds a name: a stored `Name` or `Attribute`, an import's `alias`, an `arg`, a definition.
# Changing a list in place counts too.
Binding = ast.AST


class Scopes:
    def __init__(self, module: ast.Module) -> None:
        self.parents: dict[ast.AST, ast.AST] = {}
        self.calls: list[ast.Call] = []
        # The names and attributes that are read, by identifier.
        self.reads: dict[str, list[ast.expr]] = defaultdict(list)
        # Those that `from ... import *` takes its names from.
        self.starred_modules: set[str | None] = set()
        self._bindings: dict[tuple[ast.AST, str], list[Binding]] = defaultdict(list)
        self._attributes: dict[str, list[Binding]] = defaultdict(list)
        self._shared: set[tuple[ast.AST, str]] = set()  # declared global or nonlocal
        self._rebound: dict[str, list[Binding]] = defaultdict(list)  # through such a declaration
        pending: list[tuple[ast.AST, ast.AST]] = [(module, module)]
        while pending:
            node, scope = pending.pop()
            self._note(node, scope)
            scope = node if isinstance(node, _SCOPES) else scope
            for child in reversed(list(ast.iter_child_nodes(node))):
                self.parents[child] = node
                pending.append((child, scope))

    def ancestors(self, node: ast.AST) -> Iterator[ast.AST]:
        while node in self.parents:
            node = self.parents[node]
            yield node

    def of_name(self, use: ast.Name) -> list[Binding]:
        """Those that can be in force there. A function sees what is left when its owner ends."""
        is_direct, is_innermost = True, True
        for scope in self.ancestors(use):
            if not isinstance(scope, _SCOPES):
                continue
            if is_innermost or not isinstance(scope, ast.ClassDef):
                bindings = self._bindings.get((scope, use.id), [])
                if found := self._reaching(bindings, scope, use if is_direct else None):
                    return found + self._rebound.get(use.id, [])
            is_direct &= not isinstance(scope, _FUNCTIONS)
            is_innermost &= isinstance(scope, _COMPREHENSIONS)
        return self._rebound.get(use.id, [])

    def of_attribute(self, name: str, owner: ast.AST | None) -> list[Binding]:
        """Those in a class and its methods; failing that, those that it might inherit."""
        everywhere = self._attributes.get(name, [])
        return [b for b in everywhere if owner in set(self.ancestors(b))] or everywhere

    def _note(self, node: ast.AST, scope: ast.AST) -> None:
        if isinstance(node, ast.Name):
            parent = self.parents[node]
            is_stored = not isinstance(node.ctx, ast.Load)
            if not is_stored:
                self.reads[node.id].append(node)
            is_bare_annotation = isinstance(parent, ast.AnnAssign) and not parent.value
            if (is_stored and not is_bare_annotation) or _changes_in_place(parent, node):
                self._bind(scope, node.id, node)
        elif isinstance(node, ast.Attribute):
            if isinstance(node.ctx, ast.Load):
                self.reads[node.attr].append(node)
            else:
                self._attributes[node.attr].append(node)
        elif isinstance(node, ast.Call):
            self.calls.append(node)
        elif isinstance(node, ast.alias):
            self._bind(scope, node.asname or node.name.partition(".")[0], node)
            if node.name == "*":
                self.starred_modules.add(getattr(self.parents[node], "module", None))
        elif isinstance(node, ast.arg):
            self._bind(scope, node.arg, node)
        elif isinstance(node, _DEFINITIONS):
            self._bind(scope, node.name, node)
        elif isinstance(node, ast.Global | ast.Nonlocal):
            self._shared |= {(scope, name) for name in node.names}

    def _bind(self, scope: ast.AST, name: str, binding: Binding) -> None:
        if (scope, name) in self._shared:
            self._rebound[name].append(binding)
            return
        self._bindings[scope, name].append(binding)
        if isinstance(scope, ast.ClassDef):
            self._attributes[name].append(binding)

    def _reaching(
        self, bindings: list[Binding], scope: ast.AST, use: ast.expr | None
    ) -> list[Binding]:
        """Go back from the use, or the scope's end, to a binding that cannot have been skipped."""
        if isinstance(scope, _COMPREHENSIONS):
            return bindings
        path = {use, *self.ancestors(use)} if use else set()
        found = []
        for binding in reversed(bindings):
            statement = next(
                (n for n in (binding, *self.ancestors(binding)) if isinstance(n, ast.stmt)), scope
            )
            # An assignment binds once its value is known. A loop binds at its target.
            is_assigned = isinstance(statement, _ASSIGNMENTS) and not isinstance(binding, ast.arg)
            last = statement if is_assigned else binding
            if use and _end(last) > (use.lineno, use.col_offset):
                continue
            if _is_mutation(binding):
                return [binding]
            found.append(binding)
            if statement is scope or statement in path or self._precedes(statement, path, scope):
                break
        return found

    def _precedes(self, statement: ast.AST, path: set[ast.AST], scope: ast.AST) -> bool:
        """Whether the statement is in a block that also holds the use, or in the scope's own."""
        parent = self.parents[statement]
        for _, block in ast.iter_fields(parent) if parent in path else ():
            if isinstance(block, list) and statement in block:
                return not path.isdisjoint(block)
        return parent is scope


def _end(node: ast.AST) -> tuple[int, int]:
    return getattr(node, "end_lineno", 0), getattr(node, "end_col_offset", 0)


def _is_mutation(binding: Binding) -> bool:
    return isinstance(binding, ast.Name) and isinstance(binding.ctx, ast.Load)


def _changes_in_place(parent: ast.AST, name: ast.Name) -> bool:
    if isinstance(parent, ast.Subscript):
        return parent.value is name and not isinstance(parent.ctx, ast.Load)
    return isinstance(parent, ast.Attribute) and parent.attr in _MUTATORS
