"""How fast the number of paths on one text can grow, by the criteria of Weber and Seidl.

EDA, an exponential degree of ambiguity: a vertex p has two different cycles on one word w, so wⁿ
has 2ⁿ paths. (a|a)* has that.

IDA, an infinite degree of ambiguity: p has a cycle on w, q has too, and w also leads from p to q,
so wⁿ has n paths. a*a* has that. Call p and q *linked*. A chain of k links gives nᵏ paths at each
position, and so steps of degree k + 1.

Paths on one word are found together, as one path in the product of the graph with itself.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, islice
from math import inf
from typing import NamedTuple

from regexkit.automata.ambiguity.graphs import components, shortest_path
from regexkit.automata.ambiguity.leaves import Leaf
from regexkit.automata.ambiguity.paths import Edges, PathGraph
from regexkit.automata.budget import Budget

# Degrees of growth.
LINEAR = 1
EXPONENTIAL = inf

# Of a loop's forks, this many are compared for the shortest word.
_FORKS_COMPARED = 8

Pair = tuple[int, int]


class Step(NamedTuple):
    """Two paths read one of these symbols, at these leaves."""

    symbols: int
    first: Leaf
    second: Leaf


class Link(NamedTuple):
    """The cycles of `source` and `target` on one word. For an exponential they are one vertex."""

    source: int
    target: int
    cycles: list[Step]

    @property
    def source_positions(self) -> set[int]:
        """Where in the pattern the source's cycle reads."""
        return {step.first.position for step in self.cycles}

    @property
    def target_positions(self) -> set[int]:
        return {step.second.position for step in self.cycles}


class Ambiguity(NamedTuple):
    degree: float
    links: list[Link]


class Ambiguities:
    def __init__(self, graph: PathGraph, budget: Budget) -> None:
        self._graph, self._budget = graph, budget
        # The components that have a cycle, each before those that lead to it.
        self._loops: list[list[int]] = []
        # For each vertex, a bit for each loop that it leads to.
        self._leads_to = [0] * len(graph.edges)
        # For each vertex of a loop, the edges that stay in the loop.
        self._inner: dict[int, Edges] = {}
        # The chains of links that have been found. They stand even if the budget then runs out.
        self.chains: list[list[Link]] = []
        for component in components(graph.starts, graph.targets):
            self._add(component)

    def worst_first(self) -> Iterator[Ambiguity]:
        """The first has the highest degree that there is. The last is linear, and has no links."""
        for loop in reversed(self._loops):
            if link := self._eda(loop):
                yield Ambiguity(EXPONENTIAL, [link])
        for chain in sorted(self._chains(), key=lambda c: (-len(c), self._length(c))):
            yield Ambiguity(len(chain) + 1, chain)
        yield Ambiguity(LINEAR, [])

    @staticmethod
    def _length(chain: list[Link]) -> int:
        return sum([len(link.cycles) for link in chain])

    def _add(self, component: list[int]) -> None:
        targets = {target for vertex in component for target in self._graph.targets(vertex)}
        self._budget.spend(3 * len(component) + len(targets))
        leads_to = 0
        for target in targets:
            leads_to |= self._leads_to[target]
        if component[0] in targets:
            leads_to |= 1 << len(self._loops)
            self._loops.append(sorted(component))
            members = set(component)
            for vertex in component:
                self._inner[vertex] = {
                    context: inside
                    for context, group in self._graph.edges[vertex].items()
                    if (inside := [edge for edge in group if edge.target in members])
                }
        for vertex in component:
            self._leads_to[vertex] = leads_to

    def _pair_edges(self, pair: Pair) -> list[tuple[Step, Pair]]:
        """The moves of two paths that read the same symbol, and each stay in their loop.

        The work grows only if many paths run into the second cycle and all fail. So the second
        may not pass a vertex that is sure to match: the first path to get there ends the search.
        """
        found, work, seconds, sure_to_match = [], 6, self._inner[pair[1]], self._graph.sure_to_match
        for context, firsts in self._inner[pair[0]].items():
            others = seconds.get(context, ())
            work += 1 + len(firsts) * len(others) // 4
            for symbols, target, leaf, _ in firsts:
                for other in others:
                    if (both := symbols & other.symbols) and other.target not in sure_to_match:
                        found.append((Step(both, leaf, other.leaf), (target, other.target)))
        self._budget.spend(work + 2 * len(found))
        return found

    def _pair_targets(self, pair: Pair) -> list[Pair]:
        return [target for _, target in self._pair_edges(pair)]

    def _eda(self, loop: list[int]) -> Link | None:
        """Two paths that part at a vertex and can meet again."""
        component_of = {
            pair: number
            for number, pairs in enumerate(components([(p, p) for p in loop], self._pair_targets))
            for pair in pairs
        }
        forks = (
            (vertex, Step(a.symbols & b.symbols, a.leaf, b.leaf), (a.target, b.target))
            for vertex in loop
            for group in self._inner[vertex].values()
            for a, b in combinations(group, 2)
            if a.symbols & b.symbols
            and b.target not in self._graph.sure_to_match
            and component_of[a.target, b.target] == component_of[vertex, vertex]
        )
        links = [
            Link(p, p, [step, *(shortest_path([parted], (p, p), self._pair_edges) or [])])
            for p, step, parted in islice(forks, _FORKS_COMPARED)
        ]
        return min(links, key=lambda link: len(link.cycles), default=None)

    def _chains(self) -> list[list[Link]]:
        """For each loop, a longest chain of links that ends in it, if there is any."""
        loops, chains = self._loops, self.chains
        longest: dict[int, list[Link]] = {}  # that ends in each loop, or before it
        for later in reversed(range(len(loops))):
            self._budget.spend(1 + len(longest) // 2)
            earlier = [n for n in longest if self._leads_to[loops[n][0]] >> later & 1]
            earlier.sort(key=lambda n: -len(longest[n]))
            best = longest[earlier[0]] if earlier else []
            for number in earlier:
                if link := self._ida(loops[number], later):
                    chains.append([*longest[number], link])
                    best = max(best, chains[-1], key=len)
                    break
            longest[later] = best
        return chains

    def _ida(self, sources: list[int], later: int) -> Link | None:
        contexts = self._graph.contexts
        targets = [
            vertex for vertex in self._loops[later] if vertex not in self._graph.sure_to_match
        ]
        self._budget.spend(2 + len(sources) * len(targets) // 8)
        pairs = [(p, q) for p in sources for q in targets if contexts[p] is contexts[q]]
        # If one pair of a component is linked then so is each, by going round to it and back.
        for component in components(pairs, self._pair_targets):
            if link := self._ida_in_component(set(component), later):
                return link
        return None

    def _ida_in_component(self, pairs: set[Pair], later: int) -> Link | None:
        """While two paths go round from p and from q, a third must get from p to q."""
        graph = self._graph

        def edges(triple: tuple[Pair, int]) -> Iterator[tuple[Step, tuple[Pair, int]]]:
            for step, pair in self._pair_edges(triple[0]):
                if pair in pairs:
                    group = graph.edges[triple[1]].get(graph.contexts[pair[0]], ())
                    self._budget.spend(2 + len(group) // 2)
                    for symbols, target, _, _ in group:
                        if symbols & step.symbols and self._leads_to[target] >> later & 1:
                            yield Step(symbols & step.symbols, *step[1:]), (pair, target)

        p, q = pair = min(pairs)
        cycles = shortest_path([(pair, p)], (pair, q), edges)
        return Link(p, q, cycles) if cycles else None
