"""Upper bounds on the steps that backtracking takes for each character of any text.

A step is one test: of a character, an assertion or a lookaround. A graph without ambiguity has
some bound, but (a|a) written thirty times shows that it may be in the billions. So "linear" needs
the number too. Three ways to get one follow, from the cheapest to the tightest.
"""

from __future__ import annotations

from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Sequence
from math import inf

from regexkit.automata.ambiguity.graphs import components
from regexkit.automata.ambiguity.lookahead_dfa import Context
from regexkit.automata.ambiguity.paths import PathGraph
from regexkit.automata.budget import Budget
from regexkit.automata.partition import members_of
from regexkit.syntax.nodes import (
    Alternation,
    Atomic,
    Backreference,
    Concat,
    Conditional,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
)
from regexkit.syntax.walk import fold

# If the counts in a loop still rise after this many rounds, they are taken to rise for ever.
_ROUNDS = 8

# How many paths are at each vertex, at one position of a text.
Paths = dict[int, int]


def steps_of_one_attempt(tree: Node) -> float:
    """A bound from the tree alone, as if every test passed. It is infinite if there is a loop."""
    steps, ends = fold(tree, _steps_and_ends)
    return steps + ends


def _steps_and_ends(node: Node, inside: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """The steps in a node, and how many paths come out of it. Both are at least 1."""
    if type(node) is Concat:
        steps, ends = 0.0, 1.0
        for more, factor in inside:
            steps, ends = steps + ends * more, ends * factor
        return steps, ends
    if type(node) in (Alternation, Conditional):
        return sum([steps for steps, _ in inside]), sum([ends for _, ends in inside])
    if type(node) is Repeat:
        (steps, ends), least, most = inside[0], node.min_count, node.max_count
        if most is None or (ends > 1 and (most > 64 or ends > 1e4)):
            return (steps, ends + 1) if most == 1 else (inf, inf)
        if ends == 1:
            return max(most, 1) * steps, most - least + 1.0
        powers = [ends**count for count in range(most + 1)]
        return max(sum(powers[:-1]), 1) * steps, sum(powers[least:])
    if type(node) is Group:
        return inside[0]
    if type(node) in (Look, Atomic):
        return inside[0][0] + 1, 1.0
    if type(node) is Backreference:
        return inf, 1.0
    return max(len(node.text), 1.0) if type(node) is Literal else 1.0, 1.0


def successors(
    graph: PathGraph, paths: Paths, budget: Budget
) -> Iterator[tuple[int, Context, Paths]]:
    """Where these paths are one character later, for each symbol and context that can follow."""
    readers: dict[Context, dict[int, Paths]] = defaultdict(dict)  # by the symbols that they read
    for vertex, count in paths.items():
        for context, group in graph.edges[vertex].items():
            budget.spend(len(group))
            for edge in group:
                targets = readers[context].setdefault(edge.symbols, {})
                targets[edge.target] = targets.get(edge.target, 0) + count * edge.ways
    for context, by_symbols in readers.items():
        sets_with: dict[int, list[int]] = defaultdict(list)
        for symbols in by_symbols:
            budget.spend(1 + symbols.bit_count() // 4)
            for symbol in members_of(symbols):
                sets_with[symbol].append(symbols)
        firsts = {tuple(sets): symbol for symbol, sets in sorted(sets_with.items(), reverse=True)}
        for sets, symbol in reversed(firsts.items()):
            after: Counter[int] = Counter()
            for symbols in sets:
                after.update(by_symbols[symbols])
            budget.spend(3 + len(after) // 2)
            for vertex in graph.sure_to_match.intersection(after):
                after[vertex] = 1
            yield symbol, context, after


class StepBound:
    """Of a graph that was built `to_the_end`."""

    def __init__(self, graph: PathGraph, budget: Budget) -> None:
        self._graph, self._budget = graph, budget
        budget.spend(3 * len(graph.edges))
        self._steps = [
            tests + sum([ways * steps_of_one_attempt(look.body) for look, ways in lookbehinds])
            for tests, lookbehinds in zip(graph.tests, graph.lookbehinds, strict=True)
        ]
        self._components = list(components(graph.starts, graph.targets))
        self._in_loops = {
            vertex
            for component in self._components
            if len(component) > 1 or component[0] in graph.targets(component[0])
            for vertex in component
        }

    def is_within(self, limit: float) -> bool:
        """Whether it is proved that a text of n characters takes at most limit * (n + 1) steps."""
        return self._by_vertices() <= limit or self._is_within_by_subsets(limit)

    def steps_ahead(self, into_loops: bool = False) -> list[float]:
        """The most steps that one path at each vertex can lead to, before it comes to a loop.

        Each path may choose its own text here, so that is more than any one text takes.
        `into_loops` goes on through the loops, but not round them.
        """
        ahead = list(self._steps)
        for component in self._components:
            for vertex in reversed(component):
                sums = [
                    sum(
                        [
                            ways * ahead[target]
                            for target, ways in after.items()
                            if into_loops or target not in self._in_loops
                        ]
                    )
                    for _, _, after in successors(self._graph, {vertex: 1}, self._budget)
                ]
                ahead[vertex] += max(sums, default=0)
        return ahead

    def _by_vertices(self) -> float:
        """Let the most paths that can be at each vertex all be there at once."""
        graph, most = self._graph, self._most_paths()
        if most is None:
            return inf
        at_once: dict[Context, float] = defaultdict(float)
        for vertex, count in enumerate(most):
            at_once[graph.contexts[vertex]] += count * self._steps[vertex]
        # Or charge the steps outside the loops to the position where their path left a loop.
        # In \w{1,64}@\w{1,255} that is 64 + 255 for each start, and not 64 * 255.
        ahead = self.steps_ahead()
        charged: dict[Context, float] = defaultdict(float)
        for vertex in self._in_loops:
            charged[graph.contexts[vertex]] += most[vertex] * ahead[vertex]
        first = max(
            [ahead[vertex] for vertex in graph.starts if vertex not in self._in_loops] or [0]
        )
        return min(max(at_once.values()), first + max(charged.values(), default=0))

    def _most_paths(self) -> list[float] | None:
        graph = self._graph
        incoming: list[list[tuple[int, int, int]]] = [[] for _ in graph.edges]
        for vertex, edges in enumerate(graph.edges):
            for group in edges.values():
                for edge in group:
                    incoming[edge.target].append((vertex, edge.symbols, edge.ways))
        most = [float(vertex in graph.starts) for vertex in range(len(incoming))]

        def rises(vertex: int) -> bool:
            by_symbols: dict[tuple[Context, int], float] = defaultdict(float)
            for source, symbols, ways in incoming[vertex]:
                by_symbols[graph.contexts[source], symbols] += most[source] * ways
            sums: dict[tuple[Context, int], float] = defaultdict(float)
            for (context, symbols), count in by_symbols.items():
                self._budget.spend(1 + symbols.bit_count() // 4)
                for symbol in members_of(symbols):
                    sums[context, symbol] += count
            self._budget.spend(1 + len(incoming[vertex]) // 2)
            count = 1.0 if vertex in graph.sure_to_match else max(sums.values(), default=0)
            before, most[vertex] = most[vertex], max(count, most[vertex])
            return count > before

        for component in reversed(self._components):
            for _ in range(_ROUNDS):
                if not sum(map(rises, sorted(component))) or component[0] not in self._in_loops:
                    break
            else:
                return None
        return most

    def _is_within_by_subsets(self, limit: float) -> bool:
        """The subset construction, with the greatest count that was seen for each member."""
        most: dict[frozenset[int], Paths] = {frozenset([v]): {v: 1} for v in self._graph.starts}
        queue, queued = deque(most), set(most)
        while queue:
            queued.remove(subset := queue.popleft())
            paths = most[subset]
            if sum([count * self._steps[vertex] for vertex, count in paths.items()]) > limit:
                return False
            for _, _, after in successors(self._graph, paths, self._budget):
                key = frozenset(after)
                known = most.get(key, {})
                if any(count > known.get(vertex, 0) for vertex, count in after.items()):
                    most[key] = {v: max(count, known.get(v, 0)) for v, count in after.items()}
                    if key not in queued:
                        queued.add(key)
                        queue.append(key)
        return True
