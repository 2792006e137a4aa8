r"""Factor a choice whose order cannot matter, because every option ends at the end of the text.

In general .+@a|.+@b is not .+@(?:a|b): on "x@a@b" the first stops after the a. But before a `$`,
and with no group inside, every option that matches gives the same match. So a list such as
^(?:.+@a\.com|.+@b\.com|...)$ may read its .+ once, and the rest becomes a trie.
"""

from __future__ import annotations

from regexkit.syntax.nodes import (
    HAS_GROUP,
    HAS_RESET_START,
    Alternation,
    Anchor,
    AnchorKind,
    Concat,
    Group,
    Literal,
    Node,
    Repeat,
    alternation,
    as_set,
    concat,
)

_ORDER_SHOWS = HAS_GROUP | HAS_RESET_START

# Bounds the recursion. What lies deeper is left as it is.
_MAX_DEPTH = 8


def factor_final_choice(node: Node, is_anchored: bool = False, depth: int = 0) -> Node:
    """`is_anchored` says that an end anchor follows the node."""
    if depth > _MAX_DEPTH:
        return node
    if type(node) is Group:
        return node.with_children([factor_final_choice(node.body, is_anchored, depth + 1)])
    if type(node) is Concat:
        parts, has_anchor = list(node.parts), _is_end_anchor(node.parts[-1])
        last = -2 if has_anchor else -1
        parts[last] = factor_final_choice(parts[last], is_anchored or has_anchor, depth + 1)
        return concat(parts)
    if type(node) is not Alternation or node.features & _ORDER_SHOWS:
        return node
    options = [option.parts if type(option) is Concat else (option,) for option in node.options]
    if not all(_has_one_end(option, is_anchored) for option in options):
        return node
    return _share_first_parts(options, depth)


def _is_end_anchor(node: Node) -> bool:
    return type(node) is Anchor and node.kind in (AnchorKind.TEXT_END, AnchorKind.LAST_LINE_END)


def _has_one_end(parts: tuple[Node, ...], is_anchored: bool) -> bool:
    """A `$` holds on both sides of a final newline, so the option must not be able to read one."""
    if _is_end_anchor(parts[-1]):
        parts, is_anchored = parts[:-1], True
    for part in reversed(parts if is_anchored else ()):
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
        # Texts are left to the trie.
        may_share = option and type(option[0]) is not Literal and depth < _MAX_DEPTH
        by_first_part.setdefault(option[0] if may_share else number, []).append(option)
    return alternation(
        concat(group[0])
        if len(group) == 1
        else concat([group[0][0], _share_first_parts([each[1:] for each in group], depth + 1)])
        for group in by_first_part.values()
    )
