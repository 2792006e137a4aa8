"""Small versions of what the standard library has, for the modules that `import regexkit` loads.

Importing `functools`, `enum` or `typing` takes from a quarter to the whole of the time that `re`
needs to start. So matching imports none of them. Every other module uses the standard library.
"""

from __future__ import annotations

# The documented layer under `threading`, which would import `functools`.
from _thread import allocate_lock, get_ident, start_new_thread

__all__ = [
    "Any", "Enum", "abc", "allocate_lock", "cached", "clear_caches", "get_ident", "new_cache",
    "start_new_thread", "to_index", "wraps",
]  # fmt: skip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections import abc
    from enum import Enum
    from typing import Any, SupportsIndex, TypeVar

    Function = TypeVar("Function", bound=abc.Callable[..., Any])
else:

    class _Members(type):
        def __iter__(cls):
            return (value for value in vars(cls).values() if type(value) is cls)

    class Enum(metaclass=_Members):
        """Members with a `name` and a `value`. They are also quicker to look up than `enum`'s."""

        def __init_subclass__(cls):
            for name in [name for name in vars(cls) if name.isupper()]:
                member = cls()
                member.name, member.value = name, getattr(cls, name)
                setattr(cls, name, member)

        def __repr__(self):
            return f"{type(self).__name__}.{self.name}"

        __reduce__ = __repr__

    class _AbstractClasses:
        """`collections.abc` for annotations: it is imported when `get_type_hints` reads one."""

        def __getattr__(self, name):
            import collections.abc

            return getattr(collections.abc, name)

    abc = _AbstractClasses()
    Any = object

_caches: list[dict[Any, Any]] = []
_MISSING = object()


def new_cache() -> dict[Any, Any]:
    """A dict that `clear_caches` empties."""
    cache: dict[Any, Any] = {}
    _caches.append(cache)
    return cache


def cached(size: int) -> abc.Callable[[Function], Function]:
    """Like `functools.lru_cache`, but a full cache is emptied. Arguments go by position."""

    def decorate(function: Any) -> Any:
        results = new_cache()

        def remembering(*arguments: Any) -> Any:
            result = results.get(arguments, _MISSING)
            if result is _MISSING:
                if len(results) >= size:
                    results.clear()
                result = results[arguments] = function(*arguments)
            return result

        return remembering

    return decorate


def clear_caches() -> None:
    for results in _caches:
        results.clear()


def to_index(value: SupportsIndex) -> int:
    """`operator.index`."""
    return range(value).stop


def wraps(function: Any, wrapper: Any) -> Any:
    """`functools.update_wrapper`."""
    for name in "__module__", "__name__", "__qualname__", "__doc__", "__annotations__":
        setattr(wrapper, name, getattr(function, name))
    wrapper.__wrapped__ = function
    return wrapper
