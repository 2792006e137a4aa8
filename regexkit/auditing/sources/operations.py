"""The operations on constants that a pattern is put together by. None can run the source's code."""

from __future__ import annotations

import fnmatch
import operator
import re
import textwrap
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from string import Formatter
from typing import Any

from regexkit.limits import MAX_AUDIT_CONSTANT
from regexkit.syntax.parsing.source import as_text

# A value that could not be worked out. A tuple or a dict may have it among its items.
UNKNOWN: Any = object()


@dataclass(eq=False)
class Bag:
    """A list, set or dict whose possible items are known, but not their order or number."""

    items: list[Any]  # of a dict, pairs of a key and a value
    is_dict: bool = False


class StandIn(str):
    """Takes the place of `re.escape(x)` where x is not known. It may be meant as bytes."""


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "Add": operator.add,
    "Sub": operator.sub,
    "Mult": operator.mul,
    "Mod": operator.mod,
    "BitOr": operator.or_,
    "BitAnd": operator.and_,
    "USub": operator.neg,
    "Invert": operator.invert,
    "re.escape": re.escape,
    "regex.escape": re.escape,
    "fnmatch.translate": fnmatch.translate,
    "textwrap.dedent": textwrap.dedent,
    "builtins.str": str,
    "builtins.bytes": lambda text, encoding: text.encode(encoding),
    "builtins.chr": chr,
    "builtins.ord": ord,
    "builtins.len": len,
    "builtins.sorted": sorted,
}
_TEXT_METHODS = frozenset(
    "join format replace encode decode strip lstrip rstrip lower upper split splitlines "  # noqa: SIM905
    "removeprefix removesuffix".split()
)
# These only move items about, so the items need not be known.
_SAME_ITEMS = frozenset(f"builtins.{name}" for name in ("list", "tuple", "set", "frozenset"))
_ON_COLLECTIONS = {"copy", "items", "keys", "values"} | {
    f"builtins.{name}" for name in ("dict", "zip", "enumerate", "reversed")
}

# An operation's result is no larger than the product of its operands, if nothing is padded.
_LARGEST_PRODUCT = 100 * MAX_AUDIT_CONSTANT
_WIDE_FIELD = r"%(?:\([^()]*\))?[-+ #0-9.]{0,9}(?:\*|[0-9.]{3})"


def is_operation(name: str) -> bool:
    return any(name in names for names in (_FUNCTIONS, _TEXT_METHODS, _SAME_ITEMS, _ON_COLLECTIONS))


def apply(name: str, /, *arguments: Any, **keywords: Any) -> Any:
    """The result of an operator, a function, or a method of the text that comes first."""
    if name == "builtins.dict" and not arguments:
        return keywords
    if not arguments:
        return UNKNOWN
    if isinstance(arguments[0], tuple | dict | Bag) and not keywords:
        result = _on_collection(name, *arguments)
        if result is not UNKNOWN:
            return result
    if any(isinstance(argument, bytes) for argument in arguments):
        arguments = _stand_ins_as_bytes(arguments)
    first = arguments[0]
    is_method = name in _TEXT_METHODS and isinstance(first, str | bytes)
    if not (is_method or name in _FUNCTIONS):
        return UNKNOWN
    try:
        if name in ("Mod", "format"):
            arguments, keywords = _without_unused(arguments, keywords)
        sizes = [_size(first), _size((*arguments[1:], keywords))]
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


def is_dict(value: Any) -> bool:
    return isinstance(value, dict) or (isinstance(value, Bag) and value.is_dict)


def items_of(whole: Any) -> Iterable[Any]:
    """What a loop over it gives."""
    if isinstance(whole, Bag):
        return [key for key, _ in whole.items] if whole.is_dict else whole.items
    return whole if isinstance(whole, tuple | dict | str) else [UNKNOWN]


def pairs_of(whole: Any) -> list[tuple[Any, Any]]:
    if isinstance(whole, Bag) and whole.is_dict:
        return whole.items
    return list(whole.items()) if isinstance(whole, dict) else [(UNKNOWN, UNKNOWN)]


def mapping_of(pairs: list[Any]) -> Any:
    """A dict, if each key is known and has one value."""
    if all(isinstance(key, str | bytes | int) for key, _ in pairs):
        whole = dict(pairs)
        if len(whole) == len(pairs):
            return whole
    return Bag(pairs, is_dict=True)


def subscript(whole: Any, key: Any) -> list[Any]:
    """With a key that is not known, it may be any item."""
    key = key if isinstance(key, str | bytes | int | slice) else UNKNOWN
    if is_dict(whole):
        return [
            value
            for each, value in pairs_of(whole)
            if key is UNKNOWN or key == each or not isinstance(each, str | bytes | int)
        ]
    if isinstance(whole, Bag) or (isinstance(whole, tuple) and key is UNKNOWN):
        return [Bag(list(items_of(whole)))] if isinstance(key, slice) else list(items_of(whole))
    try:
        return [whole[key] if isinstance(whole, tuple | str | bytes) else UNKNOWN]
    except (LookupError, TypeError, ValueError):
        return [UNKNOWN]


def _on_collection(name: str, whole: Any, /, *rest: Any) -> Any:
    collect: Any = Bag if isinstance(whole, Bag) else tuple
    if name == "Add" and isinstance(rest[0], tuple | Bag):
        items = [*items_of(whole), *items_of(rest[0])]
        collect = Bag if isinstance(rest[0], Bag) else collect
        return collect(items) if len(items) <= MAX_AUDIT_CONSTANT else UNKNOWN
    if name == "builtins.zip" and all(isinstance(each, tuple) for each in (whole, *rest)):
        return tuple(zip(whole, *rest, strict=False))
    if rest:
        return UNKNOWN
    if name == "copy" or (name == "builtins.dict" and is_dict(whole)):
        return whole
    if name == "builtins.dict":
        items = list(items_of(whole))
        pairs = [x if type(x) is tuple and len(x) == 2 else (UNKNOWN, UNKNOWN) for x in items]
        return Bag(pairs, is_dict=True) if isinstance(whole, Bag) else mapping_of(pairs)
    if name in ("items", "values"):
        return collect([pair if name == "items" else pair[1] for pair in pairs_of(whole)])
    if name == "builtins.enumerate":
        return collect([(UNKNOWN, item) for item in items_of(whole)])
    if name == "builtins.reversed":
        return collect(list(items_of(whole))[::-1])
    if name == "keys" or name in _SAME_ITEMS:
        return collect(list(items_of(whole)))
    return UNKNOWN


def _stand_ins_as_bytes(value: Any) -> Any:
    if type(value) is tuple:
        return tuple(map(_stand_ins_as_bytes, value))
    return value.encode() if isinstance(value, StandIn) else value


def _without_unused(arguments: Any, keywords: Any) -> tuple[Any, Any]:
    """Leave out a mapping's values that are not known. If one is needed, formatting fails."""

    def known(mapping: Any) -> Any:
        if not is_dict(mapping):
            return mapping
        if isinstance(mapping, Bag):
            keys = [key for key, _ in mapping.items]
            is_sure = all(isinstance(key, str) for key in keys)
            mapping = {k: x for k, x in mapping.items if is_sure and keys.count(k) == 1}
        return {key: x for key, x in mapping.items() if isinstance(x, str | bytes | int)}

    return tuple(map(known, arguments)), known(keywords)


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
    text = as_text(template)
    return name == "Mod" and bool(re.search(_WIDE_FIELD, text))
