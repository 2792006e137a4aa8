"""The needles to look for in a batch of rows. A row that holds none has no match."""

from __future__ import annotations

from typing import Any

from regexkit.columns.questions import Question
from regexkit.lightweight import cached
from regexkit.matching.lowering.line_candidates import candidate_pattern, without_surrogates
from regexkit.matching.lowering.prefilter import choose_prefilter
from regexkit.matching.pipeline import make_pattern
from regexkit.matching.plan import Plan
from regexkit.syntax.parsing.parser import ParsedPattern
from regexkit.syntax.unicode.utf8 import spelled_in_utf8
from regexkit.syntax.walk import rewrite

# The prefilter for batches in which each byte is a character; that for UTF-8; and a bytes pattern
# that finds the same in UTF-8, so that no row need be decoded. Each may be None.
Filters = tuple[dict[str, object] | None, dict[str, object] | None, Any]

_NONE: Filters = None, None, None

# Choosing a pattern's takes about as long as searching this many rows.
_FEWEST_ROWS = 2000

# For a larger set, one pass of its index over each row costs less than a pass for each member.
_MOST_MEMBERS = 24

# Rows have no terminator, so name one that UTF-8 never has.
_NO_TERMINATOR = b"\xff"

# A pattern with more states is a long list, whose needles would be everywhere.
_MAX_STATES = 2000


def filters_for(question: Question, rows: int) -> object:
    """As `native/columns/column_scan.h` takes them."""
    patterns = question.patterns
    if len(patterns) > _MOST_MEMBERS:
        return question.matcher._literal_index()
    if rows < _FEWEST_ROWS:
        return (_NONE,) * len(patterns)
    return tuple(map(_filters_of, patterns))


@cached(256)
def _filters_of(pattern: Any) -> Filters:
    plan = pattern._plan
    if plan.size > _MAX_STATES:
        return _NONE
    tree = plan.parsed.tree
    own = choose_prefilter(tree)
    if plan.is_bytes:
        return own, None, None
    tree = rewrite(tree, without_surrogates)
    if (spelled := spelled_in_utf8(tree)) is not None:
        twin = make_pattern(Plan(ParsedPattern(spelled, 0, True, plan.group_count)))
        return own, choose_prefilter(spelled), twin
    loose = choose_prefilter(candidate_pattern(tree, _NO_TERMINATOR, False)[0])
    # All that it says is that a row with a match holds a needle, and not where.
    return (
        own,
        loose and loose | {"min_offset": 0, "behind": 0, "reach": [], "is_whole": False},
        None,
    )
