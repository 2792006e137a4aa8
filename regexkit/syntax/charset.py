"""Immutable sets of code points, stored as ranges."""

from __future__ import annotations

from bisect import bisect_left, bisect_right

TYPE_CHECKING = False  # see `lightweight.py`
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

CODE_POINTS = 0x110000


class CharSet:
    """A set of code points.

    `bounds` ascends strictly, and membership flips at each of its values: (48, 58) is the ASCII
    digits. So a code point is a member when an odd number of bounds are at or below it.
    """

    __slots__ = ("_hash", "bounds")

    def __init__(self, bounds: tuple[int, ...] = ()) -> None:
        self.bounds = bounds
        self._hash = 0  # until it is asked for

    @classmethod
    def from_ranges(cls, ranges: Iterable[tuple[int, int]]) -> CharSet:
        """The union of (first, last) ranges, which include both ends and may overlap."""
        bounds: list[int] = []
        for first, last in sorted(ranges):
            if not bounds or first > bounds[-1]:
                bounds += (first, last + 1)
            elif last >= bounds[-1]:
                bounds[-1] = last + 1
        return cls(tuple(bounds))

    @classmethod
    def from_codes(cls, codes: Iterable[int]) -> CharSet:
        bounds: list[int] = []
        for code in sorted(codes):
            if bounds and code <= bounds[-1]:
                bounds[-1] = code + 1
            else:
                bounds += (code, code + 1)
        return cls(tuple(bounds))

    @classmethod
    def of(cls, characters: str) -> CharSet:
        return cls.from_codes(map(ord, characters))

    def ranges(self) -> Iterator[tuple[int, int]]:
        """The maximal (first, last) ranges, ascending."""
        bounds = self.bounds
        return ((bounds[i], bounds[i + 1] - 1) for i in range(0, len(bounds), 2))

    def single(self) -> int | None:
        """The only member, if there is exactly one."""
        bounds = self.bounds
        return bounds[0] if len(bounds) == 2 and bounds[1] - bounds[0] == 1 else None

    def isdisjoint(self, other: CharSet) -> bool:
        return not self & other

    def __contains__(self, code: int) -> bool:
        return bisect_right(self.bounds, code) & 1 == 1

    def __iter__(self) -> Iterator[int]:
        for first, last in self.ranges():
            yield from range(first, last + 1)

    def __len__(self) -> int:
        return sum(self.bounds[1::2]) - sum(self.bounds[::2])

    def __bool__(self) -> bool:
        return bool(self.bounds)

    def __invert__(self) -> CharSet:
        return self.complement(is_bytes=False)

    def complement(self, is_bytes: bool) -> CharSet:
        """All other characters; or, for a set of bytes, all other bytes."""
        bounds, stop = self.bounds, 256 if is_bytes else CODE_POINTS
        if not bounds:
            return CharSet((0, stop))
        others = [0, *bounds, stop]
        if bounds[-1] == stop:
            del others[-2:]
        if bounds[0] == 0:
            del others[:2]
        return CharSet(tuple(others))

    def __or__(self, other: CharSet) -> CharSet:
        # Splicing the smaller into the larger makes `[\w.-]` cost two ranges, not eight hundred.
        small, large = _by_size(self.bounds, other.bounds)
        if len(large) == len(small) + 2 and large[1:-1] == small:  # [\w\W]
            return CharSet((large[0], large[-1]))
        bounds = list(large)
        for i in range(0, len(small), 2):
            left = bisect_left(bounds, small[i])
            right = bisect_right(bounds, small[i + 1])
            bounds[left:right] = small[i + (left & 1) : i + 2 - (right & 1)]
        return CharSet(tuple(bounds))

    def __and__(self, other: CharSet) -> CharSet:
        small, large = _by_size(self.bounds, other.bounds)
        bounds: list[int] = []
        for i in range(0, len(small), 2):
            left = bisect_right(large, small[i])
            right = bisect_left(large, small[i + 1])
            if left & 1:
                bounds.append(small[i])
            bounds += large[left:right]
            if right & 1:
                bounds.append(small[i + 1])
        return CharSet(tuple(bounds))

    def __sub__(self, other: CharSet) -> CharSet:
        return self & ~other

    def __le__(self, other: CharSet) -> bool:
        return self & other == self

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CharSet) and self.bounds == other.bounds

    def __hash__(self) -> int:
        if not self._hash:
            self._hash = hash(self.bounds)
        return self._hash

    def __reduce__(self) -> tuple[type[CharSet], tuple[tuple[int, ...]]]:
        return CharSet, (self.bounds,)

    def __repr__(self) -> str:
        return f"CharSet({self.bounds})"


class LazyUnion(CharSet):
    r"""A small set joined to a large one, or the complement of that: [\w.-] or [^\w.-].

    Its bounds would take 12 KB, and most patterns only ever test the two parts in turn. So they are
    worked out when they are first read.
    """

    __slots__ = ("large", "negated", "small")

    def __init__(self, small: CharSet, large: CharSet, negated: bool) -> None:
        self.small, self.large, self.negated = small, large, negated
        self._hash = 0

    def __getattr__(self, name: str) -> tuple[int, ...]:
        if name != "bounds":
            raise AttributeError(name)
        union = self.small | self.large
        self.bounds = (~union if self.negated else union).bounds
        return self.bounds


def _by_size(a: tuple[int, ...], b: tuple[int, ...]) -> tuple[tuple[int, ...], tuple[int, ...]]:
    return (a, b) if len(a) <= len(b) else (b, a)


NO_CHARACTER = CharSet()
ANY_CHARACTER = CharSet((0, CODE_POINTS))
ASCII = CharSet((0, 128))
ANY_BYTE = CharSet((0, 256))
NEWLINE = CharSet((10, 11))


def every_character(is_bytes: bool) -> CharSet:
    return ANY_BYTE if is_bytes else ANY_CHARACTER
