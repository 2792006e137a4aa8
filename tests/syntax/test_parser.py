"""Patterns are accepted, refused and warned of as by `re`, and print back to the same tree."""

import random
import re
import sys
import warnings

import pytest

import regexkit
from regexkit.syntax import nodes
from regexkit.syntax.charset import ANY_BYTE, CharSet
from regexkit.syntax.flags import PERL
from regexkit.syntax.nodes import Concat, Greed, Group, Literal, Repeat, as_set
from regexkit.syntax.parsing import atoms
from regexkit.syntax.parsing.parser import parse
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
        if re.search(r"\\P[LP{]", pattern):
            continue  # a property, which `re` lacks
        pattern = pattern if number % 4 else pattern.encode("latin-1")
        flags = chance.choice([0, 0, re.X, re.I, re.A])
        re.purge()
        assert outcome(parse, pattern, flags) == outcome(re.compile, pattern, flags), pattern


def test_random_sets_fare_as_in_re():
    chance = random.Random(0)
    escapes = r"\w \D \- \] \x41 \q \0 \N{DASH} \N{] \\"
    members = [*"aabzZ09_---]][^&~|:é", *escapes.split()]
    characters = "".join(map(chr, range(256)))
    for _ in range(4_000):
        pattern = "[" + "".join(chance.choices(members, k=chance.randint(0, 7))) + "]"
        flags = chance.choice([0, re.I, re.X | re.A])
        re.purge()
        result = outcome(parse, pattern, flags)
        assert result == outcome(re.compile, pattern, flags), pattern
        if result[1:] == ([],) and (found := as_set(parse(pattern, flags).tree)) is not None:
            expected = "".join(re.findall(pattern, characters, flags))
            assert found & ANY_BYTE == CharSet.of(expected), pattern


def test_printing_gives_the_same_tree_and_re_accepts_it():
    chance = random.Random(0)
    for _ in range(400):
        (case,) = make_cases(chance, texts=1)
        parsed = parse(case.pattern, case.flags)
        printed = to_pattern(parsed.tree, parsed.is_bytes)
        printed = printed.encode() if parsed.is_bytes else printed
        assert re.compile(printed).groups == parsed.group_count
        assert parse(printed).tree == parsed.tree


def test_trees_are_values():
    tree = parse("(?P<x>ab*?)").tree
    same = Group(Concat((Literal("a"), Repeat(Literal("b"), 0, None, Greed.LAZY))), 1, "x")
    assert tree == same
    assert hash(tree) == hash(same)
    assert tree != parse("(?P<x>ab*)").tree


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


def test_warnings_point_at_the_caller():
    with pytest.warns(FutureWarning, match="nested set") as caught:
        regexkit.search("[[q]", "")
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("pattern", "features"),
    [
        ("a+[bc]|", ""),
        ("ab|c", "CHOICE"),
        (r"(a)\1", "GROUP REFERENCE"),
        ("x(?:(.)*)", "GROUP REPEATED_CAPTURE"),
        ("(?:a*+)?", "ATOMIC EMPTY_LOOP"),
        (r"^(?!a)\K", "ASSERTION RESET_START"),
        ("(?<=[ab])", "ASSERTION CHARACTER_BEHIND"),
        ("(?=ab)(?<=ab)", "LONG_LOOK"),
        ("(?<=a+)", "LONG_LOOK VARYING_BEHIND"),
    ],
)
def test_a_tree_knows_its_features(pattern, features):
    expected = sum(getattr(nodes, f"HAS_{name}") for name in features.split())
    assert parse(pattern, PERL).tree.features == expected


def test_what_patterns_share_is_bounded_and_depends_on_the_flags():
    assert parse("[a-c]").tree is parse("x|[a-c]").tree.options[1]
    assert parse("[a-c]").tree != parse("[a-c]", re.I).tree
    assert parse(r"\W").tree != parse(rb"\W").tree != parse(r"(?a)\W").tree
    for flags in re.S, re.M, re.X:
        assert parse(".^$ ").tree != parse(".^$ ", flags).tree
    for code in range(0xE000, 0xE000 + 500):
        parse(rf"[\w{chr(code)}]")
    assert sum(len(known) for _, _, known in atoms._shared_modes.values()) < 200


def test_a_long_word_list_takes_a_few_calls_for_each_word():
    words = [f"host-{number}.example.com" for number in range(2_000)]
    calls = []
    sys.setprofile(lambda frame, event, _: calls.append(frame.f_code.co_filename))
    try:
        tree = parse("|".join(map(re.escape, words))).tree
    finally:
        sys.setprofile(None)
    assert [option.text for option in tree.options] == words
    assert calls.count(nodes.__file__) < 10 * len(words)


def test_warnings_can_be_held_back():
    with warnings.catch_warnings(action="error"):
        parse("[[a&&c]", warns=False)
    with pytest.warns(FutureWarning):
        parse("[[a&&c]")
