"""A job is some patterns, a method and a text. Jobs are drawn from all the ways to cross them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product
from random import Random

from cliffs.families import Family, families
from cliffs.texts import Line

_LENGTHS = {"one line": 1, "3 KB": 3_000, "30 KB": 30_000, "300 KB": 300_000, "10 MB": 10_000_000}
_ON_THE_WHOLE = ["findall", "finditer", "sub", "split", "search"]
_ON_EACH_LINE = ["search by line", "sub by line", "findall by line"]
_ANCHORED = ["match by line", "fullmatch by line"]

# A job has one pattern, or as many as make about this many characters, up to `_MOST_PATTERNS`. Then
# each is used too little for anything that it costs at first to be won back.
_SOURCE_OF_MANY = 30_000
_MOST_PATTERNS = 200

# A longer text repeats its lines, which takes far less time than making them.
_MOST_NEW_TEXT = 1_000_000


@dataclass(frozen=True)
class Job:
    family: Family
    size: int
    is_many: bool
    method: str
    length: str

    @property
    def name(self) -> str:
        size = f" ({self.size})" * (len(self.family.sizes) > 1)
        return f"{self.family.name}{size}{', many' * self.is_many}: {self.method}, {self.length}"

    def patterns(self) -> list[str]:
        chance = Random(self.family.name)
        first = self.family.make(chance, self.size)
        count = min(_SOURCE_OF_MANY // len(first), _MOST_PATTERNS) if self.is_many else 1
        # The comment keeps equal patterns apart in the engines' caches.
        return [first] + [f"{self.family.make(chance, self.size)}(?#{n})" for n in range(1, count)]

    def text(self) -> str:
        return _text(self.family.line, _LENGTHS[self.length])


@cache
def _text(line: Line, length: int) -> str:
    if length > _MOST_NEW_TEXT:
        return _text(line, _MOST_NEW_TEXT) * (length // _MOST_NEW_TEXT)
    chance, lines, total = Random(length), [], 0
    while total < length:
        lines.append(line(chance) + "\n")
        total += len(lines[-1])
    return "".join(lines)


def draw(seed: int, each: int, wanted: str) -> Iterator[Job]:
    """`each` jobs for each size of each family; of those, the ones whose names match `wanted`."""
    for family in families():
        methods = _ANCHORED * 2 * family.is_anchored + _ON_THE_WHOLE + _ON_EACH_LINE
        for size in family.sizes:
            # The others are over too soon to time, or take minutes.
            is_long = len(family.make(Random(0), size)) > _SOURCE_OF_MANY / 4
            uses = [(False, length) for length in list(_LENGTHS)[0 if is_long else 3 :]]
            uses += [(True, length) for length in list(_LENGTHS)[:4] if not is_long]
            ways = list(product(uses, methods))
            for (is_many, length), method in Random(f"{seed} {family.name} {size}").sample(
                ways, each
            ):
                job = Job(family, size, is_many, method, length)
                if re.search(wanted, job.name):
                    yield job
