from collections.abc import Callable
from typing import Any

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

def use_vectors(level: int) -> int: ...
