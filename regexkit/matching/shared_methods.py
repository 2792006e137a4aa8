"""The methods of `Pattern` and `Match` that both back ends share: those not on a hot path."""

from __future__ import annotations

import sys

from regexkit.late_imports import late_import
from regexkit.lightweight import cached
from regexkit.matching.template import parse_template
from regexkit.syntax import flags as flag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping
    from types import GenericAlias, MappingProxyType, ModuleType
    from typing import Any, NoReturn

    from regexkit.matching.pipeline import Pipeline
    from regexkit.matching.plan import Plan
    from regexkit.matching.template import Template
else:
    GenericAlias, MappingProxyType, ModuleType = type(list[int]), type(vars(type)), type(sys)

_FLAG_NAMES = (
    "IGNORECASE",
    "LOCALE",
    "MULTILINE",
    "DOTALL",
    "UNICODE",
    "VERBOSE",
    "DEBUG",
    "ASCII",
)


@cached(1)
def _re() -> ModuleType:
    with late_import():
        import re
    return re


class _LikeRe:
    """What patterns and matches have in common."""

    __slots__ = ()

    def _class_in_re(self) -> Any:
        """The value of `__class__`, which `isinstance` asks for when the type itself does not fit.

        So `isinstance(pattern, re.Pattern)` holds, and `re.search(pattern, text)` calls our method.
        """
        return getattr(_re(), type(self).__name__)

    def __dir__(self) -> list[str]:
        return dir(type(self))  # the default would list the attributes of `__class__`

    def __copy__(self) -> _LikeRe:
        return self

    def __deepcopy__(self, memo: object) -> _LikeRe:
        return self

    def __class_getitem__(cls, item: Any) -> GenericAlias:
        return GenericAlias(cls, item)


class SharedPatternMethods(_LikeRe):
    __slots__ = ()
    _plan: Plan
    _pipeline: Pipeline
    pattern: str | bytes | None
    _native_size: Callable[[], int]
    # "re" under `install`, so that a program prints what it always did.
    _module_in_repr = "regexkit"

    @property
    def flags(self) -> int:
        """The flags given to `compile`, those written in the pattern, and implied ones."""
        return self._plan.flags

    @property
    def groupindex(self) -> Mapping[str, int]:
        """The numbers of the named groups."""
        names = self._plan.group_names
        return MappingProxyType(names) if names else {}

    @property
    def is_linear(self) -> bool:
        """Whether time is linear in the text: not with backreferences, conditionals or counters."""
        return self._plan.is_linear

    def _describe(self) -> str:
        """What will run its searches, for DEBUG."""
        return self._pipeline.describe()

    def _template(self, template: Any) -> Template:
        if type(template) is not str and type(template) is not bytes:
            template = _plain_copy(template)
        return _cached_template(type(template) is str, template, self._plan)

    def _pieces_for_sub(self, template: object) -> Template:
        """An empty template is a piece too, so that `sub` refuses one of the wrong type."""
        return self._template(template) or (template,)

    def _identity(self) -> tuple[object, ...]:
        source = self.pattern
        return self._plan.is_bytes, self.flags, id(self) if source is None else source

    def __eq__(self, other: Any) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        return self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def __reduce__(self) -> tuple[object, ...]:
        from regexkit import compile

        return compile, (self.pattern, self.flags)

    def __sizeof__(self) -> int:
        """With all that it holds: the source, and whatever automata and caches have been built."""
        from gc import get_referents

        size, seen, pending = object.__sizeof__(self) + self._native_size(), {id(self)}, [self]
        while pending:
            for part in get_referents(pending.pop()):
                if id(part) not in seen and not callable(part) and type(part) is not ModuleType:
                    seen.add(id(part))
                    size += sys.getsizeof(part)
                    pending.append(part)
        return size

    def __repr__(self) -> str:
        flags = self.flags if self._plan.is_bytes else self.flags & ~flag.UNICODE
        module = SharedPatternMethods._module_in_repr
        names = []
        for name in (*_FLAG_NAMES, "LINEAR", "PERL"):
            if flags & getattr(flag, name):
                names.append(f"{module if name in _FLAG_NAMES else 'regexkit'}.{name}")
                flags &= ~getattr(flag, name)
        if flags:
            names.append(hex(flags))
        return f"{module}.compile({self.pattern!r:.200}{', ' * bool(names)}{'|'.join(names)})"


class SharedMatchMethods(_LikeRe):
    __slots__ = ()

    if TYPE_CHECKING:

        @property
        def re(self) -> Any: ...

    def expand(self, template: str | bytes) -> str | bytes:
        """The template with this match's groups put in, as by `sub`."""
        text: str | bytes = expand(self.re._template(template), self)
        return text

    @property
    def regs(self: Any) -> tuple[tuple[int, int], ...]:
        """The span of each group."""
        return tuple([self.span(index) for index in range(self.re.groups + 1)])

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle 'regexkit.Match' object")

    def __repr__(self: Any) -> str:
        module = SharedPatternMethods._module_in_repr
        return f"<{module}.Match object; span={self.span()}, match={self.group()!r:.50}>"


def _plain_copy(template: Any) -> str | bytes:
    """A buffer, or a subclass of `str`, may change or be unhashable."""
    if isinstance(template, str):
        return str.__str__(template)
    try:
        return bytes(memoryview(template))
    except TypeError:
        kind = type(template).__name__
        raise TypeError(f"decoding to str: need a bytes-like object, {kind} found") from None


@cached(512)
def _cached_template(is_text: bool, template: str | bytes, plan: Plan) -> Template:
    """`is_text` is only for the cache's key: `python -b` warns if `str` meets `bytes` there."""
    return parse_template(template, plan)


def expand(template: Template, match: Any) -> Any:
    empty = match.group()[:0]
    return empty.join([match.group(p) or empty if type(p) is int else p for p in template])


def lend_methods(shared: type, native: type) -> None:
    """Copy the methods onto a C type. Inheriting them would make its objects slower to create."""
    for owner in _LikeRe, shared:
        for name, value in vars(owner).items():
            if isinstance(value, property | classmethod) or callable(value):
                setattr(native, name, value)
