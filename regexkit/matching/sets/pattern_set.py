"""`PatternSet`."""

from __future__ import annotations

from regexkit.matching.backend import BACKEND
from regexkit.matching.functions import compile
from regexkit.matching.sets.required_text import MAX_CLAUSES, required_clauses

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from _typeshed import ReadableBuffer

if TYPE_CHECKING or BACKEND == "python":
    from regexkit.matching.sets.python_index import LiteralIndex
else:
    from regexkit._native import LiteralIndex


class PatternSet:
    """Finds which of many patterns occur in a text.

    One pass over the text finds the literals that the patterns need, and only the patterns whose
    literals are all there are searched. A member is anything that `compile` takes; `flags` apply
    to those that are not compiled yet.
    """

    __module__ = "regexkit"
    __slots__ = ("__weakref__", "_index", "_patterns")

    def __init__(self, patterns: Iterable[Any], flags: int = 0) -> None:
        if isinstance(patterns, str | bytes):
            raise TypeError("PatternSet takes an iterable of patterns, not a single pattern")
        self._patterns = tuple(
            compile(pattern, flags if isinstance(pattern, str | bytes) else 0)
            for pattern in patterns
        )
        plans = [pattern._plan for pattern in self._patterns]
        if len({plan.is_bytes for plan in plans}) > 1:
            raise TypeError("cannot mix str and bytes patterns in a PatternSet")
        needed = bytearray(len(plans))
        uses: dict[bytes, list[int]] = {}
        for index, plan in enumerate(plans):
            clauses = [] if plan.uses_locale else required_clauses(plan.parsed.tree)
            for bit, clause in enumerate(clauses):
                needed[index] |= 1 << bit
                for literal in clause:
                    uses.setdefault(literal, []).append(index * MAX_CLAUSES + bit)
        literals = sorted(uses)
        self._index = LiteralIndex(
            self._patterns, bytes(needed), literals, [uses[literal] for literal in literals]
        )

    @property
    def patterns(self) -> tuple[Any, ...]:
        """The members, compiled."""
        return self._patterns

    def matching(self, text: str | ReadableBuffer) -> list[int]:
        """The indexes, ascending, of the patterns for which `search` finds a match."""
        return self._index.matching(text)

    def __len__(self) -> int:
        return len(self._patterns)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, PatternSet):
            return NotImplemented
        return self._patterns == other._patterns

    def __hash__(self) -> int:
        return hash(self._patterns)

    def __reduce__(self) -> tuple[object, ...]:
        return PatternSet, (self._patterns,)

    def __repr__(self) -> str:
        return f"<regexkit.PatternSet of {len(self)} patterns>"
