"""Patterns as text and as trees. Nothing here knows of automata or of matching.

Each module on the way to a first match costs start-up time. So what only errors, `\\p` or `PERL`
need is imported on first use, and tables that are slow to make come from the build.
"""

from __future__ import annotations

import marshal
import sys

from regexkit.startup import import_late

TYPE_CHECKING = False  # importing `typing` would slow start-up
if TYPE_CHECKING:
    from typing import Any

    # These are imported late, by name. Here tools that freeze a program can find them.
    from regexkit import precomputed_rare  # noqa: F401
    from regexkit.syntax import (  # noqa: F401
        diagnose,
        lalr_loop,
        locale_data,
        perl,
        properties,
        ucd_tables,
    )

try:
    from regexkit.precomputed import TABLES
except ImportError:
    TABLES = {}

# Tables are kept apart by interpreter, since each has its own version of Unicode.
INTERPRETER = f"{sys.implementation.name}-{sys.version_info[0]}.{sys.version_info[1]}"


def load_table(name: str) -> Any:
    """A table of `precompute`. One that the build did not store is computed, in memory."""
    if INTERPRETER not in TABLES:
        return import_late("regexkit.syntax.precompute").compute(name)
    tables = TABLES[INTERPRETER]
    if name not in tables:
        tables = import_late("regexkit.precomputed_rare").TABLES[INTERPRETER]
    return marshal.loads(tables[name])
