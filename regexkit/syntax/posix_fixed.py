"""The tree for a fixed string, as `grep -F` takes it."""

from __future__ import annotations

from functools import lru_cache

from regexkit.syntax.character_rules import UNICODE_RULES
from regexkit.syntax.charset import CharSet
from regexkit.syntax.nodes import Literal, Node, char_class, concat


def fixed_text(text: str, ignores_case: bool) -> Node:
    return concat(map(_any_case, text)) if ignores_case else Literal(text)


@lru_cache(4096)
def _any_case(character: str) -> Node:
    return char_class(UNICODE_RULES.ignoring_case(CharSet.of(character)))
