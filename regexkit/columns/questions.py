"""What each function asks of one row. `native/columns/answers.h` is the twin."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from regexkit.matching.sets.pattern_set import PatternSet
from regexkit.matching.sets.replacement import plain_text

# The letters for the arrays of a result: see `native/columns/result.h`.
BOOLEANS, INTEGERS, TEXTS, LISTS = "BITL"


@dataclass(frozen=True)
class Question:
    method: str
    matcher: Any  # a Pattern, or a PatternSet
    kinds: str
    answer: Callable[[Any], Any]
    # For a table. Then an answer is a tuple, or None for a row of nulls.
    names: tuple[str, ...] = ()
    # Texts and group numbers; None if the replacement is a function.
    template: tuple[Any, ...] | None = ()
    max_count: int = 0

    @property
    def patterns(self) -> tuple[Any, ...]:
        return self.matcher.patterns if isinstance(self.matcher, PatternSet) else (self.matcher,)

    @property
    def is_bytes(self) -> bool | None:
        """None for an empty set, which takes either kind of text."""
        return self.patterns[0]._plan.is_bytes if self.patterns else None


def test(method: str, pattern: Any) -> Question:
    find = pattern.search if method == "contains" else getattr(pattern, method)
    return Question(method, pattern, BOOLEANS, lambda row: find(row) is not None)


def count(pattern: Any) -> Question:
    return Question("count", pattern, INTEGERS, lambda row: len(pattern.findall(row)))


def extract(pattern: Any) -> Question:
    by_number = {number: name for name, number in pattern.groupindex.items()}
    numbers = range(1, pattern.groups + 1) or [0]
    names = tuple(by_number.get(number, str(number)) for number in numbers)

    def groups(row: Any) -> Any:
        found = pattern.search(row)
        return found and (found.groups() or (found[0],))

    return Question("extract", pattern, TEXTS * len(names), groups, names)


def findall(pattern: Any) -> Question:
    depth = 2 if pattern.groups > 1 else 1
    return Question("findall", pattern, LISTS * depth + TEXTS, pattern.findall)


def split(pattern: Any, maxsplit: int) -> Question:
    most = operator.index(maxsplit)
    return Question(
        "split", pattern, LISTS + TEXTS, lambda row: pattern.split(row, most), max_count=most
    )


def sub(pattern: Any, repl: Any, count: int) -> Question:
    most, template = operator.index(count), None
    if not callable(repl):  # so that a bad template is an error whatever the rows are
        template = pattern._template(plain_text(repl, pattern._plan.is_bytes, "replacement"))
    return Question(
        "sub", pattern, TEXTS, lambda row: pattern.sub(repl, row, most), (), template, most
    )


def which(members: PatternSet) -> Question:
    return Question(
        "which", members, INTEGERS, lambda row: min(members.matching(row), default=None)
    )
