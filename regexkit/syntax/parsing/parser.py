"""Parse a pattern by `grammar/python.lark`, with the checks that a grammar cannot express."""

from __future__ import annotations

from regexkit import errors
from regexkit.late_imports import late_import
from regexkit.syntax import flags as flag
from regexkit.syntax.nodes import (
    EMPTY,
    HAS_REFERENCE,
    HAS_RESET_START,
    Atomic,
    Backreference,
    Conditional,
    Greed,
    Group,
    Look,
    Node,
    Repeat,
    alternation,
    concat,
)
from regexkit.syntax.parsing import lalr
from regexkit.syntax.parsing.atoms import AtomBuilder
from regexkit.syntax.parsing.source import Source, check_length, check_room_to_nest
from regexkit.syntax.parsing.tokens import inline_flags, quantifier

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, NoReturn

_MAX_LOOKBEHIND = 2**32 - 1


_NO_NAMES: dict[str, int] = {}  # shared, to spare most patterns a dict


class ParsedPattern:
    """A tree, and what the pattern says of itself as a whole."""

    __slots__ = ("flags", "group_count", "group_names", "is_bytes", "tree", "uses_locale")

    def __init__(
        self,
        tree: Node,
        flags: int,
        is_bytes: bool,
        group_count: int = 0,
        group_names: dict[str, int] | None = None,
        uses_locale: bool = False,
    ) -> None:
        self.tree = tree
        self.flags = flags
        self.is_bytes = is_bytes
        self.group_count = group_count
        self.group_names = group_names or _NO_NAMES
        # If so, the tree holds only for the locale in which it was parsed.
        self.uses_locale = uses_locale


def parse(pattern: str | bytes, flags: int = 0, warns: bool = True) -> ParsedPattern:
    """Parse a pattern, or raise what `re.compile` would. With `warns`, also warn as it would."""
    check_length(pattern)
    builder = PatternBuilder(Source(pattern, warns), int(flags))
    try:
        return builder.finish(lalr.parse("python", builder.source.text, builder))
    except errors.error as problem:
        if not (flags & flag.PERL or isinstance(problem, errors.LimitError)):
            _note_if_perl(problem, pattern, flags)
        raise


def _note_if_perl(problem: Exception, pattern: str | bytes, flags: int) -> None:
    """The message must stay `re`'s, so the cure goes in a note, which a traceback shows."""
    try:
        parse(pattern, int(flags) | flag.PERL, warns=False)
    except (errors.error, ValueError, OverflowError):
        return
    problem.add_note("the pattern is valid with the flag regexkit.PERL")


