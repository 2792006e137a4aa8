"""Choose among the patterns for one language: the shortest that is safe to give to `re`.

A pattern is *safe* if the steps of a backtracking `fullmatch` are proved not to grow exponentially
with the text, nor faster than for the patterns that the language was made from. A short
pattern for 1[01]*|01*0[01]* is (?:[01]+0|1)+, which is exponential.

An unambiguous pattern is linear, and so it is safe without a test. Reading a DFA plainly gives one.
It is often far longer, so it is made only when the shortest pattern is not safe.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from sys import maxsize
from typing import NamedTuple

from regexkit.automata.ambiguity.degrees import LINEAR
from regexkit.automata.ambiguity.growth import Growth
from regexkit.automata.budget import Budget
from regexkit.automata.counters import find_counters
from regexkit.automata.numbered import NumberedDFA, NumberedNFA
from regexkit.automata.readback.search import check_options, read_back, read_plainly
from regexkit.automata.readback.spelling import spell
from regexkit.automata.subsets import Subsets, determinize
from regexkit.errors import LimitError, warn
from regexkit.limits import MAX_DFA_STATES
from regexkit.syntax.nodes import Node

_ANY_POLYNOMIAL = maxsize

# A pattern longer than this is worth all the work that the limits allow.
_GOOD_ENOUGH = 10_000


class Candidate(NamedTuple):
    pattern: str | bytes
    tree: Node


class Choice:
    """`sources` are the trees of the patterns that the language was made from, if any."""

    def __init__(
        self,
        method: str,
        max_length: int,
        dialect: str,
        is_bytes: bool,
        sources: Sequence[Node] = (),
    ) -> None:
        check_options(method, dialect, max_length)
        self._method, self._max_length, self._dialect = method, max_length, dialect
        self._is_bytes, self._sources = is_bytes, sources
        self._safe: Candidate | None = None
        self._unsafe: Candidate | None = None
        self._problem: LimitError | ValueError | None = None

    @property
    def to_beat(self) -> int | None:
        """The length of the safe pattern so far, unless it is so long as to be little help."""
        is_good = self._safe and len(self._safe.pattern) <= _GOOD_ENOUGH
        return len(self._safe.pattern) if self._safe and is_good else None

    def offer(self, tree: Node, is_unambiguous: bool = False) -> bool:
        """Say whether this settles it: the tree is safe, or a shorter one is."""
        found = Candidate(spell(tree, self._is_bytes, self._dialect, self._max_length), tree)
        if self._safe and len(self._safe.pattern) < len(found.pattern):
            return True
        if self._unsafe and self._unsafe.pattern == found.pattern and not is_unambiguous:
            return False
        if is_unambiguous or self._is_safe(tree):
            self._safe = found
            return True
        if not self._unsafe or len(found.pattern) <= len(self._unsafe.pattern):
            self._unsafe = found
        return False

    def read(self, automaton: NumberedDFA | NumberedNFA, max_states: int = MAX_DFA_STATES) -> None:
        """Offer what an automaton reads back as. An NFA is determinized if none of that is safe."""
        options = self._method, self._max_length
        if self._offer_each(partial(read_back, automaton, *options, self.to_beat)):
            return
        if isinstance(automaton, NumberedNFA):
            if self._unsafe:
                try:
                    lazy = Subsets(automaton, Budget(max_states), find_counters(automaton))
                    self.read(determinize(lazy))
                except LimitError as problem:
                    self.note(problem)
            return
        if not self._safe and not self._unsafe:
            plainly = partial(read_plainly, automaton, *options, None, unambiguous=False)
            if isinstance(self._problem, ValueError) or self._offer_each(plainly):
                return
        if self._unsafe:
            plainly = partial(read_plainly, automaton, *options, self.to_beat, unambiguous=True)
            self._offer_each(plainly, are_unambiguous=True)

    def note(self, problem: LimitError | ValueError) -> None:
        """Keep the reason why a candidate was not made, in case none is."""
        self._problem = self._problem or problem

    def fall_back(self) -> bool:
        """Give up the safe pattern, if there is a shorter one."""
        if self._safe and self._unsafe and len(self._unsafe.pattern) < len(self._safe.pattern):
            self._safe = None
            return True
        return False

    def best(self) -> Candidate:
        if best := self._safe or self._unsafe:
            return best
        assert self._problem
        raise self._problem

    def result(self) -> str | bytes:
        """The best pattern, with a warning if it is not safe."""
        best = self.best()
        if not self._safe:
            warn(
                "the pattern read back may make a backtracking engine such as `re` very slow, and "
                "no safe one was found within max_length (--max-length) and max_states",
                RuntimeWarning,
            )
        return best.pattern

    def _offer_each(
        self, make: Callable[[], Iterable[Node]], are_unambiguous: bool = False
    ) -> bool:
        """Offer trees, shortest first, until one is safe. Say whether the very first was."""
        try:
            trees = make()
        except LimitError as problem:
            self.note(problem)
            return False
        for place, tree in enumerate(trees):
            try:
                if self.offer(tree, are_unambiguous):
                    return place == 0
            except (LimitError, ValueError) as problem:
                self.note(problem)
        return False

    def _is_safe(self, tree: Node) -> bool:
        if self._dialect == "textbook":  # no engine runs it
            return True
        growth = Growth(self._is_bytes)
        if not self._sources:
            return growth.at_most(tree, _ANY_POLYNOMIAL) <= _ANY_POLYNOMIAL
        degree = growth.at_most(tree)
        return degree == LINEAR or (degree <= _ANY_POLYNOMIAL and degree <= self._source_degree)

    @cached_property
    def _source_degree(self) -> float:
        return max(map(Growth(self._is_bytes).at_least, self._sources))
