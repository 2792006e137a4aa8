"""Batches of files in the C print what one file at a time prints in Python."""

import gzip
import os
import random

import pytest

from regexkit.grep import file_search
from regexkit.grep.files import paths
from tests.grep.running import grep, native_only, posix_only

pytestmark = [native_only, posix_only]

TEXT = "one cat\ntwo\n\nthe café's cat\nlast"
CONTENTS = [
    *[TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")],
    *[TEXT.replace("\n", ending).encode() for ending in ("\r\n", "\r", "\0")],
    *[b"", b"\n", b"\xef\xbb\xbf", b"dog\n", b"cat", b"\0", gzip.compress(b"cat\n")],
    *[b"cat\n" + b"x" * length + b"\n\0cat\n" for length in (5_000, 100_000)],
    *[b"x" * length + b"\ncat" for length in range(528_376, 528_382)],  # about a buffer's size
]
FLAGS = "-c -l -L -v -n -b -o -h -q -s -m1 -I -a -z -Z -U -A1 -B1 -i -w --json --decompress"


@pytest.fixture
def tree(write):
    for number, content in enumerate(CONTENTS):
        write(f"tree/{number % 3}/" + "sub/" * (number % 2) + f'"é{number}', content)
    os.symlink("nowhere", "tree/broken")
    os.symlink("0", "tree/link")
    os.mkfifo("tree/1/fifo")


def test_the_shortcuts_change_nothing(tree, request):
    chance = random.Random(0)
    flags = [*FLAGS.split(), "--color=always", "--replace=<\\g<0>>", "-RDskip"]
    searches = [
        [
            "-r",
            *chance.sample(flags, chance.randint(0, 4)),
            chance.choice(["cat", r"caf\w", "^t", "é"]),
        ]
        for _ in range(int(os.environ.get("REGEXKIT_GREP_CASES", 100)) // 2)
    ]
    found = [grep(*search, "tree") for search in searches]
    request.getfixturevalue("no_shortcuts")
    for search, result in zip(searches, found, strict=True):
        assert result == grep(*search, "tree"), search


def test_python_opens_no_ordinary_file_or_directory(write, monkeypatch):
    for number in range(300):
        write(f"tree/{number % 7}/{number}", ["cat\n", "dog\n", "cat\0"][number % 3])
    monkeypatch.delattr(file_search.FileSearch, "read")
    monkeypatch.delattr(paths, "open_path")
    status, out, err = grep("-r", "cat", "tree")
    assert (status, out.count(b":cat\n"), err.count(b"binary file matches")) == (0, 100, 100)


def test_a_batch_that_prints_much_is_printed_in_turn(write):
    names = [write(f"f{number}", "x" * 400_000) for number in range(4)]
    assert grep("-o", "x", *names).out == b"".join(b"f%d:x\n" % n * 400_000 for n in range(4))


@pytest.mark.skipif(not os.path.exists("/proc/self/status"), reason="needs /proc")
def test_a_file_that_gives_no_size_is_read_to_its_end():
    assert grep("-c", "^Threads:", "/proc/self/status") == (0, b"1\n", b"")


def test_files_after_a_binary_one_are_judged_by_their_own_bytes(write):
    """The batch reads little of a file that follows a binary one, unless it shows no NUL."""
    contents = [b"\0x\n", b"x\n" * 999 + b"\0", b"\0", b"\n" * 999 + b"x\n", b"\0", b"x\n"]
    contents += [b"\0", "x\n".encode("utf-16")]
    names = [write(f"d/{n // 5}/{n:02}", each) for n, each in enumerate(contents * 6)]
    expected = [name for n, name in enumerate(names) if n % 8 in (3, 5, 7)]
    assert grep("-Il", "x", *names).out.decode().split() == expected
