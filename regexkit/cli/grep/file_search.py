"""Search one input: take its blocks in order, and keep what carries from one to the next."""

from __future__ import annotations

from regexkit.cli.grep.blocks import BLOCK_BYTES, Block
from regexkit.cli.grep.printing import FilePrinter
from regexkit.cli.grep.reader import Part
from regexkit.errors import LimitError
from regexkit.matching.lines.layout import ELSEWHERE, NOTHING_PRINTED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.cli.grep.reader import Source
    from regexkit.cli.grep.run import Run

# What can go wrong with one input and leave the others to be searched.
INPUT_FAULTS = (OSError, ValueError, MemoryError, LimitError)

# A NUL this early makes the whole file binary; a later one, the rest of it. GNU grep reads this
# much at a time.
_BINARY_HEAD_BYTES = 96 << 10


class FileSearch:
    def __init__(self, run: Run, name: str, shows_name: bool, size: int | None) -> None:
        self._run = run
        self._name = name
        self._shows_name = shows_name
        self._size = size
        self._printer: FilePrinter | None = None
        self._number = 1
        self._is_binary = self._has_binary_match = False
        self._expects_utf8 = True
        self.count = 0
        # Where the line ends that reached the limit of -m, if offsets are those of the file.
        self.stopped_at: int | None = None

    def read(self, source: Source) -> None:
        run = self._run
        self._expects_utf8 = not source.is_transcoded
        results = run.pool.map(self._prepare, source.parts)
        try:
            for result in results:
                if result is None:
                    self._flush()
                    run.output.flush()
                    continue
                block = self._prepare(result, True) if isinstance(result, Part) else result
                assert isinstance(block, Block)
                if not self.take(block):
                    break
        except INPUT_FAULTS:
            self._flush()
            raise
        finally:
            results.close()
        self._flush()
        if source.is_transcoded:
            self.stopped_at = None

    def _prepare(self, part: Block | Part, is_its_turn: bool = False) -> Block | Part:
        """What any thread can do for a block. A long one is left for its turn."""
        block = part.read(is_its_turn) if isinstance(part, Part) else part
        return part if block is None else self._run.select(block)

    def take(self, block: Block) -> bool:
        """Count and print the next block. False if no more are needed."""
        run, options = self._run, self._run.options
        if block.first_nul >= 0 and not self._is_binary:
            is_late = block.offset + block.first_nul >= _BINARY_HEAD_BYTES
            if is_late and (block.count or self._owes_context()):
                text, block = self._split_at_binary(block)
                if not self.take(text):
                    return False
            if options.binary_files == "without-match":
                self.count = 0
                return False
            self._is_binary = True
        if not block.is_utf8 and self._expects_utf8 and not self._is_binary:
            self._expects_utf8 = False
            self._flush()
            run.advise(self._name, "not valid UTF-8; name its encoding with --encoding")
        wanted = run.limit - self.count
        if block.count > wanted and options.prints_lines:
            block.runs = run.scanner.select(block.data, wanted, 0)[0]
        block.count = min(block.count, wanted)
        self.count += block.count
        if block.count == wanted > 0 and options.prints_lines:
            self.stopped_at = block.offset + block.selected_span()[1]
        number, self._number = self._number, self._number + block.lines
        if self._is_binary or not options.prints_lines:
            self._has_binary_match = options.prints_lines and block.count > 0
            run.reader.cutter.release(block)
            return not self._has_binary_match and self.count < run.limit
        if block.count or options.has_context:
            if self._printer is None:
                layout = run.styles.layout(self._name, self._shows_name, self._size)
                self._printer = FilePrinter(run, layout, 0 < (self._size or 0) < BLOCK_BYTES)
            self._printer.add(block, number)
        return self.count < run.limit or self._owes_context()

    def _owes_context(self) -> bool:
        return self._printer is not None and self._printer.pending > 0

    def _split_at_binary(self, block: Block) -> tuple[Block, Block]:
        """The lines before the one with the first NUL, and the rest."""
        run = self._run
        cut, _ = run.scanner.last_lines(block.data[: block.first_nul + 1], 1)
        text = run.select(Block(block.data[:cut], block.offset))
        return text, run.select(Block(block.data[cut:], block.offset + cut))

    def _flush(self) -> None:
        if self._printer is not None:
            self._printer.flush()

    def finish(self) -> None:
        """Print what is said of the file as a whole."""
        run, options = self._run, self._run.options
        if options.prints_lines and (self.count or run.last_end != NOTHING_PRINTED):
            run.last_end = ELSEWHERE
        if options.quiet:
            return
        if options.lists:
            if bool(self.count) == (options.lists == "matched"):
                run.output.write(run.styles.listed_name(self._name))
        elif options.counts:
            run.output.write(run.styles.count(self._name, self._shows_name, self.count))
        elif self._has_binary_match and options.json:
            run.output.write(run.styles.binary_match(self._name))
        elif self._has_binary_match:
            run.say(self._name, "binary file matches")
