"""How a transition table writes states, their marks, and sets of them."""

from __future__ import annotations

import json
import re
from contextlib import suppress

from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.automata.notation.labels import distinct_names

START = r"(?:-{0,2}>|=>|[→⟶⇒➔➜➝])"
ACCEPTING = r"[*∗]"
MARKS = rf"(?:{START}|{ACCEPTING}|\s)*+"
NO_MOVE = frozenset(["", "-", "--", "–", "—", "−", "∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ", "{}", "{ }"])

# The heading of the states' column, by whether the automaton reads bytes.
STATE_HEADINGS = {False: "state", True: "state (bytes)"}

QUOTED = r'(?<!\\)"(?:[^"\\]|\\.)*+"'
_PIECE = re.compile(rf"{QUOTED}|.", re.DOTALL)
_BRACKETS = {"{": "}", "[": "]", "(": ")"}

# What a reader would take for a mark, a rule, markup, or the end of a cell.
_MISLEADING = re.compile(
    rf"""^(?:{START}|{ACCEPTING}|[\s`\\])|(?:{ACCEPTING}|\s)$|\s\s|"|^[-=+|:\s\u2500-\u257f]*$"""
)


def depth_change(piece: str) -> int:
    return (piece in _BRACKETS) - (piece in _BRACKETS.values())


def split_outside_brackets(text: str, separators: str) -> list[str]:
    """With a comma, "a,{b,c}" is "a" and "{b,c}". Parts are stripped, and empty ones dropped."""
    parts, start, depth = [], 0, 0
    for piece in _PIECE.finditer(text):
        depth += depth_change(piece[0])
        if depth == 0 and piece[0] in separators:
            parts.append(text[start : piece.start()].strip())
            start = piece.end()
    return list(filter(None, [*parts, text[start:].strip()]))


def members(cell: str) -> list[str]:
    """The parts of a set that is written with commas, in brackets or not."""
    parts = split_outside_brackets(cell, ",;")
    if len(parts) == 1 and _BRACKETS.get(cell[0]) == cell[-1]:
        return split_outside_brackets(cell[1:-1], ",;")
    return parts


def unquoted(name: str) -> str:
    if re.fullmatch(QUOTED, name):
        with suppress(ValueError):
            return str(json.loads(name))
    return name


def table_names(automaton: NFA | DFA) -> list[str]:
    """Each state's name, in quotes if it would be read as something else."""
    nfa, names = automaton._as_nfa(), distinct_names(automaton._names)
    taken = set(names)

    def is_plain(state: int, name: str) -> bool:
        if name in NO_MOVE:  # a trap may go by that name, since a move to it is as good as none
            targets = {*nfa.epsilons[state], *[to for _, to in nfa.edges[state]]}
            return name == "∅" and targets <= {state} and state not in nfa.accepting
        if not name.isprintable() or _MISLEADING.search(name):
            return False
        if isinstance(automaton, DFA):  # its cells are looked up whole
            return True
        is_like_a_cell = name[0] == "{" and taken.issuperset(members(name))
        return not is_like_a_cell and members(f"{{{name},x}}") == [name, "x"]

    return [name if is_plain(state, name) else _quoted(name) for state, name in enumerate(names)]


def _quoted(name: str) -> str:
    return json.dumps(name, ensure_ascii=not name.isprintable()).replace(" ", r"\u0020")
