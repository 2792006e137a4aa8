"""The answers of `re` for each row of a column: a list, NumPy, pandas, Polars or Arrow.

`functions` makes a `Question`, and `containers` looks at the column. Python's own strings go
through the loop in `objects`. For Arrow, `chunks` finds the buffers, `scanning` hands them to
`native/columns/` a piece to each thread, and `arrow` makes arrays of the result.
"""

from regexkit.columns.functions import (
    contains,
    count,
    extract,
    findall,
    fullmatch,
    match,
    split,
    sub,
    which,
)

__all__ = ["contains", "count", "extract", "findall", "fullmatch", "match", "split", "sub", "which"]
