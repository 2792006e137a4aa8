r"""Split the characters into the classes that a pattern cannot tell apart.

The DFA has one column for each class, so `\w` costs what `a` costs. Two more columns follow the
real classes: a newline that ends the text, and the edge of the text.
"""

from __future__ import annotations

from bisect import bisect_right
from struct import pack

from regexkit import errors
from regexkit.automata.tagged.assertions import set_of
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.lightweight import cached
from regexkit.limits import MAX_CHARACTER_CLASSES
from regexkit.syntax.charset import CODE_POINTS, CharSet
from regexkit.syntax.nodes import as_set
from regexkit.syntax.sweep import sweep

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Literal

    from regexkit.syntax.sweep import Signature

_NARROW = CharSet((0, 256))
_WIDE = CharSet((256, CODE_POINTS))


class Alphabet:
    """The classes induced by some sets and some single characters.

    `masks` gives each set as an integer with a bit for each of its classes.
    """

    def __init__(self, sets: Iterable[CharSet], codes: set[int]) -> None:
        # A set such as \w has hundreds of ranges above Latin-1, and most patterns use the same few
        # sets there. So the classes above Latin-1 are cached across patterns. Their sets are
        # sorted to the front, so that the cached bits and class numbers stay right for the whole.
        halves = sorted([(*_halves(s), s) for s in sets], key=lambda h: (not h[1], hash(h[1])))
        wide_codes = frozenset([code for code in codes if code > 255])
        wide = tuple([half for _, half, _ in halves if half])
        self._wide_starts, self._wide_classes, wide_numbers = _wide_classes(wide, wide_codes)
        numbers = dict(wide_numbers)
        starts, classes = _sweep([h[0] for h in halves], codes - wide_codes, 0, 256, numbers)
        narrow: list[int] = []
        for start, stop, number in zip(starts, [*starts[1:], 256], classes, strict=True):
            narrow += [number] * (stop - start)
        self._narrow_classes = _array("H", narrow)

        self.size = len(numbers)
        self.final_newline = 1 << self.size
        self.edge = 2 << self.size
        self.every_character = self.edge - 1
        self._newline = 1 << self._narrow_classes[10]
        # Transposing the signatures as text is far quicker than a loop over their bits.
        width = len(halves)
        digits = "".join([format(bits, f"0{width}b") for bits, _ in reversed(numbers)])
        self.masks = {
            half[2]: self._with_final_newline(int(digits[width - 1 - bit :: width], 2))
            for bit, half in enumerate(halves)
        }

    def mask_of_code(self, code: int) -> int:
        if code < 256:
            return self._with_final_newline(1 << self._narrow_classes[code])
        return 1 << self._wide_classes[bisect_right(self._wide_starts, code) - 1]

    def _with_final_newline(self, mask: int) -> int:
        return mask | self.final_newline if mask & self._newline else mask

    def fields(self, is_bytes: bool) -> dict[str, object]:
        """For `alphabet_load` in `native/engine/program/alphabet.c`."""
        starts, classes = self._wide_starts, self._wide_classes
        if is_bytes:
            # To a vector loop, 255 stands for all characters from 255 up, and it can pass over
            # them only if they share a class. Bytes have none above 255, so say that they do.
            starts, classes = _array("I", [256]), _array("H", [self._narrow_classes[255]])
        return {
            "size": self.size,
            "narrow": self._narrow_classes.obj,
            "starts": starts.obj,
            "classes": classes.obj,
        }


def alphabet_of(nfa: TaggedNFA) -> Alphabet:
    codes = set()
    sets = set()
    for kind, label in zip(nfa.kinds, nfa.labels, strict=True):
        if kind == Kind.CHARACTER:
            codes.add(label)
        elif kind == Kind.LITERAL:
            codes.add(ord(label[0]))  # for its first set; the rest is compared by code point
        elif kind in (Kind.SET, Kind.SET_BEHIND):
            sets.add(label)
        elif kind == Kind.CLASS_REPEAT:
            sets.add(as_set(label.body))
        elif kind == Kind.ASSERT:
            sets.add(set_of(label))
    return Alphabet(sets, codes)


@cached(1024)
def _halves(characters: CharSet) -> tuple[CharSet, CharSet]:
    return characters & _NARROW, characters & _WIDE


@cached(64)
def _wide_classes(
    sets: tuple[CharSet, ...], codes: frozenset[int]
) -> tuple[memoryview, memoryview, dict[Signature, int]]:
    numbers: dict[Signature, int] = {}
    starts, classes = _sweep(sets, codes, 256, CODE_POINTS, numbers)
    return _array("I", starts), _array("H", classes), numbers


def _array(code: Literal["H", "I"], items: list[int]) -> memoryview:
    """The module `array` would import `collections`, which takes longer than optimizing does."""
    return memoryview(pack(f"{len(items)}{code}", *items)).cast(code)


def _sweep(
    sets: list[CharSet] | tuple[CharSet, ...],
    codes: set[int] | frozenset[int],
    first: int,
    stop: int,
    numbers: dict[Signature, int],
) -> tuple[list[int], list[int]]:
    starts, classes = sweep(sets, codes, first, stop, numbers)
    if len(numbers) > MAX_CHARACTER_CLASSES:
        raise errors.LimitError(
            f"the pattern tells apart more than the limit of {MAX_CHARACTER_CLASSES} characters"
        )
    return starts, classes
