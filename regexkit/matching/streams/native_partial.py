"""Partial patterns for the extension."""

from __future__ import annotations

from regexkit._native import Pattern, StreamMatch
from regexkit.matching.lowering.parts import Parts
from regexkit.matching.shared_methods import SharedMatchMethods, lend_methods

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.matching.plan import Plan

lend_methods(SharedMatchMethods, StreamMatch)


class _PartialParts(Parts):
    """Without the two fast paths that find a match with no automaton, and so with no guards."""

    __slots__ = ()

    def choices(self) -> dict[str, int] | None:
        choices = super().choices()
        return choices and choices | {"uses_bitmask": False}

    def prefilter(self) -> dict[str, object] | None:
        prefilter = super().prefilter()
        return prefilter and prefilter | {"is_whole": False}


def make_pattern(plan: Plan) -> Pattern:
    return Pattern._make(plan, _PartialParts(plan), plan.is_bytes, {}, None)
