"""Read a transition table: a header of symbols, and a row for each state.

    0        1
→p  {p,q}    p
*q  -        ∅
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from regexkit.automata.nfa import NFA
from regexkit.automata.notation.description import Description, Transition
from regexkit.automata.notation.labels import unused_name
from regexkit.errors import LimitError, warn
from regexkit.formats.tables import grids, names
from regexkit.formats.tables.grids import Row
from regexkit.formats.tables.header import Header, NoHeader, find_header
from regexkit.formats.tables.names import ACCEPTING, MARKS, NO_MOVE, START
from regexkit.limits import MAX_TABLE_MOVES

# The lines under a table that may be notes. Each is looked for in all the cells.
_MOST_NOTES = 20


@dataclass(frozen=True)
class _State:
    line: int
    marks: str
    name: str
    cells: list[str]


def from_table(text: str) -> NFA:
    """The automaton by the first way of cutting the text into cells that gives one."""
    faults: list[ValueError | LimitError] = []
    columns = 0
    for split in grids.splitters(text):
        try:
            rows = split()
            header = find_header(rows)
        except (ValueError, LimitError) as fault:
            faults.append(fault)
            continue
        # A cruder cut must not hide the fault that a better one found.
        if (found := sum(map(bool, header.reads))) < columns:
            continue
        columns = found
        try:
            description, doubts = _describe(header, rows)
        except ValueError as fault:
            faults.append(_BelowHeader(fault))
            continue
        for doubt in doubts:
            warn(doubt, UserWarning)
        return NFA._of(description.number_nfa(), description.states)
    best = max(faults, key=_progress)
    raise best if isinstance(best, LimitError) else ValueError(str(best))


class _BelowHeader(ValueError):
    """A fault in a table whose header was read, and which was so most likely cut rightly."""


def _progress(fault: Exception) -> tuple[bool, bool, int]:
    progress = fault.progress if isinstance(fault, NoHeader) else 1
    return isinstance(fault, _BelowHeader), isinstance(fault, LimitError), progress


def _describe(header: Header, rows: list[Row]) -> tuple[Description, list[str]]:
    """The automaton, and the warnings that are due if it is taken."""
    doubts: list[str] = []
    states = _states(header, [row for row in rows if row.line > header.row.line], doubts)
    lookup = _Lookup(states)
    transitions: list[Transition] = []
    for source, state in enumerate(states):
        for reads, cell in zip(header.reads, state.cells, strict=False):
            targets = lookup.targets(cell, state.line)
            if targets and not reads:
                raise ValueError(f"line {state.line}: {cell!r:.80} has no symbol above it")
            if len(transitions) + len(reads) * len(targets) > MAX_TABLE_MOVES:
                raise LimitError(f"the table has more than the limit of {MAX_TABLE_MOVES} moves")
            transitions += [(source, on, target) for on in reads for target in targets]
    starts = [n for n, state in enumerate(states) if re.search(START, state.marks)]
    accepting = [n for n, state in enumerate(states) if re.search(ACCEPTING, state.marks)]
    if not starts:
        raise ValueError(f"line {header.row.line}: no state of this table has → to mark the start")
    if not accepting:
        doubts.append("no state of the table is marked with * as accepting, so it accepts nothing")
    doubts += _doubts_of_header(header)
    taken: set[str] = set()
    shown = [unused_name(names.unquoted(state.name), taken) for state in states]
    description = Description.with_starts(
        shown, transitions, starts, accepting, is_bytes=header.is_bytes
    )
    return description, doubts


def _doubts_of_header(header: Header) -> list[str]:
    where, doubts = f"line {header.row.line}", []
    headings = list(filter(None, header.headings))
    if len(set(headings)) < len(headings):
        doubts.append(f"{where}: two columns have the same heading, and the moves of both count")
    if "?" in headings:
        doubts.append(f"{where}: the heading ? is a symbol; if it was ε, save the file as UTF-8")
    return doubts


def _states(header: Header, rows: list[Row], doubts: list[str]) -> list[_State]:
    another = next((row for row in rows[1:] if row.is_set_off), None)
    if another:
        doubts.append(f"line {another.line}: another table begins, and only the first is read")
        rows = rows[: rows.index(another)]
    states = [_state(header, row) for row in rows]
    # Words alone on a last line are a note or the next table's title, unless a move leads there.
    all_cells = "\n".join({cell for state in states for cell in state.cells})
    notes: list[_State] = []
    while states and not (last := states[-1]).marks and not any(last.cells):
        is_prose = header.reads and (another or " " in last.name)
        if not is_prose or last.name in all_cells or len(notes) == _MOST_NOTES:
            break
        notes.append(states.pop())
    if notes and not another:
        note = notes[-1]
        doubts.append(f"line {note.line}: {note.name!r:.80} is taken as a note, and not read")
    for state in states:
        if header.reads and not any(state.cells) and _is_whole_row(state.name, len(header.reads)):
            raise ValueError(f"line {state.line}: the cells are not separated as the header's are")
    return states


def _is_whole_row(name: str, columns: int) -> bool:
    """Whether a name is rather a row with other separators, like "p;q;r" or "p q r"."""
    by_signs, by_blanks = (names.split_outside_brackets(name, each) for each in (",;\t|", " "))
    return len(by_signs) > 1 or len(by_blanks) > columns


def _state(header: Header, row: Row) -> _State:
    first = 1 if row.spans else header.first
    cells = row.cells[first:]
    if len(cells) > len(header.reads):
        raise ValueError(
            f"line {row.line}: the row has {len(cells)} cells after the state, but the header on "
            f"line {header.row.line} has {len(header.reads)}; write a set in braces, like {{p,q}}"
        )
    if row.spans and len(cells) < len(header.reads):
        cells = grids.aligned(row, header.row.spans[header.first :])
    marks, name = _marks_and_name(" ".join(row.cells[:first]))
    if not name:
        raise ValueError(f"line {row.line}: the row has no state's name")
    if len(re.findall(ACCEPTING, marks)) > 1:
        raise ValueError(f"line {row.line}: {name!r:.80} has several *; one marks it as accepting")
    return _State(row.line, marks, name, cells)


def _marks_and_name(text: str) -> tuple[str, str]:
    """The marks stand before the name, but a star may also follow it."""
    rest = re.sub(f"^{MARKS}", "", text)
    before, name = text[: len(text) - len(rest)], rest.rstrip().rstrip("*∗").rstrip()
    return (before + rest[len(name) :]).strip(), name


class _Lookup:
    """Finds the states that a cell names."""

    def __init__(self, states: list[_State]) -> None:
        self._numbers: dict[str, int] = {}
        for number, state in enumerate(states):
            if (first := self._numbers.setdefault(state.name, number)) != number:
                raise ValueError(
                    f"line {state.line}: the state {state.name!r:.80} already has a row, "
                    f"on line {states[first].line}"
                )
        self._known: dict[str, list[int]] = {name: [n] for name, n in self._numbers.items()}
        # In a subset construction's table, {q1, q0} is the state {q0,q1}.
        self._sets = {_as_set(name): n for name, n in self._numbers.items() if name[0] in "{["}

    def targets(self, cell: str, line: int) -> list[int]:
        if cell not in self._known:
            self._known[cell] = [] if cell in NO_MOVE else self._read(cell, line)
        return self._known[cell]

    def _read(self, cell: str, line: int) -> list[int]:
        found = []
        for part in names.members(cell):
            found += [part] if part in self._numbers else _words(part)
        if unknown := [name for name in found if name not in self._numbers]:
            if (state := self._sets.get(_as_set(cell))) is not None:
                return [state]
            raise ValueError(
                f"line {line}: the state {unknown[0]!r:.80} has no row; "
                "if it has no moves, give it a row of empty cells"
            )
        return sorted({self._numbers[name] for name in found})


def _words(text: str) -> list[str]:
    """The names in "q0 *q1". People copy a state's marks along with it."""
    return [_marks_and_name(word)[1] or word for word in names.split_outside_brackets(text, " \n")]


def _as_set(text: str) -> frozenset[str]:
    return frozenset([word for part in names.members(text) for word in _words(part)])
