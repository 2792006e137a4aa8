"""Python's syntax, --json, --replace and colours."""

import json
import os
import random
import re

import pytest

from regexkit.cli.grep import arguments
from regexkit.cli.grep.help_text import HELP
from tests.grep.running import grep, posix_only


def records(*arguments):
    return [json.loads(line) for line in grep("--json", *arguments).out.decode().splitlines()]


def test_each_pattern_has_its_own_groups_and_flags(write):
    write("f", "aa\nab\nbb\nCC\nAA\n")
    assert grep("-e", r"(a)\1", "-e", r"(b)\1", "-e", r"(?i)(c)\1", "f").out == b"aa\nbb\nCC\n"


def test_no_match_crosses_a_line(write):
    write("f", "a\nb\n")
    for pattern in r"a\sb", r"a\nb", "(?s)a.b", "a[^x]b", r"a(?=\s)", r"(?<=\n)b":
        status, out, err = grep(pattern, "f")
        assert (status, out) == (1, b"")
        assert not err or (b"--multiline" in err and err.count(b"\n") == 1)
    assert grep(r"\Ab\Z", "f").out == b"b\n"


def test_whole_words_follow_gnu_and_not_word_boundaries(write):
    write("f", "a @b c\na@b\n@bé\n")
    assert grep("-nw", "@[b]", "f").out == b"1:a @b c\n"


def test_posix_classes_in_pythons_syntax_are_pointed_out(write):
    assert b"use -E" in grep("[[:alpha:]]", write("f", "a\n")).err


def test_a_bad_pattern_is_named(write):
    message = b"regexkit grep: pattern 2, 'b(': missing ), unterminated subpattern at position 1\n"
    assert grep("-e", "a", "-e", "b(", write("f", "a")) == (2, b"", message)


def test_very_many_fixed_strings(write):
    chance = random.Random(0)
    words = [f"{chance.getrandbits(40):010x}" for _ in range(100_000)]
    write("words", "\n".join(words))
    write("f", f"x {words[7]} y\nnone\nx{words[-1]}\n{words[5].upper()}\n")
    assert grep("-Fnof", "words", "f").out.decode().split() == [f"1:{words[7]}", f"3:{words[-1]}"]
    assert grep("-ciwf", "words", "f").out == b"2\n"


def test_json(write):
    write("é.txt", b'before\n\xc3\xa9 "cat"\t\\ cat\xff\r\n')
    matches = [{"start": 3, "end": 6, "text": "cat"}, {"start": 10, "end": 13, "text": "cat"}]
    common = {"path": "é.txt"}
    assert records("-B1", "cat", "é.txt") == [
        {"type": "context", **common, "line": 1, "offset": 0, "text": "before", "matches": []},
        {
            "type": "match",
            **common,
            "line": 2,
            "offset": 7,
            "text": 'é "cat"\t\\ cat\udcff',
            "matches": matches,
        },
    ]
    assert records("-c", "cat", "é.txt") == [{"type": "count", **common, "count": 1}]
    assert records("-l", "cat", "é.txt") == [{"type": "file", **common}]
    assert records("a", write("b", "a\0")) == [{"type": "binary", "path": "b"}]
    assert records(r"--replace=\1", "be(.)", "é.txt")[0]["matches"][0]["replacement"] == "f"


@pytest.mark.parametrize(
    ("pattern", "template"),
    [
        (r"(\w+)@(?P<host>\w+)", r"\g<host>:\1"),
        ("x*", "-"),
        ("|é", r"[\g<0>]"),
        ("(a)|(é)", r"\2\n"),
        (r"(?<=(.))@", r"\1\1"),
        ("@", ""),
    ],
)
def test_replace_is_sub(write, pattern, template):
    line = "axb é😀@中 me@home"
    assert grep("--replace", template, pattern, write("f", line + "\r\n")).out.decode() == (
        re.sub(pattern, template, line) + "\r\n"
    )


def test_replace_with_other_flags(write):
    write("f", "k=1 j:2\nplain\n")
    both = ["-e", r"(?P<key>\w)=(\d)", "-e", r"(\w):(?P<key>\d)"]
    assert grep("-ob", r"--replace=\2\g<key>", *both, "f").out == b"0:1k\n4:22\n"
    assert grep("-E", "-A1", r"--replace=<\1>", "(k|k=)1?", "f").out == b"<k=> j:2\nplain\n"
    assert grep("-v", "--replace=x", "k", "f").out == b"plain\n"


@pytest.mark.parametrize("template", [r"\2", r"\g<nope>", r"\q"])
def test_a_bad_replacement(write, template):
    status, out, err = grep("--replace", template, "(a)", write("f", "a"))
    assert (status, out) == (2, b"")
    assert err.startswith(b"regexkit grep: bad replacement: ")


def test_grep_colors(write, monkeypatch):
    monkeypatch.setenv("GREP_COLORS", "mt=4:ln=:se=1:ne")
    printed = grep("--color=always", "-n", "b", write("f", "abc\n")).out
    assert printed == b"1\033[1m:\033[ma\033[4mb\033[mc\n"


@posix_only
@pytest.mark.parametrize(
    ("when", "variables", "is_colored"),
    [
        ("auto", {}, True),
        ("auto", {"NO_COLOR": "1"}, False),
        ("auto", {"NO_COLOR": ""}, True),
        ("auto", {"TERM": "dumb"}, False),
        ("always", {"NO_COLOR": "1"}, True),
        ("never", {}, False),
    ],
)
def test_color_on_a_terminal(write, monkeypatch, when, variables, is_colored):
    for name, value in {"TERM": "xterm", **variables}.items():
        monkeypatch.setenv(name, value)
    screen, terminal = os.openpty()
    with open(screen, "rb", buffering=0) as shown, open(terminal, "w") as output:
        assert grep(f"--color={when}", "a", write("f", "a\n"), output=output).status == 0
        assert shown.read(100).startswith(b"\033[01;31m" if is_colored else b"a")


def test_help_names_every_option():
    assert grep("--help").out.decode().endswith(HELP)
    assert set(re.findall(r"--([a-z][-a-z]+)", HELP)) == arguments._LONG_NAMES
