"""Find the states of an NFA that count, so that a set of states can leave out the lesser ones.

In x.{1,3}y, the states that read the dot accept .{1,3}y, .{1,2}y and .y, and each of those
languages holds the next. A set needs only the first that it has. So .*x.{1,n}y has about n sets
of states, and not 2ⁿ.
"""

from __future__ import annotations

from collections.abc import Iterable

from regexkit.automata.numbered import NumberedNFA
from regexkit.automata.symbols.minterms import Label

# For a state that reads from 1 to n symbols of a label and then goes to an exit: a number for
# that label and exit, and n.
Counters = dict[int, tuple[int, int]]

# In a larger NFA the search takes seconds, and its DFA is seldom within the limit in any case.
_MAX_STATES = 200_000

# If no count is above this, the sets are few enough as they are.
_FEW = 3


def find_counters(nfa: NumberedNFA) -> Counters:
    """A state has the count n + 1 if its edge leads to a fork of the exit and the count n."""
    if len(nfa) > _MAX_STATES:
        return {}
    edges, epsilons, accepting = nfa.edges, nfa.epsilons, nfa.accepting
    before: dict[tuple[int, int], list[int]] = {}
    for state, row in enumerate(edges):
        if len(row) == 1 and len(epsilons[row[0][1]]) == 2:
            label, fork = row[0]
            for lesser, exit in epsilons[fork], epsilons[fork][::-1]:
                if len(edges[lesser]) == 1 and edges[lesser][0][0] == label and lesser != state:
                    is_plain = accepting.isdisjoint((state, fork, lesser))
                    if is_plain and not edges[fork] and not epsilons[lesser]:
                        before.setdefault((lesser, exit), []).append(state)
    counters: Counters = {}
    families: dict[tuple[Label, int], int] = {}
    pending = [(state, exit, 1) for state, exit in before if edges[state][0][1] == exit]
    for state, exit, count in pending:
        if state not in counters:
            counters[state] = families.setdefault((edges[state][0][0], exit), len(families)), count
            pending += [(greater, exit, count + 1) for greater in before.get((state, exit), ())]
    return counters if pending and pending[-1][2] > _FEW else {}


def without_lesser(states: Iterable[int], counters: Counters) -> list[int]:
    """The states, with only the greatest count of each family."""
    kept = []
    greatest: dict[int, tuple[int, int]] = {}
    for state in states:
        if state not in counters:
            kept.append(state)
            continue
        family, count = counters[state]
        if family not in greatest or greatest[family] < (count, state):
            greatest[family] = count, state
    for _, state in greatest.values():
        kept.append(state)
    return kept
