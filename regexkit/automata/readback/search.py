"""Read a DFA back in several ways, and keep the shortest pattern.

The length depends heavily on the graph that is read and on the order of its states, and no rule
picks the best. So the method runs on the minimal DFA of the language and on that of its reverse,
each as it is and reshaped, in a few orders. An attempt that falls far behind the best is dropped.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from math import inf

from regexkit.automata import hopcroft, subsets
from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedDFA
from regexkit.automata.readback import elimination, kleene
from regexkit.automata.readback.algebra import Algebra
from regexkit.automata.readback.caseless import caseless_spellings
from regexkit.automata.readback.graphs import Graph, graph_of, guess_moves, share_moves
from regexkit.automata.readback.paths import Order, Paths
from regexkit.automata.readback.terms import Term
from regexkit.automata.readback.writing import polish, sets_in, write
from regexkit.errors import LimitError
from regexkit.limits import MAX_REGEX_LENGTH

METHODS = {"kleene": kleene.solve, "eliminate": elimination.solve}

_MAX_STATES_FOR_EVERY_ORDER = 150

# All the attempts together get one step for each character of the limit, and these for each edge.
_STEPS_PER_EDGE = 40
# Once there is a pattern, looking for a shorter one is worth only this many more.
_STEPS_FOR_IMPROVEMENT = 300_000


def read_back(dfa: NumberedDFA, method: str, max_length: int) -> str:
    if method not in METHODS:
        raise ValueError(f"the method must be 'kleene' or 'eliminate', not {method!r}")
    algebra = Algebra(dfa.partition, max_length)
    # A term can shrink when it is polished, so a low limit applies only to the finished pattern.
    longest = max(max_length, MAX_REGEX_LENGTH)
    minimal, _ = hopcroft.minimize(dfa)
    steps_left: float = longest + _STEPS_PER_EDGE * sum(map(len, graph_of(minimal).edges))
    best: Term | None = None
    for graph, order, mirror in _attempts(minimal):
        algebra.steps_left = allowed = steps_left if best else steps_left * 2 / 3
        with suppress(LimitError):
            term = METHODS[method](Paths(algebra, graph, longest), graph, order)
            if term.length <= longest:
                longest = min(longest, 3 * term.length + 100)
                term = polish(algebra, term, mirror)
                if best is None or term.length < best.length:
                    best = term
        steps_left -= allowed - algebra.steps_left
        if best:
            steps_left = min(steps_left, _STEPS_FOR_IMPROVEMENT)
        if steps_left <= 0:
            break
    algebra.steps_left = inf
    if best is None or len(pattern := _shortest_spelling(algebra, best)) > max_length:
        algebra.refuse()
    return pattern


def _attempts(minimal: NumberedDFA) -> Iterator[tuple[Graph, Order, bool]]:
    """Each graph and order to try, the most promising first, and whether it reads backwards."""
    directions = [(minimal, False)]
    if backward := _reversed(minimal):
        directions.append((backward, True))
    graphs: list[tuple[Graph, bool]] = []
    for dfa, mirror in sorted(directions, key=lambda direction: len(direction[0])):
        for plain in filter(None, (guess_moves(dfa), graph_of(dfa))):
            for graph in (plain, share_moves(plain)):
                if (graph, mirror) not in graphs:
                    graphs.append((graph, mirror))
                    yield graph, Paths.cheapest_first, mirror
    for graph, mirror in graphs:
        if len(graph.edges) <= _MAX_STATES_FOR_EVERY_ORDER:
            yield graph, Paths.last_first, mirror
            yield graph, Paths.first_first, mirror


def _reversed(minimal: NumberedDFA) -> NumberedDFA | None:
    """The minimal DFA of the reversed language, unless it is much larger."""
    budget = Budget(2 * len(minimal) + 16)
    budget.max_steps //= 5
    try:
        backward, _ = subsets.determinize(subsets.Subsets(minimal.as_nfa().reverse(), budget))
    except LimitError:
        return None
    return backward


def _shortest_spelling(algebra: Algebra, term: Term) -> str:
    patterns = [write(algebra, term)]
    if spellings := caseless_spellings(sets_in(algebra, term), algebra.partition.is_bytes):
        patterns.append(f"(?i:{write(algebra, term, spellings.__getitem__)})")
    return min(patterns, key=len)
