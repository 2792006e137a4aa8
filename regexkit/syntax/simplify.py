"""Rewrites of a tree for the engines. `simplify` keeps its matches, their priority and groups."""

from __future__ import annotations

from itertools import groupby

from regexkit.syntax.charset import NO_CHARACTER, CharSet
from regexkit.syntax.nodes import (
    EMPTY,
    HAS_ASSERTION,
    HAS_CHOICE,
    HAS_REPEATED_CAPTURE,
    HAS_VARYING_BEHIND,
    Alternation,
    CharClass,
    Concat,
    Greed,
    Group,
    Literal,
    Node,
    Repeat,
    alternation,
    as_set,
    char_class,
    concat,
)
from regexkit.syntax.unordered import factor_final_choice
from regexkit.syntax.walk import fold, rewrite, trampoline

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from regexkit.syntax.walk import Recursion

    # An option as what it reads first, character by character, and the rest of it.
    Option = tuple[Sequence[str | CharSet], Node]

# A set is compared with each open group; past this many it is assumed to overlap one.
_MAX_GROUPS_COMPARED = 100
# With more options than this, it pays to ask once whether any sets overlap at all.
_FEW_OPTIONS = 8


def simplify(tree: Node) -> Node:
    """Make tries of word lists, sets of choices among characters, and plain repeats of sets."""
    # What reads from right to left has its priorities the other way round.
    if tree.features & HAS_VARYING_BEHIND or not tree.features & (
        HAS_CHOICE | HAS_REPEATED_CAPTURE
    ):
        return tree
    if tree.features & HAS_ASSERTION:
        tree = factor_final_choice(tree)
    return rewrite(tree, _simplify_node)


def reverse(tree: Node) -> Node:
    """The tree that reads a regular pattern's matches from right to left.

    Its assertions are not mirrored: they still speak of the text's own left and right.
    """
    return fold(tree, _reverse_node)


def _reverse_node(node: Node, children: Sequence[Node]) -> Node:
    if type(node) is Literal:
        return Literal(node.text[::-1])
    return node.with_children(children[::-1])


def _simplify_node(node: Node) -> Node:
    if type(node) is Alternation:
        return _factor_choice(node)
    if type(node) is Repeat and type(node.body) is Group:
        return _capture_last_only(node, node.body)
    return node


def _capture_last_only(repeat: Repeat, group: Group) -> Node:
    r"""(.|\n)* is (?:[\s\S]*([\s\S]))?: only the last character stays captured.

    As a plain repeat it needs no backtracking memory, however long the text.
    """
    min_count, max_count, greed = repeat.min_count, repeat.max_count, repeat.greed
    if as_set(group.body) is None or greed is Greed.POSSESSIVE or max_count in (0, 1):
        return repeat
    others = Repeat(group.body, max(min_count - 1, 0), max_count and max_count - 1, greed)
    at_least_once = concat([others, group])
    return at_least_once if min_count else Repeat(at_least_once, 0, 1, greed)


def _factor_choice(node: Alternation) -> Node:
    options = node.options
    if len(options) == 2 and not (options[0].min_width and options[1].min_width):
        return node
    split = [_split(option) for option in options]
    return trampoline(_trie(split, 0, len(split) > _FEW_OPTIONS and _are_disjoint(split)))


def _are_disjoint(options: list[Option]) -> bool:
    """Whether any two things that they read are equal or disjoint, as in a list of words."""
    read = {each for head, _ in options for each in head}
    ranges = [(ord(each), ord(each)) for each in read if isinstance(each, str)]
    ranges += [pair for each in read if not isinstance(each, str) for pair in each.ranges()]
    return len(CharSet.from_ranges(ranges)) == sum([last - first + 1 for first, last in ranges])


def _split(option: Node) -> Option:
    if type(option) is Literal:
        return option.text, EMPTY
    parts = option.parts if type(option) is Concat else (option,)
    head: list[str | CharSet] = []
    for index, part in enumerate(parts):
        if type(part) is Literal:
            head += part.text
        elif type(part) is CharClass:
            head.append(part.characters)
        else:
            return head, concat(parts[index:]) if head else option
    return head, EMPTY


def _join(head: Sequence[str | CharSet], rest: Node) -> Node:
    if isinstance(head, str):
        return Literal(head) if rest is EMPTY else concat([Literal(head), rest])
    return concat([*[Literal(x) if isinstance(x, str) else CharClass(x) for x in head], rest])


def _trie(options: list[Option], depth: int, are_disjoint: bool) -> Recursion[Node]:
    """The choice among options whose first `depth` characters have been read."""
    branches = []
    for group in _group_by_character(options, depth, are_disjoint):
        head, rest = group[0]
        if len(group) == 1:
            branches.append(_join(head[depth:], rest))
            continue
        shared = depth + 1
        while shared < len(head) and all(
            shared < len(other) and other[shared] == head[shared] for other, _ in group
        ):
            shared += 1
        branches.append(_join(head[depth:shared], (yield _trie(group, shared, are_disjoint))))
    return alternation(_merge_single_characters(branches))


def _group_by_character(
    options: list[Option], depth: int, are_disjoint: bool
) -> list[list[Option]]:
    """Gather the options that read the same next.

    An option may move forward only past options that cannot match where it does, so a group is
    open to newcomers until an option comes that overlaps it or that need not read at all.
    """
    groups: list[list[Option]] = []
    open_groups: dict[str | CharSet, list[Option]] = {}
    open_sets = NO_CHARACTER
    for option in options:
        head = option[0]
        if depth == len(head):
            groups.append([option])
            open_groups, open_sets = {}, NO_CHARACTER
            continue
        key = head[depth]
        group = open_groups.get(key)
        if group is None and not are_disjoint:
            if isinstance(key, str):
                overlaps = ord(key) in open_sets
            else:
                overlaps = (
                    len(open_groups) > _MAX_GROUPS_COMPARED
                    or not key.isdisjoint(open_sets)
                    or any(isinstance(other, str) and ord(other) in key for other in open_groups)
                )
            if overlaps:
                open_groups, open_sets = {}, NO_CHARACTER
            if not isinstance(key, str):
                open_sets |= key
        if group is None:
            group = open_groups[key] = []
            groups.append(group)
        group.append(option)
    return groups


def _merge_single_characters(branches: list[Node]) -> list[Node]:
    merged: list[Node] = []
    for are_single, run_of_branches in groupby(branches, lambda branch: bool(as_set(branch))):
        neighbours = list(run_of_branches)
        if are_single and len(neighbours) > 1:
            sets = {as_set(branch) or NO_CHARACTER for branch in neighbours}
            neighbours = [
                char_class(CharSet.from_ranges([r for each in sets for r in each.ranges()]))
            ]
        merged += neighbours
    return merged
