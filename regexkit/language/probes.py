"""Strings that are likely to tell a DFA's language from one that is nearly the same."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, chain, count, islice, product
from random import Random

from regexkit.automata.numbered import NumberedDFA
from regexkit.automata.partition import text_of

_MAX_MEMBERS = 150
_MISSES_PER_MEMBER = 6
_MAX_SHORT_STRINGS = 1_500
_LONGEST_SHORT_STRING = 10
_MAX_CHARACTERS = 1_000_000

_Codes = tuple[int, ...]


def probes(minimal: NumberedDFA) -> list[str | bytes]:
    """Members, near misses and all short strings, shortest first, and the same in every run."""
    random = Random(0)
    partition = minimal.partition
    letters = list(dict.fromkeys([*map(partition.example, range(len(partition))), ord("\n")]))
    found = dict.fromkeys(_short_strings(letters))
    room = _MAX_CHARACTERS
    for member in _members(minimal, random):
        misses = [_near_miss(member, letters, random) for _ in range(_MISSES_PER_MEMBER)]
        found.update(dict.fromkeys([member, *misses]))
        room -= len(member) * (1 + len(misses))
        if room < 0:
            break
    return [text_of(codes, partition.is_bytes) for codes in sorted(found, key=len)]


def _short_strings(letters: list[int]) -> Iterator[_Codes]:
    """Every string over the letters, up to the greatest length for which there are few."""
    too_long = next(
        length
        for length in count(2)
        if len(letters) ** length > _MAX_SHORT_STRINGS or length > _LONGEST_SHORT_STRING
    )
    strings = chain.from_iterable(product(letters, repeat=n) for n in range(too_long))
    return islice(strings, 2 * _MAX_SHORT_STRINGS)


def _members(dfa: NumberedDFA, random: Random) -> Iterator[_Codes]:
    """For each of some moves, a shortest member that takes it, on an end of one of its ranges."""
    forward = [[(min(on), to) for to, on in row.items()] for row in dfa.successors]
    backward: list[list[tuple[int, int]]] = [[] for _ in forward]
    for source, row in enumerate(forward):
        for symbol, target in row:
            backward[target].append((symbol, source))
    to_start = _ways_back(forward, [dfa.start])
    to_end = _ways_back(backward, sorted(dfa.accepting))

    def follow(ways: dict[int, tuple[int, int] | None], state: int) -> list[int]:
        codes = []
        while way := ways[state]:
            symbol, state = way
            codes.append(dfa.partition.example(symbol))
        return codes

    ends = list(accumulate([sum(map(len, row.values())) for row in dfa.successors], initial=0))
    for move in random.sample(range(ends[-1]), min(ends[-1], _MAX_MEMBERS)):
        source = bisect_right(ends, move) - 1
        symbol, target = sorted(dfa.rows[source].items())[move - ends[source]]
        code = random.choice(random.choice(list(dfa.partition.classes[symbol].ranges())))
        yield *follow(to_start, source)[::-1], code, *follow(to_end, target)


def _ways_back(
    moves: list[list[tuple[int, int]]], origins: list[int]
) -> dict[int, tuple[int, int] | None]:
    """For each state, the last symbol and the state before it on a shortest way from an origin."""
    ways: dict[int, tuple[int, int] | None] = dict.fromkeys(origins)
    for state in origins:
        for symbol, target in moves[state]:
            if target not in ways:
                ways[target] = symbol, state
                origins.append(target)
    return ways


def _near_miss(member: _Codes, letters: list[int], random: Random) -> _Codes:
    """The member with a character dropped, added, replaced, or moved to its neighbour's code."""
    place = random.randrange(len(member))
    here, letter = member[place], random.choice(letters)
    middle = random.choice(
        [(), (letter,), (letter, here), (here, letter), (here, here), (here ^ 1,)]
    )
    return member[:place] + middle + member[place + 1 :]
