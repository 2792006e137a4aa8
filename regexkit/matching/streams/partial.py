r"""Partial patterns, which tell what the end of the text so far leaves undecided.

A path through a pattern *waits* if it needs to know what comes after the text: to read it, or to
test an assertion. A partial pattern is the same NFA, with a guard before each state that can wait:

    guard(s) = a state with ε-edges to "\Z, then accept as waiting" and to s

So a search ends at whichever comes first in the order of priority, a match or a waiting path. If it
is a match, every path before it has failed for good, and no later text can change it. On "a", a|ab
matches, whereas ab|a waits. This is PCRE's hard partial matching, and the engines run it as they
run any NFA. A waiting path accepts at once, even from inside a lookaround, and is told from a match
by a `lastindex` of 0.
"""

from __future__ import annotations

from regexkit.automata.tagged.assertions import SIDES, holds
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.automata.thompson import WHOLE_LITERALS
from regexkit.matching.plan import Plan
from regexkit.syntax.nodes import (
    HAS_RESET_START,
    Anchor,
    AnchorKind,
    Greed,
    Group,
    Node,
    Repeat,
)
from regexkit.syntax.parsing.parser import ParsedPattern
from regexkit.syntax.relax import ungrouped
from regexkit.syntax.walk import rewrite

# Saving this slot closes group 0, which no pattern does.
_WAITING_SLOT = 1


class PartialPlan(Plan):
    r"""It has no \K, so that its matches start where the attempt did."""

    __slots__ = ()

    is_partial = True

    def __init__(self, plan: Plan) -> None:
        tree = (plan.for_current_locale() if plan.uses_locale else plan).parsed.tree
        if tree.features & HAS_RESET_START:
            tree = rewrite(tree, lambda node: node if type(node) is Group else ungrouped(node))
        parsed = ParsedPattern(tree, plan.flags, plan.is_bytes, plan.group_count)
        super().__init__(parsed, tuning=plan.tuning)
        self.min_width = 0

    def nfa(self, tree: Node, options: int = 0) -> TaggedNFA:
        nfa = super().nfa(tree, options & ~WHOLE_LITERALS)
        _add_guards(nfa)
        return nfa

    def backward_nfa(self, tree: Node, options: int = 0) -> TaggedNFA:
        return _reversed(self.nfa(tree, options))


def _add_guards(nfa: TaggedNFA) -> None:
    add, count = nfa.add, len(nfa)
    waiting = add(Kind.SAVE, _WAITING_SLOT, add(Kind.ACCEPT))
    at_end = add(Kind.ASSERT, Anchor(AnchorKind.TEXT_END), waiting)
    for state in range(count):
        kind, label = nfa.kinds[state], nfa.labels[state]
        comes_first = True
        if kind == Kind.CHARACTER or (kind == Kind.SET and label):
            guard = at_end
        elif kind == Kind.CLASS_REPEAT and label.max_count != 0:
            # It waits if it reaches the end with room for more. A lazy one tries its exits first.
            fewer = Repeat(label.body, 0, label.max_count and label.max_count - 1, Greed.POSSESSIVE)
            guard = add(Kind.CLASS_REPEAT, fewer, at_end, at_end)
            comes_first = label.greed is not Greed.LAZY
        elif kind == Kind.BACKREFERENCE:
            guard = add(Kind.PARTIAL_BACKREFERENCE, label, waiting, waiting)
        elif type(label) is Anchor and label.kind is AnchorKind.LAST_LINE_END:
            guard = add(Kind.SPLIT, None, at_end, add(Kind.CHARACTER, ord("\n"), at_end))
        elif kind == Kind.ASSERT and _looks_ahead(label):
            guard = at_end
        else:
            continue
        # The state moves, so that every edge that led to it now leads to the split.
        moved = add(kind, label, nfa.nexts[state], nfa.others[state])
        nfa.kinds[state], nfa.labels[state] = Kind.SPLIT, None
        nfa.nexts[state], nfa.others[state] = (guard, moved) if comes_first else (moved, guard)


def _looks_ahead(assertion: Node) -> bool:
    return any(len({holds(assertion, left, right) for right in SIDES}) > 1 for left in SIDES)


def _reversed(nfa: TaggedNFA) -> TaggedNFA:
    """A regular pattern's NFA with each edge turned round, for a DFA that ignores priorities.

    Each state keeps its number, and becomes a choice among the ways that led to it.
    """
    result = TaggedNFA()
    ways_back: list[list[int]] = [[] for _ in range(len(nfa) + 1)]
    for _ in ways_back:
        result.start = result.add(Kind.SPLIT)
    ways_back[nfa.start].append(result.add(Kind.ACCEPT))
    for state, kind in enumerate(nfa.kinds):
        label, following, other = nfa.labels[state], nfa.nexts[state], nfa.others[state]
        if kind == Kind.ACCEPT:
            ways_back[result.start].append(state)
        elif kind in (Kind.SPLIT, Kind.SAVE):
            ways_back[following].append(state)
        else:
            ways_back[following].append(result.add(kind, label, state, state))
        if kind == Kind.SPLIT or (kind == Kind.CLASS_REPEAT and not label.min_count):
            ways_back[other].append(state)
    for state, ways in enumerate(ways_back):
        first, *others = ways or [state]
        rest = others.pop() if others else first
        for way in others:
            rest = result.add(Kind.SPLIT, None, way, rest)
        result.nexts[state], result.others[state] = first, rest
    return result
