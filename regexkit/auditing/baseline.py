"""A baseline: the findings that a project has already, which are not to fail its runs.

A finding is known by its file, pattern, flags and method, so lines may move. Each row covers one
finding, so a second copy of a slow pattern is new. A report in JSON is a baseline too.
"""

from __future__ import annotations

import json
import os
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import Any

from regexkit.auditing.reports.details import as_text
from regexkit.auditing.survey import Entry, Survey
from regexkit.formats.files import write_whole

_FIELDS = ("file", "pattern", "bytes", "flags", "method")
_Key = tuple[Any, ...]


def mark_known(survey: Survey, path: str, root: Path) -> None:
    try:
        left = Counter(_read(path, root))
    except FileNotFoundError:
        raise ValueError(f"{path}: there is no such baseline; --write-baseline makes it") from None
    for entry in survey.entries:
        if entry.path is not None and entry.kind not in ("linear", "silenced"):
            key = _key(entry, root)
            entry.is_in_baseline = left[key] > 0
            left[key] -= 1


def write(survey: Survey, kinds: tuple[str, ...], path: str, root: Path) -> None:
    """The rows for files that were not audited this time stay, while those files exist."""
    keys = [_key(e, root) for e in survey.entries if e.path is not None and e.kind in kinds]
    audited = {_relative(name, root) for name in survey.contents}
    audited -= {_relative(name, root) for name, _ in survey.faults}
    with suppress(FileNotFoundError):
        old = _read(path, root) if os.path.getsize(path) else []
        keys += [key for key in old if key[0] not in audited and (root / key[0]).exists()]
    rows = [dict(zip(_FIELDS, key, strict=True)) for key in sorted(keys, key=ascii)]
    write_whole(path, json.dumps({"findings": rows}, indent=2).encode() + b"\n")


def _read(path: str, root: Path) -> list[_Key]:
    try:
        rows = json.loads(Path(path).read_bytes())["findings"]
        keys = [
            (
                _relative(root / row["file"].replace("\\", "/"), root),
                *[row[field] for field in _FIELDS[1:]],
            )
            for row in rows
            if row["file"] is not None
        ]
        hash(tuple(keys))  # no field is a list or an object
    except (ValueError, RecursionError) as problem:
        raise ValueError(f"{path}: a baseline must be JSON: {problem}") from None
    except (LookupError, TypeError, AttributeError):
        fields = ", ".join(_FIELDS)
        raise ValueError(f"{path}: a baseline must have findings, each with {fields}") from None
    return keys


def _key(entry: Entry, root: Path) -> _Key:
    assert entry.path is not None
    pattern, flags = entry.use.pattern, entry.use.flags
    file = _relative(entry.path, root)
    return file, as_text(pattern), isinstance(pattern, bytes), flags, entry.method


def _relative(path: str | Path, root: Path) -> str:
    try:
        return Path(os.path.relpath(path, root)).as_posix()
    except ValueError:  # it is on another drive
        return Path(os.path.abspath(path)).as_posix()
