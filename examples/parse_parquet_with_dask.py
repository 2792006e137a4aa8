"""Count, on a Dask cluster, the failed requests for each path in Parquet files of log lines.

    pip install "dask[distributed,dataframe]" nanoarrow
    python examples/parse_parquet_with_dask.py FILE_OR_FOLDER [--column NAME] [--scheduler ADDRESS]

The workers need regexkit, and must see the files under the same path.
"""

import argparse
from contextlib import ExitStack

import dask.dataframe
import pandas
from dask.distributed import Client, LocalCluster

from regexkit import columns

FAILED_REQUEST = r'"[A-Z]+ (?P<path>[^\s?]+)\S* [^"]*" (?=[45]\d\d\b)'


def failed_paths(lines: pandas.Series) -> pandas.Series:
    # Dask keeps the cores busy with other partitions.
    return columns.extract(FAILED_REQUEST, lines, threads=1)["path"].dropna()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("source", metavar="FILE_OR_FOLDER")
    parser.add_argument("--column", default="line", metavar="NAME", help="by default, 'line'")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="by default, a local cluster")
    options = parser.parse_args()
    try:
        lines = dask.dataframe.read_parquet(options.source)[options.column]
    except (OSError, ValueError, KeyError) as error:
        parser.error(f"cannot read the column {options.column!r} of {options.source}: {error}")

    with ExitStack() as stack:
        cluster = options.scheduler or stack.enter_context(
            LocalCluster(host="127.0.0.1", dashboard_address=None)
        )
        stack.enter_context(Client(cluster))
        counts = lines.map_partitions(failed_paths).value_counts().compute()
    for path, count in counts.sort_values(ascending=False).items():
        print(f"{count:>8}  {path}")


if __name__ == "__main__":
    main()
