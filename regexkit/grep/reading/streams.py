"""Read an input from start to end, as pieces of bytes. An empty piece marks a pause."""

from __future__ import annotations

import os
from time import monotonic

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

PIECE_BYTES = 1 << 17

# Input has paused if nothing comes for so many seconds.
_PAUSE_SECONDS = 0.002

# A steady trickle never pauses by that rule, so a pause is also reported after so many seconds.
_LONGEST_WITHOUT_PAUSE = 0.1


def read_file(file: int) -> Iterator[bytes]:
    while piece := os.read(file, PIECE_BYTES):
        yield piece


def read_growing(file: int, position: int) -> Iterator[bytes]:
    """The rest of a file. It has ended only if it is no longer once its lines have been printed."""
    piece = b""
    while (following := os.pread(file, PIECE_BYTES, position)) or piece:
        piece = following
        position += len(piece)
        yield piece


def read_live(file: int) -> Iterator[bytes]:
    """For a pipe or a terminal, whose lines should be printed without waiting for more."""
    from select import select

    def is_ready(seconds: float | None) -> bool:
        # On Windows `select` takes only sockets, so there a pause is reported before every read.
        return os.name != "nt" and bool(select([file], [], [], seconds)[0])

    last_pause = monotonic()
    while True:
        if not is_ready(_PAUSE_SECONDS) or monotonic() - last_pause > _LONGEST_WITHOUT_PAUSE:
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
