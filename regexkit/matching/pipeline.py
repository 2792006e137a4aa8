r"""The whole way from a pattern to the programs that the C runs, from top to bottom.

    compile_pattern          1 parse       text → tree                      syntax/parsing/
                             2 plan        the facts that choose engines    plan.py
    the first tier           3 baseline    tree → NFA → program             automata/thompson.py
    the second tier          4 optimize    a simpler tree, a prefilter,     syntax/simplify.py,
                                           an alphabet                      lowering/
                             5 programs    the DFA's two and the            automata/thompson.py,
                                           backtracker's                    lowering/

`compile` returns after step 2. Most patterns only ever see a little text, so each later step is
taken when a search first needs its result: `native/engine/engine.c` calls the pattern's `Pipeline`
with a `Stage`. A pattern starts on the baseline, and moves to the second tier once it has worked
a few times as long as optimizing takes, as under a just-in-time compiler. `_steps_in_first_tier`
says when.

The Python engine shares steps 1 and 2, and has one tier: see `python_engine/search.py`.
"""

from __future__ import annotations

import sys
from sys import is_finalizing, maxsize

from regexkit import errors, limits
from regexkit.automata.thompson import COMPACT, COUNTERS, MERGED_CHOICES, WHOLE_LITERALS
from regexkit.late_imports import late_import
from regexkit.matching.backend import Pattern
from regexkit.matching.lowering.alphabet import alphabet_of
from regexkit.matching.lowering.first_sets import add_first_sets
from regexkit.matching.lowering.prefilter import (
    choose_prefilter,
    describe_prefilter,
    is_one_class_repeat,
)
from regexkit.matching.lowering.program import lower
from regexkit.matching.lowering.shared_sets import shared_set
from regexkit.matching.plan import Plan, Tuning
from regexkit.syntax.charset import NO_CHARACTER
from regexkit.syntax.flags import DEBUG, LINEAR
from regexkit.syntax.parsing.parser import ParsedPattern, parse
from regexkit.syntax.simplify import simplify
from regexkit.syntax.unordered import in_any_order

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from regexkit.automata.tagged.nfa import TaggedNFA
    from regexkit.matching.lowering.alphabet import Alphabet
    from regexkit.syntax.nodes import Node

    # What the C reads, by name.
    Fields = dict[str, Any]

# Roughly what optimizing a pattern costs, in the backtracker's steps.
_BASE_STEPS = 200_000
_STEPS_PER_STATE = 4_000
# The baseline first works this many times as long. So where optimizing gains nothing, or comes just
# before the last search, it adds at most a quarter, which the baseline's lead over `re` covers.
_PATIENCE = 4
# Roughly what making the backtracker's program costs, in steps of the DFA.
_BASE_THRESHOLD = 50_000
_THRESHOLD_PER_STATE = 500


# ---- 1 and 2: parse and plan


def compile_pattern(pattern: str | bytes, flags: int) -> Pattern:
    plan = Plan(parse(pattern, flags), pattern)
    if plan.flags & LINEAR and not plan.is_linear:
        what = "backreferences and conditionals"
        if plan.uses_counters:
            what = "repeats too large to write out"
        raise errors.error(f"{what} are not allowed with LINEAR", pattern)
    compiled = make_pattern(plan)
    if plan.flags & DEBUG:
        with late_import():
            from regexkit.syntax.printer import to_pattern
        print(to_pattern(simplify(plan.parsed.tree), plan.is_bytes))
        print(compiled._describe(), file=sys.stderr)
    return compiled


def make_pattern(plan: Plan, follows_locale: bool = True) -> Pattern:
    """Sets, streams and grep join the way here, with plans for trees of their own making."""
    localize = None
    if plan.uses_locale and follows_locale and plan.source is not None:

        def localize() -> Pattern:
            return make_pattern(plan.for_current_locale(), follows_locale=False)

    return Pattern._make(plan, Pipeline(plan), plan.is_bytes, plan.group_names, localize)


