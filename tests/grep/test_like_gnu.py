"""The same output and status as GNU grep, over flags, syntaxes and files."""

import os
import random
import shlex

import pytest

from tests.grep.running import assert_like_gnu, needs_gnu_grep, posix_only

pytestmark = needs_gnu_grep

PROSE = """\
The cat sat on the mat.
concatenate

cat
Cat-and-dog days, 1984 and 2001
  indented line with a tab\there
naïve café, CAFÉ au lait
a_cat cat_ cat. (cat) catcat
Привет, мир! ПРИВЕТ
x
one line that is a good deal longer than all of the other lines here, and ends in a cat
dog
aaa abab abba

😀 cat 😀
last dog
"""

FILES = {
    "prose": PROSE,
    "unended": "dog\ncat\n\nthe last cat",
    "empty": "",
    "blank": "\n\n",
    "binary": "a cat\ndog\0cat\0\0cat dog\n",
}

PATTERNS = {
    "-F": ["cat", "", "a.", "cat\ndog", "a\nab\nabab", "café", "привет", "(cat)", "zebra", "\ncat"],
    "-G": [
        r"c.t",
        r"^cat$",
        r"\(ab\)\1",
        r"a\{2,\}",
        r"\<cat\>",
        r"cat\|dog",
        "x*",
        "^$",
        "[^a-z ]",
    ],
    "-E": [
        "c(at|atcat)",
        "[[:digit:]]+",
        "a|ab|aba",
        r"\bcaf.",
        "(a|b)*",
        r"\w+$",
        "^.{3}$",
        "[éа]",
    ],
    "-P": [
        r"\d{4}",
        r"cat(?=\.)",
        r"(?<!con)cat",
        "a+?",
        "c|cat",
        r"^\s",
        "caf.",
        r"(a)(b)\2",
        "$",
    ],
}

FLAGS = [
    *["-i", "-v", "-w", "-x", "-c", "-l", "-L", "-m1", "-m 3", "-m0", "-o", "-q", "-s", "-b", "-H"],
    *["-h", "-n", "-A1", "-B2", "-C1", "-3", "-A0", "-B9", "-a", "-I", "-Z", "-U", "-T"],
    *["--color=always", "--line-buffered", "--no-group-separator", "--group-separator=##"],
]


@pytest.fixture(autouse=True)
def files(write):
    for name, content in FILES.items():
        write(name, content)


def differs_on_purpose(syntax, flags):
    # To PCRE, as GNU grep runs it, only ASCII has word characters; and with all three of these
    # flags, GNU grep takes the newline for part of the match.
    return (syntax == "-P" and "-w" in flags) or {"-o", "-x", "-w"} <= set(flags)


@pytest.mark.parametrize("syntax", PATTERNS)
def test_each_flag_with_each_syntax(syntax):
    for index, flag in enumerate(FLAGS):
        pattern = PATTERNS[syntax][index % len(PATTERNS[syntax])]
        if not differs_on_purpose(syntax, [flag]):
            assert_like_gnu(syntax, *flag.split(), "-e", pattern, *FILES)


@pytest.mark.parametrize("syntax", PATTERNS)
def test_mixed_flags(syntax, any_blocks):
    chance = random.Random(syntax)
    for _ in range(int(os.environ.get("REGEXKIT_GREP_CASES", 100))):
        flags = " ".join(chance.sample(FLAGS, chance.randint(1, 5))).split()
        names = chance.choice([["prose"], chance.sample(list(FILES), 3), ["missing", "prose"]])
        if not differs_on_purpose(syntax, flags):
            assert_like_gnu(syntax, *flags, "-e", chance.choice(PATTERNS[syntax]), *names)


@pytest.mark.parametrize("flags", ["-ob", "-iob", "-wob", "-iwn", "-xn", "-vc", "--color=always"])
def test_fixed_strings(flags, any_strings):
    for pattern in PATTERNS["-F"]:
        assert_like_gnu("-F", flags, "-e", pattern, "prose", "unended")


