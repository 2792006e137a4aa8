"""A shortest text on which the runs of two patterns write different spans.

The search is breadth first, over *pairs*: a state of each run, all that the two owe, and the slots
that differ so far. No position need be stored for that. A slot that just one run writes here
differs from then on, until both write it at one position. The patterns differ if a match ends while
a slot differs, or ends in one run only, and the text can go on so that all obligations are met.

A pair is *subsumed*, and skipped, if earlier ones in the same states owed no more, and differed in
all the slots that it does. As in `automata/antichains.py`, that spares most of a DFA's subsets.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from regexkit.automata.budget import Budget
from regexkit.automata.partition import OUTSIDE
from regexkit.automata.symbols.preference import UNPRINTABLE_TIER
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.automata.tagged.untagged import untagged
from regexkit.errors import LimitError
from regexkit.language.comparison.obligations import NOTHING_OWED, Obligation, Obligations, Position
from regexkit.language.comparison.pair import side_by_side
from regexkit.language.comparison.runs import FINISHED, SEARCHING, START, Move, Run
from regexkit.syntax.charset import CharSet

# The state of both runs once they are known to differ. Only their obligations are left.
_DIFFERENT = -3

# Looking through more earlier pairs than this would cost more than it is likely to save.
_MAX_ANTICHAIN = 16

# In steps of a budget: trying a symbol, and a pair that comes of it.
_SYMBOL_COST = 6
_PAIR_COST = 12


@dataclass(frozen=True)
class Question:
    method: str
    alphabet: CharSet
    is_bytes: bool
    slots: int = START  # a bit for each one that is compared
    any_match_differs: bool = False


class _Pair(NamedTuple):
    context: int
    a: int
    b: int
    differing: int
    owed: Obligation


def shortest_difference(
    nfas: Sequence[TaggedNFA], question: Question, budget: Budget, longest: int | None = None
) -> str | bytes | None:
    """None if there is no such text, or none of up to `longest` characters."""
    nfa, starts = side_by_side(nfas)
    plain = untagged(nfa, question.alphabet, question.is_bytes)
    search = _Search(nfa, Obligations(nfa, plain, starts, budget), starts, question, budget)
    word = search.shortest_word(len(plain.partition), longest)
    printable = sum([tier != UNPRINTABLE_TIER for tier, _ in plain.partition.ranks])
    if word and max(word) >= printable:
        with suppress(LimitError):  # the word at hand is as short, and only harder to read
            word = search.shortest_word(printable, len(word)) or word
    return None if word is None else plain.partition.spell(word)


class _Search:
    def __init__(
        self,
        nfa: TaggedNFA,
        obligations: Obligations,
        starts: list[int],
        question: Question,
        budget: Budget,
    ) -> None:
        self._obligations, self._question, self._budget = obligations, question, budget
        self._a, self._b = (Run(obligations, start, question.method, budget) for start in starts)
        self._markings = (False, True) if Kind.ASSERT in nfa.kinds else (False,)
        # Without \K, matches that start in different places can never come to agree.
        moves_start = (Kind.SAVE, 0) in zip(nfa.kinds, nfa.labels, strict=True)
        self._lasting = 0 if moves_start else START

    def shortest_word(self, symbol_count: int, longest: int | None) -> list[int] | None:
        """A shortest word of the first so many symbols."""
        start = _Pair(0, SEARCHING, SEARCHING, 0, NOTHING_OWED)
        if self._differs_at_end(start):
            return []
        visited = _Visited(self._budget)
        visited.add(start)
        # Each pair with the length of its word, and the place and symbol that it came from.
        queue = [(start, 0, 0, OUTSIDE)]
        for place, (pair, length, _, _) in enumerate(queue):
            if length == longest:
                break
            for position in self._positions(pair, symbol_count):
                for target in self._successors(pair, position):
                    if visited.add(target):
                        queue.append((target, length + 1, place, position.symbol))
                        if self._differs_at_end(target):
                            return _last_word(queue)
            self._budget.check_states(len(queue))
        return None

    def _positions(self, pair: _Pair, symbol_count: int) -> list[Position]:
        obligations = self._obligations
        labels = obligations.context_labels[pair.context] | obligations.labels_of(pair.owed)
        symbols = obligations.symbols(labels | self._a.labels(pair.a) | self._b.labels(pair.b))
        self._budget.spend(_SYMBOL_COST * len(symbols) * len(self._markings) + len(pair.owed))
        return [
            obligations.position(pair.context, symbol, marked)
            for symbol in symbols
            if symbol < symbol_count
            for marked in self._markings
        ]

    def _differs_at_end(self, pair: _Pair) -> bool:
        """Where nothing is read every formula is true or false, so any successor owes nothing."""
        ends = [self._obligations.position(pair.context, OUTSIDE, m) for m in self._markings]
        return any(after.a == _DIFFERENT for end in ends for after in self._successors(pair, end))

    def _successors(self, pair: _Pair, position: Position) -> Iterator[_Pair]:
        obligations, context = self._obligations, position.next_context
        if pair.a == _DIFFERENT:
            for owed in obligations.advance(pair.owed, position):
                yield _Pair(context, _DIFFERENT, _DIFFERENT, 0, owed)
            return
        if not (moves := self._a.moves(pair.a, position)):
            return
        left = obligations.advance(pair.owed, position)
        for a in moves:
            if not (owed_by_a := obligations.both(left, (a.owed,))):
                continue
            for b in self._b.moves(pair.b, position):
                for owed in obligations.both(owed_by_a, (b.owed,)):
                    differing = self._differing(pair.differing, a, b)
                    if differing is None:
                        yield _Pair(context, _DIFFERENT, _DIFFERENT, 0, owed)
                    elif a.state != FINISHED or b.state != FINISHED:
                        # A run that goes on sees to its own success.
                        own = [obligations.literal_of(s) for s in (a.state, b.state) if s >= 0]
                        yield _Pair(context, a.state, b.state, differing, owed.difference(own))

    def _differing(self, slots: int, a: Move, b: Move) -> int | None:
        """The slots that differ after two moves. None if the results differ, whatever follows."""
        compared = self._question.slots
        if self._question.any_match_differs and (a.ended or b.ended or a.slots or b.slots):
            return None
        if len(a.ended) != len(b.ended):
            return None
        for by_a, by_b in zip(a.ended, b.ended, strict=True):
            if (slots & ~(by_a | by_b) | by_a ^ by_b) & compared:
                return None
            slots = 0
        slots = (slots & ~(a.slots | b.slots) | a.slots ^ b.slots) & compared
        return None if slots & self._lasting else slots


def _last_word(queue: list[tuple[_Pair, int, int, int]]) -> list[int]:
    word, place = [], len(queue) - 1
    while place:
        _, _, place, symbol = queue[place]
        word.append(symbol)
    return word[::-1]


class _Visited:
    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._seen: set[_Pair] = set()
        self._antichains: dict[tuple[int, ...], list[_Pair]] = {}

    def add(self, pair: _Pair) -> bool:
        """Record a pair, and say whether it may lead to something new."""
        self._budget.spend(_PAIR_COST)
        if pair in self._seen:
            return False
        self._seen.add(pair)
        context, a, b, uncovered, owed = pair
        if a == _DIFFERENT:
            # These have no states to sort them by, so one that must succeed serves.
            b = max(0, max(owed, default=0))
        antichain = self._antichains.setdefault((context, a, b), [])
        self._budget.spend(_PAIR_COST + len(antichain) + len(owed) // 2)
        for earlier in antichain:
            if earlier.owed <= owed:
                uncovered &= ~earlier.differing
                if not uncovered:
                    return False
        antichain.append(pair)
        if len(antichain) > _MAX_ANTICHAIN:
            antichain.remove(max(antichain, key=lambda each: len(each.owed)))
        return True
