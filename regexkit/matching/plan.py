"""What is decided about a pattern before any text is seen."""

from __future__ import annotations

from regexkit import errors, limits
from regexkit.automata import thompson
from regexkit.startup import import_late
from regexkit.syntax import nodes
from regexkit.syntax.nodes import (
    Alternation,
    Anchor,
    AnchorKind,
    Atomic,
    Concat,
    Group,
    Look,
    Node,
)
from regexkit.syntax.parser import ParsedPattern, parse
from regexkit.syntax.walk import descendants

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.automata import empty_loops  # noqa: F401 (so that PyInstaller finds it)
    from regexkit.automata.tagged import TaggedNFA
    from regexkit.matching.repeats import Sizes

_NOT_FOR_A_DFA = (
    nodes.HAS_REFERENCE | nodes.HAS_ATOMIC | nodes.HAS_LONG_LOOK | nodes.HAS_RESET_START
)

# Each different test of the previous character can double the number of the DFA's start states.
_MAX_LOOKS_BEHIND_IN_DFA = 6

# The states that the Python engine will add, in writing out repeats of one class.
_MAX_WRITTEN_OUT = 20_000

# A shorter pattern cannot tell apart enough characters to pass the limits on the alphabet.
_LONG_SOURCE = 20_000
# Optimizing more states than this takes a good part of a second.
_MANY_STATES = 100_000


class Tuning:
    """Choices that change speed and memory, never answers. Tests force each path with them."""

    def __init__(
        self,
        *,
        baseline_steps: int | None = 0,
        use_dfa: bool = True,
        dfa_cache_bytes: int = 8 << 20,
        dfa_may_give_up: bool = True,
        dfa_threshold: int | None = None,
        memoize_at_once: bool = False,
        use_prefilter: bool | None = None,
        long_count: int = 1000,
        use_counters: bool = False,
    ) -> None:
        # The work before a native pattern is optimized. None is about what optimizing costs.
        self.baseline_steps = baseline_steps
        self.use_dfa = use_dfa
        self.dfa_cache_bytes = dfa_cache_bytes
        self.dfa_may_give_up = dfa_may_give_up
        # The native DFA's work before the backtracker gets a turn: see `native/engine/strategy.h`.
        self.dfa_threshold = dfa_threshold
        self.memoize_at_once = memoize_at_once
        # None uses one where it is expected to pay. False also turns off `native/engine/bitmask.h`.
        self.use_prefilter = use_prefilter
        # A DFA may need a thread for each count of a repeat of one class. Past this count the
        # backtracker takes the pattern, in a way whose cost does not depend on the count.
        self.long_count = long_count
        # Even if the repeats could be written out.
        self.use_counters = use_counters


DEFAULT_TUNING = Tuning(baseline_steps=None)


