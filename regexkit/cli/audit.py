"""`regexkit audit`"""

from __future__ import annotations

import io
import os
import sys
from argparse import SUPPRESS, ArgumentParser, Namespace
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import TypeVar

from tqdm import tqdm

from regexkit.auditing import baseline
from regexkit.auditing.analysis.verdict import METHODS
from regexkit.auditing.fixes import fixes_for
from regexkit.auditing.reports import github, plain_json, sarif, text
from regexkit.auditing.reports.details import visible
from regexkit.auditing.settings import FAIL_ON, FORMATS, Settings, oldest_python, settings_for
from regexkit.auditing.sources.files import SILENCER
from regexkit.auditing.survey import KINDS, SLOW_KINDS, Entry, Survey
from regexkit.cli import TROUBLE
from regexkit.cli.audit_files import Exclusions, files_around, files_to_audit, folder_of

_REPORTS = {"text": text, "json": plain_json, "sarif": sarif, "github": github}
_Item = TypeVar("_Item")


def main(arguments: list[str]) -> int:
    options = _parse(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    settings = _settings(options)
    last = "unresolved" if settings.all else "quadratic" if settings.quadratic else "polynomial"
    failing = _down_to(settings.fail_on) if settings.fail_on else SLOW_KINDS
    kinds = max(_down_to(last), failing if settings.fail_on else (), key=len)

    survey = _survey(options, settings)
    unwritten: list[tuple[str, str]] = []
    if options.fix:
        fixed, unwritten = _fix(survey, _with_rewrites(survey.listed(kinds)))
        survey = _survey(options, settings) if fixed else survey
    survey.faults += unwritten
    if options.write_baseline:
        assert settings.baseline
        baseline.write(survey, max(kinds, SLOW_KINDS, key=len), settings.baseline, settings.root)
        baseline.mark_known(survey, settings.baseline, settings.root)
    for path, message in survey.faults:
        _say(f"{path}: {message}")
    for path, message in survey.skipped:
        _say(f"{path}: skipped, as it mentions no regex module: {message}")

    listed = _with_rewrites(survey.listed(kinds))
    if options.diff:
        _print_patch(survey, listed)
    else:
        for entry in _progress(listed, "findings"):
            entry.confirm()
        print(_REPORTS[settings.format].report(survey, survey.listed(kinds)))
    return TROUBLE if survey.faults else int(any(entry.kind in failing for entry in listed))


def _down_to(kind: str) -> tuple[str, ...]:
    return KINDS[: KINDS.index(kind) + 1] if kind in KINDS else ()


def _settings(options: Namespace) -> Settings:
    """The project's, overruled by the command line."""
    try:
        folder = Path(os.path.commonpath(list(map(folder_of, options.paths))))
    except ValueError:  # there are no paths, or they are on several drives
        folder = Path.cwd()
    settings = settings_for(folder)
    for name in ("baseline", "fail_on", "format", "quadratic", "all"):
        setattr(settings, name, getattr(options, name) or getattr(settings, name))
    if options.write_baseline and not settings.baseline:
        raise ValueError("--write-baseline needs --baseline FILE, or baseline in the settings")
    return settings


def _survey(options: Namespace, settings: Settings) -> Survey:
    survey = Survey()
    for pattern in options.patterns:
        survey.add_pattern(pattern, options.method)
    found = files_to_audit(options.paths, survey.faults)
    rules = Exclusions(settings.exclude, settings.root), Exclusions(options.exclude, Path.cwd())
    names = [name for name in found if not any(each.cover(name) for each in rules)]
    survey.faults = [f for f in survey.faults if not any(each.cover(f"{f[0]}/_") for each in rules)]
    if names:
        context = files_around(names, options.paths) + sorted(set(found) - set(names))
        survey.add_files(names, context, settings.functions, lambda all: _progress(all, "files"))
    if settings.baseline and not options.write_baseline:
        baseline.mark_known(survey, settings.baseline, settings.root)
    return survey


def _with_rewrites(entries: list[Entry]) -> list[Entry]:
    python_for = cache(oldest_python)
    for entry in _progress(entries, "rewrites"):
        entry.seek_rewrite(python_for(folder_of(entry.path or ".")))
    return entries


def _fix(survey: Survey, listed: list[Entry]) -> tuple[int, list[tuple[str, str]]]:
    """How many patterns were rewritten, and the files that could not be written."""
    count, faults = 0, []
    for fix in fixes_for(survey, listed):
        try:
            fix.apply()
        except OSError as problem:
            faults.append((fix.path, f"not fixed: {problem.strerror or problem}"))
        else:
            count += fix.patterns
            _say(f"{fix.path}: rewrote {text.plural(fix.patterns, 'pattern')}")
    return count, faults


def _print_patch(survey: Survey, listed: list[Entry]) -> None:
    fixes = fixes_for(survey, listed)
    sys.stdout.flush()
    sys.stdout.buffer.write(b"".join([fix.patch() for fix in fixes]))
    count, slow = sum([fix.patterns for fix in fixes]), sum([e.kind in SLOW_KINDS for e in listed])
    _say(f"the patch rewrites {count} of {text.plural(slow, 'slow pattern')}")


def _progress(items: list[_Item], unit: str) -> Iterable[_Item]:
    # With disable=None a bar shows only on a terminal.
    return tqdm(items, unit=f" {unit}", disable=None, leave=False)


def _say(message: str) -> None:
    print(visible(f"regexkit audit: {message}"), file=sys.stderr)


def make_parser() -> ArgumentParser:
    parser = ArgumentParser(
        "regexkit audit",
        description="Find the patterns that can make re hang. The files are read, and never run.",
        epilog=f"The comment '# {SILENCER}' silences a call. The exit status is 1 if a slow "
        "pattern is listed, 0 if none is, and 2 on an error, such as a file that can't be read. "
        "Settings are read from [tool.regexkit.audit] in pyproject.toml.",
    )
    add = parser.add_argument
    add("paths", metavar="PATH", nargs="*", help="a Python file, a notebook, or a folder of them")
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
    add("--format", choices=FORMATS, help="the form of the report (text)")
    add("--f", dest="format", choices=FORMATS, help=SUPPRESS)  # it abbreviates no other option
    add("--exclude", metavar="GLOB", action="append", default=[], help="as in a .gitignore")
    add("--fail-on", choices=FAIL_ON, help="the mildest verdict to fail on (any slow one listed)")
    add("--baseline", metavar="FILE", help="pass over the findings that this file has")
    add("--write-baseline", action="store_true", help="put today's findings into that file")
    mend = parser.add_mutually_exclusive_group().add_argument
    mend("--diff", action="store_true", help="print the listed patterns' rewrites as a patch")
    mend("--fix", action="store_true", help="apply them, and report what is left")
    return parser


def _parse(arguments: list[str]) -> Namespace:
    parser = make_parser()
    # A pattern may start with "-", which argparse allows only in this spelling.
    words = iter(arguments)
    joined = [
        f"--regexp={p}" if w == "-e" and (p := next(words, None)) is not None else w for w in words
    ]
    options = (parser.parse_args if "--" in joined else parser.parse_intermixed_args)(joined)
    if not options.paths and not options.patterns:
        parser.error("give a PATH, or -e PATTERN")
    return options
