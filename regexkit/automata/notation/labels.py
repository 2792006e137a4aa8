"""How states and sets of characters are written, by users and for them."""

from __future__ import annotations

import re
from collections.abc import Collection, Hashable, Iterable, Sequence

from regexkit.errors import error, warn
from regexkit.syntax.charset import CharSet
from regexkit.syntax.nodes import as_set
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.printer import format_character, format_set
from regexkit.syntax.textbook import EPSILON_SIGNS

EPSILON = "ε"
EMPTY_SET = "∅"

_NUMBER = re.compile(r"([0-9]+)")


def parse_label(label: object) -> CharSet | None:
    r"""The characters of a label: one character, or a class like [0-9] or \w. None if neither."""
    if isinstance(label, bytes) and len(label) == 1:
        return CharSet.from_codes(label)
    if isinstance(label, str) and len(label) == 1:
        return CharSet.of(label)
    if isinstance(label, str | bytes) and label[:1] in ("[", "\\", b"[", b"\\"):
        try:
            return as_set(parse(label).tree)
        except error:
            return None
    return None


def warn_if_epsilon(labels: Collection[object], as_letter: str) -> None:
    """The label ε is a letter. `as_letter` is the form for one that says so."""
    for sign in EPSILON_SIGNS:
        if sign in labels:
            warn(
                f'the label "{sign}" reads that Greek letter; an ε-move has the empty label "". '
                f"If the letter is meant, write {as_letter.format(sign, code=ord(sign))}",
                UserWarning,
            )


def write_label(characters: CharSet, is_bytes: bool) -> str | bytes:
    """The label that `parse_label` reads as this set."""
    if (code := characters.single()) is not None:
        label = chr(code)
    else:
        label = format_set(characters, is_bytes)
        label = r"[^\n]" if label == "." else label
    return label.encode("latin-1") if is_bytes else label


def show_characters(characters: CharSet | None, is_bytes: bool) -> str:
    """A set in pattern syntax, for a table or a drawing. None is ε."""
    if characters is None:
        return EPSILON
    text = format_set(characters, is_bytes)
    return f"[{text}]" if text in (" ", "Σ", EMPTY_SET, *EPSILON_SIGNS) else text


def visible(text: str) -> str:
    """The text with escapes in place of the characters that cannot be printed."""
    if text.isprintable():
        return text
    return "".join([format_character(character, special=frozenset()) for character in text])


def show_state(state: Hashable) -> str:
    """A state's name. That of a set does not depend on the hash seed."""
    if isinstance(state, frozenset):
        return show_set(sorted(map(show_state, state), key=natural_order))
    if isinstance(state, tuple):
        return f"({','.join(map(show_state, state))})"
    return str(state)


def show_set(names: Iterable[str]) -> str:
    names = list(names)
    return f"{{{','.join(names)}}}" if names else EMPTY_SET


def natural_order(name: str) -> list[tuple[int, str]]:
    """A key that puts q2 before q10."""
    return [(len(piece) * (index & 1), piece) for index, piece in enumerate(_NUMBER.split(name))]


def unused_name(name: str, taken: set[str]) -> str:
    """The name, with a number after it if it is taken. It is added to the taken ones."""
    while name in taken:
        name = f"{name}#{len(taken)}"
    taken.add(name)
    return name


def distinct_names(states: Sequence[Hashable]) -> list[str]:
    """A name for each state, different even for the states 1 and "1"."""
    # A subset DFA has many large sets of the same few members, so those are ordered only once.
    members = set().union(*[state for state in states if isinstance(state, frozenset)])
    ordered = sorted(members, key=lambda member: natural_order(show_state(member)))
    places = {member: place for place, member in enumerate(ordered)}
    shown = list(map(show_state, ordered))

    def name(state: Hashable) -> str:
        if isinstance(state, frozenset):
            return show_set([shown[place] for place in sorted(map(places.__getitem__, state))])
        return show_state(state)

    taken: set[str] = set()
    return [unused_name(name(state), taken) for state in states]
