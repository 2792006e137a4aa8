from collections.abc import Callable

from regexkit.grep.lines import python_literals, python_scanner
from regexkit.matching.lowering.parts import Parts
from regexkit.matching.plan import Plan
from regexkit.matching.sets import python_index, python_searcher
from regexkit.matching.streams import python_cursor, python_reader
from regexkit.syntax import lalr_loop

class Pattern:
    @classmethod
    def _make(
        cls,
        plan: Plan,
        parts: Parts,
        is_bytes: bool,
        group_names: dict[str, int],
        localize: Callable[[], Pattern] | None,
    ) -> Pattern: ...

class Match: ...
class StreamMatch: ...

# These have the same constructors and methods as their twins in Python.
LiteralIndex = python_index.LiteralIndex
Searcher = python_searcher.Searcher
SetBase = python_searcher.SetBase
SetIterator = python_searcher.SetIterator
Reader = python_reader.Reader
Cursor = python_cursor.Cursor
LineScanner = python_scanner.LineScanner
LiteralSet = python_literals.LiteralSet
Parser = lalr_loop.Parser

def make_set(bounds: tuple[int, ...], base: object = ..., negated: bool = ..., /) -> object: ...
def use_vectors(level: int) -> int: ...
