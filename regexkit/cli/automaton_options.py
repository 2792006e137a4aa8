"""What the commands on automata share: operands, options, warnings and output."""

from __future__ import annotations

import io
import os
import re
import sys
import warnings
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable

from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.automata.notation.labels import visible
from regexkit.cli import COMMANDS
from regexkit.formats.files import load, suffix_of, write_whole
from regexkit.formats.stages import Stages
from regexkit.language.language import Language
from regexkit.limits import MAX_DFA_STATES, MAX_REGEX_LENGTH

SOURCE = "PATTERN|FILE"
SOURCE_HELP = "a pattern, or an automaton in a .json, .jff or .jflap file"

_FILE_SUFFIXES = ("json", "jff", "jflap", "xml")
_PATTERN_SYNTAX = re.compile(r"[*+?()\[\]{}|^$]|\\\.")

# Options that came after the first releases. They take no abbreviation from an older option.
_LATER_OPTIONS = ("--search", "--method", "--no-groups", "--lookaround")


def at_least(minimum: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        if int(text) < minimum:
            raise ArgumentTypeError(f"must be at least {minimum}")
        return int(text)

    return number


def parser_for(command: str, *, sources: bool = True, reads_back: bool = False) -> ArgumentParser:
    summary = COMMANDS[command]
    parser = ArgumentParser(
        f"regexkit {command}", description=f"{summary[0].upper()}{summary[1:]}."
    )
    # Whatever looks like a negative number is an operand. So is a pattern like -?[0-9]+ here.
    parser._negative_number_matcher = re.compile("-[^-a-zA-Z]")
    shared = parser.add_argument_group("shared options").add_argument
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


def read_sources(operands: list[str], options: Namespace) -> list[str | NFA | DFA]:
    sources = [_read_source(operand, options) for operand in operands]
    if options.search and not any(isinstance(source, str) for source in sources):
        raise ValueError("--search applies to a pattern, not to an automaton")
    return sources


def _read_source(operand: str, options: Namespace) -> str | NFA | DFA:
    """An operand is a file if it is named like one, and otherwise a pattern."""
    if suffix_of(operand) in _FILE_SUFFIXES:
        if os.path.exists(operand):
            return load(operand, split_commas=options.split_commas)
        if not _PATTERN_SYNTAX.search(operand):
            raise ValueError(f"{operand}: no such file; for a pattern, write (?:{operand})")
    return read_pattern(operand, options, "; an automaton's file ends in .json, .jff or .jflap")


def read_pattern(operand: str, options: Namespace, advice: str = "") -> str:
    if os.path.isfile(operand):
        text = f"{visible(operand)} is taken as a pattern, not as the file of that name{advice}"
        note(text, options)
    return operand


def note(text: str, options: Namespace) -> None:
    sys.stdout.flush()  # where both streams go to one place, they stay in order
    print(f"{options.prog}: note: {text}", file=sys.stderr)


def language_of(source: str | NFA | DFA, options: Namespace, flags: int = 0) -> Language:
    search = options.search and isinstance(source, str)
    return Language(
        source, flags, search=search, alphabet=options.alphabet, max_states=options.max_states
    )


def stages_of(operand: str, options: Namespace) -> Stages:
    [source] = read_sources([operand], options)
    return Stages(
        source, lambda: language_of(source, options), options.max_states, options.max_length
    )


def emit(content: str | bytes, path: str | None) -> None:
    """Write a document to a file, or to standard output."""
    if path is not None and path != "-":
        write_whole(path, content.encode() if isinstance(content, str) else content)
    elif isinstance(content, str):
        sys.stdout.write(content)
    else:
        sys.stdout.buffer.write(content)
