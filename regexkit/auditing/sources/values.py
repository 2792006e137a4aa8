"""The values that an expression can have, as far as constants decide them."""

from __future__ import annotations

import ast
import re
import string
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import product
from math import prod
from typing import Any

from regexkit.auditing.sources.arguments import Call, Each, Spread, default_of
from regexkit.auditing.sources.changes import ESCAPE, change_by
from regexkit.auditing.sources.library import Library
from regexkit.auditing.sources.names import Imported, Names, decorators
from regexkit.auditing.sources.operations import (
    UNKNOWN,
    Bag,
    StandIn,
    apply,
    is_dict,
    is_operation,
    items_of,
    mapping_of,
    pairs_of,
    subscript,
)
from regexkit.auditing.sources.scopes import Binding, Function, Scopes, identifier
from regexkit.limits import MAX_AUDIT_CALL_DEPTH, MAX_AUDIT_EXPRESSIONS, MAX_AUDIT_VALUES

# What is taken as given, innermost first: a function with the call of it (None for any call), or
# a comprehension's loop with the number of its turn.
Context = tuple[tuple[ast.AST, Call | int | None], ...]


@dataclass(frozen=True)
class Compiled:
    """The result of this call of `re.compile`."""

    call: Call
    pattern: ast.expr
    context: Context


@dataclass
class Outcome:
    """All the possible values, with UNKNOWN for those that cannot be told."""

    values: list[Any]
    # The parameters that it depends on, and that the context does not give. An ordered set.
    parameters: dict[ast.arg, None] = field(default_factory=dict)
    has_stand_in: bool = False


# What is imported and is a constant: the flags, and strings such as `string.digits`.
_CONSTANTS: dict[str, Any] = {
    f"{owner}.{name}": int(flag)
    for name, flag in re.RegexFlag.__members__.items()
    for owner in ("re", "re.RegexFlag", "regex")
}
_CONSTANTS |= {f"regex.{name}": 0 for name in ("V0", "V1", "VERSION0", "VERSION1")}
_CONSTANTS |= {
    f"string.{name}": value
    for name in string.__all__
    if type(value := getattr(string, name)) is str
}
_ESCAPES = (Imported("re.escape"), Imported("regex.escape"))
_PROPERTIES = {"property", "cached_property"}
_HARMLESS_DECORATORS = {"staticmethod", "classmethod", "cache", "lru_cache", *_PROPERTIES}
_FIELD_NAME = re.compile(r"(?:%\(|\{)(\w+)")


