"""Estimate how fast the work on a witness grows, by counting the steps on several lengths of it.

If twice the pumps take four times the steps, the growth is quadratic.
"""

from __future__ import annotations

from contextlib import suppress
from math import inf, log2
from typing import NamedTuple

from regexkit import limits
from regexkit.auditing.analysis.model import LARGE_COUNT, Model
from regexkit.auditing.analysis.witness import Size, Witness
from regexkit.auditing.analysis.witness_search import Candidate
from regexkit.automata.ambiguity.degrees import EXPONENTIAL, LINEAR, Link
from regexkit.automata.budget import Budget
from regexkit.errors import LimitError

# No witness takes fewer steps than this: some milliseconds in `re`, or some tens of them.
SLOW_STEPS = 2_000_000
# One that counts limit is made to take this many if it can, in a text of up to this length.
_STEPS_SHOWN = 10**9
_LONGEST_SHOWN = 100_000

# No measurement tells a higher degree from an exponential.
_HIGHEST_DEGREE = 6
# From this many pumps on, growth that has stopped is not expected to start again.
_SETTLED = 32
# From this many on, steady growth is expected to go on until it meets a count.
_STEADY = 48
# A text with this many shows whether copies of it add up.
_SAMPLE = 12


class Measured(NamedTuple):
    """A witness that is slow at one size, and the degree that it shows on the way there."""

    degree: float
    witness: Witness


class _Point(NamedTuple):
    n: int
    steps: float
    length: int
    degree: float  # between half as many pumps and these

    @property
    def per_character(self) -> float:
        return self.steps / (self.length + 1)


