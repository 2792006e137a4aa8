"""From an ambiguity to texts: a way to each link, its word to repeat, and an end that fails."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from regexkit.auditing.ambiguity import Ambiguity, Link
from regexkit.auditing.budget import Budget
from regexkit.auditing.graphs import shortest_path
from regexkit.auditing.model import Model
from regexkit.auditing.paths import PathGraph
from regexkit.auditing.witness import Witness

_STOPPERS_TRIED = 2


class Attack(NamedTuple):
    degree: float
    links: list[Link]
    witness: Witness


def attacks(
    model: Model, graph: PathGraph, ambiguity: Ambiguity, budget: Budget
) -> Iterator[Attack]:
    """One from an exact graph. From any other, a few to try."""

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
        parts.append(spell([step.symbols for step in link.cycles]))
        starts = [link.target]
    suffixes = [spell([1 << symbol for symbol in graph.contexts[link.target].shortest_suffix()])]
    if not graph.is_exact:
        unread = [
            example for example in model.examples if ord(example) not in link.cycles[0].second
        ]
        # Stop the last loop, and then also spoil an end such as \S*$ that could take the stopper.
        spoilers = [stopper + parts[-1] + stopper for stopper in unread[:1]]
        suffixes = ["", *unread[:_STOPPERS_TRIED], *suffixes, *spoilers]
    for suffix in dict.fromkeys(suffixes):
        yield Attack(*ambiguity, Witness((*parts, suffix), model.is_bytes).shortened())
