"""From Python 3.13, `sub`, `subn` and `split` warn of a count or flags passed by position.

The wrappers name their parameters, since `**keywords` would make each call slower than `re`'s.
"""

from __future__ import annotations

from regexkit.errors import warn
from regexkit.lightweight import Any, abc, wraps

_ABSENT: Any = object()


def wrap_sub(function: abc.Callable[..., Any]) -> Any:
    def sub(
        pattern: Any,
        repl: Any,
        string: Any,
        *extra: Any,
        count: Any = _ABSENT,
        flags: Any = _ABSENT,
        timeout: Any = None,
    ) -> Any:
        if extra:
            required = pattern, repl, string
            return _warn_and_call(function, required, extra, timeout, count=count, flags=flags)
        count, flags = 0 if count is _ABSENT else count, 0 if flags is _ABSENT else flags
        return function(pattern, repl, string, count, flags, timeout=timeout)

    return wraps(function, sub)


def wrap_split(function: abc.Callable[..., Any]) -> Any:
    def split(
        pattern: Any,
        string: Any,
        *extra: Any,
        maxsplit: Any = _ABSENT,
        flags: Any = _ABSENT,
        timeout: Any = None,
    ) -> Any:
        if extra:
            required = pattern, string
            return _warn_and_call(
                function, required, extra, timeout, maxsplit=maxsplit, flags=flags
            )
        count, flags = 0 if maxsplit is _ABSENT else maxsplit, 0 if flags is _ABSENT else flags
        return function(pattern, string, count, flags, timeout=timeout)

    return wraps(function, split)


def _warn_and_call(
    function: abc.Callable[..., Any],
    required: tuple[Any, ...],
    extra: tuple[Any, ...],
    timeout: Any,
    **optional: Any,
) -> Any:
    names = list(optional)
    given = {name: value for name, value in optional.items() if value is not _ABSENT}
    # A call with too many or repeated arguments gets its TypeError and no warning.
    if len(extra) <= len(names) and given.keys().isdisjoint(names[: len(extra)]):
        warn(f"'{names[0]}' is passed as positional argument", DeprecationWarning)
    if timeout is not None:
        given["timeout"] = timeout
    return function(*required, *extra, **given)
