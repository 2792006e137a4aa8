"""Tables in Markdown, and the chart."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import geometric_mean, median

# For each row, each engine's speed as a multiple of `re`'s, or why it has none.
Results = dict[str, dict[str, float | str]]

BEST_PEER = "best peer of each row"


def print_row(cells: Iterable[object]) -> None:
    print("| " + " | ".join(map(_cell, cells)) + " |", flush=True)


def print_heading(title: str, columns: Sequence[str]) -> None:
    print(f"\n### {title}\n")
    print_row(columns)
    print_row(["---"] + ["---:"] * (len(columns) - 1))


def _cell(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    return f"{value:.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.2f}"


def _by_engine(results: Results) -> dict[str, dict[str, float]]:
    """Each engine's right rows, with the best peer of each row as one more engine."""
    engines: dict[str, dict[str, float]] = {engine: {} for engine in next(iter(results.values()))}
    for row, speeds in results.items():
        right = {engine: speed for engine, speed in speeds.items() if isinstance(speed, float)}
        for engine, speed in right.items():
            engines[engine][row] = speed
        if peers := [speed for engine, speed in right.items() if engine != "regexkit"]:
            engines.setdefault(BEST_PEER, {})[row] = max(peers)
    return {engine: rows for engine, rows in engines.items() if rows}


def print_summary(title: str, results: Results) -> None:
    columns = ["Engine", "Rows right", "Geometric mean", "Median", "Worst row", "regexkit's lead"]
    print_heading(title, columns)
    engines = _by_engine(results)
    ours = engines.get("regexkit", {})
    for engine, rows in engines.items():
        speeds = list(rows.values())
        # On the rows that both answer, so that a peer neither gains nor loses by refusing one.
        leads = [ours[row] / speed for row, speed in rows.items() if row in ours]
        lead = geometric_mean(leads) if leads and engine != "regexkit" else ""
        right = f"{len(rows)} of {len(results)}"
        print_row([engine, right, geometric_mean(speeds), median(speeds), min(speeds), lead])


def draw_chart(suites: dict[str, Results], path: Path) -> None:
    import matplotlib

    matplotlib.use("agg")
    matplotlib.rcParams.update({"svg.hashsalt": "regexkit", "svg.fonttype": "none"})
    from matplotlib import pyplot

    figure, axes = pyplot.subplots(
        1, len(suites), figsize=(5.2 * len(suites), 3), squeeze=False, layout="constrained"
    )
    for plot, (title, results) in zip(axes[0], suites.items(), strict=True):
        means = {e: geometric_mean(rows.values()) for e, rows in _by_engine(results).items()}
        names = sorted(means, key=means.__getitem__)
        colours = ["#1f6feb" if name == "regexkit" else "#9aa4b2" for name in names]
        bars = plot.barh(names, [means[name] for name in names], color=colours)
        plot.bar_label(bars, fmt="%.1f", padding=3)
        plot.axvline(1, color="#444", linewidth=0.8, linestyle=":")
        plot.margins(x=0.12)
        plot.set(
            title=f"{title}, {len(results)} rows", xlabel="times as fast as re (geometric mean)"
        )
        plot.spines[["top", "right"]].set_visible(False)
    figure.savefig(path, metadata={"Date": None, "Creator": None})
