"""Run Python in a process of its own, with this checkout's regexkit and back end."""

import os
import subprocess
import sys
from pathlib import Path

import regexkit

PACKAGE = Path(regexkit.__file__).parent


def python(*arguments, cwd=None, **environment):
    environment = os.environ | {"PYTHONPATH": str(PACKAGE.parent)} | environment
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(
        command, cwd=cwd, env=environment, capture_output=True, text=True, timeout=100
    )


def output_of(code, **environment):
    """What a program prints. It must end well, and write nothing to standard error."""
    finished = python("-c", code, **environment)
    assert (finished.returncode, finished.stderr) == (0, ""), finished.stderr
    return finished.stdout
