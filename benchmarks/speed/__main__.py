"""Time regexkit beside `re` and its peers, and print tables in Markdown."""

import argparse
import platform
import sys
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from tqdm import tqdm

import regexkit
from speed import chart, costs, everyday, first_use, programs, rebar, report, scaling, tokenizers
from speed.rows import PEERS, measure
from speed.tables import Table

PARTS = ["everyday", "rebar", "tokenizers", "cold", "warm", "patterns", "costs", "scaling"]

_CHARTED_SUITES = {"everyday": "Everyday tasks", "rebar": "rebar's workloads"}
_CHARTED_TABLES = {
    "cold programs": "A whole process, on 3 KB",
    "warm programs": "The same programs, warm, on 240 KB",
}


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="benchmarks/run speed", description=__doc__)
    parser.add_argument("--rebar", type=Path, help="rebar's benchmarks folder")
    parser.add_argument("--user-agents", type=Path, help="has patterns.json and agents.txt")
    parser.add_argument("--page", type=Path, help="replace the tables of this Markdown page")
    parser.add_argument("--chart", type=Path, help="write the chart here, as SVG or PNG")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--peers", nargs="*", choices=list(PEERS), default=list(PEERS))
    parser.add_argument(
        "--rows", default="", help="only the rows and programs with this in their name"
    )
    options = parser.parse_args()
    if options.page and options.rows:
        parser.error("--rows would leave the page with part of each table")
    return options


def beside_peers(options: argparse.Namespace) -> Iterator[tuple[str, report.Results]]:
    suites = {
        "everyday": everyday.rows(),
        "rebar": rebar.rows(options.rebar) if options.rebar else [],
        "tokenizers": tokenizers.rows(),
    }
    for suite, rows in suites.items():
        if suite in options.parts and (chosen := [r for r in rows if options.rows in r.name]):
            reference = report.reference_of(suite)
            engines = ["regexkit", *(peer for peer in options.peers if peer != reference)]
            progress = tqdm(chosen, suite, leave=False, disable=None)
            yield suite, {row.name: measure(row, engines, reference) for row in progress}


def beside_re(options: argparse.Namespace) -> Iterator[Table]:
    chosen = [program for program in programs.PROGRAMS if options.rows in program.name]
    if chosen and "cold" in options.parts:
        yield programs.cold_table(chosen)
    if chosen and "warm" in options.parts:
        yield programs.warm_table(chosen)
    if chosen and "patterns" in options.parts:
        yield first_use.table(chosen)
    if "costs" in options.parts:
        yield costs.table(options.user_agents)


def draw_chart(suites: dict[str, report.Results], tables: list[Table], path: Path) -> None:
    panels = {
        f"{title}: median of {len(suites[suite])} rows": report.medians(suites[suite])
        for suite, title in _CHARTED_SUITES.items()
        if suite in suites
    }
    panels |= {_CHARTED_TABLES[t.name]: t.speedups for t in tables if t.name in _CHARTED_TABLES}
    if not panels:
        raise SystemExit("the chart shows none of these parts")
    chart.draw(panels, path)


def main() -> int:
    options = parse_options()

    def publish(table: Table) -> None:
        table.show()
        if options.page:
            table.write_into(options.page)

    packages = [*options.peers, *(program.name for program in programs.PROGRAMS)]
    versions = "".join(f", {package} {version(package)}" for package in packages)
    print(f"Python {platform.python_version()}, {regexkit.BACKEND} back end{versions}")
    suites, tables = {}, []
    for suite, results in beside_peers(options):
        suites[suite] = results
        publish(report.every_row(suite, results))
        publish(report.summary(suite, results))
    for table in beside_re(options):
        tables.append(table)
        publish(table)
    if "scaling" in options.parts:
        publish(scaling.table())
    if set(options.parts) == set(PARTS):  # or the list would leave some out
        publish(report.losses(suites, tables))
    if options.chart:
        draw_chart(suites, tables, options.chart)
    ours = [row["regexkit"] for results in suites.values() for row in results.values()]
    return 0 if all(isinstance(speedup, float) for speedup in ours) else 1


sys.exit(main())
