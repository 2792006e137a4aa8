"""Decide how each input is read: in blocks that threads share out, or as a stream."""

from __future__ import annotations

import os
import stat
from itertools import chain

from regexkit.grep.reading import blocks, decoding, streams
from regexkit.grep.reading.blocks import Block, Cutter

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator

    from regexkit.grep.options import Options

    # A block of a regular file, for whichever thread is free to read it: `Cutter.cut_file`, which
    # lacks only its last argument.
    UnreadBlock = Callable[[bool], Block | None]

    # Is given a message about the input, and whether it is an error.
    Report = Callable[[str, bool], None]

CAN_READ_AT_OFFSET = hasattr(os, "preadv")


class ByteSource:
    """One input's blocks, with a None wherever it pauses, and the encoding that they come from.

    `mark` is the byte-order mark that was dropped, if any.
    """

    def __init__(
        self, blocks: Iterable[Block | UnreadBlock | None], encoding: str | None, mark: bytes
    ) -> None:
        self.mark = mark
        self.blocks = blocks
        self.encoding = encoding


class InputReader:
    def __init__(self, options: Options) -> None:
        self.cutter = Cutter(options.terminator, options.splits_at_nuls)
        self.encoding = decoding.codec_name(options.encoding) if options.encoding else None
        self._marks = () if options.reads_raw else decoding.MARKS
        self.advises = options.terminator == b"\n" and not (
            options.reads_raw or decoding.is_utf8(options.encoding)
        )
        self._decompresses = options.decompresses
        self.signatures: tuple[bytes, ...] = self._marks
        if options.decompresses:
            from regexkit.grep.reading.compression import SIGNATURES

            self.signatures += SIGNATURES

    def _text_start(self, head: bytes) -> int | None:
        """Where the text starts, past any mark. None if it needs decoding or gets advice."""
        from regexkit.grep.reading import suspicions

        if self.advises and suspicions.of_head(head):
            return None
        if head.startswith(self.signatures):
            is_marked_utf8 = head.startswith(decoding.UTF8_BOM)
            return len(decoding.UTF8_BOM) if is_marked_utf8 else None
        return None if self.encoding else 0

    def open(self, file: int, status: os.stat_result, report: Report) -> ByteSource:
        if not stat.S_ISREG(status.st_mode):
            return self._open_stream(streams.read_live(file), report)
        if CAN_READ_AT_OFFSET and status.st_size >= blocks.BLOCK_BYTES:
            zero = os.lseek(file, 0, os.SEEK_CUR)
            start = self._text_start(os.pread(file, decoding.HEAD_BYTES, zero))
            if start is not None:
                os.lseek(file, 0, os.SEEK_END)  # as if read, in case it is standard input
                starts = range(zero + start, status.st_size, blocks.BLOCK_BYTES)
                return ByteSource(
                    self._file_blocks(file, zero, starts), None, decoding.UTF8_BOM[:start]
                )
        return self._open_stream(streams.read_file(file), report)

    def _file_blocks(
        self, file: int, zero: int, starts: range
    ) -> Iterator[Block | UnreadBlock | None]:
        """Threads share out all blocks but the last. The rest is a stream, since it may grow."""
        rest = starts.start

        def unread(start: int) -> UnreadBlock:
            def read(must: bool) -> Block | None:
                nonlocal rest
                block = self.cutter.cut_file(file, zero, starts.start, start, must)
                # Only one block holds the line that reaches the last start.
                if block and (end := zero + block.offset + len(block.data)) >= starts[-1]:
                    rest = end
                return block

            return read

        if len(starts) > 1:
            yield from map(unread, starts[:-1])
            yield None
            if rest < starts[-1] or not self.cutter.ends_line(os.pread(file, 1, rest - 1)):
                return  # a block has met the end of the file
        yield from self.cutter.cut_stream(streams.read_growing(file, rest), rest - zero)
        os.lseek(file, 0, os.SEEK_END)

    def _open_stream(self, pieces: Iterator[bytes], report: Report) -> ByteSource:
        from regexkit.grep.reading import suspicions

        if self._decompresses:
            from regexkit.grep.reading.compression import decompress

            pieces = decompress(pieces, report)
        head = streams.read_head(pieces, self._marks)
        mark = decoding.mark_of(head) if self._marks else b""
        encoding = decoding.marked_encoding(mark) if mark else self.encoding
        start = 0 if encoding else len(mark)
        pieces = chain([head[start:]], pieces)

        def note(message: str) -> None:
            report(message, False)

        if encoding and encoding.startswith("utf-16") and self._marks:
            is_big = mark.startswith(b"\xfe") or encoding == "utf-16-be"
            pieces = suspicions.watch_utf16(pieces, "big" if is_big else "little", note)
        if encoding:
            pieces = decoding.transcode(pieces, encoding)
        if self.advises:
            pieces = suspicions.watch_head(pieces, note)
        return ByteSource(self.cutter.cut_stream(pieces, start), encoding, mark)
