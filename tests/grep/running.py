"""Run grep in this process or in its own, and run GNU grep."""

import io
import os
import shutil
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest

import regexkit
from regexkit.cli import main

COMMAND = [sys.executable, "-m", "regexkit", "grep"]
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(Path(regexkit.__file__).parent.parent)}

native_only = pytest.mark.skipif(regexkit.BACKEND != "native", reason="needs the C extension")
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs a POSIX system")


class Result(NamedTuple):
    status: int
    out: bytes
    err: bytes = b""


def grep(*arguments, output=None) -> Result:
    out, err = (io.TextIOWrapper(io.BytesIO(), newline="\n") for _ in range(2))
    with redirect_stdout(output or out), redirect_stderr(err):
        status = main(["grep", *map(str, arguments)])
    err.flush()
    return Result(status, out.buffer.getvalue(), err.buffer.getvalue())


def start(*arguments, **keywords) -> subprocess.Popen:
    streams = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return subprocess.Popen([*COMMAND, *arguments], **{"env": ENVIRONMENT, **streams, **keywords})


def grep_process(*arguments, feed=None, **keywords) -> Result:
    with start(*arguments, **keywords) as process:
        out, err = process.communicate(feed, timeout=120)
    return Result(process.returncode, out, err)


def gnu_grep(*arguments, feed=b"") -> Result:
    done = subprocess.run(
        ["grep", *arguments],
        executable=shutil.which("grep"),
        input=feed,
        capture_output=True,
        timeout=20,
        env={"LC_ALL": "C.UTF-8"},
    )
    return Result(done.returncode, done.stdout, done.stderr)


@cache
def _has_gnu_grep() -> bool:
    """Version 3.5 changed the status of -L and where a binary match is reported."""
    if not shutil.which("grep") or b"GNU grep" not in (version := gnu_grep("--version").out):
        return False
    numbers = tuple(int(number) for number in version.split()[3].split(b".")[:2])
    return numbers >= (3, 5) and gnu_grep("-Px", ".", feed="é\n".encode()).status == 0


needs_gnu_grep = pytest.mark.skipif(not _has_gnu_grep(), reason="needs GNU grep 3.5 with UTF-8")


def assert_like_gnu(*arguments):
    """The same output and status. Python's syntax is compared with -P."""
    ours, theirs = grep(*arguments), gnu_grep(*arguments)
    assert ours[:2] == theirs[:2], (arguments, ours, theirs)
    return ours, theirs
