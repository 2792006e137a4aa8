"""Timing by turns, so that a change in the machine's load falls on all sides alike."""

import time
from collections.abc import Callable
from statistics import median


def median_seconds(jobs: dict[str, Callable[[], object]], turns: int) -> dict[str, float]:
    """Of processor time, for each."""
    times: dict[str, list[float]] = {name: [] for name in jobs}
    for _ in range(turns):
        for name, job in jobs.items():
            started = time.process_time()
            job()
            times[name].append(time.process_time() - started)
    return {name: median(seconds) for name, seconds in times.items()}


def check_same(name: str, *answers: object) -> None:
    if any(answer != answers[0] for answer in answers):
        raise SystemExit(f"the answers differ on {name}")
