from collections.abc import Callable
from typing import Any

from regexkit.matching.lines import python_literals, python_scanner
from regexkit.matching.lowering.parts import Parts
from regexkit.matching.plan import Plan

class Pattern:
    @staticmethod
    def _make(
        plan: Plan,
        parts: Parts,
        is_bytes: bool,
        group_names: dict[str, int],
        localize: Callable[[], Pattern] | None,
    ) -> Pattern: ...

class Match: ...

class LiteralIndex:
    def __init__(
        self, patterns: tuple[Any, ...], needed: bytes, literals: list[bytes], uses: list[list[int]]
    ) -> None: ...
    def matching(self, text: Any) -> list[int]: ...

# These two have the constructors and methods of their twins.
LineScanner = python_scanner.LineScanner
LiteralSet = python_literals.LiteralSet

def use_vectors(level: int) -> int: ...
