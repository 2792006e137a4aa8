"""The module-level functions of `re`, and the cache of compiled patterns behind them."""

from __future__ import annotations

import sys
from _operator import index
from time import monotonic

from regexkit import errors
from regexkit.matching.backend import Pattern, describe, make_pattern
from regexkit.matching.plan import Plan
from regexkit.matching.shared_methods import cached_template
from regexkit.startup import import_late
from regexkit.syntax import atoms
from regexkit.syntax import flags as flag
from regexkit.syntax.parser import parse
from regexkit.syntax.versions import WARNS_OF_POSITIONAL_COUNT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CACHE_SIZE = 512

# The key is a `str` pattern without flags, which is quickest to look up, or else (type, pattern,
# flags). The type comes first because `python -b` warns when a `str` is compared with `bytes`.
_cache: dict[object, Any] = {}


def compile(pattern: Any, flags: int = 0) -> Any:
    """Compile a `str` or `bytes` pattern into a `Pattern`."""
    kind = type(pattern)
    if kind is str and flags == 0:
        key = pattern
    elif kind is Pattern and not flags:
        return pattern
    else:
        key = kind, pattern, flags
    return _cache.get(key) or compile_into(_cache, key, pattern, flags)


def compile_into(cache: dict[object, Any], key: object, pattern: Any, flags: int) -> Any:
    """Compile a pattern that the cache lacks, and store it there."""
    if not isinstance(pattern, (str, bytes)):
        if not isinstance(pattern, import_late("re").Pattern):
            raise TypeError("first argument must be string or compiled pattern")
        if flags:
            raise ValueError("cannot process flags argument with a compiled pattern")
        return compile(pattern.pattern, pattern.flags)
    plan = Plan(parse(pattern, index(flags)), pattern)
    if plan.flags & flag.LINEAR and not plan.is_linear:
        what = "backreferences and conditionals"
        if plan.uses_counters:
            what = "repeats too large to write out"
        raise errors.error(f"{what} are not allowed with LINEAR", pattern)
    compiled = make_pattern(plan)
    if plan.flags & flag.DEBUG:
        to_pattern = import_late("regexkit.syntax.printer").to_pattern
        simplify = import_late("regexkit.syntax.simplify").simplify
        print(to_pattern(simplify(plan.parsed.tree), plan.is_bytes))
        print(describe(plan), file=sys.stderr)
        return compiled
    if len(cache) >= _CACHE_SIZE:
        try:  # noqa: SIM105 (importing contextlib would slow start-up)
            del cache[next(iter(cache))]
        except (StopIteration, RuntimeError, KeyError):
            pass  # another thread changed the cache meanwhile
    cache[key] = compiled
    return compiled


def purge() -> None:
    """Forget the cached patterns and templates."""
    _cache.clear()
    atoms.forget()
    cached_template.cache_clear()


def match(pattern: Any, string: Any, flags: int = 0, *, timeout: float | None = None) -> Any:
    """The match at the start of the string, or None."""
    if timeout is None:
        return compile(pattern, flags).match(string)
    return _call_with_timeout("match", pattern, flags, timeout, string)


prefixmatch = match


def fullmatch(pattern: Any, string: Any, flags: int = 0, *, timeout: float | None = None) -> Any:
    """The match of the whole string, or None."""
    if timeout is None:
        return compile(pattern, flags).fullmatch(string)
    return _call_with_timeout("fullmatch", pattern, flags, timeout, string)


def search(pattern: Any, string: Any, flags: int = 0, *, timeout: float | None = None) -> Any:
    """The first match anywhere in the string, or None."""
    if timeout is None:
        return compile(pattern, flags).search(string)
    return _call_with_timeout("search", pattern, flags, timeout, string)


def findall(pattern: Any, string: Any, flags: int = 0, *, timeout: float | None = None) -> Any:
    """A list with each match's text; or its group, or its tuple of groups, if there are any."""
    if timeout is None:
        return compile(pattern, flags).findall(string)
    return _call_with_timeout("findall", pattern, flags, timeout, string)


def finditer(pattern: Any, string: Any, flags: int = 0, *, timeout: float | None = None) -> Any:
    """An iterator over the matches, which do not overlap."""
    if timeout is None:
        return compile(pattern, flags).finditer(string)
    return _call_with_timeout("finditer", pattern, flags, timeout, string)


def sub(
    pattern: Any,
    repl: Any,
    string: Any,
    count: int = 0,
    flags: int = 0,
    *,
    timeout: float | None = None,
) -> Any:
    """The string with matches replaced by a template, or by what a function returns for each."""
    if timeout is None:
        return compile(pattern, flags).sub(repl, string, count)
    return _call_with_timeout("sub", pattern, flags, timeout, repl, string, count)


def subn(
    pattern: Any,
    repl: Any,
    string: Any,
    count: int = 0,
    flags: int = 0,
    *,
    timeout: float | None = None,
) -> Any:
    """What `sub` returns, and the number of replacements."""
    if timeout is None:
        return compile(pattern, flags).subn(repl, string, count)
    return _call_with_timeout("subn", pattern, flags, timeout, repl, string, count)


def split(
    pattern: Any, string: Any, maxsplit: int = 0, flags: int = 0, *, timeout: float | None = None
) -> Any:
    """The pieces between matches, and the matches' groups."""
    if timeout is None:
        return compile(pattern, flags).split(string, maxsplit)
    return _call_with_timeout("split", pattern, flags, timeout, string, maxsplit)


def _call_with_timeout(method: str, pattern: Any, flags: int, timeout: Any, *arguments: Any) -> Any:
    """The method gets the time that compiling has left. A bad timeout is the method's to refuse."""
    started = monotonic()
    compiled = compile(pattern, flags)
    if isinstance(timeout, int | float) and timeout > 0:
        timeout = max(timeout - (monotonic() - started), 0)
    return getattr(compiled, method)(*arguments, timeout=timeout)


if WARNS_OF_POSITIONAL_COUNT:
    from regexkit.matching.positional_count import wrap_split, wrap_sub

    sub, subn, split = wrap_sub(sub), wrap_sub(subn), wrap_split(split)

# Stored pickles name `regexkit.compile`, which is public and so stays for good.
compile.__module__ = "regexkit"
