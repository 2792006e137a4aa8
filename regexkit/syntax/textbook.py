"""Parse the regular expressions of lecture notes and of JFLAP, by `grammar/textbook.lark`.

In both, + is union: 0*+1* is Python's 0*|1*.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, Literal, NoReturn, TypeAlias, get_args

from regexkit.errors import error, warn
from regexkit.syntax import nodes
from regexkit.syntax.charset import ANY_CHARACTER
from regexkit.syntax.nodes import EMPTY, NOTHING, CharClass, Node, Repeat
from regexkit.syntax.parsing import lalr
from regexkit.syntax.parsing.source import check_length, check_room_to_nest
from regexkit.syntax.printer import to_pattern

SyntaxName: TypeAlias = Literal["python", "textbook"]
SYNTAX_NAMES: tuple[SyntaxName, ...] = get_args(SyntaxName)

# The grammar's own signs, which a notation maps its characters to.
SYMBOL, EPSILON, EMPTY_SET, ALPHABET, UNION, JOIN, BLANK = "ae0S+. "
SHARED_SIGNS = {sign: sign for sign in "+*()"}

# After the usual character come those that look like it, as text copied from a PDF has them.
EPSILON_SIGNS = "ελϵΛ𝜀𝜖𝜆"
EMPTY_SET_SIGNS = "∅Ø⌀"
_SPACES = "".join([c for c in map(chr, range(0x3001)) if c.isspace()]) + "\u200b"
SIGNS = {
    **SHARED_SIGNS,
    **dict.fromkeys("|∪⋃∣", UNION),
    **dict.fromkeys("·⋅∙∘◦", JOIN),
    **dict.fromkeys("∗⋆", "*"),
    **dict.fromkeys(EPSILON_SIGNS, EPSILON),
    **dict.fromkeys(EMPTY_SET_SIGNS, EMPTY_SET),
    **dict.fromkeys("Σ∑", ALPHABET),
    **dict.fromkeys(_SPACES, BLANK),
    "\\": "\\",
}

# Symbols that are operators in other notations.
DOUBTFUL = frozenset("?[]{}^$.⁺∩")

_ESCAPE = re.compile(r"\\(.)", re.DOTALL)

_TELLTALE = re.compile(
    r"""
      [∅∪·] | (?<![ά-ώ]) [ελϵΣ] (?![ά-ώ])     # a sign, unless it is part of a Greek word
    | ^ (?!.*\|) .*? (?: [^)]\+ | \+\( )      # + where | is not the union, but not as in (ab)+c
    | \s[|+] | [|+*]\s | \)\s+ (?:\(|\w\b)    # a blank that sets off an operator
    """,
    re.VERBOSE,
)


def parse_expression(text: str, signs: Mapping[str, str]) -> Node:
    """The tree of an expression whose operators are `signs`. Any other character is a symbol."""
    check_length(text)
    spelled = "".join([signs.get(character, SYMBOL) for character in text])
    tree: Node = lalr.parse("textbook", spelled, _Builder(text))
    return tree


def python_pattern(text: str) -> str:
    """A textbook's expression in Python's syntax. Σ becomes any character."""
    tree = parse_expression(text, SIGNS)
    if doubtful := sorted(DOUBTFUL.intersection(_ESCAPE.sub("", text))):
        warn(
            f"{doubtful[0]!r} is a symbol to be read, since the textbook's syntax has no such "
            f"operator; write \\{doubtful[0]} if that is meant",
            UserWarning,
        )
    return to_pattern(tree)


def symbols_of(text: str) -> str | None:
    """The symbols that occur in a textbook's expression, or None if it has Σ."""
    unescaped = _ESCAPE.sub("", text)
    if any(SIGNS.get(character) == ALPHABET for character in unescaped):
        return None
    return "".join(sorted(set(unescaped).difference(SIGNS).union(_ESCAPE.findall(text))))


def looks_like_textbook(pattern: str) -> bool:
    """Whether a pattern that is given as Python's may well have been meant as the textbook's."""
    if "\\" in pattern or not all(c.isalnum() or c in SIGNS for c in pattern):
        return False
    try:
        parse_expression(pattern, SIGNS)
    except error:
        return False
    return bool(_TELLTALE.search(pattern))


class _Builder(lalr.Builder):
    def __init__(self, text: str) -> None:
        self.text = text
        self.open_parentheses: list[int] = []

    def start(self, children: list[Node]) -> Node:
        return children[0]

    union = staticmethod(nodes.alternation)
    sequence = staticmethod(nodes.concat)

    def star(self, children: list[Node]) -> Node:
        return Repeat(children[0], 0, None)

    def SYMBOL(self, sign: str, start: int) -> Node:
        character = self.text[start + len(sign) - 1]
        if sign != SYMBOL and character.isascii() and character.isalnum():
            self._fail(f"the textbook's syntax has no escape \\{character}", start)
        return nodes.Literal(character)

    def EPSILON(self, sign: str, start: int) -> Node:
        return EMPTY

    def EMPTY_SET(self, sign: str, start: int) -> Node:
        return NOTHING

    def ALPHABET(self, sign: str, start: int) -> Node:
        return CharClass(ANY_CHARACTER)

    def OPEN(self, sign: str, start: int) -> None:
        check_room_to_nest(len(self.open_parentheses), self.text, start)
        self.open_parentheses.append(start)

    def group(self, children: list[Any]) -> Any:
        self.open_parentheses.pop()
        return children[1]

    def reject(self, terminal: str | None, start: int, end: int, previous: str | None) -> NoReturn:
        if terminal is None:
            self._fail("the expression ends in a backslash", start)
        if terminal == "_CLOSE" and not self.open_parentheses:
            self._fail("unbalanced parenthesis", start)
        if terminal == lalr.END and self.open_parentheses:
            self._fail("unbalanced parenthesis", self.open_parentheses[-1])
        self._fail("the expression lacks an operand (+ is union, and ε the empty string)", start)

    def _fail(self, message: str, position: int) -> NoReturn:
        raise error(message, self.text, position) from None
