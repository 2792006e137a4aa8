"""`Language.to_regex`: make two candidates for the pattern, and keep the shorter safe one.

The first is the language as it was put together, such as A|B for a union. That is mostly at hand at
once. The second is read back from the minimal DFA.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cache

from regexkit.automata.budget import Budget
from regexkit.automata.numbered import NumberedDFA, NumberedNFA
from regexkit.automata.readback.choice import Choice
from regexkit.automata.readback.dialects import DIALECTS
from regexkit.automata.readback.search import check_options
from regexkit.automata.subsets import determinize
from regexkit.errors import LimitError
from regexkit.language.composition import Form, compose, has_assertions
from regexkit.language.expression import Expression, children_first
from regexkit.language.operands import AutomatonOperand, Operand, PatternOperand, TreeOperand
from regexkit.syntax.nodes import Node

# Once there is a safe candidate, a DFA could only give a shorter one. So it gets this small budget.
_SMALL_STATES = 5_000
_SMALL_STEPS = 1_000_000


class PatternWriter:
    def __init__(
        self, method: str, max_length: int, dialect: str, lookaround: bool, is_bytes: bool
    ) -> None:
        check_options(method, dialect, max_length)
        self._has_lookarounds = dialect == "python" or (
            dialect in DIALECTS and DIALECTS[dialect].has_lookarounds
        )
        if lookaround and not self._has_lookarounds:
            raise ValueError(f"the dialect {dialect!r} has no lookarounds")
        self._method, self._max_length, self._dialect = method, max_length, dialect
        self._lookaround, self._is_bytes = lookaround, is_bytes

    def shortest(
        self, root: Expression, minimal: Callable[[Budget], NumberedDFA], max_states: int
    ) -> str | bytes:
        choice = self._choice(root)
        # For a DFA the two candidates are one.
        if not (isinstance(root, AutomatonOperand) and root.is_deterministic):
            with suppress(LimitError, ValueError):  # the second candidate will say what is wrong
                self._offer_composed(choice, root)
        try:
            is_at_hand = choice.to_beat is not None
            choice.read(minimal(_small_budget(max_states) if is_at_hand else Budget(max_states)))
        except LimitError as problem:
            choice.note(problem)
        try:
            return choice.result()
        except LimitError as problem:
            if self._lookaround_would_help(root):
                raise LimitError(f"{problem}, or allow lookaheads with lookaround=True") from None
            raise

    def _choice(self, root: Expression) -> Choice:
        sources = [node.tree for node in children_first(root) if isinstance(node, TreeOperand)]
        return Choice(self._method, self._max_length, self._dialect, self._is_bytes, sources)

    def _offer_composed(self, choice: Choice, root: Expression) -> None:
        """The patterns as they were or, if that is not safe, in forms that may be."""
        read_operand = cache(self._read_operand)
        for form in Form:
            tree = compose(root, self._dialect, self._lookaround, read_operand, form)
            if tree is None or choice.offer(tree):
                return

    def _read_operand(self, operand: Operand) -> Node:
        automaton: NumberedNFA | NumberedDFA = operand.nfa(_small_budget(_SMALL_STATES))
        if isinstance(operand, AutomatonOperand) and operand.is_deterministic:
            automaton = determinize(operand.lazy_dfa(Budget(len(automaton))))
        choice = self._choice(operand)
        choice.read(automaton, max_states=_SMALL_STATES)
        return choice.best().tree

    def _lookaround_would_help(self, root: Expression) -> bool:
        if self._lookaround or not self._has_lookarounds:
            return False
        if isinstance(root, PatternOperand):
            return has_assertions(root.tree)
        return not isinstance(root, Operand)


def _small_budget(max_states: int) -> Budget:
    return Budget(min(max_states, _SMALL_STATES), _SMALL_STEPS)
