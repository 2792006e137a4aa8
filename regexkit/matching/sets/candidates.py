r"""Where a set's members can start: each one's *head*, and the *candidate pattern* for them all.

That is a regular pattern that matches wherever a member does, and perhaps elsewhere. Only the start
of its matches counts. So it leaves out whatever a DFA cannot do, and it ends as early as it can:
(\w+)=(?!0)(['"]).*\2 becomes \w+?=['"].*? and shares one pass with all the others.
"""

from __future__ import annotations

from regexkit.matching.lowering.byte_projection import union
from regexkit.matching.lowering.needles import needles_from, sequence_of
from regexkit.matching.plan import Plan
from regexkit.syntax.nodes import (
    HAS_ASSERTION,
    HAS_REFERENCE,
    Alternation,
    Greed,
    Look,
    Node,
    Repeat,
    alternation,
    concat,
)
from regexkit.syntax.parsing.parser import ParsedPattern
from regexkit.syntax.relax import relaxed
from regexkit.syntax.walk import rewrite

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from regexkit.matching.lowering.byte_projection import Mask

# As in `native/base/head_table.h`.
HEAD_LENGTH = 4

# The longest lookbehind that is read. Every candidate has that many positions tried after it.
_MAX_BEHIND = 32

# A repeat of more states than this loses its upper count, and most of its lower one.
_LARGE_REPEAT = 200
_KEPT_STATES = 16


def head_of(plan: Plan) -> list[Mask]:
    """What each of a match's first few characters can be, as far as that is known."""
    needles = [] if plan.uses_locale else needles_from(sequence_of(plan.parsed.tree))
    columns = zip(*[needle[:HEAD_LENGTH] for needle in needles], strict=False)
    return list(map(union, columns))


def plan_candidates(plans: Sequence[Plan]) -> tuple[Plan, int] | None:
    """The pattern, and how far before a member's match its own can start. None if it is useless."""
    if any(plan.uses_locale for plan in plans):
        return None
    options, behind = [], 0
    for plan in plans:
        tree = plan.parsed.tree
        for option in tree.options if type(tree) is Alternation else (tree,):
            parts = sequence_of(option)
            if _is_readable_lookbehind(parts[0]):  # (?<=key=)\w+ is far rarer as key=\w+
                parts[0] = parts[0].children[0]
                behind = max(behind, parts[0].max_width)
            options.append(_beginning(parts))
    if not all(option.min_width or option.features & HAS_ASSERTION for option in options):
        return None
    parsed = ParsedPattern(alternation(options), 0, plans[0].is_bytes)
    return Plan(parsed, tuning=plans[0].tuning), behind


def _is_readable_lookbehind(node: Node) -> bool:
    is_positive = type(node) is Look and node.behind and not node.negated
    return is_positive and node.children[0].max_width <= _MAX_BEHIND


def _beginning(parts: list[Node]) -> Node:
    kept = []
    is_leading = True
    for part in parts:
        if part.features & HAS_REFERENCE:
            break
        part = rewrite(part, _short_and_regular)
        if is_leading and type(part) is Repeat and part.max_count not in (1, part.min_count):
            # \w{0,50}key would keep a thread for each of the last 50 starts, in every word.
            part = Repeat(part.body, part.min_count, None, Greed.LAZY)
        is_leading &= not part.min_width
        kept.append(part)
    return concat(kept)


def _short_and_regular(node: Node) -> Node:
    if type(node) is not Repeat:
        return relaxed(node)
    if node.size <= _LARGE_REPEAT or node.max_count in (0, 1):
        return Repeat(node.body, node.min_count, node.max_count, Greed.LAZY)
    min_count = min(node.min_count, _KEPT_STATES // (node.body.size or 1) or 1)
    return Repeat(node.body, min_count, None, Greed.LAZY)
