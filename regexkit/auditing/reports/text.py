"""The report for people."""

from __future__ import annotations

import textwrap
import unicodedata
from collections.abc import Iterator

from regexkit.auditing.analysis.re_tree import Span
from regexkit.auditing.reports import wording
from regexkit.auditing.reports.details import as_text, notes, visible
from regexkit.auditing.survey import Entry, Survey
from regexkit.syntax.flags import VERBOSE
from regexkit.syntax.parsing.parser import parse

_INDENT = "    "
_WIDTH = 100
# Of a long line of a pattern, this many characters are shown on each side of the blamed part.
_MARGIN = 60

_NAMES = {"unresolved": "not worked out"}


def report(survey: Survey, listed: list[Entry]) -> str:
    blocks = ["\n".join(_lines(entry)) for entry in listed]
    if survey.file_count or not listed:
        blocks.append(summary(survey, listed))
    return "\n\n".join(blocks)


def _lines(entry: Entry) -> Iterator[str]:
    use, pattern = entry.use, wording.pattern_text(entry)
    cell = f"cell {use.place.cell}:" if use.place and use.place.cell else ""
    place = "" if entry.path is None else f"{visible(entry.path)}:{cell}{use.line}:{use.column}: "
    is_verbose = False
    yield place + wording.headline(entry)
    if use.pattern is not None and pattern is not None and entry.finding:
        is_verbose = bool(parse(use.pattern, use.flags, warns=False).flags & VERBOSE)
        for line in _underlined(pattern, entry.finding.span, is_verbose):
            yield _INDENT + line
    if witness := wording.witness(entry):
        yield f"{_INDENT}witness: {witness}"
    if (rewrite := as_text(entry.rewrite)) is not None:
        first, *rest = map(visible, rewrite.rstrip().split("\n") if is_verbose else [rewrite])
        yield f"{_INDENT}rewrite: {first}".rstrip(" " * is_verbose)
        yield from [_INDENT + line for line in rest]
    for note in notes(entry):
        yield textwrap.fill(note, _WIDTH, initial_indent=_INDENT, subsequent_indent=_INDENT)


def _underlined(pattern: str, span: Span | None, is_verbose: bool) -> Iterator[str]:
    """The pattern, or the lines of a verbose one that the span touches."""
    start, end = span or (0, len(pattern))
    for line in pattern.split("\n") if is_verbose else [pattern]:
        if end > 0 and start < len(line) and line.strip():
            first = max(start, len(line) - len(line.lstrip()) if is_verbose else 0)
            before, blamed, after = line[:first], line[first:end], line[max(first, end) :]
            before = visible(before if len(before) <= _MARGIN else "..." + before[-_MARGIN:])
            after = visible(after if len(after) <= _MARGIN else after[:_MARGIN] + "...")
            yield before + visible(blamed) + after
            if span:
                yield " " * _columns(before) + "^" * _columns(visible(blamed))
        start, end = start - len(line) - 1, end - len(line) - 1


def _columns(text: str) -> int:
    wide = sum([unicodedata.east_asian_width(c) in "WF" for c in text])
    return len(text) + wide - sum([unicodedata.category(c) in ("Mn", "Me") for c in text])


def summary(survey: Survey, listed: list[Entry]) -> str:
    counts = {kind: count for kind, count in survey.counts().items() if count}
    line = f"{plural(len(survey.entries), 'pattern')} in {plural(survey.file_count, 'file')}"
    if counts:
        line += ": " + ", ".join([f"{n} {_NAMES.get(kind, kind)}" for kind, n in counts.items()])
    unlisted = {entry.kind for entry in survey.entries if not entry.is_in_baseline}
    unlisted -= {entry.kind for entry in listed}
    hints = []
    if known := survey.count_in_baseline():
        hints.append(f"{known} {'is' if known == 1 else 'are'} in the baseline.")
    if "quadratic" in unlisted:
        hints.append("--quadratic lists the quadratic ones.")
    if {"unknown", "unresolved"} & unlisted:
        hints.append("--all lists all that are not known to be linear.")
    return "\n".join([line + ".", *hints])


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
