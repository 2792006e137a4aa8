"""The stages from a pattern or an automaton to a minimal DFA and back, as tables and graphs."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cache, cached_property
from typing import TYPE_CHECKING, Protocol

from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.errors import LimitError
from regexkit.formats.outline import outline
from regexkit.formats.tables import writing
from regexkit.formats.tables.styles import Table
from regexkit.limits import MAX_DRAWN_EDGES
from regexkit.syntax.nodes import Node
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.textbook import SyntaxName

if TYPE_CHECKING:
    from regexkit.automata.notation.drawing import Graph

TITLES = {
    "railroad": "Railroad diagram",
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
_OF_PATTERNS = ("railroad", "ast")

# Indents the nodes of a tree. Blanks would be trimmed from a cell.
_INDENT = "· "


class Regular(Protocol):
    """What the stages need of a language."""

    def nfa(self) -> NFA: ...

    def dfa(self) -> DFA: ...


class Stages:
    """Each stage is built when it is first asked for.

    So is the language, because a pattern that has none still has a syntax tree. A pattern is in
    Python's syntax, and `syntax` is how the stages are written. With `complete`, a DFA is shown
    with its trap state.
    """

    def __init__(
        self,
        source: str | NFA | DFA,
        language: Callable[[], Regular],
        max_states: int,
        max_length: int,
        syntax: SyntaxName,
        complete: bool,
    ) -> None:
        self.source = source
        self._language = cache(language)
        self.max_states = max_states
        self.max_length = max_length
        self.syntax = syntax
        self.complete = complete
        self._refusal: LimitError | None = None

    @property
    def names(self) -> list[str]:
        return [name for name in TITLES if name not in _OF_PATTERNS or isinstance(self.source, str)]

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
        regex = self.minimal.to_regex(max_length=self.max_length, dialect=self.syntax)
        return regex if isinstance(regex, str) else str(regex.decode())

    def automaton(self, stage: str) -> NFA | DFA:
        automaton: NFA | DFA = getattr(self, stage.replace("-", "_"))
        if self.complete and stage == "nfa":
            automaton = self.given_dfa or automaton
        return self._completed(automaton) if isinstance(automaton, DFA) else automaton

    def _completed(self, dfa: DFA) -> DFA:
        return dfa.complete() if self.complete else dfa

    def tables(self, stage: str) -> list[Table]:
        if stage == "ast":
            nodes = outline(self._tree, self.syntax)
            return [Table.of(["node"], ([_INDENT * depth + text] for depth, text in nodes))]
        if stage == "closures":
            return [writing.closure_table(self.nfa)]
        if stage == "kleene":
            dfa = self._completed(self.given_dfa or self.minimal)
            return writing.kleene_tables(dfa, self.max_length, self.syntax)
        if stage == "regex":
            return [Table.of(["pattern"], [[writing.pattern_cell(self.regex, self.syntax)]])]
        return [writing.transition_table(self.automaton(stage), self.syntax)]

    def merges(self) -> Table:
        """The states of the DFA before minimizing that each state of the minimal DFA stands for."""
        before, minimal = self.given_dfa or self.subsets, self.automaton("minimal")
        assert isinstance(minimal, DFA)
        return writing.merge_table(before, minimal)

    def graph(self, stage: str, max_size: int = MAX_DRAWN_EDGES) -> Graph:
        from regexkit.automata.notation.drawing import automaton_graph, tree_graph

        if stage == "ast":
            return tree_graph(list(outline(self._tree, self.syntax)), stage, max_size)
        automaton = self.automaton(stage)
        return automaton_graph(automaton._as_nfa(), automaton._names, stage, max_size, self.syntax)

    def railroad(self) -> str:
        """The diagram as SVG."""
        from regexkit.formats.railroad_diagram import railroad_svg

        return railroad_svg(self._tree, self.syntax)

    @cached_property
    def _tree(self) -> Node:
        if not isinstance(self.source, str):
            raise ValueError("only a pattern has a syntax tree, and this is an automaton")
        return parse(self.source).tree
