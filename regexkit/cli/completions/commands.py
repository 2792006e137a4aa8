"""What there is to complete, in the same terms for every shell."""

from __future__ import annotations

import re
from argparse import SUPPRESS, ArgumentParser
from importlib import import_module
from typing import NamedTuple

from regexkit.cli import COMMANDS
from regexkit.cli.grep.arguments import known_options
from regexkit.cli.grep.help_text import HELP


class Option(NamedTuple):
    """One with `choices` that needs no value may still have one after "=", as --color may."""

    names: list[str]
    summary: str
    needs_value: bool = False
    choices: tuple[str, ...] = ()
    takes_file: bool = False


class Command(NamedTuple):
    """Its operands are files, unless it has `choices` for them."""

    name: str
    summary: str
    options: list[Option]
    choices: tuple[str, ...] = ()


_HELP = Option(["-h", "--help"], "print the usage")
TOP_OPTIONS = [_HELP, Option(["--version"], "print the version")]


def commands() -> list[Command]:
    by_hand = {"grep": _grep_options(), "run": [_HELP, Option(["-m"], "run a module", True)]}
    return [
        Command(name, summary, by_hand[name])
        if name in by_hand
        else _from_parser(name, import_module(f"regexkit.cli.{name}").make_parser())
        for name, summary in COMMANDS.items()
    ]


def _from_parser(name: str, parser: ArgumentParser) -> Command:
    options = []
    operands: tuple[str, ...] = ()
    for action in parser._actions:
        names, choices = list(action.option_strings), tuple(action.choices or ())
        if not names:
            operands += choices
        elif action.help != SUPPRESS:
            takes_file = action.metavar == "FILE"
            options.append(Option(names, action.help or "", action.nargs != 0, choices, takes_file))
    return Command(name, COMMANDS[name], options, operands)


def _grep_options() -> list[Option]:
    rows = re.findall(r"(?m)^ +(-.*?)  +(.*)", HELP)
    row_of = {name: row for row in rows for name in re.findall(r"-[-\w]+", row[0])}
    options = []
    for names, needs_value, choices in known_options():
        usage, summary = next(row_of[name] for name in names if name in row_of)
        options.append(Option(names, summary, needs_value, choices, "=FILE" in usage))
    return options
