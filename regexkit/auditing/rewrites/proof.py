"""Whether a pattern may stand in for another under `re`."""

from __future__ import annotations

import warnings
from collections.abc import Collection

from regexkit.auditing.rewrites.layout import Piece, layout
from regexkit.automata.budget import Budget
from regexkit.language.comparison.compare import compare_within
from regexkit.syntax.flags import IGNORECASE, LOCALE, VERBOSE
from regexkit.syntax.nodes import (
    HAS_GROUP,
    HAS_REFERENCE,
    Anchor,
    AnchorKind,
    Boundary,
    Greed,
    Look,
    Node,
    Repeat,
)
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.parsing.source import as_text
from regexkit.syntax.walk import descendants

# Among the methods, this says that some call gives a position to start from.
POS = "pos"

_AT_START = (AnchorKind.TEXT_START, AnchorKind.LINE_START)


def is_provable(text: str, whole: Piece, flags: int) -> bool:
    """Whether `compare` takes the pattern, and it is clear of the known bugs of `re`.

    Where `re` has a bug, a proof of what it should do says nothing of what it will do.
    `flags` includes those that the pattern sets for the whole of itself.
    """
    if whole.node.features & HAS_REFERENCE or flags & LOCALE:
        return False
    pieces = list(whole.descendants())
    scoped = "".join([p.mark for p in pieces if p.mark.startswith("(?") and p.mark.endswith(":")])
    if set(scoped) & set("auL"):
        return False
    for piece in pieces:
        node, spelling = piece.node, text[piece.start : piece.end]
        if type(node) is Repeat and node.greed is Greed.POSSESSIVE and node.features & HAS_GROUP:
            return False
        if (flags & IGNORECASE or "i" in scoped) and not piece.children and _is_astral(spelling):
            return False
    return True


def _is_astral(spelling: str) -> bool:
    return max(spelling, default="") > "\uffff" or r"\U" in spelling or r"\N" in spelling


def finds_the_same(
    old: str | bytes, new: str | bytes, flags: int, methods: Collection[str], budget: Budget
) -> bool:
    """The same spans and groups in every text. Raises LimitError if that is too hard to tell."""
    questions = [(0, method) for method in methods if method != POS]
    if POS in methods:
        # A lookbehind sees the text before `pos`. So put each length of it that matters in front.
        sight = max([_sight(parse(pattern, flags, warns=False).tree) for pattern in (old, new)])
        anchored = {"fullmatch" if method == "fullmatch" else "match" for _, method in questions}
        questions += [(width, method) for width in range(1, sight + 2) for method in anchored]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of the pattern's own faults, such as [[a]
        for width, method in questions:
            sources = [(_after(width, pattern, flags), flags) for pattern in (old, new)]
            if not compare_within(sources, method, True, budget):
                return False
    return True


def _sight(tree: Node) -> int:
    """At most how many characters before its start a pattern can look at."""
    sight = 0
    for node in descendants(tree):
        if type(node) is Look and node.behind:
            sight += node.body.max_width
    looks_back = any(
        type(node) is Boundary or (type(node) is Anchor and node.kind in _AT_START)
        for node in descendants(tree)
    )
    return sight + looks_back


def _after(width: int, pattern: str | bytes, flags: int) -> str | bytes:
    """A pattern that skips `width` characters, and then matches as this one does."""
    if not width:
        return pattern
    text = as_text(pattern)
    start = layout(pattern, flags).start
    # A verbose pattern may end in a comment.
    close = "\n)" if parse(pattern, flags, warns=False).flags & VERBOSE else ")"
    text = f"{text[:start]}(?s:.{{{width}}})(?:{text[start:]}{close}"
    return text.encode("latin-1") if isinstance(pattern, bytes) else text
