r"""Prove that wherever one state succeeds, another does too.

In .{1,200}x\d+ and .{1,200}x\d++, one run may guess that it leaves the count, because going on
would fail, while the other guesses that it goes on. The two counts are not built alike, so
`sharing.py` does not see that this is hopeless, and the search would follow it far.

A *claim* is that no text lets p succeed while q fails. It holds if the empty text does not,
and if whatever is owed after any symbol contains such a p and q again. So claims are assumed until
they are refuted, and those that are left prove each other, by induction on the text. This is a
simulation between the states, worked out only where it is asked for.
"""

from __future__ import annotations

from collections import deque

from regexkit.automata.budget import Budget
from regexkit.language.comparison.obligations import Obligation, Obligations

# A context, the literal that q fails, and the one that p succeeds. With no p, q can never fail.
_Claim = tuple[int, ...]
# A claim, and some others of which it needs one.
_Need = tuple[_Claim, list[_Claim]]

# Claims only save time, so they get no more than this part of the work.
_SHARE = 0.25

_CLAIM_COST = 4


class Implications:
    def __init__(self, obligations: Obligations, budget: Budget) -> None:
        self._obligations, self._budget = obligations, budget
        self._steps_left = _SHARE * budget.steps_left
        self._is_proved: dict[_Claim, bool] = {}

    def rule_out(self, context: int, succeeding: Obligation, failing: Obligation) -> bool:
        """Whether a state that must succeed by one obligation implies one that the other bars."""
        return any(map(self._holds, self._claims(context, succeeding, failing)))

    def _claims(self, context: int, succeeding: Obligation, failing: Obligation) -> list[_Claim]:
        """The likeliest come first: those whose two states begin alike."""
        first = self._obligations.first_labels
        alone: list[_Claim] = [(context, q) for q in failing if q < 0]
        claims = [(*claim, p) for p in succeeding if p > 0 for claim in alone]
        self._budget.spend(_CLAIM_COST * (1 + len(claims) + len(alone)))
        claims.sort(key=lambda claim: (first[-claim[1] - 1] ^ first[claim[2] - 1]).bit_count())
        return claims or alone

    def _holds(self, goal: _Claim) -> bool:
        if goal not in self._is_proved and self._steps_left > 0:
            before = self._budget.steps
            self._decide(goal, before + self._steps_left)
            self._steps_left -= self._budget.steps - before
        return self._is_proved.get(goal, False)

    def _decide(self, goal: _Claim, last_step: float) -> None:
        is_proved = self._is_proved
        assumed: dict[_Claim, list[_Need]] = {goal: []}  # each with the needs that rest on it
        unexplored = deque([goal])
        needs: list[_Need] = []
        while goal in assumed and self._budget.steps < last_step:
            if needs:
                claim, options = need = needs.pop()
                self._budget.spend(_CLAIM_COST * (2 + len(options)))
                if claim not in assumed or any(map(is_proved.get, options)):
                    continue
                options = [option for option in options if option not in is_proved]
                if not options:
                    is_proved[claim] = False
                    needs += assumed.pop(claim)
                    continue
                option = next(filter(assumed.__contains__, options), options[0])
                if option not in assumed:
                    unexplored.append(option)
                assumed.setdefault(option, []).append(need)
            elif unexplored:
                needs = self._needs(unexplored.popleft())
            else:
                is_proved.update(dict.fromkeys(assumed, True))
                return

    def _needs(self, claim: _Claim) -> list[_Need]:
        obligations, context, owed = self._obligations, claim[0], Obligation(claim[1:])
        if any(obligations.advance(owed, end) for end in obligations.ends(context)):
            return [(claim, [])]
        after = [
            (position.next_context, left)
            for position in obligations.positions(context, obligations.labels_of(owed))
            for left in obligations.advance(owed, position)
        ]
        return [(claim, self._claims(there, left, left)) for there, left in dict.fromkeys(after)]
