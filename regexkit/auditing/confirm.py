"""Try a finding on the real `re`, in a child process that is stopped after a moment."""

from __future__ import annotations

import inspect
import marshal
import signal
import subprocess
from math import inf

from regexkit.auditing import timing
from regexkit.auditing.finding import Finding
from regexkit.child_python import NoInterpreter, run_python

# The child stops itself by its CPU time, where the system has such a timer.
_HAS_TIMER = hasattr(signal, "setitimer")
_WALL_SECONDS = 120 if _HAS_TIMER else 5


def confirm(pattern: str | bytes, flags: int, method: str, finding: Finding) -> bool:
    """Whether the time of `re` on the witness grows as stated. May raise `NoInterpreter`.

    Growth that a count stops is confirmed if the witness is slow at the size that is printed.
    """
    witness = finding._witness
    assert witness is not None
    parts = [part.encode("latin-1") if witness.is_bytes else part for part in witness.parts]
    try:
        program = inspect.getsource(timing)
    except OSError:
        raise NoInterpreter("this program has no source to give to an interpreter") from None
    size = witness.size and tuple(witness.size)
    request = marshal.dumps((pattern, flags, method, parts, finding.degree or inf, size))
    try:
        child = run_python(program, request, _WALL_SECONDS)
    except subprocess.TimeoutExpired:
        return not _HAS_TIMER
    return child.stdout.strip() == b"slow" or (_HAS_TIMER and child.returncode == -signal.SIGPROF)
