"""The index behind a `PatternSet`, in Python. `native/binding/literal_index.c` is the twin."""

from __future__ import annotations

from typing import Any

from regexkit.matching.python_engine.text import characters_of
from regexkit.matching.sets.required_text import MAX_CLAUSES, project_text


class LiteralIndex:
    """A pattern is searched only if the text has a literal from each of its clauses.

    `needed` has a bit for each clause of each pattern. `uses` lists, for each literal, the clauses
    that it satisfies, as pattern * MAX_CLAUSES + clause.
    """

    def __init__(
        self, patterns: tuple[Any, ...], needed: bytes, literals: list[bytes], uses: list[list[int]]
    ) -> None:
        self._patterns = patterns
        self._needed = needed
        self._uses = dict(zip(literals, uses, strict=True))

    def matching(self, text: Any) -> list[int]:
        characters = characters_of(text)
        projected = project_text(characters)
        if self._patterns:
            self._patterns[0].scanner(text)  # raises if the text is of the wrong type
        missing = bytearray(self._needed)
        for literal, uses in self._uses.items():
            if literal in projected:
                for use in uses:
                    missing[use // MAX_CLAUSES] &= ~(1 << use % MAX_CLAUSES)
        return [i for i, each in enumerate(self._patterns) if not missing[i] and each.search(text)]
