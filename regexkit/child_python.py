"""Run code in another interpreter, where the real `re` can be tried and, if need be, stopped."""

from __future__ import annotations

import os
import subprocess
import sys


class NoInterpreter(Exception):
    """None can be started. The message says why."""


def run_python(code: str, request: bytes, seconds: float) -> subprocess.CompletedProcess[bytes]:
    """`request` is its standard input. Past `seconds` this raises `subprocess.TimeoutExpired`."""
    # In a frozen program or an embedding host, `sys.executable` is that program itself.
    if getattr(sys, "frozen", False) or "py" not in os.path.basename(sys.executable or "").lower():
        raise NoInterpreter("this program has no Python interpreter to start")
    # Isolated and without `site`, so that nothing can have replaced `re`.
    command = [sys.executable, "-I", "-S", "-W", "ignore", "-c", code]
    try:
        return subprocess.run(command, input=request, capture_output=True, timeout=seconds)
    except OSError as problem:
        raise NoInterpreter(f"no Python interpreter can be started: {problem}") from None
