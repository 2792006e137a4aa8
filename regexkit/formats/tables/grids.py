"""Cut a file's text into rows of cells, in each of the ways that people separate them."""

from __future__ import annotations

import csv
import html
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from regexkit.errors import LimitError
from regexkit.formats.tables.names import MARKS, QUOTED, START
from regexkit.formats.tables.styles import LATEX_ESCAPES
from regexkit.limits import MAX_TABLE_CELLS


@dataclass
class Row:
    line: int
    cells: list[str]  # without the empty ones at the end
    # Where blanks alone separate cells: the columns of the line at which each starts and ends.
    spans: Sequence[tuple[int, int]] = ()
    # After an empty line and above a rule, as the header of another table would be.
    is_set_off: bool = False


_RULE = re.compile(r"(?=.*?(?:-[^-]*+-|==|[─━═]))[-=+|:\s\u2500-\u257f]+|\s*\\hline\s*")
_BAR_CELL = re.compile(r"((?:\\.|[^|│║\\]|\\$)*+)(?:[|│║]|$)")
_MARKDOWN_EMPHASIS = re.compile(r"(?<!\\)(\*\*|`)([^*`]*[^*`\\])\1")
_BOLD = re.compile(r"\A\*\*([^*]+)\*\*\Z")
_MARKDOWN_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~])|&#?\w+;")
_LATEX_CHARACTERS = {escape: chr(code) for code, escape in LATEX_ESCAPES.items()}
_LATEX_PIECE = re.compile("|".join([*map(re.escape, _LATEX_CHARACTERS), "."]))

# A cell runs up to two blanks. Or up to one, unless that is inside braces or after a comma.
_WIDE_CELL = r"\S+(?:\s\S+)*+"
_NARROW_CELL = rf"(?:{QUOTED}|\{{[^{{}}]*+\}}|\[[^\[\]]*+\]|(?<=\S),\s|\S)++"


def splitters(text: str) -> Iterator[Callable[[], list[Row]]]:
    """A function for each way of cutting that the text allows, the likeliest first."""
    text = _fenced_table(text) or text
    if "\\begin{tabular}" in text:
        yield partial(_rows, _by_line(text, _latex_row))
    if re.search(r"(?m)^-++(?:  -++)++\s*$", text):  # the rule under a header that `show` wrote
        yield partial(_rows, _by_line(text, partial(_spaced_row, _WIDE_CELL)))
    if re.search("[|│║]", text):
        yield partial(_rows, _by_line(text, _barred_row))
    for delimiter in "\t;,":
        if delimiter in text:
            yield partial(_rows, _delimited(text, delimiter))
    for cell in _WIDE_CELL, _NARROW_CELL:
        yield partial(_rows, _by_line(text, partial(_spaced_row, cell)))


def _fenced_table(text: str) -> str | None:
    """The first Markdown code block that marks a start state, on the lines where it stood."""
    pieces = re.split(r"(?m)^```.*", text)
    for place in range(1, len(pieces), 2):
        if re.search(rf"(?m)^[^\w\n]*?{START}", pieces[place]):
            return "\n" * "".join(pieces[:place]).count("\n") + pieces[place]
    return None


def _rows(rows: Iterable[Row]) -> list[Row]:
    kept, size = [], 0
    for row in rows:
        row.cells = [_BOLD.sub(r"\1", cell.strip().strip("\u200b")) for cell in row.cells]
        while row.cells and not row.cells[-1]:
            row.cells.pop()
        if row.cells:
            kept.append(row)
        size += len(row.cells)
        # The header is no part of the limit, here as in writing.
        if max(row.line - 2, size - len(kept[0].cells) if kept else 0) > MAX_TABLE_CELLS:
            raise LimitError(f"the table has more than the limit of {MAX_TABLE_CELLS} cells")
    return kept


def _by_line(text: str, cut: Callable[[int, str], Row]) -> Iterator[Row]:
    """Rules are left without cells."""
    after_gap = False
    first_after_gap = None
    for number, line in enumerate(io.StringIO(text, newline=None), 1):
        line = line.rstrip()
        if _RULE.fullmatch(line):
            if first_after_gap:
                first_after_gap.is_set_off = True
            yield Row(number, [])
            continue
        row = cut(number, line)
        first_after_gap = row if after_gap else None
        after_gap = not row.cells
        yield row


def _delimited(text: str, delimiter: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            is_rule = len(cells) > 1 and all(len(c) > 2 and not c.strip("-=") for c in cells)
            yield Row(line, [] if is_rule else _with_sets_rejoined(cells, delimiter))
            line = reader.line_num + 1
    except csv.Error as problem:
        raise ValueError(f"line {line}: {problem}") from None


def _with_sets_rejoined(cells: list[str], delimiter: str) -> list[str]:
    """Someone who types a CSV file writes {q0,q1} without quotes."""
    groups: list[list[str]] = []
    depth = 0
    for cell in cells:
        if depth <= 0:
            groups.append([])
            depth = 0
        groups[-1].append(cell)
        if depth or len(cell) > 1:  # a lone { is a symbol
            depth += cell.count("{") - cell.count("}")
    return cells if depth > 0 else [delimiter.join(group) for group in groups]


def _barred_row(number: int, line: str) -> Row:
    """A row of Markdown, or of a grid that is drawn with bars. A line without one is prose."""
    cells = _BAR_CELL.findall(line)
    if not cells or cells[0] == line:
        return Row(number, [])
    cells = [_MARKDOWN_EMPHASIS.sub(r"\2", cell) for cell in cells]
    return Row(number, [_MARKDOWN_ESCAPE.sub(_unescaped, cell) for cell in cells])


def _unescaped(escape: re.Match[str]) -> str:
    return escape[1] or html.unescape(escape[0])


def _latex_row(number: int, line: str) -> Row:
    """A row of a tabular, with the escapes that `show` writes."""
    line = line.removesuffix("\\hline").rstrip()
    if not line.endswith("\\\\"):
        return Row(number, [])
    cells: list[list[str]] = [[]]
    for piece in _LATEX_PIECE.findall(line[:-2]):
        if piece == "&":
            cells.append([])
        else:
            cells[-1].append(_LATEX_CHARACTERS.get(piece, piece))
    return Row(number, list(map("".join, cells)))


def _spaced_row(cell: str, number: int, line: str) -> Row:
    """The marks in front belong to the first cell, however far from it they stand."""
    line = line.expandtabs()
    marks = re.match(MARKS, line)
    assert marks
    spans = [found.span() for found in re.compile(cell).finditer(line, marks.end())]
    if marks[0].strip():
        spans[:1] = [(len(line) - len(line.lstrip()), spans[0][1] if spans else len(line))]
    return Row(number, [line[start:end] for start, end in spans], spans)


def aligned(row: Row, columns: Sequence[tuple[int, int]]) -> list[str]:
    """The cells after a row's first, one for each heading, by where they stand in the line."""
    cells = [""] * len(columns)
    place = 0
    for cell, (start, end) in zip(row.cells[1:], row.spans[1:], strict=True):
        while place < len(columns) and columns[place][1] <= start:
            place += 1
        above = [first < end for first, _ in columns[place : place + 2]]
        if sum(above) != 1 or cells[place]:
            raise ValueError(
                f"line {row.line}: the row has too few cells, and {cell!r:.80} is not under one "
                "heading; write - where there is no move"
            )
        cells[place] = cell
    return cells
