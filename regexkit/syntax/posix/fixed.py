"""The tree for a fixed string, as `grep -F` takes it."""

from __future__ import annotations

from regexkit.lightweight import cached
from regexkit.syntax.charset import CharSet
from regexkit.syntax.nodes import Literal, Node, char_class, concat
from regexkit.syntax.unicode.character_rules import CharacterRules


def fixed_text(text: str, folding: CharacterRules | None) -> Node:
    """`folding` gives the rules when case is ignored."""
    return concat([_any_case(each, folding) for each in text]) if folding else Literal(text)


@cached(4096)
def _any_case(character: str, folding: CharacterRules) -> Node:
    return char_class(folding.ignoring_case(CharSet.of(character)))
