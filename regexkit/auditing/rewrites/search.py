"""The search for a rewrite, guided by witnesses.

An edit is kept if it makes the present witness much faster and is proved to find the same. The
edited pattern is then audited again, which gives a proof or the next witness. So edits that only
help together are found one by one, as in (?<!\\s)\\s*(?<!\\w)\\w+=.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import NamedTuple

from regexkit import limits
from regexkit.auditing.analysis.growth_estimate import GrowthEstimate
from regexkit.auditing.analysis.model import Model
from regexkit.auditing.analysis.verdict import analyze
from regexkit.auditing.finding import Finding
from regexkit.auditing.rewrites.edits import ATOMIC_SINCE, Edits, applied
from regexkit.auditing.rewrites.layout import layout
from regexkit.auditing.rewrites.proof import POS, finds_the_same, is_provable
from regexkit.automata.ambiguity.degrees import EXPONENTIAL, LINEAR
from regexkit.automata.budget import Budget
from regexkit.errors import LimitError, error
from regexkit.syntax.parsing.parser import parse

_MOST_EDITS = 10
# An edit helps if it leaves less than this share of the witness's steps.
_SHARE_LEFT = 0.6


def find_rewrite(
    pattern: str | bytes, flags: int, methods: Collection[str], python: tuple[int, int] = (3, 11)
) -> str | bytes | None:
    """A pattern that finds the same under all of `methods`, and whose worst growth is lower.

    The methods are "search", "match", "fullmatch" and "finditer". Give all four for a compiled
    pattern that goes where it cannot be followed. Add "pos" if a call may give a position to start
    from, since a lookbehind sees the text before it. `python` is the oldest version to support.
    """
    if not is_provable(
        _as_text(pattern), layout(pattern, flags), parse(pattern, flags, False).flags
    ):
        return None
    return _Search(pattern, flags, methods, python >= ATOMIC_SINCE).best()


def _as_text(pattern: str | bytes) -> str:
    return pattern.decode("latin-1") if isinstance(pattern, bytes) else pattern


class _Version(NamedTuple):
    """A pattern that finds the same as the original, and the verdict for each method."""

    text: str
    findings: dict[str, Finding]

    @property
    def at_least(self) -> float:
        return max(map(_at_least, self.findings.values()))

    @property
    def at_most(self) -> float:
        return max(map(_at_most, self.findings.values()))


def _at_least(finding: Finding) -> float:
    return EXPONENTIAL if finding.growth == "exponential" else finding.degree or LINEAR


def _at_most(finding: Finding) -> float:
    is_open = finding.growth == "unknown" or finding.is_lower_bound
    return EXPONENTIAL if is_open else _at_least(finding)


class _Search:
    def __init__(
        self, pattern: str | bytes, flags: int, methods: Collection[str], may_be_atomic: bool
    ) -> None:
        self._pattern, self._flags, self._methods = pattern, flags, methods
        self._may_be_atomic = may_be_atomic
        self._budget = Budget(max_steps=limits.MAX_REWRITE_STEPS)
        self._seen: set[str] = set()
        self._original = self._best = self._audited(_as_text(pattern), is_charged=False)

    def best(self) -> str | bytes | None:
        with suppress(LimitError):
            self._improve(self._original, _MOST_EDITS)
        return None if self._best is self._original else self._typed(self._best.text)

    def _typed(self, text: str) -> str | bytes:
        return text.encode("latin-1") if isinstance(self._pattern, bytes) else text

    def _audited(self, text: str, is_charged: bool = True) -> _Version:
        findings = {}
        for method in self._methods:
            if method != POS:
                budget = Budget(max_steps=limits.MAX_AUDIT_STEPS)
                findings[method] = analyze(self._typed(text), self._flags, method, budget)
                self._budget.steps += budget.steps * is_charged
        return _Version(text, findings)

    def _improve(self, version: _Version, edits_left: int) -> None:
        """Depth first. Once an edit has led to something better, its siblings are not tried."""
        if version.at_least == LINEAR or not edits_left:
            return
        before = self._best
        for text in self._helpful(version):
            edited = self._audited(text)
            if self._is_better(edited):
                self._best = edited
            if edited.at_least <= version.at_least:
                self._improve(edited, edits_left - 1)
            if self._best is not before:
                return

    def _is_better(self, version: _Version) -> bool:
        old = self._original.findings
        if any(_at_most(new) > _at_least(old[method]) for method, new in version.findings.items()):
            return False
        return version.at_most < self._best.at_least

    def _helpful(self, version: _Version) -> Iterator[str]:
        """The edited patterns that are faster on the worst witness, and find the same."""
        method, finding = max(version.findings.items(), key=lambda item: _at_least(item[1]))
        witness = finding._witness
        assert finding.span and witness
        whole = layout(self._typed(version.text), self._flags)
        n = 12 if finding.degree is None else 24

        def steps(text: str) -> int:
            budget = self._budget.share(0.25)
            growth = GrowthEstimate(Model(self._typed(text), self._flags, method, budget))
            return growth._steps(witness, n, budget)

        enough = _SHARE_LEFT * steps(version.text)
        for edit in Edits(version.text, whole, self._may_be_atomic).within(finding.span):
            text = applied(edit, version.text)
            if text in self._seen:
                continue
            self._seen.add(text)
            self._budget.spend(len(text))
            try:
                parse(self._typed(text), self._flags, warns=False)
                is_helpful = steps(text) < enough and finds_the_same(
                    self._pattern,
                    self._typed(text),
                    self._flags,
                    self._methods,
                    self._budget.share(0.5),
                )
            except (error, LimitError):
                continue
            if is_helpful:
                yield text
