"""Read and write automata by file name."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from regexkit.automata.dfa import DFA
from regexkit.automata.nfa import NFA
from regexkit.errors import LimitError
from regexkit.formats.content import decode
from regexkit.formats.jflap import from_jflap, to_jflap
from regexkit.formats.json_format import from_json, to_json
from regexkit.formats.tables.reading import from_table
from regexkit.limits import MAX_DOT_EDGES, MAX_FILE_BYTES

JSON_AND_XML_SUFFIXES = ("json", "jff", "jflap", "xml")
TABLE_SUFFIXES = ("csv", "tsv", "md", "txt")
DOT_SUFFIXES = ("dot", "gv")

_DIGRAPH = re.compile(r"(?is)(?:\s|/\*.*?\*/|(?://|#)[^\n]*)*+(?:strict\s+)?digraph\b[^{\n]*+\s*\{")


def to_dot(automaton: NFA | DFA) -> str:
    """The automaton's diagram as Graphviz source."""
    from regexkit.automata.notation.drawing import automaton_graph

    return automaton_graph(automaton._as_nfa(), automaton._names, max_size=MAX_DOT_EDGES).source()


WRITERS: dict[str, Callable[[NFA | DFA], str]] = {"json": to_json, "jff": to_jflap, "dot": to_dot}


def load(path: str | os.PathLike[str], *, split_commas: bool = False) -> NFA | DFA:
    """The automaton in a file: JSON, JFLAP, DOT or a table. The content tells which."""
    with open(path, "rb") as file:
        content = file.read(MAX_FILE_BYTES + 1)
    try:
        return _read(decode(content), suffix_of(path), split_commas)
    except LimitError as problem:
        raise LimitError(f"{os.fspath(path)}: {problem}") from None
    except ValueError as problem:
        raise ValueError(f"{os.fspath(path)}: {problem}") from None


def _read(text: str, suffix: str, split_commas: bool) -> NFA | DFA:
    first = text.lstrip()[:1]
    if not first:
        raise ValueError("the file is empty")
    # A table's title may begin with a bracket too.
    is_named_as_table = suffix in TABLE_SUFFIXES
    if first == "<" and ("<structure" in text or not is_named_as_table):
        return from_jflap(text, split_commas=split_commas)
    if first in "{[" and ('"format"' in text or not is_named_as_table):
        return from_json(text)
    if suffix in DOT_SUFFIXES or _DIGRAPH.match(text):
        from regexkit.formats.dot.reading import from_dot

        return from_dot(text)
    if suffix in JSON_AND_XML_SUFFIXES:
        raise ValueError("the file is neither JSON nor JFLAP's XML")
    return from_table(text)


def save(automaton: NFA | DFA, path: str | os.PathLike[str]) -> None:
    """Write a file whose name ends in .json, .jff or .dot. A failure leaves an old file intact."""
    if suffix_of(path) not in WRITERS:
        raise ValueError(f"{os.fspath(path)}: the name must end in .json, .jff or .dot")
    write_whole(path, WRITERS[suffix_of(path)](automaton).encode())


def suffix_of(path: str | os.PathLike[str]) -> str:
    return Path(path).suffix.lower().removeprefix(".")


def write_whole(path: str | os.PathLike[str], content: bytes) -> None:
    """Write a file under another name, and move it into place once it is complete."""
    if os.path.exists(path) and not os.path.isfile(path):
        Path(path).write_bytes(content)  # a device or a pipe must not be replaced
        return
    target = Path(os.path.realpath(path))
    unfinished = target.with_name(f".regexkit-{os.urandom(6).hex()}")
    try:
        with open(unfinished, "xb") as file:
            file.write(content)
        if target.exists():
            open(target, "ab").close()  # renaming would ignore that the file is read-only
            shutil.copymode(target, unfinished)
        os.replace(unfinished, target)
    except OSError as problem:
        raise OSError(problem.errno, problem.strerror, os.fspath(path)) from None
    finally:
        with suppress(OSError):
            unfinished.unlink()
