"""Find a transition table's header among the titles above it, and read its symbols."""

from __future__ import annotations

import re
from dataclasses import dataclass

from regexkit.automata.notation.captions import ADVICE, read_caption
from regexkit.formats.tables.grids import Row
from regexkit.formats.tables.names import ACCEPTING, MARKS, START, STATE_HEADINGS
from regexkit.syntax.charset import CharSet

_STARTS = re.compile(rf"(?:{ACCEPTING}|\s)*+{START}")

# A row whose first cell is of the same kind as the start state's name is a state's too, even if
# its cells could be symbols. Q, q and d are usual headings.
_KINDS_OF_NAME = "[0-9]+", "(?!Q)[A-Z]", "(?![qd])[a-z]"


@dataclass(frozen=True)
class Header:
    row: Row
    first: int  # the place of the first symbol among the row's cells
    reads: list[list[CharSet | None]]  # for each column; empty for one that has no heading
    is_bytes: bool

    @property
    def headings(self) -> list[str]:
        return self.row.cells[self.first :]


class NoHeader(ValueError):
    """`progress` says how much like a table the rows were, so that the best message is given."""

    def __init__(self, message: str, progress: int) -> None:
        super().__init__(message)
        self.progress = progress


def find_header(rows: list[Row]) -> Header:
    """The first row of symbols that is as wide as the start state's row below it."""
    marked = [place for place, row in enumerate(rows) if _STARTS.match("".join(row.cells))]
    if not marked:
        raise NoHeader("no line begins with →, -> or >, which marks a table's start state", 0)
    faults = []
    # A title may begin with an arrow, or a header with the symbol >.
    for place in marked[:3]:
        try:
            return _header_above(rows, place)
        except NoHeader as fault:
            faults.append(fault)
    raise max(faults, key=lambda fault: fault.progress)


def _header_above(rows: list[Row], place: int) -> Header:
    start = rows[place]
    marks_only = [bool(re.fullmatch(MARKS, cell)) for cell in start.cells]
    name_cells = [*marks_only, False].index(False) + 1
    name = re.sub(f"^{MARKS}", "", "".join(start.cells[:name_cells]))
    kind = next((kind for kind in _KINDS_OF_NAME if re.fullmatch(kind, name)), None)
    headers = []
    fault = NoHeader(
        f"line {start.line}: no header stands above this state; a header has an empty cell or a "
        "word like 'state', and then the symbols",
        1,
    )
    for row in rows[:place]:
        first = 0 if row.spans and _lacks_corner(row, start) else name_cells
        try:
            headers.append(_read_header(row, first, kind))
        except NoHeader as problem:
            if problem.progress > fault.progress:
                fault = problem
    if not headers:
        raise fault
    width = len(start.cells) - name_cells
    # Of equally wide ones, a header with a rule under it is likelier than a line of a title.
    return max(headers, key=lambda h: (min(len(h.reads), width), h.row.is_set_off, len(h.reads)))


def _lacks_corner(row: Row, start: Row) -> bool:
    """Whether a row that is cut at blanks has nothing above the states' names."""
    if row.cells[0] in (*STATE_HEADINGS.values(), "δ") or not read_caption(row.cells[0], False):
        return False
    return len(row.cells) < len(start.cells) or row.spans[0][0] >= start.spans[0][1]


def _read_header(row: Row, first: int, kind_of_name: str | None) -> Header:
    corner = " ".join(row.cells[:first]).strip()
    headings = row.cells[first:]
    if not headings and corner not in STATE_HEADINGS.values():
        raise NoHeader(f"line {row.line}: the header has no symbols", 0)
    is_named_as_state = kind_of_name and re.fullmatch(kind_of_name, corner)
    if is_named_as_state or re.match(f"{START}|{ACCEPTING}", corner):
        raise NoHeader(f"line {row.line} is a state's row", 0)
    is_bytes = corner == STATE_HEADINGS[True]
    reads: list[list[CharSet | None]] = []
    for heading in headings:
        found = read_caption(heading, is_bytes) if heading else []
        if found is None:
            message = f"line {row.line}: the heading {heading!r:.80} is not a symbol; {ADVICE}"
            raise NoHeader(message, 2 + len(reads))
        reads.append(found)
    return Header(row, first, reads, is_bytes)
