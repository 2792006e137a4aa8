"""The graph whose paths are those that a backtracking matcher tries.

A vertex is a state of the NFA in a context, and an edge reads one character. Edges that a preferred
choice or an assertion cuts off are left out, and the work inside a lookahead is a branch like any
other. So the steps taken on a text are, within a constant factor, the paths on its prefixes.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from regexkit.automata.ambiguity.leaves import Leaf
from regexkit.automata.ambiguity.lookahead_dfa import (
    FAILS,
    Context,
    LookaheadDFA,
    Precision,
    is_lookahead,
)
from regexkit.automata.budget import Budget
from regexkit.automata.partition import Partition
from regexkit.automata.tagged.nfa import NO_STATE, Kind, TaggedNFA
from regexkit.syntax.nodes import Node, Repeat
from regexkit.syntax.walk import fold


class Edge(NamedTuple):
    symbols: int  # a bit for each
    target: int
    leaf: Leaf


# A vertex's edges, by their targets' context. Paths on one text go through the same contexts.
Edges = dict[Context, list[Edge]]


class PathGraph:
    """Vertices are numbered breadth first. An edge that is tried several times is there twice."""

    def __init__(
        self, nfa: TaggedNFA, symbols: Partition, precision: Precision, budget: Budget
    ) -> None:
        lookahead = LookaheadDFA(nfa, symbols, precision, budget)
        self._nfa, self._budget = nfa, budget
        self.is_exact = lookahead.is_exact
        self.starts = range(len(lookahead.first))
        self.contexts = list(lookahead.first)
        self.edges: list[Edges] = []
        # The vertices from which the pattern is sure to match. Only one path ever gets to them.
        self.sure_to_match: set[int] = set()
        outermost = _outside_scopes(nfa)

        bits = {leaf: sum([1 << s for s in inside]) for leaf, inside in symbols.symbols_in.items()}
        queue = [(nfa.start, context) for context in lookahead.first]
        numbers = {vertex: number for number, vertex in enumerate(queue)}
        for state, context in queue:
            if state in outermost and not context.outcomes[state] & FAILS:
                self.sure_to_match.add(len(self.edges))
            edges: Edges = {}
            for reader in self._readers_tried(state, context):
                leaf = nfa.labels[reader]
                readable = bits[leaf]
                moves = [(c, on & readable) for c, on in context.moves.items() if on & readable]
                budget.spend(1 + len(context.moves) // 8 + 3 * len(moves))
                for following, on in moves:
                    vertex = nfa.nexts[reader], following
                    target = numbers.setdefault(vertex, len(queue))
                    if target == len(queue):
                        queue.append(vertex)
                        self.contexts.append(following)
                    edges.setdefault(following, []).append(Edge(on, target, leaf))
            self.edges.append(edges)

    def _readers_tried(self, start: int, context: Context) -> list[int]:
        """The reading states that ε-edges lead to; twice if there is more than one way."""
        nfa, readers, pending = self._nfa, [], [start]
        visits: dict[int, int] = {}
        while pending:
            state = pending.pop()
            visits[state] = visits.get(state, 0) + 1
            if visits[state] > 2:
                continue
            kind, following = nfa.kinds[state], nfa.nexts[state]
            if kind == Kind.SET:
                readers.append(state)
            elif kind == Kind.SPLIT:
                if context.outcomes[following] & FAILS:
                    pending.append(nfa.others[state])
                pending.append(following)
            elif kind == Kind.CONDITION:
                pending += nfa.others[state], following
            elif kind in (Kind.ASSERT, Kind.LOOK):
                if state in context.passes:
                    pending.append(following)
                if is_lookahead(nfa, state):
                    pending.append(nfa.others[state])
            elif kind not in (Kind.ACCEPT, Kind.LOOK_END):
                pending.append(following)
        self._budget.spend(2 + len(visits))
        return readers


def resolved_size(tree: Node) -> int:
    """About how many states `resolve_empty_loops` may add to a tree's NFA.

    It may copy a state for each loop around it that can be empty.
    """

    def depth(node: Node, depths: Sequence[int]) -> int:
        return max(depths, default=0) + (type(node) is Repeat and node.body.min_width == 0)

    return tree.size * fold(tree, depth)


def _outside_scopes(nfa: TaggedNFA) -> set[int]:
    """The states that are in no atomic group or lookaround."""
    depths = {NO_STATE: -1}
    pending = [(nfa.start, 0)]
    while pending:
        state, depth = pending.pop()
        if state not in depths:
            depths[state], kind = depth, nfa.kinds[state]
            pending.append(
                (nfa.nexts[state], depth + (kind == Kind.ATOMIC) - (kind == Kind.ATOMIC_END))
            )
            if kind != Kind.LOOK:
                pending.append((nfa.others[state], depth))
    return {state for state, depth in depths.items() if depth == 0}
