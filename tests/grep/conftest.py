from pathlib import Path

import pytest

from regexkit.grep import pool
from regexkit.grep.lines import query
from regexkit.grep.printing import file_printer
from regexkit.grep.reading import blocks, streams


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "GREP_COLORS", "NO_COLOR":
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def write():
    def write_file(name, content):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    return write_file


@pytest.fixture
def tiny_blocks(monkeypatch):
    """Send a few lines down the paths that large files take: parts, threads and long lines."""
    monkeypatch.setattr(blocks, "BLOCK_BYTES", 16)
    monkeypatch.setattr(blocks, "_SLACK", 3)
    monkeypatch.setattr(blocks, "LONG_BLOCK_BYTES", 40)
    monkeypatch.setattr(streams, "PIECE_BYTES", 5)
    monkeypatch.setattr(file_printer, "_LINES_WORTH_A_JOB", 2)
    monkeypatch.setattr(file_printer, "_MAX_BYTES_AHEAD", 60)
    monkeypatch.setattr("regexkit.grep.file_search.BLOCK_BYTES", 16)
    monkeypatch.setattr(pool, "_SLOW_SECONDS", -1)
    monkeypatch.setattr(pool, "_CALLS_BETWEEN_TIMINGS", 4)
    monkeypatch.setattr(pool, "thread_count", lambda: 3)


@pytest.fixture(params=["whole", "in blocks"])
def any_blocks(request):
    if request.param == "in blocks":
        request.getfixturevalue("tiny_blocks")


@pytest.fixture(params=["automaton", "trie"])
def any_strings(request, monkeypatch):
    """Fixed strings by each of the two ways that are chosen by their number."""
    if request.param == "trie":
        monkeypatch.setattr(query, "_MANY_CHARACTERS", -1)
