"""The curated search workloads of rebar (github.com/BurntSushi/rebar) that `re` takes part in."""

import re
import sysconfig
import tomllib
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any

from speed.rows import Row

SUBSTITUTE_MARK = "†"  # after the name of a row that runs on substitute text
_SUBSTITUTE_BYTES = 2_000_000


def _count(text: Any, pattern: Any) -> int:
    return sum(1 for _ in pattern.finditer(text))


def _count_spans(text: Any, pattern: Any) -> int:
    return sum(match.end() - match.start() for match in pattern.finditer(text))


def _count_captures(text: Any, pattern: Any) -> int:
    return _grep_captures([text], pattern)


def _grep(lines: list[Any], pattern: Any) -> int:
    return sum(1 for line in lines if pattern.search(line))


def _grep_captures(lines: list[Any], pattern: Any) -> int:
    count = 0
    for line in lines:
        for match in pattern.finditer(line):
            count += 1 + sum(1 for group in match.groups() if group is not None)
    return count


_MODELS = {
    "count": _count,
    "count-spans": _count_spans,
    "count-captures": _count_captures,
    "grep": _grep,
    "grep-captures": _grep_captures,
}


def rows(folder: Path) -> Iterator[Row]:
    """`folder` is laid out as rebar's `benchmarks` folder is."""
    files = sorted((folder / "definitions" / "curated").glob("*.toml"))
    if not files:
        raise SystemExit(f"{folder} has no definitions/curated/*.toml")
    for file in files:
        for bench in tomllib.loads(file.read_text("utf-8"))["bench"]:
            if bench["model"] in _MODELS and "python/re" in bench["engines"]:
                yield _row(folder, f"{file.stem[3:]}/{bench['name']}", bench)


def _row(folder: Path, name: str, bench: dict[str, Any]) -> Row:
    pattern, haystack = _pattern(folder, bench["regex"]), _haystack(folder, bench["haystack"])
    text: Any = haystack.splitlines() if bench["model"].startswith("grep") else haystack
    if bench.get("unicode"):
        text = [line.decode() for line in text] if isinstance(text, list) else text.decode()
    return Row(
        f"{name} {SUBSTITUTE_MARK}" if _is_absent(folder, bench["haystack"]) else name,
        pattern if bench.get("unicode") else pattern.encode(),
        partial(_MODELS[bench["model"]], text),
        bench.get("case-insensitive", False),
    )


def _pattern(folder: Path, definition: Any) -> str:
    if isinstance(definition, str):
        return definition
    content = (folder / "regexes" / definition["path"]).read_text("utf-8")
    pieces = content.splitlines() if "per-line" in definition else [content.strip()]
    return "|".join(map(re.escape, pieces) if definition.get("literal") else pieces)


def _haystack(folder: Path, definition: Any) -> bytes:
    if isinstance(definition, str):
        return definition.encode()
    if "contents" in definition:
        return definition["contents"].encode() * definition.get("repeat", 1)
    first, stop = definition.get("line-start", 0), definition.get("line-end")
    if is_absent := _is_absent(folder, definition):
        # The substitute is shorter, so a range of lines keeps its length but starts at the top.
        content, first, stop = _python_source(), 0, stop and stop - first
    else:
        content = (folder / "haystacks" / definition["path"]).read_bytes()
    if definition.get("utf8-lossy") or is_absent:
        content = content.decode(errors="replace").encode()
    return b"".join(content.splitlines(keepends=True)[first:stop])


def _is_absent(folder: Path, haystack: Any) -> bool:
    is_file = isinstance(haystack, dict) and "path" in haystack
    return is_file and not (folder / "haystacks" / haystack["path"]).exists()


@cache
def _python_source() -> bytes:
    """Stands in for a haystack that the folder lacks: two of them are too large to pass around."""
    files = sorted(Path(sysconfig.get_path("stdlib")).glob("*.py"))
    return b"".join(file.read_bytes() for file in files)[:_SUBSTITUTE_BYTES]
