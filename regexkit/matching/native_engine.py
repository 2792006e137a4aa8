"""The extension's types, completed with the methods that are written in Python."""

from __future__ import annotations

from regexkit._native import Match, Pattern
from regexkit.matching.lowering.parts import Parts
from regexkit.matching.shared_methods import SharedMatchMethods, SharedPatternMethods, lend_methods

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.matching.plan import Plan

__all__ = ["Match", "Pattern", "describe", "make_pattern"]

lend_methods(SharedPatternMethods, Pattern)
lend_methods(SharedMatchMethods, Match)


def describe(plan: Plan) -> str:
    """The engine and the prefilter that a search uses, for DEBUG."""
    from regexkit.matching.lowering import prefilter

    if Parts(plan).settings()["is_one_class_repeat"]:
        return "engine: bitmask\nprefilter: none"
    engine = "lazy DFA, taking turns with the backtracker" if plan.is_regular else "backtracker"
    needles = "none" if plan.is_anchored else prefilter.describe(plan.parsed.tree)
    return f"engine: {engine}\nprefilter: {needles}"


def make_pattern(plan: Plan, follow_locale: bool = True) -> Pattern:
    def localize() -> Pattern:
        return make_pattern(plan.for_current_locale(), follow_locale=False)

    parsed = plan.parsed
    follows = follow_locale and parsed.uses_locale and plan.source is not None
    return Pattern._make(
        plan, Parts(plan), parsed.is_bytes, parsed.group_names, localize if follows else None
    )
