"""Turn a compact NFA into a program: the same states, with labels made of integers.

`native/engine/program.h` describes the result, and `program.c` beside it checks it.
"""

from __future__ import annotations

from collections import namedtuple

from regexkit.automata.tagged import Kind, TaggedNFA
from regexkit.matching import assertions
from regexkit.matching.lowering.alphabet import Alphabet
from regexkit.syntax.nodes import Greed, as_set

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# A test compares these with the C's own.
GREED_MODES = {Greed.GREEDY: 0, Greed.LAZY: 1, Greed.POSSESSIVE: 2}
FOLD_MODES = {None: 0, "a": 1, "u": 2, "L": 3}
NO_LIMIT = 2**32 - 1

# The other kinds of state have one integer for a label. `set` is an index into `Program.sets`.
RepeatLabel = namedtuple("RepeatLabel", "set greed min max")
AssertLabel = namedtuple("AssertLabel", "set truth_table")
LookLabel = namedtuple("LookLabel", "negated width_behind")
BackreferenceLabel = namedtuple("BackreferenceLabel", "group folding")


def alphabet_of(nfa: TaggedNFA) -> Alphabet:
    codes = set()
    sets = set()
    for kind, label in zip(nfa.kinds, nfa.labels, strict=True):
        if kind == Kind.CHARACTER:
            codes.add(label)
        elif kind == Kind.SET:
            sets.add(label)
        elif kind == Kind.CLASS_REPEAT:
            sets.add(as_set(label.body))
        elif kind == Kind.ASSERT:
            sets.add(assertions.set_of(label))
    return Alphabet(sets, codes)


class Program:
    def __init__(self, nfa: TaggedNFA, alphabet: Alphabet) -> None:
        self.nfa = nfa
        self.alphabet = alphabet
        # The number of each set, by its mask of classes.
        self.sets: dict[int, int] = {}
        self.labels: list[Any] = [
            label if type(label) is int else 0 if label is None else self._lower(kind, label)
            for kind, label in zip(nfa.kinds, nfa.labels, strict=True)
        ]

    def set_number(self, mask: int) -> int:
        return self.sets.setdefault(mask, len(self.sets))

    def _lower(self, kind: int, label: Any) -> object:
        masks: dict[Any, int] = self.alphabet.masks
        if kind == Kind.SET:
            return self.set_number(masks[label])
        if kind == Kind.CLASS_REPEAT:
            number = self.set_number(masks[as_set(label.body)])
            max_count = NO_LIMIT if label.max_count is None else label.max_count
            return RepeatLabel(number, GREED_MODES[label.greed], label.min_count, max_count)
        if kind == Kind.ASSERT:
            number = self.set_number(masks[assertions.set_of(label)])
            return AssertLabel(number, assertions.truth_table(label))
        if kind == Kind.LOOK:
            return LookLabel(label.negated, label.body.min_width if label.behind else 0)
        if kind == Kind.BACKREFERENCE:
            folding = FOLD_MODES[label.folding and label.folding.letter]
            return BackreferenceLabel(label.index, folding)
        raise TypeError(f"unknown label for a state of kind {kind}: {label!r}")

    def fields(self) -> dict[str, object]:
        """For `program_load`."""
        nfa = self.nfa
        length = self.alphabet.size // 8 + 2  # room for the pseudo-classes
        return {
            "start": nfa.start,
            "kinds": nfa.kinds,
            "labels": self.labels,
            "nexts": nfa.nexts,
            "others": nfa.others,
            "sets": b"".join([mask.to_bytes(length, "little") for mask in self.sets]),
        }
