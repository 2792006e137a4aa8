"""The patterns of a project: each one's place and flags, and the methods used.

The search starts at the calls of the known functions. If a pattern there depends on a parameter,
the function around it is a wrapper. The pattern is then worked out again for each call of that
function, and is reported at that call.
"""

from __future__ import annotations

import ast
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from regexkit.auditing.sources.arguments import Call, Each, Spread, written
from regexkit.auditing.sources.callers import Callers
from regexkit.auditing.sources.files import Place
from regexkit.auditing.sources.library import VALIDATOR, Library, Signature
from regexkit.auditing.sources.methods import Methods, Usage
from regexkit.auditing.sources.names import Names
from regexkit.auditing.sources.operations import UNKNOWN, Bag
from regexkit.auditing.sources.project import Project
from regexkit.auditing.sources.scopes import Function, identifier
from regexkit.auditing.sources.values import Compiled, Context, Values
from regexkit.limits import MAX_AUDIT_CALL_DEPTH

ALL_METHODS = ("finditer", "search", "match", "fullmatch")
# For a compiled pattern that goes where it cannot be followed.
_ASSUMED = "search"
# A file that has one of these words may call a known function only if it has the sign too.
_SIGNS = {
    "re": re.compile(rb"re(?:\s*+\.\s*+\w|[\s\\]++(?:import|as)\b)"),
    "regex": re.compile(rb"regex(?:\s*+\.\s*+\w|[\s\\]++(?:import|as)\b)"),
    "django": re.compile(rb"Regex|re_path|_lazy_re_compile|conf\.urls"),
    "str": re.compile(rb"\.str\b"),
}


class Use(NamedTuple):
    """A pattern at a place. `pattern` is None if it, or its flags, could not be worked out."""

    pattern: str | bytes | None
    flags: int
    methods: tuple[str, ...]  # those to judge it by
    place: Place | None = None  # None for one from the command line
    is_silenced: bool = False
    library: str = "re"
    has_stand_in: bool = False
    # What a rewrite must be proved for: these methods, and perhaps a start in mid-text.
    possible_methods: tuple[str, ...] = ALL_METHODS
    may_have_position: bool = False
    # The string literal that is this pattern and nothing else, if it is in the same file.
    literal: Place | None = None

    @property
    def line(self) -> int | None:
        return self.place.region.line if self.place else None

    @property
    def column(self) -> int | None:
        return self.place.region.column if self.place else None


class _Site(NamedTuple):
    """The call of a known function."""

    node: ast.expr
    signature: Signature
    pattern: ast.expr
    flags: ast.expr | None
    case: ast.expr | None = None


class _Found(NamedTuple):
    site: _Site
    context: Context
    at: ast.expr
    pattern: str | bytes | None
    flags: int = 0
    has_stand_in: bool = False


def uses_in(source: bytes) -> list[Use]:
    """Those of one file on its own. Raises SyntaxError if Python would not read it."""
    project = Project()
    path = project.add("source.py", source)
    if isinstance(problem := project.load(path), SyntaxError):
        raise problem
    return Finder(project, {}).uses({path})[path]


