"""The candidate pattern: a bytes pattern that searches a whole block for lines that may match.

It matches somewhere in every line that the user's pattern matches, and never across a line's end.
It has no groups and looks at most one byte to each side, so it runs on the DFA, with no decoding.
The price is that it may match too much. Its *inexactness* says when: only such a match sends its
line to the verifier, which is the user's pattern run on the decoded line.

For `(\\w+)=\\d` it is "an ASCII word character or any multi-byte character, `=`, an ASCII digit or
a multi-byte character". A match in "a=1" is certain; one in "é=1" or "€=1" has to be verified.
"""

from __future__ import annotations

from regexkit.syntax.charset import ANY_BYTE, ASCII, NEWLINE, CharSet
from regexkit.syntax.nodes import (
    EMPTY,
    NOTHING,
    Alternation,
    Anchor,
    AnchorKind,
    Boundary,
    CharClass,
    Concat,
    Greed,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
    ResetStart,
    alternation,
    as_set,
    concat,
)
from regexkit.syntax.relax import relaxed, ungrouped
from regexkit.syntax.unicode import utf8
from regexkit.syntax.unicode.character_rules import ASCII_RULES
from regexkit.syntax.walk import fold

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

# Inexactness: verify a match that holds or touches a byte beyond ASCII; or a CR; or every match.
INEXACT_NON_ASCII, INEXACT_RETURN, INEXACT_ALWAYS = 1, 2, 4

# The Kelvin sign, the long s and the two Turkish i's, which -i adds to ASCII letters.
_CASES_OF_ASCII = CharSet.of("\u212a\u017f\u0130\u0131")

# A character beyond ASCII in any encoding that ASCII is part of. In Shift JIS, GBK and Big5, its
# later bytes may be ASCII's.
_ANY_WIDE_CHARACTER = concat(
    [CharClass(utf8.HIGH_BYTES), Repeat(CharClass(CharSet((0x30, 0x100))), 0, 3)]
)

_RETURN = CharSet.of("\r")

_LOOKS_BEHIND = {
    AnchorKind.TEXT_START: True,
    AnchorKind.LINE_START: True,
    AnchorKind.TEXT_END: False,
    AnchorKind.LINE_END: False,
    AnchorKind.LAST_LINE_END: False,
}

# A repeat of more characters than this is not written out character by character.
_MAX_COPIES = 16

# How far into nested choices and repeats the ends of a tree are trimmed.
_MAX_TRIM_DEPTH = 8


def candidate_pattern(
    tree: Node,
    terminator: bytes,
    strips_return: bool,
    *,
    is_raw: bool = False,
    is_lenient: bool = False,
) -> tuple[Node, int]:
    """Its tree and its inexactness. The sets in `tree` must hold no surrogate.

    With `is_raw`, the characters of `tree` are bytes already. For `is_lenient`, see `misreading`.
    """
    kind = _RawLowering if is_raw else _LenientLowering if is_lenient else _Lowering
    lowering = kind(CharSet.from_codes(terminator), strips_return)
    candidates = fold(tree, lowering.lower)
    # Lookarounds were dropped, which leaves little of `(?<=password=).`. The line must hold their
    # text too, so search for that if it is longer.
    for part in tree.parts if type(tree) is Concat else (tree,):
        if type(part) is Look and not part.negated and part.body.min_width > max(tree.min_width, 1):
            wanted = fold(part.body, lowering.lower)
            candidates = max(candidates, wanted, key=lambda node: node.min_width)
    inexactness = lowering.inexactness if strips_return else lowering.inexactness & ~INEXACT_RETURN
    return _trim(_trim(candidates, 0, 0), -1, 0), inexactness


def without_surrogates(node: Node) -> Node:
    return CharClass(node.characters - utf8.SURROGATES) if type(node) is CharClass else node


def goes_beyond_ascii(characters: CharSet) -> bool:
    return bool((characters & utf8.NON_ASCII) - _CASES_OF_ASCII)


def _trim(node: Node, end: int, depth: int) -> Node:
    """Shorten the first (0) or last (-1) end: `a*bc+` selects the same lines as `bc`."""
    if depth > _MAX_TRIM_DEPTH:
        return node
    if type(node) is Repeat:
        if node.min_count > 1:
            return Repeat(node.body, node.min_count, node.min_count)
        return _trim(node.body, end, depth + 1) if node.min_count else EMPTY
    if type(node) is Alternation:
        options = [_trim(option, end, depth + 1) for option in node.options]
        return EMPTY if any(option is EMPTY for option in options) else alternation(options)
    if type(node) is Concat:
        parts = list(node.parts)
        for index in range(len(parts))[:: end or 1]:
            parts[index] = _trim(parts[index], end, depth + 1)
            if parts[index] is not EMPTY:
                break
        return concat(parts)
    return node


