"""Print lines by a `Layout`, without the extension. `native/grep/line_print.c` is the twin."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from regexkit.grep.lines.layout import (
    JSON,
    NOTHING_PRINTED,
    ONLY_MATCHES,
    WHOLE_LINES,
    Layout,
    Style,
)

if TYPE_CHECKING:
    from regexkit.grep.lines.python_scanner import LineScanner

# Where a match and each of its groups lie among the line's characters.
Spans = tuple[tuple[int, int], ...]

_BUFFER_BYTES = 1 << 17


def _json_text(data: bytes) -> bytes:
    text = json.dumps(data.decode(errors="surrogateescape"), ensure_ascii=False)
    return text[1:-1].encode(errors="backslashreplace")


class Printer:
    def __init__(
        self,
        scanner: LineScanner,
        layout: Layout,
        write: Callable[[bytes], object],
        offset: int,
        last_end: int,
    ) -> None:
        self._scanner = scanner
        self._layout = layout
        self._write = write
        self._offset = offset
        self._buffer = bytearray()
        self.last_end = last_end

    def _encode(self, text: str) -> bytes:
        return text.encode(self._scanner.encoding, "surrogateescape")

    def flush(self) -> None:
        if self._buffer:
            self._write(bytes(self._buffer))
            self._buffer.clear()

    def _put(self, *pieces: bytes) -> None:
        self._buffer += b"".join(pieces)
        if len(self._buffer) >= _BUFFER_BYTES:
            self.flush()

    def put_line(self, line: bytes, start: int, number: int, is_selected: bool) -> None:
        layout, offset = self._layout, self._offset + start
        style = layout.selected if is_selected else layout.context
        if self.last_end not in (NOTHING_PRINTED, offset):
            self._put(layout.separator)
        self.last_end = offset + len(line)
        text = self._scanner.text_of(line)
        matches = self._matches_to_show(text, style) if is_selected != self._scanner.inverts else ()
        position = 0
        if layout.form == ONLY_MATCHES:
            for spans in matches:
                offset += len(self._encode(text[position : spans[0][0]]))
                position = spans[0][0]
                self._put_prefix(style, number, offset, True)
                self._put(self._marked(style, text, spans), line[-1:])
            return
        self._put_prefix(style, number, offset, bool(text))
        if layout.form == JSON:
            self._put_json(text, matches)
            return
        for spans in matches:
            self._put(self._encode(text[position : spans[0][0]]), self._marked(style, text, spans))
            position = spans[0][1]
        self._put(self._encode(text[position:]), line[len(self._encode(text)) :])

    def _matches_to_show(self, text: str, style: Style) -> Iterable[Spans]:
        if self._layout.form == WHOLE_LINES:
            if self._layout.template is not None:
                return self._scanner.matches(text, True)
            if not style.around_match[0]:
                return ()
        return (spans for spans in self._scanner.matches(text, False) if spans[0][0] < spans[0][1])

    def _put_prefix(self, style: Style, number: int, offset: int, has_text: bool) -> None:
        layout = self._layout
        name = _json_text(layout.name) if layout.form == JSON else layout.name
        self._put(style.head, name, style.after_name)
        if layout.shows_number:
            self._put((b"%*d" % (layout.number_width, number)).join(style.around_number))
        if layout.shows_offset:
            self._put((b"%*d" % (layout.number_width, offset)).join(style.around_offset))
        if has_text:
            self._put(style.before_text)

    def _replaced(self, text: str, spans: Spans) -> bytes:
        template = (0,) if self._layout.template is None else self._layout.template
        return b"".join(
            piece if isinstance(piece, bytes) else self._encode(text[slice(*spans[piece])])
            for piece in template
        )

    def _marked(self, style: Style, text: str, spans: Spans) -> bytes:
        return self._replaced(text, spans).join(style.around_match)

    def _put_json(self, text: str, matches: Iterable[Spans]) -> None:
        entries = []
        for spans in matches:
            start, end = spans[0]
            matched = _json_text(self._encode(text[start:end]))
            entries.append(b'{"start":%d,"end":%d,"text":"%b"' % (start, end, matched))
            if self._layout.template is not None:
                entries[-1] += b',"replacement":"%b"' % _json_text(self._replaced(text, spans))
        listed = b",".join([entry + b"}" for entry in entries])
        self._put(b'"text":"%b","matches":[%b]}\n' % (_json_text(self._encode(text)), listed))
