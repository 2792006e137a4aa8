"""Gather the patterns from the command line and from files."""

from __future__ import annotations

from regexkit.errors import LimitError
from regexkit.grep.lines.query import PYTHON, Query
from regexkit.grep.printing.output import describe
from regexkit.grep.reading.decoding import UTF8_BOM, from_command_line, marked_encoding
from regexkit.limits import MAX_LIST_BYTES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.grep.options import Options


def read_patterns(options: Options) -> list[str]:
    patterns = []
    for option, value in options.pattern_sources:
        if option == "regexp":
            patterns += from_command_line(value).split("\n")
        else:
            patterns += read_list(value, options)
    return list(dict.fromkeys(patterns))


def read_list(name: str, options: Options) -> list[str]:
    """The lines of a file of patterns or globs, however it was saved."""
    content = bytearray()
    try:
        with open(0 if name == "-" else name, "rb", closefd=name != "-") as file:
            while len(content) <= MAX_LIST_BYTES and (piece := file.read(1 << 20)):
                content += piece
    except OSError as problem:
        raise OSError(f"{name}: {describe(problem)}") from None
    if len(content) > MAX_LIST_BYTES:
        raise LimitError(f"{name}: longer than the limit of {MAX_LIST_BYTES} bytes")
    try:
        text = _decode(content, options)
    except UnicodeError as problem:
        raise ValueError(f"{name}: {problem}") from None
    if not options.reads_raw:
        text = text.replace("\r\n", "\n")
    return text.removesuffix("\n").split("\n") if text else []


def _decode(content: bytearray, options: Options) -> str:
    if not options.reads_raw:
        if encoding := marked_encoding(bytes(content[:4])):
            return content.decode(encoding)
        content = content.removeprefix(UTF8_BOM)
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode(options.encoding or "utf-8", "surrogateescape")


def make_query(patterns: list[str], options: Options) -> Query:
    return Query(
        patterns,
        options.syntax or PYTHON,
        ignores_case=options.ignores_case,
        whole_words=options.whole_words,
        whole_lines=options.whole_lines,
        replacement=options.replacement and from_command_line(options.replacement),
    )
