r"""An alphabet cut into the classes of characters that an automaton cannot tell apart.

Automata read the number of a class, called a symbol, so \w costs what a single letter costs.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator

from regexkit.automata.symbols.preference import Rank, best_rank
from regexkit.errors import LimitError
from regexkit.limits import MAX_PARTITION_SIZE
from regexkit.syntax.charset import CODE_POINTS, CharSet
from regexkit.syntax.sweep import sweep

# The symbol of a character that is not in the alphabet. No state has a move on it.
OUTSIDE = -1


class Partition:
    """The coarsest classes of `alphabet` such that each of `sets` is a union of classes.

    Symbols are numbered by their best example, so a search in their order finds readable strings.
    """

    def __init__(self, sets: Iterable[CharSet], alphabet: CharSet, is_bytes: bool) -> None:
        self.alphabet = alphabet
        self.is_bytes = is_bytes
        distinct = list(dict.fromkeys([alphabet, *sets]))
        self._points, class_at, holders = _intervals(distinct)
        bounds: list[list[int]] = [[] for _ in holders]
        for number, first, stop in zip(class_at, self._points, self._points[1:], strict=False):
            bounds[number] += first, stop
        order = []
        for number, held_by in enumerate(holders):
            if held_by and held_by[0] == 0:
                members = CharSet(tuple(bounds[number]))
                order.append((best_rank(members, is_bytes), number, members))
        order.sort()

        self.ranks: list[Rank] = []
        self.classes: list[CharSet] = []
        symbols = [OUTSIDE] * len(holders)
        inside: list[list[int]] = [[] for _ in distinct]
        for symbol, (rank, number, members) in enumerate(order):
            self.ranks.append(rank)
            self.classes.append(members)
            symbols[number] = symbol
            for holder in holders[number]:
                inside[holder].append(symbol)
        self._symbol_before = [OUTSIDE, *map(symbols.__getitem__, class_at)]
        self.symbols_in = dict(zip(distinct, map(frozenset, inside), strict=True))
        self._unions: dict[frozenset[int], CharSet] = {}

    def __len__(self) -> int:
        return len(self.classes)

    def example(self, symbol: int) -> int:
        return self.ranks[symbol][1]

    def symbol_of(self, code: int) -> int:
        return self._symbol_before[bisect_right(self._points, code)]

    def union(self, symbols: frozenset[int]) -> CharSet:
        if symbols not in self._unions:
            ranges = [span for symbol in symbols for span in self.classes[symbol].ranges()]
            self._unions[symbols] = CharSet.from_ranges(ranges)
        return self._unions[symbols]

    def read(self, text: str | bytes) -> Iterator[int]:
        """The symbols of a text."""
        return map(self.symbol_of, codes_of(text, self.is_bytes))

    def spell(self, symbols: Iterable[int]) -> str | bytes:
        """The most readable text with these symbols."""
        return text_of(map(self.example, symbols), self.is_bytes)


def _intervals(sets: list[CharSet]) -> tuple[list[int], list[int], list[tuple[int, ...]]]:
    """The points where a set starts or stops, the class at each, and the sets that hold each class.

    Classes and sets are given by number.
    """
    points: list[int] = []
    class_at: list[int] = []
    numbers: dict[tuple[int, ...], int] = {}
    size = 0
    blocks = [(0, CODE_POINTS + 1, dict(enumerate(sets)))]
    while blocks:
        first, stop, present = blocks.pop()
        signatures: dict[tuple[int, int], int] = {}
        try:
            starts, classes = sweep(list(present.values()), (), first, stop, signatures)
        except LimitError:
            # Too many sets for a bit each. Half of the code points may meet far fewer of them.
            for half in ((first + stop) // 2, stop), (first, (first + stop) // 2):
                parts = {n: part for n, whole in present.items() if (part := whole & CharSet(half))}
                blocks.append((*half, parts))
            continue
        size += sum([bits.bit_count() for bits, _ in signatures])
        if size > MAX_PARTITION_SIZE:
            raise LimitError(
                f"the character sets overlap in more than the limit of {MAX_PARTITION_SIZE} ranges"
            )
        name_of = list(present).__getitem__
        found = [
            numbers.setdefault(tuple(map(name_of, members_of(bits))), len(numbers))
            for bits, _ in signatures
        ]
        if class_at[-1:] == found[:1]:  # an interval goes on from the block before
            del starts[0], classes[0]
        points += starts
        class_at += map(found.__getitem__, classes)
    return points, class_at, list(numbers)


def members_of(bits: int) -> list[int]:
    """The places of the bits that are set, ascending."""
    places = []
    while bits:
        place = bits.bit_length() - 1
        places.append(place)
        bits ^= 1 << place
    places.reverse()
    return places


def codes_of(text: object, is_bytes: bool) -> Iterable[int]:
    if is_bytes and isinstance(text, bytes | bytearray | memoryview):
        return bytes(text)
    if not is_bytes and isinstance(text, str):
        return map(ord, text)
    raise TypeError(f"expected {'bytes' if is_bytes else 'str'}, not {type(text).__name__}")


def text_of(codes: Iterable[int], is_bytes: bool) -> str | bytes:
    return bytes(codes) if is_bytes else "".join(map(chr, codes))
