"""Regular expressions over symbols, in which equal subterms are one object.

Reading back an automaton makes expressions that are exponentially long, but have few distinct
parts. Shared, they stay small and compare in one step. Only the result becomes a syntax tree.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from math import inf
from typing import NoReturn

from regexkit.automata.budget import Budget
from regexkit.automata.partition import Partition
from regexkit.errors import LimitError
from regexkit.syntax.printer import format_count, format_set

PARENTHESES = len("(?:)")


class Shape(Enum):
    SYMBOLS = 0
    SEQUENCE = 1  # of no parts, it is ε
    CHOICE = 2  # of no parts, it is ∅
    REPEAT = 3


@dataclass(eq=False, repr=False, slots=True)
class Term:
    shape: Shape
    parts: tuple[Term, ...]
    length: int  # of its pattern, nearly
    nullable: bool
    first_code: int  # puts the options of a choice in alphabetical order
    symbols: frozenset[int] = frozenset()
    min_count: int = 1
    max_count: float = 1
    serial: int = 0

    @property
    def factors(self) -> tuple[Term, ...]:
        return self.parts if self.shape is Shape.SEQUENCE else (self,)

    @property
    def base(self) -> Term:
        """Every term is its base, from `min_count` to `max_count` times."""
        return self.parts[0] if self.shape is Shape.REPEAT else self

    @property
    def is_star(self) -> bool:
        return self.min_count == 0 and self.max_count == inf

    @property
    def length_in_sequence(self) -> int:
        return self.length + PARENTHESES * (self.shape is Shape.CHOICE)


def check_max_length(max_length: int) -> None:
    if max_length < 0:
        raise ValueError(f"max_length must not be negative, but is {max_length}")


def _refusal(max_length: int) -> str:
    """The pattern is too long, or has taken more work than one within the limit should."""
    return (
        f"the pattern read back needs more than the limit of {max_length} characters allows; "
        "raise it with max_length (--max-length)"
    )


def refuse_length(max_length: int) -> NoReturn:
    raise LimitError(_refusal(max_length))


class Terms:
    """Makes terms just as they are asked for, and counts the work against `budget`."""

    def __init__(self, partition: Partition, max_length: int) -> None:
        check_max_length(max_length)
        self.partition = partition
        self.max_length = max_length
        self.budget = Budget(max_steps=inf, refusal=_refusal(max_length))
        self.epsilon = Term(Shape.SEQUENCE, (), 0, True, -1)
        self.nothing = Term(Shape.CHOICE, (), len(r"[^\s\S]"), False, -1)
        self._known: dict[object, Term] = {}

    def symbols(self, symbols: frozenset[int]) -> Term:
        if term := self._known.get(symbols):
            return term
        characters = self.partition.union(symbols)
        self.budget.spend(1 + len(characters.bounds) // 8)
        length = len(format_set(characters, self.partition.is_bytes))
        term = Term(Shape.SYMBOLS, (), length, False, characters.bounds[0], symbols)
        return self._add(symbols, term)

    def sequence(self, parts: Sequence[Term]) -> Term:
        if len(parts) < 2:
            return parts[0] if parts else self.epsilon
        key = tuple(parts)
        self.budget.spend(1 + len(key) // 16)
        if term := self._known.get(key):
            return term
        length = sum([part.length_in_sequence for part in key])
        nullable = all(part.nullable for part in key)
        return self._add(key, Term(Shape.SEQUENCE, key, length, nullable, key[0].first_code))

    def choice(self, options: Sequence[Term]) -> Term:
        if len(options) < 2:
            return options[0] if options else self.nothing
        key = frozenset(options)
        if term := self._known.get(key):
            return term
        parts = tuple(sorted(options, key=lambda option: (option.first_code, option.serial)))
        length = sum([part.length + 1 for part in parts]) - 1
        nullable = any(part.nullable for part in parts)
        return self._add(key, Term(Shape.CHOICE, parts, length, nullable, parts[0].first_code))

    def counted(self, base: Term, min_count: int, max_count: float) -> Term:
        key = base, min_count, max_count
        if term := self._known.get(key):
            return term
        length = base.length + PARENTHESES * (base.shape is not Shape.SYMBOLS)
        length += len(format_count(min_count, None if max_count == inf else int(max_count)))
        term = Term(Shape.REPEAT, (base,), length, base.nullable or not min_count, base.first_code)
        term.min_count, term.max_count = min_count, max_count
        return self._add(key, term)

    def _add(self, key: object, term: Term) -> Term:
        self._known[key] = term
        term.serial = len(self._known)
        return term
