"""`regexkit grep`: its arguments, messages and exit status. The search is `regexkit.grep`."""

from __future__ import annotations

import warnings

from regexkit.cli import TROUBLE
from regexkit.cli import main as regexkit_main
from regexkit.cli.grep.arguments import USAGE, UsageError, parse_options
from regexkit.cli.grep.messages import say, say_warnings
from regexkit.grep.patterns import make_query, read_patterns
from regexkit.grep.printing.output import Output, OutputError
from regexkit.grep.search import Search

SELECTED, NONE_SELECTED = 0, 1


def main(arguments: list[str]) -> int:
    try:
        options = parse_options(arguments)
    except UsageError as problem:
        say(f"{problem}\n{USAGE}\nTry 'regexkit grep --help' for more information.")
        return TROUBLE
    if options.wants_version:
        return regexkit_main(["--version"])
    if options.wants_help:
        from regexkit.cli.grep.help_text import HELP

        print(f"{USAGE}\n{HELP}", end="")
        return 0
    patterns = read_patterns(options)
    # GNU grep reads nothing when it is plain that no line can be selected, and prints no counts.
    matches_all = set(patterns) == {""} and not (options.whole_words or options.whole_lines)
    selects_none = options.max_count == 0 or (matches_all if options.inverts else not patterns)
    if selects_none and (options.lists != "unmatched" or options.quiet):
        return NONE_SELECTED
    with warnings.catch_warnings(record=True, action="always") as caught:
        query = make_query(patterns, options)
    say_warnings([str(warning.message) for warning in caught], patterns)
    search = Search(options, query, Output(options, say))
    try:
        search.search_all()
    except OutputError as failure:
        if isinstance(failure.__cause__, BrokenPipeError):
            raise failure.__cause__ from None
        say(f"write error: {failure}")
        return TROUBLE
    if search.has_failed and not (options.quiet and search.has_selected):
        return TROUBLE
    return SELECTED if search.has_selected else NONE_SELECTED
