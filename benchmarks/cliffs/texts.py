"""Lines of text in several scripts and formats, from a seeded generator."""

import string
from collections.abc import Callable
from functools import cache
from itertools import accumulate
from random import Random

from speed import documents

Line = Callable[[Random], str]

_VOCABULARY = 30_000


def _letters(first: int, count: int) -> str:
    return "".join(map(chr, range(first, first + count)))


# Each has its letters, commonest first; the lengths of its words; and what stands between them.
SCRIPTS = {
    "Latin": ("etaoinshrdlcumwfgypbvkjxqz", (3, 10), " "),
    "Cyrillic": ("оеаинтсрвлкмдпуяыьгзбчйхжшюцщэф", (3, 10), " "),
    "Chinese": (_letters(0x4E00, 4000), (2, 4), ""),
    "Japanese": (_letters(0x3042, 80) + _letters(0x30A2, 80) + _letters(0x4E00, 2000), (2, 5), ""),
    "Korean": (_letters(0xAC00, 11_000)[::7], (2, 4), " "),
}


def _zipf(count: int, offset: int) -> list[float]:
    return list(accumulate(1 / (rank + offset) for rank in range(count)))


@cache
def vocabulary(script: str) -> list[str]:
    """Made-up words, commonest first."""
    letters, lengths, _ = SCRIPTS[script]
    chance, weights = Random(script), _zipf(len(letters), 4 + len(letters) // 50)
    words: dict[str, None] = {}
    while len(words) < _VOCABULARY:
        spelling = chance.choices(letters, cum_weights=weights, k=chance.randint(*lengths))
        words["".join(spelling)] = None
    return list(words)


def words(chance: Random, count: int, script: str = "Latin") -> list[str]:
    return chance.sample(vocabulary(script), count)


@cache
def prose(script: str) -> Line:
    known, weights, gap = vocabulary(script), _zipf(_VOCABULARY, 3), SCRIPTS[script][2]

    def line(chance: Random) -> str:
        chosen = chance.choices(known, cum_weights=weights, k=chance.randint(5, 14))
        chosen[2] += "," if gap else "、"
        return gap.join(chosen).capitalize() + ("." if gap else "。")

    return line


def letters(alphabet: str, length: int = 70) -> Line:
    return lambda chance: "".join(chance.choices(alphabet, k=length))


def english(chance: Random) -> str:
    return documents.english(chance).strip()


def code(chance: Random) -> str:
    return documents.python_source(chance).strip()


def word(chance: Random) -> str:
    return chance.choice(vocabulary("Latin"))


def host(chance: Random) -> str:
    return f"{chance.choice(vocabulary('Latin')[:6000])}.com"


def email(chance: Random) -> str:
    return f"{word(chance)}.{word(chance)}@{host(chance)}"


def url(chance: Random) -> str:
    return f"https://{chance.choice(['', 'www.', 'cdn.'])}{host(chance)}{path(chance)}"


def path(chance: Random) -> str:
    folder = chance.choice(vocabulary("Latin")[:2000])
    return f"/{folder}/{chance.randrange(9999)}/{word(chance)}{chance.choice(['', '.py', '.js'])}"


def log(chance: Random) -> str:
    address = ".".join(str(chance.randrange(256)) for _ in range(4))
    when = (
        f"2024-{chance.randint(1, 12):02}-{chance.randint(1, 28):02} {chance.randrange(24):02}:30"
    )
    level = chance.choice(["INFO"] * 9 + ["ERROR"])
    request = f"{chance.choice(['GET', 'POST'])} {path(chance)} HTTP/1.1"
    token = "".join(chance.choices(string.hexdigits, k=24))
    return (
        f'{address} [{when}] {level} "{request}" {chance.choice([200, 200, 404])} '
        f"user={email(chance)} took={chance.randrange(900)}ms id={token}"
    )


def table(columns: int) -> Line:
    def cell(chance: Random) -> str:
        return chance.choice([word(chance), str(chance.randrange(9999)), ""])

    return lambda chance: ",".join(cell(chance) for _ in range(columns))


def html(chance: Random) -> str:
    cells = "".join(f'<td class="{word(chance)}">{word(chance)}</td>' for _ in range(3))
    link = f'<a href="{url(chance)}">{word(chance)}</a>'
    return f"<tr>{cells}<td>{link}<!-- {word(chance)} --></td></tr>"
