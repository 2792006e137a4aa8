"""`regexkit sample`"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from itertools import chain
from random import Random

from regexkit.automata.symbols.preference import PRINTABLE_ASCII, printable
from regexkit.cli.automaton_options import at_least, execute, parser_for
from regexkit.cli.operands import SOURCE, SOURCE_HELP, language_of, read_sources
from regexkit.language.language import Language


def main(arguments: list[str]) -> int:
    return execute(make_parser(), arguments, _sample)


def make_parser() -> ArgumentParser:
    parser = parser_for("sample")
    add = parser.add_argument
    add("source", metavar=SOURCE, help=SOURCE_HELP)
    add("-n", "--count", type=at_least(1), default=10, metavar="N", help="how many (default 10)")
    add("-l", "--length", type=at_least(0), help="draw at random; default: list shortest first")
    add("--seed", type=int, default=0, help="for the random draws (default 0)")
    add("--quote", action="store_true", help="print every string as a Python literal")
    return parser


def _sample(options: Namespace) -> int:
    [source] = read_sources([options.source], options)
    language = language_of(source, options)
    strings = iter(language) if options.length is None else _draws(language, options)
    printed = False
    for _, text in zip(range(options.count), strings, strict=False):
        print(
            text
            if isinstance(text, str) and text.isprintable() and not options.quote
            else repr(text)
        )
        printed = True
    if not printed:
        which = "" if options.length is None else f" of length {options.length}"
        print(f"regexkit sample: no string{which} matches", file=sys.stderr)
    return 0 if printed else 1


def _draws(language: Language, options: Namespace) -> Iterator[str | bytes]:
    """Most code points are unassigned, so draw from the most readable strings that there are."""
    alphabets = [] if options.alphabet else [PRINTABLE_ASCII, printable(language._is_bytes)]
    choices = [*[language & language._strings_over(alphabet) for alphabet in alphabets], language]
    random = Random(options.seed)
    # The draws from a choice are endless unless it has none.
    return chain.from_iterable(choice._samples(options.length, random) for choice in choices)
