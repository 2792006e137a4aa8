"""Write a tree as a pattern that `re` accepts, with no flags, and that matches the same."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import IntEnum
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from regexkit.syntax.charset import (
    NEWLINE,
    NO_CHARACTER,
    CharSet,
    every_character,
)
from regexkit.syntax.nodes import (
    Alternation,
    Anchor,
    Atomic,
    Backreference,
    Boundary,
    CharClass,
    Concat,
    Conditional,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
    ResetStart,
)
from regexkit.syntax.unicode.character_rules import CharacterRules, rules_for
from regexkit.syntax.walk import descendants, fold

_SPECIAL = frozenset("\\.^$*+?{[()|")
SPECIAL_IN_SET = frozenset("\\[]^-")
_CONTROL_NAMES = {"\t": r"\t", "\n": r"\n", "\r": r"\r", "\f": r"\f", "\v": r"\v"}
_SHORT_COUNTS = {(0, None): "*", (1, None): "+", (0, 1): "?"}


class Binding(IntEnum):
    """How tightly a piece of pattern holds together."""

    CHOICE = 0
    SEQUENCE = 1
    ATOM = 2


class Piece(NamedTuple):
    text: str
    binding: Binding
    weight: int = 1  # the greatest product of counts that are nested in it, which RE2 limits


def to_pattern(tree: Node, is_bytes: bool = False) -> str:
    """The pattern for a tree. For a bytes pattern it is ASCII, ready to encode."""
    names = {n.index: n.name for n in descendants(tree) if isinstance(n, Group) and n.name}
    return _PythonPrinter(is_bytes, names).write(tree)


class Printer:
    """What all syntaxes share. A subclass says how its own spells characters and sets."""

    opener = "(?:"
    bar = "|"
    empty = ""

    def write(self, tree: Node) -> str:
        return fold(tree, self.piece).text

    def character(self, character: str) -> str:
        raise NotImplementedError

    def set(self, characters: CharSet) -> str:
        raise NotImplementedError

    def piece(self, node: Node, parts: Sequence[Piece]) -> Piece:
        weight = max([part.weight for part in parts]) if parts else 1
        match node:
            case Literal(text):
                written = "".join(map(self.character, text)) or self.empty
                return Piece(written, Binding.ATOM if len(text) == 1 else Binding.SEQUENCE)
            case CharClass(characters):
                return Piece(self.set(characters), Binding.ATOM)
            case Concat():
                written = "".join([self.held(part, Binding.SEQUENCE) for part in parts])
                return Piece(written, Binding.SEQUENCE, weight)
            case Alternation():
                return Piece(self.bar.join([part.text for part in parts]), Binding.CHOICE, weight)
            case Repeat():
                return self.repeat(node, parts[0])
        raise TypeError(f"this syntax has no {node!r}")

    def repeat(self, repeat: Repeat, body: Piece) -> Piece:
        count = format_count(repeat.min_count, repeat.max_count)
        return Piece(self.held(body, Binding.ATOM) + count + repeat.greed.value, Binding.SEQUENCE)

    def held(self, piece: Piece, binding: Binding) -> str:
        """Its text, in parentheses if it holds together less tightly than that."""
        return piece.text if piece.binding >= binding else f"{self.opener}{piece.text})"


class _PythonPrinter(Printer):
    def __init__(self, is_bytes: bool, names: dict[int, str]) -> None:
        self._is_bytes, self._names = is_bytes, names

    def character(self, character: str) -> str:
        return format_character(character, self._is_bytes)

    def set(self, characters: CharSet) -> str:
        return format_set(characters, self._is_bytes)

    def piece(self, node: Node, parts: Sequence[Piece]) -> Piece:
        match node:
            case Group(_, _, name):
                return Piece(f"({f'?P<{name}>' if name else ''}{parts[0].text})", Binding.ATOM)
            case Atomic():
                return Piece(f"(?>{parts[0].text})", Binding.ATOM)
            case Look():
                return Piece(format_look(node, parts[0].text), Binding.ATOM)
            case Anchor(kind):
                return Piece(kind.value, Binding.SEQUENCE)
            case Boundary(rules, negated):
                text, letters = r"\B" if negated else r"\b", _letter_of(rules, self._is_bytes)
                return Piece(f"(?{letters}:{text})" if letters else text, Binding.SEQUENCE)
            case ResetStart():
                return Piece(r"\K", Binding.SEQUENCE)
            case Backreference(index, folding):
                # Always in parentheses: a digit after it would change the number.
                text = f"(?P={self._names[index]})" if index in self._names else f"\\{index}"
                letters = "i" + _letter_of(folding, self._is_bytes) if folding else ""
                return Piece(f"(?{letters}:{text})", Binding.ATOM)
            case Conditional(index):
                yes, no = (self.held(part, Binding.SEQUENCE) for part in parts)
                return Piece(f"(?({index}){yes}{'|' if no else ''}{no})", Binding.ATOM)
        return super().piece(node, parts)


def format_look(look: Look, body: str) -> str:
    return f"(?{'<' * look.behind}{'!' if look.negated else '='}{body})"


def _letter_of(rules: CharacterRules, is_bytes: bool) -> str:
    return "" if rules is rules_for(0, is_bytes) else rules.letter


def format_count(min_count: int, max_count: int | None) -> str:
    if (min_count, max_count) in _SHORT_COUNTS:
        return _SHORT_COUNTS[min_count, max_count]
    return (
        f"{{{min_count}}}"
        if min_count == max_count
        else f"{{{min_count},{'' if max_count is None else max_count}}}"
    )


def format_character(
    character: str, is_bytes: bool = False, special: frozenset[str] = _SPECIAL
) -> str:
    code = ord(character)
    if character in special:
        return "\\" + character
    if character.isprintable() and not (is_bytes and code > 127):
        return character
    if code < 0x100:
        return _CONTROL_NAMES.get(character) or f"\\x{code:02x}"
    return f"\\u{code:04x}" if code < 0x10000 else f"\\U{code:08x}"


@lru_cache(1024)
def format_set(characters: CharSet, is_bytes: bool = False) -> str:
    r"""The shortest way found to write a set: a character, ".", \d and its kin, or brackets."""
    universe = every_character(is_bytes)
    if (code := characters.single()) is not None:
        return format_character(chr(code), is_bytes)
    if characters == universe - NEWLINE:
        return "."
    if characters == universe:
        return r"[\s\S]"
    if not characters:
        return r"[^\s\S]"
    for name, named in _named_sets(is_bytes):
        if characters == named:
            return name
    plain = f"[{_members(characters, is_bytes)}]"
    negated = f"[^{_members(universe - characters, is_bytes)}]"
    return min(plain, negated, key=len)


@lru_cache
def _named_sets(is_bytes: bool) -> list[tuple[str, CharSet]]:
    universe, rules = every_character(is_bytes), rules_for(0, is_bytes)
    positive = [(f"\\{letter}", rules.named_class(letter)) for letter in "wds"]
    return positive + [(name.upper(), universe - named) for name, named in positive]


def _members(characters: CharSet, is_bytes: bool) -> str:
    usable = [(name, named) for name, named in _named_sets(is_bytes) if named <= characters]
    candidates = []
    for count in range(min(len(usable), 3) + 1):
        for chosen in combinations(usable, count):
            covered = NO_CHARACTER
            for _, named in chosen:
                covered |= named
            candidates.append(("".join([name for name, _ in chosen]), characters - covered))
    # Writing out hundreds of ranges only to discard them would dominate the time.
    fewest = min(len(rest.bounds) for _, rest in candidates)
    close = [(names, rest) for names, rest in candidates if len(rest.bounds) <= fewest + 12]
    return min([names + _ranges(rest, is_bytes) for names, rest in close], key=len)


def _ranges(characters: CharSet, is_bytes: bool) -> str:
    # A hyphen that would need its backslash goes last, where it needs none.
    hyphen = ord("-")
    ends_in_hyphen = hyphen in characters and not CharSet((hyphen - 1, hyphen + 2)) <= characters
    rest = characters - CharSet.of("-" * ends_in_hyphen)
    return (
        format_ranges(rest, lambda c: format_character(c, is_bytes, SPECIAL_IN_SET))
        + "-" * ends_in_hyphen
    )


def format_ranges(characters: CharSet, spell: Callable[[str], str]) -> str:
    """What goes between the brackets."""
    pieces = []
    for first, last in characters.ranges():
        low, high = spell(chr(first)), spell(chr(last))
        pieces.append(low if first == last else low + "-" * (last > first + 1) + high)
    return "".join(pieces)
