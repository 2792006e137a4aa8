"""Write `regexkit/precomputed*.py`, the tables that take too long to compute at start-up.

The build runs `python -m regexkit.syntax.precompute`; nothing is written at any other time. The
tables are modules, and no data files, so that they load from a zip or a frozen program.
"""

from __future__ import annotations

import marshal
from collections.abc import Callable
from hashlib import sha256
from pathlib import Path
from typing import Any

from regexkit.syntax import INTERPRETER, unicode_data

PACKAGE = Path(__file__).parent.parent

# Inside the package once it is installed, and beside it in a checkout.
GRAMMARS = PACKAGE / "grammar" if (PACKAGE / "grammar").is_dir() else PACKAGE.parent / "grammar"

_UNICODE_TABLES: dict[str, Callable[[], object]] = {
    "classes": unicode_data.compute_classes,
    "categories": unicode_data.compute_categories,
    "cases": unicode_data.compute_cases,
    "latin-1 cases": unicode_data.compute_latin_1_cases,
}

# Every process reads these. The others are four times as large, and are read when one is needed.
_COMMON = ("python", "python:set", "classes", "latin-1 cases")


def compute(name: str) -> Any:
    """A Unicode table, or a parser's: "python", or "python:set" to start from the rule `set`."""
    if name in _UNICODE_TABLES:
        return _UNICODE_TABLES[name]()
    from regexkit.syntax import lalr_tables

    grammar, _, start = name.partition(":")
    return lalr_tables.build((GRAMMARS / f"{grammar}.lark").read_text("utf-8"), start or "start")


def _digest_of_sources() -> str:
    makers = "precompute", "lalr_loop", "lalr_tables", "lexer_tables", "unicode_data"
    paths = [*sorted(GRAMMARS.glob("*.lark")), *[PACKAGE / "syntax" / f"{m}.py" for m in makers]]
    return sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()


def fresh_tables(target: Path) -> dict[str, dict[str, bytes]]:
    """The stored tables of each interpreter, or none if their sources have changed since."""
    stored: dict[str, Any] = {}
    if target.exists():
        exec(target.read_text("ascii"), stored)
    return stored["TABLES"] if stored.get("SOURCES") == _digest_of_sources() else {}


def write(package: Path = PACKAGE) -> None:
    """Store this interpreter's tables, beside those of others that use the same checkout."""
    names = [*_UNICODE_TABLES, "python:set", *sorted(p.stem for p in GRAMMARS.glob("*.lark"))]
    # The common ones last, since their presence promises the others.
    _write(package / "precomputed_rare.py", [name for name in names if name not in _COMMON])
    _write(package / "precomputed.py", [name for name in names if name in _COMMON])


def _write(target: Path, names: list[str]) -> None:
    tables = fresh_tables(target)
    if INTERPRETER in tables:
        return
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
