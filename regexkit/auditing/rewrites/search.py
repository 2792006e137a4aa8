r"""The search for a rewrite, guided by witnesses.

An edit is kept if it makes the present witness much faster and is proved to find the same. The
edited pattern is then audited again, which gives a proof or the next witness. So edits that only
help together are found one by one, as in (?<!\s)\s*(?<!\w)\w+=.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from regexkit import limits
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
from regexkit.syntax.parsing.source import as_text

_MOST_EDITS = 12
# An edit helps if it leaves less than a share of the witness's steps. One that leaves the first
# share has lowered the degree. One that leaves the second may do so together with another.
_SHARES_LEFT = (0.3, 0.6)
# Once there is a rewrite, a better one gets this share of the work.
_SHARE_FOR_BETTER = 0.3


def find_rewrite(
    pattern: str | bytes, flags: int, methods: Collection[str], python: tuple[int, int] = (3, 11)
) -> str | bytes | None:
    """A pattern that finds the same under all of `methods`, and whose worst growth is lower.

    The methods are "search", "match", "fullmatch" and "finditer". Give all four for a compiled
    pattern that goes where it cannot be followed. Add "pos" if a call may give a position to start
    from, since a lookbehind sees the text before it. `python` is the oldest version to support.
    """
    if not is_provable(
        as_text(pattern), layout(pattern, flags), parse(pattern, flags, False).flags
    ):
        return None
    return _Search(pattern, flags, methods, python >= ATOMIC_SINCE).best()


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


def _is_from_counts(finding: Finding) -> bool:
    return bool(finding._witness and finding._witness.size)


def _at_most(finding: Finding) -> float:
    is_open = finding.growth == "unknown" or finding.is_lower_bound or _is_from_counts(finding)
    return EXPONENTIAL if is_open else _at_least(finding)


class _Search:
    def __init__(
        self, pattern: str | bytes, flags: int, methods: Collection[str], may_be_atomic: bool
    ) -> None:
        self._pattern, self._flags, self._methods = pattern, flags, methods
        self._may_be_atomic = may_be_atomic
        self._budget = Budget(max_steps=limits.MAX_REWRITE_STEPS)
        self._seen: set[str] = set()
        self._original = self._best = self._audited(as_text(pattern), is_charged=False)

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
                payer = self._budget if is_charged else None
                findings[method] = analyze(self._typed(text), self._flags, method, payer)
        return _Version(text, findings)

    def _improve(self, version: _Version, edits_left: int) -> None:
        """Depth first, until a linear version is found."""
        for text in self._helpful(version) if edits_left and version.at_least > LINEAR else ():
            edited = self._audited(text)
            if self._is_better(edited):
                self._best = edited
                left = _SHARE_FOR_BETTER * limits.MAX_REWRITE_STEPS
                self._budget.steps_left = min(left, limits.MAX_REWRITE_STEPS - self._budget.steps)
            if edited.at_least <= version.at_least:
                self._improve(edited, edits_left - 1)
            if self._best.at_most == LINEAR:
                return

    def _is_better(self, version: _Version) -> bool:
        """Its upper bounds are set against the lower bounds of the others, so this is a proof."""
        old = self._original.findings
        if any(_at_most(new) > _at_least(old[method]) for method, new in version.findings.items()):
            return False
        # A degree leaves out what counts make slow. Only "linear" says that this is gone.
        if any(map(_is_from_counts, old.values())):
            return version.at_most == LINEAR
        return version.at_most < self._best.at_least

    def _helpful(self, version: _Version) -> Iterator[str]:
        """The edited patterns that are faster on the worst witness, and find the same."""
        method, finding = max(version.findings.items(), key=lambda item: _at_least(item[1]))
        assert finding.span and finding._witness
        size = finding._witness.size
        n = min(size.n, 48) if size else 24 if _at_least(finding) < 6 else 12
        witness = finding._witness.text(n)

        @cache
        def steps(text: str) -> int:
            budget = self._budget.share(0.25)
            return Model(self._typed(text), self._flags, method, budget).steps(witness, budget)

        whole = layout(self._typed(version.text), self._flags)
        edits = Edits(version.text, whole, self._may_be_atomic)
        for share in _SHARES_LEFT:
            enough = share * steps(version.text)
            for edit in edits.within(finding.span):
                self._budget.spend(len(version.text) // 10)
                text = applied(edit, version.text)
                if text in self._seen:
                    continue
                is_same = False
                # An edit may not be valid, as with a lookbehind that is of no fixed width.
                with suppress(error, LimitError):
                    parse(self._typed(text), self._flags, warns=False)
                    if steps(text) >= enough:
                        continue
                    is_same = self._finds_the_same(text)
                self._seen.add(text)
                if is_same:
                    yield text

    def _finds_the_same(self, text: str) -> bool:
        budget = self._budget.share(0.5)
        return finds_the_same(self._pattern, self._typed(text), self._flags, self._methods, budget)
