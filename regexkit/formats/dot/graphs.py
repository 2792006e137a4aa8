"""Have pydot parse DOT, and give each node and edge the attributes that Graphviz would."""

from __future__ import annotations

import html
import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import product
from threading import Lock
from typing import Any

from regexkit.errors import LimitError
from regexkit.limits import MAX_DOT_EDGES, MAX_DOT_TOKENS

Attributes = dict[str, str]

_STRING = r'"(?:[^"\\]|\\.)*+"?'
_HTML = r"<(?:[^<>]|<[^<>]*+>)*+>"
_COMMENT = r"//[^\n]*|#[^\n]*|/\*.*?(?:\*/|\Z)"
_ID = rf"(?:{_STRING}|[\w.]++)"
_ATTRIBUTES = rf'\[(?:{_STRING}|{_HTML}|[^\[\]"])*+\]'
_TOKEN = re.compile(rf"{_COMMENT}|{_HTML}|{_ID}|\S", re.DOTALL)
_PHRASE = re.compile(
    rf"{_COMMENT}|{_HTML}|(?P<attributes>{_ATTRIBUTES})"
    rf"|(?P<arrow>->\s*+)?(?P<nodes>{_ID}(?:\s*+,\s*+{_ID})++)(?P<own>\s*+{_ATTRIBUTES})?|{_ID}",
    re.DOTALL,
)

_parsing = Lock()  # pyparsing keeps its state in the grammar


@dataclass
class Digraph:
    attributes: Attributes
    nodes: dict[str, Attributes] = field(default_factory=dict)
    edges: list[tuple[str, str, Attributes]] = field(default_factory=list)


def parse_digraph(text: str) -> Digraph:
    _check_size(text)
    graphs = _parse(_PHRASE.sub(_as_pydot_takes_it, text))
    if len(graphs) > 1:
        raise ValueError("the file holds more than one graph")
    parsed = graphs[0].obj_dict
    if parsed["type"] != "digraph":
        raise ValueError("the graph's edges have no direction; an automaton is a digraph")
    graph = Digraph(_attributes(parsed))
    _add(graph, parsed, {"node": {}, "edge": {}})
    if parsed["strict"]:  # a repeated edge is the same edge
        merged: dict[tuple[str, str], Attributes] = {}
        for source, target, attributes in graph.edges:
            merged.setdefault((source, target), {}).update(attributes)
        graph.edges = [(*ends, attributes) for ends, attributes in merged.items()]
    return graph


def _check_size(text: str) -> None:
    size = depth = 0
    for token in _TOKEN.finditer(text):
        depth += (token[0] == "{") - (token[0] == "}")
        size += 3 ** max(depth - 1, 0)
        if size > MAX_DOT_TOKENS:
            raise LimitError(
                f"the graph has more than the limit of {MAX_DOT_TOKENS} words and signs, "
                "where inner braces triple what they hold"
            )


def _as_pydot_takes_it(phrase: re.Match[str]) -> str:
    """Graphviz takes `p, q` for several nodes, and `;` between attributes. pydot takes neither."""
    if phrase["attributes"]:
        return _TOKEN.sub(lambda token: "," if token[0] == ";" else token[0], phrase[0])
    if not phrase["nodes"]:
        return phrase[0]
    own = _PHRASE.sub(_as_pydot_takes_it, phrase["own"] or "")
    if phrase["arrow"] or not own:
        nodes = _TOKEN.sub(lambda token: " " if token[0] == "," else token[0], phrase["nodes"])
        return f"{phrase['arrow'] or ''}{{{nodes}}}{own}"
    if phrase["nodes"].count(",") * len(own) > MAX_DOT_TOKENS:
        raise LimitError(f"the graph has more than the limit of {MAX_DOT_TOKENS} words and signs")
    return _TOKEN.sub(lambda token: own if token[0] == "," else token[0], phrase["nodes"]) + own


def _parse(text: str) -> list[Any]:
    with _parsing, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # pydot calls pyparsing by deprecated names
        from pydot.dot_parser import GraphParser
        from pyparsing import ParseBaseException

        try:
            # Not `graph_from_dot_data`, which prints a fault and ignores what follows the graph.
            return list(GraphParser.parser.parse_string(text, parse_all=True))
        except ParseBaseException as fault:
            near = fault.line[fault.column - 1 :].strip()
            where = f"at {near!r:.80}" if near else "since it ends too early"
            raise ValueError(f"line {fault.lineno} is not valid DOT, {where}") from None
        except (TypeError, AttributeError, AssertionError, RecursionError) as fault:
            # As for an attribute that has the name of one of pydot's own arguments.
            raise ValueError(f"pydot cannot read the graph: {fault}") from None


def _add(graph: Digraph, parsed: Mapping[str, Any], defaults: dict[str, Attributes]) -> list[str]:
    """Add the statements of a graph or a subgraph in order, and return the nodes that they name.

    A node takes the defaults that hold where it is first named.
    """
    defaults = dict(defaults)
    named: list[str] = []

    def nodes_at(end: str | Mapping[str, Any]) -> list[str]:
        if isinstance(end, str):
            found = [_node_name(end)]
            graph.nodes.setdefault(found[0], dict(defaults["node"]))
        else:
            found = _add(graph, end, defaults)
        named.extend(found)
        return found

    statements = [
        (kind, statement)
        for kind in ("nodes", "edges", "subgraphs")
        for namesakes in parsed[kind].values()
        for statement in namesakes
    ]
    for kind, statement in sorted(statements, key=lambda each: each[1]["sequence"]):
        if kind == "subgraphs":
            nodes_at(statement)
        elif kind == "edges":
            sources, targets = map(nodes_at, statement["points"])
            if len(graph.edges) + len(sources) * len(targets) > MAX_DOT_EDGES:
                raise LimitError(f"the graph has more than the limit of {MAX_DOT_EDGES} edges")
            attributes = defaults["edge"] | _attributes(statement)
            graph.edges += [(*ends, attributes) for ends in product(sources, targets)]
        elif statement["name"] == "graph":
            graph.attributes |= _attributes(statement)
        elif statement["name"] in defaults:
            defaults[statement["name"]] = defaults[statement["name"]] | _attributes(statement)
        else:
            [name] = nodes_at(statement["name"])
            graph.nodes[name] |= _attributes(statement)
    return list(dict.fromkeys(named))


def _attributes(statement: Mapping[str, Any]) -> Attributes:
    return {_text(key): _text(value or "true") for key, value in statement["attributes"].items()}


def _node_name(text: str) -> str:
    """Without the port, as in q0:ne."""
    name = _TOKEN.match(text)
    return _text(name[0] if name else text)


def _text(value: str) -> str:
    r"""What Graphviz draws for a value. \N, the node's own name, is left as it is."""
    if value.startswith("<"):
        lines = re.sub(r"(?i)<br\b[^<>]*>", "\n", value[1:-1])
        return html.unescape(re.sub(r"<[^<>]*>", "", lines))
    if value.startswith('"'):
        escapes = {"n": "\n", "l": "\n", "r": "\n", "N": "\\N"}
        value = re.sub(r"\\(.)", lambda escape: escapes.get(escape[1], escape[1]), value[1:-1])
    return re.sub(r"&#?\w+;", lambda entity: html.unescape(entity[0]), value)
