"""A long text in chunks of 64 KB: against `finditer` on the whole of it, and against Hyperscan."""

import json
import pickle
import tempfile
from pathlib import Path
from typing import Any

import hyperscan
from speed.processes import python
from speed.tables import Table

import regexkit
from streams.secret_rules import code_with, rules_and_secrets
from streams.timing import check_same, median_seconds

_CHUNK = 64 << 10
_BLOCK = 2_000_000  # the text is this much, repeated; the cuts fall elsewhere each time

# A row with a match in every line or word takes this fraction of the text, to end in seconds.
_DENSE_SHARE = 16
# With more than this, one turn of Hyperscan takes seconds.
_MANY_MATCHES = 500_000

_MEASURE_MEMORY = f"""
import pickle, sys, regexkit
folder, size = sys.argv[1], int(sys.argv[2])
with open(folder + "/pattern", "rb") as file:
    stream = regexkit.Stream(pickle.load(file))
while size > 0:
    with open(folder + "/block", "rb") as file:
        while chunk := file.read({_CHUNK}):
            stream.feed(chunk)
            size -= len(chunk)
# Unlike ru_maxrss, this leaves out the parent's size at the fork.
with open("/proc/self/status") as status:
    print(*[line.split()[1] for line in status if line.startswith("VmHWM")])
"""


def _patterns(rules: list[str]) -> list[tuple[str, list[str], bool]]:
    """The name, the rules, and whether matches are dense."""
    single = [
        (r"sk-[a-z0-9]{8,}", False),
        (r"[\w.]+@\w+\.\w+", False),
        (r"(?s)-----BEGIN .*?-----END", False),
        (r"(?<=_secret=)\S{8,}(?=\s)", False),
        (r"\b(?:raise|except) (\w+)", False),
        (r'"(?:[^"\\\n]|\\.)*"', True),
        (r"\w+", True),
    ]
    named = [(f"`{source}`", [source], is_dense) for source, is_dense in single]
    return [*named, ("A set of 100 rules", rules, True)]


def _count_whole(pattern: Any, text: bytes) -> int:
    count = 0
    for _ in pattern.finditer(text):
        count += 1
    return count


def _count_streamed(pattern: Any, chunks: list[Any]) -> int:
    stream, count = regexkit.Stream(pattern), 0
    for chunk in chunks:
        for _ in stream.feed(chunk):
            count += 1
    return count + len(stream.close())


def _hyperscan_database(rules: list[bytes]) -> Any:
    """It reports where matches end, with no starts or groups. None if it refuses a rule."""
    database = hyperscan.Database(mode=hyperscan.HS_MODE_STREAM)
    try:
        database.compile(expressions=rules, ids=list(range(len(rules))))
    except hyperscan.error:
        return None
    return database


def _count_by_hyperscan(database: Any, chunks: list[bytes]) -> int:
    count = 0

    def on_match(*_: object) -> None:
        nonlocal count
        count += 1

    with database.stream(match_event_handler=on_match) as stream:
        for chunk in chunks:
            stream.scan(chunk)
    return count


def _peak_megabytes(pattern: Any, block: bytes, size: int) -> float:
    """Of a whole process that reads that much from files and feeds it to a stream."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "block").write_bytes(block)
        Path(folder, "pattern").write_bytes(pickle.dumps(pattern))
        return json.loads(python(_MEASURE_MEMORY, folder, size).output) / 1024


def _row(
    name: str, rules: list[bytes], block: bytes, text: bytes, chunks: list[bytes]
) -> list[Any]:
    pattern = regexkit.compile(*rules) if len(rules) == 1 else regexkit.PatternSet(rules)
    counts: dict[str, int] = {}
    jobs = {
        "whole": lambda: counts.update(whole=_count_whole(pattern, text)),
        "stream": lambda: counts.update(stream=_count_streamed(pattern, chunks)),
    }
    seconds = median_seconds(jobs, turns=5)
    if database := _hyperscan_database(rules):
        turns = 1 if counts["whole"] > _MANY_MATCHES else 3
        seconds |= median_seconds(
            {"hyperscan": lambda: _count_by_hyperscan(database, chunks)}, turns
        )
    check_same(name, *counts.values())
    return [
        name,
        len(text) >> 20,
        counts["whole"],
        len(text) / seconds["stream"] / 1e6,
        seconds["whole"] / seconds["stream"],
        seconds["hyperscan"] / seconds["stream"] if database else "refused",
        _peak_megabytes(pattern, block, len(text)),
    ]


def table(megabytes: int) -> Table:
    rules, secrets = rules_and_secrets(100)
    secrets += ["sk-a1b2c3d4e5f6g7h8", "someone@example.org"] * 10
    block = code_with(secrets, _BLOCK).encode()
    size = megabytes << 20
    text = (block * (size // len(block) + 1))[:size]
    # Both sides read from main memory, with nothing in the processor's caches.
    chunks = [text[start : start + _CHUNK] for start in range(0, size, _CHUNK)]
    rows = []
    for name, sources, is_dense in _patterns(rules):
        count = len(chunks) // _DENSE_SHARE if is_dense else len(chunks)
        encoded = [source.encode() for source in sources]
        rows.append(_row(name, encoded, block, text[: count * _CHUNK], chunks[:count]))
    columns = ["Pattern", "MB", "Matches", "MB/s", "Over `finditer`", "Over Hyperscan", "Peak MB"]
    return Table("chunks", columns, rows)
