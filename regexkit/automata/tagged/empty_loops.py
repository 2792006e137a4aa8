"""Build `re`'s rule for empty iterations into the NFA's shape.

In `re`, an optional iteration that reads nothing is kept, and ends its loop. That is a fact about
the path taken, whereas a DFA and a memo need the future to depend on the state and position alone.

So the fact moves into the state. If the iteration of some loop has read nothing so far, neither
have those of the loops inside it, so one number says it all: how many of the innermost open
iterations are still empty. A state is copied for each number with which it can be reached. The
result has no ITERATION states, and no cycle of ε-edges.
"""

from __future__ import annotations

from regexkit.automata.tagged.nfa import NO_STATE, Kind, TaggedNFA
from regexkit.automata.thompson import check_state_count

_ALWAYS_READS = frozenset({Kind.CHARACTER, Kind.SET, Kind.LITERAL, Kind.SET_BEHIND})
_READS_BEFORE_NEXT = _ALWAYS_READS | {Kind.CLASS_REPEAT, Kind.BACKREFERENCE}


def resolve_empty_loops(nfa: TaggedNFA) -> TaggedNFA:
    kinds, nexts, others = nfa.kinds, nfa.nexts, nfa.others
    if Kind.ITERATION not in kinds:
        return nfa
    result = TaggedNFA()
    copies: dict[int, int] = {}
    pending: list[tuple[int, int, int]] = []

    def copy_of(state: int, empty: int) -> int:
        if state == NO_STATE:
            return NO_STATE
        # Markers lead on to a real state. They are remembered too, as loops share chains of them.
        passed = []
        while True:
            kind = kinds[state]
            if kind in _ALWAYS_READS:
                empty = 0  # about to read, so the number no longer matters
            key = empty * len(kinds) + state
            copy = copies.get(key)
            if copy is not None:
                break
            passed.append(key)
            if kind == Kind.ITERATION:
                state, empty = nexts[state], empty + 1
            elif kind == Kind.ITERATION_END:
                state, empty = (others[state], empty - 1) if empty else (nexts[state], 0)
            else:
                copy = result.add(kind, nfa.labels[state])
                pending.append((copy, state, empty))
                break
        for key in passed:
            copies[key] = copy
        check_state_count(max(len(result), len(copies) // 2))  # the markers may double it
        return copy

    result.start = copy_of(nfa.start, 0)
    while pending:
        copy, state, empty = pending.pop()
        kind = kinds[state]
        result.nexts[copy] = copy_of(nexts[state], 0 if kind in _READS_BEFORE_NEXT else empty)
        result.others[copy] = copy_of(others[state], 0 if kind == Kind.LOOK else empty)
    return result
