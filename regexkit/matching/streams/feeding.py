"""What `Stream` and `Replacer` share: when the held text is searched again, and its limit.

A step searches all that is held, together with the new chunk. While little is held, every chunk
gets a step. When much is held, that would be quadratic, so small chunks are set aside:

- For a regular pattern, as long as a `Cursor` is sure that it is still waiting. Nothing is late.
- For any other, until they come to a fraction of what is held. A match may be late by that much.
"""

from __future__ import annotations

from io import BytesIO, StringIO
from operator import index as to_index
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from regexkit import errors
from regexkit.matching.backend import Cursor
from regexkit.matching.functions import compile
from regexkit.matching.sets.pattern_set import PatternSet
from regexkit.matching.sets.replacement import plain_text
from regexkit.matching.sets.searcher import nothing_for
from regexkit.matching.streams.prepared import Prepared, prepare

if TYPE_CHECKING:
    from collections.abc import Callable

    from regexkit.matching.streams.python_reader import Checkpoint

# A step reads all the kept text again. While that is no longer than this, each chunk gets a step
# anyway. A regular pattern has a lower bound, since a cursor can follow its chunks more cheaply.
_LITTLE_IF_REGULAR = 32
_LITTLE = 256

# A step is due once the new text is a quarter of the old, so the work of all steps stays linear.
_OLD_PER_NEW = 4


Output = TypeVar("Output")


class Feeding(Generic[Output]):
    __slots__ = (
        "__weakref__",
        "_aside",
        "_checkpoint",
        "_cursor",
        "_cursors",
        "_is_closed",
        "_little",
        "_max_held",
        "_passed_limit",
        "_prepared",
        "_read",
    )  # fmt: skip

    def __init__(self, pattern: Any, flags: int, max_held: int) -> None:
        self._max_held = to_index(max_held)
        if self._max_held < 0:
            raise ValueError("max_held must not be negative")
        self._little = min(_LITTLE_IF_REGULAR, self._max_held)
        self._is_closed = False
        self._passed_limit: str | None = None
        # The chunks since the last step, if any have been set aside.
        self._aside: Any = None
        # The one that has followed all the text so far, if any; and those made, by pattern.
        self._cursor: Cursor | None = None
        self._cursors: dict[int, Cursor] = {}
        # The reader's `read`, while the next chunk needs a step and nothing else.
        self._read: Callable[[Checkpoint, Any, bool, int], tuple[list[Any], Checkpoint]] | None = (
            None
        )
        # An empty set is prepared at the first chunk, which tells `str` from `bytes`.
        self._prepared: Any = None
        if not isinstance(pattern, PatternSet):
            self._open(prepare((compile(pattern, flags),), is_set=False))
        elif flags:
            raise ValueError("cannot process flags argument with a PatternSet")
        elif pattern.patterns:
            self._open(prepare(pattern.patterns, is_set=True))

    def _open(self, prepared: Prepared) -> None:
        self._prepared = prepared
        self._checkpoint: Checkpoint = b"" if prepared.is_bytes else "", 0, False, 0, -1

    def _output(self, chunk: Any, found: list[Any], after: Checkpoint) -> Output:
        """What a step from the present checkpoint gives the user."""
        raise NotImplementedError

    def _feed(self, chunk: Any) -> Output:
        self._check_within_limits()
        if self._is_closed:
            raise ValueError(f"cannot feed a {type(self).__name__} that has been closed")
        if self._prepared is None:
            members = nothing_for(chunk)
            members[0].match(chunk)  # so that what is no text at all settles nothing
            self._open(prepare(members, is_set=True))
        chunk = plain_text(chunk, self._prepared.is_bytes)
        if not self._may_set_aside(chunk):
            return self._step(chunk, is_last=False)
        if self._aside is None:
            self._aside = BytesIO() if self._prepared.is_bytes else StringIO(newline="")
        self._aside.write(chunk)
        return self._output(chunk[:0], [], self._checkpoint)

    def _close(self) -> Output:
        self._check_within_limits()
        if self._prepared is None:
            self._open(prepare(nothing_for(""), is_set=True))
        nothing = self._checkpoint[0][:0]
        if self._is_closed:
            return self._output(nothing, [], self._checkpoint)
        output = self._step(nothing, is_last=True)
        self._is_closed, self._read = True, None
        return output

    def _may_set_aside(self, chunk: Any) -> bool:
        kept, position, refuses_empty, _, waiting = self._checkpoint
        aside = self._aside.tell() if self._aside else 0
        if (
            len(kept) <= self._little
            or len(kept) + aside <= _OLD_PER_NEW * len(chunk)
            or self._held(self._checkpoint) + aside + len(chunk) > self._max_held
        ):
            return False
        if waiting < 0 or not self._prepared.is_regular[waiting]:
            return len(kept) > max(_LITTLE, _OLD_PER_NEW * (aside + len(chunk)))
        # `_cursor` stays None if this raises, so the next chunk starts the cursor again.
        cursor, self._cursor = self._cursor, None
        if cursor is None:
            if waiting not in self._cursors:
                self._cursors[waiting] = Cursor(self._prepared.partials[waiting])
            cursor = self._cursors[waiting]
            cursor.start(kept + self._with_aside(kept[:0]), position, refuses_empty)
        if cursor.advance(chunk):
            self._cursor = cursor
        return self._cursor is not None

    def _with_aside(self, chunk: Any) -> Any:
        return self._aside.getvalue() + chunk if self._aside else chunk

    def _step(self, chunk: Any, is_last: bool) -> Output:
        chunk = self._with_aside(chunk)
        try:
            found, after = self._prepared.reader.read(self._checkpoint, chunk, is_last, 0)
            if not is_last:
                self._check_held(after)
        except errors.LimitError as error:
            self._stop_for_good(error)
            raise
        output = self._output(chunk, found, after)
        self._move_to(after)
        return output

    def _move_to(self, checkpoint: Checkpoint) -> None:
        self._checkpoint, self._aside, self._cursor = checkpoint, None, None
        self._read = self._prepared.reader.read if len(checkpoint[0]) <= self._little else None

    def _held(self, checkpoint: Checkpoint) -> int:
        return len(checkpoint[0]) - (checkpoint[1] if self._prepared.has_short_context else 0)

    def _check_held(self, checkpoint: Checkpoint) -> None:
        if self._held(checkpoint) > self._max_held:
            raise errors.LimitError(
                f"the stream holds more than max_held, the limit of {self._max_held} characters"
            )

    def _stop_for_good(self, error: Exception) -> None:
        """After any limit, so that a `close` in a `finally` cannot let undecided text out."""
        self._passed_limit, self._read = str(error), None

    def _check_within_limits(self) -> None:
        if self._passed_limit is not None:
            raise errors.LimitError(self._passed_limit)
