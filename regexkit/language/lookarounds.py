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
from typing import Any, Generic, TypeVar

from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedNFA, group_by_target
from regexkit.automata.partition import OUTSIDE, Partition
from regexkit.automata.subsets import LazyDFA
from regexkit.automata.tagged import Kind, TaggedNFA
from regexkit.syntax.walk import trampoline

T = TypeVar("T", bound=Hashable)

# A condition is a number, and its negation is the negative.
_TRUE, _FALSE = 1, -1
_Thread = tuple[int, frozenset[int]]
_Threads = frozenset[_Thread]

# The state of a thread that has reached the end of a lookaround's body.
_DONE = -1
_NONE: frozenset[int] = frozenset()

# Handling one thread, in steps of a budget.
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


class LookaroundSubsets(LazyDFA):
    """The DFA of a tagged NFA with lookarounds. `reads` has the symbols that each state reads."""

    def __init__(
        self, nfa: TaggedNFA, reads: dict[int, frozenset[int]], partition: Partition, budget: Budget
    ) -> None:
        super().__init__(partition, budget)
        self._nfa = nfa
        self._reads = reads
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
        self._pairs = _Numbering[tuple[int, _Thread]]()
        self._shared: dict[_Thread, _Thread] = {}  # one object for equal threads, to save memory
        self._positions: dict[tuple[int, int], _Position] = {}
        position = self._enter(_Position({}, OUTSIDE))
        self.start = self._subset(position, trampoline(self._close(position, [(nfa.start, _NONE)])))

    def moves(self, state: int) -> dict[int, int]:
        pairs = [self._pairs.values[member] for member in self.members[state]]
        threads = [thread for _, thread in pairs]
        row = {}
        for symbol in _NONE.union(*{self._reads.get(at, _NONE) for at, _ in threads}):
            position = self._position(pairs[0][0], symbol)
            if reached := trampoline(self._advance(position, threads)):
                row[symbol] = self._subset(position, reached)
        return row

    def accepts(self, state: int) -> bool:
        threads = [self._pairs.values[member][1] for member in self.members[state]]
        return any(at not in self._reads and self._met_at_end(on) for at, on in threads)

    def as_nfa(self) -> NumberedNFA:
        """The NFA of pairs. Its start has ε-edges to the first of them."""
        order = _Numbering(-1, *self.members[self.start])
        firsts = range(1, len(order.values))
        edges = [group_by_target([], {})]
        accepting = []
        shared: dict[frozenset[int], frozenset[int]] = {}
        while len(edges) < len(order.values):
            alone = self.number([order.values[len(edges)]])
            if self.accepts(alone):
                accepting.append(len(edges))
            row = sorted(self.moves(alone).items())
            moves = [(on, order.number(pair)) for on, to in row for pair in self.members[to]]
            edges.append(group_by_target(moves, shared))
            self.budget.check_states(len(order.values))
        epsilons = [firsts, *[()] * (len(edges) - 1)]
        return NumberedNFA(self.partition, edges, epsilons, 0, frozenset(accepting))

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
            if state != _DONE and position.symbol not in self._reads.get(state, _NONE):
                continue
            target = _DONE if state == _DONE else self._nfa.nexts[state]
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
        while threads:
            thread = state, conditions = threads.pop()
            if thread in seen:
                continue
            seen.add(thread)
            self.budget.spend(_THREAD_COST + len(conditions))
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
        return frozenset(map(self._shared.setdefault, needed, needed))

    def _condition(self, threads: _Threads) -> int:
        if not threads:
            return _FALSE
        if (_DONE, _NONE) in threads:
            return _TRUE
        condition = self._conditions.number(threads)
        if condition == len(self._true_at_end):
            met = any(at == _DONE and self._met_at_end(on) for at, on in threads)
            self._true_at_end.append(met)
        return condition

    def _met_at_end(self, conditions: frozenset[int]) -> bool:
        return all(self._true_at_end[abs(condition)] == (condition > 0) for condition in conditions)
