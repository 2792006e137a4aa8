"""The prefixes of a language: every state from which acceptance can be reached accepts."""

from __future__ import annotations

from dataclasses import replace

from regexkit.automata.numbered import NumberedNFA


def prefix_nfa(nfa: NumberedNFA) -> NumberedNFA:
    backward = nfa.reverse()
    useful = set(nfa.accepting)
    pending = list(useful)
    for state in pending:
        for source in *backward.epsilons[state], *[to for _, to in backward.edges[state]]:
            if source not in useful:
                useful.add(source)
                pending.append(source)
    return replace(nfa, accepting=frozenset(useful))
