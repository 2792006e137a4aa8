"""Unicode classes and case, as the running interpreter defines them."""

from __future__ import annotations

import sys
from functools import cache

from regexkit.syntax import precomputed
from regexkit.syntax.charset import CODE_POINTS, CharSet

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeVar

    T = TypeVar("T")


def _load(name: str, compute: Callable[[], T]) -> T:
    # A minor version of Python keeps one version of Unicode for life.
    interpreter = f"{sys.implementation.name}-{sys.version_info[0]}.{sys.version_info[1]}"
    return precomputed.load(f"{name}.{interpreter}", interpreter, compute)


@cache
def perl_classes() -> dict[str, CharSet]:
    r"""The sets \d, \s and \w, by letter."""

    def compute() -> dict[str, tuple[int, ...]]:
        tests = {"d": str.isdecimal, "s": str.isspace, "w": lambda c: c.isalnum() or c == "_"}
        return {letter: _bounds_by_value(test)[True] for letter, test in tests.items()}

    return {letter: CharSet(bounds) for letter, bounds in _load("classes", compute).items()}


@cache
def general_categories() -> dict[str, CharSet]:
    """The general categories by their short names: Lu, Ll and so on, and L for all of L*."""

    def compute() -> dict[str, tuple[int, ...]]:
        from unicodedata import category

        return _bounds_by_value(category) | _bounds_by_value(lambda c: category(c)[0])

    return {name: CharSet(bounds) for name, bounds in _load("categories", compute).items()}


@cache
def case_tables() -> tuple[dict[int, int], dict[int, tuple[int, ...]]]:
    """Each character's lower case where that differs, and all that it equals ignoring case.

    Two characters are equal when their lower cases have the same upper case. That is wider than
    having the same lower case: it joins the long s to s, and the final sigma to sigma.
    """

    def compute() -> tuple[dict[int, int], dict[int, tuple[int, ...]]]:
        lower_case = {}
        families: dict[str, list[int]] = {}
        for code in range(CODE_POINTS):
            character = chr(code)
            lower = character.lower()[0]
            if lower != character:
                lower_case[code] = ord(lower)
            if lower != character or character.upper() != character:
                families.setdefault(lower.upper(), []).append(code)
        shared = [tuple(family) for family in families.values() if len(family) > 1]
        return lower_case, {code: family for family in shared for code in family}

    return _load("case", compute)


def _bounds_by_value(function: Callable[[str], T]) -> dict[T, tuple[int, ...]]:
    """For each value of `function`, the bounds of the set of characters that give it."""
    from itertools import groupby

    bounds: dict[T, list[int]] = {}
    start = 0
    for value, run in groupby(map(function, map(chr, range(CODE_POINTS)))):
        stop = start + len(list(run))
        bounds.setdefault(value, []).extend((start, stop))
        start = stop
    return {value: tuple(found) for value, found in bounds.items()}
