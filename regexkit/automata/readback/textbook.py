"""Write a tree as the textbook does, with only union, concatenation and star.

[ab] = a+b        R+ = RR*        R? = ε+R        R{2,3} = RR(ε+R)
"""

from __future__ import annotations

from collections.abc import Sequence

from regexkit.automata.readback.terms import refuse_length
from regexkit.limits import MAX_LISTED_SYMBOLS
from regexkit.syntax.charset import ANY_CHARACTER, CharSet
from regexkit.syntax.nodes import EMPTY, CharClass, Node, Repeat
from regexkit.syntax.printer import Binding, Piece, Printer
from regexkit.syntax.textbook import DOUBTFUL, SIGNS


class TextbookPrinter(Printer):
    """For one tree. Each nested R+ doubles the text, so it stops once that passes `max_length`."""

    opener = "("
    bar = "+"
    empty = "ε"

    def __init__(self, max_length: int) -> None:
        self._max_length = self._room = max_length

    def character(self, character: str) -> str:
        return "\\" * (character in SIGNS or character in DOUBTFUL) + character

    def set(self, characters: CharSet) -> str:
        if characters == ANY_CHARACTER:
            return "Σ"
        if len(characters) > MAX_LISTED_SYMBOLS:
            raise ValueError(
                f"the textbook's syntax lists the symbols of a set, and one here has "
                f"{len(characters)}; narrow it with alphabet (--alphabet)"
            )
        self._spend(len(characters))
        return self.bar.join([self.character(chr(code)) for code in characters]) or "∅"

    def piece(self, node: Node, parts: Sequence[Piece]) -> Piece:
        if isinstance(node, CharClass) and 1 < len(node.characters) <= MAX_LISTED_SYMBOLS:
            return Piece(self.set(node.characters), Binding.CHOICE)
        return Piece(self.empty, Binding.ATOM) if node == EMPTY else super().piece(node, parts)

    def repeat(self, repeat: Repeat, body: Piece) -> Piece:
        required, most = repeat.min_count, repeat.max_count
        copies = required + 1 if most is None else most
        self._spend(len(body.text) * (copies - 1))
        optional = f"{self.empty}{self.bar}{body.text}"
        if (required, most) == (0, 1):
            return Piece(optional, Binding.CHOICE)
        text = self.held(body, Binding.SEQUENCE) * required
        if most is None:
            text += self.held(body, Binding.ATOM) + "*"
        else:
            text += f"({optional})" * (most - required)
        return Piece(text or self.empty, Binding.SEQUENCE)

    def _spend(self, length: int) -> None:
        self._room -= length
        if self._room < 0:
            refuse_length(self._max_length)
