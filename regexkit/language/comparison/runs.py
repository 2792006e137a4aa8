"""One pattern's run over a text: what `search`, `match` or `finditer` does at each position.

Of the paths from its state, a run takes the first that will succeed. So to take a path is to owe
that it succeeds, and that all those before it fail. On any text, the moves whose obligations are
met all write the same spans: those of `re`.
"""

from __future__ import annotations

from typing import NamedTuple

from regexkit.automata.budget import Budget
from regexkit.language.comparison.obligations import (
    END,
    MAY_END,
    TRUE,
    Formula,
    Obligation,
    Obligations,
    Position,
)

# A run is in one of the NFA's states, or else before a match or after its last one.
SEARCHING = -1
FINISHED = -2

# The bit of slot 0, where the match starts.
START = 1

_MOVE_COST = 15


class Move(NamedTuple):
    ended: tuple[int, ...]  # for each match that ends at this position, the slots written here
    slots: int  # those written here for the match that goes on
    state: int
    owed: Obligation


class Run:
    def __init__(self, obligations: Obligations, start: int, method: str, budget: Budget) -> None:
        self._obligations, self._start, self._budget = obligations, start, budget
        self._repeats = method == "finditer"
        self._after_failing = SEARCHING if method in ("finditer", "search") else FINISHED
        self._moves: dict[tuple[int, Position], list[Move]] = {}

    def labels(self, state: int) -> int:
        """All that its moves from a state can depend on."""
        first = self._obligations.first_labels
        if state < 0:
            return first[self._start] if state == SEARCHING else 0
        may_start_again = self._repeats and first[state] & MAY_END
        return first[state] | (first[self._start] if may_start_again else 0)

    def moves(self, state: int, position: Position) -> list[Move]:
        moves = self._moves.get((state, position))
        if moves is None:
            moves = self._moves[state, position] = []
            if state == FINISHED:
                moves.append(Move((), 0, FINISHED, TRUE[0]))
            else:
                self._choose(moves, state, position, (), TRUE)
            self._budget.spend(_MOVE_COST * (1 + len(moves)))
        return moves

    def _choose(
        self,
        moves: list[Move],
        state: int,
        position: Position,
        ended: tuple[int, ...],
        owed: Formula,
    ) -> None:
        """Add the moves that go on from some matches that have ended at this position."""
        obligations, is_new = self._obligations, state == SEARCHING
        # After an empty match, `finditer` tries the same position again for one that is not.
        refuses_empty = bool(ended and ended[-1] & START)
        for path in obligations.paths(self._start if is_new else state, position):
            if path.target == END and refuses_empty:
                continue
            success = obligations.success(path)
            taken, slots = obligations.both(owed, success), path.slots | START * is_new
            if path.target != END:
                moves += [Move(ended, slots, path.target, each) for each in taken]
            elif not self._repeats:
                moves += [Move((slots,), 0, FINISHED, each) for each in taken]
            elif taken:
                self._choose(moves, SEARCHING, position, (*ended, slots), taken)
            owed = obligations.both(owed, obligations.negation(success))
            if not owed:
                break
        if is_new:
            moves += [Move(ended, 0, self._after_failing, each) for each in owed]
