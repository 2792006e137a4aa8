"""The picture at the top of the performance page."""

from pathlib import Path

from speed.tables import cell_text


def draw(panels: dict[str, dict[str, float]], path: Path) -> None:
    """A panel of bars for each title, two to a line. The bars of peers are grey."""
    import matplotlib

    matplotlib.use("agg")
    matplotlib.rcParams.update({"svg.hashsalt": "regexkit", "svg.fonttype": "none"})
    from matplotlib import pyplot

    lines = (len(panels) + 1) // 2
    figure = pyplot.figure(figsize=(10.4, 2.8 * lines), layout="constrained")
    for number, (title, speedups) in enumerate(panels.items(), 1):
        plot = figure.add_subplot(lines, 2, number)
        names = sorted(speedups, key=speedups.__getitem__)
        peers = set(names) - {"regexkit"} if "regexkit" in names else set()
        colours = ["#9aa4b2" if name in peers else "#1f6feb" for name in names]
        bars = plot.barh(names, [speedups[name] for name in names], color=colours)
        plot.bar_label(bars, [cell_text(speedups[name]) for name in names], padding=3)
        plot.axvline(1, color="#444", linewidth=0.8, linestyle=":")
        plot.margins(x=0.14)
        plot.set(title=title, xlabel="speedup over re")
        plot.spines[["top", "right"]].set_visible(False)
    figure.savefig(path, metadata={"Date": None, "Creator": None})
