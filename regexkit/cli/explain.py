"""`regexkit explain`"""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace
from contextlib import suppress

from regexkit.cli.automaton_options import emit, execute, parser_for
from regexkit.cli.operands import SOURCE, SOURCE_HELP, stages_of
from regexkit.errors import error
from regexkit.formats.page.building import page
from regexkit.language.emptiness import why_empty


def main(arguments: list[str]) -> int:
    return execute(make_parser(), arguments, _explain)


def make_parser() -> ArgumentParser:
    parser = parser_for("explain", stages=True, reads_back=True)
    parser.add_argument("source", metavar=SOURCE, help=SOURCE_HELP)
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    return parser


def _explain(options: Namespace) -> int:
    stages = stages_of(options.source, options)
    title = options.source if isinstance(stages.source, str) else os.path.basename(options.source)
    reason = None
    with suppress(error):  # the page says why the pattern has no automaton
        reason = why_empty(stages.source, options.search, options.alphabet, options.max_states)
    emit(page(stages, title or "(?:)", options.search, reason), options.output)
    return 0
