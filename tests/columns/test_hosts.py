"""The manual's lines for other engines, and the Dask example. Each needs its library installed."""

import re
import sys
from pathlib import Path

import pytest

from regexkit import columns
from tests.test_examples import PARQUET_EXAMPLE, run

pa = pytest.importorskip("pyarrow")
parquet = pytest.importorskip("pyarrow.parquet")
pytest.importorskip("nanoarrow")

MANUAL = (Path(__file__).parents[2] / "docs" / "columns.md").read_text("utf-8")
SNIPPETS = {code.split()[1]: code for code in re.findall(r"(?ms)^```py\n(.*?)^```$", MANUAL)}


@pytest.mark.parametrize("library", ["dask.dataframe", "polars", "duckdb", "pyspark.sql"])
def test_the_manual(library, tmp_path, monkeypatch):
    pytest.importorskip(library, exc_type=ImportError)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYSPARK_PYTHON", sys.executable)
    monkeypatch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
    parquet.write_table(pa.table({"line": ["GET /é 200", "GET /b 404"]}), "logs.parquet")
    names = {"columns": columns}
    exec(SNIPPETS[library], names)
    assert names["found"] == ["200", "404"]


def test_the_dask_example_on_a_local_cluster(tmp_path):
    pytest.importorskip("dask.dataframe", exc_type=ImportError)
    line = '::1 - - [x] "GET {} HTTP/1.1" {} 5'.format
    parts = [line("/a?q", 404), None, line("/b", 200)], [line("/é", 500), line("/a", 403)]
    for number, lines in enumerate(parts):
        parquet.write_table(pa.table({"line": lines}), tmp_path / f"{number}.parquet")
    assert run(PARQUET_EXAMPLE, tmp_path) == "       2  /a\n       1  /é\n"
