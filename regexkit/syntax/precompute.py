"""Write `regexkit/precomputed.py`, the tables that take too long to compute at start-up.

The build runs `python -m regexkit.syntax.precompute`; nothing is written at any other time. The
tables are a module, and no data file, so that they load from a zip or a frozen program.
"""

from __future__ import annotations

import marshal
from hashlib import sha256
from pathlib import Path
from typing import Any

from regexkit.syntax import INTERPRETER, unicode_data

_PACKAGE = Path(__file__).parent.parent
TARGET = _PACKAGE / "precomputed.py"

# Inside the package once it is installed, and beside it in a checkout.
GRAMMARS = _PACKAGE / "grammar" if (_PACKAGE / "grammar").is_dir() else _PACKAGE.parent / "grammar"

_UNICODE_TABLES = {
    "classes": unicode_data.compute_classes,
    "categories": unicode_data.compute_categories,
    "cases": unicode_data.compute_cases,
}


def compute(name: str) -> Any:
    """A Unicode table, or a parser's: "python", or "python:set" to start from the rule `set`."""
    if name in _UNICODE_TABLES:
        return _UNICODE_TABLES[name]()
    from regexkit.syntax import lalr_tables

    grammar, _, start = name.partition(":")
    return lalr_tables.build((GRAMMARS / f"{grammar}.lark").read_text("utf-8"), start or "start")


def _digest_of_sources() -> str:
    makers = "precompute", "lalr_loop", "lalr_tables", "lexer_tables", "unicode_data"
    paths = [*sorted(GRAMMARS.glob("*.lark")), *[_PACKAGE / "syntax" / f"{m}.py" for m in makers]]
    return sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()


def fresh_tables(target: Path = TARGET) -> dict[str, dict[str, bytes]]:
    """The stored tables of each interpreter, or none if their sources have changed since."""
    stored: dict[str, Any] = {}
    if target.exists():
        exec(target.read_text("ascii"), stored)
    return stored["TABLES"] if stored.get("SOURCES") == _digest_of_sources() else {}


def write(target: Path = TARGET) -> None:
    """Store this interpreter's tables, beside those of others that use the same checkout."""
    tables = fresh_tables(target)
    if INTERPRETER in tables:
        return
    names = [*_UNICODE_TABLES, "python:set", *sorted(p.stem for p in GRAMMARS.glob("*.lark"))]
    tables[INTERPRETER] = {name: marshal.dumps(compute(name)) for name in names}
    unfinished = target.with_suffix(".tmp")
    unfinished.write_text(
        '"""Written by regexkit.syntax.precompute. Do not edit."""\n\n'
        f"SOURCES = {_digest_of_sources()!r}\nTABLES = {tables!r}\n",
        "ascii",
    )
    unfinished.replace(target)


if __name__ == "__main__":
    write()
