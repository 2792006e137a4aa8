"""The one place that chooses between the C extension and its twins in Python.

Each name below is defined by both, with the same constructor and methods. Type checkers see the
Python.
"""

from __future__ import annotations

import os
from sys import maxsize

from regexkit.limits import CACHE_MEGABYTES
from regexkit.matching.shared_methods import SharedMatchMethods, SharedPatternMethods, lend_methods
from regexkit.syntax.parsing.lalr import use_parser

__all__ = [
    "BACKEND", "RELEASES_GIL", "ColumnResult", "Cursor", "LineScanner", "LiteralIndex",
    "LiteralSet", "Match", "Pattern", "Reader", "Searcher", "SetBase", "SetIterator", "cache_bytes",
    "empty_caches", "list_directory", "make_set", "scan_column", "set_cache_budget",
]  # fmt: skip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _choose() -> str:
    wanted = os.environ.get("REGEXKIT_BACKEND", "")
    if wanted not in ("", "native", "python"):
        raise ValueError(f"REGEXKIT_BACKEND must be 'native' or 'python', not {wanted!r}")
    if wanted != "python":
        try:
            from regexkit._native import Parser  # noqa: F401
        except ImportError:
            if wanted:
                raise
        else:
            return "native"
    return "python"


def _cache_budget() -> int:
    megabytes = os.environ.get("REGEXKIT_CACHE_MB") or str(CACHE_MEGABYTES)
    if not (megabytes.isascii() and megabytes.isdecimal()):
        raise ValueError(f"REGEXKIT_CACHE_MB must be a whole number, not {megabytes!r}")
    return min(int(megabytes) << 20, maxsize)


BACKEND = _choose()

if TYPE_CHECKING or BACKEND == "python":
    from regexkit.grep.lines.python_literals import LiteralSet
    from regexkit.grep.lines.python_scanner import LineScanner
    from regexkit.matching.python_engine.cache_budget import (
        cache_bytes,
        empty_caches,
        set_cache_budget,
    )
    from regexkit.matching.python_engine.match import Match
    from regexkit.matching.python_engine.pattern import Pattern
    from regexkit.matching.sets.python_index import LiteralIndex
    from regexkit.matching.sets.python_searcher import Searcher, SetBase, SetIterator
    from regexkit.matching.streams.python_cursor import Cursor
    from regexkit.matching.streams.python_reader import Reader
    from regexkit.syntax.parsing.lalr_loop import Parser

    RELEASES_GIL = False
    # These need no twin. The Python engine has no baseline tier, and `os` lists directories.
    make_set: Any = None
    list_directory: Any = None
    # `columns` has a loop in Python on both back ends, for the questions that the C cannot take.
    ColumnResult: Any = None
    scan_column: Any = None
else:
    from regexkit._native import (
        ColumnResult,
        Cursor,
        LineScanner,
        LiteralIndex,
        LiteralSet,
        Match,
        Parser,
        Pattern,
        Reader,
        Searcher,
        SetBase,
        SetIterator,
        StreamMatch,
        cache_bytes,
        empty_caches,
        list_directory,
        make_set,
        scan_column,
        set_cache_budget,
    )

    RELEASES_GIL = True
    lend_methods(SharedPatternMethods, Pattern)
    lend_methods(SharedMatchMethods, Match)
    lend_methods(SharedMatchMethods, StreamMatch)

use_parser(Parser)
set_cache_budget(_cache_budget())
