"""JFLAP's regular expressions: + is union, and λ, ε or ! is the empty string."""

from __future__ import annotations

import re

from regexkit.automata.automaton import numbered_names
from regexkit.automata.nfa import NFA
from regexkit.automata.tagged.untagged import in_reading_order, untagged
from regexkit.automata.thompson import check_state_count, thompson
from regexkit.errors import LimitError, error, warn
from regexkit.syntax.charset import CharSet
from regexkit.syntax.textbook import EMPTY_SET, EPSILON, SHARED_SIGNS, parse_expression

_OPERATORS = SHARED_SIGNS | dict.fromkeys("λε!", EPSILON)
_LOOKS_LIKE_AN_OPERATOR = re.compile(r"[|∪?\[^\s]")


def expression_nfa(expression: str, empty_set: str | None = None) -> NFA:
    """Thompson's NFA for the expression. JFLAP 8 also has a sign for the empty set."""
    if not expression:
        raise ValueError("the file's expression is empty")
    if doubtful := _LOOKS_LIKE_AN_OPERATOR.search(expression):
        message = f"{doubtful[0]!r} in the expression is a character to be read, as in JFLAP"
        warn(f"{message}; its only operators are + for union, * and parentheses", UserWarning)
    signs = _OPERATORS | ({empty_set: EMPTY_SET} if empty_set else {})
    try:
        tree = parse_expression(expression, signs)
    except LimitError:
        raise
    except error as fault:
        raise ValueError(str(fault)) from None
    check_state_count(tree.size)
    tagged = thompson(tree)
    alphabet = CharSet.of("".join(set(expression).difference(signs)))
    nfa = in_reading_order(tagged, untagged(tagged, alphabet, is_bytes=False))
    return NFA._of(nfa, numbered_names(len(nfa)))
