"""How a compiled pattern is used: follow it from its call to each of its methods."""

from __future__ import annotations

import ast
from dataclasses import dataclass, field

from regexkit.auditing.sources.arguments import Call
from regexkit.auditing.sources.callers import Callers
from regexkit.auditing.sources.library import METHODS, Library
from regexkit.auditing.sources.names import Names, decorators
from regexkit.auditing.sources.scopes import Function, Scopes, identifier
from regexkit.auditing.sources.values import Context, is_proxy

_TESTS = (ast.Compare, ast.If, ast.While, ast.UnaryOp, ast.Assert, ast.Expr)
_WITHOUT_POSITION = ("sub", "subn", "split")


@dataclass
class Usage:
    methods: set[str] = field(default_factory=set)
    escapes: bool = False  # it goes where it cannot be followed
    has_position: bool = False  # a search may start in the middle of the text
    is_quoted: bool = False  # its `.pattern` is read


class Methods:
    def __init__(self, scopes: Scopes, names: Names, library: Library, callers: Callers) -> None:
        self._scopes, self._names, self._library, self._callers = scopes, names, library, callers

    def of(self, call: ast.Call, context: Context) -> Usage:
        usage = Usage()
        pending: list[ast.AST] = [call]
        seen = set(pending)
        for node in pending:
            onward = [each for each in self._step(node, context, usage) if each not in seen]
            seen.update(onward)
            pending += onward
        return usage

    def _step(self, node: ast.AST, context: Context, usage: Usage) -> list[ast.AST]:
        """Note what is done with the pattern that `node` gives, and return where it goes next."""
        match parent := self._scopes.parents[node]:
            case ast.Attribute():
                self._note_attribute(parent, usage)
                return []
            case ast.Assign() | ast.AnnAssign() | ast.NamedExpr():
                targets = parent.targets if isinstance(parent, ast.Assign) else [parent.target]
                if all(isinstance(target, ast.Name | ast.Attribute) for target in targets):
                    finders = self._names.references, self._names.possible_references
                    reads: list[ast.AST] = [r for t in targets for f in finders for r in f(t)]
                    return reads + [parent] * isinstance(parent, ast.NamedExpr)
            case ast.IfExp() | ast.BoolOp():
                return [parent]
            case ast.Return() | ast.Lambda():
                return self._results(self._scopes.scope_of(node), context, usage)
            case ast.Call(_, [first, *_]) if first is node:
                return self._passed(parent, context, usage)
        usage.escapes |= not isinstance(parent, _TESTS)
        return []

    def _note_attribute(self, node: ast.Attribute, usage: Usage) -> None:
        usage.is_quoted |= node.attr == "pattern"
        if node.attr not in METHODS:
            usage.escapes |= node.attr not in ("pattern", "flags", "groups", "groupindex")
            return
        usage.methods.add(METHODS[node.attr])
        if node.attr not in _WITHOUT_POSITION:
            # A method that is handed to filter() or the like gets the text alone.
            is_handed_on = isinstance(self._scopes.parents[node], ast.Call | ast.keyword)
            for call in self._callers.through(node):
                usage.has_position |= bool(call.argument(1, "pos")) if call else not is_handed_on

    def _results(self, function: ast.AST, context: Context, usage: Usage) -> list[ast.AST]:
        """Where a function's result appears."""
        assert isinstance(function, Function)
        if isinstance(call := dict(context).get(function), Call):
            is_direct = identifier(call.node.func) not in ("map", "partial")
            usage.escapes |= not is_direct
            return [call.node] * is_direct
        is_lambda = isinstance(function, ast.Lambda)
        reads: list[ast.AST] = [function] if is_lambda else [*self._names.references(function)]
        reads += [] if is_lambda else self._names.possible_references(function)
        if decorators(function) & {"property", "cached_property"}:
            return reads
        parents = [self._scopes.parents[read] for read in reads]
        results = [
            parent
            for read, parent in zip(reads, parents, strict=True)
            if getattr(parent, "func", None) is read or self._is_returned_proxy(parent, context)
        ]
        usage.escapes |= len(results) < len(reads)
        return results

    def _passed(self, call: ast.Call, context: Context, usage: Usage) -> list[ast.AST]:
        """The pattern is the first argument of a call."""
        if self._is_returned_proxy(call, context):
            return [call]
        onward: list[ast.AST] = []
        for function in self._names.objects(call.func):
            name = self._names.dotted_name(function)
            signature = self._library.signature(name)
            if signature and signature.method == "compile":
                onward.append(call)
            elif signature:
                usage.methods.add(signature.method)
            else:
                usage.escapes |= name != "builtins.isinstance"
        return onward

    def _is_returned_proxy(self, node: ast.AST, context: Context) -> bool:
        """Only a wrapper's: a function that was given the pattern."""
        is_returned = is_proxy(node) and isinstance(self._scopes.parents[node], ast.Return)
        return is_returned and self._scopes.scope_of(node) in dict(context)
