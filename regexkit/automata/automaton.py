"""What `NFA` and `DFA` have in common: named states over a numbered automaton."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from typing import Any, Literal, TypeAlias

from regexkit.automata import pickles
from regexkit.automata.notation.description import Description, describe
from regexkit.automata.notation.labels import write_label
from regexkit.automata.numbered import NumberedDFA, NumberedNFA
from regexkit.automata.readback.choice import Choice
from regexkit.automata.readback.spelling import DialectName
from regexkit.errors import LimitError
from regexkit.limits import MAX_REGEX_LENGTH

# Any hashable value. `Any`, so that users' code can treat its own names as what they are.
State: TypeAlias = Any


class Automaton(ABC):
    """An immutable automaton. Members with an underscore are shared within the package."""

    _names: Sequence[Hashable]
    _numbered: NumberedNFA | NumberedDFA

    @cached_property
    def states(self) -> frozenset[State]:
        """All the states."""
        return frozenset(self._names)

    @property
    def start(self) -> State:
        """The start state."""
        return self._names[self._numbered.start]

    @cached_property
    def accepting(self) -> frozenset[State]:
        """The accepting states."""
        return self._named(self._numbered.accepting)

    @abstractmethod
    def accepts(self, text: str | bytes) -> bool: ...

    def to_regex(
        self,
        method: Literal["kleene", "eliminate"] = "eliminate",
        *,
        max_length: int = MAX_REGEX_LENGTH,
        dialect: DialectName = "python",
    ) -> Any:
        """A pattern for the language, by Kleene's recursion or by state elimination.

        A DFA is minimized first, and an NFA is read as it is. The pattern needs no flags, and is
        bytes if the automaton reads bytes. It is never exponential under `re.fullmatch`, unless a
        `RuntimeWarning` says that no other was found within the limits.
        """
        choice = Choice(method, max_length, dialect, self._numbered.partition.is_bytes)
        choice.read(self._numbered)
        return choice.result()

    @abstractmethod
    def _as_nfa(self) -> NumberedNFA: ...

    def _describe(self) -> Description:
        return describe(self._as_nfa(), self._names)

    def _labels(self) -> list[str | bytes]:
        """The label of each symbol."""
        partition = self._numbered.partition
        return [write_label(characters, partition.is_bytes) for characters in partition.classes]

    def _named(self, numbers: Iterable[int]) -> frozenset[State]:
        return frozenset(map(self._names.__getitem__, numbers))

    @cached_property
    def _numbers(self) -> dict[Hashable, int]:
        return {name: number for number, name in enumerate(self._names)}

    def _number(self, state: Hashable) -> int:
        if state not in self._numbers:
            raise ValueError(f"the automaton has no state {state!r}")
        return self._numbers[state]

    def _origin(self, start: Hashable) -> int:
        return self._numbered.start if start is None else self._number(start)

    def __getstate__(self) -> pickles.Plain:
        return pickles.pack(self, Automaton, (pickles.to_plain(self._numbered), self._names))

    def __setstate__(self, state: pickles.Plain) -> None:
        plain, self._names = pickles.unpack(self, state)
        self._numbered = pickles.from_plain(plain)

    def __repr__(self) -> str:
        count = len(self._names)
        return f"<{type(self).__name__} with {count} state{'s' * (count != 1)}>"

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return notebook_bundle(repr(self), lambda: self)


def notebook_bundle(plain: str, build: Callable[[], Automaton]) -> dict[str, str]:
    """What a notebook shows: the drawing, or else the plain text and why there is no drawing."""
    from regexkit.automata.notation.drawing import automaton_graph, render

    try:
        automaton = build()
        picture = render(automaton_graph(automaton._as_nfa(), automaton._names), "svg").decode()
    except (LimitError, OSError) as problem:
        return {"text/plain": f"{plain}\nNot drawn: {problem}"}
    return {"text/plain": plain, "image/svg+xml": picture}


def numbered_names(count: int, letter: str = "q") -> list[str]:
    return [f"{letter}{number}" for number in range(count)]
