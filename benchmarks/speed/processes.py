"""Run Python in a fresh process, and compare two ways of doing so."""

import resource
import subprocess
import sys
from collections.abc import Callable
from statistics import median
from typing import NamedTuple


class Finished(NamedTuple):
    output: str
    seconds: float  # of processor time, which other work on the machine disturbs least


def command(code: str, *arguments: object) -> list[str]:
    # Isolated, so that it is the installed package that runs. That also keeps the environment from
    # forbidding .pyc files: after a first run they are in place, as they are for `re`.
    return [sys.executable, "-I", "-X", "utf8", "-c", code, *map(str, arguments)]


def python(code: str, *arguments: object) -> Finished:
    before = _seconds_of_children()
    output = subprocess.check_output(command(code, *arguments), encoding="utf-8")
    return Finished(output, _seconds_of_children() - before)


def _seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def compare(run: Callable[[str], Finished], pairs: int) -> tuple[float, float]:
    """`re`'s seconds and regexkit's speedup: medians over pairs of runs, after an untimed pair."""
    times = []
    for _ in range(1 + pairs):
        theirs, ours = run("re"), run("regexkit")
        if theirs.output != ours.output:
            raise SystemExit("regexkit's output differs from that of re")
        times.append((theirs.seconds, theirs.seconds / ours.seconds))
    seconds, speedups = zip(*times[1:], strict=True)
    return median(seconds), median(speedups)
