"""Patterns are accepted, refused and warned of as by `re`, and print back to the same tree."""

import random
import re
import warnings

import pytest
from lark import Lark

import regexkit
from regexkit.syntax import lalr
from regexkit.syntax.nodes import Concat, Greed, Group, Literal, Repeat
from regexkit.syntax.parser import parse
from regexkit.syntax.printer import to_pattern
from regexkit.syntax.simplify import simplify
from tests.matching.generate import make_cases

EXTENSIONS = r"(? (?P< (?P= (?: (?<= (?( (?(1) (?# (?x) (?x: (?-x: (?a (?> n> n)"
ESCAPES = r"\1 \x4 \N{ DASH \u00e \d \b \07 \8 \U0011000 \400"
COUNTS = "{1,2} {3,1} {4294967295}"
FRAGMENTS = [*"ab()()[]]^-|*+?{},12\\\\.$# \n:=!<>Pxi&éuLz"]
FRAGMENTS += f"{EXTENSIONS} {ESCAPES} {COUNTS}".split()


def outcome(compile_pattern, pattern, flags):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            result = compile_pattern(pattern, flags)
        except re.error as problem:
            return problem.msg, problem.pos, problem.pattern
        except (ValueError, OverflowError) as problem:
            return repr(problem)
    return result.flags, sorted((w.category.__name__, str(w.message)) for w in caught)


def test_random_fragments_fare_as_in_re():
    chance = random.Random(0)
    for number in range(20_000):
        pattern = "".join(chance.choices(FRAGMENTS, k=chance.randint(1, 7)))
        pattern = pattern if number % 4 else pattern.encode("latin-1")
        flags = chance.choice([0, 0, re.X, re.I, re.A])
        re.purge()
        assert outcome(parse, pattern, flags) == outcome(re.compile, pattern, flags), pattern


def test_printing_gives_the_same_tree_and_re_accepts_it():
    chance = random.Random(0)
    for _ in range(400):
        (case,) = make_cases(chance, texts=1)
        parsed = parse(case.pattern, case.flags)
        printed = to_pattern(parsed.tree, parsed.is_bytes)
        printed = printed.encode() if parsed.is_bytes else printed
        assert re.compile(printed).groups == parsed.group_count
        assert parse(printed).tree == parsed.tree


class Outline(lalr.Builder):
    """Builds nested tuples, whatever the grammar."""

    disabled_terminal = "BLANK"

    def __getattr__(self, name):
        if name.isupper():
            raise AttributeError(name)
        return lambda children: (name, *children)


def test_our_loop_parses_as_lark_does():
    def outline(tree):
        return str(tree) if isinstance(tree, str) else (tree.data, *map(outline, tree.children))

    lark = Lark.open(
        f"{lalr.grammar_folder()}/python.lark", parser="lalr", maybe_placeholders=False
    )
    chance = random.Random(0)
    patterns = [make_cases(chance, texts=1)[0].pattern for _ in range(200)]
    for pattern in ["(?i)[]-a-]x(?#c)*", *[p for p in patterns if isinstance(p, str)]]:
        assert lalr.parse("python", pattern, Outline()) == outline(lark.parse(pattern))


def test_trees_are_immutable_values():
    tree = parse("(?P<x>ab*?)").tree
    same = Group(Concat((Literal("a"), Repeat(Literal("b"), 0, None, Greed.LAZY))), 1, "x")
    assert tree == same
    assert hash(tree) == hash(same)
    assert tree != parse("(?P<x>ab*)").tree
    with pytest.raises(AttributeError):
        tree.index = 2


@pytest.mark.parametrize(
    ("pattern", "simpler"),
    [
        ("abc|b|abd", "ab[cd]|b"),
        ("a|ab|ac", "a(?:|[bc])"),
        ("ab|[ab]c|ad", "ab|[ab]c|ad"),
        ("ab||ac", "ab||ac"),
        ("(a|b)*?", "(?:[ab]*?([ab]))??"),
        ("(a){2,5}", "a{1,4}(a)"),
    ],
)
def test_simplifying_keeps_the_order_that_matters(pattern, simpler):
    assert simplify(parse(pattern).tree) == parse(simpler).tree


def test_general_categories():
    assert regexkit.findall(r"\p{Lu}\P{L}|[\p{Nd}\p{Sc}]+", "aÉ! жx ٣€") == ["É!", "٣€"]
    assert regexkit.fullmatch(r"(?i)\p{Lu}", "é")
    for pattern, message in (r"\p{Xx}", "unknown general category"), (rb"\p{L}", "bad escape"):
        with pytest.raises(regexkit.error, match=message):
            regexkit.compile(pattern)


def test_warnings_point_at_the_caller():
    with pytest.warns(FutureWarning, match="nested set") as caught:
        regexkit.search("[[q]", "")
    assert caught[0].filename == __file__