@pytest.mark.parametrize(
    "line",
    [
        "cat prose -in",
        "-e cat -e dog prose --count",
        "-ecat -nm2 prose",
        "-n2 dog prose",
        "-1 -n -2 dog prose",
        "-10 dog prose",
        "-A1 -C3 dog prose",
        "--after 1 --line-n --regexp dog prose",
        "--max-count=-1 cat prose",
        "-- -and prose",
        "-e -and -- prose",
        "-i --no-ignore-case Cat prose",
        "-y Cat prose",
        "-l -L cat prose empty",
        "-sf prose unended",
        "-f empty prose",
        "-vcf empty prose",
        "-Lf empty prose",
        "-sf blank -c prose",
        "-vc '' prose",
        "-f unended -e Привет -x prose",
        "-f missing prose",
        "-q cat missing prose",
        "-q zebra missing prose",
        "-c cat . prose",
        "-L cat . prose",
        "-d skip cat . prose",
        "--binary-files=text cat binary",
        "--binary-files=without-match -c cat binary",
        "-A1 cat binary prose",
        "-d rec cat .",
        "-d s cat . prose",
        "--fixed-regexp c.t prose",
        "--fixed c.t prose",
        "--colour=never cat prose",
        "--color cat prose",
        "-zc cat binary prose",
        "-Gznb -A1 '^cat$' binary",
        "-Gzo 't.d' binary",
        "-Pzo '(?m)^dog$' prose binary",
        "-zZl cat binary prose",
        "-EF cat prose",
        "-k cat prose",
        "--co cat prose",
        "--count=1 cat prose",
        "-A -1 cat prose",
        "-m x cat prose",
        "cat prose -e",
        "",
    ],
)
def test_command_lines(line):
    ours, theirs = assert_like_gnu(*shlex.split(line))
    assert bool(ours.err) == bool(theirs.err)


@pytest.mark.parametrize("flags", ["-n", "-ob", "-c", "-x", "--color=always", "-v"])
def test_raw_reading(write, flags, any_blocks):
    write("marked", b"\xef\xbb\xbfcat\r\ncat\r\ndog\r\ncat\n")
    write("wide", "cat\n".encode("utf-16"))
    for pattern in "^cat", "cat$", "cat.", "cat", "\r":
        assert_like_gnu("-UE", flags, pattern, "marked", "wide")


@pytest.mark.parametrize("pattern", ["a.b", "a[^x]b", "a", r"a\Wb", "^.*$", "\udcff", "é"])
def test_invalid_bytes(write, pattern):
    write("invalid", b"a\xffb\na\xc3b\na\xc3\xa9b\na\xed\xa0\x80b\n\xc0\x80a\n")
    assert_like_gnu("-aEnb", pattern, "invalid")


@posix_only
@pytest.mark.parametrize(
    "line",
    [
        "-r cat",
        "-r cat .",
        "-rh cat tree",
        "-r cat tree/ prose",
        "-r cat prose",
        "-rc cat tree/link",
        "-Rn cat tree",
        "-Rs cat tree",
        "-rlZ cat tree",
        "-rL cat tree",
        "-d recurse -A1 cat tree",
        "-r --include=*.py cat",
        "-r --exclude=*.py cat tree",
        "-r --include=*.py --exclude=b* cat tree",
        "-r --exclude=b* --include=*.py cat tree",
        "-r --include='[^a].*' --include='\\a.txt' cat tree",
        "-r --exclude-dir=sub cat",
        "-r --exclude-dir='s*/' cat tree",
        "-r --exclude-dir=sub cat tree/sub tree/other",
        "-r --exclude-dir='.*' cat",
        "-r --exclude-from=globs cat tree",
        "--exclude=sub/*.py cat tree/sub/b.py tree/a.py",
        "--include=a.* cat tree/sub/b.py tree/a.py",
    ],
)
def test_directories(write, line):
    for name in "a.py", "a.txt", "sub/b.py", "sub/deep/c.txt", "other/d.py", ".hidden/e":
        write(f"tree/{name}", f"cat in {name}\ndog\n")
    write("tree/none.txt", "dog\n")
    write("globs", "*.txt\nd*\n")
    os.symlink("sub", "tree/link")
    os.symlink("..", "tree/sub/loop")
    os.symlink("nowhere", "tree/dangling")
    os.symlink("self", "tree/self")
    ours, theirs = assert_like_gnu(*shlex.split(line))
    assert ours.err.replace(b"regexkit ", b"") == theirs.err
