"""The extension's types, completed with the methods that are written in Python."""

from __future__ import annotations

from regexkit._native import Match, Pattern
from regexkit.matching.lowering.parts import Parts
from regexkit.matching.shared_methods import SharedMatchMethods, SharedPatternMethods, lend_methods
from regexkit.startup import import_late

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.matching.plan import Plan

__all__ = ["Match", "Pattern", "describe", "make_pattern"]

lend_methods(SharedPatternMethods, Pattern)
lend_methods(SharedMatchMethods, Match)


def describe(plan: Plan) -> str:
    """For DEBUG."""
    description: str = (
        import_late("regexkit.matching.lowering.optimized").Optimized(plan).describe()
    )
    return description


def make_pattern(plan: Plan, follow_locale: bool = True) -> Pattern:
    localize = None
    if plan.uses_locale and follow_locale and plan.source is not None:

        def localize() -> Pattern:
            return make_pattern(plan.for_current_locale(), follow_locale=False)

    return Pattern._make(plan, Parts(plan), plan.is_bytes, plan.group_names, localize)
