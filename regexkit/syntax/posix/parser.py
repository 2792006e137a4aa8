"""Parse POSIX's patterns, by `grammar/posix_basic.lark` and `grammar/posix_extended.lark`.

The tree is for one line: "^" and "$" are the edges of the text. It does not say that the longest
match wins; the matcher has to be told.
"""

from __future__ import annotations

from regexkit import errors
from regexkit.lightweight import cached
from regexkit.limits import MAX_NESTING, MAX_POSIX_COUNT
from regexkit.syntax import flags as flag
from regexkit.syntax.charset import ANY_CHARACTER
from regexkit.syntax.nodes import (
    EMPTY,
    Anchor,
    AnchorKind,
    Backreference,
    CharClass,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
    alternation,
    char_class,
    concat,
)
from regexkit.syntax.parsing import lalr
from regexkit.syntax.parsing.parser import ParsedPattern
from regexkit.syntax.parsing.source import check_length, check_room_to_nest, check_set_count
from regexkit.syntax.parsing.tokens import SHORT_COUNTS
from regexkit.syntax.posix.brackets import bracket_characters, named_class, word_characters
from regexkit.syntax.posix.fixed import fixed_text
from regexkit.syntax.unicode.character_rules import UNICODE_RULES, CharacterRules
from regexkit.syntax.walk import fold

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any, NoReturn

    # A quantifier's text and position.
    Token = tuple[str, int]


# Where each anchor holds: whether there is a word character before, and after. Python's \b has
# other word characters, and its \B does not hold in an empty line.
_SIDES = {
    "<": [(False, True)],
    ">": [(True, False)],
    "b": [(False, True), (True, False)],
    "B": [(True, True), (False, False)],
}


def parse_posix(
    pattern: str, extended: bool, ignores_case: bool = False, rules: CharacterRules = UNICODE_RULES
) -> ParsedPattern:
    check_length(pattern)
    builder = _PosixBuilder(pattern, extended, ignores_case, rules)
    tree = lalr.parse("posix_extended" if extended else "posix_basic", pattern, builder)
    # Unlike Python's, these repeats nest without parentheses: a*** is three deep.
    if builder.repeats > MAX_NESTING and fold(tree, _depth_of_repeats) > MAX_NESTING:
        raise errors.LimitError(f"repeats nest deeper than the limit of {MAX_NESTING} levels")
    flags = flag.UNICODE | flag.IGNORECASE * ignores_case
    return ParsedPattern(tree, flags, False, len(builder.groups))


def _depth_of_repeats(node: Node, depths: Sequence[int]) -> int:
    return max(depths, default=0) + (type(node) is Repeat)


@cached(1024)
def _category(letter: str, rules: CharacterRules) -> Node:
    characters = named_class("space", rules) if letter in "sS" else word_characters(rules)
    return CharClass(~characters if letter.isupper() else characters)


@cached(1024)
def _between(word_before: bool, word_after: bool, rules: CharacterRules) -> Node:
    word = _category("w", rules)
    return concat([Look(word, True, not word_before), Look(word, False, not word_after)])


