"""What is decided about a pattern before any text is seen."""

from __future__ import annotations

from functools import cached_property

from regexkit import limits
from regexkit.automata.empty_loops import resolve_empty_loops
from regexkit.automata.thompson import check_size, thompson
from regexkit.syntax.nodes import (
    Alternation,
    Anchor,
    AnchorKind,
    Atomic,
    Backreference,
    Concat,
    Conditional,
    Greed,
    Group,
    Literal,
    Look,
    Node,
    Repeat,
    as_set,
)
from regexkit.syntax.parser import ParsedPattern, parse
from regexkit.syntax.simplify import simplify
from regexkit.syntax.walk import descendants, fold

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from regexkit.automata.tagged import TaggedNFA

# Each different test of the previous character can double the number of the DFA's start states.
_MAX_LOOKS_BEHIND_IN_DFA = 6


class Tuning:
    """Choices that change speed and memory, never answers. Tests force each path with them."""

    def __init__(
        self,
        *,
        use_dfa: bool = True,
        dfa_cache_bytes: int = 8 << 20,
        dfa_may_give_up: bool = True,
        dfa_threshold: int | None = None,
        memoize_at_once: bool = False,
        use_prefilter: bool | None = None,
    ) -> None:
        self.use_dfa = use_dfa
        self.dfa_cache_bytes = dfa_cache_bytes
        self.dfa_may_give_up = dfa_may_give_up
        # The native DFA's work before the backtracker gets a turn: see `native/engine/strategy.h`.
        self.dfa_threshold = dfa_threshold
        self.memoize_at_once = memoize_at_once
        # None uses one where it is expected to pay. False also turns off `native/engine/bitmask.h`.
        self.use_prefilter = use_prefilter


DEFAULT_TUNING = Tuning()


class Plan:
    """A parsed pattern and the facts that choose its engines. Automata are built on first need.

    `source` is None for a tree that no single pattern spells. With `longest`, the leftmost match
    is the longest one, as in POSIX, whatever the order of the options.
    """

    def __init__(
        self,
        parsed: ParsedPattern,
        source: str | bytes | None = None,
        tuning: Tuning = DEFAULT_TUNING,
        longest: bool = False,
    ) -> None:
        self.parsed = parsed
        self.source = source
        self.tuning = tuning
        self.longest = longest
        self.size = check_size(parsed.tree)
        self.is_linear = True
        # Whether a DFA can find its matches.
        self.is_regular = tuning.use_dfa
        looks_behind = set()
        for node in descendants(parsed.tree):
            if type(node) is Repeat:
                self.is_regular &= node.greed is not Greed.POSSESSIVE
            elif type(node) is Look and (characters := as_set(node.body)) is not None:
                if node.behind:
                    looks_behind.add(characters)
            elif isinstance(node, Look | Atomic):
                self.is_regular = False
            elif isinstance(node, Backreference | Conditional):
                self.is_regular = self.is_linear = False
        self.is_regular &= len(looks_behind) <= _MAX_LOOKS_BEHIND_IN_DFA
        self.is_anchored = _starts_at_text_start(parsed.tree)

    @cached_property
    def tree(self) -> Node:
        return simplify(self.parsed.tree)

    @property
    def may_pass_a_later_limit(self) -> bool:
        """Whether lowering could pass a limit. Then `compile` lowers at once, and so refuses."""
        return self.size**2 > limits.MAX_NFA_STATES or len(self.source or "") > 10_000

    def nfa(self, compact: bool) -> TaggedNFA:
        return resolve_empty_loops(thompson(self.tree, compact=compact))

    def reversed_nfa(self, compact: bool) -> TaggedNFA:
        """The NFA that reads a regular pattern's matches from right to left.

        Its assertions are not mirrored: they still speak of the text's own left and right.
        """
        return thompson(fold(self.tree, _reverse), compact=compact)

    def for_current_locale(self) -> Plan:
        assert self.source is not None
        return Plan(parse(self.source, self.parsed.flags), self.source, self.tuning, self.longest)


def _starts_at_text_start(tree: Node) -> bool:
    pending = [tree]
    while pending:
        node = pending.pop()
        if isinstance(node, Concat | Group | Atomic):
            pending.append(node.children[0])
        elif type(node) is Alternation:
            pending += node.options
        elif type(node) is not Anchor or node.kind is not AnchorKind.TEXT_START:
            return False
    return True


def _reverse(node: Node, children: Sequence[Node]) -> Node:
    if type(node) is Literal:
        return Literal(node.text[::-1])
    return node.with_children(children[::-1])
