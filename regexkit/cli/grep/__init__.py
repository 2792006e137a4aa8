"""`regexkit grep`.

`options` and `patterns` read the command line, and `walk` finds the files. `run` searches them in
order, each by `file_search`, on the threads of `pool`. A file is read as `blocks` of whole lines,
after `decoding` if need be. `matching.lines` selects and prints each block's lines, in the
`styles` asked for, to `output`.
"""

from __future__ import annotations

from regexkit.cli import TROUBLE
from regexkit.cli import main as regexkit_main
from regexkit.cli.grep.options import USAGE, UsageError, parse_options
from regexkit.cli.grep.output import Output, OutputError, say
from regexkit.cli.grep.patterns import make_query, read_patterns
from regexkit.cli.grep.run import NONE_SELECTED, Run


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
    try:
        return Run(options, make_query(patterns, options), Output(options.line_buffered)).search()
    except OutputError as failure:
        if isinstance(failure.__cause__, BrokenPipeError):
            raise failure.__cause__ from None
        say(f"write error: {failure}")
        return TROUBLE
