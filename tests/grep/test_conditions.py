"""--and, --not, --smart-case and --vimgrep."""

import random
import re
import shutil
import subprocess

import pytest

from tests.grep.running import assert_like_gnu, grep, needs_gnu_grep

needs_ripgrep = pytest.mark.skipif(not shutil.which("rg"), reason="needs ripgrep")

PATTERNS = ["a", "b$", "^c", "é", r"\bab", r"(.)\1", "^$", "", "a.*c", "(?<=a)b", "cccc", r"\w{3}"]


def test_conditions_select_what_a_pipe_would(write, any_blocks, any_strings):
    chance = random.Random(0)
    for _ in range(40):
        lines = ["".join(chance.choices("abcé ", k=chance.randrange(7))) for _ in range(40)]
        ending = chance.choice(["\n", "\r\n"])
        write("f", "".join(line + ending for line in lines))
        main, *others = chance.sample(PATTERNS, chance.randint(2, 4))
        conditions = [(chance.choice(["--and", "--not"]), each) for each in others]
        inverts = chance.random() < 0.3
        expected = [
            f"{number}:{line}{ending}"
            for number, line in enumerate(lines, 1)
            if inverts
            != all(bool(re.search(p, line)) != (o == "--not") for o, p in [("", main), *conditions])
        ]
        arguments = [main, *[word for each in conditions for word in each], *["-v"] * inverts]
        assert grep("-n", *arguments, "f").out.decode() == "".join(expected), arguments
        assert grep("-c", *arguments, "f").out == b"%d\n" % len(expected)


def test_flags_apply_to_conditions(write):
    write("f", "a B\na bb\na.\n")
    assert grep("-iw", "a", "--and", "b", "f").out == b"a B\n"
    assert grep("-F", "a", "--and", ".", "f").out == b"a.\n"
    assert grep("-o", "a", "--and", "B\nbb", "f").out == b"a\na\n"
    assert grep("-v", "", "--not", "B", "f").out == b"a B\n"
    assert b"--multiline" in grep("a", "--and", r"B\na", "f").err
    assert grep("a", "--not", "(", "f").err.startswith(b"regexkit grep: --not: missing )")


@pytest.mark.parametrize(
    ("arguments", "count"),
    [
        (["été"], 2),
        (["Été"], 1),
        ([r"ét\S"], 2),
        ([r"(?P<Name>é)t"], 2),
        ([r"\xE9t"], 2),
        ([r"\xC9t"], 1),
        ([r"[A-Z]é"], 0),
        (["-E", "[[:upper:]]"], 1),
        (["-F", r"ét\S"], 0),
        (["-e", "été", "-e", "X"], 1),
        (["É", "--and", "ét"], 1),
        (["-i", "ÉTÉ"], 2),
        (["--no-ignore-case", "été"], 1),
    ],
)
def test_smart_case(write, arguments, count):
    assert grep("-cS", *arguments, write("f", "été\nÉté\n")).out == b"%d\n" % count


def test_vimgrep(write, any_blocks):
    write("f", "é ab ab\r\n\r\nc\r\n")
    assert grep("--vimgrep", "ab", "f").out.decode() == "f:1:4:é ab ab\r\nf:1:7:é ab ab\r\n"
    assert grep("--vimgrep", "-ho", "ab", "f").out == b"1:4:ab\n1:7:ab\n"
    assert grep("--vimgrep", "-A1", "^$", "f").out == b"f:2:1:\r\nf-3-c\r\n"
    assert grep("--vimgrep", "-v", "b|^$", "f").out == b"f:3:1:c\r\n"
    assert grep("--vimgrep", "--replace=X", "c", "f").out == b"f:3:1:X\r\n"


@needs_ripgrep
@pytest.mark.parametrize("flags", [[], ["-o"], ["-b"], ["-C1"], ["-S"], ["-w"]])
def test_vimgrep_like_ripgrep(write, flags):
    arguments = ["--vimgrep", *flags, "fo+", write("f", "a foo\nb\nc\nd\nfo é Foo foob\n")]
    theirs = subprocess.run(["rg", "--no-config", *arguments], capture_output=True, check=True)
    assert grep(*arguments).out == theirs.stdout


@needs_gnu_grep
@pytest.mark.parametrize("pattern", ["x$", r"x\n$", "(?m)x$", r"x\z"])
def test_perl_dollar_under_null_data(write, pattern):
    assert_like_gnu("-zP", pattern, write("f", "x\n\0x\ny\0x\0"))


def test_exclude_from_drops_trailing_blanks(write):
    write("d/a.log", "x\n"), write("d/b.txt", "x\n"), write("globs", "*.log \t\n \n")
    assert grep("-rl", "--exclude-from=globs", "x", "d").out == b"d/b.txt\n"


@pytest.mark.parametrize(
    ("template", "hint"),
    [
        ("$2 $1", rb"write \1"),
        ("${last}", rb"write \g<last>"),
        ("<$0>", rb"write \g<0>"),
        (r"$\1", None),
        ("$5", None),
        ("$1.50", None),
    ],
)
def test_hint_for_dollars_in_a_template(write, template, hint):
    result = grep("--replace", template, "(a) (?P<last>b)", write("f", "a b\n"))
    assert result.out == template.replace(r"\1", "a").encode() + b"\n"
    assert hint in result.err if hint else not result.err
