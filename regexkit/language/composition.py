r"""Write a language as it was put together, without its DFA.

    A | B = A|B        A & B = (?=B\Z)A        A - B = (?!B\Z)A

A pattern stands for itself where it can. Any other operand is read back from its own NFA.
"""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum

from regexkit.automata.ambiguity.growth import with_sets_merged
from regexkit.automata.formula import Operator
from regexkit.language.expression import Combination, Expression, children_first
from regexkit.language.operands import Operand, PatternOperand
from regexkit.syntax.nodes import (
    HAS_ASSERTION,
    HAS_ATOMIC,
    HAS_LONG_LOOK,
    HAS_VARYING_BEHIND,
    NOTHING,
    Anchor,
    AnchorKind,
    CharClass,
    Literal,
    Look,
    Node,
    Repeat,
    alternation,
    char_class,
    concat,
)
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.relax import ungrouped
from regexkit.syntax.walk import rewrite

_END = Anchor(AnchorKind.TEXT_END)


class Form(Enum):
    """How a pattern is written, in the order in which to try."""

    GREEDY = 0  # shorter, but a lazy repeat can spare a backtracker work
    AS_RUN = 1  # as `re` runs it, and so no slower
    READ_BACK = 2  # from its NFA, which turns (a+)+ into a+


def compose(
    root: Expression,
    dialect: str,
    lookaround: bool,
    read_back: Callable[[Operand], Node],
    form: Form,
) -> Node | None:
    """The tree, or None if it would need lookarounds and may not have them."""
    order = children_first(root)
    operators = {node.operator for node in order if isinstance(node, Combination)}
    if not lookaround and operators - {Operator.UNION}:
        return None
    trees: dict[Expression, Node] = {}
    for node in order:
        if isinstance(node, Combination):
            trees[node] = _combine(node.operator, trees[node.left], trees[node.right])
        elif isinstance(node, PatternOperand) and form is not Form.READ_BACK:
            trees[node] = _own_tree(node, dialect, lookaround, form) or read_back(node)
        else:
            trees[node] = read_back(node)
    return trees[root]


def _combine(operator: Operator, left: Node, right: Node) -> Node:
    if operator is Operator.UNION:
        return alternation([left, right])
    if operator is Operator.SYMMETRIC_DIFFERENCE:
        sides = (left, right), (right, left)
        return alternation([_combine(Operator.DIFFERENCE, *side) for side in sides])
    return concat([Look(concat([right, _END]), False, operator is Operator.DIFFERENCE), left])


def _own_tree(operand: PatternOperand, dialect: str, lookaround: bool, form: Form) -> Node | None:
    """The pattern's tree over its alphabet, unless it has something that may not be written."""
    tree, is_atomic = operand.tree, operand.tree.features & HAS_ATOMIC
    if has_assertions(tree):
        missing = HAS_VARYING_BEHIND if dialect == "python" else HAS_ATOMIC
        if not lookaround or tree.features & missing:
            return None
        if dialect == "python":  # with its anchors as they were, and not as lookarounds
            tree = rewrite(parse(operand.pattern, operand.flags, warns=False).tree, ungrouped)
    alphabet = operand.alphabet
    # Without an atomic construct, laziness does not change the language. Not every dialect has it.
    drops_laziness = not is_atomic and (form is Form.GREEDY or dialect != "python")

    def fit(node: Node) -> Node:
        if isinstance(node, CharClass):
            return char_class(node.characters & alphabet)
        if isinstance(node, Literal) and not all(ord(c) in alphabet for c in node.text):
            return NOTHING
        if isinstance(node, Repeat) and drops_laziness:
            return Repeat(node.body, node.min_count, node.max_count)
        return node

    return rewrite(with_sets_merged(tree) if form is Form.AS_RUN else tree, fit)


def has_assertions(tree: Node) -> bool:
    """Whether a tree has lookarounds, or anchors or atomic groups, which imply them."""
    return bool(tree.features & (HAS_ASSERTION | HAS_LONG_LOOK | HAS_ATOMIC))
