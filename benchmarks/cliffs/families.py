"""Families of patterns. Each makes a pattern of a given size, and says what text it is used on."""

import fnmatch
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from random import Random

from cliffs import texts
from cliffs.texts import Line, vocabulary, word, words

Make = Callable[[Random, int], str]

_AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY"
_IUPAC = [*"ACGT" * 3, "[AG]", "[CT]", "[CG]", "[AT]", "[ACG]", "[ACGT]"]


@dataclass(frozen=True)
class Family:
    name: str
    make: Make
    sizes: tuple[int, ...]  # a number of words, options or groups, or a count
    line: Line
    is_anchored: bool = False  # whether it is meant for `match` and `fullmatch`


def _any_of(options: list[str]) -> str:
    return "|".join(options)


def _word_lists() -> Iterator[Family]:
    shapes = {
        "words": "{}",
        "whole words": r"\b(?:{})\b",
        "words in any case": "(?i){}",
        "whole words in any case": r"(?i)\b({})\b",
    }
    for script in texts.SCRIPTS:
        for name, shape in shapes.items():

            def make(chance: Random, size: int, shape: str = shape, script: str = script) -> str:
                return shape.format(_any_of(words(chance, size, script)))

            yield Family(f"{script} {name}", make, (1, 8, 100, 5000), texts.prose(script))


def _lists(name: str, option: str, whole: str = "{}", line: Line | None = None) -> Family:
    """`option` has {0} and {1} for words, and {2} for its number."""

    def make(chance: Random, size: int) -> str:
        firsts = chance.sample(vocabulary("Latin")[:6000], size)
        options = [option.format(w, word(chance), n) for n, w in enumerate(firsts)]
        return whole.format(_any_of(options))

    return Family(name, make, (5, 60, 2000), line or texts.prose("Latin"), line is not None)


def _lists_of_patterns() -> Iterator[Family]:
    yield _lists("words in groups", "(?P<g{2}>{0})")
    yield _lists("words, each with boundaries", r"\b{0}\b")
    yield _lists("words between lookarounds", "{0}", r"(?<![\w-])(?:{})(?![\w-])")
    yield _lists("stems", r"{0}\w*", r"(?i)\b(?:{})")
    yield _lists("phrases", r"{0}\s+{1}")
    yield _lists("pairs with a gap", ".{{0,30}}".join(["{0}", "{1}"]))
    yield _lists("pairs on a line", "{0}.*{1}")
    yield _lists("words with a lookahead", r"{0}(?!\s+{1})")
    yield _lists("words not in a list", "{0}", r"\b(?!(?:{})\b)\w+")
    yield _lists("addresses", r".+@{0}\.com", line=texts.email)
    yield _lists("addresses on lines", r".+@{0}\.com", "(?m)^(?:{})$", texts.email)
    yield _lists("hosts", r"https?://(?:[\w-]+\.)*{0}\.com/.*", line=texts.url)
    yield _lists("routes", r"/{0}/(\d+)/([^/]+)$", line=texts.path)
    yield _lists("named routes", r"(?P<r{2}>/{0}/(?P<id{2}>\d+)(?:/.*)?)\Z", line=texts.path)

    def globs(chance: Random, size: int) -> str:
        shapes = chance.choices(["*/{}/*", "*{}.py", "/{}/*/*.js", "*.{}"], k=size)
        return _any_of([fnmatch.translate(shape.format(word(chance))) for shape in shapes])

    yield Family("globs", globs, (5, 60, 1000), texts.path, True)


def _shape(name: str, shape: str, sizes: tuple[int, ...], line: Line, anchored=False) -> Family:
    """In `shape`, N stands for the size, and each W for a common word."""

    def make(chance: Random, size: int) -> str:
        common = vocabulary("Latin")[:300]
        pattern = re.sub(r"(?<!\\)W", lambda _: chance.choice(common), shape)
        return pattern.replace("N", str(size))

    return Family(name, make, sizes, line, anchored)


def _gaps_and_counts() -> Iterator[Family]:
    latin = texts.prose("Latin")
    yield _shape("a letter and a count", "a[ab]{N}(?:c|$)", (8, 20, 100), texts.letters("ab"))
    yield _shape("a count to the end", r"(?s)a.{N}\Z", (20, 300), texts.letters("abc"))
    yield _shape("a count between sets", "[a-q][^u-z]{N}[kx]", (13, 40), latin)
    yield _shape("a gap", "W.{0,N}W", (10, 100, 2000), latin)
    yield _shape("a lazy gap", r"W[\s\S]{0,N}?W", (10, 100, 2000), latin)
    yield _shape("context", ".{0,N}W.{0,N}", (10, 80), latin)
    yield _shape("words apart", r"\bW\W+(?:\w+\W+){0,N}?W\b", (3, 30), latin)
    yield _shape("words before", r"(?:\w+\s+){N}W", (2, 10), latin)
    yield _shape("long words", r"\b\w{N,}\b", (3, 10), latin)
    yield _shape("pieces", "(?s).{1,N}", (1, 76, 5000), latin)
    yield _shape("wrapped lines", r"(.{1,N})(?:\s|$)", (20, 72), latin)
    yield _shape("tokens", "[0-9a-fA-F]{N}", (2, 24), texts.log)
    yield _shape("labels", r"(?:[a-z0-9-]{1,N}\.){1,8}[a-z]{2,N}", (12, 63), texts.url)


