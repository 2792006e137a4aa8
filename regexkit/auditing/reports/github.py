"""The report as workflow commands, which GitHub Actions shows as annotations."""

from __future__ import annotations

from pathlib import Path

from regexkit.auditing.reports import text
from regexkit.auditing.reports.details import LEVELS, level, message
from regexkit.auditing.survey import Entry, Survey

_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def report(survey: Survey, listed: list[Entry]) -> str:
    lines = [_annotation(entry) for entry in listed if entry.kind in LEVELS]
    for name, faults in (("error", survey.faults), ("notice", survey.skipped)):
        lines += [_command(name, why, file=Path(path).as_posix()) for path, why in faults]
    return "\n".join([*lines, text.summary(survey, listed)])


def _annotation(entry: Entry) -> str:
    where: dict[str, object] = {}
    if entry.path is not None and entry.use.place:
        line, column, end_line, end_column = entry.use.place.in_file
        where = {"file": Path(entry.path).as_posix(), "line": line, "endLine": end_line}
        if line == end_line:  # an annotation of several lines may have no columns
            where |= {"col": column, "endColumn": end_column}
    return _command(level(entry).replace("note", "notice"), message(entry), **where)


def _command(name: str, body: str, /, **properties: object) -> str:
    properties["title"] = "regexkit audit"
    pairs = [f"{key}={str(value).translate(_IN_PROPERTY)}" for key, value in properties.items()]
    return f"::{name} {','.join(pairs)}::{body.translate(_IN_MESSAGE)}"
