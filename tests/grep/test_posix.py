"""POSIX's two syntaxes."""

import os
import random

import pytest

from regexkit import LimitError, error
from regexkit.limits import MAX_PATTERN_LENGTH
from regexkit.syntax.posix.parser import parse_posix
from tests.grep.running import assert_like_gnu, grep, needs_gnu_grep

LINES = (
    r"""
a
ab
abab abc
aaa b
*a a* +a a+ a? a|b
(a) a) {1} a{1 a{1} a{,2} a{x}
^a a^b a$ a$b ^^ $$
] [ - \ . : a-b a]b
A B É é ß Ж ж 7 ٣ _ 中 €
tab	here
""".removeprefix("\n")
    + "\n"
)

CORNERS = r"""
    a** a+? a{2}{1} a{,2} a{,} a{1 a{x} a{} a{2,1} a{1,2,3} a{99999} () a||b (|a) ) a) ( (a a|*b
    *a (*a) ^* ^*$ ^^ a^b a$b $$ (^a) (a$) b|^a a$|b \( \) \(a\) \(*a\) \(^a\) \(a$\) a\|b a\|*b
    b\|^a a$\|b a\+ \+a a\? a\{2\} a\{,2\} a\{1 a\{x\} \{1\} a\{2,1\} \(ab\)\1 (ab)\1 \1 (a\1)
    a\ \. [%--] [\] [a \\ \- \<a a\> \<. .\> \Ba\B \B \bb \`a b\' \w+ \W \s \S []] []a] [^]a]
    [a-] [-a] [--/] [] [^] [z-a] [a-c-e] [[:alpha:]-z] [[:foo:]] [:alpha:] [[:alpha:] [[.-.]]
    [[=a=]] [[.ab.]] [[] [a[] [[.a.]-c] [[:digit:][:upper:]] [^[:alnum:]] [::] a|ab|abc
    (a|ab)(c|bab)? (a*)* (a*|b)+ x*
""".split()  # noqa: SIM905

CLASSES = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit"


@needs_gnu_grep
@pytest.mark.parametrize("syntax", ["-E", "-G"])
def test_corners(write, syntax):
    write("lines", LINES)
    for pattern in CORNERS:
        assert_like_gnu(syntax, "-ob", "-e", pattern, "lines")


@needs_gnu_grep
@pytest.mark.parametrize("before", ["", "a", "^", "x|", "a*", "(a)"])
def test_braces_that_are_no_count(write, before):
    braces = ["{0, 0}", "{1,x", "{1, 2}", "{,x}", "{1,", "{,", "{}", "{}*", "{1,2,3}", "{,,", "{ }"]
    write("lines", "".join(f"{each}\na{each}\n" for each in braces) + "x = 2}\n")
    for each in braces:
        assert_like_gnu("-E", before + each, "lines")


def test_a_brace_before_a_comma_and_a_blank_is_text(write):
    write("f", "v = {0, 0}\nx = 2}\na{1,x\n")
    assert grep("-E", "v = {0, 0}|a{1,x", "f") == (0, b"v = {0, 0}\na{1,x\n", b"")
    assert grep("-E", "{1, 2}", "f") == (1, b"", b"")


@needs_gnu_grep
@pytest.mark.parametrize("name", CLASSES.split())
def test_classes(write, name):
    characters = [*map(chr, range(1, 128)), *"éÉЖж中٣€«\xa0\u2003\u2028"]
    write("lines", "\n".join(characters) + "\n")
    for flags in "-EUn", "-EUni":
        assert_like_gnu(flags, f"[[:{name}:]]", "lines")


def random_pattern(chance, depth=0):
    def term():
        if depth < 2 and chance.random() < 0.25:
            # Each option reads something: the C library can hang on a loop that need not.
            atom = f"({random_pattern(chance, depth + 1).replace('|', 'a|')}b)"
        else:
            atom = chance.choice(["a", "a", "b", "b", "é", " ", ".", "[ab]", "[^a]", r"\w"])
        return atom + chance.choice(["", "", "", "*", "+", "?", "{2}", "{1,2}"])

    def option():
        # Inside repeats the C library itself gets anchors wrong.
        anchors = [""] * 8 + ([] if depth else ["^", "$", r"\<", r"\>", r"\b"])
        terms = "".join(term() for _ in range(chance.randint(1, 3)))
        return chance.choice(anchors) + terms + chance.choice(anchors)

    return "|".join(option() for _ in range(chance.randint(1, 3)))


@needs_gnu_grep
@pytest.mark.parametrize("syntax", ["-E", "-G"])
def test_generated_patterns(write, syntax):
    chance = random.Random(syntax)
    lines = ["".join(chance.choices("aabbAé ", k=chance.randint(0, 8))) for _ in range(25)]
    write("lines", "\n".join(lines))
    basic = str.maketrans({character: "\\" + character for character in "(){}|+?"})
    for _ in range(int(os.environ.get("REGEXKIT_GREP_CASES", 100))):
        pattern = random_pattern(chance).translate(basic if syntax == "-G" else {})
        assert_like_gnu(syntax, chance.choice(["-ob", "-iob", "-n", "-xn"]), "-e", pattern, "lines")


@pytest.mark.parametrize(
    ("syntax", "pattern", "expected"),
    [
        ("-E", "a|ab|abc", b"abc\n"),
        ("-G", r"a\|ab\|abc", b"abc\n"),
        ("-E", r"(a|ab)(c|bcd)?\2?", b"abcd\n"),
        ("-P", "a|ab|abc", b"a\n"),
    ],
)
def test_the_longest_match_wins_in_posix_alone(write, syntax, pattern, expected):
    text = "abcd" if "d" in pattern else "abc"
    assert grep(syntax, "-o", pattern, write("f", text)).out == expected


@pytest.mark.parametrize(
    ("pattern", "extended", "message", "position"),
    [
        ("a(b", True, "unmatched (", 1),
        (r"a\)", False, r"unmatched \)", 1),
        (r"a\{1", False, r"unmatched \{", 1),
        ("ab[c", True, "unmatched [", 2),
        ("a\\", True, "trailing backslash", 1),
        ("a{2,1}", True, "invalid content of braces", 1),
        ("x[b-a]", True, "invalid range end", 1),
        ("[[:word:]]", True, "invalid character class name 'word'", 0),
        (r"(a)\2", True, "invalid back reference", 3),
    ],
)
def test_errors_name_the_cause_and_the_place(pattern, extended, message, position):
    with pytest.raises(error) as caught:
        parse_posix(pattern, extended)
    assert (caught.value.msg, caught.value.pos) == (message, position)


@pytest.mark.parametrize(
    "pattern",
    [
        "(" * 1001,
        "a" + "*" * 1001,
        "a{32768}",
        "a{" + "9" * 5000 + "}",
        "a" * (MAX_PATTERN_LENGTH + 1),
    ],
    ids=["parentheses", "repeats", "count", "digits", "length"],
)
def test_limits(pattern):
    with pytest.raises(LimitError, match="limit of"):
        parse_posix(pattern, True)


def test_deep_nesting_needs_no_recursion(write):
    assert grep("-Eo", "(" * 1000 + "a|b" + ")" * 1000, write("f", "xb\n")) == (0, b"b\n", b"")


def test_a_repeat_of_nothing_is_warned_of(write):
    warning = b"regexkit grep: warning: * at start of expression\n"
    assert grep("-E", "*a", write("f", "a\n")) == (0, b"a\n", warning)
