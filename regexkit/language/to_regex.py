"""`Language.to_regex`: make two candidates for the pattern, and keep the shorter.

The first is the language as it was put together, such as A|B for a union. That is mostly at hand at
once. The second is read back from the minimal DFA.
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

# Once there is one candidate, a DFA could only give a shorter one. So it gets this small budget.
_SMALL_STATES = 5_000
_SMALL_STEPS = 1_000_000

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
        # For a DFA the two candidates are one.
        if not (isinstance(root, AutomatonOperand) and root.is_deterministic):
            with suppress(LimitError, ValueError):  # the second candidate will say what is wrong
                tree = compose(root, self._dialect, self._lookaround, self._read_operand)
                composed = None if tree is None else self._spell(tree)
        to_beat = None if composed is None or len(composed) > _GOOD_ENOUGH else len(composed)
        try:
            dfa = minimal(Budget(max_states) if to_beat is None else _small_budget(max_states))
            pattern = self._spell(read_back(dfa, self._method, self._max_length, to_beat))
        except (LimitError, ValueError) as problem:
            if composed is not None:
                return composed
            if isinstance(problem, LimitError) and self._lookaround_would_help(root):
                raise LimitError(f"{problem}, or allow lookaheads with lookaround=True") from None
            raise
        return pattern if composed is None or len(pattern) <= len(composed) else composed

    def _read_operand(self, operand: Operand) -> Node:
        automaton: NumberedNFA | NumberedDFA = operand.nfa(_small_budget(_SMALL_STATES))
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


def _small_budget(max_states: int) -> Budget:
    return Budget(min(max_states, _SMALL_STATES), _SMALL_STEPS)
