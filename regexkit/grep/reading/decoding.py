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
_UTF16_SAMPLE = 16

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


def marked_encoding(head: bytes) -> str | None:
    return next((name for mark, name in _ENCODINGS.items() if head.startswith(mark)), None)


def likely_misreading(head: bytes, is_whole_head: bool) -> str | None:
    """Advice if the file seems to be UTF-16 without a mark, or to end its lines with CR.

    The first bytes of a pipe, which are not a whole head, may just stop short of a newline.
    """
    if guess := unmarked_utf16(head):
        return f"looks like UTF-16 without a byte-order mark; if so, use --encoding {guess}"
    if is_whole_head and b"\n" not in head and b"\r" in head[:-1] and 0 not in head:
        return "a CR alone ends no line; if it should, pass the file through tr '\\r' '\\n'"
    return None


def from_command_line(argument: str) -> str:
    """In an ASCII locale, Python leaves the bytes of UTF-8 in an argument undecoded."""
    return argument.encode(errors="surrogateescape").decode(errors="surrogateescape")


def unmarked_utf16(head: bytes) -> str | None:
    """The kind of UTF-16 that a file seems to be in, if it starts with ASCII text but no mark."""
    if len(head) < _UTF16_SAMPLE or (head[0] and head[1]):
        return None
    evens, odds = head[:_UTF16_SAMPLE:2], head[1:_UTF16_SAMPLE:2]
    for name, low, high in ("utf-16-le", evens, odds), ("utf-16-be", odds, evens):
        if not any(high) and all(32 <= code < 127 or code in b"\t\r\n" for code in low):
            return name
    return None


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
