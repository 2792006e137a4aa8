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

# Most tables serve any interpreter. Those of classes and case are kept apart for each, since each
# has its own version of Unicode.
ANY_INTERPRETER = "any"
INTERPRETER = f"{sys.implementation.name}-{sys.version_info[0]}.{sys.version_info[1]}"


def load_table(name: str) -> Any:
    """One that the build did not store for this interpreter is computed, in memory."""
    for key in INTERPRETER, ANY_INTERPRETER:
        if name in TABLES.get(key, ()):
            return loads(TABLES[key][name])
    with late_import():
        from regexkit.syntax.precompute import compute

        return compute(name)
