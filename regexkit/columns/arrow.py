"""From an Arrow column to the Arrow arrays of its answers."""

from __future__ import annotations

from typing import Any

import nanoarrow

from regexkit.columns import chunks
from regexkit.columns.python_result import Finished
from regexkit.columns.questions import BOOLEANS, INTEGERS, LISTS, Question
from regexkit.columns.scanning import scan

# An offset of 32 bits is below this. A longer result takes the large type.
SMALL_BELOW = 1 << 31


def answer_arrays(question: Question, column: Any, threads: int) -> list[Any]:
    """One array for each column of the answer, as nanoarrow's."""
    text_type, column_chunks = chunks.read(column)
    if (
        None not in (text_type.is_bytes, question.is_bytes)
        and text_type.is_bytes != question.is_bytes
    ):
        kinds = ("bytes", "text") if question.is_bytes else ("string", "bytes")
        raise TypeError("cannot use a {} pattern on a column of {}".format(*kinds))
    is_bytes = bool(question.is_bytes or text_type.is_bytes)
    result = scan(question, column_chunks, is_bytes, threads)
    small_below = SMALL_BELOW if text_type.slot_size <= 4 else 0
    arrays: list[Any] = []
    for kind, fields in reversed(
        list(zip(question.kinds, result.finish(small_below), strict=True))
    ):
        items = [arrays.pop(0)] if kind == LISTS else []
        arrays.insert(0, _array(kind, Finished(*fields), items, is_bytes))
    return arrays


def _array(kind: str, finished: Finished, items: list[Any], is_bytes: bool) -> Any:
    buffers = [finished.validity if finished.nulls else None, finished.values]
    is_large = memoryview(finished.values).nbytes == 8 * (finished.length + 1)
    if kind in (BOOLEANS, INTEGERS):
        schema = nanoarrow.bool_() if kind == BOOLEANS else nanoarrow.int64()
    elif kind == LISTS:
        schema = (nanoarrow.large_list if is_large else nanoarrow.list_)(items[0].schema)
    else:
        buffers.append(finished.text)
        if is_bytes:
            schema = nanoarrow.large_binary() if is_large else nanoarrow.binary()
        else:
            schema = nanoarrow.large_string() if is_large else nanoarrow.string()
    return nanoarrow.c_array_from_buffers(
        schema, finished.length, buffers, finished.nulls, children=items
    )


def as_one_array(question: Question, arrays: list[Any]) -> Any:
    """For a library that we don't know. A table is an array of structs, as Arrow passes one."""
    if not question.names:
        return nanoarrow.Array(arrays[0])
    schema = nanoarrow.struct(
        {name: array.schema for name, array in zip(question.names, arrays, strict=True)}
    )
    return nanoarrow.Array(
        nanoarrow.c_array_from_buffers(schema, arrays[0].length, [None], 0, children=arrays)
    )
