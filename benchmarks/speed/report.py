"""What is said of a suite's results: a summary, every row, and the losses."""

from statistics import geometric_mean, median

from speed.rebar import SUBSTITUTE_MARK
from speed.tables import Table

# For each row, each engine's speedup, or why it has none.
Results = dict[str, dict[str, float | str]]

_BEST_PEER = "best peer of each row"


def reference_of(suite: str) -> str:
    """The engine that the suite's answers and speedups refer to."""
    return "regex" if suite == "tokenizers" else "re"


def _by_engine(results: Results) -> dict[str, dict[str, float]]:
    """Each engine's right rows, with the best peer of each row as one more engine."""
    engines: dict[str, dict[str, float]] = {engine: {} for engine in next(iter(results.values()))}
    for row, speedups in results.items():
        right = _right(speedups)
        for engine, speedup in right.items():
            engines[engine][row] = speedup
        if peers := [speedup for engine, speedup in right.items() if engine != "regexkit"]:
            engines.setdefault(_BEST_PEER, {})[row] = max(peers)
    return {engine: rows for engine, rows in engines.items() if rows}


def _right(speedups: dict[str, float | str]) -> dict[str, float]:
    return {engine: value for engine, value in speedups.items() if isinstance(value, float)}


def summary(suite: str, results: Results) -> Table:
    engines = _by_engine(results)
    ours = engines.get("regexkit", {})
    genuine = {row: speedup for row, speedup in ours.items() if SUBSTITUTE_MARK not in row}
    if genuine and genuine != ours:
        engines = {
            "regexkit": ours,
            f"regexkit, without the {SUBSTITUTE_MARK} rows": genuine,
        } | engines
    lines = []
    for engine, rows in engines.items():
        speedups = list(rows.values())
        # On the rows that both answer, so that a peer neither gains nor loses by refusing one.
        leads = [ours[row] / speedup for row, speedup in rows.items() if row in ours]
        lead = median(leads) if leads and not engine.startswith("regexkit") else ""
        figures = median(speedups), geometric_mean(speedups), min(speedups)
        lines.append([engine, f"{len(rows)} of {len(results)}", *figures, lead])
    columns = ["Median speedup", "Geometric mean", "Worst row", "regexkit's median lead"]
    return Table(f"{suite}: summary", ["Engine", "Rows", *columns], lines)


def every_row(suite: str, results: Results) -> Table:
    engines = next(iter(results.values()))
    lines = [[row, *speedups.values()] for row, speedups in results.items()]
    return Table(f"{suite}: every row", ["Row", *engines], lines)


def losses(suites: dict[str, Results], tables: list[Table]) -> Table:
    """Whatever another engine does faster, in the suites and in the tables against `re` alone."""
    lines: list[list[object]] = []
    for table in tables:
        for row, speedup in table.speedups.items():
            if speedup < 1:
                lines.append([f"{table.name}: {row}", speedup, "re", 1.0])
    for suite, results in suites.items():
        for row, speedups in results.items():
            right = _right(speedups) | {reference_of(suite): 1.0}
            winner = max(right, key=right.__getitem__)
            if winner != "regexkit":
                lines.append([f"{suite}: {row}", speedups["regexkit"], winner, right[winner]])
    return Table("losses", ["Row", "regexkit's speedup", "Fastest engine", "Its speedup"], lines)


def medians(results: Results) -> dict[str, float]:
    return {engine: median(rows.values()) for engine, rows in _by_engine(results).items()}
