"""Files as people save them: marks, line endings, encodings, invalid bytes and NULs."""

import bz2
import codecs
import gzip
import lzma
import shutil
import subprocess
import zipfile

import pytest

from regexkit.grep.reading.compression import has_zstd
from tests.grep.running import ENVIRONMENT, grep, grep_process, posix_only

CLEAN = "café first\n\nsecond line\n😀 third\nlast café\n"

SAVED = {
    "UTF-8 with a mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "UTF-16 LE": codecs.BOM_UTF16_LE + CLEAN.encode("utf-16-le"),
    "UTF-16 BE": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "UTF-32 LE": codecs.BOM_UTF32_LE + CLEAN.encode("utf-32-le"),
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "no last newline": CLEAN.encode()[:-1],
    "all at once": CLEAN.replace("\n", "\r\n")[:-2].encode("utf-16"),
}
SEARCHES = [
    *[["^café"], ["café$"], ["^$"], ["-x", "second line"], ["-Fx", "café first"], ["-v", "t$"]],
    *[
        ["-o", r"\S+$"],
        ["-o", ".$"],
        [r"line\s"],
        ["[^a-zé ]"],
        ["-Ew", "(first|last)"],
        ["-c", ""],
    ],
]


@pytest.mark.parametrize("kind", SAVED)
def test_the_same_lines_as_in_the_clean_file(write, kind, any_blocks):
    write("clean", CLEAN)
    write("saved", SAVED[kind])
    for search in SEARCHES:
        status, out, err = grep("-n", *search, "saved")
        assert (status, out.replace(b"\r\n", b"\n"), err) == grep("-n", *search, "clean"), search


def test_crlf_is_printed_as_it_was_and_offsets_count_the_mark(write, any_blocks):
    write("f", codecs.BOM_UTF8 + b"one\r\ntwo and more text\r\nthree\r\n")
    assert grep("-b", "e$", "f").out == b"3:one\r\n27:three\r\n"
    assert grep("-bo", "e$", "f").out == b"5:e\n31:e\n"


@pytest.mark.parametrize("kind", SAVED)
def test_a_file_of_patterns_may_be_saved_so_too(write, kind):
    write("patterns", SAVED[kind])
    write("f", "café first\nother\nlast café\n")
    assert grep("-xFf", "patterns", "f") == (0, "café first\nlast café\n".encode(), b"")


@pytest.mark.parametrize(
    ("encoding", "word"),
    [("cp1252", "café€"), ("koi8-r", "мир"), ("shift_jis", "表示"), ("utf-16-le", "café")],
)
def test_named_encodings(write, encoding, word, any_blocks):
    write("f", f"a first line of text\n{word}\n".encode(encoding))
    assert grep("--encoding", encoding, "-nx", word, "f") == (0, f"2:{word}\n".encode(), b"")


def test_a_file_of_patterns_in_the_named_encoding(write):
    write("f", "café\ncafe\n".encode("cp1252"))
    write("patterns", "é\n".encode("cp1252"))
    assert grep("--encoding=cp1252", "-f", "patterns", "f").out == "café\n".encode()


def test_a_mark_overrules_the_named_encoding(write):
    for name, encoding in ("a", "utf-8-sig"), ("b", "utf-16"):
        assert grep("--encoding=cp1252", "é", write(name, "é\n".encode(encoding))).status == 0


@pytest.mark.parametrize("encoding", ["klingon", "hex"])
def test_an_unknown_encoding(write, encoding):
    message = f"regexkit grep: unknown encoding '{encoding}'\n".encode()
    assert grep("--encoding", encoding, "a", write("f", "a")) == (2, b"", message)


@pytest.mark.parametrize(
    "pattern", ["café", r"caf\xe9", r"(?i)\N{LATIN SMALL LETTER E WITH ACUTE}"]
)
def test_a_non_ascii_pattern_is_warned_of_other_encodings(write, pattern, any_blocks):
    write("f", ("a plain line to begin with\n" + "café\n" * 20).encode("cp1252"))
    advice = b"regexkit grep: f: not valid UTF-8; name its encoding with --encoding\n"
    assert grep(pattern, "f") == (1, b"", advice)
    assert grep("-c", pattern, "f") == (1, b"0\n", advice)


