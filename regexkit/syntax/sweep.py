"""Cut an alphabet into the classes of characters that some sets cannot tell apart.

A line sweeps over the code points, and each set's bit flips at each of its bounds. Intervals
with the same bits form a class: [a-z] and [m-p] give the classes [m-p], [a-lq-z] and the rest.
"""

from __future__ import annotations

from regexkit import errors
from regexkit.limits import MAX_SETS_TIMES_CLASSES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Collection, Sequence

    from regexkit.syntax.charset import CharSet

    # A bit for each set that holds the class, and its code point if it is one of `codes`, else -1.
    Signature = tuple[int, int]


def sweep(
    sets: Sequence[CharSet],
    codes: Collection[int],
    first: int,
    stop: int,
    numbers: dict[Signature, int],
) -> tuple[list[int], list[int]]:
    """Where each interval from `first` up to `stop` starts, and the number of its class.

    Each of `codes` is a class by itself, and costs no bit. New classes are added to `numbers`.
    """
    flips = dict.fromkeys([first, *codes, *[code + 1 for code in codes]], 0)
    for characters in sets:
        flips.update(dict.fromkeys(characters.bounds, 0))
    if len(sets) * (len(flips) + len(numbers)) > MAX_SETS_TIMES_CLASSES:
        raise errors.LimitError(
            "the different character sets, times the ranges that they cut Unicode into, "
            f"pass the limit of {MAX_SETS_TIMES_CLASSES}"
        )
    for index, characters in enumerate(sets):
        for bound in characters.bounds:
            flips[bound] |= 1 << index
    flips.pop(stop, None)
    starts = sorted(flips)
    classes = []
    bits = 0
    for start in starts:
        bits ^= flips[start]
        classes.append(numbers.setdefault((bits, start if start in codes else -1), len(numbers)))
    return starts, classes
