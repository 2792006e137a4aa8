"""The report for programs. `docs/audit.md` lists its keys."""

from __future__ import annotations

import json
from typing import Any

from regexkit.auditing.reports import wording
from regexkit.auditing.reports.details import as_text
from regexkit.auditing.survey import Entry, Survey


def report(survey: Survey, listed: list[Entry]) -> str:
    document = {
        "findings": list(map(fields, listed)),
        "files": survey.file_count,
        "counts": survey.counts(),
        "errors": [{"file": path, "message": message} for path, message in survey.faults],
        "skipped": [{"file": path, "message": message} for path, message in survey.skipped],
        "in_baseline": survey.count_in_baseline(),
    }
    return json.dumps(document, indent=2)


def fields(entry: Entry) -> dict[str, Any]:
    use, finding = entry.use, entry.finding
    return {
        "file": entry.path,
        "line": use.line,
        "column": use.column,
        "end_line": use.place and use.place.region.end_line,
        "end_column": use.place and use.place.region.end_column,
        "cell": use.place and use.place.cell,
        "library": use.library,
        "pattern": wording.pattern_text(entry),
        "bytes": isinstance(use.pattern, bytes),
        "flags": use.flags,
        "method": entry.method,
        "growth": finding and finding.growth,
        "degree": finding and finding.degree,
        "lower_bound": finding and finding.is_lower_bound,
        "span": finding and finding.span,
        "witness": wording.witness(entry),
        "confirmed": entry.is_confirmed,
        "advice": wording.advice(entry),
        "rewrite": as_text(entry.rewrite),
    }
