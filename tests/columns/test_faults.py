"""Bad input gets an error that names the cause and the row."""

import array
import signal
import struct
import sys
import threading

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import regexkit
from regexkit import columns, limits

pa = pytest.importorskip("pyarrow")
pytest.importorskip("nanoarrow")
from regexkit.columns import scanning  # noqa: E402


def unchecked_strings(rows, text_type):
    binary = {pa.string(): pa.binary(), pa.string_view(): pa.binary_view()}[text_type]
    return pa.Array.from_buffers(text_type, len(rows), pa.array(rows, binary).buffers())


PIECES = [
    b"a",
    b"a" * 40,
    "ж".encode(),
    "😀".encode(),
    *[bytes([n]) for n in b"\x80\xbf\xc0\xd0\xe0\xed\xa0\xf0\xf4\x90\xff"],
]


@settings(max_examples=300)
@given(
    st.lists(
        st.none() | st.lists(st.sampled_from(PIECES[:4] * 6 + PIECES), max_size=4).map(b"".join),
        min_size=1,
        max_size=6,
    ),
    st.sampled_from([pa.string(), pa.string_view()]),
)
def test_utf8_is_checked_as_python_checks_it(rows, text_type):
    texts = [row and row.decode(errors="replace") for row in rows]
    bad = [number for number, text in enumerate(texts) if text and "\ufffd" in text]
    column = unchecked_strings(rows, text_type)
    if bad:
        with pytest.raises(ValueError, match=f"^row {bad[0]}: it is not valid UTF-8"):
            columns.count(".", column)
    else:
        assert columns.count(".", column).to_pylist() == [
            None if t is None else len(t) for t in texts
        ]


@pytest.mark.parametrize("threads", [1, 3])
def test_the_row_counts_from_the_start_of_the_column(threads, monkeypatch):
    monkeypatch.setattr(scanning, "_PIECE_BYTES", 2000)
    rows = [b"fine"] * 3000
    rows[2500] = rows[2900] = b"\xff"
    strings = unchecked_strings(rows, pa.string())
    with pytest.raises(ValueError, match=r"^row 2490: it is not valid UTF-8"):
        columns.contains(
            "needle", pa.chunked_array([strings[10:700], strings[700:]]), threads=threads
        )
    encoded = pa.DictionaryArray.from_arrays(pa.array([0, 1, 2500]), strings)
    with pytest.raises(ValueError, match=r"^row 2: it is not valid UTF-8"):
        columns.contains("needle", encoded, threads=threads)


def test_a_null_row_may_hold_any_bytes():
    _, offsets, data = pa.array([b"\xd0", "ж".encode(), b"\xff"]).buffers()
    column = pa.Array.from_buffers(pa.string(), 3, [pa.py_buffer(b"\2"), offsets, data])
    assert columns.count("ж", column).to_pylist() == [None, 1, None]


@pytest.mark.parametrize(("place", "offset"), [(2, 1000), (2, -1), (2, 1), (3, 1000), (0, -5)])
def test_offsets_outside_the_buffer(place, offset):
    offsets = array.array("i", [0, 2, 4, 6])
    column = pa.Array.from_buffers(
        pa.string(), 3, [None, pa.py_buffer(offsets), pa.py_buffer(b"aabbcc")]
    )
    offsets[place] = offset
    with pytest.raises(
        ValueError, match=r"^row 1: its offsets point" if place == 2 else "(?i)offset"
    ):
        columns.contains("a", column)


@pytest.mark.parametrize(
    "view",
    [(13, 1, 0), (13, -1, 0), (13, 0, 8), (13, 0, -1), (-1, 0, 0), (2**31 - 1, 0, 2**31 - 1)],
)
def test_views_outside_the_buffer(view):
    views = struct.pack("=i4xii", 13, 0, 0) + struct.pack("=i4xii", *view)
    column = pa.Array.from_buffers(
        pa.string_view(), 2, [None, pa.py_buffer(views), pa.py_buffer(bytes(20))]
    )
    with pytest.raises(ValueError, match=r"^row 1: its offsets point"):
        columns.contains("a", column)


@pytest.mark.parametrize("index", [-1, 300])
def test_an_index_outside_the_dictionary(index):
    indices = pa.array([0, index], pa.int8() if index < 0 else pa.int64())
    column = pa.DictionaryArray.from_arrays(indices, pa.array(["a"] * 300), safe=False)
    with pytest.raises(ValueError, match=r"^row 1: its index points outside"):
        columns.contains("a", column)


@pytest.mark.parametrize(
    ("pattern", "column", "message"),
    [
        ("a", pa.array([1]), "must hold text or bytes, not Arrow's type int64"),
        ("a", pa.array([1]).dictionary_encode(), "must hold text or bytes"),
        ("a", pa.table({"x": ["a"]}), "not Arrow's type struct"),
        ("a", pa.array([b"a"]), "string pattern on a column of bytes"),
        (b"a", pa.array(["a"]), "bytes pattern on a column of text"),
        ("a", ["a", None, 3], "^row 2: expected string"),
        ("a", ["a", b"a"], "^row 1: cannot use a string pattern"),
        ("a", "text", "expected a column of strings, not str"),
        ("a", 3, "expected a column"),
    ],
)
def test_a_column_of_the_wrong_type(pattern, column, message):
    with pytest.raises(TypeError, match=message):
        columns.contains(pattern, column)


def test_numbers_in_pandas_and_numpy():
    pd = pytest.importorskip("pandas")
    for column in pd.Series([1.5]), pd.Series([1]).to_numpy(), pd.Series([1], dtype="category"):
        with pytest.raises(TypeError, match="must hold text or bytes"):
            columns.contains("a", column)


@pytest.mark.parametrize("make", [list, pa.array])
def test_other_errors(make, monkeypatch):
    with pytest.raises(regexkit.error, match="invalid group reference"):
        columns.sub("a", r"\1", make([]))
    with pytest.raises(ValueError, match="threads must be at least 1"):
        columns.count("a", make(["a"]), threads=0)
    with pytest.raises(ZeroDivisionError) as caught:
        columns.sub("b", lambda match: 1 / 0, make(["a", "b"]))
    assert caught.value.__notes__ == ["in row 1"]
    monkeypatch.setattr(limits, "MAX_BACKTRACKING_BYTES", 100_000)
    with pytest.raises(regexkit.LimitError, match=r"^row 1: .*100000 bytes"):
        columns.extract(f"(?:(a)|(a)|b)*(?=c.)(?#{make})", make(["cx", "a" * 50_000 + "cx"]))


def test_a_surrogate_cannot_be_written_to_arrow():
    for repl in "\ud800", lambda match: "\ud800":
        with pytest.raises(ValueError, match="lone surrogate"):
            columns.sub("a", repl, pa.array(["a"]))


@pytest.mark.skipif(
    sys.platform == "win32" or regexkit.BACKEND != "native", reason="sends a signal to the C"
)
@pytest.mark.parametrize("threads", [1, 2])
def test_ctrl_c(threads):
    """Left alone, this would run for minutes."""
    column = pa.chunked_array([pa.array(["a" * 18 + "!"] * 3)] * 20_000)
    timer = threading.Timer(0.1, signal.pthread_kill, [threading.get_ident(), signal.SIGINT])
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        columns.contains(r"(a+)+\1$", column, threads=threads)
