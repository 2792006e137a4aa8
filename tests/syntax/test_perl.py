"""What the flag PERL adds."""

import re

import pytest

import regexkit
from regexkit.syntax.flags import PERL
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.printer import to_pattern
from regexkit.syntax.unicode import ucd_tables
from tests.matching.engines import ENGINES, compile_with
from tests.syntax.test_properties import UCD

CASES = [
    (r"(?<=\$\s*)\d+", "$ 12, 13, $4", ["12", "4"]),
    (r"(?<!a|bc)x", "ax bcx cx", ["x"]),
    (r"(?<=(a+)(a+))b", "aaab", [("a", "aa")]),
    (r"(?<=b.a{1,3})a", "bbaaaaa", ["a"] * 4),
    (r"foo\Kbar", "foobar bar", ["bar"]),
    (r"(?:a\K)+b", "aab", ["b"]),
    (r"\X", "e\u0301\r\n🇩🇪🇫🇷👩\u200d💻각", ["e\u0301", "\r\n", "🇩🇪", "🇫🇷", "👩\u200d💻", "각"]),
    (r"\X", "क्षि क्\u200cष", ["क्षि", " ", "क्\u200c", "ष"]),
    (r"\X\u0301", "e\u0301", []),
    (r"\h+", "a \t\xa0\nb", [" \t\xa0"]),
    (r"[\H]+|(?a:\h)", "a\xa0\n ", ["a", "\n", " "]),
    (r"\R", "\r\n\n\r\u2028\x1c", ["\r\n", "\n", "\r", "\u2028"]),
    (r"\R\n", "\r\n", []),
    (rb"\R|\h", b"\r\n\x85\xa0 ", [b"\r\n", b" "]),
    (r"\x{e9}|[\x{1F600}-\x{1F602}]", "é😁e", ["é", "😁"]),
    (r"(?i)\x{e9}{2}", "éÉ", ["éÉ"]),
    (r"(?<n>a)(?P=n)", "aa", ["a"]),
    (r"[[:alpha:]]+", "é1a[:", ["é", "a"]),
    (r"(?a)[[:alpha:][:digit:]_]+", "é1a_", ["1a_"]),
    (r"[^[:^upper:]A]", "aAB", ["B"]),
    (rb"[[:punct:]]", b"a$\xa1!", [b"$", b"!"]),
    (r"[:alpha:]+", "b:a", [":a"]),
    (r"a\z", "a\na", ["a"]),
]


@pytest.mark.parametrize(("pattern", "text", "expected"), CASES)
def test_each_construct(pattern, text, expected):
    for engine in ENGINES:
        assert compile_with(engine, pattern, PERL).findall(text) == expected, engine
    parsed = parse(pattern, PERL)
    printed = to_pattern(parsed.tree, parsed.is_bytes)
    again = parse(printed.encode() if parsed.is_bytes else printed, PERL)
    assert to_pattern(again.tree, again.is_bytes) == printed


@pytest.mark.parametrize(
    "pattern",
    [r"(?<=a+)b", r"a\K", r"\X", r"\h", r"[\h]", r"\R", r"\x{e9}", r"[\x{e9}]", "(?<n>a)"],
)
def test_without_the_flag_the_error_is_that_of_re(pattern):
    parse(pattern, PERL)  # nothing of this may be remembered
    with pytest.raises(re.error) as theirs:
        re.compile(pattern)
    with pytest.raises(regexkit.error) as ours:
        regexkit.compile(pattern)
    assert str(ours.value) == str(theirs.value)


def test_without_the_flag_a_posix_class_is_read_as_by_re():
    parse("[[:alpha:]]", PERL)
    for _ in range(2):
        with pytest.warns(FutureWarning, match="nested set"):
            assert parse("[[:alpha:]]").tree == parse(r"[\[:alph]\]").tree


@pytest.mark.parametrize(
    ("pattern", "message"),
    [
        (r"a(?=b\K)", r"\\K is not allowed inside a lookaround at position 1"),
        (r"(?<!(?:\Ka)b)", r"\\K is not allowed inside a lookaround"),
        (r"(a)(?<=\1b*)", "varying width cannot have a backreference"),
        (r"(a)(?<=(?(1)b|cc))", "varying width cannot have a backreference or a conditional"),
        (r"\K+", "nothing to repeat"),
        (r"[[:letter:]]", "unknown POSIX class 'letter' at position 1"),
        (r"[[:alpha:]", "unterminated character set"),
        (r"[\R]", r"bad escape \\R"),
        (r"\x{110000}", "bad escape"),
        (rb"\x{100}", "bad escape"),
        (r"\x{e9", "incomplete escape"),
        (r"(?<1>a)", "bad character in group name '1' at position 3"),
        (r"(?<n", "missing >, unterminated name at position 3"),
        (r"(?<n>a)(?P<n>b)", "redefinition of group name"),
    ],
)
def test_errors(pattern, message):
    with pytest.raises(regexkit.error, match=message):
        parse(pattern, PERL)


def test_graphemes_pass_the_tests_of_unicode():
    path = UCD / "auxiliary/GraphemeBreakTest.txt"
    lines = path.read_text("utf-8").splitlines() if path.exists() else [""]
    if ucd_tables.VERSION not in lines[0]:
        pytest.skip(f"needs Debian's unicode-data {ucd_tables.VERSION}")
    grapheme = regexkit.compile(r"\X", PERL)
    samples = [line.partition("#")[0] for line in lines if line.startswith("÷")]
    assert len(samples) > 500
    for sample in samples:
        clusters = [
            "".join(chr(int(code, 16)) for code in cluster.split("×"))
            for cluster in sample.split("÷")[1:-1]
        ]
        assert grapheme.findall("".join(clusters)) == clusters, sample


@pytest.mark.parametrize(
    ("pattern", "prefix", "unit"),
    [
        (r"(?<=a.*)b", "a", "b"),
        (r"(?<=a.*)b", "", "b"),
        (r"(?<!^(?:b|bb)*)b", "a", "b"),
        (r"(?<=(a)(b+)+)b", "a", "b"),
        (r"(?<=(?<=a.*)b+)b", "a", "b"),
        (r"(?<=(?=b*$)b+)b", "", "b"),
        (r"(?:b+\K)+[^b]", "", "b"),
        (r"b*\K[^b]|b", "", "b"),
        (r"\X+\n", "a", "\u0301"),
        (r"\X+\n", "", "🇩"),
        (r"\X\n|.", "", "👩\u200d"),
        (r"\X\n|.", "", "\u1100"),
        (r"(?:\R|\s)+\S", "", "\r\n"),
        (r"(\h+)+\H", "", " "),
        (r"([[:alpha:]]|\p{Latin})+\P{L}", "", "é"),
    ],
)
def test_work_grows_with_the_text(pattern, prefix, unit):
    def steps(engine, count):
        compiled = compile_with(engine, pattern, PERL)
        compiled.findall(prefix + unit * count)
        return compiled._steps

    assert regexkit.compile(pattern, PERL).is_linear
    for engine in {"python", "native", "native-backtracking"} & ENGINES.keys():
        count = 40 if engine == "python" else 4000
        assert 0 < steps(engine, 10 * count) <= 13 * steps(engine, count), engine
