"""The audit of many patterns: their verdicts, and which of them are reported."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cache
from math import inf

from regexkit.auditing.analysis.verdict import analyze
from regexkit.auditing.confirm import confirm
from regexkit.auditing.finding import Finding
from regexkit.auditing.sources.calls import Use, uses_in
from regexkit.child_python import NoInterpreter
from regexkit.errors import error

# What can become of a pattern, worst first. A "polynomial" is of degree 3 or more here, and
# "unresolved" is a pattern that the source does not give, or that is not valid.
KINDS = ("exponential", "polynomial", "quadratic", "unknown", "unresolved", "linear", "silenced")
SLOW_KINDS = KINDS[:3]

# Real code repeats its patterns, so each is analyzed and confirmed only once.
_analyze, _confirm = cache(analyze), cache(confirm)


@dataclass
class Entry:
    """A pattern at a place, with the worst of the methods that it is used with."""

    path: str | None  # None for one from the command line
    use: Use
    kind: str
    method: str = "search"
    finding: Finding | None = None
    is_confirmed: bool | None = None  # None until it is tried
    cannot_be_tried: bool = False

    def confirm(self) -> None:
        if self.kind not in SLOW_KINDS:
            return
        try:
            self.is_confirmed = _confirm(
                self.use.pattern, self.use.flags, self.method, self.finding
            )
        except NoInterpreter:
            self.cannot_be_tried = True


class Survey:
    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.file_count = 0
        # The files that could not be audited, and why.
        self.faults: list[tuple[str, str]] = []

    def add_pattern(self, pattern: str, method: str) -> None:
        self.entries.append(judge(None, Use(1, 1, pattern, 0, (method,))))

    def add_file(self, path: str) -> None:
        """Raises OSError or SyntaxError."""
        with open(path, "rb") as file:
            uses = uses_in(file.read())
        self.file_count += 1
        for use in uses:
            try:
                self.entries.append(judge(path, use))
            except (error, ValueError, OverflowError):
                self.entries.append(Entry(path, use, "unresolved"))

    def counts(self) -> dict[str, int]:
        counts = Counter([entry.kind for entry in self.entries])
        return {kind: counts[kind] for kind in KINDS}

    def listed(self, kinds: tuple[str, ...]) -> list[Entry]:
        """Those of these kinds and those from the command line, worst first."""
        entries = [entry for entry in self.entries if entry.kind in kinds or entry.path is None]
        return sorted(entries, key=lambda entry: (_rank(entry), entry.is_confirmed is False))


def judge(path: str | None, use: Use) -> Entry:
    if use.is_silenced or use.pattern is None:
        return Entry(path, use, "silenced" if use.is_silenced else "unresolved")
    entries = []
    for method in use.methods:
        finding = _analyze(use.pattern, use.flags, method)
        kind = "quadratic" if finding.degree == 2 else finding.growth
        entries.append(Entry(path, use, kind, method, finding))
    return min(entries, key=_rank)


def _rank(entry: Entry) -> tuple[int, float]:
    return KINDS.index(entry.kind), -((entry.finding and entry.finding.degree) or inf)
