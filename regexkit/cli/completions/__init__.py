"""`regexkit completions`: a script for a shell, made from the commands' own tables and parsers."""

from __future__ import annotations

import sys
from argparse import ArgumentParser

from regexkit.cli import COMMANDS
from regexkit.cli.completions.commands import commands
from regexkit.cli.completions.shells import SHELLS


def main(arguments: list[str]) -> int:
    script = SHELLS[make_parser().parse_args(arguments).shell](commands())
    sys.stdout.buffer.write(script.encode())  # no shell takes Windows' line endings
    return 0


def make_parser() -> ArgumentParser:
    summary = COMMANDS["completions"]
    parser = ArgumentParser(
        "regexkit completions",
        description=f"{summary.capitalize()}.",
        epilog='For bash, put this in ~/.bashrc: eval "$(regexkit completions bash)"',
    )
    parser.add_argument("shell", choices=SHELLS)
    return parser
