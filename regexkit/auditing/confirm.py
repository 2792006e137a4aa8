"""Try a finding on the real `re`, in a child process that is stopped after a moment."""

from __future__ import annotations

import marshal
import os
import signal
import subprocess
import sys
from math import inf

from regexkit.auditing.finding import Finding

_TIMING = os.path.join(os.path.dirname(__file__), "timing.py")

# The child stops itself by its CPU time, where the system has such a timer.
_HAS_TIMER = hasattr(signal, "setitimer")
_WALL_SECONDS = 120 if _HAS_TIMER else 5


def confirm(pattern: str | bytes, flags: int, method: str, finding: Finding) -> bool:
    """Whether the time of `re` on the witness grows as the finding says."""
    witness = finding._witness
    assert witness is not None
    parts = [part.encode("latin-1") if witness.is_bytes else part for part in witness.parts]
    try:
        child = subprocess.run(
            # Isolated and without `site`, so that nothing can have replaced `re`.
            [sys.executable, "-I", "-S", _TIMING],
            input=marshal.dumps((pattern, flags, method, parts, finding.degree or inf)),
            capture_output=True,
            timeout=_WALL_SECONDS,
        )
    except subprocess.TimeoutExpired:
        return not _HAS_TIMER
    return child.stdout.strip() == b"slow" or (_HAS_TIMER and child.returncode == -signal.SIGPROF)
