"""The patterns and automata that languages are made of, each able to give a lazy DFA."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from regexkit.automata import pickles
from regexkit.automata.budget import Budget
from regexkit.automata.numbered import Edge, NumberedNFA
from regexkit.automata.partition import Partition
from regexkit.automata.subsets import DEAD, LazyDFA, Subsets
from regexkit.automata.tagged import Kind, TaggedNFA
from regexkit.automata.thompson import check_size, thompson
from regexkit.language.lookarounds import LookaroundSubsets
from regexkit.language.regular import regular_tree
from regexkit.syntax.charset import CharSet
from regexkit.syntax.parser import parse

# A lazy DFA that tests membership starts afresh once it has taken this many steps.
_STEPS_REMEMBERED = 1_000_000


class Operand(ABC):
    def __init__(self) -> None:
        # What `accepts` has built. A call takes one out while it runs, so threads share none.
        self._idle: list[tuple[LazyDFA, dict[int, dict[int, int]]]] = []

    @abstractmethod
    def lazy_dfa(self, budget: Budget) -> LazyDFA: ...

    @abstractmethod
    def nfa(self, budget: Budget) -> NumberedNFA: ...

    @abstractmethod
    def to_plain(self) -> pickles.Plain: ...

    def accepts(self, text: str | bytes, max_states: int) -> bool:
        try:
            lazy, rows = self._idle.pop()
        except IndexError:
            lazy, rows = self.lazy_dfa(Budget(max_states)), {}
        state = lazy.start
        for symbol in lazy.partition.read(text):
            if state not in rows:
                if lazy.budget.steps > _STEPS_REMEMBERED and isinstance(lazy, Subsets):
                    members = lazy.members[state]
                    lazy, rows = self.lazy_dfa(Budget(max_states)), {}
                    state = lazy.number(members)
                rows[state] = lazy.moves(state)
                lazy.budget.spend(10 + len(rows[state]))
            state = rows[state].get(symbol, DEAD)
            if state == DEAD:
                break
        accepted = lazy.accepts(state)
        if lazy.budget.steps <= _STEPS_REMEMBERED:
            self._idle.append((lazy, rows))
        return accepted


class AutomatonOperand(Operand):
    """An automaton, less its moves on characters outside the alphabet if one is given."""

    def __init__(self, nfa: NumberedNFA, alphabet: CharSet | None = None) -> None:
        super().__init__()
        self._nfa = nfa if alphabet is None else _restricted(nfa, alphabet)

    def lazy_dfa(self, budget: Budget) -> LazyDFA:
        return Subsets(self._nfa, budget)

    def nfa(self, budget: Budget) -> NumberedNFA:
        return self._nfa

    def to_plain(self) -> pickles.Plain:
        return "automaton", pickles.to_plain(self._nfa)


def all_strings(alphabet: CharSet, is_bytes: bool) -> Operand:
    partition = Partition([], alphabet, is_bytes)
    loop = [(partition.symbols_in[alphabet], 0)]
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


class PatternOperand(Operand):
    def __init__(self, pattern: str | bytes, flags: int, alphabet: CharSet) -> None:
        super().__init__()
        self._arguments = pattern, flags, alphabet.bounds
        parsed = parse(pattern, flags)
        tree = regular_tree(parsed.tree)
        check_size(tree)
        self._tagged = tagged = thompson(tree)
        labels = {s: tagged.labels[s] for s, kind in enumerate(tagged.kinds) if kind in _READING}
        sets = {
            label: label if isinstance(label, CharSet) else CharSet((label, label + 1))
            for label in set(labels.values())
        }
        self._partition = Partition(sets.values(), alphabet, parsed.is_bytes)
        symbols = {label: self._partition.symbols_in[members] for label, members in sets.items()}
        self._reads = {state: symbols[label] for state, label in labels.items()}
        self._has_lookarounds = Kind.LOOK in tagged.kinds

    def lazy_dfa(self, budget: Budget) -> LazyDFA:
        if self._has_lookarounds:
            return LookaroundSubsets(self._tagged, self._reads, self._partition, budget)
        return Subsets(self._plain_nfa, budget)

    def nfa(self, budget: Budget) -> NumberedNFA:
        lazy = self.lazy_dfa(budget)
        return lazy.as_nfa() if isinstance(lazy, LookaroundSubsets) else self._plain_nfa

    @cached_property
    def _plain_nfa(self) -> NumberedNFA:
        """Thompson's NFA without tags or priorities, numbered in the order of the pattern."""
        tagged = self._tagged
        order = _reading_order(tagged)
        number = [0] * len(tagged)
        for place, state in enumerate(order):
            number[state] = place
        edges: list[Sequence[Edge]] = [()] * len(order)
        epsilons: list[Sequence[int]] = [()] * len(order)
        for place, state in enumerate(order):
            following = number[tagged.nexts[state]]
            if state in self._reads:
                edges[place] = ((self._reads[state], following),) if self._reads[state] else ()
            elif tagged.kinds[state] == Kind.SPLIT:
                epsilons[place] = following, number[tagged.others[state]]
            elif tagged.kinds[state] != Kind.ACCEPT:
                epsilons[place] = (following,)
        accepting = frozenset([number[tagged.kinds.index(Kind.ACCEPT)]])
        return NumberedNFA(self._partition, edges, epsilons, 0, accepting)

    def to_plain(self) -> pickles.Plain:
        return "pattern", *self._arguments


_READING = (Kind.CHARACTER, Kind.SET)


def _reading_order(tagged: TaggedNFA) -> list[int]:
    """The states, breadth first from the start."""
    order = [tagged.start]
    seen = bytearray(len(tagged))
    seen[tagged.start] = True
    for state in order:
        for target in tagged.nexts[state], tagged.others[state]:
            if target >= 0 and not seen[target]:
                seen[target] = True
                order.append(target)
    return order
