r"""The leaves of the tree, which depend on the flags in force: characters, sets and anchors.

A program's patterns use the same few leaves again and again: \s, [a-z_], ".". So each is built
once for a given text and flags, and after that the parser finds it in `known` without a call.
"""

from __future__ import annotations

from regexkit.late_imports import late_import
from regexkit.limits import MAX_DIFFERENT_SETS
from regexkit.syntax import flags as flag
from regexkit.syntax.charset import NEWLINE, CharSet, LazyUnion, every_character
from regexkit.syntax.nodes import (
    Anchor,
    AnchorKind,
    Boundary,
    CharClass,
    Literal,
    Node,
    ResetStart,
    char_class,
    concat,
)
from regexkit.syntax.parsing import lalr
from regexkit.syntax.parsing.source import Source, check_set_count
from regexkit.syntax.parsing.tokens import escaped_code
from regexkit.syntax.unicode import properties
from regexkit.syntax.unicode.character_rules import UNICODE_RULES, rules_for
from regexkit.syntax.versions import HAS_LOWER_Z_ANCHOR

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn, TypeVar

    from regexkit.syntax.unicode.character_rules import CharacterRules

    T = TypeVar("T")

    # For a combination of flags: the rules, those that ignore case if any, and the known tokens.
    Mode = tuple[CharacterRules, CharacterRules | None, dict[str, Any]]

    # Something inside brackets: a code point or a class, and where it starts and ends.
    Member = tuple[int | CharSet, int, int]

_SET_OPERATIONS = {
    "--": "difference",
    "&&": "intersection",
    "~~": "symmetric difference",
    "||": "union",
}

_ANCHORS = {
    "^": Anchor(AnchorKind.TEXT_START),
    "$": Anchor(AnchorKind.LAST_LINE_END),
    r"\A": Anchor(AnchorKind.TEXT_START),
    r"\Z": Anchor(AnchorKind.TEXT_END),
    r"\z": Anchor(AnchorKind.TEXT_END),
}
_MULTILINE_ANCHORS = _ANCHORS | {
    "^": Anchor(AnchorKind.LINE_START),
    "$": Anchor(AnchorKind.LINE_END),
}

# By whether the pattern is bytes, and then by DOTALL.
_DOTS = [
    {0: CharClass(NEWLINE.complement(is_bytes)), flag.DOTALL: CharClass(every_character(is_bytes))}
    for is_bytes in (False, True)
]

_PERL_TERMINALS = frozenset(
    f"PERL_{name}"
    for name in ("BLANK", "HEX", "NAMED_OPEN", "POSIX_CLASS", "RESET", "SEQUENCE", "SET")
)
_DISABLED_TERMINALS = {
    0: _PERL_TERMINALS | {"BLANK"},
    flag.VERBOSE: _PERL_TERMINALS | {"TEXT"},
    flag.PERL: frozenset({"BLANK"}),
    flag.PERL | flag.VERBOSE: frozenset({"TEXT"}),
}
_FLAGS_OF_TERMINALS = flag.PERL | flag.VERBOSE

# The flags that a remembered token can depend on. The fewer they are, the more patterns share.
_FLAGS_OF_TOKENS = flag.IGNORECASE | flag.ASCII | flag.LOCALE | flag.PERL

# About the memory that patterns may share, in bytes. When it is spent, all of it is forgotten.
_SHARED_BYTES = 1 << 20

# A class with more bounds than this, such as \w, is not copied into each set that has it.
_MANY_BOUNDS = 100

_shared_modes: dict[int, Mode] = {}
_bytes_spent = 0


def forget_leaves() -> None:
    """Drop what patterns share."""
    global _bytes_spent
    _shared_modes.clear()
    _bytes_spent = 0


def _unescaped(text: str) -> str:
    """For a text whose backslashes each stand before a character that is itself."""
    if "\\\\" not in text:
        return text.replace("\\", "")
    return "\\".join([piece.replace("\\", "") for piece in text.split("\\\\")])


def _set_node(characters: CharSet, classes: list[CharSet], negated: bool, is_bytes: bool) -> Node:
    large = None
    for each in set(classes) if len(classes) > 2 else classes:
        if large is None and len(each.bounds) > _MANY_BOUNDS and not is_bytes:
            large = each
        else:
            characters = characters | each if characters.bounds else each
    if large is not None:
        if len(characters.bounds) <= _MANY_BOUNDS and (characters.bounds or negated):
            return CharClass(LazyUnion(characters, large, negated))
        characters = characters | large if characters.bounds else large
    return char_class(characters.complement(is_bytes) if negated else characters)


