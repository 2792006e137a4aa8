"""What is decided about a pattern before any text is seen."""

from __future__ import annotations

from regexkit import errors, limits
from regexkit.automata import thompson
from regexkit.automata.empty_loops import resolve_empty_loops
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
    Repeat,
)
from regexkit.syntax.parser import ParsedPattern, parse
from regexkit.syntax.walk import descendants, fold

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from regexkit.automata.tagged import TaggedNFA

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
        "is_regular", "longest", "min_width", "must_be_compact", "size", "source", "tuning",
        "uses_counters", "uses_locale",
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
        # About how many states its compact NFA has.
        self.size = tree.size
        # Whether a DFA can find its matches.
        self.is_regular = tuning.use_dfa and not features & _NOT_FOR_A_DFA
        self.uses_counters = tuning.use_counters
        # Whether repeats of one class are too large to write out, as the Python engine would.
        self.must_be_compact = False
        if tree.size > tuning.long_count:
            self._plan_for_large_repeats(tree)
        if features & nodes.HAS_CHARACTER_BEHIND and self.is_regular:
            self.is_regular = len(_looks_behind(tree)) <= _MAX_LOOKS_BEHIND_IN_DFA
        self.is_regular &= not self.uses_counters
        self.is_linear = not (features & nodes.HAS_REFERENCE or self.uses_counters)
        self.is_anchored = bool(features & nodes.HAS_ASSERTION) and _starts_at_text_start(tree)

    def _plan_for_large_repeats(self, tree: Node) -> None:
        as_written, compact, longest_count = fold(tree, _sizes)
        self.size = compact
        self.uses_counters |= compact - as_written > limits.MAX_NFA_STATES
        has_long_count = longest_count > self.tuning.long_count
        self.must_be_compact = has_long_count or tree.size - compact > _MAX_WRITTEN_OUT
        self.is_regular &= not has_long_count
        self.is_regular &= tree.size - as_written <= limits.MAX_NFA_STATES
        if tree.features & nodes.HAS_EMPTY_LOOP and tree.size**2 > limits.MAX_NFA_STATES:
            self.must_be_compact = True
            try:  # nested loops around something empty multiply their states
                self.nfa(tree, thompson.COMPACT)
            except errors.LimitError:
                self.uses_counters = True
        if self.uses_counters:
            self.size = as_written

    @property
    def parsed(self) -> ParsedPattern:
        """With its tree, which may take parsing the source again."""
        if self._parsed is not None:
            return self._parsed
        assert self.source is not None
        return parse(self.source, self.flags, warns=False)

    def forget_tree(self) -> None:
        """A tree is larger than the program made of it, and few patterns need theirs again."""
        if self.source is not None and not self.uses_locale:
            self._parsed = None

    @property
    def is_large(self) -> bool:
        """Then `compile` builds its automata, so that no search stalls or passes a limit later."""
        return self.size > _MANY_STATES or len(self.source or "") > _LONG_SOURCE

    may_pass_a_later_limit = is_large

    @property
    def tree(self) -> Node:
        from regexkit.syntax.simplify import simplify

        return simplify(self.parsed.tree)

    def nfa(self, tree: Node, options: int = 0) -> TaggedNFA:
        """The NFA of this pattern's tree, or of a simplified one, as the engines run it."""
        options |= thompson.LEFTWARD_LOOKBEHINDS | thompson.COUNTERS * self.uses_counters
        nfa = thompson.thompson(tree, options)
        return resolve_empty_loops(nfa) if tree.features & nodes.HAS_EMPTY_LOOP else nfa

    def for_current_locale(self) -> Plan:
        assert self.source is not None
        parsed = parse(self.source, self.flags, warns=False)
        return Plan(parsed, self.source, self.tuning, self.longest)


def _sizes(node: Node, children: Sequence[tuple[int, int, int]]) -> tuple[int, int, int]:
    """States with counters, states in a compact NFA, and the longest count on one class."""
    if not children:
        return node.size, node.size, 0
    as_written, compact, longest_count = map(list, zip(*children, strict=True))
    own = node.size - sum([child.size for child in node.children])
    if type(node) is Look and node.behind and node.body.min_width != node.body.max_width:
        return own + as_written[0], node.size, 0  # read leftwards, where nothing is compact
    if type(node) is not Repeat:
        return own + sum(as_written), own + sum(compact), max(longest_count)
    count = node.min_count if node.max_count is None else node.max_count
    if thompson.reads_one_character(node.body):
        return 1, 1, count
        # Each copy comes with a split, and two more states if it can be empty or is atomic.
    copies = min(node.size, (count + 1) * (compact[0] + 5))
    return as_written[0] + 3, copies, longest_count[0]


def _looks_behind(tree: Node) -> set[object]:
    return {nodes.as_set(n.body) for n in descendants(tree) if type(n) is Look and n.behind}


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
