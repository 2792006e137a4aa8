"""`regexkit explain`"""

from __future__ import annotations

import os
from argparse import Namespace

from regexkit.cli.automaton_options import SOURCE, SOURCE_HELP, emit, execute, parser_for, stages_of
from regexkit.formats.page import page


def main(arguments: list[str]) -> int:
    parser = parser_for("explain", reads_back=True)
    parser.add_argument("source", metavar=SOURCE, help=SOURCE_HELP)
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    return execute(parser, arguments, _explain)


def _explain(options: Namespace) -> int:
    stages = stages_of(options.source, options)
    title = stages.source if isinstance(stages.source, str) else os.path.basename(options.source)
    emit(page(stages, title or "(?:)"), options.output)
    return 0
