r"""The verdict on one pattern: an upper bound by proof, and a lower bound by a witness.

    `re`'s tree → NFA → the paths tried → ambiguity → witness → growth estimate → blame

Each attempt builds a graph that has at least the paths that `re` tries, so its worst ambiguity is
an upper bound. The first assumes that any choice may fail. It is cheap, and settles most patterns:
either there is no ambiguity, or a witness is as slow as the bound. The last knows which choices
fail, and is what shows that ^(a+)+ is linear. Only an upper bound can make the verdict "linear".

Strictly, (a|a){1,100}$ has no ambiguity either, at 2¹⁰⁰ steps for each character. So "linear" also
needs a number from `step_bound`. Without one, witnesses are sought with counts taken for loops,
and then by `heaviest_text`. Those stand only if the real pattern is measured to be slow on them.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice, product

from regexkit import limits
from regexkit.auditing.analysis import blame
from regexkit.auditing.analysis.approximate import SMALLEST_LOOP, Loosened
from regexkit.auditing.analysis.growth_estimate import GrowthEstimate
from regexkit.auditing.analysis.heaviest_text import heaviest_texts
from regexkit.auditing.analysis.model import LARGE_COUNT, Model, step_limit
from regexkit.auditing.analysis.step_bound import StepBound, steps_of_one_attempt
from regexkit.auditing.analysis.witness import Witness
from regexkit.auditing.analysis.witness_search import Candidate, candidates_for
from regexkit.auditing.finding import Finding
from regexkit.automata.ambiguity.degrees import EXPONENTIAL, LINEAR, Ambiguities, Ambiguity
from regexkit.automata.ambiguity.lookahead_dfa import MAX_COPIES, Precision
from regexkit.automata.ambiguity.paths import PathGraph
from regexkit.automata.budget import Budget
from regexkit.errors import LimitError
from regexkit.syntax.flags import PERL
from regexkit.syntax.nodes import Node, Repeat
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.walk import descendants, rewrite

METHODS = ("search", "match", "fullmatch")

# In a graph with paths that `re` may not take, the worst ambiguity may be a false one.
_AMBIGUITIES_TRIED = 6
_STRETCH = 8
# The graph of a larger tree is dear, so a quick look for an exponential comes first.
_CHEAP_STATES = 200


def analyze(pattern: str | bytes, flags: int, method: str, payer: Budget | None = None) -> Finding:
    """`method` may also be "finditer", for all that goes on searching after a match.

    The work done is added to the steps of `payer`, which does not limit it.
    """
    if flags & PERL:
        raise ValueError("an audit is about `re`, which has no PERL flag")
    tree = parse(pattern, flags, warns=False).tree
    allowed = _steps_allowed(pattern, tree, method)
    if steps_of_one_attempt(tree) <= allowed and not any(map(_is_large_count, descendants(tree))):
        return Finding("linear")
    budget = Budget(max_steps=2 * limits.MAX_AUDIT_STEPS)
    try:
        model = Model(pattern, flags, method, budget.share(0.5))
        return _Analysis(model, allowed, budget).verdict()
    except LimitError:
        return Finding("unknown")
    finally:
        if payer:
            payer.steps += budget.steps


def _steps_allowed(pattern: str | bytes, tree: Node, method: str) -> float:
    """After an empty match `finditer` tries the same position again, so it gets half."""
    return step_limit(pattern) / (2 if method == "finditer" and not tree.min_width else 1)


def _is_large_count(node: Node) -> bool:
    return type(node) is Repeat and (node.max_count or 0) >= LARGE_COUNT


def _once(node: Node) -> Node:
    is_loop = type(node) is Repeat and node.max_count is None
    return node.children[0] if is_loop else node


class _Analysis:
    def __init__(self, model: Model, steps_allowed: float, budget: Budget) -> None:
        self._model, self._steps_allowed, self._budget = model, steps_allowed, budget
        self._growth = GrowthEstimate(model)
        self._counts = Loosened(model.regular_tree, SMALLEST_LOOP)
        outer = Loosened(model.regular_tree, SMALLEST_LOOP, keeps_runs=True)
        is_different = outer.largest_count and outer.tree != self._counts.tree
        self._loosened = [outer, self._counts] if is_different else [self._counts]
        self._measured: set[Witness] = set()
        self._bound: float = EXPONENTIAL
        self._is_linear = False
        self._worst: Candidate | None = None
        self._graphs: dict[tuple[int, Precision], PathGraph] = {}
        self._searches: dict[PathGraph, Ambiguities] = {}

    def verdict(self) -> Finding:
        self._settle_growth(self._budget.share(0.5))
        if self._is_linear:
            return Finding("linear")
        for search in self._try_shorter_chains, self._try_counts_as_loops, self._try_heaviest_text:
            if self._degree_shown < EXPONENTIAL:
                with suppress(LimitError):
                    search(self._budget.share(0.7))
        if self._worst:
            return self._finding(self._worst, Budget(max_steps=limits.MAX_AUDIT_STEPS // 10))
        return Finding("unknown")

    @property
    def _degree_shown(self) -> float:
        return self._worst.degree if self._worst else LINEAR

    def _record(self, candidate: Candidate, degree: float) -> None:
        if degree > self._degree_shown:
            self._worst = candidate._replace(degree=degree)

    def _graph(self, tree: Node, precision: Precision, budget: Budget) -> PathGraph:
        key = id(tree), precision
        if key not in self._graphs:
            self._graphs[key] = self._model.graph(tree, self._model.method, precision, budget)
        return self._graphs[key]

    def _settle_growth(self, budget: Budget) -> None:
        """Lower the bound and raise the degree shown, until they meet."""
        tree, counts = self._model.regular_tree, self._counts
        attempts = [(tree, Precision.NONE, 1.0), (tree, Precision.ALL, 1.0)]
        if counts.largest_count > MAX_COPIES:
            attempts.insert(1, (tree, Precision.SOME, 0.5))
        if counts.largest_count and counts.is_upper_bound:
            # Loops are far smaller than counts written out, and often bound them well enough.
            attempts.insert(0, (counts.tree, Precision.NONE, 0.25))
            attempts[2:2] = [(form.tree, Precision.ALL, 0.25) for form in self._loosened[::-1]]
        for form, precision, share in attempts:
            if self._is_linear or (self._worst and self._degree_shown >= self._bound):
                return
            with suppress(LimitError):
                if form is tree and precision is Precision.NONE and tree.size > _CHEAP_STATES:
                    self._try_counts_as_loops(budget.share(0.3), only_exponential=True)
                if self._degree_shown < EXPONENTIAL:
                    self._try(form, precision, budget.share(share))

    def _try(self, tree: Node, precision: Precision, budget: Budget) -> None:
        model, graph = self._model, self._graph(tree, precision, budget)
        self._searches[graph] = search = Ambiguities(graph, budget)
        ambiguities = search.worst_first()
        worst = next(ambiguities)
        self._bound = min(self._bound, worst.degree)
        if worst.degree == LINEAR and model.can_prove and not self._worst:
            self._is_linear = StepBound(graph, budget.share(0.5)).is_within(self._steps_allowed)
        if tree is not model.regular_tree:
            return
        for candidate in self._candidates(graph, chain([worst], ambiguities), self._bound, budget):
            self._measure(candidate, graph, budget)

    def _measure(self, candidate: Candidate, graph: PathGraph, budget: Budget) -> None:
        if graph.is_exact and self._model.can_prove:
            self._record(candidate, candidate.degree)
        elif self._growth.is_limited(candidate):
            self._measure_when_slow(candidate, budget)
        else:
            self._record(candidate, self._growth.degree(candidate, budget))

    def _measure_when_slow(self, candidate: Candidate, budget: Budget) -> None:
        if candidate.witness in self._measured:
            return
        with suppress(LimitError):
            if slow := self._growth.when_slow(candidate, self._degree_shown, budget.share(0.7)):
                self._record(candidate._replace(witness=slow.witness), slow.degree)
            self._measured.add(candidate.witness)

    def _try_shorter_chains(self, budget: Budget) -> None:
        """If the budget ran out on a long chain of links, its first links give a lower bound."""
        graph = self._graphs.get((id(self._model.regular_tree), Precision.NONE))
        if graph not in self._searches or self._degree_shown >= self._bound:
            return
        links = max(self._searches[graph].chains, key=len, default=[])
        shorter = [Ambiguity(count + 1, links[:count]) for count in range(1, len(links) + 1)]
        for ambiguity in shorter:
            for candidate in self._candidates(graph, [ambiguity], self._bound, budget):
                self._measure(candidate, graph, budget)

    def _try_counts_as_loops(self, budget: Budget, only_exponential: bool = False) -> None:
        for precision, counts in product((Precision.NONE, Precision.ALL), self._loosened):
            if not counts.largest_count or (only_exponential and precision is Precision.ALL):
                return
            with suppress(LimitError):
                share = budget.share(0.7)
                graph = self._graph(counts.tree, precision, share)
                found = list(islice(Ambiguities(graph, share).worst_first(), _AMBIGUITIES_TRIED))
                exponential = [each for each in found if each.degree == EXPONENTIAL]
                trials = [(exponential, 1), (exponential, _STRETCH), (found, 1)]
                for ambiguities, stretch in trials[: 2 if only_exponential else 3]:
                    for each in self._candidates(graph, ambiguities, EXPONENTIAL, share, stretch):
                        self._measure_when_slow(each, share)
            if self._worst and self._worst.witness.size:
                return

    def _try_heaviest_text(self, budget: Budget) -> None:
        model, tree = self._model, self._model.regular_tree
        if self._worst and self._worst.witness.size:
            return
        if steps_of_one_attempt(rewrite(tree, _once)) <= model.step_limit:
            return
        for precision in Precision.NONE, Precision.ALL:
            if graph := self._graphs.get((id(tree), precision)):
                for witness, n in heaviest_texts(model, graph, budget.share(0.5)):
                    if slow := self._growth.at_size(witness, n, self._degree_shown, budget):
                        self._worst = Candidate(slow.degree, [], slow.witness)
                        return

    def _candidates(
        self,
        graph: PathGraph,
        ambiguities: Iterable[Ambiguity],
        bound: float,
        budget: Budget,
        stretch: int = 1,
    ) -> Iterator[Candidate]:
        """Those that could be worse than the worst so far."""
        for ambiguity in islice(ambiguities, _AMBIGUITIES_TRIED):
            degree = min(bound, ambiguity.degree)
            if degree <= self._degree_shown:
                return
            for candidate in candidates_for(self._model, graph, ambiguity, budget, stretch):
                yield candidate._replace(degree=degree)
                if degree <= self._degree_shown:
                    return

    def _finding(self, candidate: Candidate, budget: Budget) -> Finding:
        (degree, links, witness), re_tree = candidate, self._model.re_tree
        if not witness.size:
            with suppress(LimitError):
                witness = self._growth.padded(witness, 4, budget.share(0.5))
        if degree == EXPONENTIAL:
            span = blame.exponential_span(self._model, links[0], budget) if links else re_tree.whole
            return Finding("exponential", None, span, witness)
        span = blame.polynomial_span(re_tree, links)
        restarts = bool(links) and blame.is_restarted(re_tree, links)
        is_open = degree < self._bound or not self._model.can_prove
        return Finding("polynomial", int(degree), span, witness, restarts, is_lower_bound=is_open)
