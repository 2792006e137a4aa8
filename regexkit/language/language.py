"""The public `Language`."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from operator import index
from random import Random
from typing import Any, Literal, Protocol

from regexkit.automata import hopcroft, operations, pickles
from regexkit.automata.automaton import Automaton, notebook_bundle, numbered_names
from regexkit.automata.budget import Budget
from regexkit.automata.dfa import DFA
from regexkit.automata.formula import Operator
from regexkit.automata.lengths import length_bounds
from regexkit.automata.nfa import NFA
from regexkit.automata.notation.description import alphabet_of
from regexkit.automata.numbered import NumberedDFA, NumberedNFA
from regexkit.automata.prefixes import prefix_nfa
from regexkit.automata.readback.spelling import DialectName
from regexkit.automata.trie import trie
from regexkit.language import listing
from regexkit.language.counting import Census
from regexkit.language.exploring import Explorer
from regexkit.language.expression import (
    Combination,
    Expression,
    children_first,
    from_plain,
    to_plain,
)
from regexkit.language.operands import (
    AutomatonOperand,
    Operand,
    PatternOperand,
    SearchOperand,
    all_strings,
)
from regexkit.language.to_regex import PatternWriter
from regexkit.limits import MAX_DFA_STATES, MAX_REGEX_LENGTH
from regexkit.syntax.charset import CharSet, every_character
from regexkit.syntax.textbook import SYNTAX_NAMES, SyntaxName, python_pattern


class Compiled(Protocol):
    """A compiled pattern, of regexkit or of `re`."""

    @property
    def pattern(self) -> Any: ...

    @property
    def flags(self) -> int: ...


def pattern_and_flags(source: str | bytes | Compiled, flags: int) -> tuple[str | bytes, int]:
    if isinstance(source, str | bytes):
        return source, int(flags)
    if not isinstance(getattr(source, "pattern", None), str | bytes):
        raise TypeError(f"expected a pattern, not {type(source).__name__}")
    if flags:
        raise ValueError("cannot process flags argument with a compiled pattern")
    return source.pattern, int(source.flags)


def _in_python_syntax(source: str | bytes, flags: int, syntax: SyntaxName) -> str | bytes:
    if syntax == "python":
        return source
    if not isinstance(source, str):
        raise TypeError("an expression in the textbook's syntax is a str, not bytes")
    if flags:
        raise ValueError("the textbook's syntax has no flags, and no compiled patterns")
    return python_pattern(source)


class Language:
    """The set of strings that a pattern fully matches, or that an automaton accepts.

    With `search` it is the texts in which the pattern is found, as for grep and JSON Schema.
    With `syntax="textbook"`, + is union, ε the empty string, and Σ the alphabet.
    Only strings over `alphabet` count, which by default is every character. Set operators only
    record what was asked: automata are built when a question needs them, up to `max_states` states.
    Strings come back as bytes from a bytes pattern.
    """

    __module__ = "regexkit"  # the name that pickles hold
    _expression: Expression
    _alphabet: CharSet
    _is_bytes: bool
    _max_states: int
    _label = "<Language>"
    _state_names: Sequence[Hashable] | None = None
    _known_minimal: NumberedDFA | None = None

    def __init__(
        self,
        source: str | bytes | Compiled | NFA | DFA,
        flags: int = 0,
        *,
        syntax: SyntaxName = "python",
        search: bool = False,
        alphabet: Iterable[str] | bytes | None = None,
        max_states: int = MAX_DFA_STATES,
    ) -> None:
        self._max_states = Budget(max_states).max_states
        if syntax not in SYNTAX_NAMES:
            raise ValueError(f"the syntax must be one of {', '.join(SYNTAX_NAMES)}, not {syntax!r}")
        if isinstance(source, Automaton):
            if flags:
                raise ValueError("flags apply to a pattern, not to an automaton")
            if search:
                raise ValueError("search applies to a pattern, not to an automaton")
            nfa = source._as_nfa()
            self._set_alphabet(alphabet, nfa.partition.is_bytes)
            self._expression = AutomatonOperand(nfa, None if alphabet is None else self._alphabet)
            self._state_names = source._names
        else:
            source, flags = pattern_and_flags(source, flags)
            self._set_alphabet(alphabet, isinstance(source, bytes))
            operand = SearchOperand if search else PatternOperand
            self._expression = operand(
                _in_python_syntax(source, flags, syntax), flags, self._alphabet
            )
        self._label = f"<Language of {'a search for ' * bool(search)}{source!r:.200}>"

    def _set_alphabet(self, alphabet: Iterable[str] | bytes | None, is_bytes: bool) -> None:
        self._is_bytes = is_bytes
        self._alphabet = (
            every_character(is_bytes) if alphabet is None else alphabet_of(alphabet, is_bytes)
        )

    # Making languages

    @classmethod
    def of(cls, strings: Iterable[str] | Iterable[bytes]) -> Language:
        """The language of just these strings, in which no character is special."""
        if isinstance(strings, str | bytes):
            raise TypeError(f"expected a collection of strings, like [{strings!r:.80}]")
        words: list[str | bytes] = list(strings)
        prefixes = trie(words, is_bytes=bool(words) and isinstance(words[0], bytes))
        minimal, _ = hopcroft.minimize(prefixes)
        # The list's own states are there already, so they leave the usual room for questions.
        max_states = MAX_DFA_STATES + len(prefixes)
        language = cls(DFA._of(minimal, numbered_names(len(minimal))), max_states=max_states)
        language._known_minimal = minimal
        language._label = f"<Language of {words[:50]!r:.200}>"
        return language

    def __or__(self, other: Language) -> Language:
        """The strings of either."""
        return self._combine(Operator.UNION, other)

    def __and__(self, other: Language) -> Language:
        """The strings of both."""
        return self._combine(Operator.INTERSECTION, other)

    def __sub__(self, other: Language) -> Language:
        """Its strings that the other lacks."""
        return self._combine(Operator.DIFFERENCE, other)

    def __xor__(self, other: Language) -> Language:
        """The strings of just one of the two."""
        return self._combine(Operator.SYMMETRIC_DIFFERENCE, other)

    def __invert__(self) -> Language:
        """The other strings over this language's alphabet."""
        return self._strings_over(self._alphabet) - self

    def __add__(self, other: Language) -> Language:
        """The concatenation: each of its strings, followed by each of the other's."""
        if not isinstance(other, Language):
            return NotImplemented
        self._check_same_type(other)
        nfa = operations.concatenation(self._cheapest_nfa(), other._cheapest_nfa())
        return self._derive_with(other, AutomatonOperand(nfa))

    def star(self) -> Language:
        """The Kleene star: any number of its strings in a row, or none."""
        return self._accepted_by(operations.star(self._cheapest_nfa()))

    def reverse(self) -> Language:
        """Its strings written backwards."""
        return self._accepted_by(self._cheapest_nfa().reverse())

    def prefixes(self) -> Language:
        """The beginnings of its strings, the empty one and the whole strings among them."""
        return self._accepted_by(prefix_nfa(self.nfa()._numbered))

    def _cheapest_nfa(self) -> NumberedNFA:
        """A union needs no DFA. The other set operators do."""
        nodes = children_first(self._expression)
        operators = {node.operator for node in nodes if isinstance(node, Combination)}
        if operators - {Operator.UNION}:
            return self._minimal().as_nfa()
        nfas = [node.nfa(Budget(self._max_states)) for node in nodes if isinstance(node, Operand)]
        return operations.union(nfas) if operators else nfas[0]

    def _accepted_by(self, nfa: NumberedNFA) -> Language:
        return self._derive(AutomatonOperand(nfa), self._alphabet, self._max_states)

    def _strings_over(self, alphabet: CharSet) -> Language:
        return self._derive(all_strings(alphabet, self._is_bytes), alphabet, self._max_states)

    def _combine(self, operator: Operator, other: Language) -> Language:
        if not isinstance(other, Language):
            return NotImplemented
        self._check_same_type(other)
        return self._derive_with(other, Combination(operator, self._expression, other._expression))

    def _check_same_type(self, other: Language) -> None:
        if self._is_bytes != other._is_bytes:
            raise TypeError("cannot combine a language of str with a language of bytes")

    def _derive_with(self, other: Language, expression: Expression) -> Language:
        max_states = max(self._max_states, other._max_states)
        return self._derive(expression, self._alphabet | other._alphabet, max_states)

    def _derive(self, expression: Expression, alphabet: CharSet, max_states: int) -> Language:
        language = Language.__new__(Language)
        language._expression, language._alphabet = expression, alphabet
        language._is_bytes, language._max_states = self._is_bytes, max_states
        return language

    # Questions that need only part of the DFA

    def __contains__(self, text: str | bytes) -> bool:
        """Whether the text is one of its strings."""
        return self._explorer.accepts(text, self._max_states)

    def shortest(self) -> Any:
        """A shortest string, of printable characters where it can be. None if there is none."""
        return self._shortest

    @cached_property
    def _shortest(self) -> str | bytes | None:
        return self._explorer.shortest(self._max_states)

    def is_empty(self) -> bool:
        """Whether it has no string at all."""
        return self._shortest is None

    def __bool__(self) -> bool:
        return not self.is_empty()

    def isdisjoint(self, other: Language) -> bool:
        """Whether the two have no string in common."""
        return (self & other).is_empty()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Language):
            return NotImplemented
        return self is other or (self._is_bytes == other._is_bytes and (self ^ other).is_empty())

    def __hash__(self) -> int:
        return hash(self._shortest)

    def __le__(self, other: Language) -> bool:
        """Whether the other has all of its strings."""
        return (self - other).is_empty() if isinstance(other, Language) else NotImplemented

    def __lt__(self, other: Language) -> bool:
        if not isinstance(other, Language):
            return NotImplemented
        return self <= other and not other <= self

    # Questions that need all of it

    def is_finite(self) -> bool:
        """Whether it has only so many strings."""
        return listing.is_finite(self._minimal())

    def lengths(self) -> tuple[int | None, int | None]:
        """The least and the greatest length of its strings.

        The greatest is None if they never end, and both are None if there are no strings.
        """
        return length_bounds(self._cheapest_nfa())

    def count(self, length: int) -> int:
        """How many strings have this length."""
        return self._census.count(index(length), Budget(self._max_states))

    def sample(self, length: int, seed: int | None = None) -> Any:
        """One of the strings of this length, each as likely as any other."""
        for text in self._samples(index(length), Random(seed)):
            return text
        raise ValueError(f"the language has no string of length {length}")

    def _samples(self, length: int, random: Random) -> Iterator[str | bytes]:
        return self._census.samples(length, random, Budget(self._max_states))

    def __iter__(self) -> Iterator[Any]:
        """The strings, shortest first."""
        return listing.members(self._minimal(), Budget(self._max_states))

    # Other forms

    def nfa(self) -> NFA:
        """An ε-NFA: Thompson's for a pattern without assertions."""
        if isinstance(self._expression, Operand):
            nfa = self._expression.nfa(Budget(self._max_states))
        else:
            nfa = self._minimal().as_nfa()
        return NFA._of(nfa, self._state_names or numbered_names(len(nfa)))

    def dfa(self, *, max_states: int | None = None) -> DFA:
        """The minimal DFA, without a dead state."""
        minimal = self._minimal(None if max_states is None else Budget(max_states))
        return DFA._of(minimal, numbered_names(len(minimal)))

    def to_regex(
        self,
        method: Literal["kleene", "eliminate"] = "eliminate",
        *,
        max_length: int = MAX_REGEX_LENGTH,
        dialect: DialectName = "python",
        lookaround: bool = False,
    ) -> Any:
        """The shortest pattern found for the language, from its minimal DFA or from its parts.

        With `lookaround` it may have lookaheads, and then needs no DFA.
        """
        writer = PatternWriter(method, max_length, dialect, lookaround, self._is_bytes)
        return writer.shortest(self._expression, self._minimal, self._max_states)

    def _minimal(self, budget: Budget | None = None) -> NumberedDFA:
        budget = budget or Budget(self._max_states)
        if self._known_minimal is None:
            self._known_minimal = self._explorer.minimal_dfa(budget)
        return self._known_minimal

    @cached_property
    def _explorer(self) -> Explorer:
        return Explorer(self._expression)

    @cached_property
    def _census(self) -> Census:
        return Census(self._minimal())

    def __getstate__(self) -> pickles.Plain:
        fields = self._is_bytes, self._max_states, self._label, self._state_names
        data = to_plain(self._expression), self._alphabet.bounds, *fields
        return pickles.pack(self, Language, data)

    def __setstate__(self, state: pickles.Plain) -> None:
        nodes, bounds, *fields = pickles.unpack(self, state)
        self._expression, self._alphabet = from_plain(nodes), CharSet(bounds)
        self._is_bytes, self._max_states, self._label, self._state_names = fields

    def __repr__(self) -> str:
        return self._label

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return notebook_bundle(repr(self), self.dfa)