class _Lowering:
    encoding = "utf-8"

    def __init__(self, terminator: CharSet, strips_return: bool) -> None:
        self.terminator = terminator
        # What can follow the last character of a line.
        self.endings = terminator | _RETURN if strips_return else terminator
        self.inexactness = 0

    def lower(self, node: Node, children: Sequence[Node]) -> Node:
        match node:
            case Literal(text):
                return self._literal(text)
            case CharClass(characters):
                return self._one_of(self._in_line(characters))
            case Concat() | Alternation():
                return node.with_children(children)
            case Group() | ResetStart():
                return ungrouped(node.with_children(children))
            case Repeat():
                return self._repeat(node, children[0])
            case Anchor(kind):
                return self._anchor(kind)
            case Boundary():
                return self._boundary(node)
            case Look(body) if (neighbours := as_set(body)) is not None:
                return self._look(neighbours, node.behind, node.negated)
        self.inexactness |= INEXACT_ALWAYS  # no DFA can do the rest
        return relaxed(node.with_children(children), ANY_BYTE - self.terminator)

    def _in_line(self, characters: CharSet) -> CharSet:
        self.inexactness |= INEXACT_RETURN if ord("\r") in characters else 0
        return characters - self.terminator

    def _one_of(self, characters: CharSet) -> Node:
        tree, is_exact = utf8.one_character(characters)
        self.inexactness |= 0 if is_exact else INEXACT_NON_ASCII
        return tree

    def _literal(self, text: str) -> Node:
        try:
            spelling = text.encode(self.encoding)
        except UnicodeEncodeError:
            # An invalid byte in the pattern matches only where it is invalid in the text as well.
            self.inexactness |= INEXACT_NON_ASCII
            try:
                spelling = text.encode(errors="surrogateescape")
            except UnicodeEncodeError:
                return NOTHING
        self.inexactness |= INEXACT_RETURN if "\r" in text else 0
        if self.terminator.bounds[0] in spelling:
            return NOTHING
        return Literal(spelling.decode("latin-1"))

    def _repeat(self, repeat: Repeat, body: Node) -> Node:
        min_count, max_count = repeat.min_count, repeat.max_count
        self.inexactness |= INEXACT_ALWAYS if repeat.greed is Greed.POSSESSIVE else 0
        if type(repeat.body) is CharClass and body.max_width > 1:
            is_long = max(min_count, max_count or 0) > _MAX_COPIES
            if is_long or (max_count is None and body.min_width == 1):
                # Repeat the characters' bytes instead: a smaller DFA, whose loop vectors can skip.
                self.inexactness |= INEXACT_NON_ASCII if max_count is None else INEXACT_ALWAYS
                members = utf8.bytes_in(repeat.body.characters) - self.terminator
                return Repeat(CharClass(members), min_count * body.min_width, None)
        return Repeat(body, min_count, max_count)

    def _anchor(self, kind: AnchorKind) -> Node:
        """In a block, `^` is "not after a byte of the line", and `$` is "not before one"."""
        behind = _LOOKS_BEHIND[kind]
        edges = self.terminator if behind else self.endings
        self.inexactness |= 0 if behind else INEXACT_RETURN
        if kind not in (AnchorKind.TEXT_START, AnchorKind.TEXT_END) and self.terminator != NEWLINE:
            edges |= NEWLINE
            self.inexactness |= INEXACT_ALWAYS if kind is AnchorKind.LAST_LINE_END else 0
        return Look(CharClass(ANY_BYTE - edges), behind, True)

    def _boundary(self, boundary: Boundary) -> Node:
        if boundary.negated:  # in `re` it can depend on whether the line is empty
            self.inexactness |= INEXACT_ALWAYS
            return EMPTY
        if boundary.rules is ASCII_RULES:
            return boundary
        self.inexactness |= INEXACT_NON_ASCII
        beside_non_ascii = [Look(CharClass(utf8.HIGH_BYTES), side, False) for side in (True, False)]
        return alternation([Boundary(ASCII_RULES, False), *beside_non_ascii])

    def _look(self, characters: CharSet, behind: bool, negated: bool) -> Node:
        self.inexactness |= INEXACT_NON_ASCII | INEXACT_RETURN
        neighbours = (characters & ASCII) - (self.endings if negated else self.terminator)
        if not negated and characters & utf8.NON_ASCII:
            neighbours |= utf8.HIGH_BYTES
        return Look(CharClass(neighbours), behind, negated)


class _RawLowering(_Lowering):
    encoding = "latin-1"

    def _one_of(self, characters: CharSet) -> Node:
        return CharClass(characters & ANY_BYTE)


class _LenientLowering(_Lowering):
    def _one_of(self, characters: CharSet) -> Node:
        if not goes_beyond_ascii(characters):
            return super()._one_of(characters)
        return alternation([CharClass(characters & ASCII), _ANY_WIDE_CHARACTER])

    def _repeat(self, repeat: Repeat, body: Node) -> Node:
        if max(repeat.min_count, repeat.max_count or 0) > _MAX_COPIES:
            return Repeat(body, min(repeat.min_count, _MAX_COPIES), None)
        return Repeat(body, repeat.min_count, repeat.max_count)
