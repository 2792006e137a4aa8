"""Patterns for the engine fuzzer: those of the tests, and with huge counts or PERL's syntax."""

import re

import regexkit
from regexkit.syntax.parsing.parser import parse
from tests.matching.generate import ALPHABETS, PatternMaker

# A repeat of one character is one state at any count. Any other is written out, which takes too
# long here, unless it is so large that it runs on counters.
_HUGE_COUNTS = ["{0,3000000}", "{2,2147483647}", "{3000000,}"]
_LONG_COUNTS = ["{20}", "{8,40}", "{33,}", "{0,70}", "{1,1001}", "{1500}", *_HUGE_COUNTS]

_PERL_ATOMS = [r"\X", r"\R", r"\h", r"\H", r"\x{61}", "[[:alpha:]]", "[^[:space:]b]"]
_PERL_LETTERS = ["", "\r\n", "\t\xa0", "\u0301\u200d🇩"]


class CountingMaker(PatternMaker):
    def term(self, depth):
        choose, kind = self.random.choice, self.random.random()
        if kind < 0.25:
            return self.one_character() + choose(_LONG_COUNTS) + choose(["", "", "?", "+"])
        if kind < 0.35:
            return self.atom(depth) + choose(_HUGE_COUNTS) + choose(["", "", "?", "+"])
        return super().term(depth)


class PerlMaker(PatternMaker):
    def one_character(self):
        is_new = self.random.random() < 0.1
        return self.random.choice(_PERL_ATOMS) if is_new else super().one_character()

    def term(self, depth):
        kind = self.random.random()
        if kind < 0.08:
            return r"\K"
        if kind < 0.3 and depth > 0:
            return f"(?<{self.random.choice('==!')}{self.choice(depth - 1)})"
        return super().term(depth)


def make_pattern(random):
    """A valid pattern, its flags, and the letters for its texts, each of the pattern's type."""
    while True:
        maker = random.choice([PatternMaker, PatternMaker, CountingMaker, PerlMaker])
        alphabet = random.choice(ALPHABETS)
        if maker is PerlMaker:
            alphabet += random.choice(_PERL_LETTERS)
        is_bytes = max(alphabet) < "Ā" and random.random() < 0.2
        is_regular = random.random() < 0.4
        pattern = maker(random, alphabet, is_bytes, is_regular).choice(random.choice([1, 1, 2]))
        letters = [*alphabet, *random.choice(["", "", "z", "\n", "Ā", "😀"])]
        choices = [re.I, re.M, re.S, re.X, re.L if is_bytes else re.A]
        flags = int(sum(flag for flag in choices if random.random() < 0.15))
        flags |= int(regexkit.PERL) if maker is PerlMaker else 0
        if is_bytes:
            pattern = pattern.encode("latin-1")
            letters = [letter.encode("latin-1", "replace") for letter in letters]
        try:
            parse(pattern, flags)
        except regexkit.error:
            continue
        return pattern, flags, letters
