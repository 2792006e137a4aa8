"""Random patterns with every construct, and texts that are likely to exercise them."""

import re
import warnings
from dataclasses import dataclass

ALPHABETS = ["ab", "abc", "ab \n", "aAb1_ -", "sSſkKKİi", "aéÉß ÿ", "aжЖ٣ \n", "a𐐀𐐨😀é中"]
CATEGORIES = [".", r"\w", r"\W", r"\d", r"\D", r"\s", r"\S"]
ANCHORS = ["^", "$", r"\A", r"\Z", r"\b", r"\B"]
COUNTS = ["*", "*", "+", "+", "?", "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}", "{,1}", "{3,5}"]


@dataclass(frozen=True)
class Case:
    pattern: str | bytes
    flags: int
    text: str | bytes
    bounds: tuple[int, ...]


class PatternMaker:
    def __init__(self, random, alphabet, is_bytes=False, regular=False):
        self.random = random
        self.alphabet = alphabet
        self.is_bytes = is_bytes
        self.regular = regular
        self.groups = 0
        self.closed = []

    def character(self):
        return re.escape(self.random.choice(self.alphabet))

    def one_character(self):
        choose, kind = self.random.choice, self.random.random()
        if kind < 0.6:
            return self.character()
        if kind < 0.8:
            return choose(CATEGORIES)
        low, high = map(re.escape, sorted(self.random.choices(self.alphabet, k=2)))
        extra = choose(["", "", self.character(), choose(CATEGORIES[1:])])
        return f"[{choose(['', '^'])}{choose([f'{low}-{high}', low + high])}{extra}]"

    def group(self, make_body):
        self.groups += 1
        number = self.groups
        body = make_body()
        self.closed.append(number)
        return f"({self.random.choice(['', '', f'?P<g{number}>'])}{body})"

    def fixed_width(self, width):
        if width and self.random.random() < 0.2:
            return self.group(lambda: f"{self.fixed_width(width)}|{self.fixed_width(width)}")
        pieces = [self.one_character() for _ in range(width)]
        if self.random.random() < 0.2:
            pieces.insert(self.random.randint(0, width), self.assertion(1))
        return "".join(pieces)

    def assertion(self, depth):
        choose = self.random.choice
        kind = self.random.random()
        if kind < 0.4 or depth <= 0:
            return choose(ANCHORS)
        if kind < 0.55 or self.regular:
            return f"(?{choose(['=', '!', '<=', '<!'])}{self.one_character()})"
        if kind < 0.85:
            return f"(?{choose('==!')}{self.choice(depth - 1)})"
        return f"(?<{choose('=!')}{self.fixed_width(self.random.randint(0, 3))})"

    def atom(self, depth):
        choose, kind = self.random.choice, self.random.random()
        if depth <= 0 or kind < 0.45:
            return self.one_character()
        if kind < 0.7:
            return self.group(lambda: self.choice(depth - 1))
        if kind < 0.77:
            scoped = ["i", "s", "m", "a", "-i", "x", "i-s", "L" if self.is_bytes else "u"]
            return f"(?{choose(scoped)}:{self.choice(depth - 1)})"
        if kind < 0.87 or self.regular:
            return f"(?:{self.choice(depth - 1)})"
        if kind < 0.93 or not self.closed:
            return f"(?>{self.choice(depth - 1)})"
        if kind < 0.97:
            return f"(?:\\{choose(self.closed)})"
        # A condition may name a group that is still open.
        tested = self.random.randint(1, self.groups)
        return f"(?({tested}){self.sequence(depth - 1)}|{self.sequence(depth - 1)})"

    def term(self, depth):
        kind = self.random.random()
        if kind < 0.12:
            return self.assertion(depth)
        if kind < 0.2:
            return "".join(self.character() for _ in range(self.random.randint(2, 5)))
        if kind < 0.55:
            return self.atom(depth)
        greeds = ["", "", "", "?", "?"] + ["+"] * (not self.regular)
        return self.atom(depth) + self.random.choice(COUNTS) + self.random.choice(greeds)

    def sequence(self, depth):
        return "".join(
            self.term(depth) for _ in range(self.random.choice([0, 1, 1, 1, 2, 2, 3, 4]))
        )

    def choice(self, depth):
        count = self.random.choice([1, 1, 1, 1, 2, 2, 3, 5 if depth < 2 else 1])
        # Options that begin alike are factored.
        is_alike = count > 1 and self.random.random() < 0.25
        start = self.one_character() + self.random.choice(COUNTS) if is_alike else ""
        return "|".join(start + self.sequence(depth) for _ in range(count))


def make_text(random, alphabet, longest):
    """Long texts come in runs, so that loops go on for more than a vector."""
    length = random.randint(0, longest)
    letters = alphabet + random.choice(["", "", "z", "\n", "Ā", "😀"])
    pieces = []
    while len(pieces) < length:
        run = 1 if longest < 20 or random.random() < 0.85 else random.randint(2, 70)
        pieces += random.choices(random.sample(letters, random.randint(1, 2)), k=run)
    return "".join(pieces[:length])


def make_cases(random, texts=5, longest=8, depth=None):
    """Cases for one pattern that `re` accepts."""
    while True:
        alphabet = random.choice(ALPHABETS)
        is_bytes = max(alphabet) < "Ā" and random.random() < 0.2
        maker = PatternMaker(random, alphabet, is_bytes, regular=random.random() < 0.4)
        pattern = maker.choice(depth or random.choice([1, 2, 2, 3]))
        choices = [re.I, re.M, re.S, re.X, re.L if is_bytes else re.A]
        flags = sum(flag for flag in choices if random.random() < 0.15)
        if is_bytes:
            pattern = pattern.encode("latin-1")
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("error")
                re.compile(pattern, flags)
            break
        except (re.error, Warning):
            continue
    cases = []
    for _ in range(texts):
        text = make_text(random, alphabet, longest)
        bounds = sorted(random.choices(range(-1, len(text) + 2), k=random.choice([0, 0, 0, 1, 2])))
        if is_bytes:
            text = text.encode("latin-1", "replace")
        cases.append(Case(pattern, int(flags), text, tuple(bounds)))
    return cases
