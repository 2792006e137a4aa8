"""Tell the backtracker which paths are worth trying, given the next character.

A state's guide holds every character with which a path from it can go on. Where the guides at each
choice are disjoint the pattern is one-pass, and the backtracker never saves a choice.
"""

from __future__ import annotations

from regexkit.automata.tagged import NO_STATE, Kind
from regexkit.limits import MAX_SETS_TIMES_CLASSES
from regexkit.matching.lowering.program import GREED_MODES, LEFT, NO_LIMIT, RIGHT, Program
from regexkit.syntax.nodes import Greed

_UNKNOWN = -1
_GREEDY = GREED_MODES[Greed.GREEDY]
_NEEDS_NO_SUCCESSOR = frozenset(
    {Kind.ACCEPT, Kind.CHARACTER, Kind.SET, Kind.LOOK_END, Kind.ATOMIC_END, Kind.BACKREFERENCE}
)


def add_first_sets(program: Program, is_linear: bool) -> tuple[list[int], list[int], int, int]:
    """Add the sets to the program, and return them by number.

    The four parts are: each state's guide; for each RUN, the characters that it may pass
    without trying its exit; the characters where no match starts; and those to skip after
    an attempt has failed.
    """
    nfa, every_character = program.nfa, program.alphabet.every_character
    masks = list(program.sets)
    first_sets = _first_sets(program, masks)
    anything = program.set_number(every_character)
    numbers = [anything] * len(nfa)
    skip_sets = [anything] * len(nfa)
    for state, kind in enumerate(nfa.kinds):
        if kind not in (Kind.SPLIT, Kind.CLASS_REPEAT):
            continue
        for target in nfa.nexts[state], nfa.others[state]:
            numbers[target] = program.set_number(first_sets[target])
        if kind == Kind.CLASS_REPEAT:
            number, mode, min_count, max_count = program.labels[state]
            exits = first_sets[nfa.nexts[state]] | first_sets[nfa.others[state]]
            skip_sets[state] = program.set_number(masks[number] & ~exits)
            if mode == _GREEDY and not exits & masks[number] and exits <= every_character:
                # What it could give back cannot begin what follows.
                program.labels[state] = number, GREED_MODES[Greed.POSSESSIVE], min_count, max_count
    first = first_sets[nfa.start]
    cannot_start = 0 if first > every_character else every_character & ~first
    after_failure = _skip_after_failure(program, masks, is_linear)
    return numbers, skip_sets, program.set_number(cannot_start), program.set_number(after_failure)


def _first_sets(program: Program, masks: list[int]) -> list[int]:
    """A mask for each state, with a bit above the pseudo-classes if it can accept right away."""
    nfa, alphabet = program.nfa, program.alphabet
    kinds, nexts, others, labels = nfa.kinds, nfa.nexts, nfa.others, program.labels
    anything, accepts = alphabet.every_character, alphabet.edge << 1
    if len(nfa) * alphabet.size > 8 * MAX_SETS_TIMES_CLASSES:
        return [anything | accepts] * len(nfa)

    def narrowed(first_set: int, allowed: int) -> int:
        return (anything if first_set & accepts else first_set) & allowed

    def first_set_of(state: int) -> int:
        kind, label = kinds[state], labels[state]
        if kind == Kind.CHARACTER:
            return alphabet.mask_of_code(label)
        if kind == Kind.SET:
            return masks[label]  # type: ignore[no-any-return]
        if kind in _NEEDS_NO_SUCCESSOR:
            # What follows an atomic group must not steer the choices inside it.
            return accepts if kind == Kind.ACCEPT else anything
        if kind == Kind.CLASS_REPEAT:
            return masks[label[0]] | (0 if label[2] else first_sets[others[state]])  # type: ignore[no-any-return]
        after = first_sets[nexts[state]]
        if kind in (Kind.SPLIT, Kind.CONDITION):
            return after | first_sets[others[state]]
        if kind == Kind.ASSERT and label[1] == RIGHT:
            allowed = masks[label[0]]
            if allowed & alphabet.final_newline:
                allowed |= alphabet.mask_of_code(10)
            return narrowed(after, allowed)
        if kind == Kind.LOOK and label[1:3] == (0, 0):
            return narrowed(after, first_sets[others[state]])
        return after

    # Successors first. There is no cycle that reads nothing, so this ends.
    first_sets = [_UNKNOWN] * len(nfa)
    for root in range(len(nfa)):
        pending = [root]
        while pending:
            state = pending[-1]
            if first_sets[state] != _UNKNOWN:
                pending.pop()
                continue
            needed: tuple[int, ...] = (nexts[state], others[state])
            if kinds[state] in _NEEDS_NO_SUCCESSOR:
                needed = ()
            elif kinds[state] == Kind.CLASS_REPEAT:
                needed = () if labels[state][2] else (others[state],)
            missing = [s for s in needed if s != NO_STATE and first_sets[s] == _UNKNOWN]
            if missing:
                pending += missing
            else:
                first_sets[pending.pop()] = first_set_of(state)
    return first_sets


def _skip_after_failure(program: Program, masks: list[int], is_linear: bool) -> int:
    """When no match starts at some position, none starts right after a run of these from there."""
    nfa = program.nfa
    state = nfa.start
    while nfa.kinds[state] == Kind.SAVE:
        state = nfa.nexts[state]
    kind, label = nfa.kinds[state], program.labels[state]
    if kind == Kind.CLASS_REPEAT and label[3] == NO_LIMIT and is_linear:
        # Starting later inside the run would only try some of the same exits again.
        return masks[int(label[0])]
    if kind == Kind.ASSERT and label[1] == LEFT:
        return program.alphabet.every_character & ~masks[int(label[0])]
    return 0
