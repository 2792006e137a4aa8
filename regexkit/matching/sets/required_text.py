"""Texts that every match of a pattern must contain, for the index of a `PatternSet`.

A requirement is a list of clauses, and a clause is a set of literals of which one must occur.
`Fire(fox|bird)/\\d+.*Gecko` needs {"firefox/", "firebird/"} and also {"gecko"}.

Literals are in a byte projection: one byte for each character, the same for both cases of an ASCII
letter. Different characters may share a byte, which can only let more patterns through.
"""

from __future__ import annotations

from regexkit.lightweight import cached
from regexkit.syntax.nodes import (
    Alternation,
    Atomic,
    CharClass,
    Concat,
    Group,
    Literal,
    Look,
    Repeat,
)
from regexkit.syntax.walk import fold

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from regexkit.syntax.charset import CharSet
    from regexkit.syntax.nodes import Node

    Clause = frozenset[bytes]
    # Every text that a node can match, or None if they are many; and the clauses that it requires.
    Facts = tuple[Clause | None, list[Clause]]

# The index keeps a pattern's clauses as the bits of one byte.
MAX_CLAUSES = 8
_MAX_TEXTS = 16
_MAX_LENGTH = 24
_SHORTEST_USEFUL = 2

# The characters outside ASCII that equal an ASCII letter when case is ignored.
_LOOKALIKES = {0x130: "i", 0x131: "i", 0x17F: "s", 0x212A: "k"}

_EMPTY_TEXT = frozenset({b""})


def project(code: int) -> int:
    """The byte that stands for a character. The native index has the same function."""
    if code in _LOOKALIKES:
        return ord(_LOOKALIKES[code])
    return code + 32 if 65 <= code <= 90 else code if code < 256 else code & 255 | 128


def project_text(text: str | memoryview) -> bytes:
    if not isinstance(text, str):
        return bytes(text).lower()
    return text.encode().lower() if text.isascii() else bytes(map(project, map(ord, text)))


def required_clauses(tree: Node) -> list[Clause]:
    """The strongest clauses that a text must satisfy to hold a match."""
    clauses = {_shortened(clause) for clause in _all_clauses(fold(tree, _facts))}
    return sorted(clauses, key=lambda c: (-_strength(c), sorted(c)))[:MAX_CLAUSES]


def _shortened(clause: Clause) -> Clause:
    return frozenset([text[:_MAX_LENGTH] for text in clause])


def _strength(clause: Clause) -> int:
    """The length of its shortest literal: the longer that is, the fewer texts satisfy it."""
    return min(map(len, clause), default=_MAX_LENGTH)


def _all_clauses(facts: Facts) -> list[Clause]:
    exact, clauses = facts
    is_useful = exact is not None and _strength(exact) >= _SHORTEST_USEFUL
    return [*clauses, exact] if exact is not None and is_useful else clauses


def _facts(node: Node, children: Sequence[Facts]) -> Facts:
    if type(node) is Literal:
        return frozenset({project_text(node.text)}), []
    if type(node) is CharClass:
        return _project_set(node.characters), []
    if isinstance(node, Group | Atomic):
        return children[0]
    if type(node) is Concat:
        return _of_sequence(children)
    if type(node) is Alternation:
        return _of_choice(children)
    if type(node) is Look and not node.negated:
        return _EMPTY_TEXT, _all_clauses(children[0])
    if type(node) is Repeat and node.min_count:
        return None, _all_clauses(children[0])
    if type(node) is Repeat and node.max_count == 1:
        return _of_choice([children[0], (_EMPTY_TEXT, [])])
    return None if node.max_width else _EMPTY_TEXT, []


@cached(1024)
def _project_set(characters: CharSet) -> Clause | None:
    if len(characters) > 4:
        return None
    return frozenset([bytes([project(code)]) for code in characters])


def _of_sequence(parts: Sequence[Facts]) -> Facts:
    clauses: list[Clause] = []
    texts = _EMPTY_TEXT
    is_exact = True
    for exact, inner in parts:
        clauses += inner
        fits = exact is not None and len(texts) * len(exact) <= _MAX_TEXTS
        if exact is not None and fits and _strength(texts) < _MAX_LENGTH:
            texts = frozenset([before + after for before in texts for after in exact])
        else:
            clauses += _all_clauses((texts, []))
            texts, is_exact = _EMPTY_TEXT if exact is None else exact, False
    return (texts, clauses) if is_exact else (None, _all_clauses((texts, clauses)))


def _of_choice(options: Sequence[Facts]) -> Facts:
    exacts = [exact for exact, _ in options if exact is not None]
    if len(exacts) == len(options):
        return frozenset().union(*exacts), []
    choices = [_all_clauses(option) for option in options]
    if not all(choices):
        return None, []
    return None, [frozenset().union(*[max(clauses, key=_strength) for clauses in choices])]
