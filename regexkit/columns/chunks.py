"""An Arrow column of text as the buffers of its chunks, for `native/columns/batch.h` to read."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import nanoarrow

# By Arrow's format string: the bytes in a row's offset or view. An array of type null has neither.
_SLOT_SIZES = {"u": 4, "z": 4, "U": 8, "Z": 8, "vu": 16, "vz": 16, "n": 0}
_VIEW = struct.Struct("=i4xii")  # a length; then a prefix, a buffer's number and an offset in it
_LONGEST_INLINE = 12
_NOTHING = memoryview(b"")


@dataclass(frozen=True)
class TextType:
    is_bytes: bool | None  # None for Arrow's type null
    slot_size: int


@dataclass(frozen=True)
class Chunk:
    """With a `dictionary`, the slots are indices into that."""

    slot_size: int
    offset: int
    length: int
    validity: memoryview  # empty if no row is null
    slots: memoryview
    data: tuple[memoryview, ...] = ()
    dictionary: Chunk | None = None
    # Equal for two chunks of the same memory, as long as both are alive.
    identity: object = None

    def for_native(self) -> tuple[object, ...]:
        return self.slot_size, self.offset, self.length, self.validity, self.slots, self.data

    def is_null(self, at: int) -> bool:
        return bool(self.validity) and not self.validity[at >> 3] >> (at & 7) & 1

    def indices(self) -> Iterator[int | None]:
        for at in range(self.offset, self.offset + self.length):
            yield None if self.is_null(at) else self.slots[at]

    def texts(self, is_bytes: bool) -> Iterator[str | bytes | None]:
        for at in range(self.offset, self.offset + self.length):
            if self.slot_size < _VIEW.size:
                text = self._slice(0, self.slots[at], self.slots[at + 1])
            if self.is_null(at):
                yield None
                continue
            if self.slot_size == _VIEW.size:
                text = self._viewed(at * _VIEW.size)
            try:
                yield bytes(text) if is_bytes else str(text, "utf-8")
            except UnicodeDecodeError:
                raise ValueError("it is not valid UTF-8") from None

    def _viewed(self, start: int) -> memoryview:
        length, number, offset = _VIEW.unpack_from(self.slots, start)
        if 0 <= length <= _LONGEST_INLINE:
            return self.slots[start + 4 : start + 4 + length]
        return self._slice(number, offset, offset + length)

    def _slice(self, number: int, start: int, end: int) -> memoryview:
        if not (0 <= number < len(self.data) and 0 <= start <= end <= len(self.data[number])):
            raise ValueError("its offsets point outside the buffer, or backwards")
        return self.data[number][start:end]


def read(column: Any) -> tuple[TextType, Iterator[Chunk]]:
    """The column has Arrow's PyCapsule interface. A stream is read as the chunks are taken."""
    # `c_array_stream` would take an array too, but nanoarrow 0.9 crashes there on one of views.
    if hasattr(column, "__arrow_c_array__") and not hasattr(column, "__arrow_c_stream__"):
        arrays = [nanoarrow.c_array(column)]
        schema = arrays[0].schema
    else:
        arrays = nanoarrow.c_array_stream(column)
        schema = arrays.get_schema()
    code = (schema.dictionary or schema).format
    if code not in _SLOT_SIZES:
        name = nanoarrow.schema(schema.dictionary or schema).type.name.lower()
        raise TypeError(f"the column must hold text or bytes, not Arrow's type {name}")
    text_type = TextType(None if code == "n" else code[-1] in "zZ", _SLOT_SIZES[code])
    return text_type, (_chunk(array, text_type.slot_size) for array in arrays if array.length)


def _chunk(array: Any, slot_size: int) -> Chunk:
    offset, length = array.offset, array.length
    if not length or (not slot_size and array.dictionary is None):
        return _nulls(length)
    try:
        view = array.view()
    except RuntimeError as problem:
        raise ValueError(f"the column is not a valid Arrow array: {problem}") from None
    validity, slots, *data = [memoryview(view.buffer(n)) for n in range(view.n_buffers)]
    if array.dictionary is not None:
        values = _chunk(array.dictionary, slot_size)
        return Chunk(slots.itemsize, offset, length, validity, slots, dictionary=values)
    if slot_size == _VIEW.size:
        slots, data = _as_bytes(slots), data[:-1]  # the last has the others' sizes
    buffers = tuple(map(_as_bytes, data))
    return Chunk(
        slot_size, offset, length, validity, slots, buffers, None, (array.buffers, offset, length)
    )


def _as_bytes(view: memoryview) -> memoryview:
    return view.cast("B") if view.nbytes else _NOTHING


def _nulls(length: int) -> Chunk:
    offsets = memoryview(bytes(4 * length + 4)).cast("i")
    return Chunk(4, 0, length, memoryview(bytes(length // 8 + 1)), offsets, (_NOTHING,))
