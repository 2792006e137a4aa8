r"""Find states that succeed on the same texts, because what follows them is built alike.

A rewrite leaves most of a pattern as it was. In x+\d{9} and xx*\d{9}, the guess that one pattern's
\d{9} will succeed and the other's fail is refuted at once if the two are one state. States that are
alike but not found to be cost only time.
"""

from __future__ import annotations

from collections.abc import Container, Hashable, Sequence

from regexkit.automata.ambiguity.graphs import components
from regexkit.automata.symbols.minterms import Label
from regexkit.automata.tagged.nfa import NO_STATE, Kind, TaggedNFA


def representatives(nfa: TaggedNFA, reads: Sequence[Label], starts: list[int]) -> dict[int, int]:
    """For each state that is reachable, one that stands for it.

    The keys come after those that they lead to, except within a loop.
    """
    same: dict[int, int] = {}
    by_shape: dict[Hashable, int] = {}
    own_numbers: dict[Hashable, int] = {}

    def edges(state: int) -> list[int]:
        return [to for to in (nfa.nexts[state], nfa.others[state]) if to != NO_STATE]

    def past_tags(state: int) -> int:
        while nfa.kinds[state] == Kind.SAVE:
            state = nfa.nexts[state]
        return state

    def targets(state: int) -> list[int]:
        return list(map(past_tags, edges(state)))

    def shape(state: int, loop: Container[int] = ()) -> tuple[int, ...]:
        """What the state does, and where it leads: -1 for anywhere in the loop."""
        kind, label = nfa.kinds[state], nfa.labels[state]
        own: Hashable = "end"
        if kind in (Kind.CHARACTER, Kind.SET):
            own = reads[state]
        elif kind == Kind.LOOK:
            own = kind, label.behind, label.negated
        elif kind not in (Kind.ACCEPT, Kind.LOOK_END):
            own = kind, label
        number = own_numbers.setdefault(own, len(own_numbers))
        return number, *[-1 if to in loop else same[to] for to in targets(state)]

    def share_loop(loop: set[int]) -> None:
        """Describe the whole loop, from a state that does not depend on how it is entered."""
        shapes = {state: shape(state, loop) for state in loop}
        order = [min(loop, key=lambda state: (shapes[state], state))]
        places = {order[0]: 0}
        for state in order:
            for to in targets(state):
                if to in loop and to not in places:
                    places[to] = len(order)
                    order.append(to)
        whole = tuple([(shapes[s], *[places.get(to) for to in targets(s)]) for s in order])
        if whole not in loops:
            loops[whole] = order
        same.update(zip(order, loops[whole], strict=True))
        for state in order:
            by_shape.setdefault(shape(state), same[state])

    loops: dict[Hashable, list[int]] = {}
    for component in components(starts, edges):
        first = component[0]
        if component[1:] or first in edges(first):
            share_loop({state for state in component if nfa.kinds[state] != Kind.SAVE})
        elif nfa.kinds[first] != Kind.SAVE:
            same[first] = by_shape.setdefault(shape(first), first)
        for state in component:
            same[state] = same[past_tags(state)]
    return same
