"""The graph whose paths are those that a backtracking matcher tries.

A vertex is a state of the NFA in a context, and an edge reads one character. Edges that a preferred
choice or an assertion cuts off are left out, and the work inside a lookahead is a branch like any
other. So the steps taken on a text are, within a constant factor, the paths on its prefixes.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from regexkit.automata.ambiguity.graphs import components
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
from regexkit.syntax.nodes import UNBOUNDED, Look, Node, Repeat
from regexkit.syntax.walk import fold

_TESTS = (Kind.SET, Kind.ASSERT, Kind.LOOK)


class Edge(NamedTuple):
    symbols: int  # a bit for each
    target: int
    leaf: Leaf
    ways: int = 1  # how many paths it stands for


# A vertex's edges, by their targets' context. Paths on one text go through the same contexts.
Edges = dict[Context, list[Edge]]


class PathGraph:
    """Vertices are numbered breadth first. An edge that is tried several times is there twice.

    A text's last character cannot change the growth, and has edges only with `to_the_end`.
    """

    def __init__(
        self,
        nfa: TaggedNFA,
        symbols: Partition,
        precision: Precision,
        budget: Budget,
        to_the_end: bool = False,
    ) -> None:
        lookahead = LookaheadDFA(nfa, symbols, precision, budget, to_the_end)
        self._nfa, self._budget = nfa, budget
        self.is_exact = lookahead.is_exact
        self.starts = range(len(lookahead.first))
        self.contexts = list(lookahead.first)
        self.edges: list[Edges] = []
        # The vertices from which the pattern is sure to match. Only one path ever gets to them.
        self.sure_to_match: set[int] = set()
        # For each vertex: the tests that one path makes there, and how often it runs a lookbehind.
        self.tests: list[int] = []
        self.lookbehinds: list[list[tuple[Look, int]]] = []
        outermost = _outside_scopes(nfa)

        bits = {leaf: sum([1 << s for s in inside]) for leaf, inside in symbols.symbols_in.items()}
        queue = [(nfa.start, context) for context in lookahead.first]
        numbers = {vertex: number for number, vertex in enumerate(queue)}
        for state, context in queue:
            if state in outermost and not context.outcomes[state] & FAILS:
                self.sure_to_match.add(len(self.edges))
            edges: Edges = {}
            visits = self._visits(state, context)
            self.tests.append(sum([n for to, n in visits.items() if nfa.kinds[to] in _TESTS]))
            looks = [(nfa.labels[to], n) for to, n in visits.items() if nfa.kinds[to] == Kind.LOOK]
            self.lookbehinds.append([(look, n) for look, n in looks if look.behind])
            readers = [(to, n) for to, n in visits.items() if nfa.kinds[to] == Kind.SET]
            for reader, ways in [(to, 1) for to, _ in readers] + [
                (to, n - 1) for to, n in readers if n > 1
            ]:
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
                    edges.setdefault(following, []).append(Edge(on, target, leaf, ways))
            self.edges.append(edges)

    def targets(self, vertex: int) -> list[int]:
        return [edge.target for group in self.edges[vertex].values() for edge in group]

    def _visits(self, start: int, context: Context) -> dict[int, int]:
        """The states that ε-edges lead to, in order of priority, and by how many ways."""
        edges: dict[int, tuple[int, ...]] = {}
        pending, is_tree = [start], True
        while pending:
            state = pending.pop()
            if state in edges:
                is_tree = False
            else:
                edges[state] = following = self._tried_after(state, context)
                pending += following
        self._budget.spend(2 + len(edges))
        if is_tree:
            return dict.fromkeys(edges, 1)
        visits = dict.fromkeys(edges, 0) | {start: 1}
        for (state,) in reversed(list(components([start], edges.__getitem__))):
            for target in edges[state]:
                visits[target] = min(visits[target] + visits[state], UNBOUNDED)
        return visits

    def _tried_after(self, state: int, context: Context) -> tuple[int, ...]:
        """The ε-edges that are followed, the last first."""
        nfa = self._nfa
        kind, following, other = nfa.kinds[state], nfa.nexts[state], nfa.others[state]
        if kind == Kind.SPLIT:
            return (other, following) if context.outcomes[following] & FAILS else (following,)
        if kind == Kind.CONDITION:
            return other, following
        if kind in (Kind.ASSERT, Kind.LOOK):
            return (following,) * (state in context.passes) + (other,) * is_lookahead(nfa, state)
        return () if kind in (Kind.SET, Kind.ACCEPT, Kind.LOOK_END) else (following,)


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
