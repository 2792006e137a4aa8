"""The leaves of the tree, which depend on the flags in force: characters, sets and anchors."""

from __future__ import annotations

from functools import lru_cache

from regexkit.errors import warn
from regexkit.syntax import flags as flag
from regexkit.syntax import lalr, tokens, unicode_data
from regexkit.syntax.character_rules import CharacterRules, rules_for
from regexkit.syntax.charset import NEWLINE, CharSet, every_character
from regexkit.syntax.nodes import (
    Anchor,
    AnchorKind,
    Boundary,
    CharClass,
    Literal,
    Node,
    char_class,
    concat,
)
from regexkit.syntax.sizes import check_set_count
from regexkit.syntax.source import Source
from regexkit.syntax.versions import HAS_LOWER_Z_ANCHOR

_SET_OPERATIONS = {
    "--": "difference",
    "&&": "intersection",
    "~~": "symmetric difference",
    "||": "union",
}

_ANCHOR_KINDS = {
    "^": (AnchorKind.TEXT_START, AnchorKind.LINE_START),
    "$": (AnchorKind.LAST_LINE_END, AnchorKind.LINE_END),
    r"\A": (AnchorKind.TEXT_START, AnchorKind.TEXT_START),
    r"\Z": (AnchorKind.TEXT_END, AnchorKind.TEXT_END),
    r"\z": (AnchorKind.TEXT_END, AnchorKind.TEXT_END),
}


class _Member:
    """Something inside brackets: the range from `first` to `last`, or else a `category`."""

    __slots__ = ("category", "end", "first", "last", "start")

    def __init__(self, code: int, start: int, end: int, category: CharSet | None = None) -> None:
        self.first = self.last = code
        self.start = start
        self.end = end
        self.category = category


class AtomBuilder(lalr.Builder):
    """The part of the builder for `grammar/python.lark` that makes leaves."""

    def __init__(self, source: Source, flags: int) -> None:
        self.source = source
        self.universe = every_character(source.is_bytes)
        self.uses_locale = False
        self.open_set: int | None = None
        self._sets: dict[tuple[str, int], Node] = {}
        self.use_flags(flags)

    def use_flags(self, flags: int) -> None:
        self.flags = flags
        self.rules = rules_for(flags, self.source.is_bytes)
        self.folding = self.rules if flags & flag.IGNORECASE else None
        self.uses_locale |= bool(flags & flag.LOCALE)
        self.disabled_terminal = "TEXT" if flags & flag.VERBOSE else "BLANK"

    def CHARACTER(self, text: str, start: int) -> Node:
        return _character(text, self.folding)

    def TEXT(self, text: str, start: int) -> Node:
        if "\\" in text:
            text = "\\".join([piece.replace("\\", "") for piece in text.split("\\\\")])
        if self.folding is None:
            return Literal(text)
        return concat([_character(character, self.folding) for character in text])

    def ESCAPE(self, text: str, start: int) -> Node:
        return _character(chr(tokens.escaped_code(self.source, text, start)), self.folding)

    def DOT(self, text: str, start: int) -> Node:
        return _dot(self.universe, bool(self.flags & flag.DOTALL))

    def CATEGORY(self, text: str, start: int) -> Node:
        if text[1] in "pP" and text[3:-1] not in unicode_data.general_categories():
            self.source.fail(f"unknown general category {text[3:-1]!r}", start, start + len(text))
        if text[1] in "pP" and self.source.is_bytes:
            self.source.fail(f"bad escape {text[:2]}", start, start + 2)
        return _category(text, self.rules, self.folding, self.universe)

    def ANCHOR(self, text: str, start: int) -> Node:
        if text in (r"\b", r"\B"):
            return Boundary(self.rules, text == r"\B")
        if text == r"\z" and not HAS_LOWER_Z_ANCHOR:
            self.source.fail(r"bad escape \z", start, start + 2)
        return Anchor(_ANCHOR_KINDS[text][bool(self.flags & flag.MULTILINE)])

    def SET_OPEN(self, text: str, start: int) -> bool:
        self.open_set = start
        if self.source.text.startswith("[[", start):
            warn(f"Possible nested set at position {start + 1}", FutureWarning)
        return text == "[^"

    def SET_CHARACTER(self, text: str, start: int) -> _Member:
        return _Member(ord(text), start, start + 1)

    SET_CLOSE = DASH = SET_CHARACTER

    def SET_ESCAPE(self, text: str, start: int) -> _Member:
        return _Member(tokens.escaped_code(self.source, text, start), start, start + len(text))

    def SET_CATEGORY(self, text: str, start: int) -> _Member:
        node = self.CATEGORY(text, start)
        assert isinstance(node, CharClass)
        return _Member(-1, start, start + len(text), node.characters)

    def range(self, children: list[_Member]) -> _Member:
        low, dash, high = children
        if self.source.text[high.start] == "-":
            warn(f"Possible set difference at position {dash.start}", FutureWarning)
        if not 0 <= low.first <= high.first:
            shown = f"{self.source.unit_at(low.start)}-{self.source.unit_at(high.start)}"
            self.source.fail(f"bad character range {shown}", high.end - len(shown), high.end)
        low.last = high.first
        return low

    def set(self, children: list[_Member]) -> Node:
        negated, *members, close = children
        start, self.open_set = self.open_set, None
        for member in members[1:]:
            operation = _SET_OPERATIONS.get(self.source.text[member.start : member.start + 2])
            if operation:
                warn(f"Possible set {operation} at position {member.start}", FutureWarning)
        key = self.source.text[start : close.end], self.flags
        if key not in self._sets:
            check_set_count(len(self._sets) + 1, self.source.original, start)
            characters = self._union(members)
            self._sets[key] = char_class(self.universe - characters if negated else characters)
        return self._sets[key]

    def _union(self, members: list[_Member]) -> CharSet:
        characters = CharSet.from_ranges([(m.first, m.last) for m in members if m.first >= 0])
        if self.folding is not None:
            characters = _ignoring_case(characters, self.folding)
        for category in {m.category for m in members if m.category is not None}:
            characters |= category
        return characters


@lru_cache(256)
def _ignoring_case(characters: CharSet, rules: CharacterRules) -> CharSet:
    return rules.ignoring_case(characters)


@lru_cache(4096)
def _character(character: str, folding: CharacterRules | None) -> Node:
    family = folding.case_families.get(ord(character)) if folding else None
    return char_class(CharSet.from_codes(family)) if family else Literal(character)


@lru_cache
def _dot(universe: CharSet, matches_newline: bool) -> Node:
    return CharClass(universe if matches_newline else universe - NEWLINE)


@lru_cache
def _category(
    text: str, rules: CharacterRules, folding: CharacterRules | None, universe: CharSet
) -> Node:
    letter = text[1]
    if letter in "pP":
        characters = unicode_data.general_categories()[text[3:-1]]
        if folding is not None:
            characters = folding.ignoring_case(characters)
    else:
        characters = rules.named_class(letter.lower())
    return CharClass(universe - characters if letter.isupper() else characters)