class GrowthEstimate:
    def __init__(self, model: Model) -> None:
        self._model = model

    def degree(self, candidate: Candidate, budget: Budget) -> float:
        """Only the candidate's last loop is counted, so that short texts show the degree."""
        only = candidate.links[-1].target_positions
        n = 16 if candidate.degree == EXPONENTIAL else 6 * int(candidate.degree)
        before, after = (
            self._model.steps(candidate.witness.text(size), budget, only) for size in (n, 2 * n)
        )
        doublings = log2(after) - log2(before)
        if doublings > n - 1:
            degree = EXPONENTIAL
        elif candidate.degree == EXPONENTIAL:
            degree = LINEAR
        else:
            degree = min(round(doublings), candidate.degree)
        # A count can make a short text fail where a long one matches at once.
        if degree > LINEAR and self._model.largest_count > n // 2:
            far = 4 * n + 2 * self._model.largest_count
            with suppress(LimitError):  # a quick match takes little work
                steps = self._model.steps(candidate.witness.text(far), budget.share(0.1), only)
                return degree if steps > after * far / (2 * n) * 1.5 else LINEAR
        return degree

    def when_slow(self, candidate: Candidate, known: float, budget: Budget) -> Measured | None:
        """For growth that a count stops in the end: whether it gets slow, at a degree over `known`.

        The witness is run with the pattern's real counts, so one that does not fit is refused.
        """
        witness = self.padded(candidate.witness, 1, budget)
        room = min(map(self._room, candidate.links), default=0)
        pumped = len("".join(witness.pumps))
        is_loop = room * min(map(len, witness.pumps)) >= LARGE_COUNT
        points: list[_Point] = []
        for n in sorted([factor << power for power in range(13) for factor in (2, 3)]):
            if len(witness.text(n)) > limits.LINEAR_TEXT_LENGTH:
                break
            points.append(last := self._point(witness, n, points, budget))
            if last.steps >= _STEPS_SHOWN:
                break
            if n < _SETTLED or n * pumped < self._model.min_width:
                continue
            if last.degree < known + 0.5:
                break
            is_steady = abs(last.degree - points[-2].degree) < 0.15
            if n >= _STEADY and is_steady and room > n:
                far = int(min(room, limits.LINEAR_TEXT_LENGTH / pumped))
                steps = last.steps * (far / n) ** min(last.degree, round(last.degree))
                points.append(_Point(far, steps, len(witness.text(far)), last.degree))
                break
            is_dear = n >= _STEADY or budget.steps > budget.steps_left / 4
            if is_dear and self._is_over(last) and last.steps >= SLOW_STEPS:
                break
        over = [point for point in points if self._is_over(point)] or points[-1:] * is_loop
        if not over:
            return None
        shown = next((point for point in over if point.steps >= SLOW_STEPS), over[0])
        degree = min(max(_named(shown.degree), 2), candidate.degree)
        slowest = max(over, key=lambda point: point.per_character)
        return self._sized(witness, slowest, degree, budget) if degree > known else None

    def at_size(self, witness: Witness, n: int, known: float, budget: Budget) -> Measured | None:
        """The same for a witness that is made for `n` pumps, and has no loop to tell its degree."""
        witness = self.padded(witness, n, budget)
        text = witness.text(n)
        steps = self._model.steps(text, budget)
        point = _Point(n, min(steps, _STEPS_SHOWN), len(text), LINEAR)
        # The loops that are known would explain this many.
        is_explained = steps < 100 * len(text) ** int(known)
        if is_explained or not self._is_over(point) or len(text) < self._model.min_width:
            return None
        before, pump, after = witness.parts
        shorter = [(before + pump * n)[: (len(before) + len(pump) * n) // k] for k in (4, 2)]
        quarter, half = (
            self._model.steps(witness._replace(parts=(start + after,)).text(0), budget)
            for start in shorter
        )
        doublings = max(log2(steps) - log2(half), log2(half) - log2(quarter))
        # What does not grow with the text has doubled with the pattern, as (|)(|)(|) does.
        degree = _named(doublings) if doublings >= 1.5 else EXPONENTIAL
        return self._sized(witness, point, degree, budget) if degree > known else None

    def _point(self, witness: Witness, n: int, earlier: list[_Point], budget: Budget) -> _Point:
        text = witness.text(n)
        is_tried = len(text) >= self._model.min_width
        steps = self._model.steps(text, budget) if is_tried else 1
        half = earlier[-2].steps if len(earlier) > 1 else 1
        return _Point(n, min(steps, 1e300), len(text), log2(steps) - log2(half))

    def _is_over(self, point: _Point) -> bool:
        return point.per_character > self._model.step_limit

    def _sized(
        self, witness: Witness, point: _Point, degree: float, budget: Budget
    ) -> Measured | None:
        """A search pays again for each copy of a text, unless copies side by side make a match."""
        copies, wanted = 1, min(_STEPS_SHOWN / point.steps, _LONGEST_SHOWN / (point.length + 1))
        if wanted >= 2 and self._model.method in ("search", "finditer"):
            sample = witness.text(min(point.n, _SAMPLE))
            with suppress(LimitError):
                if self._model.steps(sample * 3, budget) >= 2.5 * self._model.steps(sample, budget):
                    copies = int(wanted)
        if point.steps * copies < SLOW_STEPS:
            return None
        return Measured(degree, witness._replace(size=Size(point.n, copies)))

    def _room(self, link: Link) -> float:
        """How many pumps are sure to fit before one of the link's loops meets its count."""
        room = inf
        for cycle in link.source_positions, link.target_positions:
            for _, repeat in self._model.re_tree.repeats_around(cycle)[:1]:
                width = (repeat.max_count or inf) * max(repeat.body.min_width, 1)
                room = min(room, width / len(link.cycles))
        return room

    def is_limited(self, candidate: Candidate) -> bool:
        """Whether the candidate may go round a loop that is a count in the pattern."""
        least = self._model.least_loosened
        return least < LARGE_COUNT or (least < inf and min(map(self._room, candidate.links)) < inf)

    def padded(self, witness: Witness, n: int, budget: Budget) -> Witness:
        """`re` does not try a text that is too short to match. Fill it up, if that does no harm."""
        model = self._model
        missing = model.min_width - len(witness.text(n))
        if not 0 < missing <= limits.MAX_PATTERN_LENGTH:
            return witness
        before = model.steps(witness.text(8), budget)
        for filler in model.examples:
            sample = witness.followed_by(filler * min(missing, 100)).text(8)
            is_new = filler not in "".join(witness.pumps)
            if is_new and model.steps(sample, budget) >= before:
                return witness.followed_by(filler * missing)
        return witness


def _named(degree: float) -> float:
    return EXPONENTIAL if round(degree) >= _HIGHEST_DEGREE else round(degree)
