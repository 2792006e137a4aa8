"""The part of a pattern in which an attack's cycles lie."""

from __future__ import annotations

from contextlib import suppress

from regexkit.auditing.ambiguity import EXPONENTIAL, Ambiguities, Link
from regexkit.auditing.approximate import SMALLEST_LOOP, Loosened, without_backreferences
from regexkit.auditing.budget import Budget, OverBudget
from regexkit.auditing.contexts import Foresight
from regexkit.auditing.model import Model
from regexkit.auditing.outline import Outline, Span


def exponential_span(model: Model, link: Link, budget: Budget) -> Span:
    """The innermost repeat around both cycles that is exponential by itself."""
    repeats = model.outline.repeats_around(link.source_positions | link.target_positions)
    with suppress(OverBudget):
        for span, repeat in repeats[:-1]:
            tree = Loosened(without_backreferences(repeat), SMALLEST_LOOP).tree
            graph = model.graph(tree, "fullmatch", Foresight.NONE, budget)
            if next(Ambiguities(graph, budget).worst_first()).degree == EXPONENTIAL:
                return span
    return repeats[-1][0] if repeats else model.outline.whole


def polynomial_span(outline: Outline, links: list[Link]) -> Span:
    """From the first of the repeats that share a word to the last."""
    spans = []
    for link in links:
        first = outline.repeats_around(link.source_positions)
        second = outline.repeats_around(link.target_positions)
        # A repeat is linked to itself if a count around it makes copies, as in (.*,){5}.
        is_copied = bool(first) and bool(second) and first[0][0] == second[0][0]
        spans += [span for span, _ in first[: 1 + is_copied] + second[:1]]
    starts, ends = zip(*spans or [outline.whole], strict=True)
    return min(starts), max(ends)


def is_restarted(outline: Outline, links: list[Link]) -> bool:
    """Whether the first loop is not the pattern's, but the search's own."""
    return not outline.repeats_around(links[0].source_positions)
