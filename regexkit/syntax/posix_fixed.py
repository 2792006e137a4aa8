"""The tree for a fixed string, as `grep -F` takes it."""

from __future__ import annotations

from regexkit.startup import lru_cache
from regexkit.syntax.character_rules import CharacterRules
from regexkit.syntax.charset import CharSet
from regexkit.syntax.nodes import Literal, Node, char_class, concat


def fixed_text(text: str, folding: CharacterRules | None) -> Node:
    """`folding` gives the rules when case is ignored."""
    return concat([_any_case(each, folding) for each in text]) if folding else Literal(text)


@lru_cache(4096)
def _any_case(character: str, folding: CharacterRules) -> Node:
    return char_class(folding.ignoring_case(CharSet.of(character)))
