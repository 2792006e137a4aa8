"""Look for a short text with very many paths, which the degree of ambiguity does not show.

a?b?a?b?…, thirty times over, has no loop, so its steps are bounded. But the bound is in the
billions. This is a search and no proof: it may miss such a text, but what it finds is there.
"""

from __future__ import annotations

from collections import Counter, defaultdict

from regexkit.automata.ambiguity.lookahead_dfa import Context
from regexkit.automata.ambiguity.paths import PathGraph
from regexkit.automata.budget import Budget
from regexkit.automata.partition import members_of

# No text of this length has so many paths through a polynomial of a low degree.
MANY_PATHS = 100_000
_LENGTH = 32

# A symbol, and the context after it.
_Move = tuple[int, Context]


def has_burst(graph: PathGraph, budget: Budget) -> bool:
    """Whether a text was found that has `MANY_PATHS` from some vertex."""
    moves: list[dict[_Move, list[int]]] = []
    for edges in graph.edges:
        moves.append(defaultdict(list))
        for context, group in edges.items():
            for symbols, target, _, _ in group:
                budget.spend(1 + symbols.bit_count() // 4)
                for symbol in members_of(symbols):
                    moves[-1][symbol, context].append(target)
    forks = [set(map(tuple, row.values())) for row in moves]

    # bounds[n][v] is how many paths of up to n symbols there could be from v, if each path could
    # choose its own symbols. That is too many, but it shows the way.
    bounds = [[1] * len(moves)]
    for _ in range(_LENGTH):
        budget.spend(sum(map(len, forks)))
        bound = bounds[-1].__getitem__
        bounds.append([max([sum(map(bound, to)) for to in row], default=1) for row in forks])
    most = bounds.pop()
    if max(most, default=0) < MANY_PATHS:
        return False

    paths = Counter([most.index(max(most))])
    while bounds and paths.total() < MANY_PATHS:
        following: dict[_Move, Counter[int]] = defaultdict(Counter)
        for vertex, count in paths.items():
            for move, targets in moves[vertex].items():
                budget.spend(len(targets))
                for target in targets:
                    following[move][target] += count
        left = bounds.pop()
        paths = max(
            following.values(),
            key=lambda reached: sum([count * left[to] for to, count in reached.items()]),
            default=Counter(),
        )
    return paths.total() >= MANY_PATHS
