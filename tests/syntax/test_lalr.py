"""The tables made from the grammars, and the two loops that run them."""

import random
import re
import zipfile
from functools import cache
from pathlib import Path

import pytest
from lark import Lark

import regexkit
from regexkit import precomputed
from regexkit.syntax import precompute
from regexkit.syntax.parsing import lalr, lalr_loop, lexer_tables
from regexkit.syntax.parsing.lalr_loop import pack
from regexkit.syntax.tables import load_table
from tests.hosts.processes import output_of
from tests.matching.generate import make_cases

PARSERS = [lalr_loop.Parser]
if regexkit.BACKEND == "native":
    PARSERS.append(regexkit._native.Parser)


class Outline(lalr.Builder):
    """Builds nested tuples, whatever the grammar."""

    def __getattr__(self, name):
        if name.isupper():
            raise AttributeError(name)
        return lambda children: (name, *children)

    def reject(self, terminal, start, end, previous):
        raise SyntaxError


def outline(tree):
    return str(tree) if isinstance(tree, str) else (tree.data, *map(outline, tree.children))


@cache
def tables(name):
    return load_table(name)


def random_texts(pieces, count):
    chance = random.Random(0)
    return ["".join(chance.choices(pieces, k=chance.randint(1, 8))) for _ in range(count)]


def test_both_loops_parse_as_lark_does():
    chance = random.Random(0)
    patterns = [make_cases(chance, texts=1)[0].pattern for _ in range(200)]
    patterns = [pattern for pattern in patterns if isinstance(pattern, str)]
    patterns += ["(?i)[]-a-]x(?#c)*", r"(?<n>\X\K[[:alpha:]]\x{e9})", "é" * 300 + "+"]
    lark = Lark.open(precompute.GRAMMARS / "python.lark", parser="lalr", maybe_placeholders=False)
    parsers = [parser(**tables("python")) for parser in PARSERS]
    for pattern in patterns:
        expected = outline(lark.parse(pattern))
        for parser in parsers:
            assert parser.parse(pattern, Outline(), 0, len(pattern)) == expected


@pytest.mark.parametrize(
    "name", ["python", "python:set", *[path.stem for path in precompute.GRAMMARS.glob("posix*")]]
)
def test_the_loops_agree_on_any_text(name):
    def outcome(parser, text):
        try:
            return parser.parse("x" + text + "x", Outline(), 1, len(text) + 1)
        except SyntaxError:
            return None

    first, *others = [parser(**tables(name)) for parser in PARSERS]
    pieces = [*"ab1é😀()[]]^$-|*?{},\\.:=", "[:a:]", "[.", "(?", r"\(", r"\)", r"\{"]
    results = {text: outcome(first, text) for text in random_texts(pieces, 500)}
    assert None in results.values()
    assert any(results.values())
    for parser in others:
        assert {text: outcome(parser, text) for text in results} == results


@pytest.mark.parametrize(
    "pattern",
    [
        r"(?:a|ab)(?:c|bcd)?",
        r"[^b]{2,3}(?!c|ba)",
        r"a.*?c|b.+?a{1,2}?",
        r"(?:a|ab)++c|(?>b|bc)a|a?+a",
        r"(?<=[^a])b|(?<=\Aa)c|(?<!ab)a(?=\Z|[^a-c])",
    ],
)
def test_a_terminal_matches_as_in_re(pattern):
    # One token, and then a rule that fails and so shows where the token ended.
    one_token = {"terminals": (lalr.END, "T"), "ignored": b"\0\0", "rules": (), "final": 1}
    one_token |= {
        "moves": pack([0, 0]),
        "forced": pack([0]),
        **lexer_tables.build(["(?!)", pattern]),
    }

    class Ends(lalr.Builder):
        def reject(self, terminal, start, end, previous):
            raise SyntaxError(terminal and end)

    for parser in [parser(**one_token) for parser in PARSERS]:
        for text in random_texts("abcdé", 150):
            for start in range(min(len(text), 3)):
                with pytest.raises(SyntaxError) as raised:
                    parser.parse(text, Ends(), start, len(text))
                expected = re.compile(pattern).match(text, start)
                assert raised.value.msg == (expected and expected.end()), (text, start)


@pytest.mark.parametrize("pattern", [r"\w", "é", "(?i:a)", "(?:a?)*", r"(a)\1"])
def test_a_terminal_that_the_lexer_cannot_run_is_refused(pattern):
    with pytest.raises(ValueError, match="a terminal cannot"):
        lexer_tables.build([pattern])


@pytest.mark.skipif(len(PARSERS) == 1, reason="needs the native back end")
@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("terminals", ()),
        ("ignored", b""),
        ("program", pack([30_000, lalr_loop.ACCEPT])),
        ("sets", (b"",) * 200),
        ("entries", pack([30_000])),
        ("candidates", (b"\xff",) * 129),
        ("moves", pack([30_000])),
        ("forced", pack([-1000])),
        ("rules", ((1000, "", b"", False),) * 200),
    ],
)
def test_the_c_refuses_wrong_tables(field, value):
    with pytest.raises(ValueError, match="invalid regexkit"):
        PARSERS[1](**tables("python") | {field: value})


def test_the_stored_tables_are_those_of_the_grammars():
    fresh = precompute.fresh_tables(Path(precomputed.__file__))
    assert fresh == precomputed.TABLES, "run python -m regexkit.syntax.precompute"


def test_parsing_opens_no_file_but_modules():
    assert (
        output_of(r"""
import sys
opened = []
sys.addaudithook(lambda event, arguments: event == "open" and opened.append(str(arguments[0])))
from regexkit.syntax import flags
from regexkit.syntax.parsing import parser
from regexkit.syntax.posix import parser as posix
parser.parse(r"(?i)[\w.]\p{Han}\p{L}\X", flags.PERL)
posix.parse_posix("[[:print:]]", True)
files = [path for path in opened if not path.isdigit()]
print([path for path in files if ".py" not in path])
""")
        == "[]\n"
    )


def test_a_checkout_that_was_never_built_computes_its_tables():
    assert (
        output_of("""
import sys
sys.modules["regexkit.precomputed"] = None
from regexkit.syntax.parsing.parser import parse
print(parse("(a)").group_count)
""")
        == "1\n"
    )


def test_what_is_imported_late_can_still_be_at_exit():
    code = r"""
import regexkit
class Last:
    def __del__(self, regexkit=regexkit, print=print, Exception=Exception):
        for pattern in r"(?i)[\w.]", r"\p{Han}\N{DIGIT ONE}\X", rb"(?L)\w", "(":
            try:
                print(regexkit.compile(pattern, regexkit.PERL).groups)
            except Exception as problem:
                print(problem)
last = Last()
"""
    assert output_of(code) == "0\n0\n0\nmissing ), unterminated subpattern at position 0\n"


def test_parsing_works_from_a_zip(tmp_path):
    package = precompute.PACKAGE
    with zipfile.ZipFile(tmp_path / "library.zip", "w") as archive:
        for path in package.rglob("*.py"):
            archive.write(path, path.relative_to(package.parent))
    code = rf"""
import os, sys
sys.path.insert(0, {str(tmp_path / "library.zip")!r})
sys.modules["regexkit._native"] = sys.modules["lark"] = None
os.environ.pop("REGEXKIT_BACKEND", None)
import regexkit
print(".zip" in regexkit.__file__, len(regexkit.findall(r"(?i)\p{{Latin}}[\w.]", "AB cd")))
"""
    assert output_of(code) == "True 2\n"
