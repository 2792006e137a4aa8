"""`regexkit convert`"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from contextlib import suppress

from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.automata.readback.spelling import DIALECT_NAMES, DialectName
from regexkit.cli.automaton_options import emit, execute, note, parser_for
from regexkit.cli.differences import note_difference
from regexkit.cli.operands import SOURCE, SOURCE_HELP, chosen_stage, language_of, stages_of
from regexkit.errors import LimitError
from regexkit.formats.files import WRITERS, suffix_of
from regexkit.formats.stages import AUTOMATA, Stages
from regexkit.language.language import Language
from regexkit.syntax.flags import ASCII
from regexkit.syntax.parsing.parser import parse

# A pattern is worth a word about (?a) from this length on, if that would halve it.
_LONG = 100


def main(arguments: list[str]) -> int:
    return execute(make_parser(), arguments, _convert)


def make_parser() -> ArgumentParser:
    parser = parser_for("convert", stages=True, reads_back=True)
    add = parser.add_argument
    add("source", metavar=SOURCE, help=SOURCE_HELP)
    add("-o", "--output", metavar="FILE", help="default: standard output")
    add("-t", "--to", choices=[*WRITERS, "regex"], help="default: by the output's name, or json")
    add("-s", "--stage", choices=AUTOMATA, help="default: minimal, or a file as it is")
    add(
        "--dialect",
        choices=DIALECT_NAMES,
        help="write a pattern in this syntax (default: --syntax)",
    )
    add("--lookaround", action="store_true", help="write a pattern that may have lookarounds")
    return parser


def _convert(options: Namespace) -> int:
    for_pattern = "--dialect" if options.dialect else "--lookaround" if options.lookaround else ""
    target = options.to or (for_pattern and "regex") or suffix_of(options.output or "") or "json"
    if for_pattern and (target != "regex" or suffix_of(options.output or "") in WRITERS):
        raise ValueError(f"{for_pattern} is for a pattern, not for an automaton's file")
    if target != "regex" and target not in WRITERS:
        raise ValueError(f"cannot tell the format from the name {options.output}; give --to")
    stages = stages_of(options.source, options)
    if target == "regex":
        _write_pattern(stages.source, options)
    else:
        emit(WRITERS[target](_automaton(stages, options)), options.output)
    return 0


def _write_pattern(source: str | NFA | DFA, options: Namespace) -> None:
    language = language_of(source, options)
    dialect: DialectName = options.dialect or options.syntax or "python"
    try:
        regex = _to_regex(language, dialect, options)
    except LimitError as refusal:
        advice = _ascii_advice(source, options.max_length, options)
        message = str(refusal).replace("lookaround=True", "--lookaround")
        raise LimitError(f"{message}; {advice}" if advice else message) from None
    emit(regex + "\n", options.output)
    if len(regex) >= _LONG and (advice := _ascii_advice(source, len(regex) // 2, options)):
        note(advice, options)
    if isinstance(source, str) and "textbook" not in (options.syntax, dialect):
        try:
            # Only Python's syntax can be read again.
            in_python = regex if dialect == "python" else _to_regex(language, "python", options)
            _note_other_searches(source, in_python, language, options)
        except LimitError:
            note("whether the result is found where the source is passes a limit", options)


def _to_regex(language: Language, dialect: DialectName, options: Namespace) -> str:
    regex = language.to_regex(
        max_length=options.max_length, dialect=dialect, lookaround=options.lookaround
    )
    return regex if isinstance(regex, str) else str(regex.decode())


def _ascii_advice(source: str | NFA | DFA, enough: int, options: Namespace) -> str | None:
    """What (?a) would do for another dialect, if it brings the length down to `enough`."""
    if isinstance(source, str) and options.dialect not in (None, "python"):
        with suppress(LimitError, ValueError):  # the pattern may have (?u)
            if parse(source, ASCII).tree != parse(source).tree:
                narrow = _to_regex(language_of(source, options, ASCII), options.dialect, options)
                if len(narrow) <= enough:
                    return (
                        "Python's classes cover all of Unicode, and are written out; "
                        f"with (?a) in front, the result has {len(narrow)} characters"
                    )
    return None


def _note_other_searches(source: str, result: str, language: Language, options: Namespace) -> None:
    if not options.search:
        advice = "the result is for full matches (see --search)"
        note_difference([source, result], ("source", "result"), False, advice, options)
        return
    found = Language(result, search=True, alphabet=options.alphabet, max_states=options.max_states)
    if (text := (found - language).shortest()) is not None:
        advice = "it must match the whole text"
        note(f"a search finds the result in {text!r}, but not the source; {advice}", options)


def _automaton(stages: Stages, options: Namespace) -> NFA | DFA:
    if options.stage is None and not options.complete and not isinstance(stages.source, str):
        return stages.source if options.alphabet is None else stages.nfa
    return stages.automaton(chosen_stage(stages, options, "minimal"))
