"""All that the streams of one pattern, or of one set, share."""

from __future__ import annotations

from regexkit.lightweight import cached
from regexkit.matching.backend import Reader
from regexkit.matching.pipeline import make_pattern
from regexkit.matching.sets.candidates import head_of
from regexkit.matching.sets.replacement import groups_of
from regexkit.matching.sets.searcher import make_searcher
from regexkit.matching.streams.partial import PartialPlan
from regexkit.matching.streams.reach import reach_ahead, reach_behind
from regexkit.syntax.nodes import HAS_RESET_START

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from regexkit.matching.plan import Plan


# How much of a long chunk is joined to the kept text: more than most tokens.
_SEAM = 64

# What a lookbehind needs counts towards `max_held` only if it can be longer than this.
_SHORT_CONTEXT = 256

_CACHE_SIZE = 64


class Prepared:
    def __init__(self, patterns: tuple[Any, ...], is_set: bool, seam: int = _SEAM) -> None:
        self.patterns = patterns
        self.is_set = is_set
        self.groups = groups_of(patterns)
        self.is_bytes: bool = patterns[0]._plan.is_bytes
        self.partials = tuple([_make_partial(pattern._plan) for pattern in patterns])
        plans = [partial._plan for partial in self.partials]
        self.is_regular = [plan.is_regular for plan in plans]
        trees = [plan.parsed.tree for plan in plans]
        behind = reach_behind(trees)
        self.has_short_context = sum([length for _, length in behind]) <= _SHORT_CONTEXT
        resets_start = any(each._plan.parsed.tree.features & HAS_RESET_START for each in patterns)
        # The ordinary pattern cannot take the bulk of a chunk if \K hides where its attempts start,
        # or if failing at a cut could take exponential time. A set would gain nothing by it.
        splits_chunks = len(patterns) == 1 and plans[0].is_linear and not resets_start
        ahead = reach_ahead(trees[0]) if splits_chunks else None
        head = [(mask, 1) for mask in head_of(plans[0])] if splits_chunks else []
        searchers = make_searcher(patterns), make_searcher(self.partials, _make_partial)
        self.reader = Reader(*searchers, head, ahead, behind, is_set, resets_start, seam)


def _make_partial(plan: Plan) -> Any:
    return make_pattern(PartialPlan(plan))


def prepare(patterns: tuple[Any, ...], is_set: bool) -> Prepared:
    """A server opens a stream for each request, so the last few are remembered."""
    plans = tuple([pattern._plan for pattern in patterns])
    if any(plan.uses_locale for plan in plans):
        return Prepared(patterns, is_set)
    return _remembered(plans, patterns, is_set)


@cached(_CACHE_SIZE)
def _remembered(plans: tuple[Plan, ...], patterns: tuple[Any, ...], is_set: bool) -> Prepared:
    """`plans` is for the key: with it, `match.re` is the pattern given and not an equal one."""
    return Prepared(patterns, is_set)
