"""regexkit's own format. A file of any version must open in every later release."""

from __future__ import annotations

import json
from collections.abc import Hashable, Sequence
from functools import cache
from typing import Any

from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.automata.notation.description import Description, Transition
from regexkit.automata.notation.labels import distinct_names, warn_if_epsilon
from regexkit.formats.content import check_size, decode
from regexkit.syntax.charset import CODE_POINTS, CharSet
from regexkit.syntax.textbook import EPSILON_SIGNS

FORMAT = "regexkit-automaton"
VERSION = 1


def to_json(automaton: NFA | DFA) -> str:
    """The automaton as JSON. States that are neither strings nor integers are named as shown."""
    description = automaton._describe()
    names = [json.dumps(name) for name in _storable(description.states)]
    header = {
        "format": f'"{FORMAT}"',
        "version": VERSION,
        "type": '"dfa"' if isinstance(automaton, DFA) else '"nfa"',
        "bytes": json.dumps(description.is_bytes),
        "alphabet": json.dumps(list(automaton._numbered.partition.alphabet.ranges())),
        "states": f"[{', '.join(names)}]",
        "start": names[description.start],
        "accepting": f"[{', '.join([names[state] for state in sorted(description.accepting)])}]",
    }
    opening = "".join([f'  "{key}": {value},\n' for key, value in header.items()])
    label = cache(_label)
    size = len(opening) + 32
    lines = []
    for source, on, target in description.transitions:
        lines.append(
            f'\n    {{"from": {names[source]}, "read": {label(on)}, "to": {names[target]}}}'
        )
        size += len(lines[-1]) + 1
        check_size(size)
    return f'{{\n{opening}  "transitions": [{",".join(lines)}\n  ]\n}}\n'


def _storable(states: Sequence[Hashable]) -> Sequence[Hashable]:
    return states if all(type(state) in (str, int) for state in states) else distinct_names(states)


def _label(characters: CharSet | None) -> str:
    if characters is None:
        return '""'
    code = characters.single()
    if code is None or chr(code) in EPSILON_SIGNS:
        return json.dumps(list(characters.ranges()))
    return json.dumps(chr(code))


def from_json(content: str | bytes) -> NFA | DFA:
    """The automaton in the content of a JSON file. A fault raises ValueError, naming the cause."""
    document = _parse(decode(content))
    kind = _field(document, "type", str)
    if kind not in ("nfa", "dfa"):
        raise ValueError(f'"type" must be "nfa" or "dfa", not {_brief(kind)}')
    description = _description(document)
    if kind == "dfa":
        return DFA._of(description.number_dfa(), description.states)
    return NFA._of(description.number_nfa(), description.states)


def _parse(text: str) -> dict[str, Any]:
    try:
        document = json.loads(text, object_pairs_hook=_without_repeats)
    except RecursionError:
        raise ValueError("the JSON nests too deeply to be an automaton") from None
    except json.JSONDecodeError as problem:
        raise ValueError(f"not valid JSON: {problem}") from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise ValueError(f'not an automaton: the JSON has no "format": "{FORMAT}"')
    version = _field(document, "version", int)
    if not 1 <= version <= VERSION:
        raise ValueError(f"the file is of version {version}; this regexkit reads up to {VERSION}")
    return document


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for key, value in pairs:
        if key in members:
            raise ValueError(f"the key {_brief(key)} occurs twice in one object")
        members[key] = value
    return members


def _description(document: dict[str, Any]) -> Description:
    is_bytes = "bytes" in document and _field(document, "bytes", bool)
    states = _field(document, "states", list)
    numbers: dict[Hashable, int] = {}
    for place, state in enumerate(states):
        if type(state) not in (str, int):
            raise ValueError(f"a state must be a string or an integer, not {_brief(state)}")
        if numbers.setdefault(state, place) != place:
            raise ValueError(f"the state {_brief(state)} is declared twice")

    def number(state: object, where: str) -> int:
        if type(state) not in (str, int) or state not in numbers:
            raise ValueError(f'{where} names the state {_brief(state)}, which is not in "states"')
        return numbers[state]

    transitions: list[Transition] = []
    for place, entry in enumerate(_field(document, "transitions", list), 1):
        where = f"transition {place}"
        if not isinstance(entry, dict) or not entry.keys() >= {"from", "read", "to"}:
            raise ValueError(f'{where} must be an object with "from", "read" and "to"')
        on = None if entry["read"] == "" else _characters(entry["read"], is_bytes, where)
        transitions.append((number(entry["from"], where), on, number(entry["to"], where)))
    labels = {x["read"] for x in document["transitions"] if isinstance(x["read"], str)}
    warn_if_epsilon(labels, "[[{code}, {code}]]")
    accepting = [number(state, '"accepting"') for state in _field(document, "accepting", list)]
    alphabet = None
    if "alphabet" in document:
        alphabet = _characters(_field(document, "alphabet", list), is_bytes, '"alphabet"')
    start = number(_field(document, "start", str, int), '"start"')
    return Description(states, transitions, start, frozenset(accepting), alphabet, is_bytes)


def _characters(value: object, is_bytes: bool, where: str) -> CharSet:
    ranges = [[ord(value)] * 2] if isinstance(value, str) and len(value) == 1 else value
    if not isinstance(ranges, list):
        raise ValueError(f"{where} has {_brief(value)}, not one character or a list of ranges")
    end = 256 if is_bytes else CODE_POINTS
    for span in ranges:
        is_pair = isinstance(span, list) and list(map(type, span)) == [int, int]
        if not is_pair or not 0 <= span[0] <= span[1] < end:
            raise ValueError(f"{where} needs ranges [first, last] of codes from 0 to {end - 1}")
    return CharSet.from_ranges(ranges)


_KINDS = {
    str: "a string",
    int: "an integer",
    list: "a list",
    bool: "true or false",
    dict: "an object",
}


def _field(document: dict[str, Any], key: str, *kinds: type) -> Any:
    if key not in document:
        raise ValueError(f'the file has no "{key}"')
    if type(document[key]) not in kinds:
        wanted = " or ".join([_KINDS[kind] for kind in kinds])
        raise ValueError(f'"{key}" must be {wanted}, not {_brief(document[key])}')
    return document[key]


def _brief(value: object) -> str:
    return _KINDS[type(value)] if isinstance(value, list | dict) else json.dumps(value)[:80]