class Values:
    def __init__(self, scopes: Scopes, names: Names, library: Library) -> None:
        self._scopes, self._names, self._library = scopes, names, library
        self._known: dict[tuple[ast.AST, Context], Outcome] = {}
        self._current = Outcome([])
        self._steps_left = MAX_AUDIT_EXPRESSIONS
        # The calls whose `.pattern` is a part of another pattern.
        self.quoted: set[ast.AST] = set()

    def renew_budget(self) -> None:
        self._steps_left = MAX_AUDIT_EXPRESSIONS

    @property
    def is_over_budget(self) -> bool:
        return self._steps_left < 0

    def outcome(self, node: ast.expr, context: Context = ()) -> Outcome:
        self._current = Outcome([])
        self._current.values = self._of(node, context)
        return self._current

    def _of(self, node: ast.expr, context: Context) -> list[Any]:
        if isinstance(node, ast.Constant):
            return [node.value]
        outer, outcome = self._current, self._known.get((node, context))
        if outcome is None:
            self._steps_left -= 1
            if self.is_over_budget:
                return [UNKNOWN]
            # It starts as UNKNOWN, for one that depends on itself.
            self._current = outcome = self._known[node, context] = Outcome([UNKNOWN])
            try:
                values = _distinct(self._evaluate(node, context))
            except RecursionError:
                values = [UNKNOWN]
            self._current = outer
            if len(values) > MAX_AUDIT_VALUES:
                values = [*values[:MAX_AUDIT_VALUES], UNKNOWN]
            outcome.values = values
        outer.parameters |= outcome.parameters
        outer.has_stand_in |= outcome.has_stand_in
        return outcome.values

    def _evaluate(self, node: ast.expr, context: Context) -> list[Any]:
        def of(inner: ast.expr) -> list[Any]:
            return self._of(inner, context)

        match node:
            case ast.Name():
                values = self._defined(self._names.definitions(node), context)
                # Beside other values, None is a default that the code replaces or passes over.
                return [value for value in values if value is not None] or values
            case ast.Attribute():
                return self._attribute(node, context)
            case ast.Call():
                return self._call(node, context)
            case ast.BinOp(left, ast.Mod(), right) if _is_namespace(right):
                return [
                    apply("Mod", text, self._namespace(text, right, context)) for text in of(left)
                ]
            case ast.BinOp(left, operator, right):
                return _apply(type(operator).__name__, [of(left), of(right)])
            case ast.UnaryOp(unary, operand):
                return _apply(type(unary).__name__, [of(operand)])
            case ast.IfExp(_, yes, no):
                return of(yes) + of(no)
            case ast.BoolOp(ast.Or(), [*options, last]):
                return [x for option in options for x in of(option) if x] + of(last)
            case ast.BoolOp(ast.And(), [*_, last]):
                return [*of(last), False]
            case ast.NamedExpr(_, inner):
                return of(inner)
            case ast.JoinedStr(parts):
                return _combine(lambda *texts: apply("join", "", texts), map(of, parts))
            case ast.FormattedValue(inner, conversion, spec):
                start = "{" if conversion < 0 else f"{{!{chr(conversion)}"
                specs = of(spec) if spec else [""]
                fields = [f"{start}:{x}}}" if isinstance(x, str) else UNKNOWN for x in specs]
                return _apply("format", [fields, of(inner)])
            case ast.Tuple(items) | ast.List(items) | ast.Set(items):
                return self._sequences(items, context)
            case ast.Dict(keys, items):
                return [self._dict(zip(keys, items, strict=True), context)]
            case ast.Subscript(owner, key):
                return [x for whole in of(owner) for k in of(key) for x in subscript(whole, k)]
            case ast.Slice(lower, upper, step):
                return _combine(slice, [of(n) if n else [None] for n in (lower, upper, step)])
            case ast.ListComp(x, [loop]) | ast.GeneratorExp(x, [loop]) | ast.SetComp(x, [loop]):
                return [self._comprehension(x, loop, context)]
            case ast.DictComp(key, value, [loop]):
                pairs = self._comprehension(ast.Tuple([key, value], ast.Load()), loop, context)
                return [apply("builtins.dict", pairs)]
            case Each():
                items = self._items(node.whole, context)
                return [y for x in items for y in subscript(x, 0)] if node.takes_first else items
            case Spread():
                return self._spread(node, context)
            case ast.Lambda():
                return [node]
        return [UNKNOWN]

    def _single(self, node: ast.expr, context: Context) -> Any:
        values = self._of(node, context)
        return values[0] if len(values) == 1 else UNKNOWN

    # ---- Collections

    def _items(self, iterable: ast.expr, context: Context) -> list[Any]:
        """Code that takes one pattern or several does not loop over the one's characters."""
        wholes = self._of(iterable, context)
        collections = [whole for whole in wholes if not isinstance(whole, str)]
        if collections or self._is_type_tested(iterable):
            wholes = collections
        return [item for whole in wholes for item in items_of(whole)]

    def _is_type_tested(self, node: ast.expr) -> bool:
        definitions = self._names.definitions(node) if isinstance(node, ast.Name) else []
        return any(
            identifier(getattr(self._scopes.parents[read], "func", None)) == "isinstance"
            for each in definitions
            if isinstance(each, ast.arg)
            for read in self._names.references(each)
        )

    def _sequences(self, nodes: Iterable[ast.expr], context: Context) -> list[Any]:
        choices: list[list[Any]] = []
        is_ordered = True
        for node in nodes:
            if isinstance(node, ast.Starred):
                whole = self._single(node.value, context)
                is_ordered &= isinstance(whole, tuple)
                choices += [[item] for item in items_of(whole)]
            else:
                choices.append(self._of(node, context) or [UNKNOWN])
        if is_ordered and prod(map(len, choices)) <= MAX_AUDIT_VALUES:
            return list(product(*choices))
        return [Bag([item for items in choices for item in items])]

    def _dict(self, nodes: Iterable[tuple[ast.expr | None, ast.expr]], context: Context) -> Any:
        pairs = []
        for key, value in nodes:
            if key is None:
                pairs += pairs_of(self._single(value, context))
            else:
                pairs += product([self._single(key, context)], self._of(value, context))
        return mapping_of(pairs)

    def _comprehension(self, item: ast.expr, loop: ast.comprehension, context: Context) -> Any:
        whole = self._single(loop.iter, context)
        if isinstance(whole, tuple | dict | str):
            count = len(self._items(loop.iter, context))
            turns = [self._of(item, ((loop, n), *context)) for n in range(count)]
            items = [value for values in turns for value in values]
            if not loop.ifs and all(len(values) == 1 for values in turns):
                return tuple(items)
        else:
            items = self._of(item, context)
        # However many literals there are, one stands for them.
        is_literals = len(items) == 1 and isinstance(items[0], str) and self._current.has_stand_in
        return tuple(items) if is_literals else Bag(items)

    def _changed(self, binding: Binding, values: list[Any], context: Context) -> list[Any]:
        """A collection's values, given all that is done to it anywhere."""
        if not any(type(value) in (tuple, dict, Bag) for value in values):
            return values
        reads = self._names.references(binding) + self._names.possible_references(binding)
        changes = [c for read in reads if (c := change_by(read, self._scopes)) is not None]
        if isinstance(binding, ast.arg):
            changes = [c for c in changes if c is not ESCAPE]  # a wrapper hands it to the next
        elif len(getattr(self._scopes.parents[binding], "targets", ())) > 1:
            changes.append(ESCAPE)  # it has a second name
        if all(change is ESCAPE for change in changes):
            return values + [UNKNOWN] * bool(changes)
        has_keys = any(map(is_dict, values))
        contents = pairs_of if has_keys else items_of
        items = [item for value in values for item in contents(value)]
        for key, value, mapping in changes:
            if mapping:
                items += [item for whole in self._of(mapping, context) for item in contents(whole)]
            elif value and has_keys:
                keys = self._of(key, context) if key else [UNKNOWN]
                items += product(keys, self._of(value, context))
            elif value:
                items += self._of(value, context)
        return [Bag(items, has_keys)]

    def _namespace(self, template: Any, call: ast.expr, context: Context) -> dict[str, Any]:
        """As much of `locals()` as the template asks for."""
        names = _FIELD_NAME.findall(template) if isinstance(template, str) else []
        found = {name: self._defined(self._names.of_name(name, call), context) for name in names}
        return {name: values[0] for name, values in found.items() if len(values) == 1}

    # ---- Names

    def _defined(self, definitions: list[Any], context: Context) -> list[Any]:
        values = []
        for each in definitions:
            if isinstance(each, Imported):
                values.append(_CONSTANTS.get(each.name, each))
            elif isinstance(each, Function) and decorators(each) & _PROPERTIES:
                values += self._returned(each, None, context)
            elif isinstance(each, ast.arg):
                values += self._changed(each, self._parameter(each, context), context)
            elif isinstance(each, ast.Name | ast.Attribute):
                # What a module or a class sets is the same for every call.
                is_global = isinstance(self._scopes.scope_of(each), ast.Module | ast.ClassDef)
                stored = self._stored(each, () if is_global else context)
                if self._may_change(each):
                    stored = self._changed(each, stored, () if is_global else context)
                values += stored
            else:
                values.append(each if isinstance(each, Function | ast.ClassDef) else UNKNOWN)
        return values

    def _may_change(self, target: ast.AST) -> bool:
        parent = self._scopes.parents[target]
        is_assigned = isinstance(parent, ast.Assign | ast.AnnAssign | ast.AugAssign)
        return is_assigned and not isinstance(getattr(parent, "value", None), ast.Tuple)

    def _attribute(self, node: ast.Attribute, context: Context) -> list[Any]:
        definitions = self._names.definitions(node)
        if node.attr == "pattern" and definitions == [UNKNOWN]:
            return [x for owner in self._of(node.value, context) for x in self._pattern_of(owner)]
        return self._defined(definitions, context)

    def _pattern_of(self, owner: Any) -> list[Any]:
        if not isinstance(owner, Compiled):
            return [UNKNOWN]
        self.quoted.add(owner.call.node)
        self.quoted.update([call.node for _, call in owner.context if isinstance(call, Call)])
        return self._of(owner.pattern, owner.context)

    def _parameter(self, parameter: ast.arg, context: Context) -> list[Any]:
        function = self._scopes.scope_of(parameter)
        assert isinstance(function, Function)
        depth = next((n for n, (owner, _) in enumerate(context) if owner is function), None)
        if depth is None:
            self._current.parameters[parameter] = None
            return [UNKNOWN]
        call, outside = context[depth][1], context[depth + 1 :]
        default = default_of(parameter, function)
        defaults = self._of(default, ()) if default else []
        if not isinstance(call, Call):
            return [*defaults, UNKNOWN]
        if parameter is function.args.kwarg:
            own = {each.arg for each in (*function.args.args, *function.args.kwonlyargs)}
            return [self._keywords([k for k in call.keywords if k.arg not in own], outside)]
        if parameter is function.args.vararg:
            named = len(function.args.posonlyargs) + len(function.args.args) - call.skipped
            if any(isinstance(given, ast.Starred) for given in call.positional[:named]):
                return [UNKNOWN]
            return self._sequences(call.positional[max(named, 0) :], outside)
        given = call.argument_for(parameter, function)
        values = self._of(given, outside) if given else [None]
        if isinstance(given, Spread | None) and (None in values or UNKNOWN in values):
            return [value for value in values if value is not None] + (defaults or [UNKNOWN])
        return values

    def _spread(self, node: Spread, context: Context) -> list[Any]:
        """None if the argument is not given."""
        values = []
        for items in self._of(node.items, context) if node.items else [()]:
            if not isinstance(items, tuple):
                values.append(UNKNOWN)
            elif node.index < len(items):
                values.append(items[node.index])
            else:
                for mapping in self._of(node.mapping, context) if node.mapping else [{}]:
                    values += subscript(mapping, node.keyword) or [None]
        return values

    def _keywords(self, keywords: Iterable[ast.keyword], context: Context) -> Any:
        pairs = [(ast.Constant(k.arg) if k.arg else None, k.value) for k in keywords]
        return self._dict(pairs, context)

    def _stored(self, target: ast.AST, context: Context) -> list[Any]:
        """What is given to the target of an assignment or a loop."""
        parent = self._scopes.parents[target]
        match parent:
            case ast.Assign() | ast.AnnAssign() | ast.NamedExpr() if parent.value:
                return self._of(parent.value, context)
            case ast.AugAssign(ast.Name() as name, operator, value):
                before = self._of(name, context)
                return _apply(type(operator).__name__, [before, self._of(value, context)])
            case ast.For() | ast.comprehension() if target is parent.target:
                items = self._items(parent.iter, context)
                turn = dict(context).get(parent)
                return items[turn : turn + 1] if isinstance(turn, int) else items
            case ast.Tuple(targets) | ast.List(targets):
                place = targets.index(target)  # type: ignore[arg-type]
                if not any(isinstance(each, ast.Starred) for each in targets[:place]):
                    return [x for y in self._stored(parent, context) for x in subscript(y, place)]
        return [UNKNOWN]

    # ---- Calls

    def _call(self, node: ast.Call, context: Context) -> list[Any]:
        functions = self._names.objects(node.func)
        values = []
        for function in functions:
            signature = self._library.signature(self._names.dotted_name(function))
            if signature and signature.method == "compile":
                call = Call.of(node)
                pattern = call.argument(signature.position, signature.keyword)
                values.append(Compiled(call, pattern, context) if pattern else UNKNOWN)
            elif isinstance(function, Function):
                call = Call.of(node, self._names.implicit_arguments(function, node.func))
                values += self._returned(function, call, context)
            elif isinstance(function, Imported):
                values += self._call_imported(function, node, context)
            elif isinstance(node.func, ast.Attribute):
                values += self._call_method(node.func, node, context)
            else:
                values.append(UNKNOWN)
        return values

    def _returned(self, function: Function, call: Call | None, context: Context) -> list[Any]:
        exits = self._scopes.exits.get(function, [])
        is_plain = decorators(function) <= _HARMLESS_DECORATORS and all(
            isinstance(each, ast.Return) for each in exits
        )
        calls = [given for _, given in context if isinstance(given, Call)]
        if not is_plain or call in calls or len(calls) > MAX_AUDIT_CALL_DEPTH:
            return [UNKNOWN]
        inside = ((function, call), *context) if call else context
        results = [getattr(each, "value", None) for each in exits]
        results = [function.body] if isinstance(function, ast.Lambda) else results
        values = [
            value
            for result in filter(None, results)
            for value in self._wrapped(result, inside) or self._of(result, inside)
        ]
        if call and any(isinstance(value, Compiled) for value in values):
            # A wrapper's other results are what it was given, if that was compiled already.
            return [value for value in values if isinstance(value, Compiled)]
        return values or [UNKNOWN]

    def _wrapped(self, result: ast.expr, context: Context) -> list[Any]:
        """`return Proxy(compiled)` and `return Lazy(function)` give a compiled pattern."""
        if not is_proxy(result):
            return []
        assert isinstance(result, ast.Call)
        values = self._of(result.args[0], context)
        if len(values) == 1 and isinstance(values[0], Function):
            values = self._returned(values[0], None, context)
        return [value for value in values if isinstance(value, Compiled)]

    def _call_imported(self, function: Imported, node: ast.Call, context: Context) -> list[Any]:
        match function.name, node.args:
            case "re.escape" | "regex.escape", [text, *_]:
                return [self._escaped(value, text) for value in self._of(text, context)]
            case "builtins.map", [inner, texts] if self._names.objects(inner)[0] in _ESCAPES:
                return [
                    tuple([self._escaped(item, texts) for item in items_of(whole)])
                    for whole in self._of(texts, context)
                ]
            case "typing.cast", [_, value]:
                return self._of(value, context)
            case "builtins.getattr", [owner, ast.Constant("pattern"), default]:
                # A compiled pattern stays one, and is audited where it is compiled.
                values = self._of(owner, context)
                return values if ast.dump(owner) == ast.dump(default) else [UNKNOWN]
            case "builtins.sorted", [whole] if node.keywords:
                return [_sorted(each, node) for each in self._of(whole, context)]
        return self._operation(function.name, [], node, context)

    def _call_method(self, method: ast.Attribute, node: ast.Call, context: Context) -> list[Any]:
        is_known = method.attr == "get" or is_operation(method.attr)
        owners = self._of(method.value, context) if is_known else []
        if all(owner is UNKNOWN for owner in owners):
            return [UNKNOWN]
        match method.attr, node.args, node.keywords:
            case "get", [key, *default], []:
                keys = self._of(key, context)
                found = [x for whole in owners for k in keys for x in subscript(whole, k)]
                return found + (self._of(default[0], context) if default else [None])
            case "format", [], [ast.keyword(None, names)] if _is_namespace(names):
                return [apply("format", x, **self._namespace(x, names, context)) for x in owners]
        return self._operation(method.attr, [owners], node, context)

    def _operation(
        self, name: str, owners: list[list[Any]], node: ast.Call, context: Context
    ) -> list[Any]:
        if not is_operation(name):
            return [UNKNOWN]
        keywords = self._keywords(node.keywords, context)
        if isinstance(keywords, Bag) or not all(isinstance(key, str) for key in keywords):
            return [UNKNOWN]

        def result(*operands: Any) -> Any:
            *owner, arguments = operands
            is_known = isinstance(arguments, tuple)
            return apply(name, *owner, *arguments, **keywords) if is_known else UNKNOWN

        return _combine(result, [*owners, self._sequences(node.args, context)])

    def _escaped(self, value: Any, source: ast.expr) -> Any:
        if isinstance(value, str | bytes):
            return apply("re.escape", value)
        self._current.has_stand_in = True
        name = identifier(source)
        return StandIn(name if name.isascii() and name else "text")


