"""The parts of a native pattern. The extension asks for each when a search first needs it."""

from __future__ import annotations

import sys
from functools import cached_property

from regexkit import limits
from regexkit.matching.lowering.needles import sequence_of
from regexkit.matching.lowering.program import Program, alphabet_of
from regexkit.syntax.nodes import Atomic, Boundary, Greed, Node, Repeat, as_set
from regexkit.syntax.walk import descendants

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.automata.tagged import TaggedNFA
    from regexkit.matching.lowering.alphabet import Alphabet
    from regexkit.matching.plan import Plan

# Roughly what lowering the backtracker's program costs, in steps of the DFA.
_BASE_THRESHOLD = 50_000
_THRESHOLD_PER_STATE = 500


class Parts:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        if plan.may_pass_a_later_limit:
            self.alphabet()

    @cached_property
    def _nfa(self) -> TaggedNFA:
        return self.plan.nfa(compact=True)

    @cached_property
    def _alphabet(self) -> Alphabet:
        return alphabet_of(self._nfa)

    def settings(self) -> dict[str, int]:
        """For `Settings` in `native/engine/engine.h`."""
        plan, tuning, tree = self.plan, self.plan.tuning, self.plan.parsed.tree
        return {
            "groups": plan.parsed.group_count,
            "min_width": min(tree.min_width, sys.maxsize),
            "is_regular": plan.is_regular,
            "is_linear": plan.is_linear,
            "is_anchored": plan.is_anchored,
            "is_one_class_repeat": tuning.use_prefilter is not False and is_one_class_repeat(tree),
            "longest": plan.longest,
            "dfa_cache_bytes": tuning.dfa_cache_bytes,
            "dfa_may_give_up": tuning.dfa_may_give_up,
            "memoize_at_once": tuning.memoize_at_once,
            "backtracking_bytes": limits.MAX_BACKTRACKING_BYTES,
            "base_steps": limits.BASE_STEPS,
            "steps_per_character": limits.STEPS_PER_CHARACTER,
            "dfa_threshold": tuning.dfa_threshold
            or _BASE_THRESHOLD + _THRESHOLD_PER_STATE * plan.size,
        }

    def alphabet(self) -> dict[str, object]:
        return self._alphabet.fields(self.plan.parsed.is_bytes)

    def prefilter(self) -> dict[str, object] | None:
        from regexkit.matching.lowering.prefilter import choose

        wanted = self.plan.tuning.use_prefilter
        # The tree as written: a trie hides how long the words of a list are.
        return None if wanted is False else choose(self.plan.parsed.tree, bool(wanted))

    def forward(self) -> dict[str, object]:
        return Program(self._nfa, self._alphabet).fields()

    def backward(self) -> dict[str, object]:
        return Program(self.plan.reversed_nfa(compact=True), self._alphabet).fields()

    def backtracking(self) -> dict[str, object]:
        from regexkit.matching.lowering.first_sets import add_first_sets

        program = Program(self._nfa, self._alphabet)
        first_sets = add_first_sets(program, self.plan.is_linear)
        return {**program.fields(), "first_sets": first_sets}


def is_one_class_repeat(tree: Node) -> bool:
    r"""Whether it is for the bitmask engine: \w+, or the like between word boundaries."""
    parts = sequence_of(tree)
    repeat, *others = [part for part in parts if type(part) is not Boundary] or [tree]
    if others or type(repeat) is not Repeat or (characters := as_set(repeat.body)) is None:
        return False
    if (repeat.min_count, repeat.max_count) != (1, None) or repeat.greed is Greed.LAZY:
        return False
    if any(type(node) is Atomic for node in descendants(tree)):
        return False
    # No boundary may hold between two members, or a match could start or end there.
    boundaries = [part for part in parts if type(part) is Boundary]
    return all(not each.negated and characters <= each.word for each in boundaries)
