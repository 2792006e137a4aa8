"""Ways through a tree that use no recursion, so that depth cannot overflow the stack."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Generator, Iterator, Sequence
    from typing import Any, TypeAlias, TypeVar

    from regexkit.syntax.nodes import Node

    T = TypeVar("T")

    # A recursive function written as a generator: `result = yield f(x)` stands for `f(x)`.
    Recursion: TypeAlias = Generator[Any, T, T]


def descendants(root: Node) -> Iterator[Node]:
    """Every node, parents first, left to right."""
    pending = [root]
    while pending:
        node = pending.pop()
        yield node
        pending += node.children[::-1]


def fold(root: Node, combine: Callable[[Node, Sequence[T]], T]) -> T:
    """Compute a value for each node from those of its children, and return the root's."""
    order = []
    pending = [root]
    while pending:
        node = pending.pop()
        children = node.children
        order.append((node, len(children)))
        pending += children
    values: list[T] = []
    for node, count in reversed(order):
        if count:
            values[-count:] = (combine(node, values[-count:]),)
        else:
            values.append(combine(node, ()))
    return values[0]


def rewrite(root: Node, change: Callable[[Node], Node]) -> Node:
    """Apply `change` to every node, children first."""

    def rebuild(node: Node, children: Sequence[Node]) -> Node:
        for new, old in zip(children, node.children, strict=False):
            if new is not old:
                return change(node.with_children(children))
        return change(node)

    return fold(root, rebuild)


def trampoline(call: Recursion[T]) -> T:
    """Run a `Recursion` on a stack of our own."""
    callers: list[Recursion[T]] = []
    result: Any = None
    while True:
        try:
            callee = call.send(result)
        except StopIteration as finished:
            value: T = finished.value
            if not callers:
                return value
            call, result = callers.pop(), value
        else:
            callers.append(call)
            call, result = callee, None
