"""What a `LineScanner` is told to do with a block. `native/grep/grep.h` has the same numbers."""

from __future__ import annotations

# Scan options: what `select` does besides selecting.
SPLIT_AT_NULS, COUNT_LINES, CHECK_UTF8 = 1, 2, 4

# The forms of output.
WHOLE_LINES, ONLY_MATCHES, JSON = range(3)

# In place of the offset where the last printed line ended: none was, or it was in another file.
NOTHING_PRINTED, ELSEWHERE = -1, -2


class Style:
    """The bytes around the parts of a printed line, in the order in which they are printed."""

    def __init__(
        self,
        head: bytes = b"",
        around_number: tuple[bytes, bytes] = (b"", b":"),
        around_offset: tuple[bytes, bytes] = (b"", b":"),
        before_text: bytes = b"",
        around_match: tuple[bytes, bytes] = (b"", b""),
        after_name: bytes = b"",
    ) -> None:
        self.head = head  # then comes the layout's `name`
        self.after_name = after_name
        self.around_number = around_number
        self.around_offset = around_offset
        self.before_text = before_text  # left out if the text is empty
        self.around_match = around_match


class Layout:
    """How one file's lines are printed. The C reads this and `Style` by their attributes' names.

    `separator` goes between lines that are not neighbours. `template` replaces each match, and is
    made of bytes and group numbers. With `shows_column` a line is printed once for each match.
    """

    def __init__(
        self,
        selected: Style,
        context: Style,
        *,
        form: int = WHOLE_LINES,
        shows_number: bool = False,
        shows_offset: bool = False,
        shows_column: bool = False,
        number_width: int = 0,
        before: int = 0,
        after: int = 0,
        separator: bytes = b"",
        template: tuple[bytes | int, ...] | None = None,
        name: bytes = b"",
    ) -> None:
        self.selected = selected
        self.context = context
        self.form = form
        self.shows_number = shows_number
        self.shows_offset = shows_offset
        self.shows_column = shows_column
        self.number_width = number_width
        self.before = before
        self.after = after
        self.separator = separator
        self.template = template
        self.name = name
