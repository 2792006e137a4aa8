"""The parts of a native pattern. The extension asks for each when a search first needs it."""

from __future__ import annotations

import sys
from functools import cached_property

from regexkit import limits
from regexkit.matching.lowering.needles import sequence_of
from regexkit.matching.lowering.program import Program, alphabet_of
from regexkit.syntax.nodes import Boundary, Greed, Node, Repeat, as_set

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

    def settings(self) -> tuple[int, ...]:
        """In the order of `Settings` in `native/engine/engine.h`."""
        plan, tuning, tree = self.plan, self.plan.tuning, self.plan.parsed.tree
        return (
            plan.parsed.group_count,
            min(tree.min_width, sys.maxsize),
            tree.min_width == tree.max_width,
            plan.is_regular,
            plan.is_linear,
            plan.is_anchored,
            *((False, False) if tuning.use_prefilter is False else _run_shape(tree)),
            plan.longest,
            tuning.dfa_cache_bytes,
            tuning.dfa_may_give_up,
            tuning.memoize_at_once,
            limits.MAX_BACKTRACKING_BYTES,
            limits.BASE_STEPS,
            limits.STEPS_PER_CHARACTER,
            tuning.dfa_threshold or _BASE_THRESHOLD + _THRESHOLD_PER_STATE * plan.size,
        )

    def alphabet(self) -> dict[str, object]:
        return self._alphabet.fields(self.plan.parsed.is_bytes)

    def prefilter(self) -> tuple[object, ...] | None:
        from regexkit.matching.lowering.prefilter import choose

        wanted = self.plan.tuning.use_prefilter
        # The tree as written: a trie hides how long the words of a list are.
        return None if wanted is False else choose(self.plan.parsed.tree, bool(wanted))

    def forward(self) -> tuple[object, ...]:
        return Program(self._nfa, self._alphabet).packed()

    def backward(self) -> tuple[object, ...]:
        return Program(self.plan.reversed_nfa(compact=True), self._alphabet).packed()

    def backtracking(self) -> tuple[object, ...]:
        from regexkit.matching.lowering.first_sets import add_first_sets

        program = Program(self._nfa, self._alphabet)
        return program.packed(add_first_sets(program, self.plan.is_linear))


def _run_shape(tree: Node) -> tuple[bool, bool]:
    r"""Whether it is one set and a plus, and whether it is \b\w+\b."""
    parts = sequence_of(tree)
    run = parts[len(parts) // 2]
    if (
        type(run) is not Repeat
        or (run.min_count, run.max_count) != (1, None)
        or run.greed is Greed.LAZY
    ):
        return False, False
    characters = as_set(run.body)
    is_word = len(parts) == 3 and all(
        type(part) is Boundary and not part.negated and part.word == characters
        for part in parts[::2]
    )
    return is_word or (len(parts) == 1 and characters is not None), is_word
