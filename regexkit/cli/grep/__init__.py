"""`regexkit grep`: its arguments, messages and exit status. The search is `regexkit.grep`."""

from __future__ import annotations

import warnings

from regexkit import errors
from regexkit.cli import TROUBLE
from regexkit.cli import main as regexkit_main
from regexkit.cli.grep.arguments import USAGE, UsageError, parse_options
from regexkit.cli.grep.messages import basic_syntax_hint, posix_escape_hint, say, say_warnings
from regexkit.grep.lines.query import BASIC, EXTENDED, PERL, PYTHON, Query
from regexkit.grep.misses import of_terminator
from regexkit.grep.options import NO_LIMIT, Options
from regexkit.grep.patterns import make_query, read_globs, read_patterns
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
    try:
        return _search(options)
    except OutputError as failure:
        if isinstance(failure.__cause__, BrokenPipeError):
            raise failure.__cause__ from None
        say(f"write error: {failure}")
        return TROUBLE


def _search(options: Options) -> int:
    output = Output(options, say)
    patterns = read_patterns(options, output.advise)
    options.file_globs = read_globs(options, output.advise)
    # GNU grep reads nothing when it is plain that no line can be selected, and prints no counts.
    matches_all = bool(patterns) and not (
        any(patterns) or options.whole_words or options.whole_lines or options.conditions
    )
    selects_none = options.max_count == 0 or (matches_all if options.inverts else not patterns)
    if selects_none and (options.lists != "unmatched" or options.quiet):
        return NONE_SELECTED
    query = _query(patterns, options)
    search = Search(options, query, output)
    search.search_all()
    if not options.hides_faults:
        _say_hints(patterns, options, query, search.has_matched)
    if search.has_failed and not (options.quiet and search.has_selected):
        return TROUBLE
    return SELECTED if search.has_selected else NONE_SELECTED


def _say_hints(patterns: list[str], options: Options, query: Query, has_matched: bool) -> None:
    # Under -v, a search that stops early may not have come to the lines that match.
    is_partial = options.inverts and (
        options.quiet or options.lists or options.max_count < NO_LIMIT
    )
    may_have_matched = bool(has_matched or is_partial)
    if note := of_terminator(options, query, may_have_matched):
        say(note)
    hints = {None: basic_syntax_hint, BASIC: posix_escape_hint, EXTENDED: posix_escape_hint}
    if (
        not may_have_matched
        and options.syntax in hints
        and (hint := hints[options.syntax](patterns))
    ):
        say(f"nothing matched: {hint}")


def _query(patterns: list[str], options: Options) -> Query:
    with warnings.catch_warnings(record=True, action="always") as caught:
        try:
            query = make_query(patterns, options, options.syntax or PYTHON)
        except errors.error as problem:
            if options.syntax or isinstance(problem, errors.LimitError):
                raise
            raise errors.error(f"{problem}{_other_syntax(patterns, options)}") from None
    conditions = [pattern for _, pattern in options.conditions]
    in_pythons_syntax = [] if options.syntax else patterns + conditions
    say_warnings([str(warning.message) for warning in caught], in_pythons_syntax)
    return query


def _other_syntax(patterns: list[str], options: Options) -> str:
    """For patterns that are not valid in Python's syntax, the flag under which they would be."""
    hints = {PERL: "for Perl's syntax, use -P", BASIC: basic_syntax_hint(patterns)}
    for syntax, hint in hints.items():
        try:
            if hint and make_query(patterns, options, syntax):
                return f"; {hint}"
        except errors.error:
            pass
    return ""
