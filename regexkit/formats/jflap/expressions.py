"""JFLAP's regular expressions: + is union, and λ, ε or ! is the empty string."""

from __future__ import annotations

import re

from regexkit.automata.automaton import numbered_names
from regexkit.automata.nfa import NFA
from regexkit.automata.tagged.untagged import in_reading_order, untagged
from regexkit.automata.thompson import check_state_count, thompson
from regexkit.errors import LimitError, error, warn
from regexkit.syntax.charset import CharSet
from regexkit.syntax.parsing.parser import parse

_OPERATORS = {"+": "|", "*": "*", "(": "(?:", ")": ")"} | dict.fromkeys("λε!", "(?:)")
_MISSING_OPERAND = re.compile(r"(?:\A|[(+])(?:[)+*]|\Z)")
_LOOKS_LIKE_AN_OPERATOR = re.compile(r"[|∪?\[^\s]")


def expression_nfa(expression: str, empty_set: str | None = None) -> NFA:
    """Thompson's NFA for the expression. JFLAP 8 also has a sign for the empty set."""
    if not expression:
        raise ValueError("the file's expression is empty")
    if fault := _MISSING_OPERAND.search(expression):
        raise ValueError(
            f"the expression lacks an operand at {fault[0]!r}, position {fault.start()}; "
            "in JFLAP, + is union and λ is the empty string"
        )
    if doubtful := _LOOKS_LIKE_AN_OPERATOR.search(expression):
        message = f"{doubtful[0]!r} in the expression is a character to be read, as in JFLAP"
        warn(f"{message}; its only operators are + for union, * and parentheses", UserWarning)
    signs = _OPERATORS | ({empty_set: r"[^\s\S]"} if empty_set else {})
    single_stars = re.sub(r"\*+", "*", expression)
    try:
        tree = parse("".join([signs.get(c) or re.escape(c) for c in single_stars])).tree
    except LimitError:
        raise
    except error:
        raise ValueError("the expression's parentheses are unbalanced") from None
    check_state_count(tree.size)
    tagged = thompson(tree)
    alphabet = CharSet.of("".join(set(expression).difference(signs)))
    nfa = in_reading_order(tagged, untagged(tagged, alphabet, is_bytes=False))
    return NFA._of(nfa, numbered_names(len(nfa)))