class PatternBuilder(AtomBuilder):
    """Makes the tree. It keeps count of the groups, and of the parentheses that are open."""

    def __init__(self, source: Source, flags: int) -> None:
        AtomBuilder.__init__(self, source, flags)
        self.groups: list[Node | None] = [None]  # the body of each, once it is closed
        self.names: dict[str, int] = {}
        self.open_parentheses: list[int] = []
        self.first_group_in_lookbehind: int | None = None
        self.conditions: list[tuple[int, int]] = []  # the group tested, and where
        self.bad_lookbehinds: list[tuple[int, str]] = []

    def finish(self, tree: Node) -> ParsedPattern:
        source = self.source
        flags = flag.settle(self.flags, source.is_bytes)
        for index, position in self.conditions:
            if index >= len(self.groups):
                source.fail(f"invalid group reference {index}", position, position)
        if self.bad_lookbehinds:
            raise errors.error(min(self.bad_lookbehinds)[1])
        count = len(self.groups) - 1
        return ParsedPattern(tree, flags, source.is_bytes, count, self.names, self.uses_locale)

    # Sequence, choice and repetition

    def start(self, children: list[Node]) -> Node:
        return children[-1]

    def GLOBAL_FLAGS(self, text: str, start: int) -> None:
        self.use_flags(self.flags | inline_flags(self.source, start)[0])

    alternation = staticmethod(alternation)
    sequence = staticmethod(concat)

    def QUANTIFIER(self, text: str, start: int) -> tuple[int, int | None, Greed]:
        return self.remember(text, quantifier(self.source, text, start))

    def repeat(self, children: list[Any]) -> Node:
        body, (min_count, max_count, greed) = children
        return Repeat(body, min_count, max_count, greed)

    # Parentheses

    def _open(self, start: int) -> None:
        check_room_to_nest(len(self.open_parentheses), self.source.original, start)
        self.open_parentheses.append(start)

    def CAPTURE_OPEN(self, text: str, start: int) -> tuple[int, str | None]:
        self._open(start)
        self.groups.append(None)
        return len(self.groups) - 1, None

    def NAMED_OPEN(self, text: str, start: int) -> tuple[int, str | None]:
        offset = 4 if text[2] == "P" else 3
        name, name_start = text[offset:-1], start + offset
        self.source.check_group_name(name, name_start)
        index, _ = self.CAPTURE_OPEN(text, start)
        earlier = self.names.setdefault(name, index)
        if earlier != index:
            message = f"redefinition of group name {name!r} as group {index}; was group {earlier}"
            self.source.fail_name(message, name, name_start)
        return index, name

    PERL_NAMED_OPEN = NAMED_OPEN

    def capture(self, children: list[Any]) -> Node:
        (index, name), body = children
        self.open_parentheses.pop()
        self.groups[index] = body
        return Group(body, index, name)

    def FLAGS_OPEN(self, text: str, start: int) -> int:
        self._open(start)
        outer_flags = self.flags
        if text != "(?:":
            turned_on, turned_off = inline_flags(self.source, start)
            if turned_on & flag.CHARACTER_RULES:
                turned_off |= flag.CHARACTER_RULES
            self.use_flags(self.flags & ~turned_off | turned_on)
        return outer_flags

    def scoped(self, children: tuple[int, Node]) -> Node:
        outer_flags, body = children
        self.open_parentheses.pop()
        if outer_flags != self.flags:
            self.use_flags(outer_flags)
        return body

    def ATOMIC_OPEN(self, text: str, start: int) -> None:
        self._open(start)

    def atomic(self, children: list[Node]) -> Node:
        self.open_parentheses.pop()
        return Atomic(children[1])

    def LOOK_OPEN(self, text: str, start: int) -> tuple[str, int | None]:
        self._open(start)
        outer = self.first_group_in_lookbehind
        if "<" in text and outer is None:
            self.first_group_in_lookbehind = len(self.groups)
        return text, outer

    def look(self, children: list[Any]) -> Node:
        (opener, self.first_group_in_lookbehind), body = children
        start = self.open_parentheses.pop()
        behind = "<" in opener
        look = Look(body, behind, "!" in opener)
        varies = look.varies
        if body.features & HAS_RESET_START:
            self.source.fail(r"\K is not allowed inside a lookaround", start, start)
        if varies and self.flags & flag.PERL and body.features & HAS_REFERENCE:
            message = "a lookbehind of varying width cannot have a backreference or a conditional"
            self.source.fail(message, start, start)
        # `re` reports these only when the whole pattern has parsed.
        if behind and body.min_width > _MAX_LOOKBEHIND:
            self.bad_lookbehinds.append((start, "looks too much behind"))
        elif varies and not self.flags & flag.PERL:
            self.bad_lookbehinds.append((start, "look-behind requires fixed-width pattern"))
        return look

    # References to groups

    def BACKREFERENCE(self, text: str, start: int) -> Node:
        index, end = int(text[1:]), start + len(text)
        if index >= len(self.groups):
            self.source.fail(f"invalid group reference {index}", start + 1, end)
        return self._backreference(index, start, end)

    def NAMED_BACKREFERENCE(self, text: str, start: int) -> Node:
        name = text[4:-1]
        self.source.check_group_name(name, start + 4)
        return self._backreference(self._named(name, start + 4), start + 4, start + len(text))

    def _backreference(self, index: int, position: int, end: int) -> Node:
        body = self.groups[index]
        if body is None:
            self.source.fail("cannot refer to an open group", position, end)
        self._check_reference_in_lookbehind(index, end)
        return Backreference(index, self.folding, body.min_width, body.max_width)

    def IF_OPEN(self, text: str, start: int) -> int:
        name, name_start = text[3:-1], start + 3
        index = self.source.group_number(name, name_start)
        if index is None:
            index = self._named(name, name_start)
        if index == 0:
            self.source.fail_name("bad group number", name, name_start)
        self.conditions.append((index, name_start))
        self._check_reference_in_lookbehind(index, start + len(text))
        self._open(start)
        return index

    def conditional(self, children: list[Any]) -> Node:
        index, yes, *no = children
        self.open_parentheses.pop()
        return Conditional(index, yes, no[0] if no else EMPTY)

    def _named(self, name: str, start: int) -> int:
        if name not in self.names:
            self.source.fail_name(f"unknown group name {name!r}", name, start)
        return self.names[name]

    def _check_reference_in_lookbehind(self, index: int, end: int) -> None:
        if self.first_group_in_lookbehind is None:
            return
        if index >= len(self.groups) or self.groups[index] is None:
            self.source.fail("cannot refer to an open group", end, end)
        if index >= self.first_group_in_lookbehind:
            message = "cannot refer to group defined in the same lookbehind subpattern"
            self.source.fail(message, end, end)

    def reject(self, terminal: str | None, start: int, end: int, previous: str | None) -> NoReturn:
        with late_import():
            from regexkit.syntax.parsing import diagnose
        diagnose.reject(self, terminal, start, end, previous)
