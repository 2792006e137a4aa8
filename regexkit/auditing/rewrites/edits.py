r"""Edits that may make a pattern faster. Each is a guess, and many change what it matches.

| Edit                            | Before       | After               | Before Python 3.11 |
| ------------------------------- | ------------ | ------------------- | ------------------ |
| Remove a nested repeat          | (?:a+)+      | (?:a)+              |                    |
| Start only where a run starts   | \s+$         | (?<!\s)\s+$         |                    |
| Give nothing back               | \d+\d*       | \d++\d*             | \d+(?!\d)\d*       |
| Stop at the first separator     | .*?,         | (?>.*?,)            | [^,\n]*,           |
| Let one option match            | (?:.|\s)*    | (?>.|\s)*           | (?:.|(?!.)\s)*     |
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from regexkit.auditing.analysis.re_tree import Span
from regexkit.auditing.rewrites.layout import Piece
from regexkit.syntax.charset import NEWLINE
from regexkit.syntax.nodes import HAS_GROUP, Greed, Look, Repeat, as_set

# The first Python with possessive repeats and atomic groups.
ATOMIC_SINCE = (3, 11)

# An atomic group takes in up to this many of the pieces after a repeat.
_LONGEST_SEPARATOR = 12


class Change(NamedTuple):
    """`text` in the place of pattern[start:end]."""

    start: int
    end: int
    text: str


# Changes that are made together, from left to right.
Edit = tuple[Change, ...]


def applied(edit: Edit, text: str) -> str:
    for start, end, new in reversed(edit):
        text = text[:start] + new + text[end:]
    return text


def _insert(at: int, text: str) -> Change:
    return Change(at, at, text)


class Edits:
    """The edits of one pattern. `may_be_atomic` allows the syntax of Python 3.11."""

    def __init__(self, text: str, whole: Piece, may_be_atomic: bool) -> None:
        self._text, self._whole, self._may_be_atomic = text, whole, may_be_atomic
        self._parents = {child: piece for piece in whole.descendants() for child in piece.children}

    def within(self, span: Span) -> Iterator[Edit]:
        """Those of the repeats that touch the span, the plainest kinds first."""
        loops = [
            (piece, piece.body, piece.node)
            for piece in self._whole.descendants()
            if piece.body and type(piece.node) is Repeat and piece.node.max_count not in (0, 1)
            if piece.body.options or piece.node.min_count != piece.node.max_count
            if piece.start < span[1] and span[0] < piece.end
        ]
        for kind in (
            self._unnested,
            self._possessive,
            self._guarded,
            self._up_to_separator,
            self._one_option,
            self._guarded_inside_runs,
        ):
            for loop in loops:
                yield from kind(*loop)

    def _unnested(self, loop: Piece, body: Piece, repeat: Repeat) -> Iterator[Edit]:
        start = loop.end - len(loop.mark)
        yield (Change(start, loop.end, "" if repeat.min_count else "?"),)
        if not repeat.min_count:
            yield (Change(start, loop.end, ""),)
            if not body.node.features & HAS_GROUP and "#" not in self._spelling(body):  # a comment
                yield (Change(loop.start, body.end, ""), Change(start, loop.end, ""))

    def _possessive(self, loop: Piece, body: Piece, repeat: Repeat) -> Iterator[Edit]:
        if repeat.greed is Greed.POSSESSIVE:
            return
        suffix = loop.end - len(repeat.greed.value)
        if self._may_be_atomic and not body.options:
            yield (Change(suffix, loop.end, "+"),)
        elif self._may_be_atomic:
            # Not (...)*+, for which `re` loses groups, and before 3.11.5 its place in the text.
            yield (_insert(loop.start, "(?>"), Change(suffix, loop.end, ")"))
        else:
            for character in self._characters(body):
                yield (Change(suffix, loop.end, f"(?!{character})"),)

    def _guarded(self, loop: Piece, body: Piece, repeat: Repeat) -> Iterator[Edit]:
        for at in self._places_before(loop):
            for behind in [*self._characters(body), *self._words(body)]:
                yield (_insert(at, f"(?<!{behind})"),)

    def _guarded_inside_runs(self, loop: Piece, body: Piece, repeat: Repeat) -> Iterator[Edit]:
        r"""For \s*,\s* the next match may start just after a run of blanks, but never inside it."""
        for at in self._places_before(loop):
            for character in self._characters(body):
                yield (_insert(at, f"(?!(?<={character}){character})"),)
                yield (_insert(at, f"(?<!{character}{character})"),)

    def _up_to_separator(self, loop: Piece, body: Piece, repeat: Repeat) -> Iterator[Edit]:
        if repeat.greed is Greed.POSSESSIVE:
            return
        lazy = [_insert(loop.end, "?")] if repeat.greed is Greed.GREEDY else []
        for first in self._holders(loop):
            after = self._after(first)[:_LONGEST_SEPARATOR]
            if after and (narrowed := self._without(body, after[0])):
                yield (Change(body.start, body.end, narrowed),)
            for last in _ends_of_separators(after):
                separator = self._text[after[0].start : last.end]
                if self._may_be_atomic:
                    yield (_insert(first.start, "(?>"), _insert(last.end, ")"))
                    if lazy:
                        yield (_insert(first.start, "(?>"), *lazy, _insert(last.end, ")"))
                if not any(p.node.features & HAS_GROUP for p in after if p.end <= last.end):
                    yield (_insert(body.start, f"(?:(?!{separator})"), _insert(body.end, ")"))

    def _one_option(self, loop: Piece, body: Piece, repeat: Repeat) -> Iterator[Edit]:
        for group in body.descendants():
            if self._may_be_atomic and (group is body or len(group.options) > 1):
                if group.mark == "(?:":
                    yield (Change(group.start, group.start + 3, "(?>"),)
                elif group.options:
                    yield (_insert(group.start, "(?>"), _insert(group.end, ")"))
            rows = [row for row in group.options if row]
            for place, row in enumerate(rows):
                heads = [c for other in rows if other is not row for c in self._heads(other)]
                for character in heads:
                    if place or len(row) == 1:
                        yield (_insert(row[0].start, f"(?!{character})"),)

    def _heads(self, row: list[Piece]) -> list[str]:
        return self._characters(row[0].body or row[0])[:1]

    def _spelling(self, piece: Piece) -> str:
        return self._text[piece.start : piece.end]

    def _characters(self, body: Piece) -> list[str]:
        """Tests of one character, as the author spelled them: the whole body, or parts of it."""
        leaves = [
            self._spelling(piece)
            for piece in body.descendants()
            if not piece.children and piece.node.min_width == 1 and not piece.mark
        ]
        leaves = list(dict.fromkeys(leaves))
        if len(leaves) > 1 and all(len(row) == 1 for row in body.options):
            return ["|".join(leaves).join(("(?:", ")")), *leaves[:3]]
        return leaves[:3]

    def _words(self, body: Piece) -> list[str]:
        """The options of a group that are several characters in a row."""
        rows = [row for row in body.options if len(row) > 1 and not any(p.mark for p in row)]
        return [self._text[row[0].start : row[-1].end] for row in rows]

    def _without(self, body: Piece, separator: Piece) -> str | None:
        """A dot or a negated set that also leaves out the separator."""
        read, unwanted = as_set(body.node), as_set(separator.node)
        if read is None or unwanted is None or separator.mark or not read & unwanted:
            return None
        member, spelling = self._spelling(separator), self._spelling(body)
        if member == "." or member.startswith("["):
            return None
        member = "\\" + member if member in "]-&~" else member
        if spelling == ".":
            return f"[^{member}]" if read & NEWLINE else rf"[^{member}\n]"
        if spelling.startswith("[^") and not spelling.endswith("-]"):
            return f"{spelling[:-1]}{member}]"
        return rf"[^\{spelling[1].lower()}{member}]" if spelling in (r"\S", r"\W", r"\D") else None

    def _row(self, piece: Piece) -> list[Piece]:
        return next((row for row in self._parents[piece].options if piece in row), [piece])

    def _after(self, piece: Piece) -> list[Piece]:
        row = self._row(piece)
        return row[row.index(piece) + 1 :]

    def _holders(self, piece: Piece) -> Iterator[Piece]:
        """The piece, and each group that ends with it."""
        while piece is not self._whole and type(piece.node) is not Look:
            yield piece
            if self._after(piece):
                return
            piece = self._parents[piece]

    def _places_before(self, loop: Piece) -> list[int]:
        """Where a match of the repeat may begin: before the groups around it, and before itself."""
        piece, places = loop, [loop.start]
        while piece is not self._whole:
            row = self._row(piece)
            places.append(row[0].start)
            piece = self._parents[piece]
        piece = loop
        while (parent := self._parents[piece]) is not self._whole and parent.children == [piece]:
            piece = parent
        return list(dict.fromkeys([piece.start, *places]))


def _ends_of_separators(pieces: list[Piece]) -> list[Piece]:
    """The first piece, and each that ends a stretch without a repeat."""
    ends = pieces[:1]
    for piece, following in zip(pieces, [*pieces[1:], None], strict=False):
        if following is None or following.children or piece.children:
            ends.append(piece)
    return list(dict.fromkeys(ends))[:3]
