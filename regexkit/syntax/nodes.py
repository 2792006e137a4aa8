"""The abstract syntax tree.

Flags are gone by the time a tree exists: ignoring case has widened the sets, DOTALL has chosen the
dot's set, and MULTILINE the anchors. A bytes pattern has the same nodes, with codes below 256.
Trees may be deep, so nothing recurses on them: see `walk`.
"""

from __future__ import annotations

from enum import Enum

from regexkit.syntax.charset import NO_CHARACTER, CharSet

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from regexkit.syntax.character_rules import CharacterRules

# The greatest width: a node that reaches it can match text of any length.
UNBOUNDED = 1 << 64

# A longer sequence or choice stays a node of its own inside another. Opening it at every level of
# nesting would be quadratic.
_LONGEST_OPENED = 100

_set = object.__setattr__


class Node:
    """An immutable node, compared by value.

    `min_width` and `max_width` bound the length of what it matches.
    """

    __slots__ = ("max_width", "min_width")
    __match_args__: tuple[str, ...] = ()
    min_width: int
    max_width: int

    @property
    def children(self) -> tuple[Node, ...]:
        return ()

    def with_children(self, children: Sequence[Node]) -> Node:
        """The same kind of node around other children."""
        return self

    def _set_widths(self, low: int, high: int) -> None:
        _set(self, "min_width", low if low < UNBOUNDED else UNBOUNDED)
        _set(self, "max_width", high if high < UNBOUNDED else UNBOUNDED)

    def _own_fields(self) -> list[object]:
        values = (getattr(self, name) for name in self.__match_args__)
        return [value for value in values if not isinstance(value, Node | tuple)]

    def _flattened(self) -> tuple[object, ...]:
        flat: list[object] = []
        pending = [self]
        while pending:
            node = pending.pop()
            flat += (type(node), len(node.children), *node._own_fields())
            pending += node.children
        return tuple(flat)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Node) or type(other) is not type(self):
            return False
        return self is other or self._flattened() == other._flattened()

    def __hash__(self) -> int:
        return hash(self._flattened())

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{type(self).__name__} nodes are immutable")

    def __delattr__(self, name: str) -> None:
        raise AttributeError(f"{type(self).__name__} nodes are immutable")

    def __repr__(self) -> str:
        shown = [repr(value) for value in self._own_fields()]
        shown += [f"<{type(child).__name__}>" for child in self.children]
        return f"{type(self).__name__}({', '.join(shown)})"


class Literal(Node):
    """Exactly this text, which may be empty."""

    __slots__ = __match_args__ = ("text",)
    text: str

    def __init__(self, text: str) -> None:
        _set(self, "text", text)
        _set(self, "min_width", len(text))
        _set(self, "max_width", len(text))


class CharClass(Node):
    """One character from a set. With the empty set it matches nothing."""

    __slots__ = __match_args__ = ("characters",)
    characters: CharSet

    def __init__(self, characters: CharSet) -> None:
        _set(self, "characters", characters)
        _set(self, "min_width", 1)
        _set(self, "max_width", 1)


class Concat(Node):
    __slots__ = __match_args__ = ("parts",)
    parts: tuple[Node, ...]

    def __init__(self, parts: tuple[Node, ...]) -> None:
        _set(self, "parts", parts)
        low = high = 0
        for part in parts:
            low += part.min_width
            high += part.max_width
        self._set_widths(low, high)

    @property
    def children(self) -> tuple[Node, ...]:
        return self.parts

    def with_children(self, children: Sequence[Node]) -> Node:
        return concat(children)


class Alternation(Node):
    """The first of the options that leads to a match."""

    __slots__ = __match_args__ = ("options",)
    options: tuple[Node, ...]

    def __init__(self, options: tuple[Node, ...]) -> None:
        _set(self, "options", options)
        self._set_widths(min([o.min_width for o in options]), max([o.max_width for o in options]))

    @property
    def children(self) -> tuple[Node, ...]:
        return self.options

    def with_children(self, children: Sequence[Node]) -> Node:
        return alternation(children)


class Wrapper(Node):
    """A node around one other."""

    __slots__ = ("body",)
    body: Node

    @property
    def children(self) -> tuple[Node, ...]:
        return (self.body,)

    def with_children(self, children: Sequence[Node]) -> Node:
        others = [getattr(self, name) for name in self.__match_args__[1:]]
        return type(self)(*children, *others)


class Greed(Enum):
    """How a repeat chooses its count. The value is the suffix that says so."""

    GREEDY = ""
    LAZY = "?"
    POSSESSIVE = "+"


class Repeat(Wrapper):
    """From `min_count` to `max_count` times the body; `max_count` is None for no limit."""

    __slots__ = ("greed", "max_count", "min_count")
    __match_args__ = ("body", "min_count", "max_count", "greed")
    min_count: int
    max_count: int | None
    greed: Greed

    def __init__(
        self, body: Node, min_count: int, max_count: int | None, greed: Greed = Greed.GREEDY
    ) -> None:
        _set(self, "body", body)
        _set(self, "min_count", min_count)
        _set(self, "max_count", max_count)
        _set(self, "greed", greed)
        times = UNBOUNDED if max_count is None else max_count
        self._set_widths(body.min_width * min_count, body.max_width * times)


