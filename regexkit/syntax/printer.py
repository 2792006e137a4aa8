"""Write a tree as a pattern that `re` accepts, with no flags, and that matches the same."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache
from itertools import combinations

from regexkit.syntax.character_rules import CharacterRules, rules_for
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
from regexkit.syntax.walk import descendants, fold

_SPECIAL = frozenset("\\.^$*+?{[()|")
_SPECIAL_IN_SET = frozenset("\\[]^-")
_CONTROL_NAMES = {"\t": r"\t", "\n": r"\n", "\r": r"\r", "\f": r"\f", "\v": r"\v"}
_SHORT_COUNTS = {(0, None): "*", (1, None): "+", (0, 1): "?"}


class _Binding(IntEnum):
    """How tightly a piece of pattern holds together."""

    CHOICE = 0
    SEQUENCE = 1
    ATOM = 2


_Piece = tuple[str, _Binding]


def to_pattern(tree: Node, is_bytes: bool = False) -> str:
    """The pattern for a tree. For a bytes pattern it is ASCII, ready to encode."""
    names = {n.index: n.name for n in descendants(tree) if isinstance(n, Group) and n.name}

    def write(node: Node, pieces: Sequence[_Piece]) -> _Piece:
        return _write(node, pieces, is_bytes, names)

    return fold(tree, write)[0]


def _write(node: Node, pieces: Sequence[_Piece], is_bytes: bool, names: dict[int, str]) -> _Piece:
    match node:
        case Literal(text):
            written = "".join([format_character(c, is_bytes) for c in text])
            return written, _Binding.ATOM if len(text) == 1 else _Binding.SEQUENCE
        case CharClass(characters):
            return format_set(characters, is_bytes), _Binding.ATOM
        case Concat():
            return "".join([_at_least(p, _Binding.SEQUENCE) for p in pieces]), _Binding.SEQUENCE
        case Alternation():
            return "|".join([text for text, _ in pieces]), _Binding.CHOICE
        case Repeat(_, min_count, max_count, greed):
            count = format_count(min_count, max_count)
            return _at_least(pieces[0], _Binding.ATOM) + count + greed.value, _Binding.SEQUENCE
        case Group(_, _, name):
            return f"({f'?P<{name}>' if name else ''}{pieces[0][0]})", _Binding.ATOM
        case Atomic():
            return f"(?>{pieces[0][0]})", _Binding.ATOM
        case Look(_, behind, negated):
            return f"(?{'<' * behind}{'!' if negated else '='}{pieces[0][0]})", _Binding.ATOM
        case Anchor(kind):
            return kind.value, _Binding.SEQUENCE
        case Boundary(rules, negated):
            text, letters = r"\B" if negated else r"\b", _letter_of(rules, is_bytes)
            return f"(?{letters}:{text})" if letters else text, _Binding.SEQUENCE
        case ResetStart():
            return r"\K", _Binding.SEQUENCE
        case Backreference(index, folding):
            # Always in parentheses: a digit after it would change the number.
            text = f"(?P={names[index]})" if index in names else f"\\{index}"
            letters = "i" + _letter_of(folding, is_bytes) if folding else ""
            return f"(?{letters}:{text})", _Binding.ATOM
        case Conditional(index):
            yes, no = (_at_least(piece, _Binding.SEQUENCE) for piece in pieces)
            return f"(?({index}){yes}{'|' if no else ''}{no})", _Binding.ATOM
    raise TypeError(f"not a node of a pattern: {node!r}")


def _at_least(piece: _Piece, binding: _Binding) -> str:
    return piece[0] if piece[1] >= binding else f"(?:{piece[0]})"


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
    pieces = []
    # A hyphen that would need its backslash goes last, where it needs none.
    hyphen = ord("-")
    ends_in_hyphen = hyphen in characters and not CharSet((hyphen - 1, hyphen + 2)) <= characters
    for first, last in (characters - CharSet.of("-" * ends_in_hyphen)).ranges():
        low, high = (format_character(chr(c), is_bytes, _SPECIAL_IN_SET) for c in (first, last))
        pieces.append(low if first == last else low + "-" * (last > first + 1) + high)
    return "".join(pieces) + "-" * ends_in_hyphen
