"""`Stream` and `Replacer`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from regexkit import errors
from regexkit.limits import MAX_HELD
from regexkit.matching.sets.replacement import Replacement, Text
from regexkit.matching.streams.feeding import Feeding

if TYPE_CHECKING:
    from regexkit.matching.streams.prepared import Prepared
    from regexkit.matching.streams.python_reader import Checkpoint


class Stream(Feeding[list[Any]]):
    """Finds, in text that arrives in chunks, the matches that `finditer` finds in the whole of it.

    The pattern is anything that `compile` takes, or a `PatternSet`, whose matches come as (index,
    match). Past `max_held` characters of undecided text it raises `LimitError`.
    """

    __module__ = "regexkit"
    __slots__ = ()

    def __init__(self, pattern: Any, flags: int = 0, *, max_held: int = MAX_HELD) -> None:
        super().__init__(pattern, flags, max_held)

    def feed(self, chunk: Text) -> list[Any]:
        """Take more text, and return the matches that no later text can change."""
        read = self._read
        if read is None:
            return self._feed(chunk)
        # What `_feed` would come to. A chunk may take only a microsecond, so each call counts.
        try:
            found, checkpoint = read(self._checkpoint, chunk, False, self._little)
            if len(checkpoint[0]) <= self._little:
                self._checkpoint = checkpoint
            else:
                self._check_held(checkpoint)
                self._move_to(checkpoint)
        except errors.LimitError as error:
            self._stop_for_good(error)
            raise
        return found

    def close(self) -> list[Any]:
        """End the text, and return the remaining matches."""
        return self._close()

    def _output(self, chunk: Any, found: list[Any], after: Checkpoint) -> list[Any]:
        return found


class Replacer(Feeding[Any]):
    """Gives, for text that arrives in chunks, what `sub` gives for the whole of it.

    `repl` is a template, or a function of the match. The other arguments are those of `Stream`.
    """

    __module__ = "regexkit"
    __slots__ = ("_repl", "_replacement")

    def __init__(
        self, pattern: Any, repl: Any, flags: int = 0, *, max_held: int = MAX_HELD
    ) -> None:
        self._repl = repl
        super().__init__(pattern, flags, max_held)

    def feed(self, chunk: Text) -> Any:
        """Take more text, and return the part of the result that no later text can change."""
        return self._feed(chunk)

    def close(self) -> Any:
        """End the text, and return the rest of the result."""
        return self._close()

    def _open(self, prepared: Prepared) -> None:
        self._replacement = Replacement(prepared.groups, self._repl)
        super()._open(prepared)

    def _output(self, chunk: Any, found: list[Any], after: Checkpoint) -> Any:
        kept, position, _, offset, _ = self._checkpoint
        start, end = offset + position, after[3] + after[1]
        if start == end and not found:
            return kept[:0]
        matches = [match for _, match in found] if self._prepared.is_set else found
        return self._replacement.apply(kept + chunk, offset, start, end, matches)
