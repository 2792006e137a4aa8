"""Time regexkit beside `re` and its peers, in one process, and print Markdown."""

import argparse
import platform
import sys
from importlib.metadata import version
from pathlib import Path

import regexkit
from speed import costs, everyday, rebar, report, scaling
from speed.rows import PEERS, measure

PARTS = ["rebar", "everyday", "costs", "scaling"]


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks/run speed", description=__doc__)
    parser.add_argument("--rebar", type=Path, help="rebar's benchmarks folder")
    parser.add_argument("--user-agents", type=Path, help="has patterns.json and agents.txt")
    parser.add_argument("--chart", type=Path, help="write the chart here, as SVG or PNG")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--peers", nargs="*", choices=list(PEERS), default=list(PEERS))
    parser.add_argument("--rows", default="", help="only the rows whose name holds this")
    options = parser.parse_args()

    engines = ["regexkit", *options.peers]
    versions = ", ".join(f"{peer} {version(peer)}" for peer in options.peers)
    print(f"Python {platform.python_version()}, {regexkit.BACKEND} back end; {versions}")
    suites = {}
    if "rebar" in options.parts and options.rebar:
        suites["rebar"] = rebar.rows(options.rebar)
    if "everyday" in options.parts:
        suites["everyday"] = everyday.rows()
    measured = {}
    for title, rows in suites.items():
        report.print_heading(f"{title}: times as fast as `re`", ["Row", *engines])
        results = {}
        for row in rows:
            if options.rows in row.name:
                results[row.name] = measure(row, engines)
                report.print_row([row.name, *results[row.name].values()])
        if results:
            report.print_summary(f"{title}: summary", results)
            measured[title] = results
    if options.chart and measured:
        report.draw_chart(measured, options.chart)
    if "costs" in options.parts:
        costs.report(options.user_agents)
    if "scaling" in options.parts:
        scaling.report()
    ours = [speeds["regexkit"] for results in measured.values() for speeds in results.values()]
    return 0 if all(isinstance(speed, float) for speed in ours) else 1


sys.exit(main())
