"""For `--multiline`: print lines whose matches are known already, and may span them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from regexkit.grep.lines.layout import JSON, ONLY_MATCHES, WHOLE_LINES
from regexkit.grep.lines.python_printer import Printer
from regexkit.grep.printing.file_printer import FilePrinter

if TYPE_CHECKING:
    from collections.abc import Iterator

    from regexkit.grep.lines.layout import Layout
    from regexkit.grep.lines.python_printer import Shown
    from regexkit.grep.lines.query import LineScanner
    from regexkit.grep.printing.output import Output

    # The lines of a match, and of any others that share a line with it: where they start and end in
    # the block; the first one's index there; their text, and its place in the stream; the matches.
    Passage = tuple[int, int, int, str, int, list[Any]]


def shows_matches(layout: Layout) -> bool:
    is_marked = layout.shows_column or bool(layout.selected.around_match[0])
    return is_marked or layout.form != WHOLE_LINES or layout.template is not None


class PassagePrinter(FilePrinter):
    """Set `passages` before adding a block whose matches are to be shown."""

    def __init__(self, scanner: LineScanner, layout: Layout, output: Output, encoding: str) -> None:
        super().__init__(scanner, layout, output, None)
        self._encoding = encoding
        self.passages: list[Passage] = []

    def _print(self, data: memoryview, ranges: bytes, offset: int, number: int) -> None:
        if not (ranges and self.passages):
            super()._print(data, ranges, offset, number)
            return
        layout, output = self._layout, self._output
        at, next_number = 0, number
        for passage in self.passages:
            start, end, line, text, _, _ = passage
            if self.pending or layout.before:
                cut, count = self._scanner.last_lines(data[at:start], layout.before)
                super()._print(data[at : at + cut], b"", offset + at, next_number)
                self.pending = count
                super()._print(
                    data[at + cut : start], b"", offset + at + cut, number + line - count
                )
            printer = Printer(layout, output.write, self._encoding, output.last_end)
            printer.move_to(offset + start, offset + end)
            self._put(printer, passage, bytes(data[start:end]), offset + start, number + line)
            printer.flush()
            output.last_end, self.pending = printer.last_end, layout.after
            at, next_number = end, number + line + text.count("\n")
        super()._print(data[at:], b"", offset + at, next_number)

    def _put(
        self, printer: Printer, passage: Passage, data: bytes, offset: int, number: int
    ) -> None:
        layout = self._layout
        *_, text, origin, matches = passage
        shown = [
            (match.start() - origin, match.end() - origin, self._replacement(printer, match))
            for match in matches
            if printer.substitutes or match.start() < match.end()
        ]
        endings = [
            raw[len(printer.encode(line)) :] + b"\n"
            for raw, line in zip(data.split(b"\n"), text.split("\n"), strict=True)
        ]
        if printer.substitutes:
            text, shown = self._substituted(text, shown)
            endings = endings[:1] * text.count("\n")
        for index, (line, first_parts, later_parts) in enumerate(_parts_by_line(text, shown)):
            if layout.shows_column or (layout.form == ONLY_MATCHES and layout.template is not None):
                # A match is shown once, on the line where it starts.
                parts, is_printed = first_parts, bool(first_parts or not shown)
            else:
                parts, is_printed = later_parts + first_parts, True
                if layout.form != JSON:
                    parts = [part for part in parts if part[0] < part[1]]
            if is_printed:
                printer.put_line(line, endings[index], offset, number + index, True, parts)
            offset += len(printer.encode(line)) + len(endings[index])

    def _replacement(self, printer: Printer, match: Any) -> bytes | None:
        if self._layout.template is None:
            return None
        return b"".join(
            piece if isinstance(piece, bytes) else printer.encode(match[piece] or "")
            for piece in self._layout.template
        )

    def _substituted(self, text: str, matches: list[Shown]) -> tuple[str, list[Shown]]:
        """The lines with their matches replaced, and where the replacements lie in them."""
        pieces: list[str] = []
        shown: list[Shown] = []
        at = length = 0
        for start, end, replacement in matches:
            new = (replacement or b"").decode(self._encoding, "surrogateescape")
            pieces += text[at:start], new
            length += start - at + len(new)
            shown.append((length - len(new), length, None))
            at = end
        return ("".join(pieces) + text[at:]).removesuffix("\n") + "\n", shown


def _parts_by_line(
    text: str, matches: list[Shown]
) -> Iterator[tuple[str, list[Shown], list[Shown]]]:
    """Each line, with its parts of the matches that start in it, and of one that started before."""
    index = line_start = 0
    for line in text.split("\n")[:-1]:
        line_end = line_start + len(line)
        first_parts: list[Shown] = []
        later_parts: list[Shown] = []
        while index < len(matches) and matches[index][0] <= line_end:
            start, end, replacement = matches[index]
            stop = min(end, line_end) - line_start
            if start >= line_start:
                first_parts.append((start - line_start, stop, replacement))
            else:
                later_parts.append((0, stop, replacement and b""))
            if end > line_end + 1:
                break
            index += 1
        yield line, first_parts, later_parts
        line_start = line_end + 1
