"""What the user asked for. `cli/grep/arguments.py` says which flag sets each attribute."""

from __future__ import annotations

import sys

# A count of lines that no file reaches, and that the C can add to without overflow.
NO_LIMIT = sys.maxsize // 2


class Options:
    syntax: str | None = None
    ignores_case: bool | None = False  # None leaves it to the patterns: --smart-case
    whole_words = whole_lines = inverts = False
    max_count = NO_LIMIT
    multiline = False  # a match may span lines

    counts = quiet = only_matches = json = vimgrep = False
    lists: str | None = None  # the names of files that are "matched", or "unmatched"
    replacement: str | None = None
    shows_name: bool | None = None
    shows_number = shows_offset = aligns = nul_after_name = False
    label = "(standard input)"
    before: int | None = None
    after: int | None = None
    context: int | None = None
    group_separator: str | None = "--"
    color = "never"
    line_buffered = hides_faults = False

    terminator = b"\n"
    binary_files = "binary"
    encoding: str | None = None
    reads_raw = False  # marks and CRs are part of the text
    searches_bytes = decompresses = False

    directories = "read"
    devices: str | None = None
    follows_links = gitignore = False

    wants_help = wants_version = False

    def __init__(self) -> None:
        self.operands: list[str] = []
        # Each entry is the name of an option and its value, since their order matters.
        self.pattern_sources: list[tuple[str, str]] = []
        self.conditions: list[tuple[str, str]] = []
        self.file_globs: list[tuple[str, str]] = []
        self.directory_globs: list[tuple[str, str]] = []

    @property
    def prints_lines(self) -> bool:
        return not (self.counts or self.quiet or self.lists)

    @property
    def splits_at_nuls(self) -> bool:
        """Whether a NUL marks a file as binary, and then ends a line as it does in GNU grep."""
        return self.terminator != b"\0" and self.binary_files != "text"

    @property
    def has_context(self) -> bool:
        return self.before is not None or self.after is not None
