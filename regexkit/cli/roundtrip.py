"""`regexkit roundtrip`"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from random import Random

from regexkit.automata.readback.spelling import spell
from regexkit.cli.automaton_options import at_least, execute, parser_for
from regexkit.cli.operands import read_pattern
from regexkit.errors import LimitError
from regexkit.language.generate import random_pattern
from regexkit.language.round_trip import RoundTrip, roundtrip
from regexkit.syntax.parsing.parser import parse


def main(arguments: list[str]) -> int:
    return execute(make_parser(), arguments, _roundtrip)


def make_parser() -> ArgumentParser:
    parser = parser_for("roundtrip", sources=False, reads_back=True)
    parser.add_argument("pattern", metavar="PATTERN", nargs="?")
    parser.add_argument("--random", type=at_least(1), metavar="N", help="try N generated patterns")
    parser.add_argument("--seed", type=int, default=0, help="for --random (default 0)")
    return parser


def _roundtrip(options: Namespace) -> int:
    if (options.pattern is None) == (options.random is None):
        raise ValueError("give either a PATTERN or --random N")
    if options.pattern is None:
        if options.syntax == "textbook":
            raise ValueError("--random makes patterns in Python's syntax")
        return _many(options)
    result = _one(read_pattern(options.pattern, options), options)
    if options.syntax == "textbook":
        tree = parse(result.regex).tree
        result = replace(result, regex=spell(tree, False, "textbook", options.max_length))
    print(_report(options.pattern, result))
    return 0 if result.equivalent else 1


def _one(pattern: str, options: Namespace) -> RoundTrip:
    return roundtrip(pattern, max_states=options.max_states, max_length=options.max_length)


def _report(pattern: str, result: RoundTrip) -> str:
    checked = result.strings_checked
    verdict = f"equivalent: proved by automata, and re.fullmatch agrees on {checked} strings"
    if not checked:
        verdict = "equivalent: proved by automata; not checked with re.fullmatch"
    if not result.equivalent:
        verdict = f"NOT equivalent: they differ on {result.counterexample!r}"
    return f"pattern:    {pattern}\nread back:  {result.regex or '(?:)'}\n{verdict}"


def _many(options: Namespace) -> int:
    from tqdm import tqdm

    random = Random(options.seed)
    failed = refused = strings = 0
    # With disable=None the bar shows only on a terminal.
    for _ in tqdm(range(options.random), unit=" patterns", disable=None, leave=False):
        pattern = random_pattern(random)
        try:
            result = _one(pattern, options)
        except LimitError as refusal:
            tqdm.write(f"skipped {pattern}: {refusal}")
            refused += 1
            continue
        strings += result.strings_checked
        if not result.equivalent:
            tqdm.write(_report(pattern, result))
            failed += 1
    print(
        f"{options.random} patterns: {options.random - failed - refused} equivalent, "
        f"{failed} not, {refused} past a limit; {strings} strings checked with re.fullmatch"
    )
    return 1 if failed else 0