def _groups() -> Iterator[Family]:
    for name, field in ("fields", "([^,]*)"), ("lazy fields", "(.*?)"), ("words", r"(\w+)?"):
        for columns in 5, 60:
            pattern = f"(?m)^{','.join([field] * columns)}$"
            yield _shape(f"{columns} {name}", pattern, (1,), texts.table(columns), True)
    for name, pattern in {
        "log": r'(\S+) \[([^]]+)\] (\w+) "(\w+) (\S+) \S+" (\d+) user=(\S+) took=(\d+)ms id=(\w+)',
        "lazy log": r'(.*?) \[(.*?)\] (.*?) "(.*?)" (\d+) (.*)',
        "greedy log": r'(.*) \[(.*)\] (.*) "(.*)" (.*)',
    }.items():
        yield _shape(name, pattern, (1,), texts.log, True)
    yield _shape("pairs", r"(\w+)=(\S+)", (1,), texts.log)
    yield _shape("repeated group", r"(?:(\w+)[ ,.]+)+", (1,), texts.prose("Latin"), True)
    yield _shape("keyword", r"(W)(\s+)([a-z]\w*)?", (1,), texts.prose("Latin"))
    yield _shape("tags", r'<(\w+)((?:\s+\w+="[^"]*")*)>', (1,), texts.html)
    yield _shape("strings", r""""(?:[^"\\]|\\.)*"|'(?:\\.|[^'\\])*'""", (1,), texts.code)
    lexer = r"(?P<name>[^\W\d]\w*)|(?P<number>\d+)|(?P<blank>\s+)|(?P<note>#.*)|(?P<other>.)"
    yield _shape("lexer", lexer, (1,), texts.code)


def _lookarounds() -> Iterator[Family]:
    latin = texts.prose("Latin")
    for name, pattern, line in [
        ("tempered dot", "W(?:(?!W).)*", latin),
        ("between lookarounds", "(?<=W ).*?(?= W)", latin),
        ("not after a word", r"(?<!W )\b[a-z]+", latin),
        ("overlapping", r"(?=(\w\w\w))", latin),
        ("empty matches", r"\b|x*", latin),
        ("changes of case", "(?<=[a-z])(?=[A-Z])", texts.code),
        ("thousands", r"(?<=\d)(?=(?:\d{3})+\b)", texts.log),
        ("outside quotes", r'\s(?=(?:[^"\n]*"[^"\n]*")*[^"\n]*$)', texts.log),
        ("doubled letters", r"(\w)\1", latin),
        ("doubled words", r"\b(\w+)\s+\1\b", latin),
        ("closing tags", r"<(\w+)[^>]*>(.*?)</\1>", texts.html),
        ("atomic words", r"(?>\w+)\s++W", latin),
    ]:
        yield _shape(name, pattern, (1,), line)
    yield _shape("all of three words", "(?m)^(?=.*W)(?=.*W)(?!.*W).+", (1,), latin, True)
    yield _shape("lines without a word", "(?m)^((?!W).)*$", (1,), latin, True)


def _motifs() -> Iterator[Family]:
    dna, protein = texts.letters("ACGT"), texts.letters(_AMINO_ACIDS)

    def site(chance: Random, length: int) -> str:
        return "".join(chance.choices("ACGT", k=length))

    def ambiguous(chance: Random, length: int) -> str:
        return "".join(chance.choices(_IUPAC, k=length))

    def one_mismatch(chance: Random, length: int) -> str:
        exact = site(chance, length)
        return _any_of([f"{exact[:i]}.{exact[i + 1 :]}" for i in range(length)])

    def prosite(chance: Random, length: int) -> str:
        def element() -> str:
            some, low = "".join(chance.sample(_AMINO_ACIDS, 4)), chance.randrange(1, 6)
            return chance.choice([some[0], f"[{some}]", f"[^{some}]", f".{{{low},{2 * low}}}"])

        return "".join(element() for _ in range(length))

    yield Family("DNA site", site, (4, 20), dna)
    yield Family("DNA sites", lambda c, n: _any_of([site(c, 12) for _ in range(n)]), (9, 3000), dna)
    yield Family("DNA motif", ambiguous, (6, 25), dna)
    yield Family("overlapping DNA motif", lambda c, n: f"(?=({ambiguous(c, n)}))", (6, 25), dna)
    yield Family("DNA with a mismatch", one_mismatch, (8, 30), dna)
    yield Family("DNA with a gap", lambda c, n: f"{site(c, 3)}.{{{n}}}{site(c, 3)}", (17, 90), dna)
    yield _shape("guides", "[ACGT]{N}GG", (21,), dna)
    yield _shape("reading frames", "ATG(?:[ACGT]{3}){N,}?(?:TAA|TAG|TGA)", (1, 15), dna)
    yield _shape("tandem repeats", r"([ACGT]{2,N})\1{3,}", (6,), dna)
    yield Family("protein motif", prosite, (5, 14), protein)


def _plain() -> Iterator[Family]:
    for script in "Latin", "Cyrillic", "Chinese":
        for pattern in r"\w+", r"\s+", r"[^\w\s]", ".", "(?m)^.*$", r"(?m)[ \t]+$", r"\d+", "[,、]":
            yield _shape(f"{pattern} on {script}", pattern, (1,), texts.prose(script))


def families() -> list[Family]:
    kinds = (
        _word_lists,
        _lists_of_patterns,
        _gaps_and_counts,
        _groups,
        _lookarounds,
        _motifs,
        _plain,
    )
    return [family for kind in kinds for family in kind()]
