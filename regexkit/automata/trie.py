"""The DFA of a list of words, with a state for each prefix."""

from __future__ import annotations

from collections.abc import Sequence

from regexkit.automata.numbered import NumberedDFA
from regexkit.automata.partition import Partition, codes_of
from regexkit.automata.thompson import check_state_count
from regexkit.syntax.charset import CharSet, every_character


def trie(words: Sequence[str | bytes], is_bytes: bool) -> NumberedDFA:
    children: list[dict[int, int]] = [{}]
    accepting = set()
    for word in words:
        state = 0
        for code in codes_of(word, is_bytes):
            state = children[state].setdefault(code, len(children))
            if state == len(children):
                check_state_count(state)
                children.append({})
        accepting.add(state)
    sets = {code: CharSet((code, code + 1)) for code in set().union(*children)}
    partition = Partition(sets.values(), every_character(is_bytes), is_bytes)
    labels = {code: partition.symbols_in[characters] for code, characters in sets.items()}
    successors = [
        {row[code]: labels[code] for code in sorted(row, key=partition.symbol_of)}
        for row in children
    ]
    return NumberedDFA(partition, successors, 0, frozenset(accepting))
