"""Read an input from start to end, as pieces of bytes. An empty piece marks a pause."""

from __future__ import annotations

import os
from time import monotonic

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

PIECE_BYTES = 1 << 17

# Input has paused if nothing comes for so many seconds; and a trickle is said to pause this often.
_THRESHOLD = 0.002
_LONGEST_WITHOUT_PAUSE = 0.1


def read_file(file: int) -> Iterator[bytes]:
    while piece := os.read(file, PIECE_BYTES):
        yield piece


def read_live(file: int) -> Iterator[bytes]:
    """For a pipe or a terminal, whose lines should be printed without waiting for more."""
    from select import select

    def is_ready(seconds: float | None) -> bool:
        # Windows cannot tell, so there every read is a pause.
        return os.name != "nt" and bool(select([file], [], [], seconds)[0])

    last_pause = monotonic()
    while True:
        if not is_ready(_THRESHOLD) or monotonic() - last_pause > _LONGEST_WITHOUT_PAUSE:
            yield b""
            is_ready(None)  # the input may be non-blocking
            last_pause = monotonic()
        if not (piece := os.read(file, PIECE_BYTES)):
            return
        yield piece


def read_head(pieces: Iterator[bytes], signatures: Iterable[bytes]) -> bytes:
    """Take the first pieces, until it is clear which of the signatures they start with."""
    head = b""
    for piece in pieces:
        head += piece
        if not any(len(head) < len(each) and each.startswith(head) for each in signatures):
            break
    return head
