"""Read a drawing as an automaton, by the usual conventions.

An arrow from nowhere marks the start, a double circle accepts, and an edge's label is its symbols.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache

from regexkit.automata.nfa import NFA
from regexkit.automata.notation.captions import ADVICE, read_caption
from regexkit.automata.notation.description import Description, Transition
from regexkit.automata.notation.drawing import shortened
from regexkit.automata.notation.labels import unused_name
from regexkit.errors import LimitError, warn
from regexkit.formats.dot.graphs import Attributes, Digraph, parse_digraph
from regexkit.limits import MAX_TABLE_MOVES

_NO_OUTLINE = ("none", "point", "plain", "plaintext")
_START_WORD = re.compile(r"(?i)_*(?:start|init|initial)_*[0-9]*_*|")


def from_dot(text: str) -> NFA:
    graph = parse_digraph(text)
    edges = list(_arrows(graph))
    is_bytes = graph.attributes.get("bytes") == "true"
    # Nowhere is a node that is no state: it is hidden, and nothing but unlabelled arrows leave it.
    nowhere = {name for name, looks in graph.nodes.items() if _may_be_nowhere(name, looks)}
    nowhere -= {target for _, target, _ in edges}
    nowhere -= {source for source, _, label in edges if not _START_WORD.fullmatch(label)}
    states = [name for name in graph.nodes if name not in nowhere]
    numbers = {name: number for number, name in enumerate(states)}
    taken: set[str] = set()
    names = [unused_name(_label(name, graph.nodes[name]) or name, taken) for name in states]

    starts = {numbers[target] for source, target, _ in edges if source in nowhere}
    if not starts:
        raise ValueError(
            "no arrow marks the start state; add one like this: start [shape=none]; start -> q0"
        )
    transitions: list[Transition] = []
    unlabelled = None
    read = cache(read_caption)
    for source, target, label in edges:
        if source in nowhere:
            continue
        where = f"the edge from {names[numbers[source]]!r:.80} to {names[numbers[target]]!r:.80}"
        if not label:
            unlabelled = unlabelled or where
        if not (reads := read(label or "ε", is_bytes)):
            raise ValueError(f"{where} has the label {label!r:.80}; {ADVICE}")
        transitions += [(numbers[source], on, numbers[target]) for on in reads]
        if len(transitions) > MAX_TABLE_MOVES:
            raise LimitError(f"the graph has more than the limit of {MAX_TABLE_MOVES} moves")
    accepting = [numbers[name] for name in states if _accepts(graph.nodes[name])]
    if unlabelled:
        warn(f"{unlabelled} has no label, and is taken as an ε-move", UserWarning)
    if not accepting:
        warn("no state of the graph has shape=doublecircle, so it accepts nothing", UserWarning)
    description = Description.with_starts(names, transitions, starts, accepting, is_bytes=is_bytes)
    return NFA._of(description.number_nfa(), description.states)


def _arrows(graph: Digraph) -> Iterator[tuple[str, str, str]]:
    """The source, target and label of each arrow that is drawn."""
    for source, target, looks in graph.edges:
        if "invis" in looks.get("style", ""):  # it only steers the layout
            continue
        label = looks.get("label") or looks.get("xlabel", "")
        if "reads" in looks and shortened(looks["reads"]) == label:  # unless it was edited since
            label = looks["reads"]
        if looks.get("dir") != "back":
            yield source, target, label.strip()
        if looks.get("dir") in ("back", "both"):
            yield target, source, label.strip()


def _label(name: str, looks: Attributes) -> str:
    return looks.get("label", name).replace("\\N", name).strip()


def _may_be_nowhere(name: str, looks: Attributes) -> bool:
    is_hidden = looks.get("shape") in _NO_OUTLINE or "invis" in looks.get("style", "")
    return is_hidden or (not _accepts(looks) and bool(_START_WORD.fullmatch(_label(name, looks))))


def _accepts(looks: Attributes) -> bool:
    is_double = looks.get("shape", "").startswith("double")
    return is_double or looks.get("peripheries", "1") not in ("", "0", "1")
