"""The lookahead DFA: what the rest of the text means for the matcher at a position.

The second edge of a choice is tried only if the first fails, which depends on the rest of the text.
But all that matters of that text is which of the NFA's states succeed on it, and a DFA that reads
backwards can tell. A *context* is a state of that DFA, together with one of the `LookbehindDFA`.
Each text has exactly one sequence of contexts, and in a context every choice and lookahead is
settled.

An *outcome* says how far the matcher gets from a state: bit 0 if it fails, and bit n if it passes
the ends of the n innermost scopes around the state, and no more. A scope is an atomic group, a
lookahead or the whole pattern. Several bits are set if it is not known which will happen.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from enum import IntEnum
from typing import NamedTuple

from regexkit.automata.ambiguity.graphs import components
from regexkit.automata.ambiguity.lookbehind_dfa import LookbehindDFA, Past, Sides
from regexkit.automata.budget import Budget
from regexkit.automata.partition import Partition
from regexkit.automata.tagged.nfa import Kind, TaggedNFA

FAILS = 1
_SUCCEEDS = 2
_ANYTHING = -1

# With `Precision.SOME`, the most copies of a leaf that are followed.
MAX_COPIES = 8


class Precision(IntEnum):
    """Which reading states the backward DFA follows. Any other may either succeed or fail."""

    NONE = 0
    # Not the copies of a large count: the DFA for a.{0,200}b.{0,200}c would have to count twice.
    SOME = 1
    ALL = 2


# The DFA for a wide lookbehind can be large, so the cheap attempts leave its result unknown.
_WIDEST_FOLLOWED = {Precision.NONE: 4, Precision.SOME: 4, Precision.ALL: 40}


class _Key(NamedTuple):
    past: Past
    right: Sides
    is_end: bool
    future: tuple[tuple[int, int], ...]  # the reading states that may not fail, with outcomes


class Context:
    __slots__ = ("moves", "outcomes", "passes", "to_end")

    def __init__(self, to_end: tuple[int, Context] | None) -> None:
        self.outcomes: list[int] = []
        # The assertions and lookarounds that may hold.
        self.passes: set[int] = set()
        # The contexts that can come next, each with a bit for each symbol that leads there.
        self.moves: dict[Context, int] = defaultdict(int)
        # The first step of a shortest way to the end of the text, unless this is the end.
        self.to_end = to_end

    def shortest_suffix(self) -> list[int]:
        symbols, context = [], self
        while context.to_end:
            symbol, context = context.to_end
            symbols.append(symbol)
        return symbols


class LookaheadDFA:
    """`is_exact` says that nothing was left unknown, so that each path found is really taken."""

    def __init__(
        self,
        nfa: TaggedNFA,
        symbols: Partition,
        precision: Precision,
        budget: Budget,
        to_the_end: bool,
    ) -> None:
        self._to_the_end = to_the_end
        self._nfa, self._symbols, self._budget = nfa, symbols, budget
        self.is_exact = precision is Precision.ALL and Kind.CONDITION not in nfa.kinds
        self._behind = LookbehindDFA(nfa, symbols, _WIDEST_FOLLOWED[precision], budget)
        self._readers: list[int] = []
        self._others: list[int] = []  # each after those that its ε-edges lead to
        self._sort_states()
        self._followed = self._readers_followed(precision)
        self._at_first = [_ANYTHING] * len(nfa)
        for state in self._followed:
            self._at_first[state] = FAILS
        # The contexts in which a text can start.
        self.first: list[Context] = []
        self._explore()

    def _sort_states(self) -> None:
        nfa = self._nfa
        roots = [nfa.start]  # grows as it is read
        for (state,) in components(roots, self._epsilon_edges):
            if nfa.kinds[state] == Kind.SET:
                self._readers.append(state)
                roots.append(nfa.nexts[state])
            else:
                self._others.append(state)
        self._budget.spend(5 * len(nfa))

    def _readers_followed(self, precision: Precision) -> list[int]:
        if precision is not Precision.SOME:
            return self._readers if precision else []
        leaves = {state: self._nfa.labels[state].position for state in self._readers}
        copies = Counter(leaves.values())
        return [state for state, leaf in leaves.items() if copies[leaf] <= MAX_COPIES]

    def _epsilon_edges(self, state: int) -> tuple[int, ...]:
        nfa = self._nfa
        kind = nfa.kinds[state]
        if kind in (Kind.SET, Kind.ACCEPT, Kind.LOOK_END):
            return ()
        if kind in (Kind.SPLIT, Kind.CONDITION) or is_lookahead(nfa, state):
            return nfa.nexts[state], nfa.others[state]
        return (nfa.nexts[state],)

    def _explore(self) -> None:
        behind = self._behind
        found = {_Key(past, behind.end, True, ()): Context(None) for past in behind.pasts}
        queue = list(found)
        for key in queue:
            context = found[key]
            self._settle(context, key)
            if key.past == behind.first:
                self.first.append(context)
            for symbol, future in enumerate(self._futures_before(context)):
                right = behind.right[symbol, key.is_end]
                for past in behind.before.get((key.past, symbol, key.is_end), ()):
                    self._budget.spend(3 + len(future))
                    earlier = _Key(past, right, False, future)
                    if earlier not in found:
                        found[earlier] = Context((symbol, context))
                        queue.append(earlier)
                    if self._to_the_end or not key.is_end:
                        found[earlier].moves[context] |= 1 << symbol

    def _futures_before(self, context: Context) -> list[tuple[tuple[int, int], ...]]:
        """One step of the backward DFA, for each symbol."""
        nfa, symbols_in = self._nfa, self._symbols.symbols_in
        futures: list[list[tuple[int, int]]] = [[] for _ in range(len(self._symbols))]
        for state in self._followed:
            outcome = context.outcomes[nfa.nexts[state]]
            if outcome != FAILS:
                for symbol in symbols_in[nfa.labels[state]]:
                    futures[symbol].append((state, outcome))
        return list(map(tuple, futures))

    def _settle(self, context: Context, key: _Key) -> None:
        """Work out the outcomes of all the states from those of the reading states."""
        nfa = self._nfa
        self._budget.spend(5 + len(self._others) // 2 + len(nfa) // 8)
        context.outcomes = outcomes = self._at_first.copy()
        for state, outcome in key.future:
            outcomes[state] = outcome
        for state in self._others:
            kind, outcome = nfa.kinds[state], outcomes[nfa.nexts[state]]
            if kind == Kind.SPLIT:
                if outcome & FAILS:
                    outcome = outcome & ~FAILS | outcomes[nfa.others[state]]
            elif kind in (Kind.ACCEPT, Kind.LOOK_END):
                outcome = _SUCCEEDS
            elif kind == Kind.ATOMIC_END:
                outcome <<= 1
            elif kind == Kind.ATOMIC:
                outcome = outcome >> 1 | outcome & FAILS
            elif kind == Kind.CONDITION:
                outcome |= outcomes[nfa.others[state]]
            elif kind in (Kind.ASSERT, Kind.LOOK):
                holds = self._holds(state, outcomes, key)
                self.is_exact &= holds is not None
                if holds is False:
                    outcome = FAILS
                else:
                    context.passes.add(state)
                    outcome |= 0 if holds else FAILS
            outcomes[state] = outcome

    def _holds(self, state: int, outcomes: list[int], key: _Key) -> bool | None:
        nfa = self._nfa
        if not is_lookahead(nfa, state):
            return self._behind.holds(state, key.past, key.right)
        body = outcomes[nfa.others[state]]
        if body & FAILS and body != FAILS:
            return None
        return bool((body == FAILS) == nfa.labels[state].negated)


def is_lookahead(nfa: TaggedNFA, state: int) -> bool:
    return nfa.kinds[state] == Kind.LOOK and not nfa.labels[state].behind
