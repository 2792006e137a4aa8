"""The report in SARIF 2.1.0, the OASIS format that code scanning services read."""

from __future__ import annotations

import json
import os
from collections import Counter
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from regexkit import __version__
from regexkit.auditing.reports import plain_json
from regexkit.auditing.reports.details import LEVELS, level, message
from regexkit.auditing.sources.files import SILENCER
from regexkit.auditing.survey import Entry, Survey

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)

_SLOW = (
    "Python's re matches by backtracking. On a text that is made for it, this pattern takes time "
    "that grows {}. Whoever supplies the text can make the program hang."
)
_MEND = (
    "The message gives a witness: a Python expression for such a text. If it also gives a rewrite, "
    "that is proved to find the same, and 'regexkit audit --fix' can apply it. Otherwise leave the "
    "blamed part only one way to match a text, or limit the length of the text. If the text is "
    f"always trusted, add the comment '# {SILENCER}' to the call."
)
_CHECK = (
    "This is no finding of a fault. Check the pattern by hand, or give its value to "
    f"'regexkit audit -e'. Then add the comment '# {SILENCER}' to the call."
)


class _Rule(NamedTuple):
    summary: str
    description: str
    severity: str | None = None  # GitHub takes 7.0 to 8.9 for high, and 4.0 to 6.9 for medium


_RULES = {
    "exponential": _Rule(
        "The pattern can take exponential time in re.",
        _SLOW.format("exponentially with the length, so a few dozen characters may be enough"),
        "7.5",
    ),
    "polynomial": _Rule(
        "The pattern can take cubic time or worse in re.",
        _SLOW.format("with the third or a higher power of the length"),
        "7.0",
    ),
    "quadratic": _Rule(
        "The pattern can take quadratic time in re.",
        _SLOW.format("with the square of the length"),
        "5.3",
    ),
    "unknown": _Rule(
        "It is not known how long the pattern can take in re.",
        "The audit found neither a proof of linear time nor a text on which re is slow.",
    ),
    "unresolved": _Rule(
        "The pattern could not be worked out from the source.",
        "The pattern or its flags are known only when the program runs, or are not valid in re.",
    ),
}


def report(survey: Survey, listed: list[Entry]) -> str:
    rules = [_descriptor(kind, rule) for kind, rule in _RULES.items()]
    notifications = [
        {"level": grade, "message": _message(text), "locations": [_location(path)]}
        for grade, faults in (("error", survey.faults), ("warning", survey.skipped))
        for path, text in dict.fromkeys(faults)
    ]
    invocation = {
        "executionSuccessful": not survey.faults,
        "toolExecutionNotifications": notifications,
    }
    fingerprints = _fingerprints(survey)
    run = {
        "tool": {"driver": {"name": "regexkit", "version": __version__, "rules": rules}},
        "invocations": [invocation],
        "columnKind": "unicodeCodePoints",
        "results": [_result(e, fingerprints[id(e)]) for e in listed if e.kind in _RULES],
    }
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2)


def _descriptor(kind: str, rule: _Rule) -> dict[str, Any]:
    properties: dict[str, Any] = {"precision": "low", "problem.severity": "recommendation"}
    if rule.severity:
        properties = {
            "precision": "high",
            "problem.severity": LEVELS[kind],
            "security-severity": rule.severity,
            "tags": ["security", "external/cwe/cwe-1333"],
        }
    advice = _MEND if rule.severity else _CHECK
    return {
        "id": kind,
        "name": f"{kind.title()}Pattern",
        "shortDescription": {"text": rule.summary},
        "fullDescription": {"text": rule.description},
        "help": {"text": advice, "markdown": advice.replace("'", "`")},
        "defaultConfiguration": {"level": LEVELS[kind]},
        "properties": properties,
    }


def _fingerprints(survey: Survey) -> dict[int, str]:
    """By the `id` of an entry. They hold no line number, so an alert outlives a move."""
    counts: Counter[tuple[object, ...]] = Counter()
    fingerprints = {}
    for entry in survey.entries:
        path = entry.path and Path(entry.path).as_posix()
        key = path, entry.use.pattern, int(entry.use.flags)
        counts[key] += 1
        fingerprints[id(entry)] = f"{sha256(ascii(key).encode()).hexdigest()[:16]}:{counts[key]}"
    return fingerprints


def _result(entry: Entry, fingerprint: str) -> dict[str, Any]:
    result = {
        "ruleId": entry.kind,
        "ruleIndex": list(_RULES).index(entry.kind),
        "level": level(entry),
        "message": _message(message(entry)),
        "partialFingerprints": {"primaryLocationLineHash": fingerprint},
        "properties": plain_json.fields(entry),
    }
    if entry.path is None or entry.use.place is None:
        return result
    keys = "startLine", "startColumn", "endLine", "endColumn"
    region = dict(zip(keys, entry.use.place.in_file, strict=True))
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
