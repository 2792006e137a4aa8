"""Count, on a Dask cluster, the lines of a folder of logs that match each of several patterns.

    pip install "dask[distributed]"
    python examples/search_logs_with_dask.py [FOLDER] [-e PATTERN ...] [--scheduler ADDRESS]

A PatternSet pickles as its patterns and flags, so it travels to any worker that has regexkit.
The workers must see the folder under the same path.
"""

import argparse
import codecs
from collections import Counter
from contextlib import ExitStack
from pathlib import Path

from dask.distributed import Client, LocalCluster

import regexkit

PATTERNS = [r'" 5\d\d ', r'" 404 ', r"/\.\./|/\.env\b", r'"POST /login\b']


def count_lines(file: Path, patterns: regexkit.PatternSet) -> Counter[int]:
    with file.open("rb") as start:
        is_utf16 = start.read(2) in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    with file.open(encoding="utf-16" if is_utf16 else "utf-8-sig", errors="replace") as lines:
        return Counter(index for line in lines for index in patterns.matching(line))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", nargs="?", type=Path, default=Path(__file__).parent / "logs")
    parser.add_argument("-e", dest="patterns", action="append", metavar="PATTERN")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="by default, a local cluster")
    options = parser.parse_args()
    files = sorted(options.folder.resolve().rglob("*.log"))
    if not files:
        parser.error(f"no *.log files under {options.folder}")
    try:
        patterns = regexkit.PatternSet(options.patterns or PATTERNS)
    except regexkit.error as error:
        parser.error(f"bad pattern {error.pattern!r}: {error}")

    with ExitStack() as stack:
        cluster = options.scheduler or stack.enter_context(
            LocalCluster(host="127.0.0.1", dashboard_address=None)
        )
        client = stack.enter_context(Client(cluster))
        counts = client.gather(client.map(count_lines, files, patterns=patterns))
    total = sum(counts, Counter())
    for index, pattern in enumerate(patterns.patterns):
        print(f"{total[index]:>8}  {pattern.pattern}")


if __name__ == "__main__":
    main()
