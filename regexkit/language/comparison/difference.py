"""A shortest text on which the runs of two patterns write different spans.

The search is breadth first, over *pairs*: a state of each run, all that the two owe, and the slots
that differ so far. No position need be stored for that. A slot that just one run writes here
differs from then on, until both write it at one position. The patterns differ if a match ends while
a slot differs, or ends in one run only, and the text can go on so that all obligations are met.

The search runs twice. The first time it forgets some of what is owed, which is quick and can only
add differences, so that finding none is a proof. The second time it is exact. See `visited.py`.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from regexkit.automata.budget import Budget
from regexkit.automata.partition import OUTSIDE
from regexkit.automata.symbols.preference import UNPRINTABLE_TIER
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.automata.tagged.untagged import untagged
from regexkit.errors import LimitError
from regexkit.language.comparison.implications import Implications
from regexkit.language.comparison.obligations import NOTHING_OWED, Formula, Obligations, Position
from regexkit.language.comparison.pair import side_by_side
from regexkit.language.comparison.runs import FINISHED, SEARCHING, START, Move, Run
from regexkit.language.comparison.visited import DIFFERENT, Pair, Visited, Widening
from regexkit.syntax.charset import CharSet

# A move of each run, and what the two owe together.
_Moves = tuple[Move, Move, Formula]


@dataclass(frozen=True)
class Question:
    method: str
    alphabet: CharSet
    is_bytes: bool
    slots: int = START  # a bit for each one that is compared
    any_match_differs: bool = False


def shortest_difference(
    nfas: Sequence[TaggedNFA], question: Question, budget: Budget, longest: int | None = None
) -> str | bytes | None:
    """None if there is no such text, or none of up to `longest` characters."""
    nfa, starts = side_by_side(nfas)
    plain = untagged(nfa, question.alphabet, question.is_bytes)
    search = _Search(nfa, Obligations(nfa, plain, starts, budget), starts, question, budget)
    symbol_count = len(plain.partition)
    if search.shortest_word(Widening(budget), symbol_count, longest) is None:
        return None
    word = search.shortest_word(Visited(budget), symbol_count, longest)
    printable = sum([tier != UNPRINTABLE_TIER for tier, _ in plain.partition.ranks])
    if word and max(word) >= printable:
        with suppress(LimitError):  # the word at hand is as short, and only harder to read
            word = search.shortest_word(Visited(budget), printable, len(word)) or word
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
        self._implications = Implications(obligations, budget)
        self._known_moves: dict[tuple[int, int, Position], list[_Moves]] = {}
        # Without \K, matches that start in different places can never come to agree.
        moves_start = (Kind.SAVE, 0) in zip(nfa.kinds, nfa.labels, strict=True)
        self._lasting = 0 if moves_start else START

    def shortest_word(
        self, visited: Visited, symbol_count: int, longest: int | None
    ) -> list[int] | None:
        """A shortest word of the first so many symbols."""
        start = Pair(0, SEARCHING, SEARCHING, 0, NOTHING_OWED)
        if self._differs_at_end(start):
            return []
        visited.add(start)
        # Each pair with the length of its word, and the place and symbol that it came from.
        queue = [(start, 0, 0, OUTSIDE)]
        for place, (pair, length, _, _) in enumerate(queue):
            if length == longest:
                break
            for position in self._positions(pair, symbol_count):
                for successor in self._successors(pair, position):
                    if target := visited.add(successor):
                        queue.append((target, length + 1, place, position.symbol))
                        if self._differs_at_end(target):
                            return _last_word(queue)
            self._budget.check_states(len(queue))
        return None

    def _positions(self, pair: Pair, symbol_count: int) -> list[Position]:
        labels = self._a.labels(pair.a) | self._b.labels(pair.b)
        labels |= self._obligations.labels_of(pair.owed)
        positions = self._obligations.positions(pair.context, labels)
        return [position for position in positions if position.symbol < symbol_count]

    def _differs_at_end(self, pair: Pair) -> bool:
        ends = self._obligations.ends(pair.context)
        return any(after.a == DIFFERENT for end in ends for after in self._successors(pair, end))

    def _successors(self, pair: Pair, position: Position) -> Iterator[Pair]:
        obligations, context = self._obligations, position.next_context
        if pair.a == DIFFERENT:
            for owed in obligations.advance(pair.owed, position):
                yield Pair(context, DIFFERENT, DIFFERENT, 0, owed)
            return
        for a, b, owed_here in self._moves(pair.a, pair.b, position):
            for owed in obligations.both(obligations.advance(pair.owed, position), owed_here):
                differing = self._differing(pair.differing, a, b)
                if differing is None:
                    yield Pair(context, DIFFERENT, DIFFERENT, 0, owed)
                elif a.state != FINISHED or b.state != FINISHED:
                    # A run that goes on sees to its own success.
                    own = [obligations.literal_of(s) for s in (a.state, b.state) if s >= 0]
                    yield Pair(context, a.state, b.state, differing, owed.difference(own))

    def _moves(self, state_a: int, state_b: int, position: Position) -> list[_Moves]:
        """The moves of the two runs, less those that are seen to contradict each other."""
        if not (moves_of_a := self._a.moves(state_a, position)):
            return []
        key, context = (state_a, state_b, position), position.next_context
        if key not in self._known_moves:
            self._known_moves[key] = [
                (a, b, owed)
                for a in moves_of_a
                for b in self._b.moves(state_b, position)
                if (owed := self._obligations.both((a.owed,), (b.owed,)))
                and not self._implications.rule_out(context, a.owed, b.owed)
                and not self._implications.rule_out(context, b.owed, a.owed)
            ]
        return self._known_moves[key]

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


def _last_word(queue: list[tuple[Pair, int, int, int]]) -> list[int]:
    word, place = [], len(queue) - 1
    while place:
        _, _, place, symbol = queue[place]
        word.append(symbol)
    return word[::-1]
