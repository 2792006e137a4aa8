"""The order in which characters serve as examples: the easiest to read come first."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from functools import cache

from regexkit.syntax.charset import CharSet
from regexkit.syntax.unicode.character_rules import general_categories

PRINTABLE_ASCII = CharSet((32, 127))
_ALPHANUMERIC = CharSet((48, 58, 65, 91, 97, 123))
_SPACE = CharSet.of(" ")
_ASCII_TIERS = (_ALPHANUMERIC, PRINTABLE_ASCII - _ALPHANUMERIC - _SPACE, _SPACE)

# A tier, then a code point. The last tier holds all that cannot be printed.
Rank = tuple[int, int]
UNPRINTABLE_TIER = 4


@cache
def printable(is_bytes: bool) -> CharSet:
    """The characters that `repr` shows as themselves."""
    if is_bytes:
        return PRINTABLE_ASCII
    categories = general_categories()
    return ~(categories["C"] | categories["Z"]) | _SPACE


@cache
def _other_tiers(is_bytes: bool) -> tuple[CharSet, CharSet]:
    return printable(is_bytes) - PRINTABLE_ASCII, ~printable(is_bytes)


def _tiers(is_bytes: bool) -> Iterator[CharSet]:
    yield from _ASCII_TIERS
    yield from _other_tiers(is_bytes)


def best_rank(characters: CharSet, is_bytes: bool) -> Rank:
    """The rank of the best example in a set that is not empty."""
    own = characters.bounds
    if own and own[0] in _ALPHANUMERIC:  # the usual case
        return 0, own[0]
    for tier, members in enumerate(_tiers(is_bytes)):
        bounds = members.bounds
        for start in range(0, len(own), 2):
            place = bisect_right(bounds, own[start])
            if place & 1:
                return tier, own[start]
            if place == len(bounds):
                break
            if bounds[place] < own[start + 1]:
                return tier, bounds[place]
    raise ValueError("the empty set has no example")


def ranked(characters: CharSet, is_bytes: bool) -> Iterator[Rank]:
    """The ranks of all the members, best first."""
    for tier, members in enumerate(_tiers(is_bytes)):
        for code in characters & members:
            yield tier, code
