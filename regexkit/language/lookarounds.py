"""Lookarounds as automata.

A *thread* is a state of the pattern's NFA, with the conditions that it has taken on about the rest
of the text. A *condition* says that some thread of a set will reach the end of a lookaround's body
with its own conditions met, or that none will.

Passing a lookahead adds the condition made of its body's first threads. Reading a symbol moves a
thread and the threads inside its conditions alike, and a condition that is settled goes away.

A lookbehind's body is started at every position, whether or not anything will ask for it. The
threads that are under way in those bodies are the *context*. A lookbehind holds where one of them
has just finished, on that thread's conditions, since the body may itself look ahead.

Conditions nest only as deeply as the lookarounds do, so there are finitely many. The pairs of a
context and a thread are therefore the states of an NFA, whose subsets are built here.
"""

from __future__ import annotations

from collections.abc import Generator, Hashable, Iterable
from dataclasses import dataclass, field
from itertools import chain
from typing import Any, Generic, TypeVar

from regexkit.automata.budget import Budget
from regexkit.automata.counters import Counters, without_lesser
from regexkit.automata.numbered import Edge, NumberedNFA
from regexkit.automata.partition import OUTSIDE
from regexkit.automata.subsets import SubsetDFA
from regexkit.automata.symbols.minterms import Label, merge_labels, minterms
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.syntax.walk import trampoline

T = TypeVar("T", bound=Hashable)

# A condition is a number, and its negation is the negative.
_TRUE, _FALSE = 1, -1
_Thread = tuple[int, frozenset[int]]
_Threads = frozenset[_Thread]

# The state of a thread that has reached the end of a lookaround's body.
_DONE = -1
_NONE: frozenset[int] = frozenset()

# Handling one thread, or moving a set of them however few, in steps of a budget.
_THREAD_COST = 6


class _Numbering(Generic[T]):
    def __init__(self, *values: T) -> None:
        self.values = list(values)
        self._numbers = {value: number for number, value in enumerate(values)}

    def number(self, value: T) -> int:
        number = self._numbers.setdefault(value, len(self.values))
        if number == len(self.values):
            self.values.append(value)
        return number


@dataclass
class _Position:
    """A place in the text, known by the symbol before it and the context before that."""

    before: dict[int, _Threads]
    symbol: int
    context: int = -1
    under_way: dict[int, _Threads] = field(default_factory=dict)  # by lookbehind
    looks: dict[int, int] = field(default_factory=dict)  # the condition on which each body matches
    advanced: dict[int, int] = field(default_factory=dict)  # what each condition has become


