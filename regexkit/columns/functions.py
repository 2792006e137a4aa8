"""The public functions. The kind of column that goes in comes out, and a null gives a null.

`threads` is how many may work on an Arrow column. None means one for each core.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from regexkit.columns import questions
from regexkit.columns.containers import ask
from regexkit.matching.functions import compile
from regexkit.matching.sets.pattern_set import PatternSet


def contains(pattern: Any, column: Any, flags: int = 0, *, threads: int | None = None) -> Any:
    """For each row, whether `search` finds a match."""
    return ask(questions.test("contains", compile(pattern, flags)), column, threads)


def match(pattern: Any, column: Any, flags: int = 0, *, threads: int | None = None) -> Any:
    """For each row, whether the pattern matches at its start."""
    return ask(questions.test("match", compile(pattern, flags)), column, threads)


def fullmatch(pattern: Any, column: Any, flags: int = 0, *, threads: int | None = None) -> Any:
    """For each row, whether the pattern matches all of it."""
    return ask(questions.test("fullmatch", compile(pattern, flags)), column, threads)


def count(pattern: Any, column: Any, flags: int = 0, *, threads: int | None = None) -> Any:
    """For each row, how many matches `findall` finds."""
    return ask(questions.count(compile(pattern, flags)), column, threads)


def extract(pattern: Any, column: Any, flags: int = 0, *, threads: int | None = None) -> Any:
    """A table with a column for each group of the first match; without groups, for the match.

    A column has its group's name, or else its number as text.
    """
    return ask(questions.extract(compile(pattern, flags)), column, threads)


def findall(pattern: Any, column: Any, flags: int = 0, *, threads: int | None = None) -> Any:
    """For each row, the list that `findall` gives."""
    return ask(questions.findall(compile(pattern, flags)), column, threads)


def split(
    pattern: Any, column: Any, maxsplit: int = 0, flags: int = 0, *, threads: int | None = None
) -> Any:
    """For each row, the list that `split` gives."""
    return ask(questions.split(compile(pattern, flags), maxsplit), column, threads)


def sub(
    pattern: Any,
    repl: str | bytes | Callable[[Any], Any],
    column: Any,
    count: int = 0,
    flags: int = 0,
    *,
    threads: int | None = None,
) -> Any:
    """Each row with its matches replaced by a template, or by what a function returns."""
    return ask(questions.sub(compile(pattern, flags), repl, count), column, threads)


def which(
    pattern_set: PatternSet | Iterable[Any], column: Any, *, threads: int | None = None
) -> Any:
    """For each row, the lowest index of a member that is found anywhere in it; else null."""
    members = pattern_set if isinstance(pattern_set, PatternSet) else PatternSet(pattern_set)
    return ask(questions.which(members), column, threads)
