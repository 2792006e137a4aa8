import pickle
import random
import re

import pytest

import regexkit
from regexkit.matching.sets.pattern_set import LiteralIndex
from regexkit.matching.sets.required_text import MAX_CLAUSES, project, required_clauses
from regexkit.syntax.parser import parse
from tests.matching.generate import ALPHABETS, PatternMaker, make_text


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
