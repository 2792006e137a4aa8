"""What is decided about a pattern before any text is seen."""

from __future__ import annotations

from sys import maxsize

from regexkit import errors
from regexkit.automata.tagged.empty_loops import resolve_empty_loops
from regexkit.automata.thompson import COMPACT, COUNTERS, LEFTWARD_LOOKBEHINDS, thompson
from regexkit.limits import MAX_NESTING, MAX_NFA_STATES
from regexkit.syntax.flags import IGNORECASE
from regexkit.syntax.nodes import (
    HAS_ASSERTION,
    HAS_ATOMIC,
    HAS_CHARACTER_BEHIND,
    HAS_EMPTY_LOOP,
    HAS_LONG_LOOK,
    HAS_REFERENCE,
    HAS_RESET_START,
    Alternation,
    Anchor,
    AnchorKind,
    Atomic,
    Concat,
    Group,
    Look,
    Node,
    Repeat,
    as_set,
    reads_one_character,
)
from regexkit.syntax.parsing.parser import ParsedPattern, parse
from regexkit.syntax.parsing.source import as_text
from regexkit.syntax.simplify import reverse
from regexkit.syntax.walk import descendants, fold

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from regexkit.automata.tagged.nfa import TaggedNFA

_NOT_FOR_A_DFA = HAS_REFERENCE | HAS_ATOMIC | HAS_LONG_LOOK | HAS_RESET_START

_TEXT_STARTS = (AnchorKind.TEXT_START,)
_TEXT_ENDS = (AnchorKind.TEXT_END, AnchorKind.LAST_LINE_END)

# Each different test of the previous character can double the number of the DFA's start states.
_MAX_LOOKS_BEHIND_IN_DFA = 6

# The states that the Python engine will add, in writing out repeats of one class.
_MAX_WRITTEN_OUT = 20_000

# A pattern with less `_variety` cannot tell apart enough characters to pass the alphabet's limits.
_MUCH_VARIETY = 20_000
_FEW_STATES = 30
# Optimizing more states than this takes a good part of a second.
_MANY_STATES = 100_000


