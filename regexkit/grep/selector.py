"""Mark the selected lines of a block. Blocks are independent, so any thread may do this."""

from __future__ import annotations

from regexkit.grep.lines.layout import CHECK_UTF8, COUNT_LINES, SPLIT_AT_NULS
from regexkit.grep.misses import Misses

TYPE_CHECKING = False
if TYPE_CHECKING:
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
        self.misses = Misses(options, query, self.scanner, self.limit)
        checks_utf8 = self.misses.checks_utf8
        self.scan_options = SPLIT_AT_NULS * options.splits_at_nuls | CHECK_UTF8 * checks_utf8
        self._block_options = self.scan_options | COUNT_LINES * (
            options.prints_lines and numbers_lines
        )

    def select(self, block: Block) -> Block:
        """Fill in the block's selection, and release its data if nothing more will read it."""
        selection = self.scanner.select(block.data, self.limit, self._block_options)
        block.ranges, block.count, block.lines, block.first_nul, is_valid = selection
        block.is_misread = (
            not is_valid and block.first_nul < 0 and self.misses.invalid_bytes_matter(block)
        )
        block.misses_returns = self.misses.returns_matter(block)
        if self._options.prints_lines:
            needs_data = block.count > 0 or self._options.has_context
        else:
            needs_data = block.count > 0 and block.first_nul >= 0
        if not needs_data:
            block.release()
        return block
