"""The parts of a native pattern that has done enough work to deserve them."""

from __future__ import annotations

from regexkit.automata.tagged import TaggedNFA
from regexkit.automata.thompson import COMPACT, WHOLE_LITERALS
from regexkit.matching.lowering import prefilter
from regexkit.matching.lowering.alphabet import Alphabet, alphabet_of
from regexkit.matching.lowering.first_sets import add_first_sets
from regexkit.matching.lowering.needles import sequence_of
from regexkit.matching.lowering.program import lower
from regexkit.syntax.nodes import Atomic, Boundary, Greed, Node, Repeat, as_set
from regexkit.syntax.simplify import simplify
from regexkit.syntax.walk import descendants

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from regexkit.matching.plan import Plan

# Roughly what lowering the backtracker's program costs, in steps of the DFA.
_BASE_THRESHOLD = 50_000
_THRESHOLD_PER_STATE = 500


class Optimized:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        # The prefilter reads the tree as written: a trie hides how long the words of a list are.
        self._tree = plan.parsed.tree
        self._is_regular = plan.is_regular
        self._simplified: tuple[Node, Alphabet] | None = None
        # The NFA that gave the alphabet, by its options, until a program is made of it.
        self._spare_nfas: dict[int, TaggedNFA] = {}

    def choices(self) -> dict[str, int]:
        """For `Choices` in `native/engine/engine.h`."""
        plan, tuning = self._plan, self._plan.tuning
        threshold = tuning.dfa_threshold or _BASE_THRESHOLD + _THRESHOLD_PER_STATE * plan.size
        return {
            "is_regular": self._is_regular,
            "uses_bitmask": tuning.use_prefilter is not False and _is_one_class_repeat(self._tree),
            "dfa_cache_bytes": tuning.dfa_cache_bytes,
            "dfa_may_give_up": tuning.dfa_may_give_up,
            "dfa_threshold": threshold,
            "memoize_at_once": tuning.memoize_at_once,
        }

    def describe(self) -> str:
        """The engine and the prefilter that a search uses, for DEBUG."""
        plan = self._plan
        if self.choices()["uses_bitmask"]:
            return "engine: bitmask\nprefilter: none"
        engine = "lazy DFA, taking turns with the backtracker" if plan.is_regular else "backtracker"
        needles = "none" if plan.is_anchored else prefilter.describe(self._tree)
        return f"engine: {engine}\nprefilter: {needles}"

    def prefilter(self) -> dict[str, object] | None:
        wanted = self._plan.tuning.use_prefilter
        return None if wanted is False else prefilter.choose(self._tree, bool(wanted))

    @property
    def alphabet(self) -> Alphabet:
        return self._simplify()[1]

    def forward(self) -> dict[str, object]:
        return self._program(self._nfa(COMPACT))

    def backward(self) -> dict[str, object]:
        return self._program(self._plan.backward_nfa(self._simplify()[0], COMPACT))

    def backtracking(self) -> dict[str, object]:
        return self._program(self._nfa(COMPACT | WHOLE_LITERALS), with_first_sets=True)

    def _simplify(self) -> tuple[Node, Alphabet]:
        """Late, because a search that the prefilter ends needs no automaton."""
        if self._simplified is None:
            tree = simplify(self._tree)
            options = COMPACT if self._is_regular else COMPACT | WHOLE_LITERALS
            nfa = self._spare_nfas[options] = self._plan.nfa(tree, options)
            self._simplified = tree, alphabet_of(nfa)
        return self._simplified

    def _nfa(self, options: int) -> TaggedNFA:
        tree = self._simplify()[0]
        return self._spare_nfas.pop(options, None) or self._plan.nfa(tree, options)

    def _program(self, nfa: TaggedNFA, with_first_sets: bool = False) -> dict[str, Any]:
        """Here a set is a mask of the alphabet's classes, and a label holds its number."""
        alphabet = self.alphabet
        numbers: dict[int, int] = {}
        fields = lower(
            nfa, lambda members: numbers.setdefault(alphabet.masks[members], len(numbers))
        )
        if with_first_sets:
            fields["first_sets"] = add_first_sets(
                nfa, fields["labels"], alphabet, numbers, self._plan
            )
        length = alphabet.size // 8 + 2  # room for the pseudo-classes
        fields["sets"] = b"".join([mask.to_bytes(length, "little") for mask in numbers])
        return fields


def _is_one_class_repeat(tree: Node) -> bool:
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
