"""Timing by turns, so that a change in the machine's load falls on all sides alike."""

import time
from collections.abc import Callable


def best_seconds(jobs: dict[str, Callable[[], object]], turns: int) -> dict[str, float]:
    """The least processor time of each."""
    best = dict.fromkeys(jobs, float("inf"))
    for _ in range(turns):
        for name, job in jobs.items():
            started = time.process_time()
            job()
            best[name] = min(best[name], time.process_time() - started)
    return best


def check_same(name: str, *answers: object) -> None:
    if any(answer != answers[0] for answer in answers):
        raise SystemExit(f"the answers differ on {name}")
