"""The abstract syntax tree.

Flags are gone by the time a tree exists: ignoring case has widened the sets, DOTALL has chosen the
dot's set, and MULTILINE the anchors. A bytes pattern has the same nodes, with codes below 256.
Trees may be deep, so nothing recurses on them: see `walk`.

Never change a node: patterns share their leaves. Nothing enforces that, since a guard on
assignment would triple the time to build a node.
"""

from __future__ import annotations

from regexkit.lightweight import Enum
from regexkit.syntax.charset import NO_CHARACTER, CharSet

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from regexkit.syntax.unicode.character_rules import CharacterRules

# The greatest width or size: a node of this width can match text of any length.
UNBOUNDED = 1 << 64

# The bits of `Node.features`: what a node is or has somewhere inside it.
HAS_GROUP = 1 << 0
HAS_REFERENCE = 1 << 1  # a backreference or a conditional
HAS_ATOMIC = 1 << 2  # an atomic group or a possessive repeat
HAS_ASSERTION = 1 << 3  # an anchor, \b, \B, or a look at one character
HAS_CHARACTER_BEHIND = 1 << 4  # a lookbehind at one character
HAS_LONG_LOOK = 1 << 5  # a look at anything but one character
HAS_VARYING_BEHIND = 1 << 6  # a lookbehind whose width varies
HAS_RESET_START = 1 << 7
HAS_EMPTY_LOOP = 1 << 8  # a repeat of something that can be empty
HAS_CHOICE = 1 << 9  # a choice that may be worth factoring: not just a|b*
HAS_REPEATED_CAPTURE = 1 << 10  # a repeat of a group of one character, as in (.)*

# A longer sequence or choice stays a node of its own inside another. Opening it at every level of
# nesting would be quadratic.
_LONGEST_OPENED = 100

# Copying the bounds of a set such as \w would cost more than the choice does.
_MOST_BOUNDS_MERGED = 40


class Node:
    """A node, compared by value. It sums up its subtree, so that most questions need no walk.

    `min_width` and `max_width` bound the length of what it matches. `size` is the number of states
    that Thompson's construction makes of it, with repeats written out.
    """

    __slots__ = ("children", "features", "max_width", "min_width", "size")
    __match_args__: tuple[str, ...] = ()
    children: tuple[Node, ...]
    features: int
    min_width: int
    max_width: int
    size: int

    def with_children(self, children: Sequence[Node]) -> Node:
        """The same kind of node around other children."""
        return self

    def _sum_up(
        self, children: tuple[Node, ...], features: int, min_width: int = 0, max_width: int = 0
    ) -> None:
        """For the rarer nodes, which take one state and one more after each child."""
        self.children = children
        self.min_width = min_width
        self.max_width = max_width
        self.size = 1
        self.features = features
        for child in children:
            self.size += child.size + 1
            self.features |= child.features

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

    def __repr__(self) -> str:
        shown = [repr(value) for value in self._own_fields()]
        shown += [f"<{type(child).__name__}>" for child in self.children]
        return f"{type(self).__name__}({', '.join(shown)})"


class Literal(Node):
    """Exactly this text, which may be empty."""

    __slots__ = __match_args__ = ("text",)

    def __init__(self, text: str) -> None:
        self.text = text
        self.children = ()
        self.features = 0
        self.min_width = self.max_width = self.size = len(text)


class CharClass(Node):
    """One character from a set. With the empty set it matches nothing."""

    __slots__ = __match_args__ = ("characters",)

    def __init__(self, characters: CharSet) -> None:
        self.characters = characters
        self.children = ()
        self.features = 0
        self.min_width = self.max_width = self.size = 1


class Concat(Node):
    __slots__ = __match_args__ = ("parts",)

    def __init__(self, parts: tuple[Node, ...]) -> None:
        self.parts = parts
        self.children = parts
        characters = low = high = size = features = 0
        for part in parts:
            # Most parts are leaves, and Python reads attributes fastest from a single type.
            if type(part) is CharClass:
                characters += 1
            elif type(part) is Literal:
                characters += part.size
            else:
                low += part.min_width
                high += part.max_width
                size += part.size
                features |= part.features
        low += characters
        high += characters
        self.min_width = low if low < UNBOUNDED else UNBOUNDED
        self.max_width = high if high < UNBOUNDED else UNBOUNDED
        self.size = size + characters
        self.features = features

    def with_children(self, children: Sequence[Node]) -> Node:
        return concat(children)


