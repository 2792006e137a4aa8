"""State elimination.

Give the graph a new start and a new end, joined to it by ε. Then remove its states one by one: in
place of q, each path p → q → r becomes an edge labelled R(p,q) R(q,q)* R(q,r). The pattern is the
label of the one edge that is left.
"""

from __future__ import annotations

from regexkit.automata.readback.graphs import Graph
from regexkit.automata.readback.paths import Order, Paths
from regexkit.automata.readback.terms import Term


def solve(paths: Paths, graph: Graph, order: Order) -> Term:
    algebra = paths.algebra
    start, end = paths.size, paths.size + 1
    paths.add(start, graph.start, algebra.epsilon)
    for state in sorted(graph.accepting):
        paths.add(state, end, algebra.epsilon)
    for state in order(paths):
        into, loop, out_of = paths.take_around(state)
        loops = algebra.star(loop)
        for source, before in into.items():
            for target, after in out_of.items():
                paths.add(source, target, algebra.concat(before, loops, after))
    return paths.take(start, end)
