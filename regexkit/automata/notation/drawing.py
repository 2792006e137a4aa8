"""Drawings by Graphviz. This is beside the automata because they draw themselves in notebooks."""

from __future__ import annotations

import subprocess
from collections.abc import Hashable, Sequence
from functools import cache

import graphviz  # type: ignore[import-untyped]

from regexkit.automata.notation.captions import write_caption
from regexkit.automata.notation.description import describe
from regexkit.automata.notation.labels import distinct_names, visible
from regexkit.automata.numbered import NumberedNFA
from regexkit.errors import LimitError
from regexkit.limits import MAX_DRAWING_SECONDS, MAX_DRAWN_EDGES
from regexkit.syntax.charset import CharSet
from regexkit.syntax.textbook import SyntaxName

_FONT = "Helvetica,Arial,sans-serif"
_LONGEST_LABEL = 48
_LONGEST_NAME_IN_A_CIRCLE = 4

# Laying out a large and tangled graph in ranks can take minutes. With springs it takes a second.
_MAX_SURPLUS_EDGES = 50
_MAX_SURPLUS_EDGES_TIMES_NODES = 3_000
_SPRINGS = {"layout": "neato", "start": "1", "overlap": "false", "sep": "+28"}

_HOW_TO_INSTALL = (
    "drawing needs Graphviz's `dot` program, which was not found. Install it with "
    "`apt install graphviz`, `brew install graphviz` or `winget install graphviz`"
)


class Graph:
    """A Graphviz graph whose labels are plain text, whatever they hold."""

    def __init__(self, name: str, direction: str) -> None:
        self.node_count = self.edge_count = 0
        self.dot = graphviz.Digraph(
            name,
            graph_attr={"rankdir": direction, "nodesep": "0.3", "ranksep": "0.35", "pad": "0.1"},
            node_attr={"fontname": _FONT, "fontsize": "12", "style": "filled", "color": "#334155"},
            edge_attr={"fontname": _FONT, "fontsize": "12", "arrowsize": "0.7", "color": "#334155"},
        )
        self.dot.node_attr["fillcolor"] = "#f1f5f9"

    def node(self, key: object, label: str, **attributes: str) -> None:
        self.node_count += 1
        self.dot.node(str(key), _plain(shortened(label)), **attributes)

    def edge(self, source: object, target: object, label: str = "", **attributes: str) -> None:
        self.edge_count += 1
        self.dot.edge(str(source), str(target), _plain(shortened(label)) or None, **attributes)

    def source(self) -> str:
        return str(self.dot.source)


def shortened(label: str) -> str:
    """The label as it is drawn."""
    label = visible(label[: _LONGEST_LABEL + 1])
    return label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"


def _plain(label: str) -> str:
    # Graphviz reads entities in any label, as well as backslashes and <...>.
    escaped: str = graphviz.escape(label.replace("&", "&amp;"))
    return escaped


def _check_size(size: int, max_size: int) -> None:
    if size > max_size:
        raise LimitError(f"the drawing has more than the limit of {max_size} nodes or edges")


def automaton_graph(
    nfa: NumberedNFA,
    states: Sequence[Hashable],
    name: str = "automaton",
    max_size: int = MAX_DRAWN_EDGES,
    syntax: SyntaxName = "python",
) -> Graph:
    """The usual diagram. In SVG, the state at place n has the id `name-n`.

    Two attributes that Graphviz ignores let the source be read back: `bytes` on the graph, and
    `reads` on an edge whose label is cut short.
    """
    _check_size(len(states), max_size)
    _check_size(sum([len({target for _, target in edges}) for edges in nfa.edges]), max_size)
    automaton = describe(nfa, states)
    _check_size(len(automaton.transitions), max_size)
    graph = Graph(name, "LR")
    if automaton.is_bytes:
        graph.dot.graph_attr["bytes"] = "true"
    graph.node("start", "", shape="none", style="", width="0", height="0")
    for number, state in enumerate(distinct_names(automaton.states)):
        looks = {"shape": "circle", "margin": "0.03", "width": "0.45"}
        if len(state) > _LONGEST_NAME_IN_A_CIRCLE:
            looks = {"shape": "box", "style": "filled,rounded", "height": "0.4"}
        if number in automaton.accepting:
            looks |= {"peripheries": "2", "fillcolor": "#dcfce7"}
        graph.node(number, state, id=f"{name}-{number}", **looks)
    graph.edge("start", automaton.start)

    @cache
    def attributes(on: CharSet | None) -> dict[str, str]:
        label = write_caption(on, automaton.is_bytes, syntax)
        if label != shortened(label):
            return {"label": label, "reads": _plain(label)}
        return {"label": label} if on else {"label": label, "style": "dashed"}

    for source, on, target in automaton.transitions:
        graph.edge(source, target, **attributes(on))
    return graph


def tree_graph(nodes: Sequence[tuple[int, str]], name: str, max_size: int) -> Graph:
    """A tree, from the (depth, label) of each node, parents first."""
    _check_size(len(nodes), max_size)
    graph = Graph(name, "TB")
    graph.dot.graph_attr["ordering"] = "out"
    path: list[int] = []
    for number, (depth, label) in enumerate(nodes):
        graph.node(number, label, shape="box", style="filled,rounded", height="0.35")
        path[depth:] = [number]
        if depth:
            graph.edge(path[depth - 1], number, arrowhead="none")
    return graph


def render(graph: Graph, format: str) -> bytes:
    """The picture, as "svg" or "png"."""
    dot = graph.dot.copy()
    surplus = graph.edge_count - graph.node_count
    if surplus > max(_MAX_SURPLUS_EDGES, _MAX_SURPLUS_EDGES_TIMES_NODES / graph.node_count):
        dot.graph_attr.update(_SPRINGS)
        dot.edge_attr["len"] = "2.5"
    if format == "png":
        dot.graph_attr.update(dpi="144", size="40,40")  # inches: this bounds the bitmap's memory
    try:
        # Not `dot.pipe`, which cannot be given a time limit.
        finished = subprocess.run(
            ["dot", f"-T{format}"],
            input=dot.source.encode(),
            capture_output=True,
            timeout=MAX_DRAWING_SECONDS,
        )
    except FileNotFoundError:
        raise OSError(_HOW_TO_INSTALL) from None
    except subprocess.TimeoutExpired:
        raise LimitError(
            f"the drawing takes more than the limit of {MAX_DRAWING_SECONDS} seconds to lay out"
        ) from None
    if finished.returncode:
        raise OSError(f"dot failed: {finished.stderr.decode(errors='replace').strip()}")
    return bytes(finished.stdout)
