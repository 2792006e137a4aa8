"""`Language.to_regex`: take the routes from a language to a pattern, and keep the shorter result.

One route writes the language as it was put together. It is mostly at hand at once, so it goes
first, and then the other, through the minimal DFA, gets only a little work in which to beat it.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedDFA, NumberedNFA
from regexkit.automata.readback.dialects import DIALECTS
from regexkit.automata.readback.search import check_options, read_back
from regexkit.automata.readback.spelling import spell
from regexkit.automata.subsets import determinize
from regexkit.errors import LimitError
from regexkit.language.composition import compose, has_assertions
from regexkit.language.expression import Expression
from regexkit.language.operands import AutomatonOperand, Operand, PatternOperand
from regexkit.syntax.nodes import Node

# An automaton that is built only in the hope of a shorter pattern is given up at this size.
_STATES_IN_HOPE = 5_000
_STEPS_IN_HOPE = 1_000_000

# A pattern longer than this is worth all the work that the limits allow.
_GOOD_ENOUGH = 10_000


class PatternWriter:
    def __init__(
        self, method: str, max_length: int, dialect: str, lookaround: bool, is_bytes: bool
    ) -> None:
        check_options(method, dialect, max_length)
        self._has_lookarounds = dialect == "python" or DIALECTS[dialect].has_lookarounds
        if lookaround and not self._has_lookarounds:
            raise ValueError(f"the dialect {dialect!r} has no lookarounds")
        self._method, self._max_length, self._dialect = method, max_length, dialect
        self._lookaround, self._is_bytes = lookaround, is_bytes

    def shortest(
        self, root: Expression, minimal: Callable[[Budget], NumberedDFA], max_states: int
    ) -> str | bytes:
        composed = None
        # For a DFA the two routes are one.
        if not (isinstance(root, AutomatonOperand) and root.is_deterministic):
            with suppress(LimitError, ValueError):  # the other route will say what is wrong
                tree = compose(root, self._dialect, self._lookaround, self._read_operand)
                composed = None if tree is None else self._spell(tree)
        to_beat = None if composed is None or len(composed) > _GOOD_ENOUGH else len(composed)
        try:
            dfa = minimal(Budget(max_states) if to_beat is None else _in_hope(max_states))
            pattern = self._spell(read_back(dfa, self._method, self._max_length, to_beat))
        except (LimitError, ValueError) as problem:
            if composed is not None:
                return composed
            if isinstance(problem, LimitError) and self._lookaround_would_help(root):
                raise LimitError(f"{problem}, or allow lookaheads with lookaround=True") from None
            raise
        return pattern if composed is None or len(pattern) <= len(composed) else composed

    def _read_operand(self, operand: Operand) -> Node:
        automaton: NumberedNFA | NumberedDFA = operand.nfa(_in_hope(_STATES_IN_HOPE))
        if isinstance(operand, AutomatonOperand) and operand.is_deterministic:
            automaton = determinize(operand.lazy_dfa(Budget(len(automaton))))
        return read_back(automaton, self._method, self._max_length)

    def _spell(self, tree: Node) -> str | bytes:
        return spell(tree, self._is_bytes, self._dialect, self._max_length)

    def _lookaround_would_help(self, root: Expression) -> bool:
        if self._lookaround or not self._has_lookarounds:
            return False
        if isinstance(root, PatternOperand):
            return has_assertions(root.tree)
        return not isinstance(root, Operand)


def _in_hope(max_states: int) -> Budget:
    return Budget(min(max_states, _STATES_IN_HOPE), _STEPS_IN_HOPE)
