r"""The verdict on one pattern: an upper bound by proof, and a lower bound by a witness.

    `re`'s tree → NFA → the paths tried → ambiguity → witness → growth estimate → blame

Each attempt builds a graph that has at least the paths that `re` tries, so its worst ambiguity is
an upper bound. The first assumes that any choice may fail. It is cheap, and settles most patterns:
either there is no ambiguity, or a witness is as slow as the bound. The last knows which choices
fail, and is what shows that ^(a+)+ is linear. Only an upper bound can make the verdict "linear".

Strictly, (a|a){1,100}$ is linear too, at 2¹⁰⁰ steps for each character. So before those attempts,
even small counts are taken for loops. A witness from that stands if it grows until it is slow.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from math import log

from regexkit import limits
from regexkit.auditing.analysis import blame
from regexkit.auditing.analysis.approximate import SMALLEST_LOOP, Loosened
from regexkit.auditing.analysis.growth_estimate import SLOW_STEPS, GrowthEstimate
from regexkit.auditing.analysis.model import Model
from regexkit.auditing.analysis.witness_search import Candidate, candidates_for
from regexkit.auditing.finding import Finding
from regexkit.automata.ambiguity.degrees import EXPONENTIAL, LINEAR, Ambiguities
from regexkit.automata.ambiguity.lookahead_dfa import MAX_COPIES, Precision
from regexkit.automata.ambiguity.paths import PathGraph
from regexkit.automata.budget import Budget
from regexkit.errors import LimitError
from regexkit.syntax.flags import PERL
from regexkit.syntax.nodes import Backreference, Node, Repeat
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.walk import descendants

METHODS = ("search", "match", "fullmatch")

# In a graph with paths that `re` may not take, the worst ambiguity may be a false one.
_AMBIGUITIES_TRIED = 6


def analyze(pattern: str | bytes, flags: int, method: str, budget: Budget | None = None) -> Finding:
    """`method` may also be "finditer", for all that goes on searching after a match."""
    if flags & PERL:
        raise ValueError("an audit is about `re`, which has no PERL flag")
    if not any(map(_may_grow, descendants(parse(pattern, flags, warns=False).tree))):
        return Finding("linear")
    budget = budget or Budget(max_steps=limits.MAX_AUDIT_STEPS)
    try:
        return _Analysis(Model(pattern, flags, method, budget), budget).verdict()
    except LimitError:
        return Finding("unknown")


def _may_grow(node: Node) -> bool:
    if type(node) is Repeat:
        return node.max_count is None or node.max_count >= SMALLEST_LOOP
    return type(node) is Backreference


class _Analysis:
    def __init__(self, model: Model, budget: Budget) -> None:
        self._model, self._budget = model, budget
        self._growth = GrowthEstimate(model)
        self._bound: float = EXPONENTIAL
        self._worst: Candidate | None = None

    def verdict(self) -> Finding:
        model, budget = self._model, self._budget
        counts = Loosened(model.regular_tree, SMALLEST_LOOP)
        if counts.largest_count:
            with suppress(LimitError):
                self._try_counts_as_loops(counts, budget.share(0.5))
        for precision in Precision:
            is_needed = precision is not Precision.SOME or counts.largest_count > MAX_COPIES
            if is_needed and self._degree_shown < self._bound:
                with suppress(LimitError):
                    self._try(precision, budget.share(0.5 if precision is Precision.SOME else 1))
        if self._worst:
            return self._finding(self._worst, Budget(max_steps=limits.MAX_AUDIT_STEPS // 10))
        return Finding("linear" if self._bound == LINEAR and model.can_prove else "unknown")

    @property
    def _degree_shown(self) -> float:
        return self._worst.degree if self._worst else LINEAR

    def _record(self, candidate: Candidate, degree: float) -> None:
        if degree > self._degree_shown:
            self._worst = candidate._replace(degree=degree)

    def _try(self, precision: Precision, budget: Budget) -> None:
        graph = self._model.graph(self._model.regular_tree, self._model.method, precision, budget)
        for candidate in self._candidates(graph, True, budget):
            if graph.is_exact and self._model.can_prove:
                self._record(candidate, candidate.degree)
            else:
                self._record(candidate, min(self._growth.degree(candidate, budget), self._bound))

    def _try_counts_as_loops(self, counts: Loosened, budget: Budget) -> None:
        for precision in (Precision.NONE, Precision.ALL):
            graph = self._model.graph(counts.tree, self._model.method, precision, budget)
            is_promising = False
            for candidate in self._candidates(graph, counts.is_upper_bound, budget):
                if _could_be_slow(candidate, counts.largest_count):
                    is_promising = True
                    self._record(candidate, self._growth.degree_when_slow(candidate, budget))
            if not is_promising or self._degree_shown >= self._bound:
                return

    def _candidates(self, graph: PathGraph, is_bound: bool, budget: Budget) -> Iterator[Candidate]:
        """Those that could be worse than the worst so far. May lower the bound."""
        ambiguities = Ambiguities(graph, budget).worst_first()
        for place, ambiguity in enumerate(islice(ambiguities, _AMBIGUITIES_TRIED)):
            if is_bound and place == 0:
                self._bound = min(self._bound, ambiguity.degree)
            degree = min(self._bound, ambiguity.degree)
            if degree <= self._degree_shown:
                return
            for candidate in candidates_for(self._model, graph, ambiguity, budget):
                yield candidate._replace(degree=degree)
                if degree <= self._degree_shown:
                    return

    def _finding(self, candidate: Candidate, budget: Budget) -> Finding:
        degree, links, witness = candidate
        with suppress(LimitError):
            witness = self._growth.padded(witness, budget.share(0.5))
        if degree == EXPONENTIAL:
            span = blame.exponential_span(self._model, links[0], budget)
            return Finding("exponential", None, span, witness)
        re_tree = self._model.re_tree
        span, restarts = blame.polynomial_span(re_tree, links), blame.is_restarted(re_tree, links)
        is_open = degree < self._bound or not self._model.can_prove
        return Finding("polynomial", int(degree), span, witness, restarts, is_lower_bound=is_open)


def _could_be_slow(candidate: Candidate, count: int) -> bool:
    """Whether the candidate could reach SLOW_STEPS before the count stops it: a rough estimate."""
    pumps = max(count / min(map(len, candidate.witness.pumps)), 2)
    return (candidate.degree - 1) * log(pumps) > log(SLOW_STEPS / count)
