"""`regexkit equiv`"""

from __future__ import annotations

from argparse import Namespace

from regexkit.cli.automaton_options import (
    SOURCE_HELP,
    execute,
    language_of,
    parser_for,
    read_source,
)


def main(arguments: list[str]) -> int:
    parser = parser_for("equiv")
    parser.epilog = "The exit status is 0 if A and B are equal, 1 if not, and 2 on an error."
    parser.add_argument("a", metavar="A", help=SOURCE_HELP)
    parser.add_argument("b", metavar="B", help="likewise")
    return execute(parser, arguments, _compare)


def _compare(options: Namespace) -> int:
    a, b = (language_of(read_source(x, options), options) for x in (options.a, options.b))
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
