"""What the formats share beyond the verdict: levels, notes on the source, a plain message."""

from __future__ import annotations

from collections.abc import Iterator

from regexkit.auditing.reports import wording
from regexkit.auditing.survey import Entry

LEVELS = {"exponential": "error", "polynomial": "error", "quadratic": "warning"}
LEVELS |= {"unknown": "note", "unresolved": "note"}

_LIBRARIES = {
    "regex": "This is for the regex module. It is judged as if it were for re, and may differ.",
    "pandas": "This is for pandas. It is judged as if pandas used re, as it does for objects.",
}


def visible(text: str) -> str:
    """Escape what a terminal would hide or obey."""
    return "".join([c if c.isprintable() else ascii(c)[1:-1] for c in text])


def as_text(pattern: str | bytes | None) -> str | None:
    return pattern.decode("latin-1") if isinstance(pattern, bytes) else pattern


def level(entry: Entry) -> str:
    return "warning" if entry.is_confirmed is False else LEVELS[entry.kind]


def notes(entry: Entry) -> Iterator[str]:
    if entry.rewrite is not None:
        methods = ", ".join(entry.use.possible_methods)
        yield f"The rewrite is less slow, and is proved to find the same in re with {methods}."
    elif advice := wording.advice(entry):
        yield advice
    if entry.use.has_stand_in and entry.use.pattern is not None:
        yield "A word stands in for what re.escape is given."
    if entry.use.library in _LIBRARIES:
        yield _LIBRARIES[entry.use.library]


def message(entry: Entry) -> str:
    """For a service that shows it beside the source."""
    pattern, headline = wording.pattern_text(entry), wording.headline(entry)
    lines = [f"{headline[0].upper()}{headline[1:]}."]
    if (place := entry.use.place) and place.cell:
        lines.append(f"In cell {place.cell}, line {place.region.line}.")
    if pattern is not None:
        lines.append(f"Pattern: {visible(pattern)}")
    if pattern is not None and entry.finding and entry.finding.span:
        lines.append(f"To blame: {visible(pattern[slice(*entry.finding.span)])}")
        lines.append(f"Witness: {wording.witness(entry)}")
    if (rewrite := as_text(entry.rewrite)) is not None:
        lines.append(f"Rewrite: {visible(rewrite)}")
    return "\n".join([*lines, *notes(entry)])
