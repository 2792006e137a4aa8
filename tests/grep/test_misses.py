"""Where the pattern asks for what the reader took away, there is a note."""

import codecs
import os
import random
import shutil
import subprocess

import pytest

from regexkit.grep.reading import streams
from tests.grep.running import gnu_grep, grep, grep_process, needs_gnu_grep

LOG = "first line\r\nsecond line\r\n"

NOTES = [
    (["[^[:print:]]"], b"bad\1\n", "use -E"),
    (["[_[:alnum:]]+"], b"bad\1\n", "use -E"),
    (["[[:alpha:]]"], b"bad\n", "use -E"),
    (["-lP", r"\r$"], b"a\r\n", "use -U"),
    (["-cF", "\r"], b"a\r\n", "use -U"),
    (["-E", "[[:cntrl:]]"], b"a\r\n", "use -U"),
    ([r"[ \t\r]$"], b"a\r\nb \n", "use -U"),
    (["-v", r"\r$"], b"a\r\n", "use -U"),
    ([r"\r$"], "a\r\n".encode("utf-16"), "use -U --encoding utf-16"),
    (["-E", r"\r$"], b"a\r\n", "use -P"),
    (["-l", "^\ufeff"], codecs.BOM_UTF8 + b"a\n", "use -U"),
    (["-l", r"[^\x00-\x7f]"], codecs.BOM_UTF8, "use -U"),
    (["-P", r"^\xEF\xBB\xBF"], codecs.BOM_UTF8 + b"a\n", "use --encoding none"),
    ([r"^\xff\xfe"], "a\n".encode("utf-16-le").join([codecs.BOM_UTF16_LE, b""]), "--encoding none"),
    ([r"foo\nbar"], b"foo\nbar\n", "use --multiline"),
    ([r"foo(.|\n)*bar"], b"foo\nbar\n", "use --multiline"),
    ([r"foo[\r\n]+bar"], b"foo\nbar\n", "use --multiline"),
    ([r"baz|foo\r?\nbar"], b"foo\nbar\nbaz\n", "use --multiline"),
    (["foo", "--and", r"o\nb"], b"foo\nbar\n", "use --multiline"),
    (["foo", "--and", r"\r"], b"foo\r\n", "use -U"),
    (["foo", "--not", "[^[:print:]]"], b"foo\n", "use -E"),
    (["--multiline", r"foo\r\nbar"], b"foo\r\nbar\r\n", "use -U"),
    (["--multiline", "\ufefffoo\\n"], "foo\n".encode("utf-8-sig"), "use -U"),
    (["--multiline", r"o\0\n"], b"foo\0\n", "use -a"),
    (["-z", r"a\0b"], b"a\0b\0", "use -a"),
    (["-l", r"\x00"], b"abc\0def\n", "use -a"),
    (["-ax", "def"], b"abc\rdef\r", "a CR alone"),
    (["-x", "def"], "abc\rdef\r".encode("utf-16"), "a CR alone"),
    (["-x", "def"], "abc\rdef\r".encode("utf-8-sig"), "a CR alone"),
    (["-x", "--encoding=mac-roman", "def"], b"abc\rdef\r", "a CR alone"),
    (["-a", "second"], LOG.encode("utf-16-le"), "use --encoding utf-16-le"),
    (["-a", "ok"], "ok\n".encode("utf-16-be"), "use --encoding utf-16-be"),
    (["-a", "error"], LOG.encode("utf-16") + b"error\n", "use -aU"),
    (["error"], LOG.encode("utf-16") + "an error, café\r\n\r\n".encode(), "use -aU"),
    (["error"], ("\ufeff" + LOG).encode("utf-16-le") + b"error\n" + b"o\0k\0\n\0", "use -aU"),
    (["error"], ("\ufeff" + LOG).encode("utf-16-be") + b"error\n" + b"\0o\0k\0\n", "use -aU"),
]


@pytest.mark.parametrize(("arguments", "content", "advice"), NOTES, ids=range(len(NOTES)))
def test_a_miss_gets_one_note(write, arguments, content, advice, any_blocks):
    err = grep(*arguments, write("f", content)).err
    assert advice.encode() in err and err.count(b"\n") == 1
    assert b"f: " not in grep("-s", *arguments, "f").err


@pytest.mark.parametrize(
    ("arguments", "content"),
    [
        (["-U", r"\r$"], b"a\r\n"),
        (["-U", "--encoding=utf-16", r"\r$"], "a\r\n".encode("utf-16")),
        (["-U", "^\ufeff"], codecs.BOM_UTF8 + b"a\n"),
        (["--encoding=none", r"^\xEF\xBB\xBF"], codecs.BOM_UTF8 + b"a\n"),
        (["-U", "--multiline", r"a\r\nb"], b"a\r\nb\r\n"),
        (["-a", r"\x00"], b"abc\0def\n"),
        (["-aU", "error"], LOG.encode("utf-16") + b"error\n"),
    ],
    ids=range(7),
)
def test_the_advice_works(write, arguments, content):
    assert grep("-c", *arguments, write("f", content)) == (0, b"1\n", b"")


@pytest.mark.parametrize(
    "pattern",
    [
        *[r"e\r?$", r"[^\r\n]+$", r"x\s", "[^a-z ]x", r"x[^\n]", r"line(\n|$)", r"x(?!\n)"],
        *[r"\r\n|\n|first", r"x\[:alpha:]", r"x\\n"],
    ],
)
def test_there_is_no_note_without_cause(write, pattern):
    assert grep(pattern, write("f", LOG.encode("utf-8-sig"))).err == b""


