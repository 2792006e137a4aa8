"""Tables that take too long to compute at start-up: LALR tables and Unicode data.

The build stores them in the package. Where one is missing or out of date, as in a bare checkout,
it is computed on first use and stored if the folder can be written, like a `.pyc` file.
"""

from __future__ import annotations

import marshal
import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeVar

    T = TypeVar("T")

PACKAGE_FOLDER = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
FOLDER = os.path.join(PACKAGE_FOLDER, "precomputed")

# Raise this when the layout of any table changes.
_LAYOUT = 1


def load(name: str, source: str, compute: Callable[[], T]) -> T:
    """The table called `name`, as stored if it was made from the same `source`."""
    path = os.path.join(FOLDER, name + ".marshal")
    table: T
    try:
        with open(path, "rb") as file:
            stamp, table = marshal.loads(file.read())
        if stamp == (_LAYOUT, source):
            return table
    except (OSError, EOFError, ValueError, TypeError):
        pass
    table = compute()
    _store(path, marshal.dumps(((_LAYOUT, source), table)))  # type: ignore[arg-type]
    return table


def _store(path: str, content: bytes) -> None:
    unfinished = f"{path}.{os.getpid()}"
    try:
        os.makedirs(FOLDER, exist_ok=True)
        with open(unfinished, "wb") as file:
            file.write(content)
        os.replace(unfinished, path)
    except OSError:
        pass  # a read-only installation computes the table in each process
