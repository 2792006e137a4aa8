"""What people type from habit either works or gets a note."""

import random
import string

import pytest

from regexkit.grep.lines import query
from regexkit.grep.lines.plain_text import BASIC, EXTENDED, PERL, PYTHON, plain_texts
from regexkit.syntax.nodes import Literal
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.posix.parser import parse_posix
from regexkit.syntax.walk import descendants
from tests.grep.running import assert_like_gnu, grep, needs_gnu_grep


@pytest.mark.parametrize("pattern", [r"cat\|dog", r"\<cat\>", r"\(ca\)t", r"ca\{1,2\}t", r"ca\+t"])
def test_basic_syntax_that_finds_nothing_is_pointed_out(write, pattern):
    write("f", "a cat\n")
    for flags, status, out in ("-e", 1, b""), ("-ce", 1, b"0\n"), ("-ve", 0, b"a cat\n"):
        found = grep(flags, pattern, "f")
        assert found[:2] == (status, out) and found.err.endswith(b"use -G\n")
    assert grep("-G", pattern, "f") == (0, b"a cat\n", b"")
    assert grep("-P", pattern, "f") == grep("-s", pattern, "f") == (1, b"", b"")


def test_there_is_no_hint_without_cause(write):
    write("f", "a|b\nc\n")
    assert grep(r"a\|b", "f") == (0, b"a|b\n", b"")
    assert grep("-v", r"a\|b", "f") == (0, b"c\n", b"")
    assert grep(r"x\\|y", "f") == grep(r"call\(", "f") == (1, b"", b"")


@pytest.mark.parametrize(
    ("pattern", "ending"),
    [(r"port=\K\d+", b"use -P"), ("(?<=a+)b", b"use -P"), (r"\(a\)\1", b"use -G"), ("a(", b"1")],
)
def test_an_error_names_the_flag_that_would_cure_it(write, pattern, ending):
    status, out, err = grep(pattern, write("f", ""))
    assert (status, out) == (2, b"") and err.endswith(ending + b"\n")


def test_perls_syntax(write):
    write("f", "host=é port=80, port=443\nport=\nport  : 22\n")
    assert grep("-boP", r"port=\K\d+", "f") == (0, b"13:80\n22:443\n", b"")
    assert grep("-P", "--replace=_", r"port=\K\d+", "f").out == "host=é port=_, port=_\n".encode()
    assert grep("-oP", r"(?<=port\h*: )[[:digit:]]+", "f") == (0, b"22\n", b"")


@needs_gnu_grep
@pytest.mark.parametrize("flags", ["-ob", "-c", "--color=always", "-xo", "-wo", "-v"])
def test_a_reset_start_as_in_gnu_grep(write, flags):
    write("f", "aaa ab\nab\nb=12 c=3\n")
    for pattern in r"a\K.", r"\w=\K\d+", r"a\K", r"^a\Kb|c", r"(?:a\K)+b":
        assert_like_gnu("-P", flags, pattern, "f")


def test_a_blank_line_among_the_patterns(write):
    write("patterns", "cat\r\n\r\ndog\r\n")
    note = b"regexkit grep: patterns: line 2 is blank, so it matches everything\n"
    assert grep("-f", "patterns", write("f", "bird\n")) == (0, b"bird\n", note)
    assert grep("-vf", "patterns", "f") == (1, b"", note)
    assert grep("-xf", "patterns", "f") == (1, b"", b"")


def test_raw_bytes(write, any_blocks):
    write("f", b"\xef\xbb\xbf\xc3\xa9\0\xff\xd8\xff\xe0 \xc3\xbf\xc3\x98\xc3\xbf\r\n" * 2)
    raw = "--encoding", "none", "-oba"
    assert grep(*raw, r"\xff\xd8\xff", "f") == (0, b"6:\xff\xd8\xff\n25:\xff\xd8\xff\n", b"")
    assert grep(*raw, "-m1", r"^.|\0|.$", "f").out == b"0:\xef\n5:\0\n17:\r\n"
    for syntax in "-P", "-E", "-G":
        assert grep(*raw, syntax, "-m1", "é..", "f").out == b"3:\xc3\xa9\0\xff\n"
        assert grep(*raw, syntax, "-i", r"\w\|É" if syntax == "-G" else r"\w|É", "f").status == 1
    assert grep(*raw, "-m1", r"--replace=é\1", r"\xd8(.)", "f").out == b"7:\xc3\xa9\xff\n"


def test_raw_fixed_strings(write, any_strings):
    write("f", b"\xff\xfecaf\xc3\xa9 CAF\xc3\x89\n")
    found = grep("--encoding=none", "-Fiwob", "-e", "caf", "-e", "\udcfe\udcfe", "f")
    assert found == (0, b"2:caf\n8:CAF\n", b"")


def test_vowel_signs_belong_to_the_word(write, any_strings):
    write("f", "किताब\n")
    assert grep("-Fw", "ताब", "f") == grep("-w", "ता[ब]", "f") == (1, b"", b"")
    assert grep("-oE", "[[:alpha:]]+", "f").out == "किताब\n".encode()


@needs_gnu_grep
@pytest.mark.parametrize("pattern", ["[[:alpha:]]+", r"\w+", r"\<.", r".\>", r"\b.", "[[:punct:]]"])
def test_marks_as_in_gnu_grep(write, pattern):
    write("f", "किताब हिन्दी বাংলা தமிழ் น้ำดื่มสุข كِتَاب שָׁלוֹם e\u0301a ❤\ufe0f\n")
    assert_like_gnu("-obE", pattern, "f")


@pytest.mark.parametrize("syntax", [PYTHON, PERL, EXTENDED, BASIC])
@pytest.mark.filterwarnings("ignore")
def test_what_is_taken_for_plain_text_parses_as_that_text(syntax):
    chance, plain = random.Random(syntax), 0
    pieces = [*string.punctuation, *["\\" + each for each in string.punctuation + " a1"], *"a" * 20]
    for _ in range(1000):
        pattern = "".join(chance.choices(pieces, k=chance.randint(1, 3)))
        if texts := plain_texts([pattern], syntax):
            plain += 1
            is_posix = syntax in (EXTENDED, BASIC)
            tree = (parse_posix(pattern, syntax == EXTENDED) if is_posix else parse(pattern)).tree
            leaves = [node for node in descendants(tree) if not node.children]
            assert all(type(node) is Literal for node in leaves), pattern
            assert sorted("".join(node.text for node in leaves)) == sorted(texts[0]), pattern
            assert tree.min_width == tree.max_width == len(texts[0]), pattern
    assert plain > 400


@pytest.mark.parametrize("syntax", ["-s", "-E", "-G"])
def test_a_long_list_of_escaped_domains_is_not_parsed(write, monkeypatch, syntax):
    write("domains", "".join(f"host\\-{n}\\.example\\.com\n" for n in range(80_000)))
    write("f", "host-7.example.com\nhost-7xexample.com\nhost-80000.example.com\n")
    monkeypatch.delattr(query.Query, "_parse")
    assert grep(syntax, "-f", "domains", "f") == (0, b"host-7.example.com\n", b"")


@needs_gnu_grep
def test_globs_as_in_gnu_grep(write):
    for name in "f", "]", "\\", "a-", "[", "é", "1", "ab", "a*", "[a":
        write(f"tree/{name}", "x\n")
    globs = r"[f\]] []] [!f] [[:digit:]é] [a-f]? [f-a] ? [ [a a\* *[-] \\ a** [\\] *"
    for glob in globs.split():
        assert_like_gnu("-r", f"--exclude={glob}", "x", "tree")