@pytest.mark.parametrize(
    ("encoding", "word"),
    [("cp1252", "café"), ("cp1251", "мир"), ("shift_jis", "表示"), ("gb18030", "中文ß")],
)
def test_another_encoding_gives_the_clean_result_or_one_note(write, encoding, word, any_blocks):
    text = f"a plain line to begin with\n{word} ok\n" * 3
    write("clean", text)
    write("f", text.encode(encoding))
    note = b"regexkit grep: f: not valid UTF-8; name its encoding with --encoding\n"
    for search in (
        *[[r"^\w+ ok$"], ["-c", r"^\S+ ok"], ["-x", f".{{{len(word)}}} ok"], ["-v", r"^\w+ ok"]],
        *[
            ["-o", r"^\w+"],
            ["-E", "[[:alpha:]] ok"],
            [r"\b ok"],
            [r"(?<=\w) ok"],
            ["-q", "[^ ] ok"],
        ],
    ):
        clean, (status, out, err) = grep(*search, "clean"), grep(*search, "f")
        assert err == note or (status, out.decode(encoding).encode(), err) == clean, search
        assert grep("--encoding", encoding, *search, "f") == clean != (1, b"", b"")
    for search in (
        [r"plain \w+"],
        ["-o", r"pl\w+ l"],
        ["-c", r"\s?ok$"],
        ["-ic", "OK"],
        ["-v", "z.z"],
    ):
        status, out, err = grep(*search, "f")
        assert (status, out.decode(encoding).encode(), err) == grep(*search, "clean"), search


def test_a_file_of_patterns_in_another_encoding_gets_a_note(write):
    write("f", "café au lait\n")
    for content, advice in [
        ("café\n".encode("cp1252"), b"not valid UTF-8"),
        ("au lait\nmore\n".encode("utf-16-le"), b"looks like UTF-16"),
        (b"lait\rmore\r", b"a CR alone"),
    ]:
        status, _, err = grep("-f", write("patterns", content), "f")
        assert status == 1 and err.startswith(b"regexkit grep: patterns: " + advice)


def test_the_wrong_named_encoding_gets_a_note(write):
    found = grep("--encoding=ascii", r"^\w+$", write("f", b"caf\xe9\n"))
    assert found == (
        1,
        b"",
        b"regexkit grep: f: not valid ascii; name its encoding with --encoding\n",
    )


def test_there_is_no_warning_without_cause(write):
    write("legacy", "café\n".encode("cp1252"))
    write("binary", b"\xff\0\n")
    assert grep(r"caf\b", "legacy") == (0, b"caf\xe9\n", b"")
    assert grep("é", "binary") == grep("-s", "é", "legacy") == (1, b"", b"")


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf16_without_a_mark_is_pointed_out(write, encoding):
    status, _, err = grep("text", write("f", "some plain text\n".encode(encoding)))
    assert status == 1
    assert err.endswith(f"use --encoding {encoding}\n".encode())


def test_lines_that_end_in_cr_alone_are_pointed_out(write):
    status, _, err = grep("^two", write("f", "one\rtwo\r"))
    assert status == 1
    assert err.startswith(b"regexkit grep: f: a CR alone ends no line")
    assert grep("-U", "^two", "f").err == grep("b", write("g", "a\rb\n")).err == b""


