"""The methods of `Pattern` and `Match` that both back ends share: those not on a hot path."""

from __future__ import annotations

from types import GenericAlias, MappingProxyType

from regexkit.matching.template import expand, parse_template
from regexkit.syntax import flags as flag

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping
    from typing import Any, NoReturn

    from regexkit.matching.plan import Plan
    from regexkit.matching.template import Template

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


class _Immutable:
    __slots__ = ()

    def __copy__(self) -> _Immutable:
        return self

    def __deepcopy__(self, memo: object) -> _Immutable:
        return self

    def __class_getitem__(cls, item: Any) -> GenericAlias:
        return GenericAlias(cls, item)


class SharedPatternMethods(_Immutable):
    __slots__ = ()
    _plan: Plan
    # "re" under `install`, so that a program prints what it always did.
    _module_in_repr = "regexkit"

    @property
    def pattern(self) -> str | bytes | None:
        """The pattern as it was given."""
        return self._plan.source

    @property
    def flags(self) -> int:
        """The flags given to `compile`, those written in the pattern, and implied ones."""
        return self._plan.parsed.flags

    @property
    def groupindex(self) -> Mapping[str, int]:
        """The numbers of the named groups."""
        names = self._plan.parsed.group_names
        return MappingProxyType(names) if names else {}

    @property
    def is_linear(self) -> bool:
        """Whether time is linear in the text: false only with backreferences or conditionals."""
        return self._plan.is_linear

    def _template(self, template: object) -> Template:
        return parse_template(template, self._plan.parsed)

    def _identity(self) -> tuple[object, ...]:
        source = self.pattern
        return self._plan.parsed.is_bytes, self.flags, id(self) if source is None else source

    def __eq__(self, other: Any) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        return self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def __repr__(self) -> str:
        flags = self.flags if self._plan.parsed.is_bytes else self.flags & ~flag.UNICODE
        module = SharedPatternMethods._module_in_repr
        names = []
        for name in (*_FLAG_NAMES, "LINEAR"):
            if flags & getattr(flag, name):
                names.append(f"{module if name in _FLAG_NAMES else 'regexkit'}.{name}")
                flags &= ~getattr(flag, name)
        if flags:
            names.append(hex(flags))
        return f"{module}.compile({self.pattern!r:.200}{', ' * bool(names)}{'|'.join(names)})"


class SharedMatchMethods(_Immutable):
    __slots__ = ()

    def expand(self: Any, template: object) -> Any:
        """The template with this match's groups put in, as by `sub`."""
        return expand(self.re._template(template), self)

    @property
    def regs(self: Any) -> tuple[tuple[int, int], ...]:
        """The span of each group."""
        return tuple([self.span(index) for index in range(self.re.groups + 1)])

    def __reduce__(self) -> NoReturn:
        raise TypeError("cannot pickle 'regexkit.Match' object")

    def __repr__(self: Any) -> str:
        module = SharedPatternMethods._module_in_repr
        return f"<{module}.Match object; span={self.span()}, match={self.group()!r:.50}>"


def lend_methods(shared: type, native: type) -> None:
    """Copy the methods onto a C type. Inheriting them would make its objects slower to create."""
    for owner in _Immutable, shared:
        for name, value in vars(owner).items():
            if isinstance(value, property | classmethod) or callable(value):
                setattr(native, name, value)
