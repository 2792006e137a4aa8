"""Put the rewrites into the source: as a patch, or in the files themselves."""

from __future__ import annotations

import difflib
import io
import os
import re
import tokenize
from collections import Counter, defaultdict
from pathlib import Path
from typing import NamedTuple

from regexkit.auditing.literals import respelled
from regexkit.auditing.sources.files import Region
from regexkit.auditing.survey import Entry, Survey
from regexkit.formats.files import write_whole

_LINE_END = re.compile(r"\r\n?|\n")


class Fix(NamedTuple):
    path: str
    old: bytes
    new: bytes
    patterns: int  # how many are rewritten

    def apply(self) -> None:
        """Raises OSError, and then the file is as it was."""
        if Path(self.path).read_bytes() != self.old:
            raise OSError("it has changed since it was read")
        write_whole(self.path, self.new)

    def patch(self) -> bytes:
        """For `git apply` or `patch -p1`, in the file's own encoding and line ends."""
        path = Path(os.path.abspath(self.path))
        path = path.relative_to(Path.cwd() if path.is_relative_to(Path.cwd()) else path.anchor)
        name = os.fsencode(path.as_posix())
        name += b"\t" * (b" " in name)  # which tells patch where the name ends
        old, new = io.BytesIO(self.old).readlines(), io.BytesIO(self.new).readlines()
        lines = difflib.diff_bytes(difflib.unified_diff, old, new, b"a/" + name, b"b/" + name)
        ending = b"\n\\ No newline at end of file\n"
        return b"".join([line if line.endswith(b"\n") else line + ending for line in lines])


def fixes_for(survey: Survey, entries: list[Entry]) -> list[Fix]:
    """For those of the entries that have a rewrite, and a literal of their own to put it in."""
    # A place or a literal with several patterns, or several flags, would need one rewrite for all.
    places = Counter([(entry.path, entry.use.place) for entry in survey.entries])
    literals = Counter([(entry.path, entry.use.literal) for entry in survey.entries])
    edits: dict[str, dict[Region, str | bytes]] = defaultdict(dict)
    for entry in entries:
        path, use = entry.path, entry.use
        # The proof is about `re`, and another library may do more with the pattern's text.
        if path is None or entry.rewrite is None or use.literal is None or use.library != "re":
            continue
        if use.literal.cell is None and places[path, use.place] == literals[path, use.literal] == 1:
            edits[path][use.literal.region] = entry.rewrite
    fixes = [_fix(path, survey.contents[path], edits[path]) for path in sorted(edits)]
    return [fix for fix in fixes if fix.patterns]


def _fix(path: str, old: bytes, edits: dict[Region, str | bytes]) -> Fix:
    encoding, _ = tokenize.detect_encoding(iter(old.splitlines(keepends=True)).__next__)
    text, count = old.decode(encoding), 0
    if text.encode(encoding) != old:
        return Fix(path, old, old, 0)  # writing it back would change other characters
    starts = [0, *[line_end.end() for line_end in _LINE_END.finditer(text)]]
    for region, rewrite in sorted(edits.items(), reverse=True):
        start = starts[region.line - 1] + region.column - 1
        end = starts[region.end_line - 1] + region.end_column - 1
        if (literal := respelled(text[start:end], rewrite)) is not None:
            text, count = text[:start] + literal + text[end:], count + 1
    try:
        return Fix(path, old, text.encode(encoding), count)
    except UnicodeEncodeError:
        return Fix(path, old, old, 0)
