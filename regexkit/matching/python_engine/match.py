"""`Match` for the Python engine. `native/binding/match.c` is the twin."""

from __future__ import annotations

from operator import index as to_index
from typing import TYPE_CHECKING, Any

from regexkit.matching.python_engine.backtrack import UNSET
from regexkit.matching.python_engine.text import Text, slice_of
from regexkit.matching.shared_methods import SharedMatchMethods

if TYPE_CHECKING:
    from regexkit.matching.python_engine.pattern import Pattern


class Match(SharedMatchMethods):
    """The result of a successful search."""

    __module__ = "regexkit"
    __slots__ = ("_bounds", "_pattern", "_slots", "_string")
    _bounds: tuple[int, int]
    _pattern: Pattern
    _slots: list[int]
    _string: Any

    def __init__(self, *arguments: object) -> None:
        raise TypeError("cannot create 'regexkit.Match' instances")

    __class__ = property(SharedMatchMethods._class_in_re)

    @property
    def re(self) -> Pattern:
        return self._pattern

    @property
    def string(self) -> Any:
        return self._string

    @property
    def pos(self) -> int:
        return self._bounds[0]

    @property
    def endpos(self) -> int:
        return self._bounds[1]

    @property
    def lastindex(self) -> int | None:
        return None if self._slots[-1] == UNSET else self._slots[-1]

    @property
    def lastgroup(self) -> str | None:
        names = self._pattern.groupindex
        return next((name for name in names if names[name] == self.lastindex), None)

    def span(self, group: Any = 0, /) -> tuple[int, int]:
        number = to_index(group) if hasattr(group, "__index__") else None
        if number is None and self._pattern.groupindex:
            number = self._pattern.groupindex.get(group)
        if number is None or not 0 <= number <= self._pattern.groups:
            raise IndexError("no such group")
        start, end = self._slots[2 * number : 2 * number + 2]
        return (start, end) if UNSET < start <= end else (UNSET, UNSET)

    def start(self, group: Any = 0, /) -> int:
        return self.span(group)[0]

    def end(self, group: Any = 0, /) -> int:
        return self.span(group)[1]

    def _text_of(self, group: Any, default: Any = None) -> Any:
        start, end = self.span(group)
        return default if start == UNSET else slice_of(self._string, start, end)

    def __getitem__(self, group: Any, /) -> Any:
        return self._text_of(group)

    def group(self, *groups: Any) -> Any:
        if len(groups) > 1:
            return tuple(map(self._text_of, groups))
        return self._text_of(groups[0] if groups else 0)

    def groups(self, default: Any = None) -> tuple[Any, ...]:
        return tuple([self._text_of(n, default) for n in range(1, self._pattern.groups + 1)])

    def groupdict(self, default: Any = None) -> dict[str, Any]:
        return {name: self._text_of(name, default) for name in self._pattern.groupindex}

    # Without this, `__getitem__` would make a match iterable, which `re`'s is not.
    __iter__ = None


def make_match(pattern: Pattern, text: Text, slots: list[int]) -> Match:
    match = Match.__new__(Match)
    match._pattern, match._slots = pattern, slots
    match._string, match._bounds = text.string, (text.start, text.end)
    return match