@posix_only
def test_arguments_are_utf8_in_an_ascii_locale_too(write):
    variables = {**ENVIRONMENT, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    found = grep_process("-i", "--replace=ü", "É+", write("f", "café\n"), env=variables)
    assert found == (0, "cafü\n".encode(), b"")


def test_invalid_bytes_match_nothing_and_are_printed_unchanged(write, any_blocks):
    write("f", b"a\xffb\n\xc3\nna\xc3\xafve \xe9 na\xc3\xafve\nlast a\n")
    assert grep("a", "f") == (0, b"a\xffb\nna\xc3\xafve \xe9 na\xc3\xafve\nlast a\n", b"")
    for anything in ".", r"[^x]", r"\W", r"\S", "(?s:.)":
        assert grep(f"a{anything}b|^{anything}$", "f").status == 1
    assert grep("-bo", r"na\w+", "f").out == "6:naïve\n15:naïve\n".encode()


def test_bytes_that_an_encoding_lacks_do_not_stop_the_search(write):
    write("legacy", b"a\x81\xe9\nb\n")
    assert grep("--encoding=cp1252", "[ab]", "legacy") == (0, b"a\x81\xc3\xa9\nb\n", b"")
    write("wide", "a\ud800x\nb\n".encode("utf-16", "surrogatepass") + b"c")
    assert grep("[ab]", "wide") == (0, b"a\xffx\nb\n", b"")


def test_a_nul_never_cuts_a_count_short(write, any_blocks):
    write("f", b"cat\n" * 20 + b"\0" * 100 + b"\ncat\n" * 20)
    assert grep("-c", "cat", "f") == grep("-ac", "cat", "f") == (0, b"40\n", b"")


def test_lines_are_printed_up_to_a_late_nul_and_the_rest_is_reported(write):
    write("f", b"cat 1\n" + (b"x" * 999 + b"\n") * 100 + b"cat 2\ndog\ncat \0\ncat 4\n")
    report = b"regexkit grep: f: binary file matches\n"
    assert grep("-A5", "cat [24]", "f") == (0, b"cat 2\ndog\n", report)
    assert grep("cat [12]", "f") == (0, b"cat 1\ncat 2\n", b"")
    assert grep("-Il", "cat 2", "f") == (0, b"f\n", b"")
    assert grep("-Il", "cat 4", "f") == (1, b"", b"")


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_decompression(write, module, any_blocks):
    write("two members", module.compress(b"a cat\ndo") + module.compress(b"g\ncat\n"))
    write("wide", module.compress("cat\r\n".encode("utf-16")))
    write("plain.gz", "BZh9 cat\n")
    found = grep("--decompress", "-n", "cat$", "two members", "wide", "plain.gz")
    expected = b"two members:1:a cat\ntwo members:3:cat\nwide:1:cat\r\nplain.gz:1:BZh9 cat\n"
    assert found == (0, expected, b"")


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_a_damaged_archive_is_reported_and_the_search_goes_on(write, module):
    whole = module.compress(b"dog\n" * 1000)
    write("cut", module.compress(b"cat\n") + whole[: len(whole) // 2])
    write("garbled", whole[:12] + bytes(30))
    status, out, err = grep("--decompress", "cat", "cut", "garbled", write("good", "cat\n"))
    assert (status, out) == (2, b"cut:cat\ngood:cat\n")
    assert [line.split(b": ")[1:3] for line in err.splitlines()] == [
        [b"cut", b"cannot decompress"],
        [b"garbled", b"cannot decompress"],
    ]


@pytest.mark.parametrize(("module", "program"), [(gzip, "gzip"), (bz2, "bzip2"), (lzma, "xz")])
def test_what_follows_a_stream_is_judged_as_by_its_own_program(write, module, program, any_blocks):
    if not shutil.which(program):
        pytest.skip(f"needs {program}")
    first, second = module.compress(b"one\n"), module.compress(b"two\n")
    for rest in [
        *[bytes(count) + end for count in (0, 3, 4, 12) for end in (b"", second)],
        *[
            b"junk that is no stream",
            second[:8] + bytes(40),
            second[:12],
            second[:1],
            module.compress(b"") + second,
        ],
    ]:
        theirs = subprocess.run([program, "-dc"], input=first + rest, capture_output=True)
        status, out, err = grep("--decompress", "", write("f", first + rest))
        assert (status, bool(err)) == (2 * bool(theirs.returncode), bool(theirs.stderr)), rest
        assert out == theirs.stdout or (status == 2 and out == b"one\n"), rest


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_a_stream_that_expands_past_many_pieces(write, module):
    write("f", module.compress((b"x" * 9999 + b"\n") * 100) * 2)
    assert grep("--decompress", "-c", "x$", "f") == (0, b"200\n", b"")


@pytest.mark.parametrize("preset", [0, 6])
def test_lzma(write, preset, any_blocks):
    whole = lzma.compress(b"dog\ncat\n", lzma.FORMAT_ALONE, preset=preset)
    assert grep("--decompress", "-n", "cat", write("f", whole)) == (0, b"2:cat\n", b"")
    for damaged in whole[:-3], whole + b"junk", whole + bytes(4), whole + whole:
        status, _, err = grep("--decompress", "cat", write("f", damaged))
        assert status == 2 and b"cannot decompress" in err


@pytest.mark.skipif(not has_zstd(), reason="needs compression.zstd")
def test_zstd(write, any_blocks):
    from compression.zstd import compress

    skipped = b"P*M\x18\3\0\0\0cat"
    whole = skipped + compress(b"dog\nc") + skipped + compress(b"at\n" + b"x" * 999)
    assert grep("--decompress", "-n", "cat", write("f", whole)) == (0, b"2:cat\n", b"")
    for damaged in whole[:-3], whole + b"junk", whole + bytes(4):
        status, _, err = grep("--decompress", "cat", write("f", damaged))
        assert status == 2 and b"cannot decompress" in err


@pytest.mark.skipif(has_zstd(), reason="needs a Python without compression.zstd")
def test_zstd_gets_a_note_where_python_lacks_it(write):
    status, _, err = grep("--decompress", "cat", write("f", b"\x28\xb5\x2f\xfd\0\0"))
    assert status == 1 and b"zstd's format needs Python 3.14" in err


def test_an_archive_that_is_not_supported_gets_a_note():
    with zipfile.ZipFile("f", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("inner", "a cat\n" * 20)
    note = b"regexkit grep: f: zip's format is not supported, so it is searched as it is\n"
    assert grep("--decompress", "a cat", "f") == (1, b"", note)
