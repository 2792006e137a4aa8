"""The report in SARIF 2.1.0, the OASIS format that code scanning services read."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any
from urllib.parse import quote

from regexkit import __version__
from regexkit.auditing.reports import plain_json, wording
from regexkit.auditing.reports.text import visible
from regexkit.auditing.survey import Entry, Survey

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)

# A rule for each kind of entry, with its level.
_RULES = {
    "exponential": ("error", "The pattern can take exponential time in re."),
    "polynomial": ("error", "The pattern can take cubic time or worse in re."),
    "quadratic": ("warning", "The pattern can take quadratic time in re."),
    "unknown": ("note", "It is not known how long the pattern can take in re."),
    "unresolved": ("note", "The pattern could not be worked out from the source."),
}


def report(survey: Survey, listed: list[Entry]) -> str:
    rules = [
        {"id": kind, "shortDescription": {"text": text}, "defaultConfiguration": {"level": level}}
        for kind, (level, text) in _RULES.items()
    ]
    faults = [
        {"level": "error", "message": _message(message), "locations": [_location(path)]}
        for path, message in dict.fromkeys(survey.faults)
    ]
    run = {
        "tool": {"driver": {"name": "regexkit", "version": __version__, "rules": rules}},
        "invocations": [{"executionSuccessful": not faults, "toolExecutionNotifications": faults}],
        "columnKind": "unicodeCodePoints",
        "results": [_result(entry) for entry in listed if entry.kind in _RULES],
    }
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2)


def _result(entry: Entry) -> dict[str, Any]:
    fields = plain_json.fields(entry)
    pattern, span = fields["pattern"], fields["span"]
    headline = wording.headline(entry)
    lines = [f"{headline[0].upper()}{headline[1:]}."]
    if pattern is not None:
        lines.append(f"Pattern: {visible(pattern)}")
    if pattern is not None and span:
        lines.append(f"To blame: {visible(pattern[slice(*span)])}")
        lines += f"Witness: {fields['witness']}", f"{fields['advice']}"
    result = {
        "ruleId": entry.kind,
        "level": "warning" if entry.is_confirmed is False else _RULES[entry.kind][0],
        "message": _message("\n".join(lines)),
        "properties": fields,
    }
    if entry.path is None:
        return result
    region = {"startLine": entry.use.line, "startColumn": entry.use.column}
    return result | {"locations": [_location(entry.path, region=region)]}


def _message(text: str) -> dict[str, str]:
    """In a message {0} is a placeholder and [a](0) a link. Braces are doubled and "](" is parted.

    There is no escape for the brackets. A word joiner does not show.
    """
    text = text.replace("{", "{{").replace("}", "}}")
    return {"text": text.replace("](", "]\N{WORD JOINER}(")}


def _location(name: str, **more: object) -> dict[str, Any]:
    path = Path(name)
    uri = path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))
    return {"physicalLocation": {"artifactLocation": {"uri": uri}, **more}}
