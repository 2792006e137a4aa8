import os
from pathlib import Path

import pytest

from regexkit.grep.file_batch import BatchSearcher, all_unusual
from regexkit.grep.files import paths
from regexkit.grep.lines import query
from regexkit.grep.printing import file_printer, output
from regexkit.grep.reading import blocks, streams
from regexkit.matching import pool


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "GREP_COLORS", "NO_COLOR":
        monkeypatch.delenv(name, raising=False)
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("GIT_CONFIG_SYSTEM", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(tmp_path / "settings/git/config"))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "settings"))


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
    monkeypatch.setattr(output, "_MAX_HELD_BYTES", 60)
    monkeypatch.setattr(pool, "thread_count", lambda: 3)


@pytest.fixture
def no_shortcuts(monkeypatch):
    """Open every file and directory in Python, as is done for those that the C cannot open."""
    monkeypatch.setattr(paths, "_list_natively", None)
    monkeypatch.setattr(BatchSearcher, "search", lambda self, paths: all_unusual(paths))


@pytest.fixture(params=["whole", "in blocks"])
def any_blocks(request):
    if request.param == "in blocks":
        request.getfixturevalue("tiny_blocks")


@pytest.fixture(params=["automaton", "trie"])
def any_strings(request, monkeypatch):
    """Fixed strings by each of the two ways that are chosen by their number."""
    if request.param == "trie":
        monkeypatch.setattr(query, "_MANY_CHARACTERS", -1)
