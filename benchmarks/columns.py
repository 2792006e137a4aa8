"""Time `regexkit.columns` beside pandas, Polars and DuckDB, each on its own kind of column."""

import argparse
import gc
import re
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random
from statistics import geometric_mean, median
from typing import Any

import duckdb
import pandas
import polars
import pyarrow
from cliffs import texts
from speed.tables import Table

import regexkit
from regexkit import columns

_ROUNDS = 5
_SECONDS_PER_ENGINE = 1.0
_PEERS = ["pandas", "Polars", "DuckDB"]
_LOG = (
    r"(?P<ip>\S+) \[(?P<time>[^\]]+)\] (?P<level>\w+) "
    r'"(?P<verb>\w+) (?P<path>\S+) \S+" (?P<status>\d+)'
)
_MEMBERS = ("ERROR", r"\.js HTTP", '" 404 ', r"took=8\d\dms", "POST /s")

_TEXTS = {
    "English": texts.english,
    "logs": texts.log,
    "addresses": texts.email,
    "Cyrillic": texts.prose("Cyrillic"),
    "Chinese": texts.prose("Chinese"),
}


@dataclass(frozen=True)
class Job:
    text: str
    method: str
    pattern: Any
    replacement: str = ""
    label: str = ""

    @property
    def name(self) -> str:
        return f"{self.text}: {self.method} {self.label or f'`{self.pattern}`'}"


def jobs() -> Iterator[Job]:
    russian, chinese = texts.vocabulary("Cyrillic"), texts.vocabulary("Chinese")
    yield Job("English", "contains", "function")
    yield Job("English", "contains", r"\w+ing\b")
    yield Job("English", "contains", "(?i)class|method|object")
    yield Job("English", "contains", r"(?<=the )\w+(?= of)")
    yield Job("English", "count", r"\w+")
    yield Job("English", "findall", "[A-Z][a-z]+")
    yield Job("English", "split", r"[,;.]\s*")
    yield Job("addresses", "fullmatch", r"[\w.+-]+@[\w-]+(?:\.[\w-]+)+")
    yield Job("logs", "extract", _LOG, label="six fields")
    yield Job("logs", "extract", r"took=(\d+)ms")
    yield Job("logs", "sub", r"\d+", "#")
    yield Job("logs", "sub", r"(\d{4})-(\d\d)-(\d\d)", r"\3/\2/\1")
    yield Job("logs", "which", _MEMBERS, label="of five patterns")
    yield Job("Cyrillic", "contains", f"(?i){russian[40]}", label="a word in any case")
    yield Job("Cyrillic", "findall", "[а-я]{8,}")
    yield Job("Chinese", "contains", "|".join(chinese[30:35]), label="one of five words")
    yield Job("Chinese", "sub", "[、。]", " ")


def with_re(job: Job, rows: list[str]) -> list[Any]:
    if job.method == "which":
        members = list(enumerate(map(re.compile, job.pattern)))
        return [next((index for index, each in members if each.search(row)), None) for row in rows]
    pattern = re.compile(job.pattern)
    match job.method:
        case "contains":
            return [pattern.search(row) is not None for row in rows]
        case "fullmatch":
            return [pattern.fullmatch(row) is not None for row in rows]
        case "count":
            return [len(pattern.findall(row)) for row in rows]
        case "extract":
            return [pattern.search(row).groups() for row in rows]
        case "sub":
            return [pattern.sub(job.replacement, row) for row in rows]
    return list(map(getattr(pattern, job.method), rows))


def with_regexkit(job: Job, column: Any, threads: int | None) -> Any:
    pattern = regexkit.PatternSet(job.pattern) if job.method == "which" else job.pattern
    arguments = [job.replacement, column] if job.method == "sub" else [column]
    return getattr(columns, job.method)(pattern, *arguments, threads=threads)


def with_pandas(job: Job, series: Any) -> Any:
    if job.method == "which":
        cases = [(series.str.contains(each), index) for index, each in enumerate(job.pattern)]
        return pandas.Series(None, series.index, "Int64").case_when(cases)
    if job.method == "sub":
        return series.str.replace(job.pattern, job.replacement, regex=True)
    options = {"regex": True} if job.method == "split" else {}
    return getattr(series.str, job.method)(job.pattern, **options)


def with_polars(job: Job, series: Any) -> Any:
    text, pattern = polars.col("text").str, job.pattern
    match job.method:
        case "which":
            cases = [polars.when(text.contains(each)).then(n) for n, each in enumerate(pattern)]
            expression = polars.coalesce(cases)
        case "contains":
            expression = text.contains(pattern)
        case "fullmatch":
            expression = text.contains(f"^(?:{pattern})$")
        case "count":
            expression = text.count_matches(pattern)
        case "extract":
            expression = text.extract_groups(pattern).struct.unnest()
        case "findall":
            expression = text.extract_all(pattern)
        case "split":
            expression = text.split(pattern, literal=False)
        case _:
            expression = text.replace_all(pattern, re.sub(r"\\(\d)", r"${\1}", job.replacement))
    # The streaming engine is the one that spreads a single column over the cores.
    return series.to_frame("text").lazy().select(expression).collect(engine="streaming")


def with_duckdb(job: Job, connection: Any) -> Any:
    def quoted(text: str) -> str:
        return "'" + text.replace("'", "''") + "'"

    if job.method == "which":
        cases = [
            f"WHEN regexp_matches(text, {quoted(p)}) THEN {n}" for n, p in enumerate(job.pattern)
        ]
        expression = f"CASE {' '.join(cases)} END"
    else:
        fields = [f"g{n}" for n in range(re.compile(job.pattern).groups)]
        expression = {
            "contains": "regexp_matches(text, {})",
            "fullmatch": "regexp_full_match(text, {})",
            "count": "len(regexp_extract_all(text, {}))",
            "extract": f"unnest(regexp_extract(text, {{}}, {fields}))",
            "findall": "regexp_extract_all(text, {})",
            "split": "regexp_split_to_array(text, {})",
            "sub": f"regexp_replace(text, {{}}, {quoted(job.replacement)}, 'g')",
        }[job.method].format(quoted(job.pattern))
    return connection.sql(f"SELECT {expression} FROM rows").to_arrow_table()


