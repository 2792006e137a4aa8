"""One self-contained web page with every stage, and a box that steps a string through them."""

from __future__ import annotations

import json
import re
from base64 import b64encode
from collections.abc import Callable
from hashlib import sha256
from html import escape
from importlib.resources import files
from string import Template

from regexkit.automata.notation.drawing import render
from regexkit.automata.notation.labels import distinct_names, visible
from regexkit.errors import LimitError, error, warn
from regexkit.formats.stages import AUTOMATA, DRAWN, TITLES, Stages
from regexkit.formats.tables.styles import Table

# A browser is slow with more, and nobody reads that much.
_MAX_CELLS = 20_000
_MAX_CHARACTERS = 1_000_000
_MAX_STEPPED_STATES = 20_000

_FULL_MATCH = (
    "This page is about a <strong>full match</strong>: the pattern must match the whole string. "
    "For the texts in which it is found, give <code>--search</code>."
)
_SEARCH = (
    "This page is about a <strong>search</strong>: "
    "the automata accept each text in which the pattern is found."
)
_AUTOMATON = (
    "This page is about a <strong>full match</strong>: the automaton reads the whole string."
)

_NOTES = {
    "railroad": "Follow a track from left to right. Round boxes are text; square ones are tests.",
    "ast": "The pattern as it was parsed. Flags have already been applied.",
    "nfa": "The automaton may be in several states at once. Dashed edges read nothing.",
    "closures": "The states that each state reaches without reading anything.",
    "epsilon-free": "The same states, with moves that take in the ε-edges before and after them.",
    "subsets": "Each state is the set of states that the ε-NFA can be in.",
    "minimal": "States that accept the same strings are merged. A missing move rejects.",
    "kleene": "Row i, column j: the strings from i to j that pass only through the level's states.",
    "regex": "A pattern for the same strings, found from the minimal DFA alone.",
}


def page(stages: Stages, title: str, is_search: bool, why_empty: str | None) -> str:
    """The page. A stage that is too large, or that the pattern does not have, is left a note."""
    assets = files("regexkit.formats.page")
    template, style, script = (
        assets.joinpath(f"page.{suffix}").read_text("utf-8") for suffix in ("html", "css", "js")
    )
    if isinstance(stages.source, str):
        meaning = _SEARCH if is_search else _FULL_MATCH
    else:
        meaning = _AUTOMATON
    machines = {}
    sections = {}
    for stage in stages.names:
        has_no_automaton = False
        try:
            if stage in AUTOMATA:
                machines[stage] = _machine(stages, stage)
            body = _body(stages, stage)
        except (error, ValueError) as problem:
            if stage == "railroad" and not isinstance(problem, LimitError):
                raise  # the pattern is faulty
            has_no_automaton = stage == "nfa"
            body = _absence("Not shown", problem)
        sections[stage] = (
            f'<section id="{stage}">\n<h2>{escape(TITLES[stage])}</h2>\n'
            f'<p class="note">{escape(_NOTES[stage])}</p>\n{body}\n</section>'
        )
        if has_no_automaton:
            break
    emptiness = f"<strong>The language is empty:</strong> {escape(visible(why_empty or ''))}."
    return Template(template).substitute(
        title=escape(visible(title)),
        meaning=meaning,
        emptiness=f'<p id="empty">{emptiness}</p>' if why_empty else "",
        style=style,
        script=script,
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
        contents="".join([f'<a href="#{s}">{escape(TITLES[s])}</a>' for s in sections]),
        sections="\n".join(sections.values()),
        # With no "<" in it, nothing in the data can end its element.
        machines=json.dumps(machines, separators=(",", ":")).replace("<", "\\u003c"),
    )


def _body(stages: Stages, stage: str) -> str:
    if stage == "railroad":
        return f"<figure>{stages.railroad()}</figure>"
    if stage == "regex":
        return f"<pre>{escape(stages.regex or '(?:)')}</pre>"
    parts = ['<p class="states"></p>'] if stage in AUTOMATA else []
    if stage in DRAWN:
        parts.append(_attempt("Not drawn", lambda: _figure(stages, stage)))
    parts.append(_attempt("No table", lambda: _tables(stages.tables(stage), stage in DRAWN)))
    if stage == "minimal":
        merges = _attempt("Merged states not shown", lambda: _tables([stages.merges()], False))
        parts.append(f'<div id="merges">{merges}</div>')
    return "\n".join(parts)


def _attempt(excuse: str, make: Callable[[], str]) -> str:
    try:
        return make()
    except LimitError as problem:
        return _absence(excuse, problem)
    except OSError as problem:
        warn(f"the page has no drawings: {problem}", UserWarning)
        return _absence(excuse, problem)


def _absence(excuse: str, problem: Exception) -> str:
    return f'<p class="absent">{excuse}: {escape(str(problem))}.</p>'


def _figure(stages: Stages, stage: str) -> str:
    svg = render(stages.graph(stage), "svg").decode()
    # Graphviz gives the same ids in every drawing. Only ours, which have a hyphen, are unique.
    svg = re.sub(r'(?<=<g) id="[a-z]+[0-9]+"', "", svg[svg.index("<svg") :])
    return f"<figure>{svg}</figure>"


def _tables(tables: list[Table], folded: bool) -> str:
    sizes = [len(cell) for table in tables for row in table.rows for cell in row]
    if len(sizes) > _MAX_CELLS or sum(sizes) > _MAX_CHARACTERS:
        raise LimitError("it is too large for a page, but `regexkit show` prints it")
    blocks = []
    for table in tables:
        head = "".join([f"<th>{escape(cell)}</th>" for cell in table.headers])
        rows = ["".join([f"<td>{escape(cell)}</td>" for cell in row]) for row in table.rows]
        body = "".join([f"<tr>{row}</tr>\n" for row in rows])
        is_open = not folded and table is tables[-1]
        blocks.append(
            f"<details{' open' * is_open}><summary>{escape(table.caption or 'Table')}</summary>"
            f"<table><thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table></details>"
        )
    return "\n".join(blocks)


def _machine(stages: Stages, stage: str) -> dict[str, object] | None:
    """What the script needs to run an automaton. Sets are listed once, by their bounds."""
    automaton = stages.automaton(stage)
    if len(automaton._names) > _MAX_STEPPED_STATES:
        return None
    description = automaton._describe()
    if len(description.transitions) > 5 * _MAX_STEPPED_STATES:
        return None
    sets: dict[tuple[int, ...], int] = {}
    edges: list[list[tuple[int | None, int]]] = [[] for _ in description.states]
    for source, on, target in description.transitions:
        edges[source].append(
            (None if on is None else sets.setdefault(on.bounds, len(sets)), target)
        )
    return {
        "names": [visible(name[:200]) for name in distinct_names(description.states)],
        "start": description.start,
        "accepting": sorted(description.accepting),
        "sets": list(sets),
        "edges": edges,
    }
