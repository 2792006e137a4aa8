"""How an operand of the commands on automata becomes a pattern or an automaton, and its stages."""

from __future__ import annotations

import os
import re
from argparse import Namespace

from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.automata.notation.labels import visible
from regexkit.cli.automaton_options import note
from regexkit.formats.files import (
    DOT_SUFFIXES,
    JSON_AND_XML_SUFFIXES,
    TABLE_SUFFIXES,
    load,
    suffix_of,
)
from regexkit.formats.stages import Stages
from regexkit.language.language import Language
from regexkit.syntax.textbook import looks_like_textbook, python_pattern, symbols_of

SOURCE = "PATTERN|FILE"
SOURCE_HELP = "a pattern, or an automaton: a table (.csv, .tsv, .md, .txt), .dot, .json or .jff"

_FILE_SUFFIXES = (*JSON_AND_XML_SUFFIXES, *TABLE_SUFFIXES, *DOT_SUFFIXES)
_PATTERN_SYNTAX = re.compile(r"[*+?()\[\]{}|^$]|\\\.")
_SEPARATED = re.compile(r"\{?[^,\s](?:(?:,\s*|\s+)[^,\s])+\}?")


def read_sources(operands: list[str], options: Namespace) -> list[str | NFA | DFA]:
    """A pattern comes back in Python's syntax, whichever it was given in."""
    _note_separators(options)
    sources = [_read_source(operand, options) for operand in operands]
    if options.search and not any(isinstance(source, str) for source in sources):
        raise ValueError("--search applies to a pattern, not to an automaton")
    return sources


def _note_separators(options: Namespace) -> None:
    if options.alphabet and _SEPARATED.fullmatch(options.alphabet):
        meant = visible(re.sub(r"^\{|\}$|[,\s]", "", options.alphabet))
        text = "each character of --alphabet is a symbol, also a comma, a blank or a brace"
        note(f"{text}; without those, write --alphabet {meant}", options)


def _read_source(operand: str, options: Namespace) -> str | NFA | DFA:
    """An operand is a file if it is named like one, and otherwise a pattern."""
    if suffix_of(operand) in (*_FILE_SUFFIXES, "tex") and os.path.exists(operand):
        return load(operand, split_commas=options.split_commas)
    if suffix_of(operand) in _FILE_SUFFIXES and not _PATTERN_SYNTAX.search(operand):
        opener = "(" if options.syntax == "textbook" else "(?:"
        raise ValueError(f"{operand}: no such file; for a pattern, write {opener}{operand})")
    advice = "; an automaton's file ends in .json, .jff, .jflap, .dot, .csv, .tsv, .md or .txt"
    return read_pattern(operand, options, advice)


def read_pattern(operand: str, options: Namespace, advice: str = "") -> str:
    if os.path.isfile(operand):
        text = f"{visible(operand)} is taken as a pattern, not as the file of that name{advice}"
        note(text, options)
    if options.syntax == "textbook":
        pattern = python_pattern(operand)
        if symbols_of(operand) is None and vars(options).get("alphabet", "") is None:
            note(f"Σ in {operand!r:.80} is every character, unless --alphabet is given", options)
        return pattern
    if options.syntax is None and looks_like_textbook(operand):
        note(
            f"{operand!r:.80} is read in Python's syntax, where + repeats, and blanks and ε are "
            "characters; for the textbook's, give --syntax textbook",
            options,
        )
    return operand


def language_of(source: str | NFA | DFA, options: Namespace, flags: int = 0) -> Language:
    search = options.search and isinstance(source, str)
    return Language(
        source, flags, search=search, alphabet=options.alphabet, max_states=options.max_states
    )


def stages_of(operand: str, options: Namespace) -> Stages:
    [source] = read_sources([operand], options)
    is_expression = options.syntax == "textbook" and isinstance(source, str)
    if options.complete and is_expression and options.alphabet is None and not options.search:
        # On a blackboard, the moves to the trap are on the expression's own symbols.
        options.alphabet = symbols_of(operand)
    return Stages(
        source,
        lambda: language_of(source, options),
        options.max_states,
        options.max_length,
        options.syntax or "python",
        options.complete,
    )


def chosen_stage(stages: Stages, options: Namespace, for_pattern: str) -> str:
    """`--stage`, or the default, which for a file is its automaton. `--complete` needs a DFA."""
    stage: str = options.stage or (for_pattern if isinstance(stages.source, str) else "nfa")
    if options.complete and (stage == "epsilon-free" or (stage == "nfa" and not stages.given_dfa)):
        if options.stage is None:
            return "subsets"
        note("only a DFA has a trap state; give --stage subsets or minimal", options)
    return stage
