"""Say in words why a language has no strings."""

from __future__ import annotations

from collections.abc import Sequence

from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.language.composition import has_assertions
from regexkit.language.language import Language
from regexkit.syntax.nodes import (
    HAS_ASSERTION,
    HAS_ATOMIC,
    HAS_LONG_LOOK,
    Alternation,
    CharClass,
    Look,
    Node,
    Repeat,
)
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.walk import fold

_CAUSES = {
    HAS_ASSERTION | HAS_LONG_LOOK: "an anchor or a lookaround contradicts what stands around it",
    HAS_ATOMIC: "an atomic group or a possessive repeat keeps what the rest needs",
}


def why_empty(
    source: str | NFA | DFA, search: bool, alphabet: str | None, max_states: int
) -> str | None:
    """None if it is not empty. Each condition is lifted in turn, to find the one that matters."""

    def shortest(search: bool, alphabet: str | None) -> object:
        return Language(source, search=search, alphabet=alphabet, max_states=max_states).shortest()

    if shortest(search, alphabet) is not None:
        return None
    if alphabet is not None and (text := shortest(search, None)) is not None:
        return f"each string that would match, like {text!r:.80}, has a symbol outside --alphabet"
    if not isinstance(source, str):
        if source.accepting:
            return "no path leads from the start to an accepting state"
        return "no state is accepting"
    if not search and (text := shortest(True, None)) is not None:
        return (
            "an assertion needs text before or after the match, and a full match leaves none. "
            f"A search finds the pattern in {text!r:.80}: give --search to see that"
        )
    tree = parse(source, warns=False).tree
    if not has_assertions(tree) or not fold(tree, _has_a_path):
        return "every way through the pattern meets a set with no character in it"
    causes = [cause for features, cause in _CAUSES.items() if tree.features & features]
    return "on every way through the pattern, " + ", or ".join(causes)


def _has_a_path(node: Node, children: Sequence[bool]) -> bool:
    """Whether it would match something if every assertion held."""
    if isinstance(node, CharClass):
        return bool(node.characters)
    if isinstance(node, Look) or (isinstance(node, Repeat) and not node.min_count):
        return True
    return any(children) if isinstance(node, Alternation) else all(children)
