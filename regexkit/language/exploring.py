"""Answer a question by exploring an expression's automata: with shortcuts, and if need be without.

Three shortcuts make most questions cheaper, and each makes a few dearer:

- The lookaheads that start a pattern are operands of their own. But then in (?!a)(?:aX|b) all of X
  is explored, which the whole pattern never enters.
- A set leaves out the lesser states of a count, and so fewer sets lie inside one another.
- A search skips subsumed states only while that seems to pay.

So a question that passes a limit is asked once more without them, on a budget of its own.
"""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property

from regexkit.automata import hopcroft
from regexkit.automata.antichains import shortest_word
from regexkit.automata.budget import Budget
from regexkit.automata.formula import Formula
from regexkit.automata.numbered import NumberedDFA
from regexkit.automata.product import Product
from regexkit.automata.subsets import determinize
from regexkit.errors import LimitError
from regexkit.language.composition import has_assertions
from regexkit.language.expression import Expression, flatten, with_patterns_split
from regexkit.language.operands import Operand, TreeOperand
from regexkit.syntax.nodes import CharClass, Literal
from regexkit.syntax.walk import descendants

_Flat = tuple[list[Operand], Formula]


class Explorer:
    def __init__(self, root: Expression) -> None:
        self._root = root

    def accepts(self, text: str | bytes, max_states: int) -> bool:
        def ask(operands: list[Operand], formula: Formula) -> bool:
            verdicts = [operand.accepts(text, max_states) for operand in operands]
            return formula.holds({place for place, accepted in enumerate(verdicts) if accepted})

        if self._split:
            with suppress(LimitError):
                return ask(*self._split)
        return ask(*self._whole)

    def shortest(self, max_states: int) -> str | bytes | None:
        def ask(flat: _Flat, has_shortcuts: bool) -> str | bytes | None:
            product = _product(flat, Budget(max_states))
            if not has_shortcuts:
                for operand in product.operands:
                    operand.keep_lesser_states()
            word = shortest_word(product, always_skips=not has_shortcuts)
            return None if word is None else product.partition.spell(word)

        with suppress(LimitError):
            return ask(self._split or self._whole, has_shortcuts=True)
        return ask(self._whole, has_shortcuts=False)

    def minimal_dfa(self, budget: Budget) -> NumberedDFA:
        return hopcroft.minimize(self._dfa(budget))[0]

    def _dfa(self, budget: Budget) -> NumberedDFA:
        if self._split:
            with suppress(LimitError):
                own_budget = Budget(budget.max_states, budget.max_steps)
                return _product(self._split, own_budget).determinize()
        if isinstance(self._root, Operand):
            if self._root.min_length > budget.max_states and _has_a_string(self._root):
                budget.check_states(self._root.min_length)  # a state for each character on the way
            return determinize(self._root.lazy_dfa(budget))
        return _product(self._whole, budget).determinize()

    @cached_property
    def _whole(self) -> _Flat:
        return flatten(self._root)

    @cached_property
    def _split(self) -> _Flat | None:
        """None if no pattern starts with a lookahead."""
        split = flatten(with_patterns_split(self._root))
        return None if split[0] == self._whole[0] else split


def _has_a_string(operand: Operand) -> bool:
    """Whether that is plain from its pattern: nothing is asserted, and each leaf can be read."""
    if not isinstance(operand, TreeOperand) or has_assertions(operand.tree):
        return False
    return all(
        all(ord(character) in operand.alphabet for character in node.text)
        if isinstance(node, Literal)
        else not isinstance(node, CharClass) or node.characters & operand.alphabet
        for node in descendants(operand.tree)
    )


def _product(flat: _Flat, budget: Budget) -> Product:
    operands, formula = flat
    return Product([operand.lazy_dfa(budget) for operand in operands], formula, budget)
