"""Sets of characters as trees over the bytes of UTF-8.

Spelling a class such as \\w exactly takes a thousand states, and longer to build than most searches
run. These trees are small instead: exact for ASCII, and beyond it they may match too much.
"""

from __future__ import annotations

from bisect import bisect_right

from regexkit.lightweight import cached
from regexkit.syntax.charset import ASCII, CODE_POINTS, CharSet
from regexkit.syntax.nodes import (
    Alternation,
    Anchor,
    Atomic,
    CharClass,
    Concat,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
    alternation,
    char_class,
    concat,
)
from regexkit.syntax.walk import descendants, rewrite

NON_ASCII = CharSet((0x80, CODE_POINTS))
HIGH_BYTES = CharSet((0x80, 0x100))
SURROGATES = CharSet((0xD800, 0xE000))

_CONTINUATIONS = CharSet((0x80, 0xC0))

# Up to this many characters beyond ASCII are spelled out one by one.
_MAX_SPELLED = 256

# Each lead byte, with the first code point that it can start and the one after the last.
_LEADS = [
    *[(0xC0 + n, n << 6, n + 1 << 6) for n in range(2, 32)],
    *[(0xE0 + n, max(n << 12, 0x800), n + 1 << 12) for n in range(16)],
    *[(0xF0 + n, max(n << 18, 0x10000), n + 1 << 18) for n in range(5)],
]


@cached(1024)
def one_character(characters: CharSet) -> tuple[Node, bool]:
    """A tree for the bytes of any member, and whether it matches those alone.

    The set must hold no surrogate.
    """
    narrow, wide = characters & ASCII, characters & NON_ASCII
    options = [char_class(narrow)] if narrow else []
    if len(wide) > _MAX_SPELLED:
        options.append(concat([char_class(_leads(wide)), Repeat(CharClass(_CONTINUATIONS), 1, 3)]))
        return alternation(options), False
    spellings = [chr(code).encode() for code in wide]
    matched = 0
    for length in sorted(set(map(len, spellings))):
        same_length = [spelling for spelling in spellings if len(spelling) == length]
        columns = [set(column) for column in zip(*same_length, strict=True)]
        options.append(concat([char_class(CharSet.from_codes(column)) for column in columns]))
        matched += _count_of_choices(columns)
    return alternation(options), matched == len(spellings)


def spelled_in_utf8(tree: Node) -> Node | None:
    """A tree that finds in valid UTF-8 just what this one finds in its characters, groups and all.

    None if it has a set with many members beyond ASCII, or can match the empty string,
    which it would then do inside a character too. Its sets must hold no surrogate.
    """
    return (
        rewrite(tree, _spelled)
        if tree.min_width and all(map(_can_be_spelled, descendants(tree)))
        else None
    )


def _can_be_spelled(node: Node) -> bool:
    if type(node) is CharClass:
        return len(node.characters & NON_ASCII) <= _MAX_SPELLED
    if type(node) is Repeat and type(node.body) is CharClass:
        # As one state, a repeat of a set runs far faster than a loop over its spellings would.
        return node.body.characters <= ASCII
    if type(node) is Look:  # a lookbehind's options could come to differ in width
        return not node.behind
    return type(node) in (Literal, Concat, Alternation, Repeat, Group, Atomic, Anchor)


def _spelled(node: Node) -> Node:
    if type(node) is Literal:  # a surrogate gets bytes that valid UTF-8 never has
        return Literal(node.text.encode(errors="surrogatepass").decode("latin-1"))
    if type(node) is not CharClass:
        return node
    last_bytes: dict[str, list[int]] = {}  # by the bytes before them
    for code in node.characters:
        spelling = chr(code).encode()
        last_bytes.setdefault(spelling[:-1].decode("latin-1"), []).append(spelling[-1])
    return alternation(
        concat([Literal(before), char_class(CharSet.from_codes(codes))])
        for before, codes in last_bytes.items()
    )


def _count_of_choices(columns: list[set[int]]) -> int:
    return len(columns[0]) * _count_of_choices(columns[1:]) if columns else 1


@cached(1024)
def bytes_in(characters: CharSet) -> CharSet:
    """A set with every byte that occurs in a member's UTF-8, and perhaps others."""
    narrow, leads = characters & ASCII, _leads(characters)
    return narrow | leads | _CONTINUATIONS if leads else narrow


def _leads(characters: CharSet) -> CharSet:
    bounds = characters.bounds
    return CharSet.from_codes(
        lead
        for lead, first, stop in _LEADS
        if first in characters or bisect_right(bounds, first) < bisect_right(bounds, stop - 1)
    )
