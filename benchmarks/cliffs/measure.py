"""Run a job with `re` and with regexkit, each time in a fresh process."""

import json
import pickle
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

_WORKER = Path(__file__).with_name("worker.py")

# `re` is stopped after this. regexkit has longer, so that a loss can still be measured.
PATIENCE = 1.5
_OUR_PATIENCE = 30

# The machine's noise only ever adds time, so a job that looks close is run again.
_CLOSE = 1.15
_MOST_RUNS = 5


class Run(NamedTuple):
    seconds: float
    held: int  # bytes more than before the job, with its patterns still alive
    checksum: int | None  # None if it was stopped


class Result(NamedTuple):
    name: str
    theirs: Run
    ours: Run

    @property
    def speedup(self) -> float:
        """At least this, if `re` was stopped."""
        return self.theirs.seconds / self.ours.seconds


def _run(engine: str, file: Path, patience: float) -> Run:
    command = [sys.executable, "-I", _WORKER, engine, file, str(patience)]
    finished = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    if finished.returncode == -signal.SIGALRM:
        return Run(patience, 0, None)
    finished.check_returncode()
    return Run(*json.loads(finished.stdout))


def measure(name: str, patterns: list[str], method: str, text: str) -> Result:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "job")
        file.write_bytes(pickle.dumps((patterns, method, text)))
        theirs, ours, patience = [], [], PATIENCE
        for _ in range(_MOST_RUNS):
            ours.append(_run("regexkit", file, _OUR_PATIENCE))
            patience = max(patience, 2 * ours[-1].seconds)
            theirs.append(_run("re", file, patience))
            if theirs[-1].checksum not in (None, ours[-1].checksum):
                raise SystemExit(f"{name}: regexkit's answer differs from that of re")
            result = Result(name, min(theirs, key=_time), min(ours, key=_time))
            if result.speedup > _CLOSE:
                break
    return result


def _time(run: Run) -> float:
    return run.seconds
