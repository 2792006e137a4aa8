"""Kleene's recursion.

Number the states 1 to k. R(l, i, j) is the strings that lead from i to j and pass through no state
above l on the way:

    R(0, i, j) = the union of the labels from i to j, and ε when i = j
    R(l, i, j) = R(l-1, i, j) | R(l-1, i, l) R(l-1, l, l)* R(l-1, l, j)

The language is the union of R(k, start, f) over the accepting states f.
"""

from __future__ import annotations

from functools import cache
from itertools import product

from regexkit.automata.numbered import NumberedDFA
from regexkit.automata.readback.algebra import Algebra
from regexkit.automata.readback.graphs import Graph, graph_of
from regexkit.automata.readback.paths import Order, Paths
from regexkit.automata.readback.spelling import check_dialect, spell
from regexkit.automata.readback.terms import Term, refuse_length
from regexkit.automata.readback.writing import polish, tree_of, write


def solve(paths: Paths, graph: Graph, order: Order) -> Term:
    """The language, with the states numbered by `order`.

    Above level l, the answer needs row l only if it is the start's, and column l only if it is an
    accepting state's. The others are not computed.
    """
    _level_zero(paths)
    for state in order(paths):
        _next_level(paths, state, row=state == graph.start, column=state in graph.accepting)
    return paths.algebra.union([paths.get(graph.start, end) for end in sorted(graph.accepting)])


def table(dfa: NumberedDFA, max_length: int, dialect: str) -> list[dict[tuple[int, int], str]]:
    """Every R(l, i, j), as a pattern, with the states in their own order."""
    check_dialect(dialect)
    algebra = Algebra(dfa.partition, max_length)
    states = range(len(dfa))
    if len(states) ** 3 > max_length:
        refuse_length(max_length)
    paths = Paths(algebra, graph_of(dfa), max_length)
    room = max_length

    @cache
    def pattern_of(term: Term) -> str:
        term = polish(algebra, term)
        if dialect == "python":
            return write(algebra, term)
        pattern = spell(tree_of(algebra, term), dfa.partition.is_bytes, dialect, max_length)
        return pattern if isinstance(pattern, str) else pattern.decode()

    def snapshot() -> dict[tuple[int, int], str]:
        nonlocal room
        level = {}
        for pair in product(states, states):
            level[pair] = pattern_of(paths.get(*pair))
            room -= len(level[pair])
            if room < 0:
                refuse_length(max_length)
        return level

    _level_zero(paths)
    levels = [snapshot()]
    for state in states:
        _next_level(paths, state, row=True, column=True)
        levels.append(snapshot())
    return levels


def _level_zero(paths: Paths) -> None:
    for state in range(paths.size):
        paths.add(state, state, paths.algebra.epsilon)


def _next_level(paths: Paths, state: int, row: bool, column: bool) -> None:
    """Turn level l-1 into level l, where l is `state`."""
    algebra = paths.algebra
    into, loop, out_of = paths.take_around(state)
    loops = algebra.star(loop)
    for (i, before), (j, after) in product(into.items(), out_of.items()):
        paths.add(i, j, algebra.concat(before, loops, after))
    # Where i or j is l itself, the formula shortens, because S | RR*S = R*S.
    if column:
        for i, before in into.items():
            paths.add(i, state, algebra.concat(before, loops))
    if row:
        for j, after in out_of.items():
            paths.add(state, j, algebra.concat(loops, after))
    if row and column:
        paths.add(state, state, loops)