def is_proxy(node: ast.AST) -> bool:
    """Whether it looks like the call of a class, which may wrap its first argument."""
    return isinstance(node, ast.Call) and bool(node.args) and identifier(node.func)[:1].isupper()


def _is_namespace(node: ast.expr) -> bool:
    match node:
        case ast.Call(ast.Name("locals" | "vars"), []):
            return True
    return False


def _sorted(whole: Any, call: ast.Call) -> Any:
    """Longest first is the usual order for an alternation. For any other key it is not known."""
    options = {given.arg: ast.unparse(given.value) for given in call.keywords}
    items = list(items_of(whole))
    is_known = not isinstance(whole, Bag) and all(isinstance(item, str) for item in items)
    if is_known and options.get("key") == "len" and options.get("reverse", "True") == "True":
        return tuple(sorted(items, key=len, reverse="reverse" in options))
    return tuple(items) if len(items) == 1 and is_known else Bag(items)


def _distinct(values: list[Any]) -> list[Any]:
    keys = [(type(x), x) if isinstance(x, str | bytes | int | Compiled) else id(x) for x in values]
    return list(dict(zip(keys, values, strict=True)).values())


def _apply(name: str, operands: list[list[Any]]) -> list[Any]:
    return _combine(lambda *arguments: apply(name, *arguments), operands)


def _combine(function: Callable[..., Any], operands: Iterable[list[Any]]) -> list[Any]:
    choices = list(operands)
    if prod(map(len, choices)) > MAX_AUDIT_VALUES:
        return [UNKNOWN]
    return [function(*arguments) for arguments in product(*choices)]
