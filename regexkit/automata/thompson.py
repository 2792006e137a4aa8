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

from regexkit import errors
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.limits import MAX_NFA_STATES
from regexkit.syntax.charset import CharSet
from regexkit.syntax.nodes import (
    HAS_LONG_LOOK,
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
    ResetStart,
    merged_choice,
    reads_one_character,
)
from regexkit.syntax.walk import trampoline

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.syntax.walk import Recursion

# What a matcher may ask for beyond the textbook's states, as bits of `options`:
# A repeat of one character, and a look at one character, are single states.
COMPACT = 1
# So is a text of several characters.
WHOLE_LITERALS = 2
# A repeat that would need copies of its body counts its iterations instead.
COUNTERS = 4
# The body of a lookbehind whose width varies reads from right to left.
LEFTWARD_LOOKBEHINDS = 8
# A choice among single characters is one set, for a tree that has not been simplified.
MERGED_CHOICES = 16


def thompson(tree: Node, options: int = 0) -> TaggedNFA:
    """The ε-NFA of a tree. The caller must first hold its size to the limit."""
    nfa = TaggedNFA()
    nfa.start = trampoline(_Builder(nfa, options).build(tree, nfa.add(Kind.ACCEPT)))
    return nfa


def check_state_count(count: int) -> None:
    if count > MAX_NFA_STATES:
        raise errors.LimitError(
            f"the pattern needs more than the limit of {MAX_NFA_STATES} NFA states"
        )


class _Builder:
    __slots__ = ("nfa", "options")

    def __init__(self, nfa: TaggedNFA, options: int) -> None:
        self.nfa = nfa
        self.options = options

    def build(self, node: Node, follow: int) -> Recursion[int]:
        add, options = self.nfa.add, self.options
        for part in node.parts[::-1] if type(node) is Concat else (node,):
            if type(part) is Literal:
                if options & WHOLE_LITERALS and part.size > 1:
                    follow = add(Kind.LITERAL, part.text, follow)
                    continue
                for character in reversed(part.text):
                    follow = add(Kind.CHARACTER, ord(character), follow)
            elif type(part) is CharClass:
                follow = add(Kind.SET, part.characters, follow)
            elif type(part) is Repeat:
                if options & MERGED_CHOICES and type(part.body) is Alternation:
                    part = Repeat(
                        merged_choice(part.body), part.min_count, part.max_count, part.greed
                    )
                if options & COMPACT and reads_one_character(part.body):
                    follow = add(Kind.CLASS_REPEAT, part, follow, follow)
                else:
                    follow = yield self._repeat(part, follow)
            elif type(part) is Group:
                body = yield self.build(part.body, add(Kind.SAVE, 2 * part.index + 1, follow))
                follow = add(Kind.SAVE, 2 * part.index, body)
            elif type(part) is Alternation:
                if options & MERGED_CHOICES and type(merged := merged_choice(part)) is CharClass:
                    follow = add(Kind.SET, merged.characters, follow)
                    continue
                entry = yield self.build(part.options[-1], follow)
                for option in part.options[-2::-1]:
                    entry = add(Kind.SPLIT, None, (yield self.build(option, follow)), entry)
                follow = entry
            elif type(part) is Concat:
                follow = yield self.build(part, follow)
            elif type(part) in (Anchor, Boundary) or (
                type(part) is Look and options & COMPACT and not part.features & HAS_LONG_LOOK
            ):
                follow = add(Kind.ASSERT, part, follow)
            else:
                follow = yield self._extension(part, follow)
        return follow

    def _repeat(self, repeat: Repeat, follow: int) -> Recursion[int]:
        body, min_count, max_count = repeat.body, repeat.min_count, repeat.max_count
        if repeat.greed is Greed.POSSESSIVE:
            # In `re` each iteration is atomic by itself, and so is the whole.
            return (yield self.build(Atomic(Repeat(Atomic(body), min_count, max_count)), follow))
        is_plain_loop = max_count is None and min_count <= 1 and body.min_width > 0
        if self.options & COUNTERS and not is_plain_loop and max_count not in (0, 1):
            return (yield self._counted_loop(repeat, follow))
        entry = follow
        if max_count is None:
            entry = self.nfa.add(Kind.SPLIT)
            iteration = yield self._optional_iteration(body, entry, follow)
            self._choose(entry, iteration, follow, repeat.greed)
            # R+ can loop back into its required R. Not if R can be empty: see `empty_loops`.
            if min_count and body.min_width:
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
            return self.build(body, again)
        return self._iteration_that_may_be_empty(body, again, leave)

    def _iteration_that_may_be_empty(self, body: Node, again: int, leave: int) -> Recursion[int]:
        end = self.nfa.add(Kind.ITERATION_END, None, again, leave)
        return self.nfa.add(Kind.ITERATION, None, (yield self.build(body, end)))

    def _choose(self, split: int, iterate: int, leave: int, greed: Greed) -> None:
        order = (leave, iterate) if greed is Greed.LAZY else (iterate, leave)
        self.nfa.nexts[split], self.nfa.others[split] = order

    def _counted_loop(self, repeat: Repeat, follow: int) -> Recursion[int]:
        nfa = self.nfa
        label = nfa.counter_count, repeat
        nfa.counter_count += 1
        loop = nfa.add(Kind.COUNTER_LOOP, label, other=follow)
        nfa.nexts[loop] = nfa.add(Kind.COUNTER_STEP, label, (yield self.build(repeat.body, loop)))
        return nfa.add(Kind.COUNTER_RESET, label, loop)

    def _extension(self, node: Node, follow: int) -> Recursion[int]:
        """The constructs that the textbook lacks."""
        add = self.nfa.add
        match node:
            case Look(body):
                inner = _Builder(self.nfa, self.options)
                if node.varies and self.options & LEFTWARD_LOOKBEHINDS:
                    inner = _LeftwardBuilder(self.nfa, self.options & ~MERGED_CHOICES)
                return add(Kind.LOOK, node, follow, (yield inner.build(body, add(Kind.LOOK_END))))
            case Atomic(body):
                end = add(Kind.ATOMIC_END, None, follow)
                return add(Kind.ATOMIC, None, (yield self.build(body, end)))
            case ResetStart():
                return add(Kind.SAVE, 0, follow)
            case Backreference():
                return add(Kind.BACKREFERENCE, node, follow, follow)
            case Conditional(index, yes, no):
                if_not = yield self.build(no, follow)
                return add(Kind.CONDITION, index, (yield self.build(yes, follow)), if_not)
        raise TypeError(f"not a node of a pattern: {node!r}")


class _LeftwardBuilder(_Builder):
    """The mirror image: (?<=ab+) reads the b's before the position, and then the a."""

    __slots__ = ()

    def build(self, node: Node, follow: int) -> Recursion[int]:
        add = self.nfa.add
        if type(node) is Literal:
            for character in node.text:
                follow = add(Kind.SET_BEHIND, CharSet.of(character), follow)
        elif type(node) is CharClass:
            follow = add(Kind.SET_BEHIND, node.characters, follow)
        elif type(node) is Concat:
            for part in node.parts:
                follow = yield self.build(part, follow)
        elif type(node) is Group:
            body = yield self.build(node.body, add(Kind.SAVE, 2 * node.index, follow))
            follow = add(Kind.SAVE, 2 * node.index + 1, body)
        elif type(node) is Repeat:
            follow = yield self._repeat(node, follow)
        else:
            follow = yield super().build(node, follow)
        return follow