def as_list(result: Any, job: Job) -> list[Any]:
    if isinstance(result, pandas.Series | pandas.DataFrame):
        result = pyarrow.Table.from_pandas(pandas.DataFrame(result), preserve_index=False)
    if isinstance(result, pyarrow.Array):
        return result.to_pylist()
    table = pyarrow.table(result.to_frame() if isinstance(result, polars.Series) else result)
    lists = [column.to_pylist() for column in table.columns]
    return list(zip(*lists, strict=True)) if job.method == "extract" else lists[0]


def best_times(
    calls: dict[str, Callable[[], object]], seconds: float = _SECONDS_PER_ENGINE
) -> dict[str, float]:
    """By the wall clock, taking turns. A call that has had its `seconds` is not made again."""
    times: dict[str, list[float]] = {name: [] for name in calls}
    for _ in range(_ROUNDS):
        for name, call in calls.items():
            if sum(times[name]) < seconds:
                started = time.perf_counter()
                result = call()
                times[name].append(time.perf_counter() - started)
                del result
    return {name: min(each) for name, each in times.items()}


class Columns:
    """The same rows, as each library holds them."""

    def __init__(self, rows: list[str]) -> None:
        self.rows = rows
        self.arrow = pyarrow.array(rows, pyarrow.large_string())
        self.polars = polars.Series("text", rows)
        self.pandas = pandas.Series(rows, dtype="str")
        self.duckdb = duckdb.connect()
        self.duckdb.from_arrow(pyarrow.table({"text": self.arrow})).create("rows")

    def calls(self, job: Job) -> dict[str, Callable[[], Any]]:
        return {
            "regexkit": lambda: with_regexkit(job, self.arrow, None),
            "on Polars": lambda: with_regexkit(job, self.polars, None),
            "one thread": lambda: with_regexkit(job, self.arrow, 1),
            "pandas": lambda: with_pandas(job, self.pandas),
            "Polars": lambda: with_polars(job, self.polars),
            "DuckDB": lambda: with_duckdb(job, self.duckdb),
        }


def measure(job: Job, whole: Columns, sample: Columns) -> dict[str, float | str]:
    """Speedups over a loop on `re`. Answers are checked on the sample."""
    expected, speedups = with_re(job, sample.rows), {}
    calls = {"re": lambda: with_re(job, whole.rows)} | whole.calls(job)
    for name, call in sample.calls(job).items():
        try:
            is_right = as_list(call(), job) == expected
        except (polars.exceptions.PolarsError, duckdb.Error):
            speedups[name] = "refused"
            del calls[name]
            continue
        if not is_right and name not in _PEERS:
            raise SystemExit(f"{job.name}: regexkit's answer differs from that of re")
        speedups[name] = "" if is_right else "†"
    times = best_times(calls)
    return {
        name: mark if name not in times else (times["re"] / times[name], mark)
        for name, mark in speedups.items()
    }


def tables(results: dict[str, dict[str, Any]]) -> list[Table]:
    def cell(value: Any) -> str:
        return value if isinstance(value, str) else f"{value[0]:.1f}{value[1]}"

    engines = list(next(iter(results.values())))
    rows = [[name, *map(cell, row.values())] for name, row in results.items()]
    summary = []
    for ours in engines[: -len(_PEERS)]:
        leads = [
            row[ours][0] / max(row[peer][0] for peer in _PEERS if row[peer] != "refused")
            for row in results.values()
        ]
        summary.append(
            [ours, median(leads), geometric_mean(leads), min(leads), sum(x < 1 for x in leads)]
        )
    return [
        Table("columns: every job", ["Job", *engines], rows),
        Table("columns: summary", ["", "Median", "Geometric mean", "Worst", "Jobs lost"], summary),
    ]


def growth(job: Job, column: Any) -> float:
    tenfold = pyarrow.concat_arrays([column] * 10)
    calls = {
        "one": lambda: with_regexkit(job, column, None),
        "ten": lambda: with_regexkit(job, tenfold, None),
    }
    # A virtual machine is slow to hand out memory that it has never used, so one call is too few.
    times = best_times(calls, 5 * _SECONDS_PER_ENGINE)
    return times["ten"] / times["one"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run columns", description=__doc__)
    parser.add_argument("--rows", type=int, default=300_000)
    parser.add_argument("--only", default="", help="the jobs whose name holds this")
    parser.add_argument("--page", type=Path, help="write the tables into this page of the manual")
    options = parser.parse_args()
    gc.disable()  # or the loop on `re` would pay for visits to all the rows
    results, growths = {}, []
    for text, line in _TEXTS.items():
        chosen = [job for job in jobs() if job.text == text and options.only in job.name]
        if not chosen:
            continue
        chance = Random(text)
        lines = [line(chance) for _ in range(min(options.rows, 30_000))]
        rows = chance.choices(lines, k=options.rows)
        whole, sample = Columns(rows), Columns(rows[:5000])
        for job in chosen:
            results[job.name] = measure(job, whole, sample)
            growths.append(growth(job, whole.arrow))
    spread = [min(growths), median(growths), max(growths)]
    for table in *tables(results), Table("columns: growth", ["Least", "Median", "Most"], [spread]):
        table.show()
        if options.page:
            table.write_into(options.page)


if __name__ == "__main__":
    main()
