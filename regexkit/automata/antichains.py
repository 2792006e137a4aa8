"""The shortest word that a product accepts. For A ^ B it is a shortest counterexample to A = B.

This is the antichain algorithm of De Wulf, Doyen, Henzinger and Raskin. The search is breadth first
and builds only the states that it visits. It also skips a state that is *subsumed*: every word that
it accepts is accepted by states visited earlier, which give an answer at least as good. That lets
it finish on many automata whose DFAs are far too large to build.
"""

from __future__ import annotations

import itertools
from math import prod
from operator import le

from regexkit.automata.formula import Formula, Polarity
from regexkit.automata.product import Product, ProductState
from regexkit.automata.symbols.preference import UNPRINTABLE_TIER
from regexkit.errors import LimitError

# Skipping only saves time, so it is not tried where it would cost more than it is likely to save.
_MAX_OPERANDS = 16
_MAX_GROWTH = 4
_NARROW = 100  # states that wait to be visited
_MAX_THREADS_IN_A_STATE = 10_000
_MAX_THREADS_IN_ALL = 500_000
_MAX_ANTICHAIN = 8


def shortest_word(product: Product, always_skips: bool = False) -> list[int] | None:
    """The symbols of a shortest accepted word: a printable one if there is one of that length.

    With `always_skips`, subsumed states are skipped even where that does not seem to pay.
    """
    ranks = product.partition.ranks
    word = _search(product, len(ranks), None, always_skips)
    printable = sum([tier != UNPRINTABLE_TIER for tier, _ in ranks])
    if not word or max(word) < printable:
        return word
    try:
        return _search(product, printable, len(word), always_skips) or word
    except LimitError:
        return word


def _search(
    product: Product, symbol_count: int, longest: int | None, always_skips: bool
) -> list[int] | None:
    """A shortest word of the first so many symbols."""
    if product.accepts(product.start):
        return []
    antichains: list[_Antichains] = []
    narrow = 0 if always_skips else min(_NARROW, product.budget.max_states // 200)
    came_from: dict[ProductState, tuple[ProductState, int] | None] = {product.start: None}
    queue = [(product.start, 0)]
    members = [operand.members for operand in product.operands]
    for place, (state, length) in enumerate(queue):
        if length == longest:
            break
        if not antichains and len(queue) - place > narrow and len(members) <= _MAX_OPERANDS:
            antichains = [_Antichains(product, case) for case in product.formula.cases()]
            for each, (earlier, _) in itertools.product(antichains, queue):
                each.add(earlier)
        # Skipping saves sets of NFA states. If the product far outgrows those, it saves little.
        may_skip = antichains and (
            always_skips or len(queue) <= _MAX_GROWTH * sum(map(len, members))
        )
        for target, symbols in product.successors(state).items():
            if target in came_from or (symbol := min(symbols)) >= symbol_count:
                continue
            came_from[target] = state, symbol
            if product.accepts(target):
                return _word_to(target, came_from)
            if not may_skip or sum([each.add(target) for each in antichains]):
                queue.append((target, length + 1))
        product.budget.check_states(len(queue))
    return None


def _word_to(
    state: ProductState, came_from: dict[ProductState, tuple[ProductState, int] | None]
) -> list[int]:
    word = []
    while move := came_from[state]:
        state, symbol = move
        word.append(symbol)
    return word[::-1]


class _Antichains:
    """What the visited states accept, by one formula.

    For A - B, a state is the union of its pairs (p, S): p is one state of A's NFA, and S is B's
    whole set. A pair is subsumed by an earlier (p, R) with R ⊆ S, since a word that S rejects, R
    rejects too. So for each p only the minimal sets are kept, and they form an antichain. With more
    operands, p is a *thread*, with a state of each positive one, and S has a set for each negative.
    """

    def __init__(self, product: Product, formula: Formula) -> None:
        self._product = product
        self._polarities = formula.polarities()
        self._minimal: dict[tuple[int, ...], list[list[frozenset[int]]]] = {}
        self._threads_left = _MAX_THREADS_IN_ALL

    def add(self, state: ProductState) -> bool:
        """Record a state, and say whether it may accept something new."""
        if self._threads_left <= 0:
            return True
        own_states = self._product.own_states(state)
        choices: list[tuple[int, ...]] = []
        negatives = []
        for index, polarity in enumerate(self._polarities):
            own = own_states.get(index)
            members = () if own is None else self._product.operands[index].members[own]
            if polarity is Polarity.POSITIVE:
                choices.append(members or (-1,))
            elif polarity is Polarity.NEGATIVE:
                negatives.append(frozenset(members))
            else:
                choices.append((-1 if own is None else own,))
        count = prod(map(len, choices))
        if count > _MAX_THREADS_IN_A_STATE:
            return True
        self._threads_left -= count + sum(map(len, negatives)) // 8
        is_new = False
        for thread in itertools.product(*choices):
            earlier = self._minimal.setdefault(thread, [])
            if not any(all(map(le, smaller, negatives)) for smaller in earlier):
                is_new = True
                earlier.append(negatives)
                if len(earlier) > _MAX_ANTICHAIN:
                    earlier.remove(max(earlier, key=lambda sets: sum(map(len, sets))))
        return is_new
