"""`PatternSet`."""

from __future__ import annotations

from itertools import islice

from regexkit.lightweight import Any, abc, to_index
from regexkit.matching.backend import LiteralIndex, Searcher, SetBase, SetIterator
from regexkit.matching.functions import compile
from regexkit.matching.sets.replacement import Replacement, Text, groups_of, plain_text
from regexkit.matching.sets.required_text import MAX_CLAUSES, required_clauses
from regexkit.matching.sets.searcher import (
    make_searcher,
    nothing_for,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from re import Match

    from regexkit.syntax.parsing.parser import ParsedPattern
else:
    from regexkit.matching.backend import Match


class PatternSet(SetBase):
    """Many patterns, searched for together: which of them occur in a text, or which comes first.

    A member is anything that `compile` takes; `flags` apply to those that are not compiled yet.
    `match`, `search` and `finditer` give (index, match): the leftmost match, and of those at one
    position that of the earliest member.
    """

    __module__ = "regexkit"
    __slots__ = ("__weakref__", "_groups", "_index", "_patterns")

    def __init__(self, patterns: abc.Iterable[Any], flags: int = 0) -> None:
        if isinstance(patterns, str | bytes):
            raise TypeError("PatternSet takes an iterable of patterns, not a single pattern")
        self._patterns = tuple(
            compile(pattern, flags if isinstance(pattern, str | bytes) else 0)
            for pattern in patterns
        )
        if len({pattern._plan.is_bytes for pattern in self._patterns}) > 1:
            raise TypeError("cannot mix str and bytes patterns in a PatternSet")
        # Most programs need only one of these, so each is made on first use.
        self._index: LiteralIndex | None = None
        self._searcher = None
        self._groups: ParsedPattern | None = None

    def _searcher_for(self, text: object) -> Searcher:
        if not self._patterns:
            return make_searcher(nothing_for(text))
        if self._searcher is None:
            self._searcher = make_searcher(self._patterns)
        return self._searcher

    def _literal_index(self) -> LiteralIndex:
        return self._index or self._make_index()

    def _make_index(self) -> LiteralIndex:
        plans = [pattern._plan for pattern in self._patterns]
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
        return self._index

    @property
    def patterns(self) -> tuple[Any, ...]:
        """The members, compiled."""
        return self._patterns

    def matching(self, text: Text) -> list[int]:
        """The indexes, ascending, of the patterns for which `search` finds a match."""
        return self._literal_index().matching(text)

    def finditer(self, text: Text, pos: int = 0) -> abc.Iterator[tuple[int, Match[Any]]]:
        """The matches that an alternation of the members would find, each with its index."""
        return SetIterator(self._searcher_for(text), text, pos)

    def sub(self, repl: Any, text: Text, count: int = 0) -> Any:
        """The text with those matches replaced by a template, or by what a function returns."""
        if self._groups is None and self._patterns:
            self._groups = groups_of(self._patterns)
        groups = self._groups or groups_of(nothing_for(text))
        replacement, count = Replacement(groups, repl), to_index(count)
        pairs = islice(self.finditer(text), max(count, 0) if count else None)
        plain = plain_text(text, groups.is_bytes)
        return replacement.apply(plain, 0, 0, len(plain), (match for _, match in pairs))

    def __len__(self) -> int:
        """The number of members."""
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