class LookaroundSubsets(SubsetDFA):
    """The DFA of a tagged NFA with lookarounds. `untagged` says what each of its states reads."""

    def __init__(
        self, nfa: TaggedNFA, untagged: NumberedNFA, budget: Budget, counters: Counters
    ) -> None:
        super().__init__(untagged.partition, budget)
        self._nfa = nfa
        self._edges = untagged.edges
        self._counters = counters
        # A repeat copies a lookaround. The first copy stands for them all.
        first: dict[int, int] = {}
        self._original = {
            state: first.setdefault(id(nfa.labels[state]), state)
            for state, kind in enumerate(nfa.kinds)
            if kind == Kind.LOOK
        }
        self._lookbehinds = [state for state in first.values() if nfa.labels[state].behind]
        self._conditions = _Numbering[_Threads](frozenset(), frozenset([(_DONE, _NONE)]))
        self._true_at_end = [False, True]
        self._contexts = _Numbering[tuple[_Threads, ...]]()
        # All that the threads in each condition and context read, nested ones too.
        self._condition_labels: list[frozenset[Label]] = [frozenset(), frozenset()]
        self._context_labels: list[frozenset[Label]] = []
        self._minterms: dict[frozenset[Label], list[tuple[int, Label]]] = {}
        self._pairs = _Numbering[tuple[int, _Thread]]()
        self._shared: dict[_Thread, _Thread] = {}  # one object for equal threads, to save memory
        self._positions: dict[tuple[int, int], _Position] = {}
        position = self._enter(_Position({}, OUTSIDE))
        self._subset(position, trampoline(self._close(position, [(nfa.start, _NONE)])))

    def successors(self, state: int) -> dict[int, Label]:
        pairs = [self._pairs.values[member] for member in self.members[state]]
        if not pairs:
            return {}
        context, threads = pairs[0][0], [thread for _, thread in pairs]
        labels = self._labels(threads) | self._context_labels[context]
        if labels not in self._minterms:
            self._minterms[labels] = [(min(on), on) for on, _ in minterms([*labels], self.budget)]
        own = self._unions[tuple({on for at, _ in threads for on, _ in self._edges[at]})]
        row = []
        # All the symbols of a minterm do the same, so the first stands for them.
        for symbol, symbols in self._minterms[labels]:
            if symbol in own:
                position = self._position(context, symbol)
                if reached := trampoline(self._advance(position, threads)):
                    row.append((self._subset(position, reached), symbols))
        return merge_labels(row, self._unions)

    def accepts(self, state: int) -> bool:
        threads = [self._pairs.values[member][1] for member in self.members[state]]
        return any(
            self._nfa.kinds[at] == Kind.ACCEPT and self._met_at_end(on) for at, on in threads
        )

    def keep_lesser_states(self) -> None:
        self._counters = {}

    def as_nfa(self) -> NumberedNFA:
        """The NFA of pairs. Its start has ε-edges to the first of them."""
        order = _Numbering(-1, *self.members[0])
        firsts = range(1, len(order.values))
        edges: list[list[Edge]] = [[]]
        accepting = []
        while len(edges) < len(order.values):
            alone = self.number([order.values[len(edges)]])
            if self.accepts(alone):
                accepting.append(len(edges))
            row = self.successors(alone).items()
            moves = [(order.number(pair), on) for to, on in row for pair in self.members[to]]
            edges.append([(on, to) for to, on in merge_labels(moves, self._unions).items()])
            self.budget.check_states(len(order.values))
        epsilons = [firsts, *[()] * (len(edges) - 1)]
        return NumberedNFA(self.partition, edges, epsilons, 0, frozenset(accepting))

    def _labels(self, threads: Iterable[_Thread]) -> frozenset[Label]:
        labels = set()
        for state, conditions in threads:
            if state != _DONE and self._edges[state]:
                labels.add(self._edges[state][0][0])
            for condition in conditions:
                labels |= self._condition_labels[abs(condition)]
        return frozenset(labels)

    def _subset(self, position: _Position, threads: _Threads) -> int:
        return self.number([self._pairs.number((position.context, thread)) for thread in threads])

    def _position(self, context: int, symbol: int) -> _Position:
        if (context, symbol) not in self._positions:
            before = dict(zip(self._lookbehinds, self._contexts.values[context], strict=True))
            self._positions[context, symbol] = self._enter(_Position(before, symbol))
        return self._positions[context, symbol]

    def _enter(self, position: _Position) -> _Position:
        for look in self._lookbehinds:
            trampoline(self._look(position, look))
        context = tuple([position.under_way[look] for look in self._lookbehinds])
        position.context = self._contexts.number(context)
        if position.context == len(self._context_labels):
            self._context_labels.append(self._labels(chain(*context)))
        return position

    # These four call each other as deeply as lookarounds nest, hence the `trampoline`.

    def _look(self, position: _Position, look: int) -> Generator[Any, Any, int]:
        """The condition on which a lookaround's body matches here."""
        if look not in position.looks:
            threads = yield self._close(position, [(self._nfa.others[look], _NONE)])
            if self._nfa.labels[look].behind:
                threads |= yield self._advance(position, position.before.get(look, ()))
                finished = frozenset([thread for thread in threads if thread[0] == _DONE])
                position.under_way[look] = threads - finished
                threads = finished
            position.looks[look] = self._condition(threads)
        return position.looks[look]

    def _advance_condition(self, position: _Position, condition: int) -> Generator[Any, Any, int]:
        threads = yield self._advance(position, self._conditions.values[condition])
        position.advanced[condition] = advanced = self._condition(threads)
        return advanced

    def _advance(
        self, position: _Position, threads: Iterable[_Thread]
    ) -> Generator[Any, Any, _Threads]:
        """The threads after reading the symbol before this position."""
        moved = []
        steps = _THREAD_COST
        for state, conditions in threads:
            steps += 1
            if state == _DONE:
                target = _DONE
            elif (edges := self._edges[state]) and position.symbol in edges[0][0]:
                target = edges[0][1]
            else:
                continue
            if not conditions:
                moved.append((target, _NONE))
                continue
            steps += 2 * len(conditions)
            left = []
            for condition in conditions:
                advanced = position.advanced.get(abs(condition))
                if advanced is None:
                    advanced = yield self._advance_condition(position, abs(condition))
                advanced = advanced if condition > 0 else -advanced
                if advanced != _TRUE:
                    left.append(advanced)
            if _FALSE not in left:
                moved.append((target, frozenset(left) if left else _NONE))
        self.budget.spend(steps)
        reached: _Threads = yield self._close(position, moved)
        return reached

    def _close(self, position: _Position, threads: list[_Thread]) -> Generator[Any, Any, _Threads]:
        """The ε-closure, as the threads that read, accept or are done."""
        nfa = self._nfa
        seen = set()
        kept = []
        steps = 0
        while threads:
            thread = state, conditions = threads.pop()
            if thread in seen:
                continue
            seen.add(thread)
            if len(seen) % 1024 == 0:  # conditions can multiply within one closure
                self.budget.spend(steps)
                steps = 0
            steps += _THREAD_COST + len(conditions)
            kind = Kind.LOOK_END if state == _DONE else nfa.kinds[state]
            if kind == Kind.LOOK_END:
                kept.append((_DONE, conditions))
            elif kind <= Kind.SET:
                kept.append(thread)
            elif kind == Kind.LOOK:
                condition = yield self._look(position, self._original[state])
                condition = -condition if nfa.labels[state].negated else condition
                if condition == _TRUE:
                    threads.append((nfa.nexts[state], conditions))
                elif condition != _FALSE and -condition not in conditions:
                    threads.append((nfa.nexts[state], conditions | {condition}))
            else:
                threads.append((nfa.nexts[state], conditions))
                if kind == Kind.SPLIT:
                    threads.append((nfa.others[state], conditions))
        # A thread with conditions adds nothing beside one in the same state that has none.
        needed = [thread for thread in kept if not thread[1] or (thread[0], _NONE) not in seen]
        self.budget.spend(steps)
        if self._counters and len(needed) > 1:
            needed = self._without_lesser(needed)
        return frozenset(map(self._shared.setdefault, needed, needed))

    def _without_lesser(self, threads: list[_Thread]) -> list[_Thread]:
        states: dict[frozenset[int], list[int]] = {}
        for state, conditions in threads:
            states.setdefault(conditions, []).append(state)
        return [(at, on) for on in states for at in without_lesser(states[on], self._counters)]

    def _condition(self, threads: _Threads) -> int:
        if not threads:
            return _FALSE
        if (_DONE, _NONE) in threads:
            return _TRUE
        condition = self._conditions.number(threads)
        if condition == len(self._true_at_end):
            met = any(at == _DONE and self._met_at_end(on) for at, on in threads)
            self._true_at_end.append(met)
            self._condition_labels.append(self._labels(threads))
        return condition

    def _met_at_end(self, conditions: frozenset[int]) -> bool:
        return all(self._true_at_end[abs(condition)] == (condition > 0) for condition in conditions)
