import pickle
import random
import re

import pytest

import regexkit
from regexkit.matching.sets.pattern_set import LiteralIndex
from regexkit.matching.sets.required_text import MAX_CLAUSES, project, required_clauses
from regexkit.syntax.parsing.parser import parse
from tests.matching.engines import compile_with
from tests.matching.generate import ALPHABETS, PatternMaker, make_text
from tests.streams.checks import as_alternation, make_members, seen


@pytest.mark.parametrize("alphabet", ALPHABETS, ids=ascii)
def test_it_finds_what_a_loop_of_searches_finds(alphabet):
    chance = random.Random(alphabet)
    patterns = []
    while len(patterns) < 120:
        maker = PatternMaker(chance, alphabet)
        source = (
            maker.character() * chance.randint(0, 2) + f"(?:{maker.choice(chance.randint(0, 2))})"
        )
        patterns.append(regexkit.compile(source, chance.choice([0, re.I])))
    pattern_set = regexkit.PatternSet(patterns)
    for _ in range(25):
        text = make_text(chance, alphabet, 12)
        assert pattern_set.matching(text) == [i for i, p in enumerate(patterns) if p.search(text)]


def test_literals_that_overlap_and_outgrow_the_dense_rows():
    chance = random.Random(0)
    letters = [chr(code) for code in range(33, 256)]
    words = ["".join(chance.choices(letters, k=12)) for _ in range(800)]
    words += [word[4:] for word in words[:200]] + [word[6:] + "xx" for word in words[:200]]
    pattern_set = regexkit.PatternSet(map(re.escape, words))
    text = "xx".join(words[150:250])
    assert pattern_set.matching(text) == [i for i, word in enumerate(words) if word in text]


def test_members_of_every_kind():
    members = [
        "KISS",
        re.compile("b"),
        regexkit.compile(r"(.)\1"),
        "(?<=a)c",
        "",
        r"[^\s\S]",
        "KISS",
    ]
    pattern_set = regexkit.PatternSet(members, regexkit.I)
    assert len(pattern_set) == len(pattern_set.patterns) == 7
    assert pattern_set.matching("\u212aıſſ B") == [0, 2, 4, 6]
    assert pickle.loads(pickle.dumps(pattern_set)).matching("bAc") == [1, 3, 4]
    assert regexkit.PatternSet([b"ab", b"(?Li)CD"]).matching(bytearray(b"cd")) == [1]
    assert regexkit.PatternSet([]).matching("a") == []


def test_clear_errors():
    with pytest.raises(TypeError, match="single pattern"):
        regexkit.PatternSet("abc")
    with pytest.raises(TypeError, match="mix"):
        regexkit.PatternSet(["a", b"a"])
    with pytest.raises(TypeError, match="string pattern on a bytes-like"):
        regexkit.PatternSet(["abc"]).matching(b"x")
    with pytest.raises(regexkit.error, match="unterminated"):
        regexkit.PatternSet(["a", "("])


def test_required_clauses():
    clauses = required_clauses(parse(r"(?i)Fire(fox|bird)/\d+(?:beta)?.*(?=Gecko)").tree)
    assert clauses == [{b"firefox/", b"firebird/"}, {b"gecko"}]


def test_the_index_projects_characters_and_numbers_clauses_as_python_does():
    """Pattern n matches anywhere, but its last clause needs the literal that is the byte n."""
    last = MAX_CLAUSES - 1
    index = LiteralIndex(
        (regexkit.compile(""),) * 256,
        bytes([1 << last] * 256),
        [bytes([byte]) for byte in range(256)],
        [[byte * MAX_CLAUSES + last] for byte in range(256)],
    )
    for code in [*range(0x300), *range(0x2100, 0x2140), 0xD800, 0xFFFF, 0x10041, 0x10FFFF]:
        assert index.matching(chr(code)) == [project(code)]


@pytest.mark.parametrize("count", [1, 2, 3, 6, 70])
def test_it_matches_as_its_members_do_in_turn(count):
    chance = random.Random(count)
    for _ in range(1 + 40 // count):
        members, letters = make_members(chance, count)
        members = [member for member in members if member.is_linear] or members
        if count > 2:  # or nearly every position would have a match
            members = [member for member in members if member._plan.min_width] or members
        pattern_set = regexkit.PatternSet(members)
        text = letters[0][:0].join(
            chance.choice(letters) * chance.choice([1, 1, 5]) for _ in "1" * 8
        )
        for position in 0, chance.randint(0, len(text)):
            expected = list(map(seen, as_alternation(members, text, position)))
            assert list(map(seen, pattern_set.finditer(text, position))) == expected
            first = pattern_set.search(text, position)
            assert (first and seen(first)) == next(iter(expected), None)
            here = [(i, m) for i, p in enumerate(members) if (m := p.match(text, position))]
            first = pattern_set.match(text, pos=position)
            assert (first and seen(first)) == next(map(seen, here), None)


@pytest.mark.parametrize(
    "sources",
    [
        ["", "a", "b*"],
        [r"(?<=key=)\w+", r"\bk", r"(?<=y)=b"],
        [r"\w{0,2}=", r"(?<!a)b{2}(?=;;)"],
        [r"[a-z]{300}", r"(?:ey){1,200}=", r"b++;"],
    ],
)
def test_finditer_and_sub_are_those_of_an_alternation(sources):
    text = "------- key=abb; -------monkey=bb;; ------ a"
    joined = re.compile("|".join(f"({source})" for source in sources))
    pattern_set = regexkit.PatternSet(sources)
    found = [(index, match.span()) for index, match in pattern_set.finditer(text)]
    assert found == [(match.lastindex - 1, match.span()) for match in joined.finditer(text)]
    for count in 0, 2, -1:
        assert pattern_set.sub(r"<\g<0>>", text, count) == joined.sub(r"<\g<0>>", text, count)


def test_each_member_has_its_own_flags_and_groups():
    pattern_set = regexkit.PatternSet([r"(?i)(?P<x>a)\1", r"(b)(?P<x>c)(?P<y>d)", "e"])
    index, match = pattern_set.search("--BCD bcd", 1)
    assert (index, match["x"], match.pos, match.re) == (1, "c", 1, pattern_set.patterns[1])
    assert pattern_set.sub(r"[\1|\g<x>|\g<y>\3]", "Aa bcd e") == "[A|A|] [b|c|dd] [||]"
    assert pattern_set.sub(lambda match: match.group().upper(), "bcd e") == "BCD E"
    with pytest.raises(regexkit.error, match="invalid group reference 4"):
        pattern_set.sub(r"\4", "")
    with pytest.raises(TypeError, match="string pattern on a bytes-like"):
        pattern_set.match(b"e")
    in_locale = regexkit.PatternSet([b"x", b"(?Li)CD"])
    assert in_locale.sub(b"-", bytearray(b"abababcd")) == b"ababab-"
    empty = regexkit.PatternSet([])
    assert (empty.match("a"), empty.search(b"a"), empty.sub("-", "a")) == (None, None, "a")


@pytest.mark.parametrize(
    "sources",
    [["a*b", "a"], ["a.*z|a", "b"], [r"(?:a|a)*b", r"(.)\1b"], [r"(?=aab)a+$", "b"], ["a", "a++"]],
)
def test_finditer_is_linear(sources):
    def steps(length):
        members = [compile_with(regexkit.BACKEND, source) for source in sources]
        list(regexkit.PatternSet(members).finditer("a" * length))
        return sum(member._steps for member in members)

    length = 8000 if regexkit.BACKEND == "native" else 400
    assert steps(4 * length) < 6 * steps(length)
