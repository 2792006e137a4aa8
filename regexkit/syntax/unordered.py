r"""Factor a choice where its order cannot matter, so that .+@a|.+@b|... reads its .+ once.

In general .+@a|.+@b is not .+@(?:a|b): on "x@a@b" the first stops after the a. There are two cases
in which the difference does not show.

- Before a `$`, and with no group inside, every option that matches gives the same match. So it is
  at the end of a line too, for options that stay on one line. That is `factor_final_choice`.
- Whether there is a match, and where the first one starts, never depends on the order. So a second
  pattern can answer that much, and all of `fullmatch`. That is `in_any_order`.
"""

from __future__ import annotations

from regexkit.syntax.nodes import (
    HAS_ASSERTION,
    HAS_CHOICE,
    HAS_GROUP,
    HAS_RESET_START,
    Alternation,
    Anchor,
    AnchorKind,
    Backreference,
    CharClass,
    Concat,
    Group,
    Literal,
    Node,
    Repeat,
    alternation,
    as_set,
    concat,
)
from regexkit.syntax.relax import ungrouped
from regexkit.syntax.walk import descendants, rewrite

_ORDER_SHOWS = HAS_GROUP | HAS_RESET_START

# Each holds wherever the one before it does.
_END_ANCHORS = (AnchorKind.TEXT_END, AnchorKind.LAST_LINE_END, AnchorKind.LINE_END)

# Bounds the recursion. What lies deeper is left as it is.
_MAX_DEPTH = 8


def in_any_order(tree: Node) -> Node | None:
    """For a regular tree, one of the same language with half the repeats or fewer; else None."""
    if not tree.features & HAS_CHOICE:
        return None
    repeats = _count_repeats(factor_final_choice(tree) if tree.features & HAS_ASSERTION else tree)
    if repeats < 2:
        return None
    factored = rewrite(tree, _factor_any_choice)
    return factored if 2 * _count_repeats(factored) <= repeats else None


def _count_repeats(tree: Node) -> int:
    return sum([type(node) is Repeat for node in descendants(tree)])


def _factor_any_choice(node: Node) -> Node:
    if type(node) is Alternation:
        return _share_first_parts(_parts_of_options(node), 0)
    return ungrouped(node)


def _parts_of_options(node: Alternation) -> list[tuple[Node, ...]]:
    return [option.parts if type(option) is Concat else (option,) for option in node.options]


def factor_final_choice(node: Node, anchor: AnchorKind | None = None, depth: int = 0) -> Node:
    """`anchor` is the end anchor that follows the node, if one does."""
    if depth > _MAX_DEPTH:
        return node
    if type(node) is Group:
        return node.with_children([factor_final_choice(node.body, anchor, depth + 1)])
    if type(node) is Concat:
        parts, own = list(node.parts), _end_anchor(node.parts[-1])
        last = -2 if own else -1
        parts[last] = factor_final_choice(parts[last], _stricter(own, anchor), depth + 1)
        return concat(parts)
    if type(node) is not Alternation or node.features & _ORDER_SHOWS:
        return node
    options = _parts_of_options(node)
    anchors = [_stricter(_end_anchor(option[-1]), anchor) for option in options]
    if None in anchors:
        return node
    if AnchorKind.LINE_END in anchors:
        have_one_end = not any(map(_reads_newline, descendants(node)))
    else:
        have_one_end = AnchorKind.LAST_LINE_END not in anchors or all(map(_ends_in_line, options))
    return _share_first_parts(options, depth) if have_one_end else node


def _end_anchor(node: Node) -> AnchorKind | None:
    return node.kind if type(node) is Anchor and node.kind in _END_ANCHORS else None


def _stricter(a: AnchorKind | None, b: AnchorKind | None) -> AnchorKind | None:
    return min(a, b, key=_END_ANCHORS.index) if a and b else a or b


def _reads_newline(node: Node) -> bool:
    if type(node) is Literal:
        return "\n" in node.text
    return type(node) is Backreference or (type(node) is CharClass and ord("\n") in node.characters)


def _ends_in_line(parts: tuple[Node, ...]) -> bool:
    """A `$` holds on both sides of a final newline, so an option must not be able to end in one."""
    for part in reversed(parts[:-1] if _end_anchor(parts[-1]) else parts):
        if type(part) is Literal:
            return bool(part.text) and not part.text.endswith("\n")
        characters = as_set(part.body if type(part) is Repeat else part)
        if characters is None or ord("\n") in characters:
            return False
        if part.min_width:
            return True
    return False


def _share_first_parts(options: list[tuple[Node, ...]], depth: int) -> Node:
    by_first_part: dict[object, list[tuple[Node, ...]]] = {}
    for number, option in enumerate(options):
        may_share = len(option) > 1 and depth < _MAX_DEPTH
        by_first_part.setdefault(option[0] if may_share else number, []).append(option)
    return alternation([_with_common_start(group, depth) for group in by_first_part.values()])


def _with_common_start(group: list[tuple[Node, ...]], depth: int) -> Node:
    first = group[0]
    if len(group) == 1:
        return concat(first)
    shared = 1
    while all(shared < len(other) and other[shared] == first[shared] for other in group):
        shared += 1
    rests = _share_first_parts([option[shared:] for option in group], depth + 1)
    return concat([*first[:shared], rests])
