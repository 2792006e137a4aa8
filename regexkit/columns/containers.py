"""Take each library's kind of column, and give the same kind back.

A library is never imported to find out: if a column is one of its own, it has been loaded.
"""

from __future__ import annotations

import operator
import sys
from collections.abc import Iterable, Mapping
from types import ModuleType
from typing import Any

from regexkit.columns.objects import answers
from regexkit.columns.questions import BOOLEANS, INTEGERS, TEXTS, Question
from regexkit.matching.pool import core_count

_NOT_COLUMNS = (str, bytes, bytearray, memoryview, Mapping)


def ask(question: Question, column: Any, threads: int | None) -> Any:
    threads = core_count() if threads is None else operator.index(threads)
    if threads < 1:
        raise ValueError(f"threads must be at least 1, not {threads}")
    if pandas := _library_of(column, "pandas", "Series", "Index"):
        return _ask_pandas(pandas, question, column, threads)
    if polars := _library_of(column, "polars", "Series"):
        return _ask_polars(polars, question, column, threads)
    if pyarrow := _library_of(column, "pyarrow", "Array", "ChunkedArray"):
        return _ask_pyarrow(pyarrow, question, column, threads)
    if numpy := _library_of(column, "numpy", "ndarray"):
        return _ask_numpy(numpy, question, column)
    if hasattr(column, "__arrow_c_stream__") or hasattr(column, "__arrow_c_array__"):
        arrow = _arrow()
        return arrow.as_one_array(question, arrow.answer_arrays(question, column, threads))
    if isinstance(column, _NOT_COLUMNS) or not isinstance(column, Iterable):
        raise TypeError(f"expected a column of strings, not {type(column).__name__}")
    lists = _answer_lists(question, column)
    return dict(zip(question.names, lists, strict=True)) if question.names else lists[0]


def _library_of(column: object, name: str, *classes: str) -> ModuleType | None:
    library = sys.modules.get(name)
    return (
        library
        if isinstance(column, tuple(getattr(library, each, ()) for each in classes))
        else None
    )


def _arrow() -> Any:
    try:
        from regexkit.columns import arrow
    except ModuleNotFoundError as problem:
        if problem.name == "nanoarrow":
            message = "Arrow columns need nanoarrow: install it, or regexkit's extra 'columns'"
            raise ModuleNotFoundError(message, name=problem.name) from None
        raise
    return arrow


def _answer_lists(question: Question, rows: Iterable[Any]) -> list[list[Any]]:
    """One for each column of the answer."""
    found = answers(question, rows)
    if not question.names:
        return [found]
    return [[row and row[number] for row in found] for number in range(len(question.names))]


def _ask_polars(polars: Any, question: Question, series: Any, threads: int) -> Any:
    arrays = _arrow().answer_arrays(question, series, threads)
    names = question.names or [series.name]
    columns = [polars.Series(array).alias(name) for name, array in zip(names, arrays, strict=True)]
    return polars.DataFrame(columns) if question.names else columns[0]


def _pyarrow_arrays(pyarrow: Any, question: Question, column: Any, threads: int) -> list[Any]:
    # The C interface does not say how long a buffer is, so only pyarrow can check the last offset.
    column.validate()
    return [pyarrow.array(each) for each in _arrow().answer_arrays(question, column, threads)]


def _ask_pyarrow(pyarrow: Any, question: Question, column: Any, threads: int) -> Any:
    arrays = _pyarrow_arrays(pyarrow, question, column, threads)
    if question.names:
        return pyarrow.Table.from_arrays(arrays, list(question.names))
    return pyarrow.chunked_array(arrays) if isinstance(column, pyarrow.ChunkedArray) else arrays[0]


def _ask_numpy(numpy: Any, question: Question, array: Any) -> Any:
    if array.ndim != 1:
        raise TypeError(f"a column has one dimension, and this array has {array.ndim}")
    if array.dtype.kind not in "OSTU" and array.size:
        raise TypeError(f"the column must hold text or bytes, not {array.dtype}")
    columns = []
    for found in _answer_lists(question, array.tolist()):
        if question.method == "sub" and array.dtype.kind in "STU" and None not in found:
            columns.append(
                numpy.array(found, array.dtype if array.dtype.kind == "T" else array.dtype.kind)
            )
        elif question.kinds in (BOOLEANS, INTEGERS) and None not in found:
            columns.append(numpy.array(found, bool if question.kinds == BOOLEANS else numpy.int64))
        else:
            columns.append(numpy.fromiter(found, object, len(found)))
    return dict(zip(question.names, columns, strict=True)) if question.names else columns[0]


def _ask_pandas(pandas: Any, question: Question, column: Any, threads: int) -> Any:
    index = column.index if isinstance(column, pandas.Series) else column
    arrays = _pandas_arrays(pandas, question, column.array, threads)
    # Without the type, pandas would take objects that are strings for its own `str`.
    types = [object if array.dtype.name == "object" else array.dtype for array in arrays]
    names = question.names or [column.name]
    columns = [
        pandas.Series(array, index, dtype, name, copy=False)
        for array, dtype, name in zip(arrays, types, names, strict=True)
    ]
    return pandas.concat(columns, axis=1) if question.names else columns[0]


def _pandas_arrays(pandas: Any, question: Question, array: Any, threads: int) -> list[Any]:
    """Their types depend on the column's type alone, never on its rows. Dask needs that."""
    dtype = array.dtype
    if isinstance(dtype, pandas.CategoricalDtype):
        values = array.categories.array
        try:
            for_values = _pandas_arrays(pandas, question, values, threads)
        except Exception:
            # That error counts categories. Row by row it names a row, or it was in none.
            return _pandas_arrays(
                pandas, question, values.take(array.codes, allow_fill=True), threads
            )
        return [each.take(array.codes, allow_fill=True) for each in for_values]
    kind = question.kinds[0]
    wanted = {BOOLEANS: pandas.BooleanDtype(), INTEGERS: pandas.Int64Dtype()}.get(kind)
    if kind == TEXTS and isinstance(dtype, pandas.StringDtype):
        wanted = dtype
    if isinstance(array, pandas.arrays.ArrowExtensionArray):
        found = _pyarrow_arrays(sys.modules["pyarrow"], question, array.__arrow_array__(), threads)
        convert = pandas.arrays.ArrowExtensionArray if wanted is None else wanted.__from_arrow__
        return list(map(convert, found))
    if dtype.kind not in "OSTU" and not array.isna().all():
        raise TypeError(f"the column must hold text or bytes, not {dtype}")
    lists = _answer_lists(question, array.to_numpy(object).tolist())
    if wanted is not None:
        return [pandas.array(found, wanted) for found in lists]
    numpy = sys.modules["numpy"]
    return [
        pandas.arrays.NumpyExtensionArray(numpy.fromiter(found, object, len(found)))
        for found in lists
    ]
