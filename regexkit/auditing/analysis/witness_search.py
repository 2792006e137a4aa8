"""From an ambiguity to witnesses: a prefix to reach each loop, its pump, and a failing suffix."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from regexkit.auditing.analysis.model import Model
from regexkit.auditing.analysis.witness import Witness
from regexkit.automata.ambiguity.degrees import Ambiguity, Link, Step
from regexkit.automata.ambiguity.graphs import shortest_path
from regexkit.automata.ambiguity.paths import PathGraph
from regexkit.automata.budget import Budget

_SUFFIXES_TRIED = 2


class Candidate(NamedTuple):
    """A witness, and the ambiguity that it was made from."""

    degree: float
    links: list[Link]
    witness: Witness


def candidates_for(
    model: Model, graph: PathGraph, ambiguity: Ambiguity, budget: Budget, stretch: int = 1
) -> Iterator[Candidate]:
    """One from an exact graph. From any other, a few to try.

    Where a pump has two paths in repeats of one character, `stretch` makes that run longer.
    A count can stop (?:a+a*,){1,9} at 2⁹ paths on "aa,", but that leaves 8⁹ on "aaaaaaaa,".
    """

    def length(step: Step) -> int:
        leaves = (step.first, step.second) if stretch > 1 else ()
        runs = [model.re_tree.repeats_around([leaf.position])[:1] for leaf in leaves]
        counts = [r.max_count or stretch for run in runs for _, r in run if r.body.max_width == 1]
        return min(stretch, max(counts) // 2 + 1) if len(counts) == 2 else 1

    def edges(vertex: int) -> list[tuple[int, int]]:
        found = [edge[:2] for group in graph.edges[vertex].values() for edge in group]
        budget.spend(1 + len(found) // 2)
        return found

    def spell(word: list[int]) -> str:
        """Take the first symbol of each set, which is its lowest bit."""
        return "".join([model.examples[(bits & -bits).bit_length() - 1] for bits in word])

    parts, starts = [], list(graph.starts)
    for link in ambiguity.links:
        parts.append(spell(shortest_path(starts, link.source, edges) or []))
        parts.append(spell([step.symbols for step in link.cycles for _ in range(length(step))]))
        starts = [link.target]
    suffixes = [spell([1 << symbol for symbol in graph.contexts[link.target].shortest_suffix()])]
    if not graph.is_exact:
        unread = [
            example for example in model.examples if ord(example) not in link.cycles[0].second
        ]
        # A character that the last loop cannot read ends it. But in a*a*\S*$ a "!" would be read by
        # the \S*, and the pattern would match. So also try that character twice, around a pump.
        doubled = [character + parts[-1] + character for character in unread[:1]]
        suffixes = ["", *unread[:_SUFFIXES_TRIED], *suffixes, *doubled]
    for suffix in dict.fromkeys(suffixes):
        yield Candidate(*ambiguity, Witness((*parts, suffix), model.is_bytes).shortened())
