"""One step of a stream, in Python. `native/binding/stream_reader.c` is the twin."""

from __future__ import annotations

from typing import Any

from regexkit.matching.python_engine.backtrack import UNSET, Backtracker
from regexkit.matching.python_engine.match import Match, make_match
from regexkit.matching.python_engine.pattern import Pattern
from regexkit.matching.python_engine.text import Text
from regexkit.matching.sets.python_searcher import Searcher, SetScan, mask_allows
from regexkit.matching.sets.replacement import plain_text
from regexkit.matching.shared_methods import SharedMatchMethods

# Where a stream stands. A plain tuple, since a step makes one:
# - the text that is kept;
# - the position in it of the first attempt that is undecided; all before that is for lookbehind;
# - whether that attempt refuses an empty match;
# - how much text came before what is kept;
# - the index of the pattern that waits there, or -1.
Checkpoint = tuple[Any, int, bool, int, int]


class Reader:
    """It has no state, so the streams of one pattern share it, and a step that fails loses nothing.

    The arguments that only make the C faster are ignored.
    """

    def __init__(
        self,
        whole: Searcher,
        partial: Searcher,
        head: list[tuple[bytes, int]],
        ahead: list[tuple[bytes, int]] | None,
        behind: list[tuple[bytes, int]],
        gives_pairs: bool,
        resets_start: bool,
        seam: int,
    ) -> None:
        self._whole = whole
        self._partial = partial
        self._behind = behind
        self._gives_pairs = gives_pairs
        self._resets_start = resets_start

    def read(
        self, checkpoint: Checkpoint, chunk: Any, is_last: bool, slack: int
    ) -> tuple[list[Any], Checkpoint]:
        """The matches that the chunk settles, and the checkpoint after it.

        If it keeps at most `slack` characters, it may lie before the first undecided attempt.
        """
        kept, position, refuses_empty, offset, _ = checkpoint
        string = kept + plain_text(chunk, isinstance(kept, bytes))
        whole = SetScan(self._whole, string, position)
        scan = whole if is_last else SetScan(self._partial, string, position)
        found: list[Any] = []
        while True:
            scan.position, scan.refuses_empty = position, refuses_empty
            index, slots = scan.next() or (-1, [len(string)])
            position, refuses_empty = slots[0], refuses_empty and slots[0] == position
            if index < 0 or (not is_last and self._is_waiting(index, whole.text, slots)):
                break
            if self._resets_start and not is_last:  # the partial pattern has no \K
                whole.position, whole.refuses_empty = position, refuses_empty
                index, slots = whole.next(anchored=True) or (index, slots)
            match = StreamMatch(self._whole.patterns[index], string, offset, slots)
            found.append((index, match) if self._gives_pairs else match)
            position, refuses_empty = slots[1], slots[0] == slots[1]
        first = self._first_needed(whole.text, position)
        return found, (string[first:], position - first, refuses_empty, offset + first, index)

    def _is_waiting(self, index: int, text: Text, slots: list[int]) -> bool:
        if slots[1] < text.end:
            return False
        automata = self._partial.patterns[index]._current_automata()
        # The DFA records no slots, so the backtracker must say whether this path waits.
        if automata.has_dfa and not automata.plan.group_count:
            backtracker = Backtracker(
                automata.nfa,
                text,
                0,
                is_linear=True,
                reads_leftwards=False,
                allowance=automata.allowance,
            )
            slots = backtracker.match(slots[0], slots[1]) or slots
            automata.backtracking_steps += backtracker.steps
        return slots[-1] == 0

    def _first_needed(self, text: Text, at: int) -> int:
        for mask, max_length in self._behind:
            floor = max(at - max_length, 0)
            while at > floor and mask_allows(mask, text.code_at(at - 1)):
                at -= 1
        return at


class StreamMatch(SharedMatchMethods):
    """A match in a stream. Positions count from the start of the stream."""

    __slots__ = ("_match", "_offset")
    _UNCHANGED = ("group", "groups", "groupdict", "lastindex", "lastgroup", "re")

    def __init__(self, pattern: Pattern, string: Any, offset: int, slots: list[int]) -> None:
        """It keeps only the piece of the text that its groups lie in."""
        positions = [slot for slot in slots[:-1] if slot != UNSET]
        first, last = min(positions), max(positions)
        piece = Text(string[first:last], isinstance(string, bytes), 0, last - first)
        moved = [slot if slot == UNSET else slot - first for slot in slots[:-1]]
        self._match: Match = make_match(pattern, piece, [*moved, slots[-1]])
        self._offset = offset + first

    def __getattr__(self, name: str) -> Any:
        if name not in self._UNCHANGED:
            raise AttributeError(f"'StreamMatch' object has no attribute {name!r}")
        return getattr(self._match, name)

    def __getitem__(self, group: Any, /) -> Any:
        return self._match[group]

    def span(self, group: Any = 0, /) -> tuple[int, int]:
        start, end = self._match.span(group)
        return (start, end) if start == UNSET else (start + self._offset, end + self._offset)

    def start(self, group: Any = 0, /) -> int:
        return self.span(group)[0]

    def end(self, group: Any = 0, /) -> int:
        return self.span(group)[1]

    __iter__ = None
