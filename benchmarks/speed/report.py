"""What is said of a suite's results: a summary, the losses, every row, and the chart."""

from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean, median

from speed.rebar import SUBSTITUTE_MARK
from speed.tables import Table, cell_text

# For each row, each engine's speedup, or why it has none.
Results = dict[str, dict[str, float | str]]

_BEST_PEER = "best peer of each row"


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


def losses(suites: dict[str, Results]) -> Table:
    """The rows on which a peer is faster, or the engine that the speedups refer to."""

    def lines() -> Iterator[list[object]]:
        for results in suites.values():
            for row, speedups in results.items():
                right = _right(speedups) | {"the reference": 1.0}
                winner = max(right, key=right.__getitem__)
                if winner != "regexkit":
                    yield [row, speedups["regexkit"], winner, right[winner]]

    return Table(
        "losses", ["Row", "regexkit's speedup", "Fastest engine", "Its speedup"], [*lines()]
    )


def draw_chart(suites: dict[str, Results], path: Path) -> None:
    import matplotlib

    matplotlib.use("agg")
    matplotlib.rcParams.update({"svg.hashsalt": "regexkit", "svg.fonttype": "none"})
    from matplotlib import pyplot

    figure, axes = pyplot.subplots(
        1, len(suites), figsize=(5.2 * len(suites), 3), squeeze=False, layout="constrained"
    )
    for plot, (title, results) in zip(axes[0], suites.items(), strict=True):
        medians = {engine: median(rows.values()) for engine, rows in _by_engine(results).items()}
        names = sorted(medians, key=medians.__getitem__)
        colours = ["#1f6feb" if name == "regexkit" else "#9aa4b2" for name in names]
        bars = plot.barh(names, [medians[name] for name in names], color=colours)
        plot.bar_label(bars, fmt=lambda speedup: cell_text(float(speedup)), padding=3)
        plot.axvline(1, color="#444", linewidth=0.8, linestyle=":")
        plot.margins(x=0.14)
        plot.set(title=f"{title}, {len(results)} rows", xlabel="median speedup over re")
        plot.spines[["top", "right"]].set_visible(False)
    figure.savefig(path, metadata={"Date": None, "Creator": None})