class Finder:
    def __init__(self, project: Project, functions: dict[str, Signature]) -> None:
        self._project, self._scopes, self._library = project, project.scopes, Library(functions)
        self._names = Names(project)
        self._values = Values(self._scopes, self._names, self._library)
        self._callers = Callers(project, self._names)
        self._methods = Methods(self._scopes, self._names, self._library, self._callers)
        # For each wrapper that was found, and each function of the settings, what a caller writes.
        self._wrappers = {frozenset(name.lstrip(".").split(".")[-1:]) for name in functions}

    def uses(self, paths: set[Path]) -> dict[Path, list[Use]]:
        """Those in these files, in order."""
        groups: dict[tuple[object, ...], list[_Found]] = defaultdict(list)
        for site in list(self._sites()):
            self._values.renew_budget()
            try:
                all_found = self._work_out(site, (), site.pattern, set())
            except RecursionError:
                all_found = [_Found(site, (), written(site.pattern), None)]
            for found in all_found:
                groups[found.at, found.pattern, found.flags].append(found)
        uses: dict[Path, list[Use]] = defaultdict(list)
        for group in groups.values():
            if (path := self._project.path_of(group[0].at)) in paths:
                uses[path].append(self._use(group))
        for each in uses.values():
            each.sort(key=lambda use: (use.place.cell or 0, use.place.region) if use.place else ())
        return uses

    def is_wrapper_mentioned(self, text: str) -> bool:
        """For a text that cannot be parsed. It goes by the wrappers that `uses` has found."""
        words = set(re.findall(r"\w+", text))
        return any(wrapper <= words for wrapper in self._wrappers)

    # ---- The calls of known functions

    def _sites(self) -> Iterator[_Site]:
        functions = self._library.functions
        for path in self._files_with_sites():
            self._project.load(path)
        for word in dict.fromkeys([name.rpartition(".")[2] for name in functions]):
            words = [word, *self._scopes.aliases.get(word, ())]
            for read in [read for each in words for read in self._scopes.reads.get(each, ())]:
                try:
                    yield from self._sites_through(read)
                except RecursionError:
                    continue  # a chain of hundreds of names

    def _files_with_sites(self) -> Iterator[Path]:
        """Those that may have any, to judge by their words."""
        mentioning, functions = self._project.mentioning, self._library.functions
        named = [
            name.rpartition(".")[2] for name in functions if functions[name].library == "settings"
        ]
        yield from [path for word in named for path in mentioning(word)]
        for word, sign in _SIGNS.items():
            yield from [
                path for path in mentioning(word) if sign.search(self._project.contents[path])
            ]

    def _sites_through(self, read: ast.Name | ast.Attribute) -> Iterator[_Site]:
        signature, parent = self._signature(read), self._scopes.parents[read]
        if signature is None:
            return
        if signature == VALIDATOR and isinstance(parent, ast.ClassDef):
            yield from self._validator_sites(parent)
        for call in filter(None, self._callers.through(read)):
            given = call.argument(signature.position, signature.keyword)
            if given is None or not self._takes_regex(call, signature, identifier(read)):
                continue
            flags = call.argument(signature.flags, "flags")
            if isinstance(flags, Spread) and signature.flags is None:
                flags = None
            case = call.argument(signature.case, "case") if signature.case else None
            for pattern in _phrases(given) if signature.keyword == "lexicon" else [given]:
                yield _Site(call.node, signature, pattern, flags, case)

    def _signature(self, read: ast.Name | ast.Attribute) -> Signature | None:
        functions = self._library.functions
        if isinstance(read, ast.Attribute):
            owner = read.value
            if isinstance(owner, ast.Attribute) and identifier(owner.value) != "self":
                path, mentioning = self._project.path_of(read), self._project.mentioning
                signature = functions.get(f".{owner.attr}.{read.attr}")
                # polars has a `.str` too, with an engine that does not backtrack.
                if signature and (path in mentioning("pandas") or path not in mentioning("polars")):
                    return signature
            if signature := functions.get(f".{read.attr}"):
                return signature
        # An assignment is followed from its value, so only imports are looked through here.
        names = map(self._names.dotted_name, self._names.definitions(read))
        signatures = filter(None, map(self._library.signature, names))
        return min(signatures, key=lambda signature: signature.library == "re", default=None)

    def _takes_regex(self, call: Call, signature: Signature, name: str) -> bool:
        """Some methods of pandas take plain text too."""
        if signature.regex is None:
            return True
        given = call.argument(signature.regex, "regex")
        options = self._values.outcome(given).values if given else [None]
        if options != [None]:
            return any(options)
        if name == "split":
            texts = self._values.outcome(call.argument(0, "pat") or ast.Constant("")).values
            return not all(isinstance(text, str) and len(text) == 1 for text in texts)
        return name != "replace"

    def _validator_sites(self, validator: ast.ClassDef) -> Iterator[_Site]:
        """A subclass of Django's RegexValidator gives its pattern as an attribute."""
        for each in self._names.subclasses(validator):
            pattern, flags = [self._assigned(each, name) for name in ("regex", "flags")]
            if pattern:
                yield _Site(pattern, VALIDATOR, pattern, flags)

    def _assigned(self, owner: ast.ClassDef, name: str) -> ast.expr | None:
        statement = self._scopes.parents.get(self._names.member(owner, name)[0])
        return statement.value if isinstance(statement, ast.Assign | ast.AnnAssign) else None

    # ---- Their patterns

    def _work_out(
        self, site: _Site, context: Context, at: ast.expr, known: set[tuple[Any, Any]]
    ) -> list[_Found]:
        """`at` is the argument to report. `known` was found without the context's last call."""
        patterns = self._values.outcome(site.pattern, context)
        flags, parameters = self._flags(site, context)
        # A compiled pattern is audited where it is compiled. None and lists take another branch.
        texts = [x for x in patterns.values if not isinstance(x, Compiled | tuple | Bag | None)]
        pairs = [
            (text, flag)
            for text, flag in product(texts, flags)
            if isinstance(text, str | bytes) and isinstance(flag, int)
        ]
        here = _Found(site, context, written(at), None, 0, patterns.has_stand_in)
        found = [here._replace(pattern=p, flags=f) for p, f in pairs if (p, f) not in known]
        if len(pairs) == len(texts) * len(flags):
            return found
        lacks_text = not all(isinstance(text, str | bytes) for text in texts)
        parameter = next(iter(patterns.parameters if lacks_text else parameters), None)
        if parameter is None or len(context) >= MAX_AUDIT_CALL_DEPTH:
            return [*found, here]
        function = self._scopes.scope_of(parameter)
        assert isinstance(function, Function)
        if function in dict(context):
            return found  # a recursive call adds nothing to the others
        deeper: list[_Found] = []
        for call in dict.fromkeys(self._callers.of_function(function)) or [None]:
            if self._values.is_over_budget:
                return [*found, *deeper, here]
            argument = at
            if call and lacks_text:
                argument = call.argument_for(parameter, function) or call.node
            inside = (*context, (function, call))
            deeper += self._work_out(site, inside, argument, known | set(pairs))
        known_deeper = [each for each in deeper if each.pattern is not None]
        if lacks_text and known_deeper:
            module = self._project.path_of(function).stem
            self._wrappers.add(frozenset([module, identifier(function)]))
        # What stays unknown counts at each call of a function that only hands its argument on, as
        # `re.search` itself does. Otherwise the pattern is made here, and counts once.
        hands_on = isinstance(written(at), ast.Name) and not self._names.is_in_class(function)
        if len(known_deeper) == len(deeper) or (hands_on and known_deeper):
            return found + deeper
        return [*found, *known_deeper, here]

    def _flags(self, site: _Site, context: Context) -> tuple[list[Any], dict[ast.arg, None]]:
        outcome = self._values.outcome(site.flags or ast.Constant(0), context)
        flags = [0 if flag is None else flag for flag in outcome.values] or [UNKNOWN]
        if site.case:
            cases = self._values.outcome(site.case, context).values
            extra = {re.I * (case is not None and not case) for case in cases}
            extra |= {re.I} if UNKNOWN in cases else set()
            flags = [int(x | more) if isinstance(x, int) else x for x in flags for more in extra]
        return flags, outcome.parameters

    def _use(self, group: list[_Found]) -> Use:
        """All of the group have the same place, pattern and flags."""
        first, usages = group[0], list(map(self._usage, group))
        methods = {method for usage in usages for method in usage.methods}
        escapes = any(usage.escapes for usage in usages)
        is_open = escapes or not all(usage.methods for usage in usages)
        judged = methods | {_ASSUMED} if is_open else methods
        # Each of these three does all the work of the next.
        widest = [method for method in ALL_METHODS[:3] if method in judged][:1]
        literals = set(map(self._literal, group))
        is_quoted = any(usage.is_quoted for usage in usages)
        literal = literals.pop() if len(literals) == 1 and not is_quoted else None
        file = self._project.file_of(first.at)
        return Use(
            first.pattern,
            first.flags,
            (*widest, *judged & {"fullmatch"}),
            file.place(first.at),
            all(map(self._is_silenced, group)),
            min([each.site.signature.library for each in group], key=lambda name: name == "re"),
            any(each.has_stand_in for each in group),
            ALL_METHODS if is_open else tuple(m for m in ALL_METHODS if m in methods),
            escapes or any(usage.has_position for usage in usages),
            file.place(literal) if literal and self._project.file_of(literal) is file else None,
        )

    def _usage(self, found: _Found) -> Usage:
        node, signature = found.site.node, found.site.signature
        if signature.method != "compile":
            return Usage({signature.method}, has_position=signature.keyword == "lexicon")
        if not isinstance(node, ast.Call) or identifier(node.func) in ("map", "partial"):
            return Usage(escapes=True)
        if found.pattern is None:
            return Usage()
        try:
            usage = self._methods.of(node, found.context)
        except RecursionError:
            return Usage(escapes=True)
        usage.is_quoted |= _calls(found)[-1] in self._values.quoted
        return usage

    def _is_silenced(self, found: _Found) -> bool:
        return any(self._project.file_of(node).is_silenced(node) for node in _calls(found))

    def _literal(self, found: _Found) -> ast.expr | None:
        """Go back from the known function to a literal, by way of names that serve nothing else."""
        node: ast.expr | None = found.site.pattern
        seen = set()
        while isinstance(node, ast.Name | ast.Attribute) and node not in seen:
            seen.add(node)
            binding, *others = self._names.definitions(node)
            if others or not isinstance(binding, ast.Name | ast.arg):
                return None
            reads = self._names.references(binding) + self._names.possible_references(binding)
            if not self._is_only_use(node, reads):
                return None
            statement, function = self._scopes.parents[binding], self._scopes.scope_of(binding)
            call = dict(found.context).get(function)
            if isinstance(binding, ast.arg) and isinstance(call, Call):
                assert isinstance(function, Function)
                node = call.argument_for(binding, function)
            elif isinstance(statement, ast.AnnAssign | ast.Assign):
                node = statement.value if len(getattr(statement, "targets", "1")) == 1 else None
            else:
                return None
        return node if isinstance(node, ast.Constant) and node.value == found.pattern else None

    def _is_only_use(self, node: ast.expr, reads: list[ast.Name | ast.Attribute]) -> bool:
        """A wrapper may also test the type, and return what is compiled already."""
        parents = [self._scopes.parents[read] for read in reads if read is not node]
        tests = [p for p in parents if identifier(getattr(p, "func", None)) == "isinstance"]
        return all(p in tests or (tests and isinstance(p, ast.Return)) for p in parents)


def _calls(found: _Found) -> list[ast.expr]:
    return [found.site.node, *[call.node for _, call in found.context if isinstance(call, Call)]]


def _phrases(lexicon: ast.expr) -> list[ast.expr]:
    """The patterns of a Scanner's pairs."""
    if isinstance(lexicon, ast.List | ast.Tuple):
        pairs = [pair for pair in lexicon.elts if isinstance(pair, ast.Tuple) and pair.elts]
        if len(pairs) == len(lexicon.elts):
            return [pair.elts[0] for pair in pairs]
    return [Each(lexicon, takes_first=True)]
