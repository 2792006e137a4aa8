"""Read an automaton back in several ways, and give the patterns shortest first.

The length depends heavily on the graph that is read and on the order of its states, and no rule
picks the best. So a DFA is read from the residual automata of its language and of the reverse, and
from its minimal form, each in a few orders. An attempt that falls far behind the best is dropped.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from math import inf

from regexkit.automata import hopcroft
from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedDFA, NumberedNFA
from regexkit.automata.readback import elimination, kleene
from regexkit.automata.readback.algebra import Algebra
from regexkit.automata.readback.graphs import Graph, drop_detours, graph_of, share_moves
from regexkit.automata.readback.paths import Order, Paths
from regexkit.automata.readback.residuals import residuals
from regexkit.automata.readback.spelling import check_dialect
from regexkit.automata.readback.terms import Term, check_max_length, refuse_length
from regexkit.automata.readback.writing import polish, tree_of
from regexkit.automata.subsets import Subsets, determinize
from regexkit.errors import LimitError
from regexkit.limits import MAX_REGEX_LENGTH
from regexkit.syntax.nodes import Node

METHODS = {"kleene": kleene.solve, "eliminate": elimination.solve}

_MAX_STATES_FOR_EVERY_ORDER = 150

# A DFA this many times larger than its residual automaton is not worth reading as well.
_MAX_STATES_PER_PRIME = 4

# A DFA is read as it is, before all else, if it is too small to hide much, or if it is large and
# has so few edges for each state that it is a chain or a list of words.
_SMALL = 10
_LARGE = 2_000
_SPARSE = 2.2

# The work allowed under the default limit on length, in steps of an `Algebra` and, for finding the
# residuals, in the quicker ones of a `Budget`. Either takes about two seconds.
_STEPS = 400_000
_STEPS_FOR_RESIDUALS = 9_000_000

# The same for reading plainly, which is the last resort, and for finding the reverse's DFA.
_PLAIN_STEPS = 1_000_000
_PLAIN_STEPS_PER_EDGE = 40
_STEPS_FOR_REVERSE = 4_000_000

# A DFA is read both as it is and from its residuals only if the budget has this many steps for
# each edge: up to 60,000 edges by default. Beyond that, trying both mostly delays the refusal.
_STEPS_PER_EDGE_TO_TRY_BOTH = 150

# Once there is a pattern, looking for a shorter one is worth only this much more.
_MORE_STEPS = 200_000
_MORE_STEPS_FOR_RESIDUALS = 1_500_000

# The most prime residuals that are looked for. A pattern with a few counts, such as .{0,200}, has
# some hundreds. Each costs a pass over the DFA, so one of more than _HUGE states gets fewer.
_MAX_PRIMES = 1_500
_HUGE = 30_000
_MAX_PRIMES_IF_HUGE = 500


def check_options(method: str, dialect: str, max_length: int) -> None:
    check_dialect(dialect)
    check_max_length(max_length)
    if method not in METHODS:
        raise ValueError(f"the method must be 'kleene' or 'eliminate', not {method!r}")


def read_back(
    automaton: NumberedDFA | NumberedNFA, method: str, max_length: int, to_beat: int | None = None
) -> Iterator[Node]:
    """Trees for the language, shortest first. If all are far longer than `max_length`, an error.

    Less work is done if a pattern of the length `to_beat` is already known.
    """
    scale = _scale(max_length)
    max_primes = _MAX_PRIMES_IF_HUGE if len(automaton) > _HUGE else _MAX_PRIMES
    steps = _STEPS_FOR_RESIDUALS * scale if to_beat is None else _MORE_STEPS_FOR_RESIDUALS
    budget = Budget(int(max_primes * scale), int(steps))
    graphs: Iterable[tuple[Graph, bool]]
    if isinstance(automaton, NumberedDFA):
        graphs = _graphs_for(hopcroft.minimize(automaton)[0], budget)
    else:
        graphs = [(graph_of(automaton), False)]
    algebra = Algebra(automaton.partition, max_length)
    return _read(algebra, method, graphs, budget, _STEPS * scale, to_beat)


def read_plainly(
    dfa: NumberedDFA, method: str, max_length: int, to_beat: int | None, unambiguous: bool
) -> Iterator[Node]:
    """As `read_back`, but only from the minimal DFAs of the language and of its reverse.

    Each has one path for a word. If the trees need not be `unambiguous`, moves are shared too.
    """
    minimal = hopcroft.minimize(dfa)[0]
    directions = [(minimal, False)]
    steps = _STEPS_FOR_REVERSE if to_beat is None else _MORE_STEPS_FOR_RESIDUALS
    budget = Budget(2 * len(minimal) + 16, steps)
    with suppress(LimitError):
        directions.append((determinize(Subsets(minimal.as_nfa().reverse(), budget)), True))

    def graphs() -> Iterator[tuple[Graph, bool]]:
        for each, mirror in sorted(directions, key=lambda direction: len(direction[0])):
            yield graph_of(each), mirror
            if not unambiguous:
                yield share_moves(graph_of(each)), mirror

    algebra = Algebra(dfa.partition, max_length, unambiguous)
    edges = sum(map(len, minimal.successors))
    steps_left = _PLAIN_STEPS * _scale(max_length) + _PLAIN_STEPS_PER_EDGE * edges
    return _read(algebra, method, graphs(), budget, steps_left, to_beat)


def _scale(max_length: int) -> float:
    """How many times the default work a limit on length allows."""
    return max(max_length / MAX_REGEX_LENGTH, 1)


def _read(
    algebra: Algebra,
    method: str,
    graphs: Iterable[tuple[Graph, bool]],
    graph_budget: Budget,
    steps_left: float,
    to_beat: int | None,
) -> Iterator[Node]:
    # A term can shrink when it is polished, so a low limit applies only to the finished pattern.
    longest = max(algebra.max_length, MAX_REGEX_LENGTH)
    if to_beat is not None:
        longest, steps_left = 3 * to_beat + 100, _MORE_STEPS
    found: dict[Term, None] = {}
    for graph, order, mirror in _attempts(graphs):
        # Until there is a pattern, an attempt gets extra steps, but must leave some for the next.
        is_first = not found and to_beat is None
        algebra.budget.steps_left = allowed = steps_left * 2 / 3 if is_first else steps_left
        if is_first and len(graph.edges) > _LARGE:  # just to take its edges in
            algebra.budget.steps_left += min(2 * sum(map(len, graph.edges)), 2 * allowed)
        with suppress(LimitError):
            term = METHODS[method](Paths(algebra, graph, longest, is_first), graph, order)
            if term.length <= longest:
                longest = min(longest, 3 * term.length + 100)
                algebra.budget.steps_left += is_first * 3 * term.length  # to finish it
                found[polish(algebra, term, mirror)] = None
        steps_left -= allowed - algebra.budget.steps_left
        if found and is_first:
            steps_left = _MORE_STEPS
            graph_budget.steps_left = _MORE_STEPS_FOR_RESIDUALS
        if steps_left <= 0:
            break
    algebra.budget.steps_left = inf
    if not found:
        refuse_length(algebra.max_length)
    return (tree_of(algebra, term) for term in sorted(found, key=lambda term: term.length))


def _attempts(found: Iterable[tuple[Graph, bool]]) -> Iterator[tuple[Graph, Order, bool]]:
    """Each graph and order to try, the most promising first, and whether it reads backwards."""
    graphs: list[tuple[Graph, bool]] = []
    for graph, mirror in found:
        if (graph, mirror) not in graphs:
            graphs.append((graph, mirror))
            yield graph, Paths.cheapest_first, mirror
    for graph, mirror in graphs:
        if len(graph.edges) <= _MAX_STATES_FOR_EVERY_ORDER:
            yield graph, Paths.last_first, mirror
            yield graph, Paths.first_first, mirror


def _graphs_for(minimal: NumberedDFA, budget: Budget) -> Iterator[tuple[Graph, bool]]:
    primes, plain = len(minimal), graph_of(minimal)
    edges = sum(map(len, plain.edges))
    max_edges = budget.max_steps // _STEPS_PER_EDGE_TO_TRY_BOTH
    if len(minimal) <= _SMALL or (len(minimal) > _LARGE and edges < _SPARSE * len(minimal)):
        yield plain, False
        if edges > max_edges:
            return
    with suppress(LimitError):
        for mirror, found in enumerate(residuals(minimal, budget) if minimal.accepting else ()):
            own_moves, largest_targets = found.graphs()
            primes = min(primes, len(found.primes))
            yield drop_detours(own_moves, budget), bool(mirror)
            yield share_moves(largest_targets), bool(mirror)
            yield largest_targets, bool(mirror)
    if len(minimal) <= _MAX_STATES_PER_PRIME * primes and (edges <= max_edges or _is_list(plain)):
        yield plain, False
        if len(minimal) <= _LARGE:
            yield share_moves(plain), False


def _is_list(graph: Graph) -> bool:
    """Whether it has no more paths than a list of words that fits in a pattern."""
    paths, total = Counter([graph.start]), 0
    while paths and total <= MAX_REGEX_LENGTH:
        total += paths.total()
        longer: Counter[int] = Counter()
        for state, count in paths.items():
            longer.update(dict.fromkeys(graph.edges[state], count))
        paths = longer
    return not paths
