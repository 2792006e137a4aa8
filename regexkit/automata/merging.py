"""Which states of a DFA became each state of its minimal DFA."""

from __future__ import annotations

from regexkit.automata.numbered import NumberedDFA


def merged_states(dfa: NumberedDFA, minimal: NumberedDFA) -> dict[int, int | None]:
    """For each state that can be reached, the minimal DFA's state after the same strings.

    That is None where the minimal DFA has no move: such a state can never accept.
    """
    became: dict[int, int | None] = {dfa.start: minimal.start}
    pending = [dfa.start]
    for state in pending:
        twin = became[state]
        for target, symbols in dfa.successors[state].items():
            if target not in became:
                # The two may have cut the alphabet into different classes.
                symbol = minimal.partition.symbol_of(dfa.partition.example(min(symbols)))
                became[target] = None if twin is None else minimal.run([symbol], twin)
                pending.append(target)
    return became
