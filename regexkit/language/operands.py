"""The patterns and automata that languages are made of, each able to give a lazy DFA."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import replace
from functools import cached_property

from regexkit.automata import pickles
from regexkit.automata.budget import Budget
from regexkit.automata.counters import Counters, find_counters
from regexkit.automata.numbered import NumberedNFA, Rows
from regexkit.automata.partition import Partition
from regexkit.automata.subsets import SubsetDFA, Subsets
from regexkit.automata.symbols.minterms import Label
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.automata.tagged.untagged import in_reading_order, untagged
from regexkit.automata.thompson import check_state_count, thompson
from regexkit.language.atomic import ATOMIC_COST, without_atomic_groups
from regexkit.language.lookarounds import LookaroundSubsets
from regexkit.language.regular import regular_tree, searching_tree, split_lookaheads
from regexkit.syntax.charset import CharSet
from regexkit.syntax.nodes import HAS_ATOMIC, Node
from regexkit.syntax.parsing.parser import parse

# A lazy DFA that tests membership starts afresh once it has taken this many steps.
_STEPS_REMEMBERED = 1_000_000


class Operand(ABC):
    size = 0  # the states of an NFA that is yet to be built
    min_length = 0  # of its strings, where that is known without an automaton

    def __init__(self) -> None:
        # What `accepts` has built. A call takes one out while it runs, so threads share none.
        self._idle: list[tuple[SubsetDFA, Rows]] = []

    @abstractmethod
    def lazy_dfa(self, budget: Budget) -> SubsetDFA: ...

    @abstractmethod
    def nfa(self, budget: Budget) -> NumberedNFA: ...

    def to_plain(self) -> pickles.Plain:
        raise TypeError("only a whole pattern or automaton can be pickled")

    def accepts(self, text: str | bytes, max_states: int) -> bool:
        def afresh() -> tuple[SubsetDFA, Rows]:
            lazy = self.lazy_dfa(Budget(max_states))
            return lazy, Rows(lazy.successors)

        try:
            lazy, rows = self._idle.pop()
        except IndexError:
            lazy, rows = afresh()
        state = 0
        for symbol in lazy.partition.read(text):
            if state not in rows:
                if lazy.budget.steps > _STEPS_REMEMBERED and isinstance(lazy, Subsets):
                    members = lazy.members[state]
                    lazy, rows = afresh()
                    state = lazy.number(members)
                lazy.budget.spend(10 + len(rows[state]))
            state = rows[state].get(symbol, -1)
            if state < 0:
                break
        accepted = state >= 0 and lazy.accepts(state)
        if lazy.budget.steps <= _STEPS_REMEMBERED:
            self._idle.append((lazy, rows))
        return accepted


class AutomatonOperand(Operand):
    """An automaton, less its moves on characters outside the alphabet if one is given."""

    def __init__(self, nfa: NumberedNFA, alphabet: CharSet | None = None) -> None:
        super().__init__()
        self._nfa = nfa if alphabet is None else _restricted(nfa, alphabet)

    def lazy_dfa(self, budget: Budget) -> SubsetDFA:
        return Subsets(self._nfa, budget, self._counters)

    def nfa(self, budget: Budget) -> NumberedNFA:
        return self._nfa

    def to_plain(self) -> pickles.Plain:
        return "automaton", pickles.to_plain(self._nfa)

    @cached_property
    def is_deterministic(self) -> bool:
        shapes = {tuple([on for on, _ in edges]) for edges in self._nfa.edges}
        return not any(self._nfa.epsilons) and all(
            len(Label().union(*labels)) == sum(map(len, labels)) for labels in shapes
        )

    @cached_property
    def _counters(self) -> Counters:
        return find_counters(self._nfa) if any(self._nfa.epsilons) else {}


def all_strings(alphabet: CharSet, is_bytes: bool) -> Operand:
    partition = Partition([], alphabet, is_bytes)
    loop = [(partition.symbols_in[alphabet], 0)] if alphabet else []
    return AutomatonOperand(NumberedNFA(partition, [loop], [()], 0, frozenset([0])))


def _restricted(nfa: NumberedNFA, alphabet: CharSet) -> NumberedNFA:
    old = nfa.partition
    labels = {on: old.union(on) for edges in nfa.edges for on, _ in edges}
    new = Partition(labels.values(), alphabet, old.is_bytes)
    edges = [
        [(symbols, to) for on, to in edges if (symbols := new.symbols_in[labels[on]])]
        for edges in nfa.edges
    ]
    return replace(nfa, partition=new, edges=edges)


class TreeOperand(Operand):
    """A tree from `regular_tree`. Its automata are built when they are first needed."""

    def __init__(self, tree: Node, alphabet: CharSet, is_bytes: bool) -> None:
        super().__init__()
        self.tree, self.alphabet, self.is_bytes = tree, alphabet, is_bytes
        self.min_length = tree.min_width
        self.size = tree.size * (ATOMIC_COST if tree.features & HAS_ATOMIC else 1)

    def lazy_dfa(self, budget: Budget) -> SubsetDFA:
        tagged, nfa, counters = self._automata
        if Kind.LOOK not in tagged.kinds:
            return Subsets(nfa, budget, counters)
        return LookaroundSubsets(tagged, nfa, budget, counters)

    def nfa(self, budget: Budget) -> NumberedNFA:
        tagged, nfa, counters = self._automata
        if Kind.LOOK not in tagged.kinds:
            return in_reading_order(tagged, nfa)
        return LookaroundSubsets(tagged, nfa, budget, counters).as_nfa()

    @cached_property
    def _automata(self) -> tuple[TaggedNFA, NumberedNFA, Counters]:
        """Thompson's NFA, the same without its tags, and its counters."""
        tagged = without_atomic_groups(thompson(self.tree))
        nfa = untagged(tagged, self.alphabet, self.is_bytes)
        return tagged, nfa, find_counters(nfa)


class GivenOperand(TreeOperand):
    """What is made of a pattern that a user gave."""

    _kind: str  # as pickles name it

    def __init__(self, pattern: str | bytes, flags: int, alphabet: CharSet) -> None:
        self.pattern, self.flags = pattern, flags
        tree = self.whole(parse(pattern, flags).tree)
        super().__init__(regular_tree(tree), alphabet, isinstance(pattern, bytes))
        check_state_count(self.size)
        lookaheads, rest = split_lookaheads(self.tree)
        # The pattern is `rest`, and has each of these or, if it is negated, lacks it.
        self.conditions = [(self._part(tree), negated) for tree, negated in lookaheads]
        self.rest = self._part(rest) if lookaheads else None

    @abstractmethod
    def whole(self, tree: Node) -> Node:
        """The tree that must match in full, given the pattern's own."""

    def _part(self, tree: Node) -> TreeOperand:
        return TreeOperand(tree, self.alphabet, self.is_bytes)

    def to_plain(self) -> pickles.Plain:
        return self._kind, self.pattern, self.flags, self.alphabet.bounds


class PatternOperand(GivenOperand):
    """The strings that a pattern fully matches."""

    _kind = "pattern"

    def whole(self, tree: Node) -> Node:
        return tree


class SearchOperand(GivenOperand):
    """The texts in which a pattern is found."""

    _kind = "search"

    def whole(self, tree: Node) -> Node:
        return searching_tree(tree)