class Alternation(Node):
    """The first of the options that leads to a match."""

    __slots__ = __match_args__ = ("options",)

    def __init__(self, options: tuple[Node, ...]) -> None:
        self.options = options
        self.children = options
        low, high, size, features = UNBOUNDED, 0, len(options) - 1, 0
        for option in options:
            if option.min_width < low:
                low = option.min_width
            if option.max_width > high:
                high = option.max_width
            size += option.size
            features |= option.features
        self.min_width = low
        self.max_width = high
        self.size = size
        self.features = features | HAS_CHOICE if low or len(options) > 2 else features

    def with_children(self, children: Sequence[Node]) -> Node:
        return alternation(children)


class Wrapper(Node):
    """A node around one other."""

    __slots__ = ("body",)
    body: Node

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

    def __init__(
        self, body: Node, min_count: int, max_count: int | None, greed: Greed = Greed.GREEDY
    ) -> None:
        self.body = body
        self.children = (body,)
        self.min_count = min_count
        self.max_count = max_count
        self.greed = greed
        width, features = body.min_width, body.features
        copy = body.size or 1  # even an empty body takes time to repeat
        if greed is Greed.POSSESSIVE:
            features |= HAS_ATOMIC
            copy += 2
        elif type(body) is Group and body.max_width == 1 and max_count != 1:
            features |= HAS_REPEATED_CAPTURE
        # An optional copy has a split, and a state at each end if it can be empty.
        optional_copy = copy + 1 if width else copy + 3
        if max_count is None:
            self.max_width = body.max_width and UNBOUNDED
            # R+ loops back into its required copy, unless that can be empty.
            size = (min_count - 1 if min_count and width else min_count) * copy + optional_copy
        else:
            high = body.max_width * max_count
            self.max_width = high if high < UNBOUNDED else UNBOUNDED
            size = min_count * copy + (max_count - min_count) * optional_copy
        low = width * min_count
        self.min_width = low if low < UNBOUNDED else UNBOUNDED
        self.size = size if size < UNBOUNDED else UNBOUNDED
        self.features = features if width else features | HAS_EMPTY_LOOP


class Group(Wrapper):
    """A capturing group. Other parentheses leave no node."""

    __slots__ = ("index", "name")
    __match_args__ = ("body", "index", "name")

    def __init__(self, body: Node, index: int, name: str | None = None) -> None:
        self.body = body
        self.children = (body,)
        self.index = index
        self.name = name
        self.min_width = body.min_width
        self.max_width = body.max_width
        self.size = body.size + 2
        self.features = body.features | HAS_GROUP


class Atomic(Wrapper):
    """The body's first match, and no other."""

    __slots__ = ()
    __match_args__ = ("body",)

    def __init__(self, body: Node) -> None:
        self.body = body
        self._sum_up((body,), HAS_ATOMIC, body.min_width, body.max_width)


class Look(Wrapper):
    """A lookahead or a lookbehind. A lookbehind whose width varies is read from right to left."""

    __slots__ = ("behind", "negated")
    __match_args__ = ("body", "behind", "negated")

    def __init__(self, body: Node, behind: bool, negated: bool) -> None:
        self.body = body
        self.behind = behind
        self.negated = negated
        if reads_one_character(body):
            features = HAS_ASSERTION | HAS_CHARACTER_BEHIND if behind else HAS_ASSERTION
        elif self.varies:
            features = HAS_LONG_LOOK | HAS_VARYING_BEHIND
        else:
            features = HAS_LONG_LOOK
        self._sum_up((body,), features)

    @property
    def varies(self) -> bool:
        """Whether it is a lookbehind whose width varies."""
        return self.behind and self.body.min_width != self.body.max_width

    @property
    def width_behind(self) -> int:
        """How far to step back before reading the body forwards."""
        return self.body.min_width if self.behind and not self.varies else 0


class AnchorKind(Enum):
    """Where an anchor holds. The value is a pattern for it that needs no flags."""

    TEXT_START = r"\A"
    TEXT_END = r"\Z"
    LINE_START = "(?m:^)"
    LINE_END = "(?m:$)"
    LAST_LINE_END = "$"  # at the end, or before a newline that ends the text


