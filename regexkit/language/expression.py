"""What a language is made from: an operand, or two expressions and an operator."""

from __future__ import annotations

from dataclasses import dataclass

from regexkit.automata import pickles
from regexkit.automata.formula import Formula, Operator
from regexkit.language.operands import (
    AutomatonOperand,
    GivenOperand,
    Operand,
    PatternOperand,
    SearchOperand,
)
from regexkit.syntax.charset import CharSet


@dataclass(frozen=True, eq=False, repr=False)
class Combination:
    operator: Operator
    left: Expression
    right: Expression


Expression = Operand | Combination


def flatten(root: Expression) -> tuple[list[Operand], Formula]:
    """The operands of an expression, and the formula that combines them.

    What occurs twice on one side of the root is listed once. The two sides share nothing: then an
    operand is seldom both positive and negative, and a search can skip more.
    """
    if isinstance(root, Operand):
        return [root], Formula(1, [])
    sides = [children_first(root.left), children_first(root.right)]
    nodes = [(side, node) for side, found in enumerate(sides) for node in found]
    nodes.sort(key=lambda entry: isinstance(entry[1], Combination))
    number = {entry: place for place, entry in enumerate(nodes)}
    operands = [node for _, node in nodes if isinstance(node, Operand)]
    steps = [
        (node.operator, number[side, node.left], number[side, node.right])
        for side, node in nodes
        if isinstance(node, Combination)
    ]
    steps.append((root.operator, number[0, root.left], number[1, root.right]))
    return operands, Formula(len(operands), steps)


def with_patterns_split(root: Expression) -> Expression:
    """The expression with the lookaheads that start a pattern as operands of their own."""
    if isinstance(root, GivenOperand) and not root.rest:
        return root
    new: dict[Expression, Expression] = {}
    for node in children_first(root):
        new[node] = node
        if isinstance(node, Combination):
            new[node] = Combination(node.operator, new[node.left], new[node.right])
        elif isinstance(node, GivenOperand) and node.rest:
            new[node] = node.rest
            for condition, negated in node.conditions:
                operator = Operator.DIFFERENCE if negated else Operator.INTERSECTION
                new[node] = Combination(operator, new[node], condition)
    return new[root]


def children_first(root: Expression) -> dict[Expression, None]:
    done: dict[Expression, None] = {}
    pending = [root]
    while pending:
        node = pending[-1]
        children = (node.right, node.left) if isinstance(node, Combination) else ()
        if waiting := [child for child in children if child not in done]:
            pending += waiting
        else:
            done[pending.pop()] = None
    return done


def to_plain(root: Expression) -> list[pickles.Plain]:
    """The nodes, children first. A list, because pickle would recurse down a long chain."""
    number = {node: place for place, node in enumerate(children_first(root))}
    return [
        (node.operator.value, number[node.left], number[node.right])
        if isinstance(node, Combination)
        else node.to_plain()
        for node in number
    ]


def from_plain(plain: list[pickles.Plain]) -> Expression:
    nodes: list[Expression] = []
    for kind, *data in plain:
        if kind == "pattern":
            nodes.append(PatternOperand(data[0], data[1], CharSet(data[2])))
        elif kind == "search":
            nodes.append(SearchOperand(data[0], data[1], CharSet(data[2])))
        elif kind == "automaton":
            nodes.append(AutomatonOperand(pickles.from_plain(data[0])))
        else:
            nodes.append(Combination(Operator(kind), nodes[data[0]], nodes[data[1]]))
    return nodes[-1]


_assemble = pickles.from_old_combination  # the first pickles name this
