"""Time streams against `finditer` and Hyperscan, and sets against `re`. It needs 4 GB of memory."""

import argparse
from pathlib import Path

from streams import chunks, sets

_DOCS = Path(__file__).parents[2] / "docs"


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run streams", description=__doc__)
    parser.add_argument("--only", choices=["chunks", "lexers", "scanners"])
    parser.add_argument("--megabytes", type=int, default=1024, help="to stream (default: 1024)")
    parser.add_argument("--rebar", type=Path, help="rebar's benchmarks folder, for one more row")
    parser.add_argument("--write", action="store_true", help="put the tables in the manual")
    options = parser.parse_args()
    suites = {
        "chunks": (lambda: chunks.table(options.megabytes), "streams.md"),
        "lexers": (sets.lexers, "many-patterns.md"),
        "scanners": (lambda: sets.scanners(options.rebar), "many-patterns.md"),
    }
    for name, (measure, page) in suites.items():
        if options.only in (None, name):
            table = measure()
            table.show()
            if options.write:
                table.write_into(_DOCS / page)


if __name__ == "__main__":
    main()