class Group(Wrapper):
    """A capturing group. Other parentheses leave no node."""

    __slots__ = ("index", "name")
    __match_args__ = ("body", "index", "name")
    index: int
    name: str | None

    def __init__(self, body: Node, index: int, name: str | None = None) -> None:
        _set(self, "body", body)
        _set(self, "index", index)
        _set(self, "name", name)
        _set(self, "min_width", body.min_width)
        _set(self, "max_width", body.max_width)


class Atomic(Wrapper):
    """The body's first match, and no other."""

    __slots__ = ()
    __match_args__ = ("body",)

    def __init__(self, body: Node) -> None:
        _set(self, "body", body)
        self._set_widths(body.min_width, body.max_width)


class Look(Wrapper):
    """A lookahead or a lookbehind. A lookbehind whose width varies is read from right to left."""

    __slots__ = ("behind", "negated")
    __match_args__ = ("body", "behind", "negated")
    behind: bool
    negated: bool

    def __init__(self, body: Node, behind: bool, negated: bool) -> None:
        _set(self, "body", body)
        _set(self, "behind", behind)
        _set(self, "negated", negated)
        self._set_widths(0, 0)


class AnchorKind(Enum):
    """Where an anchor holds. The value is a pattern for it that needs no flags."""

    TEXT_START = r"\A"
    TEXT_END = r"\Z"
    LINE_START = "(?m:^)"
    LINE_END = "(?m:$)"
    LAST_LINE_END = "$"  # at the end, or before a newline that ends the text


class Anchor(Node):
    __slots__ = __match_args__ = ("kind",)
    kind: AnchorKind

    def __init__(self, kind: AnchorKind) -> None:
        _set(self, "kind", kind)
        self._set_widths(0, 0)


class Boundary(Node):
    r"""\b, or \B when negated: whether exactly one neighbour is a word character."""

    __slots__ = ("negated", "rules")
    __match_args__ = ("rules", "negated")
    rules: CharacterRules
    negated: bool

    def __init__(self, rules: CharacterRules, negated: bool) -> None:
        _set(self, "rules", rules)
        _set(self, "negated", negated)
        self._set_widths(0, 0)

    @property
    def word(self) -> CharSet:
        return self.rules.named_class("w")


class ResetStart(Node):
    r"""\K: the match is reported as starting here."""

    __slots__ = ()

    def __init__(self) -> None:
        self._set_widths(0, 0)


class Backreference(Node):
    """What a group captured. `folding` gives the rules when case is ignored."""

    __slots__ = ("folding", "index")
    __match_args__ = ("index", "folding", "min_width", "max_width")
    index: int
    folding: CharacterRules | None

    def __init__(
        self, index: int, folding: CharacterRules | None, min_width: int, max_width: int
    ) -> None:
        _set(self, "index", index)
        _set(self, "folding", folding)
        self._set_widths(min_width, max_width)


class Conditional(Node):
    """`yes` if the group has captured, else `no`."""

    __slots__ = ("index", "no", "yes")
    __match_args__ = ("index", "yes", "no")
    index: int
    yes: Node
    no: Node

    def __init__(self, index: int, yes: Node, no: Node) -> None:
        _set(self, "index", index)
        _set(self, "yes", yes)
        _set(self, "no", no)
        self._set_widths(min(yes.min_width, no.min_width), max(yes.max_width, no.max_width))

    @property
    def children(self) -> tuple[Node, ...]:
        return self.yes, self.no

    def with_children(self, children: Sequence[Node]) -> Node:
        return Conditional(self.index, *children)


EMPTY = Literal("")
NOTHING = CharClass(NO_CHARACTER)


def char_class(characters: CharSet) -> Node:
    code = characters.single()
    return CharClass(characters) if code is None else Literal(chr(code))


def as_set(node: Node) -> CharSet | None:
    """The characters that the node matches, if it is a plain test of one character."""
    if type(node) is CharClass:
        return node.characters
    if type(node) is Literal and len(node.text) == 1:
        code = ord(node.text)
        return CharSet((code, code + 1))
    return None


def concat(parts: Iterable[Node]) -> Node:
    """The parts in sequence, with nested sequences opened and neighbouring literals joined."""
    joined: list[Node] = []
    literals: list[Literal] = []
    for part in parts:
        is_opened = type(part) is Concat and len(part.parts) <= _LONGEST_OPENED
        for piece in part.children if is_opened else (part,):
            if type(piece) is Literal:
                if piece.text:
                    literals.append(piece)
                continue
            if literals:
                joined.append(_join(literals))
                literals = []
            joined.append(piece)
    if literals:
        joined.append(_join(literals))
    if len(joined) > 1:
        return Concat(tuple(joined))
    return joined[0] if joined else EMPTY


def _join(literals: list[Literal]) -> Literal:
    return literals[0] if len(literals) == 1 else Literal("".join([x.text for x in literals]))


def alternation(options: Iterable[Node]) -> Node:
    """A choice among the options, with nested choices opened."""
    flat: list[Node] = []
    for option in options:
        if type(option) is Alternation and len(option.options) <= _LONGEST_OPENED:
            flat += option.options
        else:
            flat.append(option)
    if len(flat) > 1:
        return Alternation(tuple(flat))
    return flat[0] if flat else NOTHING