def test_a_check_that_finds_nothing_in_a_clean_file_is_silent(write):
    for pattern in r"\r$", "[^[:print:]]", r"\x00", "\ufeff", r"x\X":
        assert grep("-P", pattern, write("f", "clean\n")) == (1, b"", b""), pattern


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_other_scripts_are_not_taken_for_appended_text(write, encoding):
    text = "\ufeffその上で\nああああ\nok\n手上に《ほん》\nਪੰਜਾਬੀ ગુજરાતી\n以上"
    assert grep("-c", "上", write("f", text.encode(encoding))) == (0, b"3\n", b"")


def test_a_pipe_gets_the_note_on_crs_that_a_file_gets():
    status, _, err = grep_process("-x", "def", feed=b"abc\rdef\r")
    assert status == 1 and b"(standard input): a CR alone" in err


def test_a_head_that_comes_slowly_is_judged_whole(write, monkeypatch, no_shortcuts):
    monkeypatch.setattr(streams, "PIECE_BYTES", 1)
    assert grep("b", write("f", "a\rb" * 20 + "\n")).err == b""
    assert b"UTF-16" in grep("b", write("f", "a\nb and more\n".encode("utf-16-le"))).err


# Generated patterns, on text that is saved in every way

WORDS = ["foo", "bar", "Baz", "12", "café", "a_b", "\t", "\1"]
ATOMS = [
    *WORDS[:5] * 2,
    *[" ", r"\r", r"\n", r"\t", r"\x00", r"\x01", "\ufeff", r"[\r\n]", r"[ \t\r]", "[a-z]+"],
    *["[[:cntrl:]]", "[^[:print:]]", "[_[:alnum:]]+", r"[^\x00-\x7f]", "[^ -~]"],
]
# The manual lists that these do not match a CRLF's CR, a mark, or a binary file's NUL.
WILDCARDS = [".", r"\s", r"\W", "[^a]"]

SAVINGS = {
    "plain": str.encode,
    "no last newline": lambda text: text.encode()[:-1],
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "one CRLF": lambda text: text.replace("\n", "\r\n", 1).encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "mark": lambda text: text.encode("utf-8-sig"),
    "mark and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 BE and CRLF": lambda text: ("\ufeff" + text).replace("\n", "\r\n").encode("utf-16-be"),
    "UTF-16 without a mark": lambda text: ("the head " + text).encode("utf-16-le"),
    "UTF-16 and more": lambda text: "log\n".encode("utf-16") + (text + "end\n").encode(),
    "cp1252": lambda text: text.encode("cp1252"),
    "NUL": lambda text: ("head " + text).replace(" ", "\0", 1).encode(),
}
HIDES_NOTHING = "plain", "no last newline", "CR", "cp1252"


def generated_cases(seed):
    chance = random.Random(seed)
    for _ in range(int(os.environ.get("REGEXKIT_GREP_CASES", 100)) // 4):
        for kind, save in SAVINGS.items():
            lines = [" ".join(chance.choices(WORDS, k=chance.randint(1, 3))) for _ in range(3)]
            atoms = ATOMS + WILDCARDS * (kind in HIDES_NOTHING)
            options = [
                chance.choice(["", "", "^"])
                + "".join(chance.choices(atoms, k=chance.randint(1, 2)))
                + chance.choice(["", "", "$"])
                for _ in range(chance.randint(1, 2))
            ]
            flags = chance.choice([[], ["-a"], ["-i"], ["-x"]])
            yield kind, save("\n".join(lines) + "\n"), flags, "|".join(options), chance


def is_listed_difference(peer, kind, content, pattern, count):
    """Each of these is in docs/grep-files.md."""
    if peer is gnu_count and kind in ("UTF-16", "UTF-16 BE and CRLF"):
        return True  # it searches the bytes
    has_class = "[:print:]" in pattern or (peer is gnu_count and r"\W" in pattern)
    if has_class and not content.isascii():
        return True  # the peer's class knows only ASCII
    # Once a line has matched, an alternative that may be just a line's ending gets no note.
    options = [option.strip("^$") for option in pattern.split("|")]
    has_ending = r"[\r\n]" in pattern or any(
        each in (r"\n", r"\r\n", r"\n\r", r"\n\n") for each in options
    )
    return peer is ripgrep_count and has_ending and count > 0


def gnu_count(*arguments):
    return gnu_grep("-P", *arguments).out


def ripgrep_count(*arguments):
    spans_lines = ["--multiline"] * ("\\n" in arguments[-2])
    command = [shutil.which("rg"), "--no-config", *spans_lines, *arguments]
    return subprocess.run(command, capture_output=True, timeout=20).stdout


@pytest.mark.parametrize(
    "peer",
    [
        pytest.param(gnu_count, marks=needs_gnu_grep),
        pytest.param(
            ripgrep_count, marks=pytest.mark.skipif(not shutil.which("rg"), reason="needs ripgrep")
        ),
    ],
)
def test_what_a_peer_finds_is_found_or_noted(write, peer):
    noted = 0
    for kind, content, flags, pattern, chance in generated_cases(peer.__name__):
        arguments = "-c", *flags, "-e", pattern, write("f", content)
        _, out, err = grep(*chance.choice([[], ["-P"]]), *arguments)
        if int(peer(*arguments) or 0) > int(out):
            is_listed = is_listed_difference(peer, kind, content, pattern, int(out))
            assert err or is_listed, (kind, content, flags, pattern)
            noted += bool(err)
    assert noted > 10
