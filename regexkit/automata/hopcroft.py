"""Hopcroft's minimization, in O(m log n) for m moves and n states.

Start from the blocks F and Q − F. A block B and a symbol a split every other block into the states
whose a-move enters B and the rest. After a split only the smaller half need serve as B again.
When nothing splits, the blocks are the states of the minimal DFA.
"""

from __future__ import annotations

from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedDFA, crawl

# For each state, the moves into it: symbol, source, symbol, source and so on, which saves memory.
_Incoming = list[list[int]]


def minimize(dfa: NumberedDFA) -> tuple[NumberedDFA, list[int]]:
    """The minimal DFA without a dead state, and for each of its states the first that it replaces.

    States are numbered breadth first, so equal languages give the same shape.
    """
    incoming = _incoming(dfa)
    useful = _reaching(incoming, {s for s in dfa.accepting if incoming[s] or s == dfa.start})
    if dfa.start not in useful:
        return NumberedDFA(dfa.partition, [{}], 0, frozenset()), [dfa.start]
    blocks = _refine([useful & dfa.accepting, useful - dfa.accepting], incoming)
    first = {state: lowest for block in blocks for lowest in [min(block)] for state in block}

    def moves(state: int) -> dict[int, int]:
        return {symbol: first[to] for symbol, to in dfa.rows[state].items() if to in first}

    # The result is no larger than what is already in memory, so no limit applies.
    kept, rows = crawl(first[dfa.start], moves, Budget(1 << 62))
    accepting = frozenset([number for number, state in enumerate(kept) if state in dfa.accepting])
    return NumberedDFA(dfa.partition, rows, 0, accepting), kept


def _incoming(dfa: NumberedDFA) -> _Incoming:
    """The moves turned round, for the states that can be reached."""
    incoming: _Incoming = [[] for _ in dfa.rows]
    reached = [dfa.start]
    for source in reached:
        for symbol, target in dfa.rows[source].items():
            if not incoming[target] and target != dfa.start:
                reached.append(target)
            incoming[target] += symbol, source
    return incoming


def _reaching(incoming: _Incoming, goals: set[int]) -> set[int]:
    pending = list(goals)
    for target in pending:
        for source in incoming[target][1::2]:
            if source not in goals:
                goals.add(source)
                pending.append(source)
    return goals


def _refine(initial: list[set[int]], incoming: _Incoming) -> list[set[int]]:
    blocks = [block for block in initial if block]
    block_of = {state: number for number, block in enumerate(blocks) for state in block}
    # Both blocks, not just the smaller: where moves are missing, one does not imply the other.
    splitters = list(range(len(blocks)))
    while splitters and len(blocks) < len(block_of):
        entering: dict[int, list[int]] = {}
        for state in blocks[splitters.pop()]:
            moves = iter(incoming[state])
            for symbol in moves:
                entering.setdefault(symbol, []).append(next(moves))
        for sources in entering.values():
            touched: dict[int, list[int]] = {}
            for source in sources:
                touched.setdefault(block_of[source], []).append(source)
            for number, inside in touched.items():
                block = blocks[number]
                if len(inside) == len(block):
                    continue
                smaller = set(inside) if 2 * len(inside) <= len(block) else block.difference(inside)
                block -= smaller
                for state in smaller:
                    block_of[state] = len(blocks)
                splitters.append(len(blocks))
                blocks.append(smaller)
    return blocks
