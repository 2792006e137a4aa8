"""Have Lark turn a grammar into plain tables, which `lalr` runs."""

from __future__ import annotations

from typing import Any, NamedTuple

from lark import Lark
from lark.grammar import Rule
from lark.parsers.lalr_analysis import Shift


class Reduction(NamedTuple):
    origin: str
    length: int
    # The builder's method, or "" to make a list that the parent rule splices in.
    method: str
    # The children to keep, as (index, is a list to splice in); None keeps all as they are.
    kept: tuple[tuple[int, bool], ...] | None
    # A `?rule` with one child is that child.
    passes_only_child: bool


def build(grammar: str) -> dict[str, Any]:
    """The tables, made of types that `marshal` stores."""
    lark = Lark(grammar, parser="lalr", maybe_placeholders=False)
    table = lark.parser.parser.parser.parse_table
    numbers = {rule: number for number, rule in enumerate(lark.rules)}
    # A move is a state to shift to, or ~n to reduce by rule n.
    moves = [
        {
            str(symbol): target if action is Shift else ~numbers[target]
            for symbol, (action, target) in table.states[state].items()
        }
        for state in range(len(table.states))
    ]
    start = table.start_states["start"]
    terminals = sorted(
        lark.terminals, key=lambda t: (-t.priority, -t.pattern.max_width, -len(t.pattern.value))
    )
    names = {terminal.name for terminal in terminals}
    expected = [names & row.keys() for row in moves]
    expected[start] |= set(lark.ignore_tokens)
    contexts = _merge_overlapping(expected)
    return {
        "moves": moves,
        "forced": [_only_reduction(row) for row in moves],
        "reductions": [tuple(_reduction(rule)) for rule in lark.rules],
        "start": start,
        "end": table.end_states["start"],
        "ignored": frozenset(map(str, lark.ignore_tokens)),
        "contexts": [
            [(str(t.name), t.pattern.to_regexp()) for t in terminals if t.name in context]
            for context in contexts
        ],
        "context_of_state": [
            next((i for i, context in enumerate(contexts) if context & (row or expected[start])))
            for row in expected
        ],
    }


def _merge_overlapping(sets: list[set[str]]) -> list[set[str]]:
    """States that share a terminal share a lexer: each lexer costs start-up time to compile."""
    merged: list[set[str]] = []
    for names in filter(None, sets):
        joined = names.union(*[other for other in merged if other & names])
        merged = [other for other in merged if not other & names] + [joined]
    return merged


def _only_reduction(row: dict[str, int]) -> int | None:
    moves = set(row.values())
    return moves.pop() if len(moves) == 1 and min(moves) < 0 else None


def _reduction(rule: Rule) -> Reduction:
    origin = str(rule.origin.name)
    kept = tuple(
        (index, not symbol.is_term and symbol.name.startswith("_"))
        for index, symbol in enumerate(rule.expansion)
        if not getattr(symbol, "filter_out", False)
    )
    keeps_all = kept == tuple((index, False) for index in range(len(rule.expansion)))
    return Reduction(
        origin,
        len(rule.expansion),
        "" if origin.startswith("_") else str(rule.alias or origin),
        None if keeps_all else kept,
        bool(rule.options.expand1 and not rule.alias),
    )
