"""`regexkit convert`"""

from __future__ import annotations

from argparse import Namespace

from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.automata.readback.spelling import DIALECT_NAMES
from regexkit.cli.automaton_options import (
    SOURCE,
    SOURCE_HELP,
    emit,
    execute,
    language_of,
    parser_for,
    stages_of,
)
from regexkit.formats.files import WRITERS, suffix_of
from regexkit.formats.stages import AUTOMATA, Stages


def main(arguments: list[str]) -> int:
    parser = parser_for("convert", reads_back=True)
    add = parser.add_argument
    add("source", metavar=SOURCE, help=SOURCE_HELP)
    add("-o", "--output", metavar="FILE", help="default: standard output")
    add("-t", "--to", choices=[*WRITERS, "regex"], help="default: by the output's name, or json")
    add("-s", "--stage", choices=AUTOMATA, help="default: minimal, or a file as it is")
    add("--dialect", choices=DIALECT_NAMES, help="write a pattern for this engine (default python)")
    return execute(parser, arguments, _convert)


def _convert(options: Namespace) -> int:
    target = (
        options.to or (options.dialect and "regex") or suffix_of(options.output or "") or "json"
    )
    if options.dialect and (target != "regex" or suffix_of(options.output or "") in WRITERS):
        raise ValueError("--dialect is for a pattern, not for an automaton's file")
    if target != "regex" and target not in WRITERS:
        raise ValueError(f"cannot tell the format from the name {options.output}; give --to")
    stages = stages_of(options.source, options)
    if target == "regex":
        regex = language_of(stages.source, options).to_regex(
            max_length=options.max_length, dialect=options.dialect or "python"
        )
        emit((regex if isinstance(regex, str) else regex.decode()) + "\n", options.output)
    else:
        emit(WRITERS[target](_automaton(stages, options)), options.output)
    return 0


def _automaton(stages: Stages, options: Namespace) -> NFA | DFA:
    if options.stage is None and not isinstance(stages.source, str):
        return stages.source if options.alphabet is None else stages.nfa
    return stages.automaton(options.stage or "minimal")
