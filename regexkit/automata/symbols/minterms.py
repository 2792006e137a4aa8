"""Turn edges whose labels overlap into edges whose labels do not.

The minterms of some labels are the groups of symbols that lie in just the same ones. With the
labels [a-z] and m they are m and [a-ln-z]: two moves to work out, however many symbols there are.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from operator import itemgetter
from typing import TypeVar

from regexkit.automata.budget import Budget

K = TypeVar("K", bound=Hashable)

Label = frozenset[int]

# Takes the target of each label, and keeps those of the labels that hold one minterm.
Picker = Callable[[tuple[int, ...]], tuple[int, ...]]

# A caller also pays for each move that it makes on the minterms, so finding them is charged little.
_PLACES_PER_STEP = 8


def minterms(labels: Sequence[Label], budget: Budget) -> list[tuple[Label, Picker]]:
    """The minterms, in the order of their first symbols."""
    places: dict[Label, list[int]] = {}
    for place, label in enumerate(labels):
        places.setdefault(label, []).append(place)
    size = sum(map(len, places))
    budget.spend((len(labels) + size) // _PLACES_PER_STEP)
    if len(places) == 1 or len(Label().union(*places)) == size:
        return [(on, _picker(places[on])) for on in sorted(places, key=min)]
    holders: dict[int, list[Label]] = {}
    for label in places:
        for symbol in label:
            holders.setdefault(symbol, []).append(label)
    groups: dict[tuple[Label, ...], list[int]] = {}
    for symbol in sorted(holders):
        groups.setdefault(tuple(holders[symbol]), []).append(symbol)
    found = []
    for held_by, symbols in groups.items():
        picked = sorted([place for label in held_by for place in places[label]])
        budget.spend(1 + len(picked) // _PLACES_PER_STEP)
        found.append((Label(symbols), _picker(picked)))
    return found


def _picker(places: list[int]) -> Picker:
    # A slice, because for a single index `itemgetter` gives no tuple.
    return itemgetter(*places) if places[1:] else itemgetter(slice(places[0], places[0] + 1))


class Unions(dict[tuple[Label, ...], Label]):
    """The union of each tuple of labels, made once. A label may hold thousands of symbols."""

    def __missing__(self, labels: tuple[Label, ...]) -> Label:
        self[labels] = union = Label().union(*labels)
        return union


def merge_labels(edges: Sequence[tuple[K, Label]], unions: Unions) -> dict[K, Label]:
    """For each end of some (end, label) pairs, the union of its labels. The order is kept."""
    merged = dict(edges)
    if len(merged) < len(edges):
        labels: dict[K, list[Label]] = {}
        for end, label in edges:
            labels.setdefault(end, []).append(label)
        for end, parts in labels.items():
            if len(parts) > 1:
                merged[end] = unions[tuple(parts)]
    return merged
