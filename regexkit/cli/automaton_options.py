"""What the commands on automata share: options, warnings and output."""

from __future__ import annotations

import io
import re
import sys
import warnings
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable

from regexkit.automata.notation.labels import visible
from regexkit.cli import COMMANDS
from regexkit.formats.files import write_whole
from regexkit.limits import MAX_DFA_STATES, MAX_REGEX_LENGTH
from regexkit.syntax.textbook import SYNTAX_NAMES

# Options that came after the first releases. They take no abbreviation from an older option.
_LATER_OPTIONS = ("--search", "--method", "--no-groups", "--lookaround", "--syntax", "--complete")


def at_least(minimum: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        if int(text) < minimum:
            raise ArgumentTypeError(f"must be at least {minimum}")
        return int(text)

    return number


def parser_for(
    command: str, *, sources: bool = True, stages: bool = False, reads_back: bool = False
) -> ArgumentParser:
    summary = COMMANDS[command]
    parser = ArgumentParser(
        f"regexkit {command}", description=f"{summary[0].upper()}{summary[1:]}."
    )
    # Whatever looks like a negative number is an operand. So is a pattern like -?[0-9]+ here.
    parser._negative_number_matcher = re.compile("-[^-a-zA-Z]")
    shared = parser.add_argument_group("shared options").add_argument
    shared("--syntax", choices=SYNTAX_NAMES, help="default: python; in textbook, + is union")
    if stages:
        shared("--complete", action="store_true", help="show a DFA's trap state")
    if sources:
        shared("--alphabet", metavar="CHARACTERS", help="count only strings of these characters")
        shared("--search", action="store_true", help="take the texts in which a pattern is found")
        shared("--split-commas", action="store_true", help="read the JFLAP label a,b as a or b")
    limits = [("--max-states", MAX_DFA_STATES, "states of a DFA")]
    limits += [("--max-length", MAX_REGEX_LENGTH, "characters of a pattern read back")] * reads_back
    for flag, default, unit in limits:
        text = f"allow this many {unit} (default {default})"
        shared(flag, type=at_least(1), default=default, metavar="N", help=text)
    parser.set_defaults(max_length=MAX_REGEX_LENGTH, prog=parser.prog)
    return parser


def execute(
    parser: ArgumentParser, arguments: list[str], command: Callable[[Namespace], int]
) -> int:
    """Run a command, with each warning as one line, and output in UTF-8 whatever the locale."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    _keep_abbreviations(parser)
    # The usual parser fills optional operands too early, and the intermixed one mishandles "--".
    options = (parser.parse_args if "--" in arguments else parser.parse_intermixed_args)(arguments)
    shown = set()

    def show(message: Warning | str, *_: object, **__: object) -> None:
        if str(message) not in shown:
            shown.add(str(message))
            print(f"{parser.prog}: warning: {visible(str(message))}", file=sys.stderr)

    with warnings.catch_warnings():
        warnings.simplefilter("always", UserWarning)
        warnings.showwarning = show
        return command(options)


def _keep_abbreviations(parser: ArgumentParser) -> None:
    """Make an abbreviation that a later option would spoil a name itself, as --se for --seed."""
    actions = parser._option_string_actions
    older = [name for name in actions if name not in _LATER_OPTIONS]
    for later in actions.keys() & _LATER_OPTIONS:
        for prefix in [later[:length] for length in range(len("--x"), len(later))]:
            meant = [name for name in older if name.startswith(prefix)]
            if len(meant) == 1:
                actions[prefix] = actions[meant[0]]


def note(text: str, options: Namespace) -> None:
    sys.stdout.flush()  # where both streams go to one place, they stay in order
    print(f"{options.prog}: note: {text}", file=sys.stderr)


def emit(content: str | bytes, path: str | None) -> None:
    """Write a document to a file, or to standard output."""
    if path is not None and path != "-":
        write_whole(path, content.encode() if isinstance(content, str) else content)
    elif isinstance(content, str):
        sys.stdout.write(content)
    else:
        sys.stdout.buffer.write(content)
