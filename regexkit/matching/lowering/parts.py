"""The parts of a native pattern. The extension asks for each when a search first needs it.

Most patterns only ever see a little text, so a pattern starts on a *baseline* program: the tree as
written, for the backtracker, with counters in place of copies and no first sets. When it has worked
about as long as optimizing would take, it moves to the parts in `optimized`, as under a
just-in-time compiler.
"""

from __future__ import annotations

from sys import is_finalizing, maxsize  # by name, since Python empties `sys` at exit

from regexkit import limits
from regexkit._native import make_set
from regexkit.automata.thompson import COMPACT, COUNTERS, WHOLE_LITERALS
from regexkit.matching.lowering.program import lower
from regexkit.startup import import_late, lru_cache
from regexkit.syntax.charset import ANY_CHARACTER, NO_CHARACTER, CharSet, LazyUnion

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.matching.lowering.optimized import Optimized
    from regexkit.matching.plan import Plan

# Roughly what optimizing a pattern costs, in the backtracker's steps.
_BASE_STEPS = 200_000
_STEPS_PER_STATE = 4_000

# A short tuple is a cache's quickest key. A long one is hashed anew each time, unlike its CharSet.
_BOUNDS_IN_A_KEY = 40


class Parts:
    __slots__ = ("_optimized", "plan")

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._optimized: Optimized | None = None
        if plan.is_large:
            self.alphabet()

    def settings(self) -> dict[str, int]:
        """For `Settings` in `native/engine/engine.h`."""
        plan = self.plan
        baseline_steps = plan.tuning.baseline_steps
        if baseline_steps is None:
            # A count such as .{0,900} adds much to the size and little to the cost of optimizing.
            states = min(plan.size, 2 * len(plan.source or "") + 100)
            baseline_steps = 0 if self._optimized else _BASE_STEPS + _STEPS_PER_STATE * states
        return {
            "groups": plan.group_count,
            "min_width": plan.min_width if plan.min_width < maxsize else maxsize,
            "is_linear": plan.is_linear,
            "is_anchored": plan.is_anchored,
            "longest": plan.longest,
            "long_count": plan.tuning.long_count,
            "baseline_steps": baseline_steps,
            "backtracking_bytes": limits.MAX_BACKTRACKING_BYTES,
            "base_steps": limits.BASE_STEPS,
            "steps_per_character": limits.STEPS_PER_CHARACTER,
        }

    def baseline(self) -> dict[str, object]:
        plan = self.plan
        nfa = plan.nfa(plan.parsed.tree, COMPACT | WHOLE_LITERALS | COUNTERS)
        plan.forget_tree()
        fields = lower(nfa, _shared_set)
        fields["baseline_sets"] = _EVERYTHING, _NOTHING
        return fields

    def choices(self) -> dict[str, int] | None:
        """None if the optimizer cannot be had. Then the baseline does all the work."""
        try:
            return self._optimizer().choices()
        except ImportError:
            if is_finalizing():  # in a `__del__` at exit
                return None
            raise

    def prefilter(self) -> dict[str, object] | None:
        return self._optimizer().prefilter()

    def alphabet(self) -> dict[str, object]:
        return self._optimizer().alphabet.fields(self.plan.is_bytes)

    def forward(self) -> dict[str, object]:
        return self._optimizer().forward()

    def backward(self) -> dict[str, object]:
        return self._optimizer().backward()

    def backtracking(self) -> dict[str, object]:
        return self._optimizer().backtracking()

    def _optimizer(self) -> Optimized:
        if self._optimized is None:
            module = import_late("regexkit.matching.lowering.optimized")
            self._optimized = module.Optimized(self.plan)
        return self._optimized


def _shared_set(characters: CharSet) -> object:
    r"""Baseline programs share their sets, so each \w costs a pointer."""
    if type(characters) is LazyUnion:
        large = _large_set(characters.large)
        return _cached_set(characters.small.bounds, large, characters.negated)
    bounds = characters.bounds
    return _cached_set(bounds) if len(bounds) <= _BOUNDS_IN_A_KEY else _large_set(characters)


@lru_cache(256)
def _large_set(characters: CharSet) -> object:
    return make_set(characters.bounds)


_cached_set = lru_cache(1024)(make_set)

_EVERYTHING, _NOTHING = make_set(ANY_CHARACTER.bounds), make_set(NO_CHARACTER.bounds)
