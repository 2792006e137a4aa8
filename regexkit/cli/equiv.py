"""`regexkit equiv`"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from regexkit.automata.budget import Budget
from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.cli.automaton_options import execute, parser_for
from regexkit.cli.differences import compare_patterns, describe, note_difference
from regexkit.cli.operands import SOURCE_HELP, language_of, read_sources
from regexkit.language.comparison.compare import METHODS


def main(arguments: list[str]) -> int:
    return execute(make_parser(), arguments, _equiv)


def make_parser() -> ArgumentParser:
    parser = parser_for("equiv")
    parser.epilog = "The exit status is 0 if A and B are equal, 1 if not, and 2 on an error."
    parser.add_argument("a", metavar="A", help=SOURCE_HELP)
    parser.add_argument("b", metavar="B", help="likewise")
    parser.add_argument(
        "--method",
        choices=METHODS,
        help="ask whether this method finds the same spans and groups with both patterns; "
        "finditer speaks for findall, sub and split",
    )
    parser.add_argument("--no-groups", action="store_true", help="with --method, ignore groups")
    return parser


def _equiv(options: Namespace) -> int:
    if options.no_groups and not options.method:
        raise ValueError("--no-groups needs --method")
    if options.search and options.method:
        raise ValueError("give either --search, for whether they are found, or --method, for where")
    sources = read_sources([options.a, options.b], options)
    patterns = [source for source in sources if isinstance(source, str)]
    if options.method:
        if len(patterns) < 2:
            raise ValueError("--method compares two patterns; an automaton only accepts or rejects")
        return _compare_results(patterns, options)
    status = _compare_languages(sources, options)
    # The textbook's expressions are only sets of strings, and prefer no match to another.
    if status == 0 and len(patterns) == 2 and not options.search and options.syntax != "textbook":
        advice = "to check a rewrite, give --method finditer"
        note_difference(patterns, ("A", "B"), True, advice, options)
    return status


def _compare_results(patterns: list[str], options: Namespace) -> int:
    groups, budget = not options.no_groups, Budget(options.max_states)
    result = compare_patterns(patterns, options.method, groups, budget, options)
    if result.same:
        what = "spans and groups" if groups else "spans"
        print(f"same: {options.method} finds the same {what} with A and B")
        return 0
    print(f"different: {options.method} does not find the same with A and B")
    print(describe(result, ("A", "B")))
    return 1


def _compare_languages(sources: list[str | NFA | DFA], options: Namespace) -> int:
    a, b = (language_of(source, options) for source in sources)
    if a._is_bytes != b._is_bytes:
        raise ValueError("cannot compare an automaton that reads bytes with one that reads text")
    only_a, only_b = (a - b).shortest(), (b - a).shortest()
    if only_a is None and only_b is None:
        print("equal: A and B match the same strings")
        return 0
    both = (a & b).shortest()
    if only_a is None:
        print("subset: B matches all that A does, and more")
    elif only_b is None:
        print("superset: A matches all that B does, and more")
    elif both is None:
        print("disjoint: no string matches both")
    else:
        print("overlapping: they share some strings, and each has others")
    for label, example in (("only A:", only_a), ("only B:", only_b), ("both:", both)):
        if example is not None:
            print(f"  {label:<8}{example!r}")
    return 1
