"""The loop over rows that are Python objects, and errors that name their row."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from typing import Any

from regexkit.columns.questions import Question
from regexkit.errors import LimitError


def answers(question: Question, rows: Iterable[Any]) -> list[Any]:
    found: list[Any] = []
    try:
        found.extend(each_answer(question, rows))
    except Exception as problem:
        name_row(problem, len(found))
        raise
    return found


def each_answer(question: Question, rows: Iterable[Any]) -> Iterator[Any]:
    answer, usual_type = question.answer, bytes if question.is_bytes else str
    for row in rows:
        yield answer(row) if type(row) is usual_type or not _is_null(row) else None


def _is_null(row: object) -> bool:
    if row is None or (isinstance(row, float) and row != row):
        return True
    pandas = sys.modules.get("pandas")
    return pandas is not None and (row is pandas.NA or row is pandas.NaT)


def name_row(problem: Exception, row: int | str) -> None:
    """In the message, for the types that we raise. Others keep their arguments, and get a note."""
    place = f"row {row}" if isinstance(row, int) else row
    if type(problem) in (TypeError, ValueError, LimitError) and len(problem.args) == 1:
        problem.args = (f"{place}: {problem}",)
    else:
        problem.add_note(f"in {place}")
