"""Print lines by a `Layout`, in Python. `native/grep/line_print.c` is the twin."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable

from regexkit.grep.lines.layout import (
    JSON,
    NOTHING_PRINTED,
    ONLY_MATCHES,
    WHOLE_LINES,
    Layout,
    Style,
)

# Where a match and each of its groups lie among the line's characters.
Spans = tuple[tuple[int, int], ...]

# A match to show: its start and end in the line, and what replaces it, if anything does.
Shown = tuple[int, int, bytes | None]

_BUFFER_BYTES = 1 << 17


def _json_text(data: bytes) -> bytes:
    text = json.dumps(data.decode(errors="surrogateescape"), ensure_ascii=False)
    return text[1:-1].encode(errors="backslashreplace")


class Printer:
    def __init__(
        self, layout: Layout, write: Callable[[bytes], object], encoding: str, last_end: int
    ) -> None:
        self._layout = layout
        self._write = write
        self._encoding = encoding
        self._buffer = bytearray()
        self.last_end = last_end
        self._repeats_lines = layout.form == ONLY_MATCHES or layout.shows_column
        # Whether lines are printed as `sub` would leave them, so that empty matches count too.
        self.substitutes = (
            layout.template is not None and layout.form == WHOLE_LINES and not layout.shows_column
        )

    def encode(self, text: str) -> bytes:
        return text.encode(self._encoding, "surrogateescape")

    def replacement(self, text: str, spans: Spans) -> bytes | None:
        if self._layout.template is None:
            return None
        return b"".join(
            piece if isinstance(piece, bytes) else self.encode(text[slice(*spans[piece])])
            for piece in self._layout.template
        )

    def flush(self) -> None:
        if self._buffer:
            self._write(bytes(self._buffer))
            self._buffer.clear()

    def _put(self, *pieces: bytes) -> None:
        self._buffer += b"".join(pieces)
        if len(self._buffer) >= _BUFFER_BYTES:
            self.flush()

    def move_to(self, start: int, end: int) -> None:
        """The lines between these offsets come next. After a gap they get a separator."""
        if self.last_end not in (NOTHING_PRINTED, start):
            self._put(self._layout.separator)
        self.last_end = end

    def put_line(
        self,
        text: str,
        ending: bytes,
        offset: int,
        number: int,
        is_selected: bool,
        matches: Iterable[Shown],
    ) -> None:
        layout = self._layout
        style = layout.selected if is_selected else layout.context
        if self._repeats_lines:
            has_printed = self._put_each_match(style, text, ending, offset, number, matches)
            if has_printed or layout.form == ONLY_MATCHES:
                return
        self._put_prefix(
            style, number, int(layout.shows_column and is_selected), offset, bool(text)
        )
        if layout.form == JSON:
            self._put_json(text, matches)
            return
        position = 0
        for match in matches if self.substitutes or style.around_match[0] else ():
            self._put(self.encode(text[position : match[0]]), self._marked(style, text, match))
            position = match[1]
        self._put(self.encode(text[position:]), ending)

    def _put_each_match(
        self,
        style: Style,
        text: str,
        ending: bytes,
        offset: int,
        number: int,
        matches: Iterable[Shown],
    ) -> bool:
        """Print the line once for each match. False if it has none to show."""
        position = before = 0
        has_printed = False
        for match in matches:
            before += len(self.encode(text[position : match[0]]))
            position, has_printed = match[0], True
            column = before + 1 if self._layout.shows_column else 0
            self._put_prefix(style, number, column, offset + before, True)
            marked = self._marked(style, text, match)
            if self._layout.form == ONLY_MATCHES:
                self._put(marked, ending[-1:])
            else:
                self._put(
                    self.encode(text[:position]), marked, self.encode(text[match[1] :]), ending
                )
        return has_printed

    def _put_prefix(
        self, style: Style, number: int, column: int, offset: int, has_text: bool
    ) -> None:
        layout = self._layout
        name = _json_text(layout.name) if layout.form == JSON else layout.name
        self._put(style.head, name, style.after_name)
        if layout.shows_number:
            self._put((b"%*d" % (layout.number_width, number)).join(style.around_number))
        if column:
            self._put((b"%d" % column).join(style.around_number))
        if layout.shows_offset:
            self._put((b"%*d" % (layout.number_width, offset)).join(style.around_offset))
        if has_text:
            self._put(style.before_text)

    def _marked(self, style: Style, text: str, match: Shown) -> bytes:
        start, end, replacement = match
        shown = self.encode(text[start:end]) if replacement is None else replacement
        return shown.join(style.around_match)

    def _put_json(self, text: str, matches: Iterable[Shown]) -> None:
        entries = []
        for start, end, replacement in matches:
            matched = _json_text(self.encode(text[start:end]))
            entries.append(b'{"start":%d,"end":%d,"text":"%b"' % (start, end, matched))
            if replacement is not None:
                entries[-1] += b',"replacement":"%b"' % _json_text(replacement)
        listed = b",".join([entry + b"}" for entry in entries])
        self._put(b'"text":"%b","matches":[%b]}\n' % (_json_text(self.encode(text)), listed))
