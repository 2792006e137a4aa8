"""--multiline, against `re` on the whole text and against ripgrep."""

import json
import random
import re
import shutil
import subprocess

import pytest

from regexkit.grep import passages
from tests.grep.running import grep, posix_only, start

PATTERNS = [
    r"a\nb", r"a\s+b", r"\n\n", r"(?s)a.*?c", r"^b\n", r"é$\n^.", r"(?<=a\n)b", r"a(?=\n\n)",
    r"[^a]{5}", r"\A.", r"(.)\n\1", r"\s*", r"\n.", r"c(?!\nb)", r"(?s)b.*",
]  # fmt: skip
TEXT = "a foo\nbar b\nc\n\nd\ne\nf\né foo\nbar\nend\n"


def passages_of(pattern, text):
    """The numbers of the lines in each."""
    found = []
    for match in re.finditer(pattern, text, re.MULTILINE):
        ends = match.start(), max(match.start(), match.end() - 1)
        first, last = (text.count("\n", 0, at) + 1 for at in ends)
        if match.start() < len(text):
            first = found.pop()[0] if found and first in found[-1] else first
            found.append(range(first, last + 1))
    return found


@pytest.mark.parametrize("pattern", PATTERNS)
def test_like_re_on_the_whole_text(write, any_blocks, pattern):
    chance = random.Random(pattern)
    for ending in "\n", "\r\n":
        text = "".join(chance.choices("abcé\n\n", k=120)) + "\n"
        write("f", text.replace("\n", ending))
        lines = [f"{n}:{line}{ending}" for n, line in enumerate(text.split("\n")[:-1], 1)]
        found = passages_of(pattern, text)
        chosen = [lines[number - 1] for each in found for number in each]

        def run(*flags):
            return grep("--multiline", "-n", *flags, pattern, "f").out.decode()

        assert run() == "".join(chosen)
        assert run("-c") == f"{len(found)}\n"
        assert run("-m2") == "".join(chosen[: sum(map(len, found[:2]))])
        assert run("-vm9") == "".join([line for line in lines if line not in chosen][:9])
        assert re.sub("\033.*?[mK]", "", run("-bC1", "--color=always")) == run("-bC1")
        parts = "\n".join(match[0] for match in re.finditer(pattern, text, re.MULTILINE)).split()
        assert [line.partition(":")[2] for line in run("-o").split()] == parts


@pytest.mark.skipif(not shutil.which("rg"), reason="needs ripgrep")
@pytest.mark.parametrize("pattern", [r"foo\nbar", r"c\s+d", r"^e$\n^f"])
@pytest.mark.parametrize(
    "flags", ["-n", "-nb", "-c", "-l", "-no", "-nv", "-nC1", "--vimgrep", "-x"]
)
def test_like_ripgrep(write, any_blocks, pattern, flags):
    arguments = ["--multiline", flags, pattern, write("f", TEXT)]
    theirs = subprocess.run(["rg", "--no-config", *arguments], capture_output=True)
    assert grep(*arguments)[:2] == (theirs.returncode, theirs.stdout)


def test_replace(write, any_blocks):
    write("f", TEXT.replace("\n", "\r\n"))
    arguments = ["--multiline", "-n", r"(foo)\n(bar)", "f", "--replace"]
    assert grep(*arguments, r"\2 \1").out.decode() == "1:a bar foo b\r\n8:é bar foo\r\n"
    assert grep(*arguments, r"\2\n\1", "-m1").out == b"1:a bar\r\n2:foo b\r\n"
    assert grep(*arguments, r"\2\1", "-o").out == b"1:barfoo\n8:barfoo\n"


def test_json_has_each_lines_part(write):
    out = grep("--multiline", "--json", "-m1", "--replace=X", r"foo\nbar", write("f", TEXT)).out
    assert [(row["line"], row["matches"]) for row in map(json.loads, out.splitlines())] == [
        (1, [{"start": 2, "end": 5, "text": "foo", "replacement": "X"}]),
        (2, [{"start": 0, "end": 3, "text": "bar", "replacement": ""}]),
    ]


def test_conditions_see_the_whole_passage(write):
    write("f", TEXT)
    assert grep("--multiline", r"foo\nbar", "--not", "é", "f").out == b"a foo\nbar b\n"
    assert grep("--multiline", r"foo\nbar", "--and", " b$", "f").out == b"a foo\nbar b\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_saved_files(write, any_blocks, encoding):
    write("f", "é\r\nb".encode(encoding))
    assert grep("--multiline", r"\Aé\nb\Z", "f") == (0, "é\r\nb\n".encode(), b"")


def test_binary_and_invalid_files(write):
    write("f", "a\nb\n\0"), write("g", b"caf\xe9\nb\n"), write("empty", "")
    assert grep("--multiline", r"a\nb", "f") == (0, b"", b"regexkit grep: f: binary file matches\n")
    assert grep("--multiline", "-I", r"a\nb", "f", "empty") == (1, b"", b"")
    assert b"not valid UTF-8" in grep("--multiline", r"caf.\nb", "g").err
    assert grep("--multiline", "--encoding=none", "-o", r"\xe9\nb", "g").out == b"\xe9\nb\n"


def test_notes_on_what_the_reader_took_away(write, any_blocks):
    write("f", "\ufeffa\r\nb\r\n" * 9), write("g", "a\n\0")
    assert b"use -U" in grep("--multiline", r"a\r\nb", "f").err
    assert grep("--multiline", "-Uc", r"a\r\nb", "f") == (0, b"9\n", b"")
    assert grep("--multiline", "-c", r"a\r?\nb", "f") == (0, b"9\n", b"")
    assert grep("--multiline", r"a\r?\nz", "f") == (1, b"", b"")
    assert b"byte-order mark" in grep("--multiline", r"\A\ufeffa\n", "f").err
    assert b"use -a" in grep("--multiline", r"a\n\0", "g").err


def test_only_undecided_text_is_held(write, tiny_blocks, monkeypatch):
    monkeypatch.setattr(passages, "MAX_HELD", 100)
    write("f", "a\nb\n" * 200)
    assert grep("--multiline", "-c", r"a\nb", "f").out == b"200\n"
    for pattern in r"(?s)a.*z", r"\n.":
        result = grep("--multiline", pattern, "f")
        assert (result.status, b"limit of 100 characters" in result.err) == (2, True)


@posix_only
def test_lines_from_a_pipe_come_when_they_are_settled():
    with start("--multiline", r"a\nb") as process:
        process.stdin.write(b"x\na\nb\n")
        process.stdin.flush()
        assert process.stdout.read(4) == b"a\nb\n"


@pytest.mark.parametrize("flag", ["-E", "-G", "-z"])
def test_refused_combinations(flag):
    result = grep("--multiline", flag, "a", "f")
    assert (result.status, b"--multiline" in result.err) == (2, True)
