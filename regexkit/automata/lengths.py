"""The least and the greatest length of the strings that an ε-NFA accepts."""

from __future__ import annotations

from collections import deque
from math import inf

from regexkit.automata.ambiguity.graphs import components
from regexkit.automata.numbered import NumberedNFA

# For each state, the length of each move (0 for ε, or 1) and its target.
_Moves = list[list[tuple[int, int]]]


def length_bounds(nfa: NumberedNFA) -> tuple[int | None, int | None]:
    """None stands where there is no such bound."""
    moves = [
        [(0, to) for to in epsilons] + [(1, to) for on, to in edges if on]
        for edges, epsilons in zip(nfa.edges, nfa.epsilons, strict=True)
    ]
    return _least(nfa, moves), _greatest(nfa, moves)


def _least(nfa: NumberedNFA, moves: _Moves) -> int | None:
    """Breadth first, with the ε-moves put at the front of the queue."""
    queue = deque([(0, nfa.start)])
    seen = set()
    while queue:
        length, state = queue.popleft()
        if state in nfa.accepting:
            return length
        if state not in seen:
            seen.add(state)
            for step, target in moves[state]:
                (queue.append if step else queue.appendleft)((length + step, target))
    return None


def _greatest(nfa: NumberedNFA, moves: _Moves) -> int | None:
    """The longest path to acceptance, over the strongly connected components, last first."""
    longest: dict[int, float] = {}  # -inf where acceptance cannot be reached
    for component in components([nfa.start], lambda state: [to for _, to in moves[state]]):
        outgoing = [move for state in component for move in moves[state]]
        length = max([step + longest[to] for step, to in outgoing if to in longest], default=-inf)
        if not nfa.accepting.isdisjoint(component):
            length = max(length, 0)
        has_reading_cycle = any(step and to not in longest for step, to in outgoing)
        if has_reading_cycle and length >= 0:
            return None
        longest.update(dict.fromkeys(component, length))
    return int(longest[nfa.start]) if longest[nfa.start] >= 0 else None
