"""Two patterns as one NFA that has only sets, choices, tags and lookarounds."""

from __future__ import annotations

from collections.abc import Sequence

from regexkit.automata.budget import Budget
from regexkit.automata.tagged.empty_loops import resolve_empty_loops
from regexkit.automata.tagged.nfa import NO_STATE, TaggedNFA
from regexkit.automata.thompson import check_state_count, thompson
from regexkit.language.atomic import without_atomic_groups
from regexkit.language.regular import with_anchors_as_lookarounds
from regexkit.syntax.nodes import HAS_GROUP, Anchor, AnchorKind, Atomic, Group, Look, Node, concat
from regexkit.syntax.simplify import simplify
from regexkit.syntax.walk import rewrite

# Building a state of the NFA, in steps of a budget.
_STEPS_PER_STATE = 10


def prepared_tree(tree: Node, method: str, groups: bool) -> Node:
    """A tree that finds the same. For `fullmatch` it is one that `match` runs to that effect."""

    def prepare(node: Node) -> Node:
        if type(node) is Group and not groups:
            return node.body
        # A lookaround keeps the groups of the first path through it, as an atomic group does.
        if type(node) is Look and node.features & HAS_GROUP and not (node.negated or node.varies):
            return Look(Atomic(node.body), node.behind, False)
        return node

    if method == "fullmatch":
        tree = concat([tree, Anchor(AnchorKind.TEXT_END)])
    return with_anchors_as_lookarounds(simplify(rewrite(tree, prepare)))


def ordered_nfa(tree: Node, budget: Budget) -> TaggedNFA:
    """Its first path to the end is `re`'s match. No ε-edges form a cycle."""
    check_state_count(tree.size)
    budget.spend(_STEPS_PER_STATE * tree.size)
    return without_atomic_groups(resolve_empty_loops(thompson(tree)))


def side_by_side(nfas: Sequence[TaggedNFA]) -> tuple[TaggedNFA, list[int]]:
    """One NFA with the states of all, and the start of each in it."""
    whole, starts = TaggedNFA(), []
    for nfa in nfas:
        offset = len(whole)
        starts.append(nfa.start + offset)
        whole.kinds += nfa.kinds
        whole.labels += nfa.labels
        whole.nexts += [to if to == NO_STATE else to + offset for to in nfa.nexts]
        whole.others += [to if to == NO_STATE else to + offset for to in nfa.others]
    return whole, starts
