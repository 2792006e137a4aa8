r"""The syntax beyond `re`'s gives the answers of the `regex` module, on generated cases.

The cases keep clear of the differences that docs/syntax.md lists. For a longer run:

    python -m tests.syntax.test_against_regex 20000
"""

import random
import re
import sys
import unicodedata

import pytest

from regexkit.syntax.flags import PERL
from regexkit.syntax.nodes import as_set
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.unicode import ucd_tables
from tests.matching.engines import BACK_ENDS, ENGINES, compile_with

regex = pytest.importorskip("regex")

LETTERS = "aabbAé1 \t\r\nα中!"
WRITTEN_CLASSES = r"""
    a a b b . \h \x{e9} \p{Greek} \p{Han} \pL \P{L} \p{^Alphabetic} \p{Script=Latin} \p{Nd}
    [[:alpha:]] [[:^digit:]] [^[:space:]a] [[:punct:][:upper:]] [\h\p{Lu}]
"""
CLASSES = WRITTEN_CLASSES.split()
COUNTS = ["*", "+", "?", "{2}", "{0,2}", "{1,3}"]


class Maker:
    """Makes patterns in which no repeat is of something that can be empty."""

    def __init__(self, chance):
        self.chance = chance
        self.names = 0

    def atom(self, depth, inside):
        kind = self.chance.random()
        if depth == 0 or kind < 0.6:
            return self.chance.choice(CLASSES + ([] if "behind" in inside else [r"\R"]))
        self.names += 1
        opener = self.chance.choice(["(", "(?:", "(?>", f"(?<g{self.names}>"])
        if "negated" in inside:
            opener = "(?:"
        if opener == "(?>":
            inside |= {"atomic"}
        return f"{opener}{self.choice(depth - 1, inside)})"

    def look(self, depth, inside):
        opener = self.chance.choice(["<=", "<=", "<!", "=", "!"])
        inside = inside | {"look", "negated" if "!" in opener else "", "behind" * ("<" in opener)}
        body = self.choice(depth - 1, inside)
        # With a width that varies, so that both read it from right to left.
        return f"(?{opener}(?:{body}){'b?' if '<' in opener else ''})"

    def term(self, depth, inside):
        kind = self.chance.random()
        if kind < 0.25 and depth:
            return self.look(depth, inside)
        if kind < 0.33:
            return self.chance.choice(["^", "$", r"\b", *[r"\K"] * (0 if inside else 5)])
        count = self.chance.choice(COUNTS) + self.chance.choice(
            ["", "", "", "?", "?", "+" * (depth == 0)]
        )
        return self.atom(depth, inside) + count * (kind < 0.7)

    def sequence(self, depth, inside):
        terms = [self.term(depth, inside) for _ in range(self.chance.randint(0, 2))]
        terms.insert(self.chance.randint(0, len(terms)), self.atom(0, inside))
        return "".join(terms)

    def choice(self, depth, inside):
        return "|".join(self.sequence(depth, inside) for _ in range(self.chance.choice([1, 1, 2])))


def answers(pattern, text):
    found = [pattern.match(text), pattern.fullmatch(text), *pattern.finditer(text)]
    spans = [match and match.regs for match in found]
    return spans, pattern.sub(r"<\g<0>>", text), pattern.split(text)


def compare_patterns(count):
    for seed in range(count):
        chance = random.Random(seed)
        pattern = Maker(chance).choice(chance.choice([1, 2, 2, 3]), frozenset())
        flags = chance.choice([0, 0, re.M, re.S])
        theirs = regex.compile(pattern.replace(r"\x{e9}", "é"), int(flags))
        engines = [*BACK_ENDS, *chance.sample(sorted(ENGINES), 2)]
        ours = [compile_with(engine, pattern, flags | PERL) for engine in engines]
        for _ in range(6):
            letters = chance.choice([LETTERS, "ab", "ab \r\n"])
            text = "".join(chance.choices(letters, k=chance.randint(0, 10)))
            for each in ours:
                assert answers(each, text) == answers(theirs, text), (pattern, flags, text)


def test_generated_patterns():
    compare_patterns(150)


def test_generated_graphemes():
    chance = random.Random(0)
    pieces = "a\r\n\x01\u0301\u200d\u0903\u0600🇩🇩👩💻\U0001f3fd\u1100\u1161\u11a8가각"
    theirs = regex.compile(r"\X")
    ours = [compile_with(back_end, r"\X", PERL) for back_end in BACK_ENDS]
    for _ in range(500):
        text = "".join(chance.choices(chance.sample(pieces, 4), k=chance.randint(1, 8)))
        for each in ours:
            assert each.findall(text) == theirs.findall(text), ascii(text)


POSIX = "alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit"
NAMES = "Any ASCII Assigned Alnum Blank Graph Print Word XDigit Letter Cased_Letter Punctuation"
NAMES += " Alphabetic Uppercase Lowercase White_Space Emoji Emoji_Presentation ID_Start Math"
NAMES += " InCyrillic Block=Thai ea=F"


def test_named_sets():
    # `regex` has a later Unicode, which moves a few old characters and adds many.
    moved = {0x295, *range(0x363, 0x370), *range(0x1DD3, 0x1DE7)}
    sample = sorted({*range(0x400), *range(0, 0x30000, 29)} - moved)
    # The interpreter's Unicode may be older or newer than our tables, so both must know each.
    known = as_set(parse(r"\P{Script=Unknown}").tree)
    text = "".join(chr(c) for c in sample if unicodedata.category(chr(c)) != "Cn" and c in known)
    scripts = re.findall(r"^\w+ (\w+)", ucd_tables.VALUES["sc"], re.M)
    patterns = [rf"\p{{{name}}}" for name in NAMES.split() + scripts]
    for pattern in patterns + [f"[[:{name}:]]" for name in POSIX.split()]:
        ours = as_set(parse(pattern, PERL).tree)
        assert [c for c in text if ord(c) in ours] == regex.findall(pattern, text), pattern


if __name__ == "__main__":
    compare_patterns(int(sys.argv[1]))
