"""`install` and `uninstall`: make the functions of `re` itself compile with regexkit.

Each of those functions looks up `re._compile` whenever it is called. So replacing that one name
reaches every caller, even one that did `from re import search` long ago.
"""

from __future__ import annotations

import copyreg
import re

from regexkit.matching.backend import Pattern
from regexkit.matching.functions import compile_into
from regexkit.matching.shared_methods import SharedPatternMethods
from regexkit.syntax.parsing.parser import parse

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_re: Any = re  # type checkers do not know its private names

# The cache of `re` itself, so that `re.purge` goes on working.
_cache: dict[object, Any] = _re._cache

# What `install` replaced, while it is in force: `re._compile`, and how `re` pickles its patterns.
_replaced: list[tuple[Any, Any]] = []


def install() -> None:
    """Make the functions of `re` compile with regexkit from now on, in every module."""
    if _replaced:
        return
    parse("[a]")  # without precomputed tables this runs Lark, which needs the real `re`
    _replaced.append((_re._compile, copyreg.dispatch_table[re.Pattern]))
    _re._compile = _compile
    copyreg.pickle(re.Pattern, _reduce_pattern_of_re)
    SharedPatternMethods._module_in_repr = "re"
    re.purge()


def uninstall() -> None:
    """Undo `install`. Patterns that were compiled meanwhile go on working."""
    if not _replaced:
        return
    _re._compile, copyreg.dispatch_table[re.Pattern] = _replaced.pop()
    SharedPatternMethods._module_in_repr = "regexkit"
    re.purge()


def _compile(pattern: Any, flags: int) -> Any:
    """Like `regexkit.compile`, but a pattern that `re` has compiled stays the same object."""
    kind = type(pattern)
    if kind is str and flags == 0:
        key = pattern
    elif (kind is Pattern or kind is re.Pattern) and not flags:
        return pattern
    else:
        key = kind, pattern, flags
    return _cache.get(key) or compile_into(_cache, key, pattern, flags)


def _reduce_pattern_of_re(pattern: re.Pattern[Any]) -> tuple[Any, ...]:
    """`re` would name its `_compile`, which is now ours. This pickle opens without regexkit."""
    return _re._compiler.compile, (pattern.pattern, pattern.flags)
