"""Tables that are slow to make, which the build stores: see `precompute`."""

from __future__ import annotations

import sys
from marshal import loads

from regexkit.late_imports import late_import

TYPE_CHECKING = False  # see `lightweight.py`
if TYPE_CHECKING:
    from typing import Any

try:
    from regexkit.precomputed import TABLES
except ImportError:
    TABLES = {}

# Tables are kept apart by interpreter, since each has its own version of Unicode.
INTERPRETER = f"{sys.implementation.name}-{sys.version_info[0]}.{sys.version_info[1]}"


def load_table(name: str) -> Any:
    """In a checkout that was never built, the table is computed in memory."""
    if INTERPRETER in TABLES:
        return loads(TABLES[INTERPRETER][name])
    with late_import():
        from regexkit.syntax.precompute import compute

        return compute(name)