class Plan:
    """A parsed pattern and the facts that choose its engines. Automata are built on first need.

    `source` is None for a tree that no single pattern spells. With `longest`, the leftmost match
    is the longest one, as in POSIX, whatever the order of the options.
    """

    __slots__ = (
        "_parsed", "flags", "group_count", "group_names", "is_anchored", "is_bytes", "is_linear",
        "longest", "min_width", "size", "source", "tuning", "uses_counters", "uses_locale",
    )  # fmt: skip

    def __init__(
        self,
        parsed: ParsedPattern,
        source: str | bytes | None = None,
        tuning: Tuning = DEFAULT_TUNING,
        longest: bool = False,
    ) -> None:
        self._parsed: ParsedPattern | None = parsed
        self.source = source
        self.tuning = tuning
        self.longest = longest
        self.flags = parsed.flags
        self.is_bytes = parsed.is_bytes
        self.group_count = parsed.group_count
        self.group_names = parsed.group_names
        self.uses_locale = parsed.uses_locale
        tree = parsed.tree
        features = tree.features
        self.min_width = tree.min_width
        # Its compact NFA has no more states than this.
        self.size = tree.size
        self.uses_counters = tuning.use_counters
        if tree.size > _MANY_STATES or (features & nodes.HAS_EMPTY_LOOP and self._may_multiply()):
            self._plan_large_repeats(tree)
        self.is_linear = not (features & nodes.HAS_REFERENCE or self.uses_counters)
        self.is_anchored = bool(features & nodes.HAS_ASSERTION) and _starts_at_text_start(tree)

    def _may_multiply(self) -> bool:
        """`empty_loops` may copy each state once for each loop around it."""
        loops = self.size if self.source is None else _count_parentheses(self.source)
        return self.size * (min(loops, limits.MAX_NESTING) + 1) > limits.MAX_NFA_STATES

    def _plan_large_repeats(self, tree: Node) -> None:
        sizes = _sizes_of(tree)
        self.size = sizes.compact
        self.uses_counters |= sizes.compact - sizes.counted > limits.MAX_NFA_STATES
        if tree.features & nodes.HAS_EMPTY_LOOP and self._may_multiply():
            try:
                self.nfa(tree, thompson.COMPACT)
            except errors.LimitError:
                self.uses_counters = True
        if self.uses_counters:
            self.size = sizes.counted

    @property
    def parsed(self) -> ParsedPattern:
        """With its tree, which may take parsing the source again."""
        parsed = self._parsed
        if parsed is None:
            assert self.source is not None
            parsed = self._parsed = parse(self.source, self.flags, warns=False)
        return parsed

    def forget_tree(self) -> None:
        """A tree is larger than the program made of it, and few patterns need theirs again."""
        if self.source is not None and not self.uses_locale:
            self._parsed = None

    @property
    def is_large(self) -> bool:
        """Then `compile` builds its NFA and alphabet, so that no search passes a limit later."""
        return self.size > _MANY_STATES or len(self.source or "") > _LONG_SOURCE

    @property
    def is_regular(self) -> bool:
        """Whether a DFA can find its matches."""
        tree, tuning = self.parsed.tree, self.tuning
        if tree.features & _NOT_FOR_A_DFA or self.uses_counters or not tuning.use_dfa:
            return False
        if tree.size > limits.MAX_NFA_STATES:  # a DFA's state may have that many threads
            return False
        if tree.size > tuning.long_count and _sizes_of(tree).longest_count > tuning.long_count:
            return False
        looks = descendants(tree) if tree.features & nodes.HAS_CHARACTER_BEHIND else ()
        behind = {nodes.as_set(n.body) for n in looks if type(n) is Look and n.behind}
        return len(behind) <= _MAX_LOOKS_BEHIND_IN_DFA

    @property
    def must_be_compact(self) -> bool:
        """Whether its repeats of one class are too large for the Python engine to write out."""
        tree = self.parsed.tree
        if tree.size <= self.tuning.long_count:
            return False
        sizes = _sizes_of(tree)
        added = tree.size - sizes.compact
        if tree.features & nodes.HAS_EMPTY_LOOP:
            added *= limits.MAX_NESTING
        return sizes.longest_count > self.tuning.long_count or added > _MAX_WRITTEN_OUT

    def nfa(self, tree: Node, options: int = 0) -> TaggedNFA:
        """The NFA of this pattern's tree, or of a simplified one, as the engines run it."""
        options |= thompson.LEFTWARD_LOOKBEHINDS | thompson.COUNTERS * self.uses_counters
        nfa = thompson.thompson(tree, options)
        if options & thompson.COUNTERS or not tree.features & nodes.HAS_EMPTY_LOOP:
            return nfa
        resolved: TaggedNFA = import_late("regexkit.automata.empty_loops").resolve_empty_loops(nfa)
        return resolved

    def backward_nfa(self, tree: Node, options: int = 0) -> TaggedNFA:
        """The NFA that reads a regular pattern's matches from right to left."""
        return thompson.thompson(import_late("regexkit.syntax.simplify").reverse(tree), options)

    def for_current_locale(self) -> Plan:
        assert self.source is not None
        parsed = parse(self.source, self.flags, warns=False)
        return Plan(parsed, self.source, self.tuning, self.longest)


def _count_parentheses(source: str | bytes) -> int:
    return source.count("(") if isinstance(source, str) else source.count(b"(")


def _sizes_of(tree: Node) -> Sizes:
    sizes: Sizes = import_late("regexkit.matching.repeats").sizes_of(tree)
    return sizes


def _starts_at_text_start(tree: Node) -> bool:
    pending = [tree]
    while pending:
        node = pending.pop()
        if type(node) in (Concat, Group, Atomic):
            pending.append(node.children[0])
        elif type(node) is Alternation:
            pending += node.options
        elif type(node) is not Anchor or node.kind is not AnchorKind.TEXT_START:
            return False
    return True
