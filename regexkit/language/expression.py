"""What a language is made from: an operand, or two expressions and an operator."""

from __future__ import annotations

from dataclasses import dataclass

from regexkit.automata.formula import Formula, Operator
from regexkit.language.operands import Operand


@dataclass(frozen=True, eq=False, repr=False)
class Combination:
    operator: Operator
    left: Expression
    right: Expression

    def __reduce__(self) -> tuple[object, ...]:
        # Flat, because pickle would recurse down a long chain of operations.
        return _assemble, flatten(self)


Expression = Operand | Combination


def flatten(root: Expression) -> tuple[list[Operand], Formula]:
    """The operands of an expression, and the formula that combines them.

    What occurs twice on one side of the root is listed once. The two sides share nothing: then an
    operand seldom both helps and hinders, and a search can skip more.
    """
    if isinstance(root, Operand):
        return [root], Formula(1, [])
    sides = [_children_first(root.left), _children_first(root.right)]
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


def _children_first(root: Expression) -> dict[Expression, None]:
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


def _assemble(operands: list[Operand], formula: Formula) -> Expression:
    values: list[Expression] = list(operands)
    for operator, left, right in formula.steps:
        values.append(Combination(operator, values[left], values[right]))
    return values[-1]
