"""Make the searcher of a list of patterns."""

from __future__ import annotations

from regexkit import errors
from regexkit.matching.backend import Searcher
from regexkit.matching.functions import compile
from regexkit.matching.pipeline import make_pattern
from regexkit.matching.sets.candidates import head_of, plan_candidates

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from regexkit.matching.plan import Plan


def make_searcher(
    patterns: tuple[Any, ...], make_partial: Callable[[Plan], Any] | None = None
) -> Searcher:
    """With `make_partial`, the patterns are partial ones, and so is their candidate pattern."""
    plans = [pattern._plan for pattern in patterns]

    def make_candidates() -> tuple[Any, int] | None:
        try:
            planned = plan_candidates(plans)
            return planned and ((make_partial or make_pattern)(planned[0]), planned[1])
        except errors.LimitError:  # together they pass a limit that each is within
            return None

    heads = list(map(head_of, plans)) if len(plans) > 1 else [[]]
    return Searcher(patterns, heads, make_candidates, make_partial is not None)


def nothing_for(text: object) -> tuple[Any, ...]:
    """Members for an empty set, which takes either kind of text: one that never matches."""
    return (compile(r"[^\s\S]" if isinstance(text, str) else rb"[^\s\S]"),)
