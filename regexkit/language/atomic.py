"""Atomic groups as lookaheads.

An atomic group takes the first path through it that reaches its end. So at each choice inside it,
the second way is open only where the first cannot reach that end:

    (?>A|B) = A|(?!A)B        (?>ab?|c) = a(?:b|(?!b))|(?!ab?)c

The rewriting is done on the NFA, where "the rest of the group from here" is just a state.
"""

from __future__ import annotations

from regexkit.automata.tagged.empty_loops import resolve_empty_loops
from regexkit.automata.tagged.nfa import NO_STATE, Kind, TaggedNFA
from regexkit.automata.thompson import check_state_count
from regexkit.syntax.nodes import EMPTY, Look

# Against the limits a state counts this many times, because it is built three times over.
ATOMIC_COST = 4


def without_atomic_groups(nfa: TaggedNFA) -> TaggedNFA:
    """An NFA with the same matches, in which the order of choices no longer matters.

    A state is copied for each number of open groups with which it is reached. A lookahead starts
    with none open: any path will do for it, and it stops at the end of the group that it is in.
    """
    if Kind.ATOMIC not in nfa.kinds:
        return nfa
    nfa = resolve_empty_loops(nfa)
    result = TaggedNFA()
    copies: dict[tuple[int, int], int] = {}
    pending: list[tuple[int, int]] = []

    def copy_of(state: int, depth: int) -> int:
        if state == NO_STATE:
            return NO_STATE
        while (kind := nfa.kinds[state]) == Kind.ATOMIC or (kind == Kind.ATOMIC_END and depth):
            state, depth = nfa.nexts[state], depth + (1 if kind == Kind.ATOMIC else -1)
        if (state, depth) not in copies:
            kind = Kind.LOOK_END if kind == Kind.ATOMIC_END else kind
            copies[state, depth] = result.add(kind, nfa.labels[state])
            if kind != Kind.LOOK_END:
                pending.append((state, depth))
            check_state_count(ATOMIC_COST * len(result))
        return copies[state, depth]

    result.start = copy_of(nfa.start, 0)
    while pending:
        state, depth = pending.pop()
        copy, kind, first = copies[state, depth], nfa.kinds[state], nfa.nexts[state]
        second = copy_of(nfa.others[state], 0 if kind == Kind.LOOK else depth)
        if kind == Kind.SPLIT and depth:
            # A label of its own, because lookarounds with one label are taken to be alike.
            second = result.add(Kind.LOOK, Look(EMPTY, False, True), second, copy_of(first, 0))
        result.nexts[copy], result.others[copy] = copy_of(first, depth), second
    return result
