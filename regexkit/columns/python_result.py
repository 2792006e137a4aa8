"""Python's values as the buffers of Arrow arrays. `native/columns/result.h` is the twin."""

from __future__ import annotations

from array import array
from typing import Any, NamedTuple

from regexkit.columns.questions import BOOLEANS, INTEGERS, LISTS, TEXTS


class Finished(NamedTuple):
    length: int
    nulls: int
    validity: Any
    values: Any  # bits, integers or offsets
    text: Any


def encoded(text: str | bytes) -> bytes:
    try:
        return text.encode() if isinstance(text, str) else text
    except UnicodeEncodeError:
        raise ValueError("Arrow's strings cannot hold a lone surrogate") from None


class _Array:
    def __init__(self, kind: str, items: _Array | None) -> None:
        self.kind, self.items = kind, items
        self.length = self.nulls = 0
        self.validity, self.bits, self.text = bytearray(), bytearray(), bytearray()
        self.numbers = array("q", [0] * (kind in (TEXTS, LISTS)))

    def add(self, value: Any) -> None:
        bit = self.length % 8
        if not bit:
            self.validity.append(0)
            self.bits.append(0)
        self.validity[-1] |= (value is not None) << bit
        self.nulls += value is None
        self.length += 1
        if self.items is not None:
            for item in value or ():
                self.items.add(item)
            self.numbers.append(self.items.length)
        elif self.kind == TEXTS:
            self.text += encoded(value or b"")
            self.numbers.append(len(self.text))
        elif self.kind == INTEGERS:
            self.numbers.append(value or 0)
        else:
            self.bits[-1] |= bool(value) << bit

    def finish(self, small_below: int) -> Finished:
        values: Any = self.bits if self.kind == BOOLEANS else self.numbers
        if self.kind in (TEXTS, LISTS) and self.numbers[-1] < small_below:
            values = array("i", self.numbers)
        return Finished(self.length, self.nulls, self.validity, values, self.text)


class PythonResult:
    def __init__(self, kinds: str, is_table: bool) -> None:
        self.rows = 0
        self._is_table = is_table
        self._arrays: list[_Array] = []
        for kind in reversed(kinds):
            self._arrays.insert(0, _Array(kind, self._arrays[0] if kind == LISTS else None))

    def add(self, answer: Any) -> None:
        if self._is_table:
            for number, column in enumerate(self._arrays):
                column.add(answer and answer[number])
        else:
            self._arrays[0].add(answer)
        self.rows += 1

    def finish(self, small_below: int) -> list[Finished]:
        """Offsets get 32 bits where the last is below `small_below`."""
        return [each.finish(small_below) for each in self._arrays]
