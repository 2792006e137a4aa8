"""`--decompress`. A format is told by its first bytes, so a name's ending does not matter."""

from __future__ import annotations

import io
from collections.abc import Iterator
from importlib import import_module
from itertools import chain
from typing import Any

from regexkit.grep.reading.streams import PIECE_BYTES, read_head

# Text can start with "BZh" too, so the signatures of bzip2 run on into its first block or its end.
_MODULES = {
    b"\x1f\x8b": "gzip",
    b"\xfd7zXZ\0": "lzma",
    **{
        b"BZh%d%b" % (n, rest): "bz2" for n in range(1, 10) for rest in (b"1AY&SY", b"\x17rE8P\x90")
    },
}
SIGNATURES = tuple(_MODULES)


class _PiecesAsFile(io.RawIOBase):
    def __init__(self, pieces: Iterator[bytes]) -> None:
        self._pieces = filter(None, pieces)
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, room: Any) -> int:
        rest = self._rest or memoryview(next(self._pieces, b""))
        length = min(len(room), len(rest))
        room[:length], self._rest = rest[:length], rest[length:]
        return length


def decompress(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """What the pieces hold, or they themselves if they are not compressed."""
    head = read_head(pieces, SIGNATURES)
    pieces = chain([head], pieces)
    name = next((name for start, name in _MODULES.items() if head.startswith(start)), None)
    if name is None:
        yield from pieces
        return
    try:
        with import_module(name).open(io.BufferedReader(_PiecesAsFile(pieces))) as file:
            while piece := file.read1(PIECE_BYTES):
                yield piece
    except MemoryError:
        raise
    except Exception as problem:  # each of the modules has exceptions of its own
        raise OSError(f"cannot decompress: {problem}") from None
