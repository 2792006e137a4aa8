"""Gather the patterns from the command line and from files."""

from __future__ import annotations

import warnings

from regexkit.cli.grep.decoding import UTF8_BOM, from_command_line, marked_encoding
from regexkit.cli.grep.output import describe, say
from regexkit.errors import LimitError
from regexkit.matching.lines.query import PYTHON, Query

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.cli.grep.options import Options

# Ten million identifiers fit, and an endless input is refused long before memory runs out.
MAX_LIST_BYTES = 256 << 20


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
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        query = Query(
            patterns,
            options.syntax or PYTHON,
            ignores_case=options.ignores_case,
            whole_words=options.whole_words,
            whole_lines=options.whole_lines,
            replacement=options.replacement and from_command_line(options.replacement),
        )
    for message in dict.fromkeys([str(warning.message) for warning in caught]):
        if "nested set" in message and any("[[:" in pattern for pattern in patterns):
            message = "Python's syntax has no classes such as [[:alpha:]]; use -E for POSIX's"
        say(f"warning: {message}")
    return query
