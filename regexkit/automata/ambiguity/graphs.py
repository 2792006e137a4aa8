"""Two searches of a graph that is given by a function, since the products are never stored."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

V = TypeVar("V", bound=Hashable)
E = TypeVar("E")


def components(roots: Iterable[V], successors: Callable[[V], Iterable[V]]) -> Iterator[list[V]]:
    """The strongly connected components, each after all those that it leads to (Tarjan)."""
    closed = 1 << 62
    low: dict[V, int] = {}
    unclosed: list[V] = []
    for root in roots:
        if root in low:
            continue
        low[root] = 0
        unclosed.append(root)
        path = [(root, 0, iter(successors(root)))]
        while path:
            vertex, place, following = path[-1]
            for target in following:
                if target not in low:
                    low[target] = len(unclosed)
                    path.append((target, len(unclosed), iter(successors(target))))
                    unclosed.append(target)
                    break
                if low[target] < low[vertex]:
                    low[vertex] = low[target]
            else:
                path.pop()
                if low[vertex] < place:
                    parent = path[-1][0]
                    low[parent] = min(low[parent], low[vertex])
                    continue
                component = unclosed[place:]
                del unclosed[place:]
                low.update(dict.fromkeys(component, closed))
                yield component


def shortest_path(
    starts: Iterable[V], goal: V, edges: Callable[[V], Iterable[tuple[E, V]]]
) -> list[E] | None:
    """The labels along a shortest path to the goal, if there is one."""
    came_by: dict[V, tuple[E, V] | None] = dict.fromkeys(starts)
    queue = list(came_by)
    for vertex in queue:
        if goal in came_by:
            labels = []
            while step := came_by[goal]:
                label, goal = step
                labels.append(label)
            return labels[::-1]
        for label, target in edges(vertex):
            if target not in came_by:
                came_by[target] = label, vertex
                queue.append(target)
    return None
