"""The kind of column that goes in comes out."""

import pickle
import subprocess
import sys

import pytest

from regexkit import columns

ROWS = ["a=1 b=22", None, "é=", "none"]
PAIR = r"(?P<key>\w)=(\d+)?"
TABLE = {"key": ["a", None, "é", None], "2": ["1", None, None, None]}


@pytest.fixture
def pa():
    pytest.importorskip("nanoarrow")
    return pytest.importorskip("pyarrow")


def test_a_list():
    assert columns.contains(PAIR, ROWS) == [True, None, True, False]
    assert columns.extract(PAIR, tuple(ROWS)) == TABLE
    assert columns.extract(r"\d+", iter(ROWS)) == {"0": ["1", None, None, None]}
    assert columns.findall(PAIR, ROWS) == [[("a", "1"), ("b", "22")], None, [("é", "")], []]
    assert columns.split("(=)|(x)", ["a=b", float("nan")]) == [["a", "=", None, "b"], None]
    assert columns.sub("\ud800", "-", ["a\ud800"]) == ["a-"]


def test_a_list_needs_no_other_library():
    code = (
        "import sys; from regexkit import columns; columns.count('a', ['a']); print(*sys.modules)"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    )
    assert not {"nanoarrow", "numpy", "pandas", "pyarrow"} & set(loaded.stdout.split())


def test_the_functions_pickle():
    assert pickle.loads(pickle.dumps(columns.contains)) is columns.contains


def test_numpy():
    np = pytest.importorskip("numpy")
    for dtype in "U", "O", "T":
        array = np.array(["a=1", "b"], dtype)
        assert columns.contains(PAIR, array).dtype == bool
        assert columns.count(PAIR, array).tolist() == [1, 0]
        replaced = columns.sub("=", " is ", array)
        assert (replaced.dtype.kind, replaced.tolist()) == (dtype, ["a is 1", "b"])
        assert columns.split("x", array).shape == (2,)
    assert columns.sub(b"a", b"xy", np.array([b"ab"])).tolist() == [b"xyb"]
    table = columns.extract(PAIR, np.array(ROWS, object))
    assert {name: array.tolist() for name, array in table.items()} == TABLE
    assert columns.match("a", np.ma.array(["a", "a"], mask=[0, 1])).tolist() == [True, None]


@pytest.mark.parametrize(
    "dtype", ["object", "str", "string[python]", "string[pyarrow]", "category", "arrow"]
)
def test_pandas(dtype, pa):
    pd = pytest.importorskip("pandas")

    def values(series):
        return [None if not isinstance(x, list) and pd.isna(x) else x for x in series.tolist()]

    dtype = pd.ArrowDtype(pa.string()) if dtype == "arrow" else dtype
    series = pd.Series(ROWS, index=[9, 7, 7, 1], dtype=dtype, name="pairs")
    for some in series, series[2:3], series[:0]:
        assert columns.contains(PAIR, some).dtype == "boolean"
        assert columns.which([PAIR], some).dtype == "Int64"
        assert (
            columns.sub("=", ":", some).dtype
            == (series.cat.categories if dtype == "category" else series).dtype
        )
    for found, expected in [
        (columns.contains(PAIR, series), [True, None, True, False]),
        (columns.count(PAIR, series), [2, None, 1, 0]),
        (columns.sub("=", ":", series), ["a:1 b:22", None, "é:", "none"]),
        (columns.findall(r"\d+", series), [["1", "22"], None, [], []]),
    ]:
        assert (type(found), found.name, list(found.index)) == (pd.Series, "pairs", [9, 7, 7, 1])
        assert values(found) == expected
    table = columns.extract(PAIR, series)
    assert list(table.index) == [9, 7, 7, 1]
    assert {name: values(table[name]) for name in table} == TABLE
    assert list(series[columns.contains("b", series)].index) == [9]


def test_a_pandas_column_of_nothing_but_gaps():
    pd = pytest.importorskip("pandas")
    assert columns.contains("a", pd.Series([float("nan")] * 2)).isna().all()


@pytest.mark.parametrize("dtype", ["String", "Categorical"])
def test_polars(dtype, pa):
    pl = pytest.importorskip("polars")
    series = pl.Series("pairs", ROWS, getattr(pl, dtype))
    found = columns.sub("=", ":", series)
    assert (found.name, found.to_list()) == ("pairs", ["a:1 b:22", None, "é:", "none"])
    assert columns.extract(PAIR, series).to_dict(as_series=False) == TABLE
    assert columns.findall(PAIR, series).to_list() == [
        [["a", "1"], ["b", "22"]],
        None,
        [["é", ""]],
        [],
    ]
    assert columns.contains("a", series[:0]).dtype == pl.Boolean
    assert columns.count("a", pl.Series([None, None])).to_list() == [None, None]


def test_pyarrow(pa):
    for given, expected in [
        (pa.string(), pa.string()),
        (pa.large_string(), pa.large_string()),
        (pa.string_view(), pa.large_string()),
    ]:
        assert columns.sub("a", "b", pa.array(ROWS, given)).type == expected
    assert columns.split(b"a", pa.array([b"bab"])).type == pa.list_(pa.binary())
    assert type(columns.count("a", pa.chunked_array([ROWS, ROWS]))) is pa.ChunkedArray
    assert len(columns.count("a", pa.chunked_array([], pa.string()))) == 0
    assert columns.extract(PAIR, pa.array(ROWS)).to_pydict() == TABLE
    assert columns.sub("a", "b", pa.nulls(3)).to_pylist() == [None] * 3


@pytest.mark.parametrize("interface", ["__arrow_c_array__", "__arrow_c_stream__"])
def test_any_column_with_the_capsule_interface(interface, pa):
    source = pa.array(ROWS, pa.string_view())
    source = source if "array" in interface else pa.chunked_array([source[:1], source[1:]])
    column = type("Column", (), {interface: staticmethod(getattr(source, interface))})()
    assert pa.array(columns.contains(PAIR, column)).to_pylist() == [True, None, True, False]
    assert pa.table(columns.extract(PAIR, column)).to_pydict() == TABLE


def test_a_result_past_the_reach_of_small_offsets_takes_the_large_type(pa, monkeypatch):
    monkeypatch.setattr("regexkit.columns.arrow.SMALL_BELOW", 5)
    column = pa.array(["aa", "a"])
    assert columns.sub("a", "b", column).type == pa.string()
    assert columns.sub("a", "bb", column).equals(pa.array(["bbbb", "bb"], pa.large_string()))
    assert columns.split("a", column).type == pa.large_list(pa.string())
