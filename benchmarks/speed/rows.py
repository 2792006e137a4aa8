"""A row of a benchmark, the engines that run it, and how it is timed."""

import gc
import importlib
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

# By the name that one installs, and the name that one imports.
PEERS = {
    "regex": "regex",
    "google-re2": "re2",
    "pcre2": "pcre2",
    "real-regex": "real",
    "rurex": "rurex",
}

_ROUNDS = 7
_SECONDS_PER_SAMPLE = 0.01
_SECONDS_PER_JOB = 2.0


@dataclass(frozen=True)
class Row:
    """`work` takes the compiled pattern and returns something to compare with the reference's."""

    name: str
    pattern: str | bytes
    work: Callable[[Any], object]
    ignore_case: bool = False


def compiler(engine: str) -> Callable[[str | bytes, bool], Any]:
    module = importlib.import_module(PEERS.get(engine, engine))
    if engine != "google-re2":
        return lambda pattern, ignore_case: module.compile(pattern, module.I if ignore_case else 0)

    def compile_with_options(pattern: str | bytes, ignore_case: bool) -> Any:
        options = module.Options()
        options.case_sensitive = not ignore_case
        options.log_errors = False
        if isinstance(pattern, bytes):
            options.encoding = module.Options.Encoding.LATIN1
        return module.compile(pattern, options)

    return compile_with_options


def best_times(jobs: dict[str, Callable[[], object]]) -> dict[str, float]:
    """Processor seconds for one call of each job: the best of several samples, taken in turns."""
    best = {name: _sample(job, 1) for name, job in jobs.items()}
    for round_number in range(_ROUNDS):
        for name, job in jobs.items():
            if round_number * best[name] < _SECONDS_PER_JOB:
                calls = max(1, int(_SECONDS_PER_SAMPLE / best[name]))
                best[name] = min(best[name], _sample(job, calls))
    return best


def _sample(job: Callable[[], object], calls: int) -> float:
    gc.collect(0)
    started = time.process_time()
    for _ in range(calls):
        job()
    return (time.process_time() - started) / calls


def measure(row: Row, engines: list[str], reference: str = "re") -> dict[str, float | str]:
    """Each engine's speedup over the reference; or "wrong", or "refused"."""
    compiled_by_reference = compiler(reference)(row.pattern, row.ignore_case)
    expected = row.work(compiled_by_reference)
    jobs = {reference: lambda: row.work(compiled_by_reference)}
    results: dict[str, float | str] = {}
    for engine in engines:
        compile_pattern = compiler(engine)
        try:
            compiled = compile_pattern(row.pattern, row.ignore_case)
            is_right = row.work(compiled) == expected
        except Exception:  # each peer has its own errors for what it cannot do
            results[engine] = "refused"
            continue
        if is_right:
            jobs[engine] = lambda compiled=compiled: row.work(compiled)
        else:
            results[engine] = "wrong"
    times = best_times(jobs)
    return {engine: results.get(engine) or times[reference] / times[engine] for engine in engines}
