"""What a second thread gains when two share one pattern, on a Python without the GIL.

A gain is the work that two threads do in a given time, divided by that of one. Each time is the
least of many short trials, since a virtual machine does not always get both its processors. The
first row shares nothing and uses no pattern, so it shows what the machine allows.
"""

import re
import sys
import threading
import time
from collections.abc import Callable
from typing import Any

from speed.tables import Table

import regexkit

_TRIALS = 60
_CALLS = 50_000

_PATTERN = r"(\w+)@(\w+)"
_ROWS = {
    "No pattern: `text.upper()`": "text.upper()",
    "`match` that fails": "pattern.match(text)",
    "`search`": "pattern.search(text)",
    "`search`, and a group": "pattern.search(text)[2]",
    "`findall`": "pattern.findall(text)",
    "`finditer`": "list(pattern.finditer(text))",
    "`sub` with a template": r"pattern.sub(r'\2', text)",
}


def _worker(engine: Any, call: str) -> Callable[[threading.Barrier, list[float]], None]:
    """The pattern is a global, as in most programs. Each thread has a text of its own."""
    names = {"pattern": engine.compile(_PATTERN), "time": time}
    source = f"""
def work(barrier, times):
    text = " ".join(["to", "ann@host"])
    barrier.wait()
    times.append(time.perf_counter())
    for _ in range({_CALLS}):
        {call}
    times.append(time.perf_counter())
"""
    exec(source, names)
    return names["work"]


def _seconds(work: Callable[..., None], count: int) -> float:
    barrier, times = threading.Barrier(count), []
    threads = [threading.Thread(target=work, args=(barrier, times)) for _ in range(count)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    return max(times) - min(times)


def main() -> None:
    if getattr(sys, "_is_gil_enabled", lambda: True)():
        raise SystemExit("this needs a Python without the GIL: set PYTHON to one")
    workers = {
        name: [_worker(each, call) for each in (regexkit, re)] for name, call in _ROWS.items()
    }
    trials = [
        {name: [_seconds(w, n) for w in pair for n in (1, 2)] for name, pair in workers.items()}
        for _ in range(_TRIALS)
    ]
    lines = []
    for name in _ROWS:
        one, two, theirs_one, theirs_two = map(min, zip(*[t[name] for t in trials], strict=True))
        lines.append([name, 2 * one / two, 2 * theirs_one / theirs_two, theirs_two / two])
    header = ["Call", "regexkit's gain", "`re`'s gain", "Speedup over `re` on two threads"]
    Table("threads", header, lines).show()


if __name__ == "__main__":
    main()
