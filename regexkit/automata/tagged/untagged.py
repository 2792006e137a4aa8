"""Thompson's NFA as the textbook has it: over symbols, and without tags or priorities."""

from __future__ import annotations

from collections.abc import Sequence

from regexkit.automata.numbered import Edge, NumberedNFA
from regexkit.automata.partition import Partition
from regexkit.automata.tagged.nfa import NO_STATE, Kind, TaggedNFA
from regexkit.syntax.charset import CharSet

_READING = (Kind.CHARACTER, Kind.SET)
_PASSING = (Kind.ITERATION, Kind.ITERATION_END)


def untagged(tagged: TaggedNFA, alphabet: CharSet, is_bytes: bool) -> NumberedNFA:
    """The states keep their numbers. Those of lookarounds are left without edges."""
    kinds, nexts, others = tagged.kinds, tagged.nexts, tagged.others
    sets = {
        label: label if isinstance(label, CharSet) else CharSet((label, label + 1))
        for label in {x for x, kind in zip(tagged.labels, kinds, strict=True) if kind in _READING}
    }
    partition = Partition(sets.values(), alphabet, is_bytes)
    symbols = {label: partition.symbols_in[members] for label, members in sets.items()}
    edges: list[Sequence[Edge]] = [()] * len(kinds)
    epsilons: list[Sequence[int]] = [()] * len(kinds)
    for state, kind in enumerate(kinds):
        if kind in _READING:
            if on := symbols[tagged.labels[state]]:
                edges[state] = ((on, nexts[state]),)
        elif kind == Kind.SPLIT:
            epsilons[state] = nexts[state], others[state]
        elif kind in _PASSING:
            epsilons[state] = (nexts[state],)
    accepting = frozenset([kinds.index(Kind.ACCEPT)])
    return NumberedNFA(partition, edges, epsilons, tagged.start, accepting)


def in_reading_order(tagged: TaggedNFA, nfa: NumberedNFA) -> NumberedNFA:
    """The untagged NFA with its states numbered breadth first, for people to read."""
    order = [tagged.start]
    number = {tagged.start: 0}
    for state in order:
        for target in tagged.nexts[state], tagged.others[state]:
            if target != NO_STATE and target not in number:
                number[target] = len(order)
                order.append(target)
    edges = [[(on, number[to]) for on, to in nfa.edges[state]] for state in order]
    epsilons = [[number[to] for to in nfa.epsilons[state]] for state in order]
    accepting = frozenset([number[state] for state in nfa.accepting])
    return NumberedNFA(nfa.partition, edges, epsilons, 0, accepting)
