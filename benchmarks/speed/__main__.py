"""Time regexkit beside `re` and its peers, and print tables in Markdown."""

import argparse
import platform
import sys
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from tqdm import tqdm

import regexkit
from speed import costs, everyday, first_use, programs, rebar, report, scaling, tokenizers
from speed.rows import PEERS, Row, measure
from speed.tables import Table

PARTS = ["rebar", "everyday", "tokenizers", "cold", "warm", "patterns", "costs", "scaling"]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="benchmarks/run speed", description=__doc__)
    parser.add_argument("--rebar", type=Path, help="rebar's benchmarks folder")
    parser.add_argument("--user-agents", type=Path, help="has patterns.json and agents.txt")
    parser.add_argument("--page", type=Path, help="replace the tables of this Markdown page")
    parser.add_argument("--chart", type=Path, help="write the chart here, as SVG or PNG")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--peers", nargs="*", choices=list(PEERS), default=list(PEERS))
    parser.add_argument("--rows", default="", help="only the rows whose name holds this")
    return parser.parse_args()


def measure_suites(options: argparse.Namespace) -> dict[str, report.Results]:
    suites: dict[str, Iterator[Row]] = {
        "everyday": everyday.rows(),
        "tokenizers": tokenizers.rows(),
    }
    if options.rebar:
        suites = {"rebar": rebar.rows(options.rebar)} | suites
    engines = ["regexkit", *options.peers]
    measured = {}
    for suite, rows in suites.items():
        if suite in options.parts and (chosen := [r for r in rows if options.rows in r.name]):
            measured[suite] = {
                row.name: measure(row, [engine for engine in engines if engine != row.reference])
                for row in tqdm(chosen, suite, leave=False, disable=None)
            }
    return measured


def tables(options: argparse.Namespace, measured: dict[str, report.Results]) -> Iterator[Table]:
    for suite, results in measured.items():
        yield report.every_row(suite, results)
        yield report.summary(suite, results)
    if measured:
        yield report.losses(measured)
    if chosen := [program for program in programs.PROGRAMS if options.rows in program.name]:
        makers = {
            "cold": programs.cold_table,
            "warm": programs.warm_table,
            "patterns": first_use.table,
        }
        yield from (make(chosen) for part, make in makers.items() if part in options.parts)
    if "costs" in options.parts:
        yield costs.table(options.user_agents)
    if "scaling" in options.parts:
        yield scaling.table()


def main() -> int:
    options = parse_options()
    packages = [*options.peers, *(program.name for program in programs.PROGRAMS)]
    versions = "".join(f", {package} {version(package)}" for package in packages)
    print(f"Python {platform.python_version()}, {regexkit.BACKEND} back end{versions}")
    measured = measure_suites(options)
    for table in tables(options, measured):
        table.show()
        if options.page:
            table.write_into(options.page)
    if options.chart and (over_re := {s: measured[s] for s in measured if s != "tokenizers"}):
        report.draw_chart(over_re, options.chart)
    ours = [row["regexkit"] for results in measured.values() for row in results.values()]
    return 0 if all(isinstance(speedup, float) for speedup in ours) else 1


sys.exit(main())
