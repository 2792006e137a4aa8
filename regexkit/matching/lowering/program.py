"""Turn a compact NFA into a program: the same states, with labels that the C can read.

`native/engine/program.h` describes the result, and `program.c` beside it checks it.
"""

from __future__ import annotations

from _operator import itemgetter

from regexkit.automata import assertions
from regexkit.automata.tagged import Kind, TaggedNFA
from regexkit.syntax.nodes import Greed, as_set

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from regexkit.syntax.charset import CharSet

# A test compares these with the C's own.
GREED_MODES = {Greed.GREEDY: 0, Greed.LAZY: 1, Greed.POSSESSIVE: 2}
FOLD_MODES = {None: 0, "a": 1, "u": 2, "L": 3}
NO_LIMIT = 2**32 - 1


def _named_tuple(name: str, fields: str) -> Any:
    """As `collections.namedtuple`, which is too slow to import. It is called with one tuple."""
    getters = {field: property(itemgetter(i)) for i, field in enumerate(fields.split())}
    return type(name, (tuple,), {"__slots__": (), **getters})


# The other kinds of state have an integer, a set or a text for a label.
RepeatLabel = _named_tuple("RepeatLabel", "set greed min max")
CounterLabel = _named_tuple("CounterLabel", "counter greed min max")
AssertLabel = _named_tuple("AssertLabel", "set truth_table")
LookLabel = _named_tuple("LookLabel", "negated width_behind")
BackreferenceLabel = _named_tuple("BackreferenceLabel", "group folding")

_READY_AS_THEY_ARE = frozenset({int, str, type(None)})


def lower(nfa: TaggedNFA, set_for: Callable[[Any], object]) -> dict[str, Any]:
    """The fields for `program_load`. `set_for` gives what stands for a `CharSet` in a label."""
    kinds = nfa.kinds
    labels = [
        label if type(label) in _READY_AS_THEY_ARE else _lower(kinds[state], label, set_for)
        for state, label in enumerate(nfa.labels)
    ]
    return {
        "start": nfa.start,
        "kinds": kinds,
        "labels": labels,
        "nexts": nfa.nexts,
        "others": nfa.others,
    }


def _lower(kind: int, label: Any, set_for: Callable[[CharSet | None], object]) -> object:
    if kind == Kind.SET or kind == Kind.SET_BEHIND:
        return set_for(label)
    if kind == Kind.CLASS_REPEAT:
        high = NO_LIMIT if label.max_count is None else label.max_count
        members = set_for(as_set(label.body))
        return RepeatLabel((members, GREED_MODES[label.greed], label.min_count, high))
    if kind == Kind.ASSERT:
        return AssertLabel((set_for(assertions.set_of(label)), assertions.truth_table(label)))
    if kind == Kind.LOOK:
        # A body whose width varies reads leftwards from where it stands.
        steps_back = label.behind and label.body.min_width == label.body.max_width
        return LookLabel((label.negated, label.body.min_width if steps_back else 0))
    if kind in (Kind.BACKREFERENCE, Kind.PARTIAL_BACKREFERENCE):
        return BackreferenceLabel((label.index, FOLD_MODES[label.folding and label.folding.letter]))
    if kind in (Kind.COUNTER_RESET, Kind.COUNTER_LOOP, Kind.COUNTER_STEP):
        counter, repeat = label
        high = NO_LIMIT if repeat.max_count is None else repeat.max_count
        return CounterLabel((counter, GREED_MODES[repeat.greed], repeat.min_count, high))
    raise TypeError(f"unknown label for a state of kind {kind}: {label!r}")
