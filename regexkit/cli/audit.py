"""`regexkit audit`"""

from __future__ import annotations

import io
import os
import sys
from argparse import ArgumentParser, Namespace

from tqdm import tqdm

from regexkit.auditing.analysis.verdict import METHODS
from regexkit.auditing.reports import plain_json, sarif, text
from regexkit.auditing.sources.calls import SILENCER
from regexkit.auditing.survey import KINDS, SLOW_KINDS, Survey
from regexkit.cli import TROUBLE
from regexkit.grep.files.paths import expand_wildcards, with_slashes
from regexkit.grep.files.walk import Fault, Walk
from regexkit.grep.options import Options

_REPORTS = {"text": text.report, "json": plain_json.report, "sarif": sarif.report}


def main(arguments: list[str]) -> int:
    options = _parse(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    survey = Survey()
    for pattern in options.patterns:
        survey.add_pattern(pattern, options.method)
    # With disable=None a bar shows only on a terminal.
    for path in tqdm(_files(options.paths, survey), unit=" files", disable=None, leave=False):
        try:
            survey.add_file(path)
        except OSError as problem:
            _complain(survey, path, problem.strerror or str(problem))
        except SyntaxError as problem:
            line = f" at line {problem.lineno}" if problem.lineno else ""
            _complain(survey, path, f"cannot parse{line}: {problem.msg}")
    last = "unresolved" if options.all else "quadratic" if options.quadratic else "polynomial"
    kinds = KINDS[: KINDS.index(last) + 1]
    for entry in tqdm(survey.listed(kinds), unit=" findings", disable=None, leave=False):
        entry.confirm()
    listed = survey.listed(kinds)
    print(_REPORTS[options.format](survey, listed))
    return TROUBLE if survey.faults else int(any(entry.kind in SLOW_KINDS for entry in listed))


def _parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        "regexkit audit",
        description="Find the patterns that can make re hang. The files are read, and never run.",
        epilog=f"The comment '# {SILENCER}' silences a call. The exit status is 1 if a slow "
        "pattern is listed, 0 if none is, and 2 on an error, such as a file that can't be parsed.",
    )
    add = parser.add_argument
    add("paths", metavar="PATH", nargs="*", help="a Python file, or a folder to search for them")
    add(
        "-e",
        "--regexp",
        dest="patterns",
        metavar="PATTERN",
        action="append",
        default=[],
        help="audit this pattern; flags go inside it, as in (?i)",
    )
    add("--method", choices=METHODS, default="search", help="how -e's pattern is used (search)")
    add("--quadratic", action="store_true", help="list the quadratic patterns too")
    add("--all", action="store_true", help="list all that are not known to be linear")
    add("--format", choices=_REPORTS, default="text", help="the form of the report (text)")
    # A pattern may start with "-", which argparse allows only in this spelling.
    words = iter(arguments)
    joined = [
        f"--regexp={p}" if w == "-e" and (p := next(words, None)) is not None else w for w in words
    ]
    options = (parser.parse_args if "--" in joined else parser.parse_intermixed_args)(joined)
    if not options.paths and not options.patterns:
        parser.error("give a PATH, or -e PATTERN")
    return options


def _files(paths: list[str], survey: Survey) -> list[str]:
    """The files that are named, and each folder's Python files that git does not ignore."""
    found: list[str] = []
    for path in expand_wildcards(paths):
        if not os.path.isdir(path):
            found.append(path)
            continue
        options = Options()
        options.operands, options.directories, options.gitignore = [path], "recurse", True
        options.file_globs = [("include", "*.py"), ("include", "*.pyw")]
        inside: list[str] = []
        for item in Walk(options):
            if isinstance(item, list):
                inside += item
            elif isinstance(item, Fault) and item.is_error:
                _complain(survey, item.name, item.problem.strerror or str(item.problem))
        found += sorted(
            [
                name[2:].lstrip("/") if with_slashes(name).startswith("./") else name
                for name in inside
            ]
        )
    return list({os.path.abspath(path): path for path in found}.values())


def _complain(survey: Survey, path: str, message: str) -> None:
    survey.faults.append((path, message))
    tqdm.write(text.visible(f"regexkit audit: {path}: {message}"), sys.stderr)
