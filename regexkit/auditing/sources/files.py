"""One file of source: its tree, and the places in it."""

from __future__ import annotations

import ast
import io
import re
import tokenize
import warnings
from contextlib import suppress
from functools import cached_property
from importlib.util import decode_source
from typing import NamedTuple

SILENCER = "regexkit: ignore"

_MENTION = re.compile(
    r"\b(?:import[ \t]+(?:[\w. \t]{1,99},[ \t]*){0,30}|from[ \t]+)(?:re|regex)\b(?![-'])"
    r"|\b(?:re|regex)\.[a-zA-Z]\w{0,20}\("
)


class Region(NamedTuple):
    """Lines and columns count from 1, columns in characters. The end column is past the end."""

    line: int
    column: int
    end_line: int
    end_column: int


class Place(NamedTuple):
    region: Region  # in a notebook, within the cell
    cell: int | None  # from 1
    in_file: Region  # in a notebook, within its JSON


class SourceFile:
    """Raises SyntaxError if Python would not read the source."""

    def __init__(self, content: bytes) -> None:
        # The parts that had to be left out, each with its text.
        self.skipped: list[tuple[SyntaxError, str]] = []
        self.text = self._read(content)
        self.tree = parse(self.text)

    def _read(self, content: bytes) -> str:
        try:
            # Line ends come first, since they decide where a coding is sought.
            return decode_source(content.replace(b"\r\n", b"\n").replace(b"\r", b"\n"))
        except (ValueError, LookupError) as problem:
            raise SyntaxError(str(problem)) from None

    def place(self, node: ast.expr) -> Place:
        end_line, end_offset = node.end_lineno or node.lineno, node.end_col_offset or 0
        column, end = self._column(node.lineno, node.col_offset), self._column(end_line, end_offset)
        region = Region(node.lineno, column, end_line, end)
        return Place(region, None, region)

    def is_silenced(self, node: ast.expr) -> bool:
        last = node.end_lineno or node.lineno
        return any(node.lineno <= line <= last for line in self._silenced_lines)

    def _column(self, line: int, utf8_offset: int) -> int:
        before = self._lines[line - 1].encode(errors="replace")[:utf8_offset]
        return len(before.decode(errors="replace")) + 1

    @cached_property
    def _lines(self) -> list[str]:
        return self.text.split("\n")

    @cached_property
    def _silenced_lines(self) -> list[int]:
        lines, silencer = [], SILENCER.replace(" ", "")
        if "regexkit:" in self.text:
            with suppress(tokenize.TokenError, SyntaxError):
                for token in tokenize.generate_tokens(io.StringIO(self.text).readline):
                    if token.type == tokenize.COMMENT and silencer in "".join(token.string.split()):
                        lines.append(token.start[0])
        return lines


def parse(text: str) -> ast.Module:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of the source's own faults, such as "\d"
            return ast.parse(text)
    except ValueError as problem:
        raise SyntaxError(str(problem)) from None
    except (RecursionError, MemoryError):
        raise SyntaxError("too deeply nested") from None


def mentions_regex_module(text: str) -> bool:
    """For a text that cannot be parsed: whether it imports or calls `re` or `regex`."""
    return bool(_MENTION.search(text.replace("\0", "")))  # UTF-16 has a NUL after each letter
