"""The operations on constants that a pattern is put together by. None can run the source's code."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from string import Formatter
from typing import Any

from regexkit.limits import MAX_AUDIT_CONSTANT

# A value that could not be worked out. A tuple or a dict may have it among its items.
UNKNOWN: Any = object()

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "Add": operator.add,
    "Mult": operator.mul,
    "Mod": operator.mod,
    "BitOr": operator.or_,
    "re.escape": re.escape,
    "builtins.str": str,
    "builtins.chr": chr,
    "builtins.list": tuple,
    "builtins.tuple": tuple,
}
_TEXT_METHODS = frozenset(
    "join format replace encode decode strip lstrip rstrip lower upper split".split()  # noqa: SIM905
)

# An operation's result is no larger than the product of its operands, if nothing is padded.
_LARGEST_PRODUCT = 100 * MAX_AUDIT_CONSTANT
_WIDE_FIELD = r"%(?:\([^()]*\))?[-+ #0-9.]{0,9}(?:\*|[0-9.]{3})"


def apply(name: str, /, *arguments: Any, **keywords: Any) -> Any:
    """The result of an operator, a function, or a method of the text that comes first."""
    if not arguments:
        return UNKNOWN
    first, *rest = arguments
    is_method = name in _TEXT_METHODS and isinstance(first, str | bytes)
    if not (is_method or name in _FUNCTIONS):
        return UNKNOWN
    try:
        sizes = [_size(first), _size((*rest, keywords))]
        if name == "Mult":
            sizes = [abs(x) if isinstance(x, int) else 8 * _size(x) for x in arguments]
        if (name != "Add" and sizes[0] * sizes[1] > _LARGEST_PRODUCT) or _pads(name, first):
            return UNKNOWN
        function = getattr(type(first), name) if is_method else _FUNCTIONS[name]
        result = function(*arguments, **keywords)
        result = tuple(result) if isinstance(result, list) else result
        return result if _size(result) <= MAX_AUDIT_CONSTANT else UNKNOWN
    except (TypeError, ValueError, LookupError, AttributeError, ArithmeticError):
        return UNKNOWN


def _size(value: Any) -> int:
    """Raises TypeError unless the value is a constant through and through."""
    if isinstance(value, str | bytes):
        return len(value)
    if isinstance(value, int):
        return value.bit_length()
    if type(value) in (tuple, dict):
        items = value.values() if isinstance(value, dict) else value
        return sum([1 + _size(item) for item in items])
    raise TypeError


def _pads(name: str, template: Any) -> bool:
    """Whether a field's width could fill the memory, as in "%999999999s"."""
    if name == "format":
        specs = [spec or "" for _, _, spec, _ in Formatter().parse(template)]
        return any(len(spec) > 3 or "{" in spec for spec in specs)
    text = template.decode("latin-1") if isinstance(template, bytes) else template
    return name == "Mod" and bool(re.search(_WIDE_FIELD, text))
