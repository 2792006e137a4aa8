"""Hunt for jobs on which regexkit is slower than `re`, compiling included, or holds much memory."""

import argparse
import statistics
import sys
from itertools import pairwise
from pathlib import Path

from speed.tables import Table

from cliffs import lexers
from cliffs.jobs import draw
from cliffs.measure import Result, measure

# A shorter job is mostly the cost of a first call, which `benchmarks/run speed` measures.
_SHORTEST = 0.010
_BANDS = [0, 0.9, 1, 1.25, 2, 5, 20, float("inf")]
_ROWS_SHOWN = 10


def distribution(results: list[Result]) -> Table:
    speedups = [result.speedup for result in results]
    bands = list(pairwise(_BANDS))
    names = ["under 0.9", *[f"{low} to {high}" for low, high in bands[1:-1]], "20 and over"]
    counts = [sum(low <= speedup < high for speedup in speedups) for low, high in bands]
    row = [len(results), *counts, statistics.median(speedups)]
    return Table("cliffs", ["Jobs", *names, "Median"], [row])


def slowest(results: list[Result]) -> Table:
    worst = sorted(results, key=lambda result: result.speedup)[:_ROWS_SHOWN]
    rows = [[f"`{r.name}`", 1000 * r.theirs.seconds, r.speedup] for r in worst]
    return Table("cliffs, slowest", ["Job", "`re`, ms", "Speedup"], rows)


def largest(results: list[Result]) -> Table:
    finished = [result for result in results if result.theirs.checksum is not None]
    worst = sorted(finished, key=lambda r: r.theirs.held - r.ours.held)[: _ROWS_SHOWN // 2]
    rows = [[f"`{r.name}`", r.theirs.held >> 20, r.ours.held >> 20] for r in worst]
    return Table("cliffs, largest", ["Job", "`re`, MB", "regexkit, MB"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run cliffs", description=__doc__)
    parser.add_argument("--seed", type=int, default=0, help="another seed draws other jobs")
    parser.add_argument("--each", type=int, default=2, help="jobs for each size of each family")
    parser.add_argument("--only", default="", metavar="PATTERN", help="of the jobs' names")
    parser.add_argument("--lexers", action="store_true", help="time Pygments' rules instead")
    parser.add_argument("--page", type=Path, help="write the tables into this page of the manual")
    options = parser.parse_args()
    if options.lexers:
        tables = [lexers.table(options.seed)]
    else:
        results = []
        for job in draw(options.seed, options.each, options.only):
            result = measure(job.name, job.patterns(), job.method, job.text())
            if result.theirs.seconds > _SHORTEST:
                print(f"{result.speedup:8.2f}  {result.name}", file=sys.stderr, flush=True)
                results.append(result)
        tables = [distribution(results), slowest(results), largest(results)]
    for table in tables:
        table.show()
        if options.page:
            table.write_into(options.page)


if __name__ == "__main__":
    main()
