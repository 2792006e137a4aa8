"""Choose between the native engine and its twin in Python."""

from __future__ import annotations

import os

from regexkit.syntax import lalr

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _choose() -> str:
    wanted = os.environ.get("REGEXKIT_BACKEND", "")
    if wanted not in ("", "native", "python"):
        raise ValueError(f"REGEXKIT_BACKEND must be 'native' or 'python', not {wanted!r}")
    if wanted != "python":
        try:
            from regexkit._native import Parser
        except ImportError:
            if wanted:
                raise
        else:
            lalr.use(Parser)
            return "native"
    return "python"


BACKEND = _choose()

Pattern: Any
Match: Any
make_pattern: Any
if BACKEND == "native":
    from regexkit.matching import native_engine as _engine
else:
    from regexkit.matching import python_engine as _engine  # type: ignore[no-redef]

Pattern, Match = _engine.Pattern, _engine.Match
describe, make_pattern = _engine.describe, _engine.make_pattern
