"""The stages from a pattern or an automaton to a minimal DFA and back, as tables and graphs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, cached_property
from typing import TYPE_CHECKING, Protocol

from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.automata.notation.labels import show_characters
from regexkit.errors import LimitError
from regexkit.formats import tables
from regexkit.formats.tables import Table
from regexkit.limits import MAX_DRAWN_EDGES
from regexkit.syntax.nodes import (
    Alternation,
    Anchor,
    Atomic,
    Backreference,
    Boundary,
    CharClass,
    Concat,
    Conditional,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
)
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.printer import format_count

if TYPE_CHECKING:
    from regexkit.automata.notation.drawing import Graph

TITLES = {
    "ast": "Syntax tree",
    "nfa": "ε-NFA",
    "closures": "ε-closures",
    "epsilon-free": "NFA without ε",
    "subsets": "Subset construction",
    "minimal": "Minimal DFA",
    "kleene": "Kleene's recursion",
    "regex": "Pattern read back",
}
AUTOMATA = ("nfa", "epsilon-free", "subsets", "minimal")
DRAWN = ("ast", *AUTOMATA)


class Regular(Protocol):
    """What the stages need of a language."""

    def nfa(self) -> NFA: ...

    def dfa(self) -> DFA: ...


class Stages:
    """Each stage is built when it is first asked for.

    So is the language, because a pattern that has none still has a syntax tree.
    """

    def __init__(
        self,
        source: str | NFA | DFA,
        language: Callable[[], Regular],
        max_states: int,
        max_length: int,
    ) -> None:
        self.source = source
        self._language = cache(language)
        self.max_states = max_states
        self.max_length = max_length
        self._refusal: LimitError | None = None

    @property
    def names(self) -> list[str]:
        return [name for name in TITLES if name != "ast" or isinstance(self.source, str)]

    @cached_property
    def nfa(self) -> NFA:
        return self._language().nfa()

    @cached_property
    def epsilon_free(self) -> NFA:
        return self.nfa.without_epsilon(max_states=self.max_states)

    @cached_property
    def subsets(self) -> DFA:
        return self.nfa.determinize(max_states=self.max_states)

    @cached_property
    def given_dfa(self) -> DFA | None:
        """The automaton from a file under its own state names, if it is deterministic."""
        if not isinstance(self.source, str):
            with suppress(ValueError):
                return DFA._of(self.nfa._describe().number_dfa(), self.nfa._names)
        return None

    @cached_property
    def minimal(self) -> DFA:
        # Several stages need this one, and finding that it is too large takes seconds.
        if self._refusal is None:
            try:
                return self.given_dfa.minimize() if self.given_dfa else self._language().dfa()
            except LimitError as refusal:
                self._refusal = refusal
        raise self._refusal

    @cached_property
    def regex(self) -> str:
        regex = self.minimal.to_regex(max_length=self.max_length)
        return regex if isinstance(regex, str) else str(regex.decode())

    def automaton(self, stage: str) -> NFA | DFA:
        automaton: NFA | DFA = getattr(self, stage.replace("-", "_"))
        return automaton

    def tables(self, stage: str) -> list[Table]:
        if stage == "ast":
            return [Table.of(["node"], ([tables.INDENT * d + text] for d, text in self._outline()))]
        if stage == "closures":
            return [tables.closure_table(self.nfa)]
        if stage == "kleene":
            return tables.kleene_tables(self.given_dfa or self.minimal, self.max_length)
        if stage == "regex":
            return [Table.of(["pattern"], [[tables.pattern_cell(self.regex)]])]
        return [tables.transition_table(self.automaton(stage))]

    def graph(self, stage: str, max_size: int = MAX_DRAWN_EDGES) -> Graph:
        from regexkit.automata.notation.drawing import automaton_graph, tree_graph

        if stage == "ast":
            return tree_graph(list(self._outline()), stage, max_size)
        automaton = self.automaton(stage)
        return automaton_graph(automaton._as_nfa(), automaton._names, stage, max_size)

    def _outline(self) -> Iterator[tuple[int, str]]:
        """The depth and label of each node of the syntax tree, parents first."""
        if not isinstance(self.source, str):
            raise ValueError("only a pattern has a syntax tree, and this is an automaton")
        pending = [(0, parse(self.source).tree)]
        while pending:
            depth, node = pending.pop()
            yield depth, _label(node)
            pending += [(depth + 1, child) for child in reversed(node.children)]


def _label(node: Node) -> str:
    match node:
        case Literal(text):
            return f"text {text!r}" if text else "empty"
        case CharClass(characters):
            return f"one of {show_characters(characters, False)}"
        case Concat():
            return "sequence"
        case Alternation():
            return "choice"
        case Repeat(_, min_count, max_count, greed):
            return f"repeat {format_count(min_count, max_count)}{greed.value}"
        case Group(_, index, name):
            return f"group {index} {name or ''}".rstrip()
        case Look(_, behind, negated):
            return f"{'negative ' * negated}look{'behind' if behind else 'ahead'}"
        case Anchor(kind):
            return kind.name.lower().replace("_", " ")
        case Boundary(_, negated):
            return f"{'no ' * negated}word boundary"
        case Backreference(index):
            return f"backreference to group {index}"
        case Conditional(index):
            return f"if group {index}"
        case Atomic():
            return "atomic group"
    raise TypeError(f"not a node of a pattern: {node!r}")