class _PosixBuilder(lalr.Builder):
    def __init__(
        self, pattern: str, extended: bool, ignores_case: bool, rules: CharacterRules
    ) -> None:
        self.pattern = pattern
        self.extended = extended
        self.rules = rules
        self.folding = rules if ignores_case else None
        self.groups: list[Node | None] = []  # the body of each, once it is closed
        self.open_parentheses: list[int] = []
        self.brackets: dict[str, Node] = {}
        self.repeats = 0
        self._choose_terminals()

    def _choose_terminals(self) -> None:
        """In the extended syntax, a ")" that closes nothing is an ordinary character."""
        is_ordinary = self.extended and not self.open_parentheses
        self.disabled_terminals = frozenset(["_CLOSE"] if is_ordinary else [])

    def _fail(self, message: str, position: int) -> NoReturn:
        raise errors.error(message, self.pattern, position) from None

    def start(self, children: list[Node]) -> Node:
        return children[0]

    alternation = staticmethod(alternation)

    def sequence(self, children: list[Node | int]) -> Node:
        parts: list[Node] = []
        for child in children:
            if isinstance(child, int):  # the position of a BAD_COUNT
                if parts and (parts[-1].max_width or type(parts[-1]) is Group):
                    self._fail("invalid content of braces", child)
                child = Literal("{")
            parts.append(child)
        return concat(parts)

    # Leaves

    def CHARACTER(self, text: str, start: int) -> Node:
        return fixed_text(text[-1], self.folding)

    def DOT(self, text: str, start: int) -> Node:
        return CharClass(ANY_CHARACTER)

    def BRACKET(self, text: str, start: int) -> Node:
        if text not in self.brackets:
            check_set_count(len(self.brackets) + 1, self.pattern, start)
            try:
                characters = bracket_characters(text, self.folding is not None, self.rules)
            except errors.error as problem:
                self._fail(problem.msg, start)
            self.brackets[text] = char_class(characters)
        return self.brackets[text]

    def CATEGORY(self, text: str, start: int) -> Node:
        return _category(text[1], self.rules)

    def ANCHOR(self, text: str, start: int) -> Node:
        match text[-1]:
            case "^" | "`":
                return Anchor(AnchorKind.TEXT_START)
            case "$" | "'":
                return Anchor(AnchorKind.TEXT_END)
        return alternation([_between(*sides, self.rules) for sides in _SIDES[text[-1]]])

    def line_start(self, children: list[str]) -> Node:
        return Anchor(AnchorKind.TEXT_START)

    def caret(self, children: list[str]) -> Node:
        return Literal("^")

    # Repeats

    def QUANTIFIER(self, text: str, start: int) -> Token:
        return text.replace("\\", ""), start

    def BAD_COUNT(self, text: str, start: int) -> int:
        return start

    def repeat(self, children: list[Any]) -> Node:
        body, (text, start) = children
        self.repeats += 1
        return Repeat(body, *(SHORT_COUNTS.get(text) or self._counts(text, start)))

    def _counts(self, text: str, start: int) -> tuple[int, int | None]:
        if text == "{}" or text.endswith(","):
            self._fail("invalid content of braces", start)
        low, comma, high = text[1:-1].partition(",")
        min_count = self._count(low, start)
        max_count = self._count(high, start) if high else None if comma else min_count
        if max_count is not None and max_count < min_count:
            self._fail("invalid content of braces", start)
        return min_count, max_count

    def _count(self, digits: str, start: int) -> int:
        count = int(digits.lstrip("0")[:10] or 0)
        if count > MAX_POSIX_COUNT:
            raise errors.LimitError(
                f"a count is above the limit of {MAX_POSIX_COUNT}", self.pattern, start
            )
        return count

    def idle_repeat(self, children: list[Token]) -> Node:
        errors.warn(f"{children[0][0]} at start of expression", SyntaxWarning)
        return EMPTY

    def literal_repeat(self, children: list[Token]) -> Node:
        return Literal(children[0][0])

    # Groups

    def OPEN(self, text: str, start: int) -> int:
        check_room_to_nest(len(self.open_parentheses), self.pattern, start)
        self.open_parentheses.append(start)
        self._choose_terminals()
        self.groups.append(None)
        return len(self.groups)

    def capture(self, children: list[Any]) -> Node:
        index, body = children
        self.open_parentheses.pop()
        self._choose_terminals()
        self.groups[index - 1] = body
        return Group(body, index)

    def BACKREFERENCE(self, text: str, start: int) -> Node:
        index = int(text[1])
        body = self.groups[index - 1] if index <= len(self.groups) else None
        if body is None:
            self._fail("invalid back reference", start)
        return Backreference(index, self.folding, body.min_width, body.max_width)

    def reject(self, terminal: str | None, start: int, end: int, previous: str | None) -> NoReturn:
        if terminal == lalr.END:
            self._fail(
                "unmatched (" if self.extended else "unmatched \\(", self.open_parentheses[-1]
            )
        if terminal == "_CLOSE":
            self._fail("unmatched \\)", start)
        if self.pattern[start] == "[":
            self._fail("unmatched [", start)
        if start == len(self.pattern) - 1:
            self._fail("trailing backslash", start)
        is_closed = "\\}" in self.pattern[start:]
        self._fail("invalid content of braces" if is_closed else "unmatched \\{", start)
