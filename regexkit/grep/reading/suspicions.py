"""Signs that a file was not saved as it is being read. Being guesses, they only give notes."""

from __future__ import annotations

from regexkit.grep.reading.decoding import HEAD_BYTES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator

_UTF16_SAMPLE = 16

# A line of 8-bit text in UTF-16, as `echo >>` leaves one in PowerShell's log. Kana and many
# ideographs are pairs of printable bytes too, so the line must end the file, or else stand between
# a newline and ASCII in UTF-16.
_CHARACTER = rb"(?:[\t\r -~]|[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2,3})"
_LAST_LINE = rb"[\0\n]%b{2,}\n[\r\n]*\Z" % _CHARACTER
_INNER_LINE = {
    "little": rb"\n\0?%b{3,}\n(?:\r?\n)*[\t\r -~]\0[\t\r\n -~]\0" % _CHARACTER,
    "big": rb"\n%b{3,}\n(?:\r?\n)*\0[\t\r -~]\0[\t\r\n -~]" % _CHARACTER,
}


def of_head(head: bytes) -> str | None:
    """A note if the file seems to be UTF-16 without a mark, or to end its lines with CR."""
    if guess := unmarked_utf16(head):
        return f"looks like UTF-16 without a byte-order mark; if so, use --encoding {guess}"
    if b"\n" not in head and b"\r" in head[:-1] and 0 not in head:
        return "a CR alone ends no line; if it should, pass the file through tr '\\r' '\\n'"
    return None


def unmarked_utf16(head: bytes) -> str | None:
    """The kind of UTF-16 that a file seems to be in, if it starts with ASCII text but no mark."""
    if len(head) < 4 or (head[0] and head[1]):
        return None
    evens, odds = head[:_UTF16_SAMPLE:2], head[1:_UTF16_SAMPLE:2]
    for name, low, high in ("utf-16-le", evens, odds), ("utf-16-be", odds, evens):
        is_enough = len(head) >= _UTF16_SAMPLE or (len(low) == len(high) and low.endswith(b"\n"))
        if is_enough and not any(high) and all(32 <= c < 127 or c in b"\t\r\n" for c in low):
            return name
    return None


def watch_head(pieces: Iterator[bytes], note: Callable[[str], None]) -> Iterator[bytes]:
    """The same pieces. Their head is judged once it is known, however slowly a pipe gives it."""
    head = piece = b""
    for piece in pieces:
        head += piece[: HEAD_BYTES - len(head)]
        if len(head) == HEAD_BYTES or (len(head) >= _UTF16_SAMPLE and b"\n" in head):
            break
        yield piece
    else:
        piece = b""
    if said := of_head(head):
        note(said)
    if piece:
        yield piece
    yield from pieces


def watch_utf16(
    pieces: Iterable[bytes], byte_order: str, note: Callable[[str], None]
) -> Iterator[bytes]:
    """The same pieces of UTF-16, with a note if 8-bit text seems to be among them."""
    from regexkit.matching.pipeline import compile_pattern

    inner_line = compile_pattern(_INNER_LINE[byte_order], 0)
    recent, is_mixed = b"", False
    for piece in pieces:
        if piece and not is_mixed:
            recent = recent[-HEAD_BYTES:] + piece
            is_mixed = bool(inner_line.search(recent))
        yield piece
    ending = recent[-HEAD_BYTES:]
    if is_mixed or (ending.endswith(b"\n") and compile_pattern(_LAST_LINE, 0).search(ending)):
        note("seems to have 8-bit text appended to its UTF-16; to search that, use -aU")
