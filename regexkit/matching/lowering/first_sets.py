r"""First sets and skip sets: which paths the backtracker need not try, given the next character.

A state's first set holds every character with which a path from it can go on. In (?:ab|cd) the two
options have {a} and {c}. Where they are disjoint at each choice, as there, the pattern is one-pass
and the backtracker never saves a choice.

A repeat's skip set holds the members that cannot begin what follows it. In .*?; that is all but
the semicolon, so the repeat passes over them without trying to leave at each.
"""

from __future__ import annotations

from regexkit.automata.tagged.assertions import MEMBERS, SIDES, Side
from regexkit.automata.tagged.nfa import NO_STATE, Kind, TaggedNFA
from regexkit.limits import MAX_SETS_TIMES_CLASSES
from regexkit.matching.lowering.program import GREED_MODES, NO_LIMIT
from regexkit.syntax.nodes import Greed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from regexkit.matching.lowering.alphabet import Alphabet
    from regexkit.matching.plan import Plan

_UNKNOWN = -1
_GREEDY, _POSSESSIVE = GREED_MODES[Greed.GREEDY], GREED_MODES[Greed.POSSESSIVE]
_NEEDS_NO_SUCCESSOR = frozenset(
    {
        Kind.ACCEPT,
        Kind.CHARACTER,
        Kind.LITERAL,
        Kind.SET,
        Kind.LOOK_END,
        Kind.ATOMIC_END,
        Kind.BACKREFERENCE,
        Kind.PARTIAL_BACKREFERENCE,
        Kind.SET_BEHIND,
        Kind.COUNTER_LOOP,
    }
)

# For the non-members and for the members, the bits of a truth table that have them on that side.
_GROUPS_OF_SIDES = ((Side.NON_MEMBER,), MEMBERS)
_ON_LEFT = [sum([1 << 4 * a + b for a in group for b in SIDES]) for group in _GROUPS_OF_SIDES]
_ON_RIGHT = [sum([1 << 4 * a + b for a in SIDES for b in group]) for group in _GROUPS_OF_SIDES]


def add_first_sets(
    nfa: TaggedNFA,
    labels: list[Any],
    alphabet: Alphabet,
    set_numbers: dict[int, int],
    plan: Plan,
) -> dict[str, object]:
    """Add the sets to `set_numbers`, and return the fields for `hints_load` in the C.

    `labels` are the lowered ones. A greedy repeat among them may be made possessive.
    """

    def set_number(mask: int) -> int:
        return set_numbers.setdefault(mask, len(set_numbers))

    every_character = alphabet.every_character
    masks = list(set_numbers)
    first_sets = _first_sets(nfa, labels, alphabet, masks)
    anything = set_number(every_character)
    numbers = [anything] * len(nfa)
    skip_sets = [anything] * len(nfa)
    for state, kind in enumerate(nfa.kinds):
        if kind not in (Kind.SPLIT, Kind.CLASS_REPEAT):
            continue
        for target in nfa.nexts[state], nfa.others[state]:
            numbers[target] = set_number(first_sets[target])
        if kind == Kind.CLASS_REPEAT:
            number, greed, min_count, max_count = labels[state]
            members = masks[number]
            exits = first_sets[nfa.nexts[state]] | first_sets[nfa.others[state]]
            skip_sets[state] = set_number(members & ~exits)
            if greed == _GREEDY and not exits & members and exits <= every_character:
                # In \d+x no digit can begin the x, so giving one back is of no use.
                labels[state] = number, _POSSESSIVE, min_count, max_count
    first = first_sets[nfa.start]
    cannot_start = 0 if first > every_character else every_character & ~first
    return {
        "first_sets": numbers,
        "skip_sets": skip_sets,
        "cannot_start": set_number(cannot_start),
        "skip_after_failure": set_number(
            _skip_after_failure(nfa, labels, masks, first_sets, every_character, plan)
        ),
    }


def _first_sets(
    nfa: TaggedNFA, labels: list[Any], alphabet: Alphabet, masks: list[int]
) -> list[int]:
    """A mask for each state, with a bit above the pseudo-classes if it can accept right away."""
    kinds, nexts, others = nfa.kinds, nfa.nexts, nfa.others
    anything, accepts = alphabet.every_character, alphabet.edge << 1
    if len(nfa) * alphabet.size > 8 * MAX_SETS_TIMES_CLASSES:
        return [anything | accepts] * len(nfa)

    def narrowed(first_set: int, allowed: int) -> int:
        return (anything if first_set & accepts else first_set) & allowed

    def first_set_of(state: int) -> int:
        kind, label = kinds[state], labels[state]
        if kind == Kind.CHARACTER:
            return alphabet.mask_of_code(label)
        if kind == Kind.LITERAL:
            return alphabet.mask_of_code(ord(label[0]))
        if kind == Kind.SET:
            return masks[int(label)]
        if kind in _NEEDS_NO_SUCCESSOR:
            # What follows an atomic group must not steer the choices inside it.
            return accepts if kind == Kind.ACCEPT else anything
        if kind == Kind.CLASS_REPEAT:
            number, _, min_count, _ = label
            return masks[int(number)] | (0 if min_count else first_sets[others[state]])
        after = first_sets[nexts[state]]
        if kind in (Kind.SPLIT, Kind.CONDITION):
            return after | first_sets[others[state]]
        if kind == Kind.ASSERT:
            allowed = _allowed_by(label, _ON_RIGHT, masks, anything)
            return after if allowed == anything else narrowed(after, allowed)
        if kind == Kind.LOOK and not any(label):  # neither negated nor stepping back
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
                needed = () if nfa.labels[state].min_count else (others[state],)
            missing = [s for s in needed if s != NO_STATE and first_sets[s] == _UNKNOWN]
            if missing:
                pending += missing
            else:
                first_sets[pending.pop()] = first_set_of(state)
    return first_sets


def _allowed_by(assertion: Any, side: list[int], masks: list[int], anything: int) -> int:
    """The characters with which, on that side of it, the assertion can hold."""
    number, truth_table = assertion
    members: int = masks[number]
    allowed = anything & ~members if truth_table & side[0] else 0
    return allowed | members if truth_table & side[1] else allowed


def _skip_after_failure(
    nfa: TaggedNFA,
    labels: list[Any],
    masks: list[int],
    first_sets: list[int],
    anything: int,
    plan: Plan,
) -> int:
    r"""The characters that a search may pass over when an attempt has failed.

    If \w+@ fails at the start of "hello ", it fails at each later letter too, and at the blank:
    those attempts would only try some of the same exits again. And (?m)^x can start only after
    a newline, and \bx never after a letter.
    """
    state = nfa.start
    while nfa.kinds[state] == Kind.SAVE:
        state = nfa.nexts[state]
    kind, label = nfa.kinds[state], labels[state]
    if kind == Kind.CLASS_REPEAT and plan.is_linear:
        number, _, _, max_count = label
        return masks[int(number)] if max_count == NO_LIMIT else 0
    if kind == Kind.ASSERT:
        number, truth_table = label
        if plan.min_width and not first_sets[nfa.nexts[state]] & ~masks[number]:
            # In \bx a letter must follow the assertion, so only those cases of it count.
            label = number, truth_table & _ON_RIGHT[1]
        return anything & ~_allowed_by(label, _ON_LEFT, masks, anything)
    return 0
