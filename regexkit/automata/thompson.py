"""Thompson's construction: a tree becomes an ε-NFA whose size is linear in the pattern.

Each fragment is built in front of the state that follows it, so its exit needs no state or patch:

    build(a, f)    = a state that reads a, then goes to f
    build(ε, f)    = f
    build(∅, f)    = a state that reads from the empty set
    build(RS, f)   = build(R, build(S, f))
    build(R|S, f)  = a state with ε-edges to build(R, f) and build(S, f)
    build(R*, f)   = a state s with ε-edges to build(R, s) and f
"""

from __future__ import annotations

from regexkit.automata.tagged import Kind, TaggedNFA
from regexkit.errors import LimitError
from regexkit.limits import MAX_NFA_STATES
from regexkit.syntax.nodes import (
    Alternation,
    Anchor,
    Atomic,
    Backreference,
    Boundary,
    CharClass,
    Concat,
    Conditional,
    Greed,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
    as_set,
)
from regexkit.syntax.walk import fold, trampoline

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from regexkit.syntax.walk import Recursion


def thompson(tree: Node, *, compact: bool = False) -> TaggedNFA:
    """The ε-NFA of a tree. Call `check_size` first on a tree that a user wrote.

    In a `compact` NFA, a repeat of one character and a look at one character are single states.
    """
    builder = _Builder(compact)
    builder.nfa.start = trampoline(builder.build(tree, builder.nfa.add(Kind.ACCEPT)))
    return builder.nfa


def check_size(tree: Node) -> int:
    """Count the states without building them, and refuse a tree that needs too many."""
    size = fold(tree, _size)
    if size > MAX_NFA_STATES:
        raise too_many_states()
    return size


def too_many_states() -> LimitError:
    return LimitError(f"the pattern needs more than the limit of {MAX_NFA_STATES} NFA states")


def _size(node: Node, sizes: Sequence[int]) -> int:
    if type(node) is Literal:
        return len(node.text)
    if type(node) is Concat:
        return sum(sizes)
    if type(node) is not Repeat:
        return sum(sizes) + (len(sizes) - 1 if type(node) is Alternation else 1 + len(sizes))
    nullable = node.body.min_width == 0
    # Even an empty body takes time to repeat.
    body = max(sizes[0], 1) + 2 * (node.greed is Greed.POSSESSIVE)
    optional = 1 if node.max_count is None else node.max_count - node.min_count
    required = node.min_count - _shares_last_copy(node)
    return min(required * body + optional * (body + 1 + 2 * nullable), MAX_NFA_STATES + 1)


def _shares_last_copy(repeat: Repeat) -> bool:
    """Whether R+ can loop back into its required R. Not if R can be empty: see `empty_loops`."""
    return repeat.max_count is None and repeat.min_count > 0 and repeat.body.min_width > 0


class _Builder:
    def __init__(self, compact: bool) -> None:
        self.nfa = TaggedNFA()
        self.compact = compact

    def build(self, node: Node, follow: int) -> Recursion[int]:
        add = self.nfa.add
        for part in reversed(node.parts) if type(node) is Concat else (node,):
            if type(part) is Literal:
                for character in reversed(part.text):
                    follow = add(Kind.CHARACTER, ord(character), follow)
            elif type(part) is CharClass:
                follow = add(Kind.SET, part.characters, follow)
            elif type(part) is Group:
                body = yield self.build(part.body, add(Kind.SAVE, 2 * part.index + 1, follow))
                follow = add(Kind.SAVE, 2 * part.index, body)
            elif type(part) is Alternation:
                entry = yield self.build(part.options[-1], follow)
                for option in part.options[-2::-1]:
                    entry = add(Kind.SPLIT, None, (yield self.build(option, follow)), entry)
                follow = entry
            elif type(part) is Repeat:
                if self.compact and as_set(part.body) is not None:
                    follow = add(Kind.CLASS_REPEAT, part, follow, follow)
                else:
                    follow = yield self._repeat(part, follow)
            elif type(part) is Concat:
                follow = yield self.build(part, follow)
            else:
                follow = yield self._extension(part, follow)
        return follow

    def _repeat(self, repeat: Repeat, follow: int) -> Recursion[int]:
        body, min_count, max_count = repeat.body, repeat.min_count, repeat.max_count
        if repeat.greed is Greed.POSSESSIVE:
            # In `re` each iteration is atomic by itself, and so is the whole.
            return (yield self.build(Atomic(Repeat(Atomic(body), min_count, max_count)), follow))
        entry = follow
        if max_count is None:
            entry = self.nfa.add(Kind.SPLIT)
            iteration = yield self._optional_iteration(body, entry, follow)
            self._choose(entry, iteration, follow, repeat.greed)
            if _shares_last_copy(repeat):
                entry, min_count = iteration, min_count - 1
        else:
            for _ in range(max_count - min_count):
                iteration = yield self._optional_iteration(body, entry, follow)
                entry = self.nfa.add(Kind.SPLIT)
                self._choose(entry, iteration, follow, repeat.greed)
        for _ in range(min_count):
            entry = yield self.build(body, entry)
        return entry

    def _optional_iteration(self, body: Node, again: int, leave: int) -> Recursion[int]:
        if body.min_width > 0 or again == leave:
            return (yield self.build(body, again))
        end = self.nfa.add(Kind.ITERATION_END, None, again, leave)
        return self.nfa.add(Kind.ITERATION, None, (yield self.build(body, end)))

    def _choose(self, split: int, iterate: int, leave: int, greed: Greed) -> None:
        order = (leave, iterate) if greed is Greed.LAZY else (iterate, leave)
        self.nfa.nexts[split], self.nfa.others[split] = order

    def _extension(self, node: Node, follow: int) -> Recursion[int]:
        """The constructs that the textbook lacks."""
        add = self.nfa.add
        match node:
            case Anchor() | Boundary():
                return add(Kind.ASSERT, node, follow)
            case Look(body) if self.compact and as_set(body) is not None:
                return add(Kind.ASSERT, node, follow)
            case Look(body):
                return add(Kind.LOOK, node, follow, (yield self.build(body, add(Kind.LOOK_END))))
            case Atomic(body):
                end = add(Kind.ATOMIC_END, None, follow)
                return add(Kind.ATOMIC, None, (yield self.build(body, end)))
            case Backreference():
                return add(Kind.BACKREFERENCE, node, follow, follow)
            case Conditional(index, yes, no):
                if_not = yield self.build(no, follow)
                return add(Kind.CONDITION, index, (yield self.build(yes, follow)), if_not)
        raise TypeError(f"not a node of a pattern: {node!r}")
