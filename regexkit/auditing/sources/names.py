"""From a name or an attribute to its definitions in any file of a project, and back."""

from __future__ import annotations

import ast
import builtins
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from regexkit.auditing.sources.operations import UNKNOWN
from regexkit.auditing.sources.project import Local, Project
from regexkit.auditing.sources.scopes import Binding, Definition, Function, Reference, identifier

# What these do is known, so their source is not read even if it is among the files.
_KNOWN_MODULES = frozenset({"re", "regex", "string", "functools", "fnmatch", "textwrap", "typing"})
_STARRED = frozenset({*re.__all__, "prefixmatch", "Scanner"})


@dataclass(frozen=True)
class Imported:
    """A module from outside the project, or something in one, by its dotted name."""

    name: str


@dataclass(frozen=True)
class Instance:
    of: ast.ClassDef
    may_be_of_subclass: bool


class Names:
    def __init__(self, project: Project) -> None:
        self._project, self._scopes = project, project.scopes
        self._answers: dict[tuple[object, ...], list[Any]] = {}

    def definitions(self, node: Reference) -> list[Any]:
        """Each is a binding that is no import, a `Local`, an `Imported`, or UNKNOWN."""
        if isinstance(node, ast.Name):
            return self._once(self.of_name, node.id, node)
        return [d for owner in self.objects(node.value) for d in self.member(owner, node.attr)]

    def objects(self, node: ast.expr) -> list[Any]:
        """The modules, classes, instances and functions that it can be. All else is UNKNOWN."""
        return self._once(self._objects, node)

    def member(self, owner: Any, name: str) -> list[Any]:
        return self._once(self._member, owner, name)

    def references(self, binding: Binding) -> list[Reference]:
        """The reads that refer to the binding."""
        return self._once(self._references, binding)

    def possible_references(self, binding: Binding) -> list[Reference]:
        """For an attribute: the reads of one with its name, on an object that is not known."""
        if isinstance(binding, ast.Attribute) or self.is_in_class(binding):
            reads = [read for read in self._namesakes(binding) if isinstance(read, ast.Attribute)]
            return [read for read in reads if UNKNOWN in self.objects(read.value)]
        return []

    def is_in_class(self, binding: Binding) -> bool:
        return isinstance(self._scopes.scope_of(binding), ast.ClassDef)

    def implicit_arguments(self, function: Function, callee: ast.expr) -> int:
        """1 if a call of `callee` fills the function's first parameter by itself."""
        if not self.is_in_class(function) or "staticmethod" in decorators(function):
            return 0
        if "classmethod" in decorators(function):
            return 1
        owners = self.objects(callee.value) if isinstance(callee, ast.Attribute) else []
        return int(any(not isinstance(owner, ast.ClassDef) for owner in owners))

    def subclasses(self, base: ast.ClassDef) -> list[ast.ClassDef]:
        """The class itself, and all below it."""
        found = self._once(self._subclasses, base)
        return [base] if found == [UNKNOWN] else found  # a base may be named through an instance

    def lineage(self, child: ast.ClassDef) -> list[Any]:
        """The class and all above it, depth first. Some may be `Imported` or UNKNOWN."""
        return self._once(self._lineage, child)

    def dotted_name(self, thing: Any) -> str:
        """For what the project defines, it starts with all the folders above it."""
        if not isinstance(thing, Definition):
            return thing.name if isinstance(thing, Imported) else ""
        path = self._project.path_of(thing).with_suffix("")
        inner = [n.name for n in self._scopes.ancestors(thing) if isinstance(n, Definition)]
        return ".".join([*path.parts, *reversed(inner), thing.name]).replace(".__init__.", ".")

    def of_name(self, name: str, use: ast.expr) -> list[Any]:
        if bindings := self._scopes.of_name(name, use):
            return self._followed(bindings) + self._set_from_outside(bindings[0], name)
        builtin = Imported(f"builtins.{name}") if hasattr(builtins, name) else UNKNOWN
        return self._starred(self._scopes.module_of(use), name) or [builtin]

    def _once(self, function: Callable[..., list[Any]], *arguments: object) -> list[Any]:
        key = function.__name__, *arguments
        if key not in self._answers:
            self._answers[key] = [UNKNOWN]  # for one that depends on itself
            self._answers[key] = list(dict.fromkeys(function(*arguments)))
        return self._answers[key]

    def _references(self, binding: Binding) -> list[Reference]:
        return [read for read in self._namesakes(binding) if binding in self.definitions(read)]

    def _namesakes(self, binding: Binding) -> list[Reference]:
        name, scope = identifier(binding), self._scopes.scope_of(binding)
        if isinstance(scope, ast.ClassDef) or isinstance(binding, ast.Attribute):
            return self._once(self._attribute_reads, name)
        if isinstance(scope, ast.Module):
            return self._once(self._reads_by_importers, binding)
        if binding in self._scopes.left_by(self._scopes.module_of(binding), name):
            return self._reads_by_importers(binding)  # declared global
        inside = [n for n in ast.walk(scope) if isinstance(n, ast.Name) and n.id == name]
        return [node for node in inside if isinstance(node.ctx, ast.Load)]

    def _attribute_reads(self, name: str) -> list[Reference]:
        for path in self._project.mentioning(name):
            if not name.isascii() or b"." + name.encode() in self._project.contents[path]:
                self._project.load(path)
        return list(self._scopes.reads.get(name, ()))

    def _reads_by_importers(self, binding: Binding) -> list[Reference]:
        """Those of a module's own name, and of the names that it is imported as."""
        project = self._project
        words, pending = [identifier(binding)], [project.path_of(binding)]
        files = set(pending)
        while pending:
            holder = pending.pop()
            candidates = project.with_starred_import.union(*map(project.mentioning, words)) - files
            for path in sorted([each for each in candidates if project.may_import(each, holder)]):
                project.load(path)
                files.add(path)
                pending.append(path)
            aliases = [alias for word in words for alias in self._scopes.aliases.get(word, ())]
            words = list(dict.fromkeys(words + aliases))
        reads = [read for word in words for read in self._scopes.reads.get(word, ())]
        return [read for read in reads if project.path_of(read) in files]

    # ---- Imports

    def _followed(self, bindings: list[Binding]) -> list[Any]:
        return [d for b in bindings for d in (self._import(b) if type(b) is ast.alias else [b])]

    def _import(self, alias: ast.alias) -> list[Any]:
        statement = self._scopes.parents[alias]
        if isinstance(statement, ast.ImportFrom):
            module = self._module(statement.module or "", statement.level, alias)
            # In a package's own __init__.py, `from . import x` binds the x that it asks for.
            if isinstance(module, Local) and self._project.tree(module) is self._scopes.module_of(
                alias
            ):
                return [self._project.inside(module, alias.name) or UNKNOWN]
            return self.member(module, alias.name)
        return [self._module(alias.name if alias.asname else alias.name.split(".")[0], 0, alias)]

    def _module(self, name: str, level: int, node: ast.AST) -> Any:
        importer, parts = self._project.path_of(node), name.split(".") if name else []
        module = None
        if 0 < level <= len(importer.parents):
            module = Local(importer.parents[level - 1])
        elif not level and parts[0] not in _KNOWN_MODULES:
            module = self._project.top_level(parts.pop(0), importer)
        for part in parts:
            module = module and self._project.inside(module, part)
        # A folder may only share its name with a library.
        if level or (module and (self._project.tree(module) or name not in ("django", "pandas"))):
            return module or UNKNOWN
        return Imported(name)

    def _starred(self, tree: ast.AST, name: str) -> list[Any]:
        for statement in reversed(self._scopes.starred.get(tree, [])):
            module = self._module(statement.module or "", statement.level, statement)
            if isinstance(module, Local) and (found := self.member(module, name)) != [UNKNOWN]:
                return found
            if module in (Imported("re"), Imported("regex")) and name in _STARRED:
                return self.member(module, name)
        return []

    def _set_from_outside(self, binding: Binding, name: str) -> list[Any]:
        """Each `module.name = ...` for a module's own name."""
        scope = self._scopes.scope_of(binding)
        if not isinstance(scope, ast.Module) or isinstance(binding, ast.alias | Definition):
            return []
        return [
            store
            for store in self._stores(name)
            for owner in self.objects(store.value)
            if isinstance(owner, Local) and self._project.tree(owner) is scope
        ]

    def _stores(self, name: str) -> list[ast.Attribute]:
        return self._once(self._find_stores, name)

    def _find_stores(self, name: str) -> list[ast.Attribute]:
        may_store = re.compile(rb"\.%b *+(?:[-+*|%%]?=(?!=)|[,:])" % name.encode()).search
        for path in self._project.mentioning(name):
            if not name.isascii() or may_store(self._project.contents[path]):
                self._project.load(path)
        return self._scopes.stores.get(name, [])

    # ---- Attributes

    def _member(self, owner: Any, name: str) -> list[Any]:
        if isinstance(owner, Imported):
            return [Imported(f"{owner.name}.{name}")]
        found = []
        if isinstance(owner, Local):
            if tree := self._project.tree(owner):
                bindings = self._scopes.left_by(tree, name)
                found = self._followed(bindings) or self._starred(tree, name)
                found = found + (self._set_from_outside(bindings[0], name) if bindings else [])
            if found in ([], [UNKNOWN]) and (inner := self._project.inside(owner, name)):
                return [inner]
        elif isinstance(owner, ast.ClassDef):
            found = self._attribute([owner], name, of_instance=False)
        elif isinstance(owner, Instance):
            classes = self.subclasses(owner.of) if owner.may_be_of_subclass else [owner.of]
            found = self._attribute(classes, name, of_instance=True)
        return found or [UNKNOWN]

    def _attribute(self, classes: list[ast.ClassDef], name: str, of_instance: bool) -> list[Any]:
        found, family = [], set()
        for each in classes:
            lineage = [c for c in self.lineage(each) if isinstance(c, ast.ClassDef)]
            family |= set(lineage)
            bindings = next(filter(None, [self._scopes.left_by(c, name) for c in lineage]), [])
            found += self._followed(bindings)
            if of_instance and any(map(self._is_field, bindings)):
                found.append(UNKNOWN)
        if found and all(isinstance(each, Definition) for each in found):
            return found
        files = {self._project.path_of(c) for c in family}
        files.update(*[self._project.mentioning(c.name) for c in classes])
        for store in self._stores(name):
            if self._project.path_of(store) in files and any(
                owner is UNKNOWN or getattr(owner, "of", owner) in family
                for owner in self.objects(store.value)
            ):
                found.append(store)
        return found

    def _is_field(self, binding: Binding) -> bool:
        """Whether it may be only a default, as in a dataclass, a named tuple or a model."""
        owner, statement = self._scopes.scope_of(binding), self._scopes.parents[binding]
        if not (isinstance(statement, ast.AnnAssign) and isinstance(owner, ast.ClassDef)):
            return False
        if any(word in ast.unparse(statement.annotation) for word in ("ClassVar", "Final")):
            return False
        bases = {self.dotted_name(base).rpartition(".")[2] for base in self.lineage(owner)}
        return bool(owner.decorator_list or bases & {"NamedTuple", "BaseModel", "BaseSettings"})

    def _subclasses(self, base: ast.ClassDef) -> list[ast.ClassDef]:
        found = [base]
        for each in found:
            for read in self._namesakes(each):
                parent = self._scopes.parents[read]
                child = self._scopes.parents[parent] if type(parent) is ast.Subscript else parent
                is_new = isinstance(child, ast.ClassDef) and child not in found
                if is_new and isinstance(child, ast.ClassDef) and each in self.objects(read):
                    found.append(child)
        return found

    def _lineage(self, child: ast.ClassDef) -> list[Any]:
        found: list[Any] = [child]
        for node in child.bases:
            for base in self.objects(node.value if isinstance(node, ast.Subscript) else node):
                above = self.lineage(base) if isinstance(base, ast.ClassDef) else [base]
                found = [each for each in found if each not in above or each is child] + above
        return found

    # ---- Objects

    def _objects(self, node: ast.expr) -> list[Any]:
        match node:
            case ast.Attribute(inner, "__class__") | ast.Call(ast.Name("type"), [inner]):
                return self.objects(inner)
            case ast.Name() | ast.Attribute():
                return [thing for each in self.definitions(node) for thing in self._bound(each)]
            case ast.Call(ast.Name("super")) if owner := self._scopes.enclosing(node, ast.ClassDef):
                bases = [base for base in self.lineage(owner)[1:] if isinstance(base, ast.ClassDef)]
                direct = [thing for base in owner.bases for thing in self.objects(base)]
                return [Instance(b, False) for b in bases if b in direct or b is bases[0]]
            case ast.Call(function):
                return list(map(_made_by, self.objects(function)))
            case ast.IfExp(_, yes, no):
                return self.objects(yes) + self.objects(no)
            case ast.Lambda():
                return [node]
        return [UNKNOWN]

    def _bound(self, definition: Any) -> Iterator[Any]:
        if isinstance(definition, Definition) or not isinstance(definition, ast.AST):
            yield definition
            return
        parent = self._scopes.parents[definition]
        if isinstance(parent, ast.Assign | ast.AnnAssign) and parent.value:
            yield from self.objects(parent.value)
        elif (
            isinstance(parent, ast.arguments)
            and [definition] == ([*parent.posonlyargs, *parent.args][:1])
        ):
            function = self._scopes.parents[parent]
            owner = self._scopes.scope_of(function)
            is_self = isinstance(owner, ast.ClassDef) and "staticmethod" not in decorators(function)
            yield Instance(owner, True) if is_self and isinstance(owner, ast.ClassDef) else UNKNOWN
        else:
            yield UNKNOWN


def decorators(function: ast.AST | Function) -> set[str]:
    nodes = getattr(function, "decorator_list", [])
    return {identifier(node.func if isinstance(node, ast.Call) else node) for node in nodes}


def _made_by(function: Any) -> Any:
    if isinstance(function, ast.ClassDef):
        return Instance(function, False)
    is_class = isinstance(function, Imported) and function.name.rpartition(".")[2][:1].isupper()
    return function if is_class else UNKNOWN  # its methods are named as the class's
