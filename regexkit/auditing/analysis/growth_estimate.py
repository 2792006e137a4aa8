"""Estimate how fast the work on a witness grows, by counting the steps on two lengths of it.

If twice the pumps take four times the steps, the growth is quadratic.
"""

from __future__ import annotations

from math import inf, log2, prod

from regexkit import limits
from regexkit.auditing.analysis.model import Model
from regexkit.auditing.analysis.step_counter import count_steps
from regexkit.auditing.analysis.witness import Witness
from regexkit.auditing.analysis.witness_search import Candidate
from regexkit.automata.ambiguity.degrees import EXPONENTIAL, LINEAR
from regexkit.automata.budget import Budget
from regexkit.automata.tagged.nfa import TaggedNFA

# Some tens of milliseconds in `re`.
SLOW_STEPS = 5_000_000


class GrowthEstimate:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._nfa: TaggedNFA | None = None

    def degree(self, candidate: Candidate, budget: Budget) -> float:
        """Only the candidate's last loop is counted, so that short texts show the degree."""
        only = candidate.links[-1].target_positions
        n = 16 if candidate.degree == EXPONENTIAL else 6 * int(candidate.degree)
        before, after = (self._steps(candidate.witness, size, budget, only) for size in (n, 2 * n))
        doublings = log2(after) - log2(before)
        if doublings > n - 1:
            return EXPONENTIAL
        return (
            LINEAR if candidate.degree == EXPONENTIAL else min(round(doublings), candidate.degree)
        )

    def degree_when_slow(self, candidate: Candidate, budget: Budget) -> float:
        """For growth that a count stops in the end: what it is at SLOW_STEPS, if it gets there."""
        witness, before = candidate.witness, 1
        for n in range(4, 36, 4) if candidate.degree == EXPONENTIAL else ():
            after = self._steps(witness, n, budget)
            if n > 8 and after < 5 * before:
                break
            if after >= SLOW_STEPS:
                return EXPONENTIAL
            before = after
        before, room = self._steps(witness, 12, budget), self._room(candidate)
        for n in (24, 48, 96):
            after = self._steps(witness, n, budget)
            degree = min(round(log2(after) - log2(before)), candidate.degree)
            if degree < 3:
                break
            # Longer texts are too dear to measure, but the growth goes on while there is room.
            if after * (max(room / n, 1) ** degree if n == 96 else 1) >= SLOW_STEPS:
                return degree
            before = after
        return LINEAR

    def _room(self, candidate: Candidate) -> float:
        """About how many pumps fit before the first of the candidate's loops meets its count."""
        room = float(SLOW_STEPS)
        for link in candidate.links:
            for cycle in link.source_positions, link.target_positions:
                repeats = self._model.re_tree.repeats_around(cycle)
                counts = [repeat.max_count or inf for _, repeat in repeats] or [inf]
                room = min(room, prod(map(float, counts)) / len(link.cycles))
        return room

    def padded(self, witness: Witness, budget: Budget) -> Witness:
        """`re` does not try a text that is too short to match. Fill it up, if that does no harm."""
        missing = self._model.re_tree.tree.min_width - len(witness.text(4))
        if not 0 < missing <= limits.MAX_PATTERN_LENGTH:
            return witness
        before = self._steps(witness, 8, budget)
        for filler in self._model.examples:
            sample = witness.followed_by(filler * min(missing, 100))
            if filler not in "".join(witness.pumps) and self._steps(sample, 8, budget) >= before:
                return witness.followed_by(filler * missing)
        return witness

    def _steps(self, witness: Witness, n: int, budget: Budget, only: set[int] | None = None) -> int:
        self._nfa = self._nfa or self._model.nfa(self._model.tree, self._model.method, budget)
        text = witness.text(n)
        codes = text if isinstance(text, bytes) else list(map(ord, text))
        return max(count_steps(self._nfa, codes, budget, only), 1)
