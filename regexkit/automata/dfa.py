"""The public DFA."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from regexkit.automata import hopcroft
from regexkit.automata.automaton import Automaton, State
from regexkit.automata.budget import Budget
from regexkit.automata.notation.description import from_mapping
from regexkit.automata.notation.labels import show_state, unused_name
from regexkit.automata.numbered import NumberedDFA, NumberedNFA
from regexkit.automata.readback import kleene
from regexkit.automata.readback.spelling import DialectName
from regexkit.automata.symbols.minterms import Label
from regexkit.limits import MAX_REGEX_LENGTH

_DEAD: frozenset[State] = frozenset()


class DFA(Automaton):
    """A deterministic finite automaton, in which a missing move rejects.

    `transitions` maps each state to a row, and a row maps a label to a state. A label is one
    character or a class such as "[0-9]". The alphabet defaults to what is read.
    """

    __module__ = "regexkit"  # the name that pickles hold
    _numbered: NumberedDFA

    def __init__(
        self,
        transitions: Mapping[State, Mapping[Any, State]],
        start: State,
        accepting: Iterable[State],
        *,
        alphabet: Iterable[str] | bytes | None = None,
    ) -> None:
        description = from_mapping(transitions, [start], accepting, alphabet, deterministic=True)
        self._numbered, self._names = description.number_dfa(), description.states

    @classmethod
    def _of(cls, numbered: NumberedDFA, names: Sequence[Hashable]) -> DFA:
        dfa = cls.__new__(cls)
        dfa._numbered, dfa._names = numbered, names
        return dfa

    @property
    def transitions(self) -> dict[State, dict[Any, State]]:
        """A new mapping, in the form that the constructor takes."""
        names, labels, rows = self._names, self._labels(), self._numbered.rows
        Budget(len(names)).spend(self._as_nfa().move_count())
        return {
            name: {labels[symbol]: names[target] for symbol, target in sorted(rows[n].items())}
            for n, name in enumerate(names)
        }

    def run(self, text: str | bytes, start: State = None) -> State:
        """The state that the text leads to.

        After a missing move that is None, or the empty set in a DFA whose states are sets.
        """
        state = self._numbered.run(self._numbered.partition.read(text), self._origin(start))
        if state is None:
            return _DEAD if isinstance(self.start, frozenset) else None
        return self._names[state]

    def accepts(self, text: str | bytes) -> bool:
        """Whether the text leads to an accepting state."""
        dfa = self._numbered
        return dfa.run(dfa.partition.read(text), dfa.start) in dfa.accepting

    def complete(self) -> DFA:
        """A DFA with every move on the alphabet. The missing ones go to a new state, ∅."""
        dfa, symbols = self._numbered, Label(range(len(self._numbered.partition)))
        missing = cache(lambda *labels: symbols.difference(*labels))
        if not any(missing(*row.values()) for row in dfa.successors):
            return self
        Budget(len(dfa)).spend(len(dfa) * len(symbols))
        rows = []
        for row in [*dfa.successors, {}]:
            edges = [*row.items(), (len(dfa), missing(*row.values()))]
            rows.append(dict(sorted([e for e in edges if e[1]], key=lambda edge: min(edge[1]))))
        name: Hashable = _DEAD
        if name in self.states:
            name = unused_name("dead", set(map(show_state, self._names)))
        return DFA._of(replace(dfa, successors=rows, is_minimal=False), [*self._names, name])

    def minimize(self) -> DFA:
        """The smallest DFA for the same language, by Hopcroft's algorithm. It has no dead state.

        States that are merged take the name of the first of them.
        """
        minimal, kept = hopcroft.minimize(self._numbered)
        return DFA._of(minimal, [self._names[state] for state in kept])

    def kleene_table(
        self, *, max_length: int = MAX_REGEX_LENGTH, dialect: DialectName = "python"
    ) -> list[dict[tuple[State, State], Any]]:
        """Every level of Kleene's recursion, with the states in the order of `transitions`.

        `table[l][i, j]` is a pattern for the paths from i to j that pass through only the first l
        states. `max_length` bounds the length of all the patterns together.
        """
        names = self._names
        return [
            {(names[i], names[j]): self._typed(pattern) for (i, j), pattern in level.items()}
            for level in kleene.table(self._numbered, max_length, dialect)
        ]

    def _typed(self, pattern: str) -> str | bytes:
        return pattern.encode("ascii") if self._numbered.partition.is_bytes else pattern

    def _as_nfa(self) -> NumberedNFA:
        return self._numbered.as_nfa()
