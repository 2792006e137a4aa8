"""The audit of many patterns: their verdicts, and which of them are reported."""

from __future__ import annotations

import re
import warnings
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from math import inf
from pathlib import Path

from regexkit.auditing.analysis.verdict import analyze
from regexkit.auditing.confirm import confirm
from regexkit.auditing.finding import Finding
from regexkit.auditing.rewrites.proof import POS
from regexkit.auditing.rewrites.search import find_rewrite
from regexkit.auditing.sources.calls import Finder, Use
from regexkit.auditing.sources.files import mentions_regex_module
from regexkit.auditing.sources.library import Signature
from regexkit.auditing.sources.project import Project
from regexkit.child_python import NoInterpreter
from regexkit.errors import error

# What can become of a pattern, worst first. A "polynomial" is of degree 3 or more here, and
# "unresolved" is a pattern that the source does not give, or that is not valid.
KINDS = ("exponential", "polynomial", "quadratic", "unknown", "unresolved", "linear", "silenced")
SLOW_KINDS = KINDS[:3]

# Real code repeats its patterns, so each is analyzed and confirmed only once.
_analyze, _confirm, _find_rewrite = cache(analyze), cache(confirm), cache(find_rewrite)

# These read the pattern by other rules too: pandas may give it to RE2, and Django reverses a URL.
_NEVER_REWRITTEN = ("pandas", "django.urls")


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
    rewrite: str | bytes | None = None
    is_in_baseline: bool = False

    def confirm(self) -> None:
        if self.kind not in SLOW_KINDS or (self.use.library == "regex" and not _re_reads(self.use)):
            return
        try:
            self.is_confirmed = _confirm(
                self.use.pattern, self.use.flags, self.method, self.finding
            )
        except NoInterpreter:
            self.cannot_be_tried = True

    def seek_rewrite(self, python: tuple[int, int]) -> None:
        """`python` is the oldest version that must be able to read it."""
        use = self.use
        if self.kind in SLOW_KINDS and not use.has_stand_in and use.library not in _NEVER_REWRITTEN:
            methods = use.possible_methods + (POS,) * use.may_have_position
            self.rewrite = _find_rewrite(use.pattern, use.flags, methods, python)


class Survey:
    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.file_count = 0
        # The files that could not be audited, and why. The skipped ones mention no regex module.
        self.faults: list[tuple[str, str]] = []
        self.skipped: list[tuple[str, str]] = []
        self.contents: dict[str, bytes] = {}  # as they were audited

    def add_pattern(self, pattern: str, method: str) -> None:
        self.entries.append(judge(None, Use(pattern, 0, (method,), possible_methods=(method,))))

    def add_files(
        self,
        names: list[str],
        context: Iterable[str] = (),
        functions: dict[str, Signature] | None = None,
        progress: Callable[[list[str]], Iterable[str]] = iter,
    ) -> None:
        """The files of `context` are not audited, but may define or use what the others do."""
        project, paths, unread = Project(), {}, {}
        for name in (*names, *context):
            try:
                paths[name] = project.add(name, Path(name).read_bytes())
            except OSError as problem:
                unread[name] = problem.strerror or str(problem)
        finder = Finder(project, functions or {})
        uses = finder.uses({paths[name] for name in names if name in paths})
        for name in progress(names):
            if name in unread:
                self.faults.append((name, unread[name]))
                continue
            path = paths[name]
            self.contents[name] = project.contents[path]
            file = project.read(path)
            is_unread = isinstance(file, SyntaxError)
            self.file_count += not is_unread
            whole = project.contents[path].decode("latin-1") if is_unread else ""
            for fault, text in [(file, whole)] if isinstance(file, SyntaxError) else file.skipped:
                line = f" at line {fault.lineno}" if fault.lineno else ""
                matters = mentions_regex_module(text) or finder.is_wrapper_mentioned(text)
                faults = self.faults if matters else self.skipped
                faults.append((name, f"cannot parse{line}: {fault.msg}"))
            self._add_uses(name, uses[path])

    def _add_uses(self, name: str, uses: list[Use]) -> None:
        entries = []
        for use in uses:
            try:
                entries.append(judge(name, use))
            except (error, ValueError, OverflowError):
                entries.append(Entry(name, use, "unresolved"))
        # An argument is linear only if everything that it may hold is.
        doubtful = {entry.use.place for entry in entries if entry.kind != "linear"}
        self.entries += [e for e in entries if e.kind != "linear" or e.use.place not in doubtful]

    def counts(self) -> dict[str, int]:
        counts = Counter([entry.kind for entry in self.entries])
        return {kind: counts[kind] for kind in KINDS}

    def count_in_baseline(self) -> int:
        return sum([entry.is_in_baseline for entry in self.entries])

    def listed(self, kinds: tuple[str, ...]) -> list[Entry]:
        """Those of these kinds and those from the command line, worst first."""
        entries = [entry for entry in self.entries if entry.kind in kinds or entry.path is None]
        entries = [entry for entry in entries if not entry.is_in_baseline]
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


def _re_reads(use: Use) -> bool:
    r"""The audit takes some of the regex module's own syntax, such as \p{L}."""
    try:
        with warnings.catch_warnings(action="ignore"):
            re.compile(use.pattern or "", use.flags)
    except re.error:
        return False
    return True


def _rank(entry: Entry) -> tuple[int, float]:
    return KINDS.index(entry.kind), -((entry.finding and entry.finding.degree) or inf)
