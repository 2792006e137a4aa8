"""Text that is not plain UTF-8: byte-order marks and other encodings."""

from __future__ import annotations

import codecs

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

UTF8_BOM = codecs.BOM_UTF8

# The longer marks come first: that of UTF-32 begins with that of UTF-16.
_ENCODINGS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
MARKS = (UTF8_BOM, *_ENCODINGS)

# Enough of a file to tell how it was saved.
HEAD_BYTES = 4096

_KEEP_INVALID = "regexkit.keep_invalid"


def codec_name(encoding: str) -> str | None:
    """Python's name for what `--encoding` was given, or None for UTF-8."""
    try:
        "".encode(encoding)
    except (LookupError, ValueError):
        raise ValueError(f"unknown encoding {encoding!r}") from None
    name = codecs.lookup(encoding).name
    return None if name in ("utf-8", "utf-8-sig") else name


def is_utf8(encoding: str | None) -> bool:
    """Whether `--encoding` says that the files are UTF-8, so that invalid bytes need no note."""
    return bool(encoding and codec_name(encoding) is None)


def invalid_bytes_advice(encoding: str | None) -> str:
    return f"not valid {encoding or 'UTF-8'}; name its encoding with --encoding"


def mark_of(head: bytes) -> bytes:
    return next((mark for mark in MARKS if head.startswith(mark)), b"")


def marked_encoding(head: bytes) -> str | None:
    return next((name for mark, name in _ENCODINGS.items() if head.startswith(mark)), None)


def from_command_line(argument: str) -> str:
    """In an ASCII locale, Python leaves the bytes of UTF-8 in an argument undecoded."""
    return argument.encode(errors="surrogateescape").decode(errors="surrogateescape")


def _keep_invalid(problem: UnicodeError) -> tuple[str, int]:
    """Keep a byte that cannot be decoded, as "surrogateescape" does.

    An ASCII byte, or a broken unit of UTF-16, would then read as text, so it becomes 0xFF.
    """
    assert isinstance(problem, UnicodeDecodeError)
    byte = problem.object[problem.start]
    if byte < 0x80 or problem.encoding.startswith("utf-"):
        return "\udcff", problem.end
    return chr(0xDC00 + byte), problem.start + 1


def transcode(pieces: Iterable[bytes], encoding: str) -> Iterator[bytes]:
    """The same pieces in UTF-8."""
    codecs.register_error(_KEEP_INVALID, _keep_invalid)
    decoder = codecs.getincrementaldecoder(encoding)(_KEEP_INVALID)
    for piece in pieces:
        yield decoder.decode(piece).encode(errors="surrogateescape")
    yield decoder.decode(b"", final=True).encode(errors="surrogateescape")
