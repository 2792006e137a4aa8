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
    from regexkit.syntax.nodes import Backreference, Look, Node, Repeat

    SetFor = Callable[[Any], object]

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


def lower(nfa: TaggedNFA, set_for: SetFor) -> dict[str, Any]:
    """The fields for `program_load`. `set_for` gives what stands for a `CharSet` in a label."""
    labels = [
        _LOWERINGS[kind](label, set_for) if kind in _LOWERINGS else label
        for kind, label in zip(nfa.kinds, nfa.labels, strict=True)
    ]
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
    return RepeatLabel((members, GREED_MODES[repeat.greed], repeat.min_count, high))


def _counter(label: tuple[int, Repeat], _: SetFor) -> object:
    counter, repeat = label
    high = NO_LIMIT if repeat.max_count is None else repeat.max_count
    return CounterLabel((counter, GREED_MODES[repeat.greed], repeat.min_count, high))


def _assertion(assertion: Node, set_for: SetFor) -> object:
    return AssertLabel((set_for(assertions.set_of(assertion)), assertions.truth_table(assertion)))


def _look(look: Look, _: SetFor) -> object:
    # A body whose width varies reads leftwards from where it stands.
    steps_back = look.behind and look.body.min_width == look.body.max_width
    return LookLabel((look.negated, look.body.min_width if steps_back else 0))


def _backreference(reference: Backreference, _: SetFor) -> object:
    letter = reference.folding.letter if reference.folding else None
    return BackreferenceLabel((reference.index, FOLD_MODES[letter]))


_LOWERINGS: dict[int, Callable[[Any, SetFor], object]] = {
    Kind.SET: _set,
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
