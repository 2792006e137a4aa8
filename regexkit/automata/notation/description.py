"""An automaton as lists of states and transitions: what users write, and what files hold."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from regexkit.automata.budget import Budget
from regexkit.automata.notation.labels import (
    natural_order,
    parse_label,
    show_characters,
    show_state,
    unused_name,
    warn_if_epsilon,
)
from regexkit.automata.numbered import Edge, NumberedDFA, NumberedNFA, group_by_target
from regexkit.automata.partition import Partition, codes_of
from regexkit.syntax.charset import CharSet

# A source, what is read (None for ε), and a target.
Transition = tuple[int, CharSet | None, int]


@dataclass(frozen=True)
class Description:
    """States are known by their place in `states`. The alphabet defaults to what is read."""

    states: Sequence[Hashable]
    transitions: Sequence[Transition]
    start: int
    accepting: frozenset[int]
    alphabet: CharSet | None = None
    is_bytes: bool = False

    @classmethod
    def with_starts(
        cls,
        states: Sequence[Hashable],
        transitions: Sequence[Transition],
        starts: Collection[int],
        accepting: Iterable[int],
        alphabet: CharSet | None = None,
        is_bytes: bool = False,
    ) -> Description:
        """Unless there is just one start, a new last state starts, with an ε-move to each."""
        if len(starts) == 1:
            [start] = starts
        else:
            start = len(states)
            states = [*states, unused_name("start", set(map(show_state, states)))]
            transitions = [*transitions, *[(start, None, state) for state in sorted(starts)]]
        return cls(states, transitions, start, frozenset(accepting), alphabet, is_bytes)

    def number_nfa(self) -> NumberedNFA:
        labels = dict.fromkeys([on for _, on, _ in self.transitions if on is not None])
        alphabet = self.alphabet
        if alphabet is None:
            alphabet = CharSet.from_ranges([span for label in labels for span in label.ranges()])
        partition = Partition(labels, alphabet, self.is_bytes)
        strays = {on for on in labels if partition.union(partition.symbols_in[on]) != on}
        edges: list[list[Edge]] = [[] for _ in self.states]
        epsilons: list[list[int]] = [[] for _ in self.states]
        for source, on, target in self.transitions:
            if on is None:
                epsilons[source].append(target)
            elif on in strays:
                raise self._fault(source, "reads {}, which is not in the alphabet", on - alphabet)
            elif on:
                edges[source].append((partition.symbols_in[on], target))
        return NumberedNFA(partition, edges, epsilons, self.start, self.accepting)

    def number_dfa(self) -> NumberedDFA:
        nfa = self.number_nfa()
        Budget(len(nfa)).spend(nfa.move_count())
        rows: list[dict[int, int]] = [{} for _ in self.states]
        for source, row in enumerate(rows):
            if nfa.epsilons[source]:
                raise self._fault(source, "has a move on {}, which a DFA cannot have", None)
            for symbols, target in nfa.edges[source]:
                for symbol in sorted(symbols):
                    if row.setdefault(symbol, target) != target:
                        on = nfa.partition.classes[symbol]
                        raise self._fault(source, "has two moves on {}, but a DFA has one", on)
        successors = [group_by_target(row.items()) for row in rows]
        return NumberedDFA(nfa.partition, successors, self.start, self.accepting)

    def _fault(self, state: int, fault: str, on: CharSet | None) -> ValueError:
        fault = fault.format(show_characters(on, self.is_bytes))
        return ValueError(f"state {self.states[state]!r} {fault}")


def describe(nfa: NumberedNFA, states: Sequence[Hashable]) -> Description:
    """The description with one transition that reads for each pair of states, in a fixed order."""
    transitions: list[Transition] = []
    for source in range(len(nfa)):
        labels: dict[int, frozenset[int]] = {}
        for symbols, target in nfa.edges[source]:
            labels[target] = labels[target] | symbols if target in labels else symbols
        for target in sorted(labels, key=lambda to: (min(labels[to]), to)):
            transitions.append((source, nfa.partition.union(labels[target]), target))
        transitions += [(source, None, target) for target in sorted(set(nfa.epsilons[source]))]
    alphabet, is_bytes = nfa.partition.alphabet, nfa.partition.is_bytes
    return Description(states, transitions, nfa.start, nfa.accepting, alphabet, is_bytes)


def from_mapping(
    rows: Mapping[Any, Mapping[Any, Any]],
    starts: Collection[Hashable],
    accepting: Iterable[Hashable],
    alphabet: Iterable[str] | bytes | None,
    deterministic: bool,
) -> Description:
    """Check the arguments of `NFA` or `DFA`."""
    moves = _moves(rows, deterministic)
    accepting = set(state_set(accepting, "accepting"))
    # An accepting state that is also entered is no misspelling, so it may go without a row.
    rowless = (accepting & {*starts, *[target for _, _, target in moves]}).difference(rows)
    states = [*rows, *sorted(rowless, key=lambda state: natural_order(show_state(state)))]
    numbers = {state: number for number, state in enumerate(states)}
    if unknown := set(starts).difference(numbers):
        raise ValueError(f"the start state {min(map(repr, unknown))} has no row in the transitions")
    if unknown := accepting.difference(numbers):
        raise ValueError(f"the accepting state {min(map(repr, unknown))} is not in the transitions")

    is_bytes = isinstance(moves[0][1] if moves else alphabet, bytes)
    characters_of = cache(parse_label)
    transitions: list[Transition] = []
    for source, label, target in moves:
        if target not in numbers:
            raise ValueError(
                f"state {source!r} moves on {label!r} to {target!r}, which has no row in the "
                f"transitions; if it has no moves, give it an empty one"
            )
        on = characters_of(label)
        if not isinstance(label, bytes if is_bytes else str) or (on is None and label):
            raise ValueError(
                f"state {source!r} has the label {label!r}; a label is one character, a class "
                f"like '[0-9]', or '' for ε, and labels are all str or all bytes"
            )
        transitions.append((numbers[source], on, numbers[target]))
    warn_if_epsilon({label for _, label, _ in moves}, "'[{}]'")
    return Description.with_starts(
        states,
        sorted(transitions, key=lambda transition: transition[::2]),
        {numbers[state] for state in starts},
        [numbers[state] for state in accepting],
        None if alphabet is None else alphabet_of(alphabet, is_bytes),
        is_bytes,
    )


def _moves(
    rows: Mapping[Any, Mapping[Any, Any]], deterministic: bool
) -> list[tuple[Hashable, Hashable, Hashable]]:
    if not isinstance(rows, Mapping):
        raise TypeError(f"the transitions must be a mapping, not {type(rows).__name__}")
    moves: list[tuple[Hashable, Hashable, Hashable]] = []
    for source, row in rows.items():
        if not isinstance(row, Mapping):
            raise ValueError(f"the row of state {source!r} must be a mapping, not {row!r}")
        for label, given in row.items():
            what = f"the target of state {source!r} on {label!r}"
            for target in [given] if deterministic else state_set(given, what):
                if not isinstance(target, Hashable):
                    raise ValueError(f"{what} must be one state, not {target!r}")
                moves.append((source, label, target))
    return moves


def state_set(states: Iterable[Hashable], what: str) -> Collection[Hashable]:
    """The states, having made sure that they are not the letters of one state's name."""
    if isinstance(states, str | bytes) or not isinstance(states, Iterable):
        raise ValueError(f"{what} must be a set of states, like {{{states!r}}}")
    return list(states)


def alphabet_of(characters: Iterable[str] | bytes, is_bytes: bool) -> CharSet:
    """The set for an `alphabet` argument: a text, or a collection of characters."""
    if isinstance(characters, str | bytes):
        return CharSet.from_codes(codes_of(characters, is_bytes))
    return CharSet.from_codes([code for text in characters for code in codes_of(text, is_bytes)])
