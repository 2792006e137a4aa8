"""Write `regexkit/precomputed.py`, the tables that take too long to compute at start-up.

The build runs `python -m regexkit.syntax.precompute`; nothing is written at any other time. The
tables are a module, and no data file, so that they load from a zip or a frozen program.
"""

from __future__ import annotations

import marshal
from collections.abc import Callable
from hashlib import sha256
from pathlib import Path
from typing import Any

from regexkit.syntax.tables import ANY_INTERPRETER, INTERPRETER
from regexkit.syntax.unicode import interpreter_tables, ucd_tables

PACKAGE = Path(__file__).parent.parent

# Inside the package once it is installed, and beside it in a checkout.
GRAMMARS = PACKAGE / "grammar" if (PACKAGE / "grammar").is_dir() else PACKAGE.parent / "grammar"

# Every supported Python reads this version.
_MARSHAL_VERSION = 4

_UNICODE_TABLES: dict[str, Callable[[], object]] = {
    "classes": interpreter_tables.compute_classes,
    "categories": interpreter_tables.compute_categories,
    "cases": interpreter_tables.compute_cases,
    "latin-1 cases": interpreter_tables.compute_latin_1_cases,
}


def compute(name: str) -> Any:
    """A Unicode table, or a parser's: "python", or "python:set" to start from the rule `set`."""
    if name in _UNICODE_TABLES:
        return _UNICODE_TABLES[name]()
    if name == "properties":
        return ucd_tables.LONG_NAMES, ucd_tables.VALUES
    from regexkit.syntax.parsing import lalr_tables

    grammar, _, start = name.partition(":")
    return lalr_tables.build((GRAMMARS / f"{grammar}.lark").read_text("utf-8"), start or "start")


def _digest_of_sources() -> str:
    makers = "precompute.py", "parsing/lalr_*.py", "parsing/lexer_tables.py", "unicode/*_tables.py"
    paths = sorted(GRAMMARS.glob("*.lark"))
    paths += [path for each in makers for path in sorted((PACKAGE / "syntax").glob(each))]
    return sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()


def fresh_tables(target: Path) -> dict[str, dict[str, bytes]]:
    """The stored tables of each interpreter, or none if their sources have changed since."""
    stored: dict[str, Any] = {}
    if target.exists():
        exec(target.read_text("ascii"), stored)
    return stored["TABLES"] if stored.get("SOURCES") == _digest_of_sources() else {}


def write(package: Path = PACKAGE) -> None:
    """Store this interpreter's tables, beside those of others that use the same checkout."""
    names = ["properties", "python:set", *sorted(p.stem for p in GRAMMARS.glob("*.lark"))]
    target = package / "precomputed.py"
    tables = fresh_tables(target)
    if INTERPRETER in tables:
        return
    for key, each in (ANY_INTERPRETER, names), (INTERPRETER, list(_UNICODE_TABLES)):
        if key not in tables:
            tables[key] = {name: marshal.dumps(compute(name), _MARSHAL_VERSION) for name in each}
    unfinished = target.with_suffix(".tmp")
    unfinished.write_text(
        '"""Written by regexkit.syntax.precompute. Do not edit."""\n\n'
        f"SOURCES = {_digest_of_sources()!r}\nTABLES = {tables!r}\n",
        "ascii",
    )
    unfinished.replace(target)


if __name__ == "__main__":
    write()
