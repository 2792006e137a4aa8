"""Two ways for the search for a difference to skip pairs that lead to nothing new.

Both rest on one fact. Of two pairs in the same states, the one that owes less, and has more slots
that differ, leads to every difference that the other does. It *subsumes* the other.
"""

from __future__ import annotations

from typing import NamedTuple

from regexkit.automata.budget import Budget
from regexkit.language.comparison.obligations import Obligation

# The state of both runs once they are known to differ. Only their obligations are left.
DIFFERENT = -3

# Looking through more earlier pairs than this would cost more than it is likely to save.
_MAX_ANTICHAIN = 16

_PAIR_COST = 12

_Key = tuple[int, ...]


class Pair(NamedTuple):
    context: int
    a: int
    b: int
    differing: int  # a bit for each slot
    owed: Obligation


class Visited:
    """Exact. As in `automata/antichains.py`, it keeps the pairs that no earlier ones subsume."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._seen: set[Pair] = set()
        self._antichains: dict[_Key, list[Pair]] = {}

    def add(self, pair: Pair) -> Pair | None:
        """Record a pair, and give the one to go on from, unless it is subsumed."""
        self._budget.spend(_PAIR_COST)
        if pair in self._seen:
            return None
        self._seen.add(pair)
        self._budget.spend(_PAIR_COST + len(pair.owed) // 2)
        if not self._join_antichain(pair[:3], pair):
            return None
        return self._add_among_kin(pair, tuple(sorted([x for x in pair.owed if x > 0])))

    def _add_among_kin(self, pair: Pair, succeeding: _Key) -> Pair | None:
        """Kin also agree on the states that must succeed. One antichain has no room for all."""
        is_new = not succeeding or self._join_antichain(pair[:3] + succeeding, pair)
        return pair if is_new else None

    def _join_antichain(self, key: _Key, pair: Pair) -> bool:
        """Keep the pair and say so, unless those kept under the key subsume it."""
        antichain = self._antichains.setdefault(key, [])
        self._budget.spend(len(antichain))
        # Slots do not affect each other, so a different earlier pair may answer for each.
        uncovered = pair.differing
        for earlier in antichain:
            if earlier.owed <= pair.owed:
                uncovered &= ~earlier.differing
                if not uncovered:
                    return False
        antichain.append(pair)
        if len(antichain) > _MAX_ANTICHAIN:
            antichain.remove(max(antichain, key=lambda each: len(each.owed)))
        return True


class Widening(Visited):
    """Not exact. For all kin it keeps one pair that subsumes them: it owes what they all do.

    In a.{1,200}b.{1,100}c, a run in the second count owes that the first could not have gone on.
    That makes 200 pairs for each of its 100 states, though it seldom bears on a difference.
    """

    def __init__(self, budget: Budget) -> None:
        super().__init__(budget)
        self._kept: dict[_Key, Pair] = {}

    def _add_among_kin(self, pair: Pair, succeeding: _Key) -> Pair | None:
        key = pair[:3] + succeeding
        if earlier := self._kept.get(key):
            differing, owed = pair.differing | earlier.differing, pair.owed & earlier.owed
            pair = Pair(*pair[:3], differing, owed)
            if pair == earlier:
                return None
        self._kept[key] = pair
        return pair