class AtomBuilder(lalr.Builder):
    """The part of the builder for `grammar/python.lark` that makes leaves."""

    known: dict[str, Any]

    def __init__(self, source: Source, flags: int) -> None:
        self.source = source
        self.uses_locale = False
        self._sets: dict[tuple[str, int], Node] = {}
        self._properties: dict[object, CharSet] = {}
        # A pattern that could pass the limit on sets shares none, so that each is counted.
        self._modes = _shared_modes if len(source.text) < MAX_DIFFERENT_SETS else {}
        self.use_flags(flags)

    def use_flags(self, flags: int) -> None:
        self.flags = flags
        if flags & flag.LOCALE and not self.uses_locale:
            self.uses_locale, self._modes = True, {}  # the next pattern's locale may differ
        key = (flags & _FLAGS_OF_TOKENS) * 2 + self.source.is_bytes
        mode = self._modes.get(key)
        if mode is None:
            rules = rules_for(flags, self.source.is_bytes)
            mode = self._modes[key] = rules, rules if flags & flag.IGNORECASE else None, {}
        self.rules, self.folding, self.known = mode
        self.disabled_terminals = _DISABLED_TERMINALS[flags & _FLAGS_OF_TERMINALS]

    def remember(self, text: str, value: T) -> T:
        """For a token whose value depends on nothing but its text and `_FLAGS_OF_TOKENS`."""
        global _bytes_spent
        self.known[text] = value
        _bytes_spent += 300 + 4 * len(text)
        if isinstance(value, CharClass):
            whole = value.characters
            _bytes_spent += 8 * len((whole.large if type(whole) is LazyUnion else whole).bounds)
        if _bytes_spent > _SHARED_BYTES:
            forget_leaves()
        return value

    def _character(self, character: str) -> Node:
        family = self.folding.family(character) if self.folding else None
        return Literal(character) if family is None else char_class(family)

    def CHARACTER(self, text: str, start: int) -> Node:
        return self.remember(text, self._character(text))

    def TEXT(self, text: str, start: int) -> Node:
        if "\\" in text:
            text = _unescaped(text)
        if self.folding is None or (text == text.lower() == text.upper() and not self.uses_locale):
            return Literal(text)
        # Ignoring case, each letter is a set. `known` has it, under the letter's own text. But it
        # also has the quantifier "*", so the literal * of an escaped \* must not be looked up.
        known = self.known
        return concat(
            [
                Literal(c) if c in "\\.[()*+?^$|" else known.get(c) or self.CHARACTER(c, start)
                for c in text
            ]
        )

    def ESCAPE(self, text: str, start: int) -> Node:
        code = escaped_code(self.source, text, start)
        return self.remember(text, self._character(chr(code)))

    PERL_HEX = ESCAPE

    def DOT(self, text: str, start: int) -> Node:
        return _DOTS[self.source.is_bytes][self.flags & flag.DOTALL]

    def CATEGORY(self, text: str, start: int) -> Node:
        return self.remember(text, self.named_class(text, start))

    PERL_BLANK = CATEGORY

    def named_class(self, text: str, start: int) -> CharClass:
        r"""The node for \d and its kin, \h, \p{...} or [:name:]."""
        letter, is_bytes = text[1], self.source.is_bytes
        if letter in "dsw":
            return CharClass(self.rules.named_class(letter))
        if letter in "DSW":
            return CharClass(self.rules.named_class(letter.lower()).complement(is_bytes))
        characters, negated = properties.read(self.source, text, start, self.rules)
        # A name has endless spellings, which must not each cost a large set.
        key = characters, negated, self.folding
        if key not in self._properties:
            if self.folding is not None:
                characters = self.folding.ignoring_case(characters)
            self._properties[key] = characters.complement(is_bytes) if negated else characters
        return CharClass(self._properties[key])

    def ANCHOR(self, text: str, start: int) -> Node:
        if text in (r"\b", r"\B"):
            return self.remember(text, Boundary(self.rules, text == r"\B"))
        if text == r"\z" and not (HAS_LOWER_Z_ANCHOR or self.flags & flag.PERL):
            self.source.fail(r"bad escape \z", start, start + 2)
        return (_MULTILINE_ANCHORS if self.flags & flag.MULTILINE else _ANCHORS)[text]

    def PERL_RESET(self, text: str, start: int) -> Node:
        return ResetStart()

    def PERL_SEQUENCE(self, text: str, start: int) -> Node:
        with late_import():
            from regexkit.syntax.parsing import perl
        is_bytes = self.source.is_bytes
        if text == r"\R":
            tree = perl.line_break(is_bytes)
        elif self.rules is UNICODE_RULES:
            tree = perl.grapheme()
        else:
            tree = _DOTS[is_bytes][flag.DOTALL]
        return self.remember(text, tree)

    def SET(self, text: str, start: int) -> Node:
        source, members = self.source, _SetBuilder(self, start)
        negated = text.startswith("[^")
        characters, classes = lalr.parse(
            "python:set", source.text, members, start + 1 + negated, start + len(text)
        )
        node = _set_node(characters, classes, negated, source.is_bytes)
        node = self._sets.setdefault((text, self.flags), node)
        check_set_count(len(self._sets), source.original, start)
        return node if members.is_doubtful else self.remember(text, node)

    PERL_SET = SET


