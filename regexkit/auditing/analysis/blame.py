"""The part of a pattern in which a candidate's cycles lie."""

from __future__ import annotations

from contextlib import suppress

from regexkit.auditing.analysis.approximate import SMALLEST_LOOP, Loosened, without_backreferences
from regexkit.auditing.analysis.model import Model
from regexkit.auditing.analysis.re_tree import ReTree, Span
from regexkit.automata.ambiguity.degrees import EXPONENTIAL, Ambiguities, Link
from regexkit.automata.ambiguity.lookahead_dfa import Precision
from regexkit.automata.budget import Budget
from regexkit.errors import LimitError


def exponential_span(model: Model, link: Link, budget: Budget) -> Span:
    """The innermost repeat around both cycles that is exponential by itself."""
    repeats = model.re_tree.repeats_around(link.source_positions | link.target_positions)
    with suppress(LimitError):
        for span, repeat in repeats[:-1]:
            tree = Loosened(without_backreferences(repeat), SMALLEST_LOOP).tree
            graph = model.graph(tree, "fullmatch", Precision.NONE, budget)
            if next(Ambiguities(graph, budget).worst_first()).degree == EXPONENTIAL:
                return span
    return repeats[-1][0] if repeats else model.re_tree.whole


def polynomial_span(re_tree: ReTree, links: list[Link]) -> Span:
    """From the first of the repeats that share a word to the last."""
    spans = []
    for link in links:
        first = re_tree.repeats_around(link.source_positions)
        second = re_tree.repeats_around(link.target_positions)
        # A repeat is linked to itself if a count around it makes copies, as in (.*,){5}.
        is_copied = bool(first) and bool(second) and first[0][0] == second[0][0]
        spans += [span for span, _ in first[: 1 + is_copied] + second[:1]]
    starts, ends = zip(*spans or [re_tree.whole], strict=True)
    return min(starts), max(ends)


def is_restarted(re_tree: ReTree, links: list[Link]) -> bool:
    """Whether the first loop is not the pattern's, but the search's own."""
    return not re_tree.repeats_around(links[0].source_positions)
