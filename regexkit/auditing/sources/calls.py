"""The calls of `re` in a Python file: each one's patterns and flags, and the methods used."""

from __future__ import annotations

import ast
import io
import tokenize
import warnings
from collections.abc import Iterator
from importlib.util import decode_source
from typing import NamedTuple

from regexkit.auditing.sources.operations import UNKNOWN
from regexkit.auditing.sources.scopes import Scopes
from regexkit.auditing.sources.values import Compiled, Imported, Values, argument

SILENCER = "regexkit: ignore"

# Where each function of `re` takes its flags.
_PLACE_OF_FLAGS = {"compile": 1, "split": 3, "sub": 4, "subn": 4} | dict.fromkeys(
    ["search", "match", "fullmatch", "findall", "finditer"], 2
)
# Which method each function or method of `re` amounts to.
_METHODS = {name: name for name in ("search", "match", "fullmatch")} | dict.fromkeys(
    ["finditer", "findall", "split", "sub", "subn", "scanner"], "finditer"
)
# For a compiled pattern that goes where it cannot be followed.
_ASSUMED = "search"


class Use(NamedTuple):
    """A pattern at a place. `pattern` is None if it, or its flags, could not be worked out."""

    line: int
    column: int  # in characters, from 1
    pattern: str | bytes | None
    flags: int
    methods: tuple[str, ...]
    is_silenced: bool = False


def uses_in(source: bytes) -> list[Use]:
    """Raises SyntaxError if Python would not read the source."""
    source = source.replace(b"\r\n", b"\n").replace(b"\r", b"\n")  # before a coding is sought
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of the source's own faults, such as "\d"
            module = ast.parse(source)
        text = decode_source(source)
    except (ValueError, LookupError) as problem:
        raise SyntaxError(str(problem)) from None
    except (RecursionError, MemoryError):
        raise SyntaxError("too deeply nested") from None
    if not _imports_re(module):
        return []
    return sorted(dict.fromkeys(_Calls(module, text).uses()), key=lambda use: use[:2])


def _imports_re(module: ast.Module) -> bool:
    """Only statements are visited, which is several times faster than a whole walk."""
    pending: list[ast.AST] = [module]
    for node in pending:
        if isinstance(node, ast.Import) and any(alias.name == "re" for alias in node.names):
            return True
        if isinstance(node, ast.ImportFrom) and node.module == "re":
            return True
        for block in ("body", "orelse", "handlers", "finalbody", "cases"):
            pending += getattr(node, block, ())
    return False


class _Calls:
    def __init__(self, module: ast.Module, text: str) -> None:
        self._scopes = Scopes(module)
        self._values = Values(self._scopes)
        self._lines = text.split("\n")
        self._silenced = set(_silenced_lines(text))

    def uses(self) -> Iterator[Use]:
        for call in self._scopes.calls:
            function = self._function(call)
            given = argument(call, 0, "pattern")
            if function is None or given is None:
                continue
            before = self._lines[given.lineno - 1].encode(errors="replace")[: given.col_offset]
            place = given.lineno, len(before.decode(errors="replace")) + 1
            methods = self._methods(call) if function == "compile" else (_METHODS[function],)
            lines = range(call.lineno, (call.end_lineno or call.lineno) + 1)
            is_silenced = not self._silenced.isdisjoint(lines)
            given_flags = argument(call, _PLACE_OF_FLAGS[function], "flags")
            for pattern in self._values.of(given):
                if isinstance(pattern, Compiled):
                    continue  # it is audited where it is compiled
                for flags in self._values.of(given_flags) if given_flags else [0]:
                    if isinstance(pattern, str | bytes) and isinstance(flags, int):
                        yield Use(*place, pattern, flags, methods, is_silenced)
                    else:
                        yield Use(*place, None, 0, methods, is_silenced)

    def _function(self, call: ast.Call) -> str | None:
        """The function of `re` that is called, if any."""
        for value in self._values.of(call.func):
            if isinstance(value, Imported):
                module, _, name = value.name.partition(".")
                if module == "re" and name in _PLACE_OF_FLAGS:
                    return name
        return None

    def _methods(self, call: ast.Call) -> tuple[str, ...]:
        """How the result of `re.compile` is used."""
        parent = self._scopes.parents[call]
        reads: list[ast.expr] = [call]
        if isinstance(parent, ast.Assign | ast.AnnAssign):
            targets = parent.targets if isinstance(parent, ast.Assign) else [parent.target]
            names = [getattr(target, "id", getattr(target, "attr", "")) for target in targets]
            reads = [r for name in names for r in self._scopes.reads[name] if self._may_be(r, call)]
        methods = {method for read in reads if (method := self._method(read))} or {_ASSUMED}
        # Each of these three does all the work of the next.
        widest = [method for method in ("finditer", "search", "match") if method in methods][:1]
        return (*widest, *methods & {"fullmatch"})

    def _may_be(self, read: ast.expr, call: ast.Call) -> bool:
        values = self._values.of(read)
        return Compiled(call) in values or (isinstance(read, ast.Attribute) and UNKNOWN in values)

    def _method(self, read: ast.expr) -> str | None:
        parent = self._scopes.parents[read]
        if isinstance(parent, ast.Attribute):
            return _METHODS.get(parent.attr)
        if isinstance(parent, ast.Call) and read is argument(parent, 0, "pattern"):
            return _METHODS.get(self._function(parent) or "", _ASSUMED)
        return None if isinstance(parent, ast.Compare | ast.If | ast.UnaryOp) else _ASSUMED


def _silenced_lines(text: str) -> Iterator[int]:
    if "regexkit:" in text:
        for token in tokenize.generate_tokens(io.StringIO(text).readline):
            comment = "".join(token.string.split()) if token.type == tokenize.COMMENT else ""
            if SILENCER.replace(" ", "") in comment:
                yield token.start[0]
