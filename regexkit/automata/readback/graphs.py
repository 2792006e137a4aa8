"""Graphs with the language of a DFA, from which a shorter pattern can often be read.

Determinizing copies moves from state to state and adds moves that recover from a wrong guess.
Each of those would be spelt out in the pattern, so these functions try to undo them.
"""

from __future__ import annotations

from dataclasses import dataclass

from regexkit.automata.numbered import NumberedDFA

# Among the symbols of an edge, this stands for ε.
EPSILON = -1

_MAX_STATES_TO_GUESS = 80
_MAX_MOVES_TO_GUESS = 2_000
_MAX_STEPS_TO_GUESS = 300_000
_MAX_DONORS = 64


@dataclass
class Graph:
    """`edges[i][j]` is the set of symbols that lead from i to j."""

    edges: list[dict[int, frozenset[int]]]
    start: int
    accepting: frozenset[int]


def graph_of(dfa: NumberedDFA) -> Graph:
    edges = [{target: on for on, target in row} for row in dfa.as_nfa().edges]
    return Graph(edges, dfa.start, dfa.accepting)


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


def guess_moves(dfa: NumberedDFA) -> Graph | None:
    """Let a state stay put wherever that accepts nothing new, then drop each edge not needed.

    This is what brings back .*error.* from a DFA that tracks how much of "error" it has seen.
    """
    if len(dfa) > _MAX_STATES_TO_GUESS or sum(map(len, dfa.rows)) > _MAX_MOVES_TO_GUESS:
        return None
    plain, graph = graph_of(dfa), graph_of(dfa)
    for state, row in enumerate(graph.edges):
        loops = [on for target, on in row.items() if _is_within(dfa, state, target)]
        if loops:
            row[state] = frozenset().union(*loops)
    if graph == plain:
        return None
    edges = [(source, target) for source, row in enumerate(graph.edges) for target in row]
    steps_left = _MAX_STEPS_TO_GUESS
    # States are numbered breadth first, so this tries the edges that lead furthest back first.
    for source, target in sorted(edges, key=lambda edge: (edge[1] >= edge[0], -edge[0], edge[1])):
        symbols = graph.edges[source].pop(target)
        enough, steps_left = _accepts_all(graph, dfa, steps_left)
        if not enough:
            graph.edges[source][target] = symbols
    return graph


def _is_within(dfa: NumberedDFA, small: int, large: int) -> bool:
    """Whether all that is accepted from one state of a minimal DFA is accepted from another."""
    pairs = [(small, large)]
    seen = set(pairs)
    for small, large in pairs:
        if small in dfa.accepting and large not in dfa.accepting:
            return False
        for symbol, target in dfa.rows[small].items():
            if symbol not in dfa.rows[large]:
                return False
            pair = target, dfa.rows[large][symbol]
            if pair not in seen and pair[0] != pair[1]:
                seen.add(pair)
                pairs.append(pair)
    return True


def _accepts_all(graph: Graph, dfa: NumberedDFA, steps_left: int) -> tuple[bool, int]:
    """Whether the graph is shown, within the steps, to accept all that the DFA does."""
    pairs = [(dfa.start, frozenset([graph.start]))]
    seen = set(pairs)
    for state, states in pairs:
        if steps_left < 0 or (state in dfa.accepting and states.isdisjoint(graph.accepting)):
            return False, steps_left
        edges = [edge for source in states for edge in graph.edges[source].items()]
        steps_left -= len(dfa.rows[state]) * (1 + len(edges) // 8)
        for symbol, target in dfa.rows[state].items():
            pair = target, frozenset([to for to, on in edges if symbol in on])
            if not pair[1]:
                return False, steps_left
            if pair not in seen:
                seen.add(pair)
                pairs.append(pair)
    return True, steps_left
