"""The examples run, and say what they should."""

import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parent.parent / "examples"
DASK_EXAMPLE = "search_logs_with_dask.py"
PARQUET_EXAMPLE = "parse_parquet_with_dask.py"


def run(name, *arguments):
    command = [sys.executable, "-X", "utf8", EXAMPLES / name, *arguments]
    result = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.mark.parametrize(
    "name", sorted({f.name for f in EXAMPLES.glob("*.py")} - {DASK_EXAMPLE, PARQUET_EXAMPLE})
)
def test_an_example_runs_with_no_arguments(name):
    assert run(name).strip()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_log_extraction(tmp_path, encoding):
    line = '::1 - - [x] "GET /a?b HTTP/1.1" {} 5\n'
    (tmp_path / "a.log").write_text(line.format(200) + "noise\n" + line.format(404) * 2, encoding)
    expected = "3 requests: 2 × 404, 1 × 200\n  failed 2 times: GET /a\n"
    assert run("extract_logs.py", tmp_path / "a.log") == expected


@pytest.mark.parametrize("own_cluster", [False, True], ids=["default", "given scheduler"])
def test_dask(tmp_path, own_cluster):
    distributed = pytest.importorskip("distributed")
    (tmp_path / "a.log").write_text("ERROR disk\nfine\nerror net\n")
    (tmp_path / "b.log").write_text("Error disk disk\n", "utf-16")
    arguments = [tmp_path, "-e", "(?i)^error", "-e", r"(\w+) \1"]
    if own_cluster:
        options = {"host": "127.0.0.1", "dashboard_address": None, "n_workers": 1}
        with distributed.LocalCluster(**options) as cluster:
            output = run(DASK_EXAMPLE, *arguments, "--scheduler", cluster.scheduler_address)
    else:
        output = run(DASK_EXAMPLE, *arguments)
    assert output == "       3  (?i)^error\n       1  (\\w+) \\1\n"


def test_redacting_a_stream():
    assert run("redact_stream.py").splitlines()[:3] == [
        "Voilà: use [key] for the café's API.",
        "Password: [password]",
        "[private key]",
    ]


def test_proving_rewrites():
    verdicts = run("prove_rewrite.py").splitlines()[1::2]
    assert ["the same" in line for line in verdicts] == [1, 1, 1, 0, 1, 0, 0, 0]
