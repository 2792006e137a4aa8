"""The report for programs. `docs/audit.md` lists its keys."""

from __future__ import annotations

import json
from typing import Any

from regexkit.auditing.reports import wording
from regexkit.auditing.survey import Entry, Survey


def report(survey: Survey, listed: list[Entry]) -> str:
    document = {
        "findings": list(map(fields, listed)),
        "files": survey.file_count,
        "counts": survey.counts(),
        "errors": [{"file": path, "message": message} for path, message in survey.faults],
    }
    return json.dumps(document, indent=2)


def fields(entry: Entry) -> dict[str, Any]:
    use, finding, has_place = entry.use, entry.finding, entry.path is not None
    return {
        "file": entry.path,
        "line": use.line if has_place else None,
        "column": use.column if has_place else None,
        "pattern": wording.pattern_text(entry),
        "bytes": isinstance(use.pattern, bytes),
        "flags": use.flags,
        "method": entry.method,
        "growth": finding and finding.growth,
        "degree": finding and finding.degree,
        "span": finding and finding.span,
        "witness": wording.witness(entry),
        "confirmed": entry.is_confirmed,
        "advice": wording.advice(entry),
    }