class Stage:
    """What the C can ask for. `native/engine/engine.h` has the same numbers."""

    SETTINGS = 0
    BASELINE = 1
    CHOICES = 4
    PREFILTER = 8
    UNORDERED = 16
    ALPHABET = 32
    FORWARD = 128
    BACKWARD = 256
    BACKTRACKING = 512


class Pipeline:
    """The rest of one pattern's way. The C asks for each stage at most once in each thread."""

    __slots__ = ("_simplified", "_spare_nfa", "plan")

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._simplified: tuple[Node, Alphabet] | None = None
        # The NFA that gave the alphabet, with its options, until a program is made of it.
        self._spare_nfa: tuple[int, TaggedNFA] | None = None

    def __call__(self, stage: int) -> Fields | Pipeline | None:
        match stage:
            case Stage.SETTINGS:
                return self.settings()
            case Stage.BASELINE:
                return self.baseline()
            case Stage.CHOICES:
                return self.choices()
            case Stage.PREFILTER:
                return self.prefilter()
            case Stage.UNORDERED:
                return self.unordered()
            case Stage.ALPHABET:
                return self._simplify()[1].fields(self.plan.is_bytes)
            case Stage.FORWARD:
                return self.forward()
            case Stage.BACKWARD:
                return self.backward()
            case Stage.BACKTRACKING:
                return self.backtracking()
        raise ValueError(f"unknown stage {stage}")

    def settings(self) -> Fields:
        """Asked for at once, when the pattern is made."""
        plan = self.plan
        if plan.is_large:
            self._simplify()
        return {
            "groups": plan.group_count,
            "min_width": plan.min_width if plan.min_width < maxsize else maxsize,
            "is_linear": plan.is_linear,
            "is_anchored": plan.is_anchored,
            "longest": plan.longest,
            "long_count": plan.tuning.long_count,
            "baseline_steps": self._steps_in_first_tier(),
            "steps_before_heads": plan.tuning.steps_before_heads,
            "backtracking_bytes": limits.MAX_BACKTRACKING_BYTES,
            "base_steps": limits.BASE_STEPS,
            "steps_per_character": limits.STEPS_PER_CHARACTER,
        }

    def _steps_in_first_tier(self) -> int:
        """The switch between the tiers. The C counts these down, and then asks for CHOICES."""
        plan = self.plan
        if plan.tuning.baseline_steps is not None:
            return plan.tuning.baseline_steps
        if self._simplified:  # most of the price is paid already
            return 0
        return _PATIENCE * (_BASE_STEPS + _STEPS_PER_STATE * plan.states_to_optimize)

    # ---- 3: the first tier

    def baseline(self) -> Fields:
        """The tree as written, for the backtracker, with counters in place of copies."""
        plan = self.plan
        nfa = plan.nfa(plan.parsed.tree, COMPACT | WHOLE_LITERALS | COUNTERS | MERGED_CHOICES)
        plan.forget_tree()
        fields = lower(nfa, shared_set)
        fields["empty_set"] = shared_set(NO_CHARACTER)
        return fields

    # ---- 4: optimize

    def choices(self) -> Fields | None:
        """Which engines may run. `native/engine/scan.c` gives each search to one of them."""
        plan, tuning = self.plan, self.plan.tuning
        try:
            tree = plan.parsed.tree
        except (AttributeError, TypeError):
            if is_finalizing():  # Python has emptied the parser's modules, so the baseline goes on
                return None
            raise
        threshold = tuning.dfa_threshold or _BASE_THRESHOLD + _THRESHOLD_PER_STATE * plan.size
        may_skip_automata = tuning.use_prefilter is not False and not plan.is_partial
        is_regular, is_large = plan.is_regular, plan.size >= tuning.min_size_to_factor
        return {
            "is_regular": is_regular,
            "uses_bitmask": may_skip_automata and is_one_class_repeat(tree),
            "may_have_twin": is_regular and is_large and not plan.is_partial,
            "reach_from_end": plan.reach_from_end,
            "dfa_cache_bytes": tuning.dfa_cache_bytes,
            "dfa_may_give_up": tuning.dfa_may_give_up,
            "dfa_threshold": threshold,
            "memoize_at_once": tuning.memoize_at_once,
        }

    def prefilter(self) -> Fields | None:
        """From the tree as written, since a trie hides how long the words of a list are."""
        plan, wanted = self.plan, self.plan.tuning.use_prefilter
        fields = None if wanted is False else choose_prefilter(plan.parsed.tree, bool(wanted))
        return fields and fields | {"is_whole": fields["is_whole"] and not plan.is_partial}

    def unordered(self) -> Pipeline | None:
        """The pipeline of a much simpler pattern for the same language, if there is one.

        It answers `fullmatch`, and tells the other methods where the first match starts.
        """
        plan = self.plan
        tree = in_any_order(plan.parsed.tree)
        if tree is None:
            return None
        tuning = Tuning(**vars(plan.tuning))
        tuning.baseline_steps, tuning.min_size_to_factor = 0, maxsize
        return Pipeline(Plan(ParsedPattern(tree, plan.flags, plan.is_bytes), tuning=tuning))

    def _simplify(self) -> tuple[Node, Alphabet]:
        """Later than the prefilter, because a search that the prefilter ends needs no automaton."""
        if self._simplified is None:
            tree = simplify(self.plan.parsed.tree)
            options = COMPACT if self.plan.is_regular else COMPACT | WHOLE_LITERALS
            nfa = self.plan.nfa(tree, options)
            self._spare_nfa = options, nfa
            self._simplified = tree, alphabet_of(nfa)
        return self._simplified

    # ---- 5: the second tier's programs

    def forward(self) -> Fields:
        """For the DFA that finds where a match ends."""
        return self._program(self._nfa(COMPACT))

    def backward(self) -> Fields:
        """For the DFA that finds where it starts."""
        return self._program(self.plan.backward_nfa(self._simplify()[0], COMPACT))

    def backtracking(self) -> Fields:
        """For the backtracker, which finds groups, and takes the patterns that no DFA can."""
        return self._program(self._nfa(COMPACT | WHOLE_LITERALS), with_first_sets=True)

    def _nfa(self, options: int) -> TaggedNFA:
        tree = self._simplify()[0]
        spare = self._spare_nfa
        if spare is None or spare[0] != options:
            return self.plan.nfa(tree, options)
        self._spare_nfa = None
        return spare[1]

    def _program(self, nfa: TaggedNFA, with_first_sets: bool = False) -> Fields:
        """Here a set is a mask of the alphabet's classes, and a label holds its number."""
        alphabet = self._simplify()[1]
        numbers: dict[int, int] = {}
        fields = lower(
            nfa, lambda members: numbers.setdefault(alphabet.masks[members], len(numbers))
        )
        if with_first_sets:
            fields["first_sets"] = add_first_sets(
                nfa, fields["labels"], alphabet, numbers, self.plan
            )
        length = alphabet.size // 8 + 2  # bytes, with room for three more bits: see `alphabet.h`
        fields["sets"] = b"".join([mask.to_bytes(length, "little") for mask in numbers])
        return fields

    def describe(self) -> str:
        """Both tiers, for DEBUG."""
        plan, steps, choices = self.plan, self._steps_in_first_tier(), self.choices() or {}
        engine = "lazy DFA, taking turns with the backtracker" if plan.is_regular else "backtracker"
        needles = "none" if plan.is_anchored else describe_prefilter(plan.parsed.tree)
        if choices["uses_bitmask"]:
            engine, needles = "bitmask", "none"
        first = f"the baseline backtracker, for {steps:,} steps" if steps else "none"
        return (
            f"first tier: {first}\n"
            f"second tier, {'after that' if steps else 'from the start'}:\n"
            f"  engine: {engine}\n  prefilter: {needles}"
        )
