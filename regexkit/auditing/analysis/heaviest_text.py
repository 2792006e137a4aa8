"""A witness for a pattern that is slow without going round any loop, as a?a?a?…aaa is.

The text is chosen greedily: each character is the one that leaves the most steps ahead. This is a
search and no proof, so what it finds is measured afterwards.
"""

from __future__ import annotations

from collections.abc import Iterator

from regexkit.auditing.analysis.model import Model
from regexkit.auditing.analysis.step_bound import StepBound, successors
from regexkit.auditing.analysis.witness import Witness
from regexkit.automata.ambiguity.paths import PathGraph
from regexkit.automata.budget import Budget

_LONGEST_TEXT = 1_000
_ENOUGH_PATHS = 10**9
_LONGEST_PUMP = 24
_SUFFIXES_TRIED = 3


def heaviest_texts(model: Model, graph: PathGraph, budget: Budget) -> Iterator[tuple[Witness, int]]:
    """Witnesses, each with the number of pumps at which it is the text that was found."""
    ahead = StepBound(graph, budget).steps_ahead(into_loops=True)
    paths = {max(graph.starts, key=ahead.__getitem__): 1}
    seen, symbols = set(), list[int]()
    heaviest = 1, 0, graph.contexts[min(paths)]  # the most steps at one position, and where
    while len(symbols) < _LONGEST_TEXT and heaviest[0] < _ENOUGH_PATHS:
        if budget.steps_left < budget.max_steps / 4:
            break
        seen.add(frozenset(paths.items()))
        moves = [
            (sum([n * ahead[v] for v, n in after.items()]), symbol, context, after)
            for symbol, context, after in successors(graph, paths, budget)
            if frozenset(after.items()) not in seen
        ]
        # A match would end the search before the other paths are tried.
        failing = [move for move in moves if graph.sure_to_match.isdisjoint(move[3])]
        if not moves:
            break
        _, symbol, context, paths = max(failing or moves, key=lambda move: move[0])
        symbols.append(symbol)
        steps = sum([count * graph.tests[vertex] for vertex, count in paths.items()])
        if steps > heaviest[0]:
            heaviest = steps, len(symbols), context
    _, length, context = heaviest
    text = "".join([model.examples[symbol] for symbol in symbols[:length]])
    before, pump, n, after = _longest_repetition(text)
    unread = [example for example in model.examples if example not in text]
    closing = "".join([model.examples[symbol] for symbol in context.shortest_suffix()])
    for suffix in dict.fromkeys([closing, *unread[:_SUFFIXES_TRIED]]) if text else ():
        yield Witness((before, pump, after + suffix), model.is_bytes), n


def _longest_repetition(text: str) -> tuple[str, str, int, str]:
    """The text as before + pump * n + after. It is its own pump unless most of it repeats."""
    best = "", text, 1, ""
    longest = len(text) // 2
    for width in range(1, _LONGEST_PUMP + 1):
        start = 0
        for end in range(width, len(text) + 1):
            if end == len(text) or text[end] != text[end - width]:
                n = (end - start) // width
                if n > 2 and n * width > longest:
                    longest = n * width
                    best = text[:start], text[start : start + width], n, text[start + longest :]
                start = end - width + 1
    return best
