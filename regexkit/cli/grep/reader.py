"""Decide how each input is read: whole, in parts that threads share out, or as a stream."""

from __future__ import annotations

import os
import stat
from itertools import chain

from regexkit.cli.grep import blocks, decoding, streams
from regexkit.cli.grep.blocks import Block, Cutter, read_at

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator

    from regexkit.cli.grep.options import Options

CAN_READ_PARTS = hasattr(os, "preadv")


class Part:
    """A block of a regular file that has yet to be read. Offsets count from `zero`."""

    __slots__ = ("cutter", "file", "origin", "start", "zero")

    def __init__(self, cutter: Cutter, file: int, zero: int, origin: int, start: int) -> None:
        self.cutter = cutter
        self.file = file
        self.zero = zero
        self.origin = origin
        self.start = start

    def read(self, may_be_long: bool) -> Block | None:
        block = self.cutter.cut_file(self.file, self.origin, self.start, may_be_long)
        if block is not None:
            block.offset -= self.zero
        return block


class Source:
    """One input's blocks, with a None wherever it pauses."""

    def __init__(self, parts: Iterable[Block | Part | None], is_transcoded: bool = False) -> None:
        self.parts = parts
        self.is_transcoded = is_transcoded


class Reader:
    def __init__(self, options: Options) -> None:
        self.splits_at_nuls = options.terminator != b"\0" and options.binary_files != "text"
        self._skips_binary = self.splits_at_nuls and options.binary_files == "without-match"
        self.cutter = Cutter(options.terminator, self.splits_at_nuls)
        self._encoding = decoding.codec_name(options.encoding) if options.encoding else None
        self._marks = () if options.reads_raw else decoding.MARKS
        self._advises = self.splits_at_nuls and not (options.reads_raw or options.encoding)
        self._decompresses = options.decompresses
        self._signatures: tuple[bytes, ...] = self._marks
        if options.decompresses:
            from regexkit.cli.grep.compression import SIGNATURES

            self._signatures += SIGNATURES

    def _text_start(self, head: bytes) -> int | None:
        """Where the text starts in a file that can be searched as it lies; else None."""
        if head.startswith(self._signatures):
            is_marked_utf8 = head.startswith(decoding.UTF8_BOM)
            return len(decoding.UTF8_BOM) if is_marked_utf8 else None
        if self._encoding or (self._advises and decoding.likely_misreading(head, True)):
            return None
        return 0

    def read_small(self, file: int) -> Block | None:
        """A regular file as one block, if it is short and needs no decoding."""
        buffer = self.cutter.take_buffer()
        room = memoryview(buffer)[: blocks.BLOCK_BYTES]
        first = room[: decoding.HEAD_BYTES] if self._skips_binary else room
        length = read_at(file, first, 0)
        head = bytes(first[: min(length, decoding.HEAD_BYTES)])
        start = self._text_start(head)
        if start is not None and self._skips_binary and 0 in head:
            return Block(room[start : head.index(0) + 1], start, buffer)  # enough to condemn it
        if length == len(first):
            length += read_at(file, room[length:], length)
        if start is None or length == len(room):
            self.cutter.return_buffer(buffer)
            return None
        return Block(self.cutter.terminated(buffer, start, length), start, buffer)

    def open(self, file: int, status: os.stat_result, advise: Callable[[str], None]) -> Source:
        if not stat.S_ISREG(status.st_mode):
            return self._open_stream(streams.read_live(file), False, advise)
        if CAN_READ_PARTS and status.st_size >= blocks.BLOCK_BYTES:
            zero = os.lseek(file, 0, os.SEEK_CUR)
            start = self._text_start(os.pread(file, decoding.HEAD_BYTES, zero))
            if start is not None:
                os.lseek(file, 0, os.SEEK_END)  # as if read, for whoever shares standard input
                starts = range(zero + start, status.st_size, blocks.BLOCK_BYTES)
                return Source(Part(self.cutter, file, zero, starts.start, at) for at in starts)
        return self._open_stream(streams.read_file(file), True, advise)

    def _open_stream(
        self, pieces: Iterator[bytes], is_file: bool, advise: Callable[[str], None]
    ) -> Source:
        if self._decompresses:
            from regexkit.cli.grep.compression import decompress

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
        return Source(self.cutter.cut_stream(pieces, start), is_transcoded=encoding is not None)
