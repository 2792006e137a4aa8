"""Have Lark turn a grammar into the plain tables that `lalr_loop.Parser` takes."""

from __future__ import annotations

from sys import intern
from typing import Any

from lark import Lark
from lark.grammar import Rule, Symbol
from lark.parsers.lalr_analysis import Shift

from regexkit.syntax.parsing import lexer_tables
from regexkit.syntax.parsing.lalr import END
from regexkit.syntax.parsing.lalr_loop import DROP, KEEP, SPLICE, pack


def build(grammar: str, start: str) -> dict[str, Any]:
    """The tables, made of types that `marshal` stores. Interned names are quick to look up."""
    lark = Lark(grammar, parser="lalr", start=start, maybe_placeholders=False)
    table = lark.parser.parser.parser.parse_table
    # Lark keeps some symbols that `start` cannot reach.
    used = {symbol for row in table.states.values() for symbol in row} | {*lark.ignore_tokens}
    rules = [rule for rule in lark.rules if rule.origin.name in used | {start}]
    # In the order in which Lark's own lexer tries them.
    terminals = sorted(
        [terminal for terminal in lark.terminals if terminal.name in used],
        key=lambda t: (-t.priority, -t.pattern.max_width, -len(t.pattern.value), t.name),
    )
    names = [END, *[intern(str(terminal.name)) for terminal in terminals]]
    symbols = names + sorted({str(rule.origin.name) for rule in rules})

    # Lark numbers its states differently in each run. These are in breadth-first order.
    states = [table.start_states[start]]

    def move(row: dict[str, Any], symbol: str) -> int:
        if symbol not in row:
            return 0
        action, target = row[symbol]
        if action is not Shift:
            return ~rules.index(target)
        if target not in states:
            states.append(target)
        return states.index(target)

    moves = [tuple(move(table.states[state], symbol) for symbol in symbols) for state in states]
    return {
        "terminals": tuple(names),
        "ignored": bytes(name in lark.ignore_tokens for name in names),
        **lexer_tables.build(["(?!)", *[terminal.pattern.to_regexp() for terminal in terminals]]),
        "moves": pack(each for row in moves for each in row),
        "forced": pack(map(_only_reduction, moves)),
        "rules": tuple(_rule(rule, symbols) for rule in rules),
        "final": states.index(table.end_states[start]),
    }


def _only_reduction(row: tuple[int, ...]) -> int:
    moves = set(row) - {0}
    return moves.pop() if len(moves) == 1 and min(moves) < 0 else 0


def _rule(rule: Rule, symbols: list[str]) -> tuple[int, str, bytes, bool]:
    origin = str(rule.origin.name)
    return (
        symbols.index(origin),
        "" if origin.startswith("_") else intern(str(rule.alias or origin)),
        bytes(map(_use_of_child, rule.expansion)),
        bool(rule.options.expand1 and not rule.alias),
    )


def _use_of_child(symbol: Symbol) -> int:
    if symbol.is_term:
        return DROP if getattr(symbol, "filter_out", False) else KEEP
    return SPLICE if symbol.name.startswith("_") else KEEP
