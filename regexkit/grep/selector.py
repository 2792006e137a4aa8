"""Mark the selected lines of a block. Blocks are independent, so any thread may do this."""

from __future__ import annotations

from regexkit.grep.lines.layout import CHECK_UTF8, COUNT_LINES, SPLIT_AT_NULS
from regexkit.grep.reading.decoding import is_utf8

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.grep.lines.misreading import Misreading
    from regexkit.grep.lines.query import Query
    from regexkit.grep.options import Options
    from regexkit.grep.reading.blocks import Block


class Selector:
    def __init__(self, options: Options, query: Query) -> None:
        self._options = options
        strips_return = options.terminator == b"\n" and not options.reads_raw
        self.scanner = query.scanner(options.terminator, strips_return, options.inverts)
        # How many selected lines of a file are enough.
        self.limit = (
            min(options.max_count, 1) if options.quiet or options.lists else options.max_count
        )
        numbers_lines = options.shows_number or options.json or options.has_context
        self._query = query
        checks_utf8 = not (options.searches_bytes or is_utf8(options.encoding))
        self._names_non_ascii = checks_utf8 and query.names_non_ascii()
        checks_utf8 &= self._names_non_ascii or query.may_match_non_ascii()
        self._misreading: Misreading | None = None
        self.scan_options = SPLIT_AT_NULS * options.splits_at_nuls | CHECK_UTF8 * checks_utf8
        self._block_options = self.scan_options | COUNT_LINES * (
            options.prints_lines and numbers_lines
        )

    def select(self, block: Block) -> Block:
        """Fill in the block's selection, and release its data if nothing more will read it."""
        selection = self.scanner.select(block.data, self.limit, self._block_options)
        block.ranges, block.count, block.lines, block.first_nul, is_valid = selection
        block.is_misread = not is_valid and block.first_nul < 0 and self._may_have_missed(block)
        if self._options.prints_lines:
            needs_data = block.count > 0 or self._options.has_context
        else:
            needs_data = block.count > 0 and block.first_nul >= 0
        if not needs_data:
            block.release()
        return block

    def _may_have_missed(self, block: Block) -> bool:
        """Whether the block's invalid bytes may have cost a match."""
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
        return self.scanner.select(lines, count, 0)[1] < count
