"""One pattern and one method, with what all the parts of their analysis share."""

from __future__ import annotations

from functools import cached_property
from math import inf

from regexkit import limits
from regexkit.auditing.analysis.approximate import (
    SMALLEST_LOOP,
    Loosened,
    as_run_by,
    has_loop,
    never_matching,
    without_backreferences,
)
from regexkit.auditing.analysis.re_tree import ReTree
from regexkit.auditing.analysis.step_counter import count_steps
from regexkit.automata.ambiguity.lookahead_dfa import Precision
from regexkit.automata.ambiguity.paths import PathGraph, resolved_size
from regexkit.automata.budget import Budget
from regexkit.automata.partition import Partition
from regexkit.automata.tagged.assertions import set_of
from regexkit.automata.tagged.empty_loops import resolve_empty_loops
from regexkit.automata.tagged.nfa import TaggedNFA
from regexkit.automata.thompson import COUNTERS, thompson
from regexkit.errors import LimitError
from regexkit.syntax.charset import NEWLINE, NO_CHARACTER, every_character
from regexkit.syntax.nodes import (
    HAS_REFERENCE,
    Anchor,
    Backreference,
    Boundary,
    CharClass,
    Look,
    Node,
    Repeat,
)
from regexkit.syntax.relax import without_groups
from regexkit.syntax.walk import descendants

LARGE_COUNT = 1000
# A count is a loop from the first of these on, or from a later one if the NFA would be too large.
_LOOP_COUNTS = (LARGE_COUNT, 100, 32, SMALLEST_LOOP)


class Model:
    def __init__(self, pattern: str | bytes, flags: int, method: str, budget: Budget) -> None:
        budget.spend(20 * len(pattern))
        self.method = method
        self.is_bytes = isinstance(pattern, bytes)
        self.re_tree = ReTree(pattern, flags)
        tree = self.re_tree.tree
        if not tree.features & HAS_REFERENCE:
            tree = without_groups(tree)
        for least in _LOOP_COUNTS:
            loosened = Loosened(tree, least)
            if loosened.tree.size <= limits.MAX_AUDIT_STATES:
                break
        self._tree, self.min_width = tree, tree.min_width
        self.least_loosened = least if loosened.largest_count else inf
        self.step_limit = step_limit(pattern)
        # What the graphs are made of.
        self.regular_tree = _checked(without_backreferences(_checked(loosened.tree)))
        nodes = list(descendants(tree))
        counts = [node.max_count or node.min_count for node in nodes if type(node) is Repeat]
        self.largest_count = min(max(counts, default=0), limits.LINEAR_TEXT_LENGTH)
        # A graph has no place for what a backreference reads, or for the work in a lookbehind.
        self.can_prove = loosened.is_upper_bound and not any(
            type(node) is Backreference or (type(node) is Look and node.behind and has_loop(node))
            for node in nodes
        )
        sets = {NEWLINE, NO_CHARACTER}
        sets |= {node.characters for node in nodes if type(node) is CharClass}
        sets |= {set_of(node) for node in nodes if isinstance(node, Anchor | Boundary)}
        budget.spend(sum([3 * len(each.bounds) + min(len(each), len(sets)) for each in sets]))
        self.symbols = Partition(sets, every_character(self.is_bytes), self.is_bytes)
        # A character for each symbol, the most readable first.
        self.examples = [chr(self.symbols.example(s)) for s in range(len(self.symbols))]

    @cached_property
    def _nfa_with_counters(self) -> TaggedNFA:
        return thompson(as_run_by(self.method, self._tree, self.is_bytes), COUNTERS)

    def steps(self, text: str | bytes, budget: Budget, only: set[int] | None = None) -> int:
        """Those of the pattern itself, with its real counts and references. At least 1."""
        codes = text if isinstance(text, bytes) else list(map(ord, text))
        return max(count_steps(self._nfa_with_counters, codes, budget, only), 1)

    def graph(self, tree: Node, method: str, precision: Precision, budget: Budget) -> PathGraph:
        if method == "finditer" and precision is Precision.NONE:
            # Without knowing where matches end, allow for an attempt at every position.
            tree, method = never_matching(tree), "search"
        budget.spend(resolved_size(_checked(tree)))
        nfa = resolve_empty_loops(thompson(as_run_by(method, tree, self.is_bytes)))
        budget.spend(3 * len(nfa))
        return PathGraph(nfa, self.symbols, precision, budget, to_the_end=True)


def step_limit(pattern: str | bytes) -> int:
    """The most steps for each character that are still called linear."""
    return limits.LINEAR_STEPS + len(pattern)


def _checked(tree: Node) -> Node:
    if tree.size > limits.MAX_AUDIT_STATES:
        raise LimitError("the pattern is too large to audit")
    return tree
