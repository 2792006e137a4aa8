r"""Silent misses: the pattern asks for what the reader took away, or cannot deliver.

Every note on such a miss is decided here, from the pattern's tree and from what the reader did.

    The reader                   There is a note if
    cuts at each terminator      an alternative needs one; or one may be used, and nothing matched
    takes the CR off a CRLF      the pattern names CR, and with it other lines would be selected
    cuts a binary file at NULs   the pattern names NUL, and the file gave nothing, or a count
    drops a byte-order mark      the pattern names the mark
    lets no invalid byte match   that may have cost a match: see `lines/misreading.py`
    may have misjudged the file  always, since any pattern suffers: see `reading/suspicions.py`
"""

from __future__ import annotations

from regexkit.grep.reading import decoding
from regexkit.syntax.charset import CharSet
from regexkit.syntax.nodes import Alternation, CharClass, Conditional, Literal, Look, Repeat
from regexkit.syntax.walk import fold

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from regexkit.grep.lines.misreading import Misreading
    from regexkit.grep.lines.query import LineScanner, Query
    from regexkit.grep.options import Options
    from regexkit.grep.reading.blocks import Block
    from regexkit.syntax.nodes import Node

_PRINTABLE = CharSet((0x20, 0x7F))

# A set so small was written member by member, as [ \t\r\n] is. ASCII's \s has six.
_FEW_MEMBERS = 4

# How much a tree has to do with the terminator.
_IGNORES, _MAY_USE, _NEEDS = range(3)


class Misses:
    def __init__(self, options: Options, query: Query, scanner: LineScanner, limit: int) -> None:
        self._options, self._query, self._scanner, self._limit = options, query, scanner, limit
        leaves = query.leaves()
        self._text = "\n".join([leaf.text for leaf in leaves if type(leaf) is Literal])
        self._sets = {leaf.characters for leaf in leaves if type(leaf) is CharClass}
        strips_return = options.terminator == b"\n" and not options.reads_raw
        self._names_return = strips_return and self._names("\r")
        self._with_returns: LineScanner | None = None
        reports_binary = options.splits_at_nuls and options.binary_files == "binary"
        self._names_nul = reports_binary and self._names("\0")
        checks_utf8 = not (options.searches_bytes or decoding.is_utf8(options.encoding))
        self._names_non_ascii = checks_utf8 and query.names_non_ascii()
        self.checks_utf8 = checks_utf8 and (self._names_non_ascii or query.may_match_non_ascii())
        self._misreading: Misreading | None = None
        # A file with one of these may need a note, so it cannot take the shortcut for trees.
        self.watched_bytes = b"\r" * self._names_return + b"\0" * self._names_nul

    def _names(self, character: str) -> bool:
        r"""Whether the pattern seeks it, as [[:cntrl:]] seeks CR. `.` and \s only allow it."""
        return character in self._text or any(
            ord(character) in members
            and (members.isdisjoint(_PRINTABLE) or len(members) <= _FEW_MEMBERS)
            for members in self._sets
        )

    def of_mark(self, mark: bytes) -> str | None:
        """For a file whose byte-order mark was dropped."""
        said = "its byte-order mark is not matched; to find"
        if mark == decoding.UTF8_BOM and self._names("\ufeff"):
            return f"{said} it, use -U"
        spellings = "\ufeff", mark.decode("latin-1"), mark.decode(errors="surrogateescape")
        if mark and any(spelling in self._text for spelling in spellings):
            return f"{said} its bytes, use --encoding none, which implies -U"
        return None

    def of_binary_file(self, count: int) -> str | None:
        if self._names_nul and (not count or self._options.counts or self._options.inverts):
            return "a NUL ends a line in a binary file, and is not matched; to find it, use -a"
        return None

    def of_passages(self, missed: int, encoding: str | None) -> str | None:
        """Under --multiline, for a file in which so many more are found if its CRs are kept."""
        return _on_returns(encoding) if missed > 0 else None

    def of_block(self, block: Block, is_binary: bool, encoding: str | None) -> list[str]:
        notes = []
        if block.misses_returns:
            notes.append(_on_returns(encoding))
        if block.is_misread and not is_binary:
            notes.append(decoding.invalid_bytes_advice(encoding))
        return notes

    # These two need a block's data and its selection, so `Selector` asks them, on any thread.

    def returns_matter(self, block: Block) -> bool:
        # A memoryview has no quick search, but the buffer under it has.
        if not (self._names_return and b"\r" in block.data.obj):  # type: ignore[operator]
            return False
        if self._with_returns is None:
            self._with_returns = self._query.scanner(b"\n", False, self._options.inverts)
        ranges, count, *_ = self._with_returns.select(block.data, self._limit, 0)
        return count != block.count or (self._options.prints_lines and ranges != block.ranges)

    def invalid_bytes_matter(self, block: Block) -> bool:
        options = self._options
        if self._names_non_ascii:
            return True
        if self._misreading is None:
            from regexkit.grep.lines.misreading import Misreading

            self._misreading = Misreading(self._query.whole.tree, options.terminator)
        lines, count = self._misreading.lines_in_doubt(block.data)
        # An invalid byte can cut a match short, and so change it even in a line that is selected.
        shows_matches = options.only_matches or options.json or options.replacement is not None
        if not count or options.inverts or (shows_matches and options.prints_lines):
            return count > 0
        return self._scanner.select(lines, count, 0)[1] < count


def _on_returns(encoding: str | None) -> str:
    flags = f"-U --encoding {encoding}" if encoding else "-U"
    return f"the CR of a CRLF is not matched; to find it, use {flags}"


def _is_ending(tree: Node) -> bool:
    return type(tree) is Literal and not tree.text.strip("\r\n\0")


def of_terminator(options: Options, query: Query, has_matched: bool) -> str | None:
    """For the search as a whole: a line never holds what ends it."""
    if options.multiline:
        return None
    terminator = options.terminator.decode()
    endings = CharSet.of(terminator + "\r")

    def use(node: Node, uses: Sequence[int]) -> int:
        if type(node) is Literal:
            return _NEEDS if terminator in node.text else _IGNORES
        if type(node) is CharClass:
            members = node.characters
            return _MAY_USE if ord(terminator) in members and members <= endings else _IGNORES
        if type(node) is Look and node.negated:
            return _IGNORES
        if (
            node.children[:1] == (Literal("\r\n"),)
            and type(node) is Alternation
            and node.max_width > 2
        ):
            return _IGNORES  # \X, which nobody writes to reach the next line
        most = max(uses, default=_IGNORES)
        is_optional = type(node) is Repeat and not node.min_count
        has_way_around = type(node) in (Alternation, Conditional) and min(uses) < _NEEDS
        return min(most, _MAY_USE) if is_optional or has_way_around else most

    trees = query.trees()
    if has_matched:  # an alternative that is only a line's ending, as in \R, hides no line
        choices = [tree.options if type(tree) is Alternation else [tree] for tree in trees]
        trees = [tree for choice in choices for tree in choice if not _is_ending(tree)]
    most = max([fold(tree, use) for tree in trees], default=_IGNORES)
    if most < (_NEEDS if has_matched else _MAY_USE):
        return None
    if terminator == "\0":
        return "under -z no line holds a NUL; to find one, use -a instead"
    return "no line holds a newline; for a match that spans lines, use --multiline"