class Tuning:
    """Choices that change speed and memory, never answers. Tests force each path with them."""

    def __init__(
        self,
        *,
        baseline_steps: int | None = 0,
        steps_before_heads: int = 4000,
        use_dfa: bool = True,
        dfa_cache_bytes: int = 1 << 30,
        dfa_may_give_up: bool = True,
        dfa_threshold: int | None = None,
        memoize_at_once: bool = False,
        use_prefilter: bool | None = None,
        long_count: int = 1000,
        use_counters: bool = False,
        min_size_to_factor: int = 200,
    ) -> None:
        # The work before a native pattern is optimized. None leaves it to the pipeline.
        self.baseline_steps = baseline_steps
        # The work before the baseline gets its tables: see `native/engine/program/heads.h`.
        self.steps_before_heads = steps_before_heads
        self.use_dfa = use_dfa
        # For one DFA. It also keeps within half of the budget of the process.
        self.dfa_cache_bytes = dfa_cache_bytes
        self.dfa_may_give_up = dfa_may_give_up
        # The native DFA's work before the backtracker gets a turn: see `native/engine/strategy.h`.
        self.dfa_threshold = dfa_threshold
        self.memoize_at_once = memoize_at_once
        # None uses one where it is expected to pay. False also turns off the bitmask engine.
        self.use_prefilter = use_prefilter
        # A DFA may need a thread for each count of a repeat of one class. Past this count the
        # backtracker takes the pattern, in a way whose cost does not depend on the count.
        self.long_count = long_count
        # Even if the repeats could be written out.
        self.use_counters = use_counters
        # The states from which a pattern may get a simpler twin: see `Pipeline.unordered`.
        self.min_size_to_factor = min_size_to_factor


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

    # See `streams/partial.py`. Only an automaton can find such a pattern's matches.
    is_partial = False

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
        if tree.size > _MANY_STATES or (features & HAS_EMPTY_LOOP and self._may_multiply()):
            self._plan_large_repeats(tree)
        self.is_linear = not (features & HAS_REFERENCE or self.uses_counters)
        self.is_anchored = bool(features & HAS_ASSERTION) and _is_anchored(tree, 0, _TEXT_STARTS)

    def _may_multiply(self) -> bool:
        """`empty_loops` may copy each state once for each loop around it."""
        loops = self.size if self.source is None else _count_parentheses(self.source)
        return self.size * (min(loops, MAX_NESTING) + 1) > MAX_NFA_STATES

    def _plan_large_repeats(self, tree: Node) -> None:
        sizes = _sizes_of(tree)
        self.size = sizes.compact
        self.uses_counters |= sizes.compact - sizes.counted > MAX_NFA_STATES
        if tree.features & HAS_EMPTY_LOOP and self._may_multiply():
            try:
                self.nfa(tree, COMPACT)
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
        source = self.source
        if self.size > _MANY_STATES and (
            source is None or self.parsed.tree.features & HAS_EMPTY_LOOP
        ):
            return True
        return (
            source is not None and len(source) > _MUCH_VARIETY and _variety(source) > _MUCH_VARIETY
        )

    @property
    def states_to_optimize(self) -> int:
        """About how many, judged quickly by the source: every `compile` asks this."""
        source, size = self.source, self.size
        if source is None or size < _FEW_STATES or size > _MANY_STATES:
            return size
        text = as_text(source)
        if size > 2 * len(text) and "){" in text:
            return _sizes_of(self.parsed.tree).compact
        # A count on a set, as in .{0,900}, adds no state.
        size = min(size, len(text))
        if self.flags & IGNORECASE:
            return size
        # A literal's characters are cheap, since most passes take it whole.
        return min(size, size // 16 + 2 * sum(map(text.count, "|([\\.*+?{")))

    @property
    def is_regular(self) -> bool:
        """Whether a DFA can find its matches."""
        tree, tuning = self.parsed.tree, self.tuning
        if tree.features & _NOT_FOR_A_DFA or self.uses_counters or not tuning.use_dfa:
            return False
        if tree.size > MAX_NFA_STATES:  # a DFA's state may have that many threads
            return False
        if tree.size > tuning.long_count and _sizes_of(tree).longest_count > tuning.long_count:
            return False
        looks = descendants(tree) if tree.features & HAS_CHARACTER_BEHIND else ()
        behind = {as_set(n.body) for n in looks if type(n) is Look and n.behind}
        return len(behind) <= _MAX_LOOKS_BEHIND_IN_DFA

    @property
    def reach_from_end(self) -> int:
        r"""No match starts further than this from the end of the text: 4 for \.py$."""
        tree = self.parsed.tree
        if self.is_partial or not _is_anchored(tree, -1, _TEXT_ENDS):
            return maxsize
        return min(tree.max_width + 1, maxsize)  # one for a final newline

    @property
    def must_be_compact(self) -> bool:
        """Whether its repeats of one class are too large for the Python engine to write out."""
        tree = self.parsed.tree
        if tree.size <= self.tuning.long_count:
            return False
        sizes = _sizes_of(tree)
        added = tree.size - sizes.compact
        if tree.features & HAS_EMPTY_LOOP:
            added *= MAX_NESTING
        return sizes.longest_count > self.tuning.long_count or added > _MAX_WRITTEN_OUT

    def nfa(self, tree: Node, options: int = 0) -> TaggedNFA:
        """The NFA of this pattern's tree, or of a simplified one, as the engines run it."""
        options |= LEFTWARD_LOOKBEHINDS | COUNTERS * self.uses_counters
        nfa = thompson(tree, options)
        if options & COUNTERS or not tree.features & HAS_EMPTY_LOOP:
            return nfa
        return resolve_empty_loops(nfa)

    def backward_nfa(self, tree: Node, options: int = 0) -> TaggedNFA:
        """The NFA that reads a regular pattern's matches from right to left."""
        return thompson(reverse(tree), options)

    def for_current_locale(self) -> Plan:
        assert self.source is not None
        parsed = parse(self.source, self.flags, warns=False)
        return Plan(parsed, self.source, self.tuning, self.longest)


def _count_parentheses(source: str | bytes) -> int:
    return source.count("(") if isinstance(source, str) else source.count(b"(")


def _variety(source: str | bytes) -> int:
    """How many characters and sets it names, at most. A list of words has little, however long."""
    text = as_text(source)
    escapes = sum([text.count("\\" + letter) for letter in "uUNxpP"])
    return len(set(text)) + 4 * (escapes + text.count("["))


class Sizes:
    r"""A tree's NFA states, at most. (?:\w{1,900}\s){1,50} has 5 `counted` and 357 `compact`.

    Written out altogether it has `Node.size`, which is 90,049.
    """

    __slots__ = ("compact", "counted", "longest_count")

    def __init__(self, counted: int, compact: int, longest_count: int) -> None:
        self.counted = counted  # with a counter for each repeat
        self.compact = compact  # with each repeat written out, unless it is of one class
        self.longest_count = longest_count  # on one class


def _sizes_of(tree: Node) -> Sizes:
    return fold(tree, _sizes)


def _sizes(node: Node, children: Sequence[Sizes]) -> Sizes:
    if type(node) is Repeat:
        body = children[0]
        count = node.min_count if node.max_count is None else node.max_count
        if reads_one_character(node.body):
            return Sizes(1, 1, count)
        # Each copy comes with a split, and more states if it can be empty or is atomic.
        copies = min(node.size, (count + 1) * (body.compact + 5))
        return Sizes(body.counted + 3, copies, body.longest_count)
    own = node.size - sum([child.size for child in node.children])
    counted = own + sum([child.counted for child in children])
    if type(node) is Look and node.varies:
        return Sizes(counted, node.size, 0)  # read leftwards, where nothing is compact
    compact = own + sum([child.compact for child in children])
    return Sizes(counted, compact, max([child.longest_count for child in children], default=0))


def _is_anchored(tree: Node, end: int, kinds: tuple[AnchorKind, ...]) -> bool:
    """Whether every path has such an anchor as its first (0) or its last (-1) part."""
    pending = [tree]
    while pending:
        node = pending.pop()
        if type(node) in (Concat, Group, Atomic):
            pending.append(node.children[end])
        elif type(node) is Alternation:
            pending += node.options
        elif type(node) is not Anchor or node.kind not in kinds:
            return False
    return True
