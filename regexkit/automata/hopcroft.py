"""Hopcroft's minimization, in O(m log n) for m moves and n states.

A block B splits every block into the groups of states that enter B on the same symbols. After a
split only the smaller half need serve as B again. When nothing splits, the blocks are the states
of the minimal DFA.

The textbook starts from the blocks F and Q − F. Here each first block holds the states that are
equally far from F, which often leaves nothing to split.
"""

from __future__ import annotations

from regexkit.automata.numbered import NumberedDFA, crawl
from regexkit.automata.symbols.minterms import Label, Unions, merge_labels

# For each state, the source and the label of each edge into it.
_Incoming = list[list[tuple[int, Label]]]


def minimize(dfa: NumberedDFA) -> tuple[NumberedDFA, list[int]]:
    """The minimal DFA without a dead state, and for each of its states the first that it replaces.

    States are numbered breadth first, so equal languages give the same shape.
    """
    if dfa.is_minimal:
        return dfa, list(range(len(dfa)))
    reached, incoming = _incoming(dfa)
    blocks, block_of = _blocks_by_distance(set(dfa.accepting.intersection(reached)), incoming)
    if not blocks:
        return NumberedDFA(dfa.partition, [{}], 0, frozenset()), [dfa.start]
    unions = Unions()
    _refine(blocks, block_of, incoming, unions)
    if len(blocks) == len(dfa) and reached == list(range(len(dfa))):
        return NumberedDFA(dfa.partition, dfa.successors, 0, dfa.accepting, True), reached
    first = list(map(min, blocks))

    def successors(block: int) -> dict[int, Label]:
        row = dfa.successors[first[block]].items()
        return merge_labels([(block_of[to], on) for to, on in row if to in block_of], unions)

    # The result is no larger than what is already in memory, so no limit applies.
    order, rows = crawl(block_of[dfa.start], successors, None)
    kept = [first[block] for block in order]
    accepting = frozenset([number for number, state in enumerate(kept) if state in dfa.accepting])
    return NumberedDFA(dfa.partition, rows, 0, accepting, True), kept


def _incoming(dfa: NumberedDFA) -> tuple[list[int], _Incoming]:
    """The states that can be reached, breadth first, and their edges turned round."""
    incoming: _Incoming = [[] for _ in dfa.successors]
    reached = [dfa.start]
    for source in reached:
        for target, symbols in dfa.successors[source].items():
            if not incoming[target] and target != dfa.start:
                reached.append(target)
            incoming[target].append((source, symbols))
    return reached, incoming


def _blocks_by_distance(
    accepting: set[int], incoming: _Incoming
) -> tuple[list[set[int]], dict[int, int]]:
    """The first blocks, and the block of each state. A state that can never accept has none."""
    blocks = []
    block_of = dict.fromkeys(accepting, 0)
    block = accepting
    while block:
        blocks.append(block)
        block = set()
        for target in blocks[-1]:
            for source, _ in incoming[target]:
                if source not in block_of:
                    block_of[source] = len(blocks)
                    block.add(source)
    return blocks, block_of


def _refine(
    blocks: list[set[int]], block_of: dict[int, int], incoming: _Incoming, unions: Unions
) -> None:
    # Every block, the largest too: where moves are missing, the others do not imply it.
    splitters = list(range(len(blocks)))
    while splitters and len(blocks) < len(block_of):
        entering = []
        for state in blocks[splitters.pop()]:
            for edge in incoming[state]:
                if len(blocks[block_of[edge[0]]]) > 1:
                    entering.append(edge)
        if not entering:
            continue
        groups: dict[tuple[int, Label], list[int]] = {}
        for source, symbols in merge_labels(entering, unions).items():
            groups.setdefault((block_of[source], symbols), []).append(source)
        for group in groups.values():
            block = blocks[block_of[group[0]]]
            if len(group) < len(block):
                smaller = set(group) if 2 * len(group) <= len(block) else block.difference(group)
                block -= smaller
                for state in smaller:
                    block_of[state] = len(blocks)
                splitters.append(len(blocks))
                blocks.append(smaller)
