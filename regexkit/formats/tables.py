"""Tables of automata, and their layout as text, Markdown or LaTeX."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from regexkit.automata import epsilon
from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.automata.notation.labels import (
    EMPTY_SET,
    EPSILON,
    distinct_names,
    show_characters,
    show_set,
    visible,
)
from regexkit.errors import LimitError
from regexkit.limits import MAX_TABLE_CELLS, MAX_TABLE_CHARACTERS

STYLES = ("text", "markdown", "latex")

# Indents the nodes of a tree. Blanks would be trimmed from a cell.
INDENT = "· "


@dataclass(frozen=True)
class Table:
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    caption: str = ""

    @classmethod
    def of(cls, headers: Sequence[str], rows: Iterable[Sequence[str]], caption: str = "") -> Table:
        """Take rows for as long as the padded table stays within the limits."""
        kept = []
        widths = list(map(len, headers))
        for row in rows:
            kept.append(list(map(visible, row)))
            widths = list(map(max, widths, map(len, kept[-1])))
            if len(kept) * len(widths) > MAX_TABLE_CELLS:
                raise LimitError(f"the table has more than the limit of {MAX_TABLE_CELLS} cells")
            if len(kept) * sum(widths) > MAX_TABLE_CHARACTERS:
                raise LimitError(
                    f"the table has more than the limit of {MAX_TABLE_CHARACTERS} characters"
                )
        return cls(list(map(visible, headers)), kept, visible(caption))


def transition_table(automaton: NFA | DFA) -> Table:
    """A row for each state, with → at the start and * at the accepting ones."""
    nfa, names = automaton._as_nfa(), distinct_names(automaton._names)
    classes, is_bytes = nfa.partition.classes, nfa.partition.is_bytes
    labels = {on for edges in nfa.edges for on, _ in edges}
    symbols = sorted(frozenset().union(*labels), key=nfa.partition.example)
    headers = ["", "state", *[show_characters(classes[symbol], is_bytes) for symbol in symbols]]
    has_epsilon = any(nfa.epsilons)

    def cell(targets: Iterable[int]) -> str:
        found = [names[target] for target in sorted(set(targets))]
        return found[0] if found and isinstance(automaton, DFA) else show_set(found)

    def row(state: int) -> list[str]:
        marks = "→" * (state == nfa.start) + "*" * (state in nfa.accepting)
        targets: dict[int, list[int]] = {symbol: [] for symbol in symbols}
        for on, target in nfa.edges[state]:
            for symbol in on:
                targets[symbol].append(target)
        cells = [marks, names[state], *map(cell, targets.values())]
        return [*cells, cell(nfa.epsilons[state])] if has_epsilon else cells

    return Table.of(headers + [EPSILON] * has_epsilon, map(row, range(len(nfa))))


def closure_table(nfa: NFA) -> Table:
    names = distinct_names(nfa._names)
    closures = (sorted(epsilon.closure(nfa._numbered, [state])) for state in range(len(names)))
    cells = (show_set([names[state] for state in closure]) for closure in closures)
    return Table.of(["state", "ε-closure"], zip(names, cells, strict=True))


def pattern_cell(pattern: str | bytes) -> str:
    """A pattern as a table shows it, where a blank at either end would be lost."""
    text = pattern if isinstance(pattern, str) else pattern.decode()
    special = {"": EPSILON, r"[^\s\S]": EMPTY_SET, EPSILON: "[ε]", EMPTY_SET: "[∅]"}
    return special.get(text, text if text == text.strip() else f"(?:{text})")


def kleene_tables(dfa: DFA, max_length: int) -> list[Table]:
    """One table for each level. The cell in row i and column j is R(level, i, j)."""
    states, names = dfa._names, distinct_names(dfa._names)
    tables = []
    for number, level in enumerate(dfa.kleene_table(max_length=max_length)):
        rows = (
            [names[n], *[pattern_cell(level[i, j]) for j in states]] for n, i in enumerate(states)
        )
        through = f"paths through {show_set(names[:number])}" if number else "single moves"
        tables.append(Table.of(["from \\ to", *names], rows, f"Level {number}: {through}"))
    return tables


def _markdown(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|&~$]", r"\\\g<0>", text)


_LATEX = str.maketrans(
    {character: f"\\{character}" for character in "#$%&_{}"}
    # After a row's closing \\, LaTeX would take a bare [ or * as an argument.
    | {character: f"{{{character}}}" for character in "[*-`'"}
    | {
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "|": r"\textbar{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        '"': r"\texttt{\char34}",
        "·": r"$\cdot$",
        "→": r"$\rightarrow$",
        EPSILON: r"$\varepsilon$",
        EMPTY_SET: r"$\emptyset$",
    }
)

# For each style: tabulate's name for it, how to escape text, and the form of a heading.
_LAYOUTS: dict[str, tuple[str, Callable[[str], str], str]] = {
    "text": ("simple", str, "{}"),
    "markdown": ("github", _markdown, "**{}**"),
    "latex": ("latex_raw", lambda text: text.translate(_LATEX), "\\textbf{{{}}}"),
}


def heading(text: str, style: str) -> str:
    _, escape, form = _LAYOUTS[style]
    return form.format(escape(text))


def lay_out(table: Table, style: str) -> str:
    from tabulate import tabulate

    name, escape, _ = _LAYOUTS[style]
    rows = [list(map(escape, row)) for row in table.rows]
    text = tabulate(rows, list(map(escape, table.headers)), name, disable_numparse=True)
    return f"{heading(table.caption, style)}\n\n{text}" if table.caption else text