class _SetBuilder(lalr.Builder):
    """Reads what follows the "[" or "[^" at `start`: the characters, and a list of classes."""

    def __init__(self, outer: AtomBuilder, start: int) -> None:
        self.outer = outer
        self.source = outer.source
        self.disabled_terminals = outer.disabled_terminals
        self.opening = start
        self.ranges: list[tuple[int, int]] = []
        self.is_doubtful = False  # if so it is not remembered, so as to warn each time

    def _warn(self, what: str, position: int) -> None:
        self.is_doubtful = True
        self.source.warn(f"Possible {what}", position, FutureWarning)

    def SET_TEXT(self, text: str, start: int) -> None:
        for character in set(_unescaped(text) if "\\" in text else text):
            code = ord(character)
            self.ranges.append((code, code))

    def SET_RANGE(self, text: str, start: int) -> None:
        if text[0] > text[2]:
            self.source.fail(f"bad character range {text}", start, start + 3)
        self.ranges.append((ord(text[0]), ord(text[2])))

    def SET_CHARACTER(self, text: str, start: int) -> Member:
        if text == "[" and start == self.opening + 1:
            self._warn("nested set", start)
        return ord(text), start, start + 1

    SET_CLOSE = DASH = SET_CHARACTER

    def SET_ESCAPE(self, text: str, start: int) -> Member:
        return escaped_code(self.source, text, start), start, start + len(text)

    PERL_HEX = SET_ESCAPE

    def CATEGORY(self, text: str, start: int) -> Member:
        node: Any = self.outer.known.get(text) or self.outer.CATEGORY(text, start)
        return node.characters, start, start + len(text)

    PERL_BLANK = CATEGORY

    def PERL_POSIX_CLASS(self, text: str, start: int) -> Member:
        outer, alone = self.outer, f"[{text}]"  # a set that has this class and nothing else
        node = outer.known.get(alone) or outer.remember(alone, outer.named_class(text, start))
        return node.characters, start, start + len(text)

    def range(self, children: list[Member]) -> Member:
        (first, start, _), (_, dash, _), (last, last_start, end) = children
        source = self.source
        if source.text[last_start] == "-":
            self._warn("set difference", dash)
        if not (type(first) is int and type(last) is int and first <= last):
            shown = f"{source.unit_at(start)}-{source.unit_at(last_start)}"
            source.fail(f"bad character range {shown}", end - len(shown), end)
        self.ranges.append((first, last))
        return first, start, end

    def set(self, children: list[Member | None]) -> tuple[CharSet, list[CharSet]]:
        classes = []
        for member in children[:-1]:
            if member is None:
                continue
            value, start, _ = member
            operation = _SET_OPERATIONS.get(self.source.text[start : start + 2])
            if operation and member is not children[0]:
                self._warn(f"set {operation}", start)
            if isinstance(value, int):
                self.ranges.append((value, value))
            else:
                classes.append(value)
        folding, ranges = self.outer.folding, self.ranges
        characters = folding.with_other_cases(ranges) if folding else CharSet.from_ranges(ranges)
        return characters, classes

    def reject(self, terminal: str | None, start: int, end: int, previous: str | None) -> NoReturn:
        if terminal is None:
            self.outer.reject(terminal, start, end, previous)
        self.source.fail("unterminated character set", self.opening, end)
