"""ε-closure, the extended transition function, and the removal of ε-edges."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from regexkit.automata.budget import Budget
from regexkit.automata.numbered import Edge, NumberedNFA


def closure(nfa: NumberedNFA, states: Iterable[int]) -> set[int]:
    """Every state reachable from `states` by zero or more ε-edges."""
    reached = set(states)
    pending = list(reached)
    epsilons = nfa.epsilons
    for state in pending:
        for target in epsilons[state]:
            if target not in reached:
                reached.add(target)
                pending.append(target)
    return reached


def step(nfa: NumberedNFA, states: Iterable[int], symbol: int) -> set[int]:
    """closure(⋃ δ(s, a) for s in S)"""
    return closure(nfa, [to for state in states for on, to in nfa.edges[state] if symbol in on])


def extended_transition(nfa: NumberedNFA, state: int, word: Iterable[int]) -> Iterator[set[int]]:
    """δ*(q, u) for each prefix u of the word, from the empty one on.

    δ*(q, ε)  = closure({q})
    δ*(q, ua) = closure(⋃ δ(s, a) for s in δ*(q, u))
    """
    states = closure(nfa, [state])
    yield states
    for symbol in word:
        states = step(nfa, states, symbol)
        yield states


def remove_epsilon(nfa: NumberedNFA, budget: Budget) -> NumberedNFA:
    """The same states with δ′(q, a) = δ*(q, a). F′ is F, plus q0 when closure({q0}) meets F."""
    edges: list[list[Edge]] = []
    for state in range(len(nfa)):
        before = closure(nfa, [state])
        budget.spend(len(before))
        targets: dict[frozenset[int], list[int]] = {}
        for source in sorted(before):
            for symbols, target in nfa.edges[source]:
                targets.setdefault(symbols, []).append(target)
        edges.append([(on, to) for on in targets for to in sorted(closure(nfa, targets[on]))])
        budget.spend(4 * len(edges[-1]))
    accepting = nfa.accepting
    if not accepting.isdisjoint(closure(nfa, [nfa.start])):
        accepting |= {nfa.start}
    return NumberedNFA(nfa.partition, edges, [()] * len(nfa), nfa.start, accepting)
