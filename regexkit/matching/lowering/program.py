"""Turn a compact NFA into a program: the same states, with labels that the C can read.

`native/engine/program/program.h` describes the result, and `program.c` checks it.
A label is an integer, a set, a text, or one of the tuples made below.
"""

from __future__ import annotations

from regexkit.automata.tagged.assertions import set_of, truth_table
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.syntax.nodes import Greed, as_set

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from regexkit.syntax.charset import CharSet
    from regexkit.syntax.nodes import Backreference, Look, Node, Repeat

    SetFor = Callable[[Any], object]

# A test compares these with the C's own.
GREED_MODES = {Greed.GREEDY: 0, Greed.LAZY: 1, Greed.POSSESSIVE: 2}
FOLD_MODES = {None: 0, "a": 1, "u": 2, "L": 3}
NO_LIMIT = 2**32 - 1


def lower(nfa: TaggedNFA, set_for: SetFor) -> dict[str, Any]:
    """The fields for `program_load`. `set_for` gives what stands for a `CharSet` in a label."""
    labels = nfa.labels.copy()
    for state, kind in enumerate(nfa.kinds):
        if kind == Kind.SET:
            labels[state] = set_for(labels[state])
        elif kind in _LOWERINGS:
            labels[state] = _LOWERINGS[kind](labels[state], set_for)
    return {
        "start": nfa.start,
        "kinds": nfa.kinds,
        "labels": labels,
        "nexts": nfa.nexts,
        "others": nfa.others,
    }


def _set(characters: CharSet, set_for: SetFor) -> object:
    return set_for(characters)


def _class_repeat(repeat: Repeat, set_for: SetFor) -> object:
    high = NO_LIMIT if repeat.max_count is None else repeat.max_count
    members = set_for(as_set(repeat.body))
    return members, GREED_MODES[repeat.greed], repeat.min_count, high


def _counter(label: tuple[int, Repeat], _: SetFor) -> object:
    counter, repeat = label
    high = NO_LIMIT if repeat.max_count is None else repeat.max_count
    return counter, GREED_MODES[repeat.greed], repeat.min_count, high


def _assertion(assertion: Node, set_for: SetFor) -> object:
    return set_for(set_of(assertion)), truth_table(assertion)


def _look(look: Look, _: SetFor) -> object:
    return look.negated, look.width_behind


def _backreference(reference: Backreference, _: SetFor) -> object:
    letter = reference.folding.letter if reference.folding else None
    return reference.index, FOLD_MODES[letter]


_LOWERINGS: dict[int, Callable[[Any, SetFor], object]] = {
    Kind.SET_BEHIND: _set,
    Kind.CLASS_REPEAT: _class_repeat,
    Kind.COUNTER_RESET: _counter,
    Kind.COUNTER_LOOP: _counter,
    Kind.COUNTER_STEP: _counter,
    Kind.ASSERT: _assertion,
    Kind.LOOK: _look,
    Kind.BACKREFERENCE: _backreference,
    Kind.PARTIAL_BACKREFERENCE: _backreference,
}
