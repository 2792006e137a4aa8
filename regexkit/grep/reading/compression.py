"""`--decompress`. A format is told by its first bytes, so a name's ending does not matter.

A file may hold several streams. Python's file classes stop in silence at anything unexpected after
the first, so the streams are taken one by one here, and what lies between them is judged as the
formats' own programs judge it:

    gzip    NULs may end the file. Other data is an error.
    bzip2   Data that starts no stream gets a warning.
    xz      NULs may follow any stream, in fours. Other data is an error.
    lzma    Nothing may follow the one stream.
    zstd    Data that starts no frame is an error.
"""

from __future__ import annotations

import sys
from itertools import chain

from regexkit.grep.reading import streams

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator, Iterator
    from typing import Any

    from regexkit.grep.reading.reader import Report

# A frame of data, or one of sixteen kinds of frame to skip.
_ZSTD_STARTS = (b"\x28\xb5\x2f\xfd", *(b"%c*M\x18" % kind for kind in range(0x50, 0x60)))

# The formats that are read, and how a later stream in the same file may start.
_STREAM_STARTS = {
    "gzip": (b"\x1f\x8b",),
    "bzip2": tuple(b"BZh%d" % level for level in range(1, 10)),
    "xz": (b"\xfd7zXZ\0",),
    "lzma": (),
    "zstd": _ZSTD_STARTS,
}

# Text can start with "BZh" too, so bzip2's signatures run on into its first block or its end.
_FORMATS = {
    b"\x1f\x8b": "gzip",
    b"\xfd7zXZ\0": "xz",
    **{
        start + rest: "bzip2"
        for start in _STREAM_STARTS["bzip2"]
        for rest in (b"1AY&SY", b"\x17rE8P\x90")
    },
    b"\x5d\0\0": "lzma",  # it has no signature, but every preset starts so
    **dict.fromkeys(_ZSTD_STARTS, "zstd"),
    b"\x04\x22\x4d\x18": "lz4",
    b"\x02\x21\x4c\x18": "lz4",
    b"\x1f\x9d": "compress",
    b"PK\x03\x04": "zip",
    b"7z\xbc\xaf\x27\x1c": "7z",
    b"Rar!\x1a\x07": "rar",
    b"LZIP\x01": "lzip",
    b"\x89LZO\0": "lzop",
    b"\xff\x06\0\0sNaPpY": "snappy",
    b"MSCF\0\0\0\0": "cab",
}
SIGNATURES = tuple(_FORMATS)


def decompress(pieces: Iterator[bytes], report: Report) -> Iterator[bytes]:
    """What the pieces hold, or they themselves if they are not compressed."""
    head = streams.read_head(pieces, SIGNATURES)
    name = next((name for start, name in _FORMATS.items() if head.startswith(start)), "")
    if name not in _STREAM_STARTS or (name == "zstd" and not has_zstd()):
        if name:
            why = "needs Python 3.14's compression.zstd" if name == "zstd" else "is not supported"
            report(f"{name}'s format {why}, so it is searched as it is", False)
        yield from chain([head], pieces)
        return
    starts = _STREAM_STARTS[name]
    while head:
        head = yield from _one_stream(name, chain([head], pieces))
        if not head:
            yield b""  # a pause, since more input may be long in coming
        padding, head = _skip_nuls(head, pieces)
        head = streams.read_head(chain([head], pieces), starts)
        if name == "xz":
            is_garbage = padding % 4 > 0
        else:
            is_garbage = padding > 0 and (name != "gzip" or bool(head))
        if is_garbage or (head and not any(each.startswith(head[: len(each)]) for each in starts)):
            if name == "bzip2":
                report("warning: what follows the last bzip2 stream is ignored", False)
            else:
                report(f"cannot decompress: what follows the last {name} stream is damaged", True)
            return


def has_zstd() -> bool:
    try:
        _decompressor("zstd")
    except ImportError:
        return False
    return True


def _skip_nuls(head: bytes, pieces: Iterator[bytes]) -> tuple[int, bytes]:
    """How many NULs come first, and the rest of the piece in which they end."""
    count = 0
    for piece in chain([head], pieces):
        rest = piece.lstrip(b"\0")
        count += len(piece) - len(rest)
        if rest:
            return count, rest
    return count, b""


def _decompressor(name: str) -> tuple[Any, type[Exception]]:
    """A new one, and what it raises for bad data."""
    if name == "gzip":
        import zlib

        return zlib.decompressobj(16 + zlib.MAX_WBITS), zlib.error
    if name == "bzip2":
        import bz2

        return bz2.BZ2Decompressor(), OSError
    if name == "zstd":
        if sys.version_info >= (3, 14):
            from compression import zstd

            return zstd.ZstdDecompressor(), zstd.ZstdError
        raise ImportError(name)
    import lzma

    container = lzma.FORMAT_XZ if name == "xz" else lzma.FORMAT_ALONE
    return lzma.LZMADecompressor(container), lzma.LZMAError


def _one_stream(name: str, pieces: Iterator[bytes]) -> Generator[bytes, None, bytes]:
    """Yields the stream's content, in pieces of bounded size. Returns the input left over."""
    try:
        decompressor, bad_data = _decompressor(name)
    except ImportError:
        raise OSError(f"cannot decompress: this Python was built without {name}") from None
    for piece in pieces:
        if not piece:
            yield b""
            continue
        try:
            while data := decompressor.decompress(piece, streams.PIECE_BYTES):
                yield data
                if decompressor.eof:
                    break
                # zlib hands back the input that it has not reached; the others keep it.
                piece = getattr(decompressor, "unconsumed_tail", b"")
        except bad_data as problem:
            raise OSError(f"cannot decompress: {problem}") from None
        if decompressor.eof:
            return bytes(decompressor.unused_data)
    raise OSError(f"cannot decompress: the {name} data ends too soon")
