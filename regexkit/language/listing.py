"""List the strings that a minimal DFA accepts, shortest first, and tell whether they end."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from graphlib import CycleError, TopologicalSorter
from heapq import merge
from itertools import repeat

from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedDFA
from regexkit.automata.partition import text_of
from regexkit.automata.symbols.preference import Rank, ranked


def is_finite(minimal: NumberedDFA) -> bool:
    """Every state of a minimal DFA leads to acceptance, so any cycle gives endless strings."""
    try:
        TopologicalSorter(dict(enumerate(minimal.successors))).prepare()
    except CycleError:
        return False
    return True


def members(minimal: NumberedDFA, budget: Budget) -> Iterator[str | bytes]:
    """Strings of one length come in the order of their characters' preference."""
    targets = minimal.successors
    layers: list[tuple[int, ...]] = [(minimal.start,)]  # the states after each number of symbols
    while layers[-1]:
        if ends := minimal.accepting.intersection(layers[-1]):
            # Keep the states that can accept just in time, so that the walk meets no dead end.
            useful: list[Collection[int]] = [ends]
            for layer in layers[-2::-1]:
                ends = frozenset([state for state in layer if not ends.isdisjoint(targets[state])])
                useful.append(ends)
            yield from _walk(minimal, useful[::-1])
        budget.spend(3 * sum([len(targets[state]) for state in layers[-1]]))
        layers.append(tuple({target for state in layers[-1] for target in targets[state]}))


def _walk(dfa: NumberedDFA, useful: list[Collection[int]]) -> Iterator[str | bytes]:
    """Every string that is in a state of `useful[i]` after i characters, to the last i."""
    union, is_bytes = dfa.partition.union, dfa.partition.is_bytes

    def choices(state: int, allowed: Collection[int]) -> Iterator[tuple[Rank, int]]:
        moves = [(union(on), to) for to, on in dfa.successors[state].items() if to in allowed]
        return merge(*[zip(ranked(on, is_bytes), repeat(to)) for on, to in moves])

    if len(useful) == 1:
        yield text_of([], is_bytes)
        return
    codes: list[int] = []
    stack = [choices(dfa.start, useful[1])]
    while stack:
        choice = next(stack[-1], None)
        if choice is None:
            stack.pop()
            continue
        (_, code), state = choice
        codes[len(stack) - 1 :] = [code]
        if len(stack) == len(useful) - 1:
            yield text_of(codes, is_bytes)
        else:
            stack.append(choices(state, useful[len(stack) + 1]))
