"""The shortest word that a product accepts. For A ^ B it is a shortest counterexample to A = B.

The search is breadth first and builds only the states that it visits. It also skips a state when
every word that the state accepts is accepted by states visited earlier, since those give an answer
at least as good. That lets it finish on many automata whose DFAs are far too large to build.
"""

from __future__ import annotations

import itertools
from math import prod
from operator import le

from regexkit.automata.formula import Effect, Formula
from regexkit.automata.preference import UNPRINTABLE_TIER
from regexkit.automata.product import Product, ProductState
from regexkit.errors import LimitError

# Skipping only saves time, so it is not tried where it would cost more than it is likely to save.
_MAX_OPERANDS = 16
_MAX_GROWTH = 4
_NARROW = 100  # states that wait to be visited
_MAX_THREADS_IN_A_STATE = 10_000
_MAX_THREADS_IN_ALL = 500_000
_MAX_RIVALS = 8


def shortest_word(product: Product) -> list[int] | None:
    """The symbols of a shortest accepted word: a printable one if there is one of that length."""
    ranks = product.partition.ranks
    word = _search(product, len(ranks), None)
    printable = sum([tier != UNPRINTABLE_TIER for tier, _ in ranks])
    if not word or max(word) < printable:
        return word
    try:
        return _search(product, printable, len(word)) or word
    except LimitError:
        return word


def _search(product: Product, symbol_count: int, longest: int | None) -> list[int] | None:
    """A shortest word of the first so many symbols."""
    if product.accepts(product.start):
        return []
    records: list[_Record] = []
    narrow = min(_NARROW, product.budget.max_states // 200)
    came_from: dict[ProductState, tuple[ProductState, int] | None] = {product.start: None}
    queue = [(product.start, 0)]
    members = [operand.members for operand in product.operands]
    for place, (state, length) in enumerate(queue):
        if length == longest:
            break
        if not records and len(queue) - place > narrow and len(members) <= _MAX_OPERANDS:
            records = [_Record(product, case) for case in product.formula.cases()]
            for record, (earlier, _) in itertools.product(records, queue):
                record.add(earlier)
        # Skipping saves sets of NFA states. If the product far outgrows those, it saves little.
        may_skip = records and len(queue) <= _MAX_GROWTH * sum(map(len, members))
        for target, symbols in product.successors(state).items():
            if target in came_from or (symbol := min(symbols)) >= symbol_count:
                continue
            came_from[target] = state, symbol
            if product.accepts(target):
                return _word_to(target, came_from)
            if not may_skip or sum([record.add(target) for record in records]):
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


class _Record:
    """What the visited states accept, by one formula.

    A state is the union of its threads. A thread picks one NFA state from the set of each operand
    that helps, and has the whole sets of those that hinder as its rivals. A thread adds nothing if
    it was seen before with rivals that were subsets of these.
    """

    def __init__(self, product: Product, formula: Formula) -> None:
        self._product = product
        self._effects = formula.effects()
        self._rivals: dict[tuple[int, ...], list[list[frozenset[int]]]] = {}
        self._threads_left = _MAX_THREADS_IN_ALL

    def add(self, state: ProductState) -> bool:
        """Record a state, and say whether it may accept something new."""
        if self._threads_left <= 0:
            return True
        own_states = self._product.own_states(state)
        choices: list[tuple[int, ...]] = []
        rivals = []
        for index, effect in enumerate(self._effects):
            own = own_states.get(index)
            members = () if own is None else self._product.operands[index].members[own]
            if effect is Effect.HELPS:
                choices.append(members or (-1,))
            elif effect is Effect.HINDERS:
                rivals.append(frozenset(members))
            else:
                choices.append((-1 if own is None else own,))
        count = prod(map(len, choices))
        if count > _MAX_THREADS_IN_A_STATE:
            return True
        work = count + sum(map(len, rivals)) // 8
        self._threads_left -= work
        self._product.budget.spend(10 + 12 * work)
        is_new = False
        for thread in itertools.product(*choices):
            earlier = self._rivals.setdefault(thread, [])
            if not any(all(map(le, weaker, rivals)) for weaker in earlier):
                is_new = True
                earlier.append(rivals)
                if len(earlier) > _MAX_RIVALS:
                    earlier.remove(max(earlier, key=lambda sets: sum(map(len, sets))))
        return is_new
