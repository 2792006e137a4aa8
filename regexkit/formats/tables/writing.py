"""The tables of an automaton: its moves, its ε-closures, and Kleene's recursion."""

from __future__ import annotations

from collections.abc import Iterable

from regexkit.automata import epsilon
from regexkit.automata.dfa import DFA
from regexkit.automata.merging import merged_states
from regexkit.automata.nfa import NFA
from regexkit.automata.notation.captions import listed, write_caption
from regexkit.automata.notation.labels import EMPTY_SET, EPSILON, distinct_names, show_set
from regexkit.formats.tables.names import STATE_HEADINGS, table_names
from regexkit.formats.tables.styles import Table
from regexkit.syntax.textbook import SyntaxName


def transition_table(automaton: NFA | DFA, syntax: SyntaxName) -> Table:
    """A row for each state, with → at the start and * at the accepting ones.

    The textbook has a column for each symbol, where Python's syntax has one for a class.
    """
    nfa, names = automaton._as_nfa(), table_names(automaton)
    classes, is_bytes = nfa.partition.classes, nfa.partition.is_bytes
    labels = {on for edges in nfa.edges for on, _ in edges}
    symbols = sorted(frozenset().union(*labels), key=nfa.partition.example)
    columns = [(classes[symbol], symbol) for symbol in symbols]
    if syntax == "textbook":
        columns = [(one, symbol) for whole, symbol in columns for one in listed(whole)]
        columns.sort(key=lambda column: (len(column[0]) > 1, column[0].bounds))
    headers = ["", STATE_HEADINGS[is_bytes]]
    headers += [write_caption(characters, is_bytes, syntax) for characters, _ in columns]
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
        cells = [marks, names[state], *[cell(targets[symbol]) for _, symbol in columns]]
        return [*cells, cell(nfa.epsilons[state])] if has_epsilon else cells

    return Table.of(headers + [EPSILON] * has_epsilon, map(row, range(len(nfa))))


def closure_table(nfa: NFA) -> Table:
    names = distinct_names(nfa._names)
    closures = (sorted(epsilon.closure(nfa._numbered, [state])) for state in range(len(names)))
    cells = (show_set([names[state] for state in closure]) for closure in closures)
    return Table.of(["state", "ε-closure"], zip(names, cells, strict=True))


def merge_table(dfa: DFA, minimal: DFA) -> Table:
    """What minimizing made of each state of the DFA."""
    became, names = merged_states(dfa._numbered, minimal._numbered), distinct_names(minimal._names)
    groups: dict[tuple[str, str], list[str]] = {(name, ""): [] for name in names}
    for state, name in enumerate(distinct_names(dfa._names)):
        if (twin := became.get(state)) is not None:
            groups[names[twin], ""].append(name)
        else:
            reason = "never accepts" if state in became else "cannot be reached"
            groups.setdefault(("", f"dropped: {reason}"), []).append(name)
    rows = (
        [name, "  ".join(group), fate or ("merged" if group[1:] else "kept" if group else "added")]
        for (name, fate), group in groups.items()
    )
    return Table.of(["state", "stands for", ""], rows, "Which states merged")


def pattern_cell(pattern: str | bytes, syntax: SyntaxName) -> str:
    """A pattern as a table shows it, where a blank at either end would be lost."""
    text = pattern if isinstance(pattern, str) else pattern.decode()
    if syntax == "textbook":
        return text if text == text.strip() else f"({text})"
    special = {"": EPSILON, r"[^\s\S]": EMPTY_SET, EPSILON: "[ε]", EMPTY_SET: "[∅]"}
    return special.get(text, text if text == text.strip() else f"(?:{text})")


def kleene_tables(dfa: DFA, max_length: int, syntax: SyntaxName) -> list[Table]:
    """One table for each level. The cell in row i and column j is R(level, i, j)."""
    states, names = dfa._names, distinct_names(dfa._names)
    tables = []
    for number, level in enumerate(dfa.kleene_table(max_length=max_length, dialect=syntax)):
        rows = (
            [names[n], *[pattern_cell(level[i, j], syntax) for j in states]]
            for n, i in enumerate(states)
        )
        through = f"paths through {show_set(names[:number])}" if number else "single moves"
        tables.append(Table.of(["from \\ to", *names], rows, f"Level {number}: {through}"))
    return tables
