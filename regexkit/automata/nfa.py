"""The public ε-NFA."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any

from regexkit.automata import epsilon, subsets
from regexkit.automata.automaton import Automaton, State
from regexkit.automata.budget import Budget
from regexkit.automata.dfa import DFA
from regexkit.automata.notation.description import from_mapping, state_set
from regexkit.automata.notation.labels import show_state, unused_name
from regexkit.automata.numbered import NumberedNFA
from regexkit.limits import MAX_DFA_STATES

# None can be a state.
_NOT_GIVEN: Any = ...


class NFA(Automaton):
    """A nondeterministic finite automaton with ε-moves.

    `transitions` maps each state to a row, and a row maps a label to a set of states. A label is
    one character, a class such as "[0-9]", or "" for ε. The alphabet defaults to what is read.
    Give `start`, or several `starts`: then a new state starts, with an ε-move to each of them.
    """

    __module__ = "regexkit"  # the name that pickles hold
    _numbered: NumberedNFA

    def __init__(
        self,
        transitions: Mapping[State, Mapping[Any, Iterable[State]]],
        start: State = _NOT_GIVEN,
        accepting: Iterable[State] = _NOT_GIVEN,
        *,
        starts: Iterable[State] | None = None,
        alphabet: Iterable[str] | bytes | None = None,
    ) -> None:
        if (start is _NOT_GIVEN) == (starts is None):
            raise TypeError("an NFA needs either start or starts, and not both")
        if accepting is _NOT_GIVEN:
            raise TypeError("an NFA needs its accepting states")
        if not isinstance(start, Hashable):
            raise TypeError(f"start is one state; for several, write starts={start!r}")
        starts = [start] if starts is None else state_set(starts, "starts")
        description = from_mapping(transitions, starts, accepting, alphabet, deterministic=False)
        self._numbered, self._names = description.number_nfa(), description.states

    @classmethod
    def _of(cls, numbered: NumberedNFA, names: Sequence[Hashable]) -> NFA:
        nfa = cls.__new__(cls)
        nfa._numbered, nfa._names = numbered, names
        return nfa

    @property
    def transitions(self) -> dict[State, dict[Any, frozenset[State]]]:
        """A new mapping, in the form that the constructor takes."""
        nfa, labels = self._numbered, self._labels()
        Budget(len(nfa)).spend(2 * nfa.move_count())
        transitions = {}
        for name, edges, epsilons in zip(self._names, nfa.edges, nfa.epsilons, strict=True):
            targets: dict[int, list[int]] = {}
            for symbol, target in sorted([(symbol, to) for on, to in edges for symbol in on]):
                targets.setdefault(symbol, []).append(target)
            transitions[name] = row = {labels[on]: self._named(to) for on, to in targets.items()}
            if epsilons:
                row[nfa.partition.spell([])] = self._named(epsilons)
        return transitions

    def epsilon_closure(self, states: Iterable[State]) -> frozenset[State]:
        """Every state reachable from these by zero or more ε-moves."""
        numbers = map(self._number, state_set(states, "the argument"))
        return self._named(epsilon.closure(self._numbered, numbers))

    def run(self, text: str | bytes, start: State = None) -> frozenset[State]:
        """The extended transition δ*(start, text): the states that the text can lead to."""
        return self._named(deque(self._steps(text, start), maxlen=1)[0])

    def accepts(self, text: str | bytes) -> bool:
        """Whether some path on the text ends in an accepting state."""
        return not self.accepting.isdisjoint(self.run(text))

    def trace(self, text: str | bytes, start: State = None) -> list[frozenset[State]]:
        """The set of states before the text, and after each of its characters."""
        shared: dict[frozenset[State], frozenset[State]] = {}
        return [shared.setdefault(s, s) for s in map(self._named, self._steps(text, start))]

    def without_epsilon(self, *, max_states: int = MAX_DFA_STATES) -> NFA:
        """An NFA for the same language with the same states, where δ′(q, a) = δ*(q, a)."""
        return NFA._of(epsilon.remove_epsilon(self._numbered, Budget(max_states)), self._names)

    def reverse(self) -> NFA:
        """An NFA for the same strings written backwards. It has one more state, its start."""
        start = unused_name("start", set(map(show_state, self._names)))
        return NFA._of(self._numbered.reverse(), [*self._names, start])

    def determinize(self, *, max_states: int = MAX_DFA_STATES) -> DFA:
        """The subset construction. The DFA's states are frozensets of this NFA's states."""
        budget = Budget(max_states)
        lazy = subsets.Subsets(self._numbered, budget)
        dfa = subsets.determinize(lazy)
        budget.spend(sum(map(len, lazy.members)))
        return DFA._of(dfa, list(map(self._named, lazy.members)))

    def _as_nfa(self) -> NumberedNFA:
        return self._numbered

    def _steps(self, text: str | bytes, start: State = None) -> Iterator[set[int]]:
        word = self._numbered.partition.read(text)
        return epsilon.extended_transition(self._numbered, self._origin(start), word)
