"""Time this regexkit beside that of another checkout, row by row: did a change cost anything?

Each runs in a process of its own, and the two take turns on one processor. Where its code and data
happen to lie makes a process a little faster or slower, so several pairs of processes are started.
"""

import argparse
import json
import os
import subprocess
import sys
import time
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import geometric_mean, median
from typing import Any

from speed import costs, everyday, rebar, shortcuts, tokenizers
from speed.rows import compiler
from speed.tables import Table

import regexkit

_SECONDS_TO_WARM_UP = 0.02  # a pattern is optimized only once it has done some work
_TURNS = 5
_SECONDS_PER_TURN = 0.003
_LONG_CALL_SECONDS = 0.1  # one turn is enough for such a row


def jobs(options: argparse.Namespace) -> Iterator[tuple[str, str, Callable[[], object]]]:
    """The suite, name and work of each row."""
    suites = {"rebar": rebar.rows(options.rebar)} if options.rebar else {}
    suites |= {"everyday": everyday.rows(), "tokenizers": tokenizers.rows()}
    suites |= {"shortcuts": shortcuts.rows(), "costs": costs.short_calls()}
    for suite, rows in suites.items():
        for row in rows:
            if options.rows in row.name:
                compiled = compiler("regexkit")(row.pattern, row.ignore_case)
                yield suite, row.name, partial(row.work, compiled)
    if options.user_agents and options.rows in (name := "compile and search once"):
        yield "costs", name, partial(costs.UserAgents(options.user_agents).search_once, regexkit)


def serve(options: argparse.Namespace) -> None:
    """Announce each row, then time as many calls as are asked for, until that is none."""

    def send(*values: object) -> None:
        print(json.dumps(values), flush=True)

    def seconds_per_call(job: Callable[[], object], calls: int) -> float:
        started = time.process_time()
        for _ in range(calls):
            job()
        return (time.process_time() - started) / calls

    send(str(Path(regexkit.__file__).parent.parent))
    input()
    for suite, name, job in jobs(options):
        answer = zlib.crc32(ascii(job()).encode())
        warm_at = time.process_time() + _SECONDS_TO_WARM_UP
        while time.process_time() < warm_at:
            job()
        send(suite, name, answer, seconds_per_call(job, 1))
        while calls := int(input()):
            send(seconds_per_call(job, calls))
    send()


class Side:
    """A process that runs `serve`, with the regexkit of a checkout or else the installed one."""

    def __init__(self, checkout: Path | None) -> None:
        path = os.pathsep.join(
            str(folder) for folder in (checkout, Path(__file__).parent) if folder
        )
        self.process = subprocess.Popen(
            [sys.executable, "-P", __file__, *sys.argv[1:], "--serve"],
            env=os.environ | {"PYTHONPATH": path, "REGEXKIT_BACKEND": regexkit.BACKEND},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        [folder] = self._receive()
        if checkout and Path(folder) != checkout:
            raise SystemExit(f"{checkout} is no checkout of regexkit")

    def ask(self, calls: int) -> list[Any]:
        print(calls, file=self.process.stdin, flush=True)
        return self._receive()

    def _receive(self) -> list[Any]:
        if not (line := self.process.stdout.readline()):
            raise SystemExit("a side has stopped. Has `make` built its extension?")
        return json.loads(line)


def time_one_pair(other: Path) -> Iterator[tuple[str, str, float]]:
    ours, theirs = Side(None), Side(other)
    with ours.process, theirs.process:
        while all(rows := [ours.ask(0), theirs.ask(0)]):
            (suite, name, answer, seconds), (*_, their_answer, _) = rows
            if answer != their_answer:
                raise SystemExit(f"the answers differ on {name}")
            calls = max(1, int(_SECONDS_PER_TURN / max(seconds, 1e-6)))
            turns = range(1 if seconds > _LONG_CALL_SECONDS else _TURNS)
            yield suite, name, median(theirs.ask(calls)[0] / ours.ask(calls)[0] for _ in turns)


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run compare", description=__doc__)
    parser.add_argument("other", type=Path, help="a checkout with its extension built in place")
    parser.add_argument("--rebar", type=Path, help="rebar's benchmarks folder")
    parser.add_argument("--user-agents", type=Path, help="has patterns.json and agents.txt")
    parser.add_argument("--rows", default="", help="only the rows whose name holds this")
    parser.add_argument("--pairs", type=int, default=3, help="pairs of processes (default: 3)")
    parser.add_argument("--serve", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.serve:
        return serve(options)

    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    suites: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for _ in range(options.pairs):
        for suite, name, speedup in time_one_pair(options.other.resolve()):
            suites[suite][name].append(speedup)

    print(f"Speedup of {Path(regexkit.__file__).parent} over {options.other}. Under 1 is slower.")
    summary = []
    for suite, rows in suites.items():
        lines = [[name, median(pairs), min(pairs), max(pairs)] for name, pairs in rows.items()]
        Table(suite, ["Row", "Speedup", "Lowest pair", "Highest pair"], lines).show()
        speedups = {name: median(pairs) for name, pairs in rows.items()}
        worst = min(speedups, key=speedups.__getitem__)
        means = median(speedups.values()), geometric_mean(speedups.values())
        summary.append([suite, *means, worst, speedups[worst]])
    Table(
        "summary", ["Suite", "Median", "Geometric mean", "Worst row", "Its speedup"], summary
    ).show()


if __name__ == "__main__":
    main()