class Anchor(Node):
    __slots__ = __match_args__ = ("kind",)

    def __init__(self, kind: AnchorKind) -> None:
        self.kind = kind
        self._sum_up((), HAS_ASSERTION)


class Boundary(Node):
    r"""\b, or \B when negated: whether exactly one neighbour is a word character."""

    __slots__ = ("negated", "rules")
    __match_args__ = ("rules", "negated")

    def __init__(self, rules: CharacterRules, negated: bool) -> None:
        self.rules = rules
        self.negated = negated
        self._sum_up((), HAS_ASSERTION)

    @property
    def word(self) -> CharSet:
        return self.rules.named_class("w")


class ResetStart(Node):
    r"""\K: the match is reported as starting here."""

    __slots__ = ()

    def __init__(self) -> None:
        self._sum_up((), HAS_RESET_START)


class Backreference(Node):
    """What a group captured. `folding` gives the rules when case is ignored."""

    __slots__ = ("folding", "index")
    __match_args__ = ("index", "folding", "min_width", "max_width")

    def __init__(
        self, index: int, folding: CharacterRules | None, min_width: int, max_width: int
    ) -> None:
        self.index = index
        self.folding = folding
        self._sum_up((), HAS_REFERENCE, min_width, max_width)


class Conditional(Node):
    """`yes` if the group has captured, else `no`."""

    __slots__ = ("index", "no", "yes")
    __match_args__ = ("index", "yes", "no")

    def __init__(self, index: int, yes: Node, no: Node) -> None:
        self.index = index
        self.yes = yes
        self.no = no
        widths = min(yes.min_width, no.min_width), max(yes.max_width, no.max_width)
        self._sum_up((yes, no), HAS_REFERENCE, *widths)

    def with_children(self, children: Sequence[Node]) -> Node:
        return Conditional(self.index, *children)


EMPTY = Literal("")
NOTHING = CharClass(NO_CHARACTER)


def char_class(characters: CharSet) -> Node:
    code = characters.single()
    return CharClass(characters) if code is None else Literal(chr(code))


def reads_one_character(node: Node) -> bool:
    return type(node) is CharClass or (type(node) is Literal and node.size == 1)


def as_set(node: Node) -> CharSet | None:
    """The characters that the node matches, if it is a plain test of one character."""
    if type(node) is CharClass:
        return node.characters
    if type(node) is Literal and len(node.text) == 1:
        code = ord(node.text)
        return CharSet((code, code + 1))
    return None


def merged_choice(node: Node) -> Node:
    """[a-z]|_ as the set [a-z_]; any other node as it is, and so if a set is large."""
    if type(node) is not Alternation or node.max_width != 1:
        return node
    ranges: list[tuple[int, int]] = []
    for option in node.options:
        characters = as_set(option)
        if type(characters) is not CharSet or len(characters.bounds) > _MOST_BOUNDS_MERGED:
            return node
        ranges += characters.ranges()
    return CharClass(CharSet.from_ranges(ranges))


def concat(parts: Iterable[Node]) -> Node:
    """The parts in sequence, with nested sequences opened and neighbouring literals joined."""
    joined: list[Node] = []
    after_literal = literals_meet = False
    for part in parts:
        if type(part) is Literal:
            if part.text:
                joined.append(part)
                if after_literal:
                    literals_meet = True
                after_literal = True
        elif type(part) is Concat and len(part.parts) <= _LONGEST_OPENED:
            joined += part.parts
            if after_literal and type(part.parts[0]) is Literal:
                literals_meet = True
            after_literal = type(joined[-1]) is Literal
        else:
            joined.append(part)
            after_literal = False
    if literals_meet:
        joined = _join_literals(joined)
    if len(joined) > 1:
        return Concat(tuple(joined))
    return joined[0] if joined else EMPTY


def _join_literals(parts: list[Node]) -> list[Node]:
    joined: list[Node] = []
    texts = []
    for part in parts:
        if type(part) is Literal:
            texts.append(part.text)
            continue
        if texts:
            joined.append(Literal("".join(texts)))
            texts = []
        joined.append(part)
    if texts:
        joined.append(Literal("".join(texts)))
    return joined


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
