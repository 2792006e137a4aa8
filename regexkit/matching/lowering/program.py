"""Turn a compact NFA into a program: the same states, with integers for labels.

`native/engine/program.h` describes the result, and `native/engine/program.c` checks it.
"""

from __future__ import annotations

from regexkit.automata.tagged import Kind, TaggedNFA
from regexkit.matching.lowering.alphabet import Alphabet
from regexkit.syntax.charset import NEWLINE, CharSet
from regexkit.syntax.nodes import Anchor, AnchorKind, Boundary, Greed, Look, Node, as_set
from regexkit.syntax.versions import NON_BOUNDARY_IN_EMPTY_TEXT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# The modes of an ASSERT: what is asked of the characters to the left and right.
LEFT, RIGHT, BOUNDARY, NON_BOUNDARY, NON_BOUNDARY_IN_TEXT = range(5)

GREED_MODES = {Greed.GREEDY: 0, Greed.LAZY: 1, Greed.POSSESSIVE: 2}
NO_LIMIT = 2**32 - 1

_FOLD_MODES = {None: 0, "a": 1, "u": 2, "L": 3}
_LINE_PLACES = (AnchorKind.LINE_START, AnchorKind.LINE_END)


def alphabet_of(nfa: TaggedNFA) -> Alphabet:
    codes = set()
    sets = set()
    for kind, label in zip(nfa.kinds, nfa.labels, strict=True):
        if kind == Kind.CHARACTER:
            codes.add(label)
        elif kind == Kind.SET:
            sets.add(label)
        elif kind in (Kind.CLASS_REPEAT, Kind.ASSERT):
            sets.add(_set_in(label))
    return Alphabet(sets, codes)


def _set_in(node: Node) -> CharSet:
    if type(node) is Anchor:
        return NEWLINE
    characters = node.word if type(node) is Boundary else as_set(node.children[0])
    assert characters is not None
    return characters


class Program:
    """A label is an integer, or (argument, mode, least, most). A set is an index into `sets`."""

    def __init__(self, nfa: TaggedNFA, alphabet: Alphabet) -> None:
        self.nfa = nfa
        self.alphabet = alphabet
        self.sets: dict[int, int] = {}
        self.labels: list[Any] = [
            label if type(label) is int else 0 if label is None else self._lower(kind, label)
            for kind, label in zip(nfa.kinds, nfa.labels, strict=True)
        ]

    def set_number(self, mask: int) -> int:
        return self.sets.setdefault(mask, len(self.sets))

    def _lower(self, kind: int, label: Any) -> int | tuple[int, int, int, int]:
        if kind == Kind.SET:
            return self.set_number(self.alphabet.masks[label])
        if kind == Kind.CLASS_REPEAT:
            number = self.set_number(self.alphabet.masks[_set_in(label)])
            max_count = NO_LIMIT if label.max_count is None else label.max_count
            return number, GREED_MODES[label.greed], label.min_count, max_count
        if kind == Kind.ASSERT:
            mode, mask = self._assertion(label)
            return self.set_number(mask), mode, 0, 0
        if kind == Kind.LOOK:
            return 0, int(label.negated), label.body.min_width if label.behind else 0, 0
        return label.index, _FOLD_MODES[label.folding and label.folding.letter], 0, 0

    def _assertion(self, node: Anchor | Boundary | Look) -> tuple[int, int]:
        alphabet = self.alphabet
        mask = alphabet.masks[_set_in(node)]
        if isinstance(node, Boundary):
            if not node.negated:
                return BOUNDARY, mask
            return NON_BOUNDARY if NON_BOUNDARY_IN_EMPTY_TEXT else NON_BOUNDARY_IN_TEXT, mask
        if isinstance(node, Look):
            if node.negated:
                mask ^= alphabet.every_character | alphabet.edge
            return LEFT if node.behind else RIGHT, mask
        if node.kind not in _LINE_PLACES:
            mask = alphabet.final_newline if node.kind is AnchorKind.LAST_LINE_END else 0
        side = LEFT if node.kind in (AnchorKind.TEXT_START, AnchorKind.LINE_START) else RIGHT
        return side, mask | alphabet.edge

    def packed(self, first_sets: object = None) -> tuple[object, ...]:
        nfa = self.nfa
        length = self.alphabet.size // 8 + 2  # room for the pseudo-classes
        sets = b"".join([mask.to_bytes(length, "little") for mask in self.sets])
        return nfa.start, nfa.kinds, self.labels, nfa.nexts, nfa.others, sets, first_sets
