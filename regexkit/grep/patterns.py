"""Gather the patterns from the command line and from files."""

from __future__ import annotations

from regexkit import errors
from regexkit.grep.lines.query import Query
from regexkit.grep.printing.output import describe
from regexkit.grep.reading import decoding
from regexkit.grep.reading.decoding import from_command_line
from regexkit.limits import MAX_LIST_BYTES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from regexkit.grep.options import Options

    # Is given a file's name and a note about it.
    Advise = Callable[[str, str], None]


def read_patterns(options: Options, advise: Advise) -> list[str]:
    patterns = []
    for option, value in options.pattern_sources:
        if option == "regexp":
            patterns += from_command_line(value).split("\n")
            continue
        lines = _read_list(value, options, advise)
        if "" in lines and not options.whole_lines:
            advise(value, f"line {lines.index('') + 1} is blank, so it matches everything")
        patterns += lines
    return patterns


def read_globs(options: Options, advise: Advise) -> list[tuple[str, str]]:
    """`options.file_globs`, with the lines of each --exclude-from file in its place."""
    return [
        (option, glob)
        for option, value in options.file_globs
        for glob in (_read_list(value, options, advise) if option == "exclude-from" else [value])
    ]


def _read_list(name: str, options: Options, advise: Advise) -> list[str]:
    """The lines of a file of patterns or globs, however it was saved."""
    content = bytearray()
    try:
        with open(0 if name == "-" else name, "rb", closefd=name != "-") as file:
            while len(content) <= MAX_LIST_BYTES and (piece := file.read(1 << 20)):
                content += piece
    except OSError as problem:
        raise OSError(f"{name}: {describe(problem)}") from None
    if len(content) > MAX_LIST_BYTES:
        raise errors.LimitError(f"{name}: longer than the limit of {MAX_LIST_BYTES} bytes")
    try:
        text, advice = _decode(content, options)
    except UnicodeError as problem:
        raise ValueError(f"{name}: {problem}") from None
    if advice:
        advise(name, advice)
    if not options.reads_raw:
        text = text.replace("\r\n", "\n")
    return text.removesuffix("\n").split("\n") if text else []


def _decode(content: bytearray, options: Options) -> tuple[str, str | None]:
    """The text, and any advice on it. It may well be UTF-8 when the files to search are not."""
    from regexkit.grep.reading import suspicions

    head = bytes(content[: decoding.HEAD_BYTES])
    if not options.reads_raw:
        if encoding := decoding.marked_encoding(head):
            return content.decode(encoding), None
        content = content.removeprefix(decoding.UTF8_BOM)
    if options.encoding and suspicions.unmarked_utf16(head):
        return content.decode(options.encoding, "surrogateescape"), None
    advice = None if options.reads_raw else suspicions.of_head(head)
    try:
        return content.decode(), advice
    except UnicodeDecodeError:
        if not (advice or options.encoding or options.searches_bytes):
            advice = decoding.invalid_bytes_advice(None)
        return content.decode(options.encoding or "utf-8", "surrogateescape"), advice


def make_query(patterns: list[str], options: Options, syntax: str) -> Query:
    query = _query(patterns, options, syntax, options.replacement)
    for option, value in options.conditions:
        try:
            condition = _query(from_command_line(value).split("\n"), options, syntax, None)
        except errors.error as problem:
            raise type(problem)(f"--{option}: {problem}") from None
        query.conditions.append((condition, option == "and"))
    return query


def _query(patterns: list[str], options: Options, syntax: str, replacement: str | None) -> Query:
    return Query(
        patterns,
        syntax,
        ignores_case=options.ignores_case,
        whole_words=options.whole_words,
        whole_lines=options.whole_lines,
        replacement=replacement and from_command_line(replacement),
        multiline=options.multiline,
        is_raw=options.searches_bytes,
    )
