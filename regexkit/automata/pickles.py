"""Pickles of automata and languages, which must load in every later release.

A pickle names one thing, the public class. Its state is (version, data, the attributes that a user
added), where the data is made of built-in types and the user's own names for states.

The first release pickled the objects' fields as they were. `pickle` finds what those pickles name
before any of our code runs, so these must stay where they are:

    automata.nfa.NFA, automata.dfa.DFA, language.language.Language, language.round_trip.RoundTrip
    automata.numbered.NumberedNFA and NumberedDFA, automata.partition.Partition and
        automata.formula.Formula, which are given their old fields, and read only in this file
    syntax.charset.CharSet(bounds), automata.formula.Operator(value),
        language.operands.PatternOperand(pattern, flags, alphabet) and AutomatonOperand(nfa), and
        language.expression._assemble(operands, formula), which are called
"""

from __future__ import annotations

from typing import Any

from regexkit.automata.numbered import NumberedDFA, NumberedNFA, group_by_target
from regexkit.automata.partition import Partition
from regexkit.syntax.charset import CharSet

VERSION = 1

Plain = tuple[Any, ...]

_OLD_LANGUAGE_FIELDS = ("_is_bytes", "_max_states", "_label", "_state_names")
_OLD_AUTOMATON_FIELDS = ("_numbered", "_names", "_numbers", "states", "accepting")


def pack(value: object, base: type, data: Plain) -> Plain:
    """The state of a value. What is declared in the class `base` is in the data, or is a cache."""
    declared = {*dir(base), *base.__annotations__}
    return VERSION, data, {name: x for name, x in vars(value).items() if name not in declared}


def unpack(value: object, state: Plain | dict[str, Any]) -> Plain:
    """Give a value its added attributes back, and return its data."""
    version, data, added = _from_old_fields(state) if isinstance(state, dict) else state
    if version > VERSION:
        raise ValueError(f"the pickle is of version {version}; this regexkit reads up to {VERSION}")
    vars(value).update(added)
    return tuple(data)


def to_plain(automaton: NumberedNFA | NumberedDFA) -> Plain:
    """A DFA's moves are its rows. An NFA's are its edges, and it alone has ε-edges."""
    if isinstance(automaton, NumberedDFA):
        rows = automaton.rows  # in the first release's pickles a list, and all that the DFA has
        size = len(rows if isinstance(rows, list) else automaton)
        moves: Plain = ([rows[state] for state in range(size)], None)
    else:
        moves = list(map(tuple, automaton.edges)), list(map(tuple, automaton.epsilons))
    classes = [characters.bounds for characters in automaton.partition.classes]
    return automaton.partition.is_bytes, classes, *moves, automaton.start, automaton.accepting


def from_plain(plain: Plain) -> Any:
    is_bytes, bounds, moves, epsilons, start, accepting = plain
    classes = list(map(CharSet, bounds))
    alphabet = CharSet.from_ranges([span for members in classes for span in members.ranges()])
    partition = Partition(classes, alphabet, is_bytes)
    # The order of the classes depends on the version of Unicode, so it may have changed.
    symbols = [partition.symbol_of(members.bounds[0]) for members in classes]
    if epsilons is None:
        rows = [group_by_target([(symbols[on], to) for on, to in row.items()]) for row in moves]
        return NumberedDFA(partition, rows, start, accepting)
    labels = {on for row in moves for on, _ in row}
    renumbered = {on: frozenset([symbols[symbol] for symbol in on]) for on in labels}
    edges = [[(renumbered[on], to) for on, to in row] for row in moves]
    return NumberedNFA(partition, edges, epsilons, start, accepting)


def _from_old_fields(fields: dict[str, Any]) -> Plain:
    if "_numbered" in fields:
        numbered, names, *_ = [fields.pop(name, None) for name in _OLD_AUTOMATON_FIELDS]
        return 1, (to_plain(numbered), names), fields
    expression, alphabet = fields.pop("_expression"), fields.pop("_alphabet")
    nodes = expression if isinstance(expression, list) else [expression.to_plain()]
    fields.setdefault("_label", "<Language>")
    return 1, (nodes, alphabet.bounds, *[fields.pop(x, None) for x in _OLD_LANGUAGE_FIELDS]), fields


def from_old_combination(operands: list[Any], formula: Any) -> list[Plain]:
    steps = [(operator.value, left, right) for operator, left, right in formula.steps]
    return [operand.to_plain() for operand in operands] + steps
