"""Automata as the graphs that patterns are read from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedDFA, NumberedNFA
from regexkit.automata.symbols.minterms import Label, Unions, merge_labels

# Among the symbols of an edge, this stands for ε.
EPSILON = -1

_MAX_DONORS = 64


@dataclass
class Graph:
    """`edges[i][j]` is the set of symbols that lead from i to j."""

    edges: Sequence[Mapping[int, Label]]
    start: int
    accepting: frozenset[int]


def graph_of(automaton: NumberedNFA | NumberedDFA) -> Graph:
    if isinstance(automaton, NumberedDFA):
        return Graph(automaton.successors, automaton.start, automaton.accepting)
    unions, epsilon = Unions(), Label([EPSILON])
    edges = [
        merge_labels([(to, on) for on, to in row] + [(to, epsilon) for to in epsilons], unions)
        for row, epsilons in zip(automaton.edges, automaton.epsilons, strict=True)
    ]
    return Graph(edges, automaton.start, automaton.accepting)


def share_moves(graph: Graph) -> Graph:
    """Where a state has all the moves of another, put one ε-edge to that state in their place.

    This is what brings back optional parts: a?b?c? rather than a(bc?|c)?|bc?|c|ε.
    """
    # To accept counts as a move, to a state that is not there.
    outside = len(graph.edges)
    rows = [
        {**row, outside: frozenset([EPSILON])} if state in graph.accepting else row
        for state, row in enumerate(graph.edges)
    ]
    sizes = [sum(map(len, row.values())) for row in rows]
    donors: dict[int, list[int]] = {}
    for state, row in enumerate(rows):
        if row:
            donors.setdefault(min(row), []).append(state)

    edges = []
    accepting = set()
    for state, row in enumerate(rows):
        left = dict(row)
        shortcuts = []
        candidates = [donor for target in row for donor in donors.get(target, [])[:_MAX_DONORS]]
        for donor in sorted(candidates, key=lambda donor: -sizes[donor]):
            # Only from larger to smaller, so that no two states rely on each other.
            if sizes[donor] < sizes[state] and all(
                to in left and on <= left[to] for to, on in rows[donor].items()
            ):
                left.update({to: left[to] - on for to, on in rows[donor].items()})
                shortcuts.append(donor)
        for donor in shortcuts:
            left[donor] = left.get(donor, frozenset()) | {EPSILON}
        if left.pop(outside, None):
            accepting.add(state)
        edges.append({target: on for target, on in left.items() if on})
    return Graph(edges, graph.start, frozenset(accepting))


def drop_detours(graph: Graph, budget: Budget) -> Graph:
    """Drop an edge if its symbols also lead to a loop that can do all that its target can.

    In .*error.* the last loop need not go back to look for another "error". "Can do" is simulation:
    p simulates q if it accepts where q does, and answers each move of q by one to a state that
    simulates its target. All such pairs are assumed at first, and struck out until the rest hold.
    """
    edges = graph.edges
    loops = {state for state, row in enumerate(edges) if state in row}
    simulators = [
        (loops & graph.accepting if state in graph.accepting else loops) | {state}
        for state in range(len(edges))
    ]

    def leading_to(state: int, targets: set[int]) -> Label:
        budget.spend(3 + len(targets))
        return Label().union(*[edges[state][to] for to in targets if to in edges[state]])

    def simulates(loop: int, state: int) -> bool:
        return all(on <= leading_to(loop, simulators[to]) for to, on in edges[state].items())

    sources: list[set[int]] = [set() for _ in edges]
    for state, row in enumerate(edges):
        for target in row:
            sources[target].add(state)
    pending = set(range(len(edges)))
    while pending:
        state = pending.pop()
        if struck := {x for x in simulators[state] if x != state and not simulates(x, state)}:
            simulators[state] -= struck
            pending |= sources[state]

    def needed(state: int, target: int) -> Label:
        better = {other for other in simulators[target] if target not in simulators[other]}
        return edges[state][target] - leading_to(state, better)

    rows = [{to: on for to in row if (on := needed(state, to))} for state, row in enumerate(edges)]
    return Graph(rows, graph.start, graph.accepting)
