"""Decide how each input is read: whole, in blocks that threads share out, or as a stream."""

from __future__ import annotations

import os
import stat
from functools import partial
from itertools import chain

from regexkit.grep.reading import blocks, decoding, streams
from regexkit.grep.reading.blocks import Block, Cutter, read_at

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator

    from regexkit.grep.options import Options

    # A block of a regular file, for whichever thread is free to read it: `Cutter.cut_file`, which
    # lacks only its last argument.
    UnreadBlock = Callable[[bool], Block | None]

CAN_READ_AT_OFFSET = hasattr(os, "preadv")


class Source:
    """One input's blocks, with a None wherever it pauses."""

    def __init__(
        self, blocks: Iterable[Block | UnreadBlock | None], is_transcoded: bool = False
    ) -> None:
        self.blocks = blocks
        self.is_transcoded = is_transcoded


class Reader:
    def __init__(self, options: Options) -> None:
        self._skips_binary = options.splits_at_nuls and options.binary_files == "without-match"
        self._cutter = Cutter(options.terminator, options.splits_at_nuls)
        self._encoding = decoding.codec_name(options.encoding) if options.encoding else None
        self._marks = () if options.reads_raw else decoding.MARKS
        self._advises = options.splits_at_nuls and not (options.reads_raw or options.encoding)
        self._decompresses = options.decompresses
        self._signatures: tuple[bytes, ...] = self._marks
        if options.decompresses:
            from regexkit.grep.reading.compression import SIGNATURES

            self._signatures += SIGNATURES

    def _text_start(self, head: bytes) -> int | None:
        """Where the text starts, past any mark. None if it needs decoding or gets advice."""
        if head.startswith(self._signatures):
            is_marked_utf8 = head.startswith(decoding.UTF8_BOM)
            return len(decoding.UTF8_BOM) if is_marked_utf8 else None
        if self._encoding or (self._advises and decoding.likely_misreading(head, True)):
            return None
        return 0

    def read_small(self, file: int) -> Block | None:
        """A regular file as one block, if it is short and needs no decoding."""
        buffer = self._cutter.take_buffer()
        room = memoryview(buffer)[: blocks.BLOCK_BYTES]
        first = room[: decoding.HEAD_BYTES] if self._skips_binary else room
        length = read_at(file, first, 0)
        head = bytes(first[: min(length, decoding.HEAD_BYTES)])
        start = self._text_start(head)
        if start is not None and self._skips_binary and 0 in head:
            return Block(room[start : head.index(0) + 1], start, buffer)  # enough to be binary
        if length == len(first):
            length += read_at(file, room[length:], length)
        if start is None or length == len(room):
            buffer.give_back()
            return None
        return Block(self._cutter.terminated(buffer, start, length), start, buffer)

    def open(self, file: int, status: os.stat_result, advise: Callable[[str], None]) -> Source:
        if not stat.S_ISREG(status.st_mode):
            return self._open_stream(streams.read_live(file), False, advise)
        if CAN_READ_AT_OFFSET and status.st_size >= blocks.BLOCK_BYTES:
            zero = os.lseek(file, 0, os.SEEK_CUR)
            start = self._text_start(os.pread(file, decoding.HEAD_BYTES, zero))
            if start is not None:
                os.lseek(file, 0, os.SEEK_END)  # as if read, in case it is standard input
                starts = range(zero + start, status.st_size, blocks.BLOCK_BYTES)
                cut = partial(self._cutter.cut_file, file, zero, starts.start)
                return Source(partial(cut, at) for at in starts)
        return self._open_stream(streams.read_file(file), True, advise)

    def _open_stream(
        self, pieces: Iterator[bytes], is_file: bool, advise: Callable[[str], None]
    ) -> Source:
        if self._decompresses:
            from regexkit.grep.reading.compression import decompress

            pieces = decompress(pieces)
        head = streams.read_head(pieces, self._marks)
        encoding, start = self._encoding, 0
        if head.startswith(self._marks):
            encoding = decoding.marked_encoding(head)
            start = 0 if encoding else len(decoding.UTF8_BOM)
        elif self._advises and (
            advice := decoding.likely_misreading(head[: decoding.HEAD_BYTES], is_file)
        ):
            advise(advice)
        pieces = chain([head[start:]], pieces)
        if encoding:
            pieces = decoding.transcode(pieces, encoding)
        return Source(self._cutter.cut_stream(pieces, start), is_transcoded=encoding is not None)
