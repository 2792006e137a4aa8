"""What a project says of itself: `[tool.regexkit.audit]`, and the oldest Python it supports."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from regexkit.auditing.sources.library import FUNCTIONS, METHODS, Signature

FORMATS = ("text", "json", "sarif", "github")
FAIL_ON = ("exponential", "polynomial", "quadratic", "unknown", "unresolved", "never")

_PROJECT_FILES = ("pyproject.toml", "setup.cfg", "setup.py")
_INSTALLED = ("site-packages", "dist-packages")
_DEFAULT_PYTHON = (3, 11)  # regexkit's own oldest
_ANY_PYTHON = (3, 0)
_LOWER_BOUND = re.compile(r"\s*+(?:>=?|===?|~=?|\^)?\s*+v?(\d++)(?:\.(\d++))?")
_PYTHON_REQUIRES = re.compile(
    r"""^[^#\n]*?\bpython_requires["']?\s*+[=:]\s*+["']?([^"'\n]*)""", re.M
)

_TYPES: dict[str, type | tuple[type, ...]] = {
    "exclude": list,
    "baseline": str,
    "fail-on": str,
    "format": str,
    "quadratic": bool,
    "all": bool,
    "functions": (list, dict),
}
_TYPE_NAMES = {list: "a list of strings", str: "a string", bool: "true or false"}


@dataclass
class Settings:
    root: Path  # what the paths in the settings and in a baseline are relative to
    exclude: list[str] = field(default_factory=list)
    baseline: str | None = None
    fail_on: str | None = None
    format: str = "text"
    quadratic: bool = False
    all: bool = False
    functions: dict[str, Signature] = field(default_factory=dict)


def settings_for(folder: Path) -> Settings:
    """Those of the nearest pyproject.toml that has any. Raises ValueError if they are wrong."""
    for each in _upward(folder):
        path = each / "pyproject.toml"
        try:
            table = _at(_toml(path), "tool", "regexkit", "audit")
            if table is not None:
                return _checked(table, each)
        except ValueError as problem:
            if b"tool.regexkit" in path.read_bytes().replace(b"\0", b""):
                raise ValueError(f"{path}: {problem}") from None
    return Settings(project_root(folder) or Path.cwd())


def project_root(folder: Path) -> Path | None:
    return next(
        (f for f in _upward(folder) if any((f / n).is_file() for n in _PROJECT_FILES)), None
    )


def oldest_python(folder: Path) -> tuple[int, int]:
    """By the nearest project that says. If it cannot be understood, any version may be meant."""
    for each in _upward(folder):
        try:
            document = _toml(each / "pyproject.toml")
        except ValueError:
            return _ANY_PYTHON
        given = _at(document, "project", "requires-python")
        given = given or _at(document, "tool", "poetry", "dependencies", "python")
        for name in _PROJECT_FILES[1:]:
            with suppress(OSError):
                found = _PYTHON_REQUIRES.search((each / name).read_text("latin-1"))
                given = given or (found and (found[1] or "*"))
        if given:
            return min(map(_lower_bound, str(given).split("||")))
    return _DEFAULT_PYTHON


def _lower_bound(specifiers: str) -> tuple[int, int]:
    bounds = filter(None, map(_LOWER_BOUND.match, specifiers.split(",")))
    return max([_ANY_PYTHON, *[(int(bound[1]), int(bound[2] or 0)) for bound in bounds]])


def _upward(folder: Path) -> Iterator[Path]:
    """An installed package is no part of the project that holds its environment."""
    for each in (folder, *folder.parents):
        if each.name in _INSTALLED:
            return
        yield each


def _toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(path.read_bytes().decode("utf-8-sig"))
    except OSError:
        return {}


def _at(table: Any, *keys: str) -> Any:
    for key in keys:
        table = table.get(key) if isinstance(table, dict) else None
    return table


def _checked(table: Any, root: Path) -> Settings:
    if not isinstance(table, dict):
        raise ValueError("tool.regexkit.audit must be a table")
    table = {key.replace("_", "-"): value for key, value in table.items()}
    for key, value in table.items():
        if key not in _TYPES:
            raise ValueError(f"there is no setting {key!r}; there are {', '.join(_TYPES)}")
        has_strings = not isinstance(value, list) or all(isinstance(x, str) for x in value)
        if not (isinstance(value, _TYPES[key]) and has_strings):
            kind = _TYPE_NAMES.get(_TYPES[key], "a list of names, or a table")  # type: ignore[arg-type]
            raise ValueError(f"{key} must be {kind}")
    for key, choices in (("fail-on", FAIL_ON), ("format", FORMATS)):
        if table.get(key, choices[0]) not in choices:
            raise ValueError(f"{key} must be one of {', '.join(choices)}")
    functions = table.get("functions", {})
    functions = dict.fromkeys(functions, "compile") if isinstance(functions, list) else functions
    table["functions"] = {name: _signature(name, how) for name, how in functions.items()}
    if "baseline" in table:
        table["baseline"] = str(root / table["baseline"])
    return Settings(root, **{key.replace("-", "_"): value for key, value in table.items()})


def _signature(name: str, how: Any) -> Signature:
    """A bare name of one of `re`'s functions says that the arguments are the same as that's."""
    if not all(part.isidentifier() for part in name.removeprefix(".").split(".")):
        raise ValueError(f"functions: {name!r} is not a dotted name")
    how = how if isinstance(how, dict) else {"method": how}
    types = {"method": str, "position": int, "keyword": str, "flags": int}
    if any(type(value) is not types.get(key) for key, value in how.items()):
        raise ValueError(
            f"functions: {name!r} must have a method, or a table of method, position, keyword and "
            "flags; a name with dots needs quotes"
        )
    method = how.get("method", "compile")
    if method != "compile" and method not in METHODS:
        raise ValueError(f"functions: {name!r}: re has no function {method!r}")
    flags = None if "position" in how else FUNCTIONS[f"re.{method}"].flags
    return Signature(
        METHODS.get(method, method),
        how.get("position", 0),
        how.get("keyword", "pattern"),
        how.get("flags", flags),
        "settings",
    )
