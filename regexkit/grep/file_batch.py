"""The shortcut for trees: many small files are read, searched and printed in one call to the C.

The call holds no GIL, so threads take whole batches, and Python hears only of the files that have
a selected line or are *unusual*. Those are large, cannot be read, need decoding or a note, or turn
binary late. They are left to `file_search`, as all files are without the extension.
"""

from __future__ import annotations

from regexkit.grep.file_search import BINARY_HEAD_BYTES, input_faults
from regexkit.grep.printing.output import HeldOutput, TooMuchHeld
from regexkit.grep.reading import decoding

TYPE_CHECKING = False
if TYPE_CHECKING:
    from os import stat_result

    from regexkit.grep.file_search import Shared

    # A file's index in the batch, its kind, its count of selected lines, and where its lines end in
    # what the batch printed.
    Result = tuple[int, int, int, int]

FILE_IS_TEXT, FILE_IS_BINARY, FILE_IS_UNUSUAL = range(3)


class BatchSearcher:
    def __init__(self, shared: Shared, own_output: stat_result | None) -> None:
        options, reader, selector = shared.options, shared.reader, shared.selector
        self._cutter = reader.cutter
        # With -T the layout depends on each file's size.
        is_possible = not (reader.encoding or options.aligns)
        self._search = getattr(selector.scanner, "search_files", None) if is_possible else None
        self.layout = shared.styles.layout("", None) if options.prints_lines else None
        mark = decoding.UTF8_BOM
        skips_mark = mark in reader.signatures and not selector.misses.of_mark(mark)
        self._settings = {
            "layout": self.layout,
            "shows_name": shared.styles.shows_name or options.json,
            "limit": selector.limit,
            "scan_options": selector.scan_options,
            "skips_binary": options.splits_at_nuls and options.binary_files == "without-match",
            "binary_head_bytes": BINARY_HEAD_BYTES,
            "head_bytes": decoding.HEAD_BYTES,
            "signatures": tuple(
                each for each in reader.signatures if each != mark or not skips_mark
            ),
            "skips_mark": skips_mark,
            "watched_bytes": selector.misses.watched_bytes,
            "advises": reader.advises,
            "own_output": own_output and (own_output.st_dev, own_output.st_ino),
        }

    def search(self, paths: list[str]) -> tuple[list[Result], bytes]:
        """The results, and what the files print. Any thread may call this."""
        if self._search is not None:
            held, room = HeldOutput(), self._cutter.take_buffer()
            try:
                results = self._search(tuple(paths), room, write=held.write, **self._settings)
                return results, b"".join(held.pieces)
            except TooMuchHeld:
                pass
            except input_faults():
                pass  # one file at a time, the fault will occur again and be reported in its place
            finally:
                room.give_back()
        return all_unusual(paths)


def all_unusual(paths: list[str]) -> tuple[list[Result], bytes]:
    return [(index, FILE_IS_UNUSUAL, 0, 0) for index in range(len(paths))], b""
