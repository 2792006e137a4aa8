"""Unicode classes and case, as the running interpreter defines them."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from itertools import groupby
from typing import TypeVar
from unicodedata import category

from regexkit.syntax.charset import CODE_POINTS

T = TypeVar("T")


def case_table(families: dict[str, str], lower_case: dict[str, str]) -> tuple[str, ...]:
    """Parallel strings, which load far faster than a dict: ("ABab", "abab", "abAB").

    The first has each character that has other cases, in order, and the second its lower case. The
    rest have the other members of its family, repeated if need be.
    """
    cased = sorted(families)
    others = [families[character].replace(character, "") or character for character in cased]
    depth = max(map(len, others))
    rows = [cased, [lower_case[character] for character in cased]]
    rows += [[each[row % len(each)] for each in others] for row in range(depth)]
    return tuple(map("".join, rows))


# These visit every code point, so the build runs them: see `precompute`.


def compute_categories() -> dict[str, tuple[int, ...]]:
    return _bounds_by_value(category) | _bounds_by_value(lambda c: category(c)[0])


def compute_classes() -> dict[str, tuple[int, ...]]:
    r"""The bounds of \d, \s and \w, by letter."""
    tests = {"d": str.isdecimal, "s": str.isspace, "w": lambda c: c.isalnum() or c == "_"}
    return {letter: _bounds_by_value(test)[True] for letter, test in tests.items()}


@cache
def compute_cases() -> tuple[str, ...]:
    """Two characters are equal ignoring case when their lower cases have the same upper case.

    That is wider than having the same lower case: it joins the long s to s, and the final sigma to
    sigma.
    """
    lower_case = {}
    families: dict[str, str] = {}
    for character in map(chr, range(CODE_POINTS)):
        lower = character.lower()[0]
        if lower != character or character.upper() != character:
            lower_case[character] = lower
            families[lower.upper()] = families.get(lower.upper(), "") + character
    shared = [family for family in families.values() if len(family) > 1]
    return case_table({c: family for family in shared for c in family}, lower_case)


def compute_latin_1_cases() -> tuple[str, ...]:
    """The first columns of that table, which are all that most patterns need."""
    table = compute_cases()
    count = sum(ord(character) < 256 for character in table[0])
    return tuple([row[:count] for row in table])


def _bounds_by_value(function: Callable[[str], T]) -> dict[T, tuple[int, ...]]:
    """For each value of `function`, the bounds of the set of characters that give it."""
    bounds: dict[T, list[int]] = {}
    start = 0
    for value, run in groupby(map(function, map(chr, range(CODE_POINTS)))):
        stop = start + len(list(run))
        bounds.setdefault(value, []).extend((start, stop))
        start = stop
    return {value: tuple(found) for value, found in bounds.items()}
