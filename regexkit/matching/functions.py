"""The module-level functions of `re`, and the cache of compiled patterns behind them."""

from __future__ import annotations

from time import monotonic

from regexkit.late_imports import late_import
from regexkit.lightweight import abc, clear_caches, to_index
from regexkit.matching.backend import Match, Pattern, empty_caches
from regexkit.matching.pipeline import compile_pattern
from regexkit.syntax.flags import DEBUG
from regexkit.syntax.parsing.atoms import forget_leaves
from regexkit.syntax.versions import WARNS_OF_POSITIONAL_COUNT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# The annotations here are for `help`. Users' type checkers get the exact `declarations.pyi`.

_CACHE_SIZE = 512

# The key is a `str` pattern without flags, which is quickest to look up, or else (type, pattern,
# flags). The type comes first because `python -b` warns when a `str` is compared with `bytes`.
_cache: dict[object, Pattern] = {}


def compile(pattern: str | bytes | Pattern, flags: int = 0) -> Pattern:
    """Compile a `str` or `bytes` pattern into a `Pattern`."""
    key: object
    if type(pattern) is str and flags == 0:
        key = pattern
    elif type(pattern) is Pattern and not flags:
        return pattern
    else:
        key = type(pattern), pattern, flags
    return _cache.get(key) or compile_into(_cache, key, pattern, flags)


def compile_into(cache: dict[object, Pattern], key: object, pattern: object, flags: int) -> Pattern:
    """Compile a pattern that the cache lacks, and store it there."""
    if not isinstance(pattern, (str, bytes)):
        with late_import():
            import re
        if not isinstance(pattern, re.Pattern):
            raise TypeError("first argument must be string or compiled pattern")
        if flags:
            raise ValueError("cannot process flags argument with a compiled pattern")
        return compile(pattern.pattern, pattern.flags)
    compiled = compile_pattern(pattern, to_index(flags))
    if compiled._plan.flags & DEBUG:  # not cached, so that it prints each time
        return compiled
    if len(cache) >= _CACHE_SIZE:
        try:  # noqa: SIM105 (importing contextlib would slow start-up)
            del cache[next(iter(cache))]
        except (StopIteration, RuntimeError, KeyError):
            pass  # another thread changed the cache meanwhile
    cache[key] = compiled
    return compiled


def purge() -> None:
    """Forget the cached patterns and templates, and empty the caches of the patterns in use."""
    _cache.clear()
    forget_leaves()
    clear_caches()
    empty_caches()


def match(
    pattern: str | bytes | Pattern,
    string: str | bytes,
    flags: int = 0,
    *,
    timeout: float | None = None,
) -> Match | None:
    """The match at the start of the string, or None."""
    if timeout is None:
        return compile(pattern, flags).match(string)
    compiled, timeout = _compile_within(pattern, flags, timeout)
    return compiled.match(string, timeout=timeout)


prefixmatch = match


def fullmatch(
    pattern: str | bytes | Pattern,
    string: str | bytes,
    flags: int = 0,
    *,
    timeout: float | None = None,
) -> Match | None:
    """The match of the whole string, or None."""
    if timeout is None:
        return compile(pattern, flags).fullmatch(string)
    compiled, timeout = _compile_within(pattern, flags, timeout)
    return compiled.fullmatch(string, timeout=timeout)


def search(
    pattern: str | bytes | Pattern,
    string: str | bytes,
    flags: int = 0,
    *,
    timeout: float | None = None,
) -> Match | None:
    """The first match anywhere in the string, or None."""
    if timeout is None:
        return compile(pattern, flags).search(string)
    compiled, timeout = _compile_within(pattern, flags, timeout)
    return compiled.search(string, timeout=timeout)


def findall(
    pattern: str | bytes | Pattern,
    string: str | bytes,
    flags: int = 0,
    *,
    timeout: float | None = None,
) -> list[str | bytes | tuple[str | bytes, ...]]:
    """A list with each match's text; or its group, or its tuple of groups, if there are any."""
    if timeout is None:
        return compile(pattern, flags).findall(string)
    compiled, timeout = _compile_within(pattern, flags, timeout)
    return compiled.findall(string, timeout=timeout)


def finditer(
    pattern: str | bytes | Pattern,
    string: str | bytes,
    flags: int = 0,
    *,
    timeout: float | None = None,
) -> abc.Iterator[Match]:
    """An iterator over the matches, which do not overlap."""
    if timeout is None:
        return compile(pattern, flags).finditer(string)
    compiled, timeout = _compile_within(pattern, flags, timeout)
    return compiled.finditer(string, timeout=timeout)


def sub(
    pattern: str | bytes | Pattern,
    repl: str | bytes | abc.Callable[[Match], str | bytes],
    string: str | bytes,
    count: int = 0,
    flags: int = 0,
    *,
    timeout: float | None = None,
) -> str | bytes:
    """The string with matches replaced by a template, or by what a function returns for each."""
    if timeout is None:
        return compile(pattern, flags).sub(repl, string, count)
    compiled, timeout = _compile_within(pattern, flags, timeout)
    return compiled.sub(repl, string, count, timeout=timeout)


def subn(
    pattern: str | bytes | Pattern,
    repl: str | bytes | abc.Callable[[Match], str | bytes],
    string: str | bytes,
    count: int = 0,
    flags: int = 0,
    *,
    timeout: float | None = None,
) -> tuple[str | bytes, int]:
    """What `sub` returns, and the number of replacements."""
    if timeout is None:
        return compile(pattern, flags).subn(repl, string, count)
    compiled, timeout = _compile_within(pattern, flags, timeout)
    return compiled.subn(repl, string, count, timeout=timeout)


def split(
    pattern: str | bytes | Pattern,
    string: str | bytes,
    maxsplit: int = 0,
    flags: int = 0,
    *,
    timeout: float | None = None,
) -> list[str | bytes | None]:
    """The pieces between matches, and the matches' groups."""
    if timeout is None:
        return compile(pattern, flags).split(string, maxsplit)
    compiled, timeout = _compile_within(pattern, flags, timeout)
    return compiled.split(string, maxsplit, timeout=timeout)


def _compile_within(pattern: Any, flags: int, timeout: float) -> tuple[Pattern, float]:
    """The pattern, and the time that is left after compiling. The method refuses a bad timeout."""
    started = monotonic()
    compiled = compile(pattern, flags)
    if isinstance(timeout, int | float) and timeout > 0:
        timeout = max(timeout - (monotonic() - started), 0)
    return compiled, timeout


if WARNS_OF_POSITIONAL_COUNT:
    from regexkit.matching.positional_count import wrap_split, wrap_sub

    sub, subn, split = wrap_sub(sub), wrap_sub(subn), wrap_split(split)

# Stored pickles name `regexkit.compile`, which is public and so stays for good.
compile.__module__ = "regexkit"
