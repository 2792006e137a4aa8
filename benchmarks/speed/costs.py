"""What is paid besides scanning: a call, compiling, start-up and memory. And `PatternSet`."""

import json
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import cycle, repeat
from pathlib import Path
from typing import Any

import regexkit
from speed.processes import Finished, compare, python
from speed.rows import Row, best_times, measure
from speed.tables import Table

_PASSES_TO_WARM_UP = 200
_DOMAINS = 3000

_GIGABYTE_SCAN = """
import resource, sys
text = b"some words, 12345 and a name@example.org; " * 25_000_000
if sys.argv[1]:
    import regexkit
    assert sum(1 for _ in regexkit.finditer(sys.argv[1].encode(), text)) == int(sys.argv[2])
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024)
"""


def short_calls() -> Iterator[Row]:
    """So little is read that the time is that of the call."""

    def work(pattern: Any) -> bool:
        for text in repeat("abcd", 10_000):
            pattern.match(text)
        return bool(pattern.match(text))

    for pattern in r"\w+", "abcd", r"(\w)(\w+)", "x":
        yield Row(f"`match` of `{pattern}` on `abcd`", pattern, work)


def _blocklist() -> Iterator[list[object]]:
    """One alternation with an option for each of many domains, half of the addresses on it."""
    pattern = "^(?:" + "|".join(rf".+@d{number}\.com" for number in range(_DOMAINS)) + ")$"
    addresses = [f"first.last{n}@d{n}.com" for n in range(0, 2 * _DOMAINS, _DOMAINS // 50)]

    def match_each(compiled: Any) -> list[bool]:
        return [bool(compiled.match(address)) for address in addresses]

    def from_scratch(engine: Any) -> list[bool]:
        engine.purge()
        return match_each(engine.compile(pattern))

    name = (
        rf"`match` of `^(?:.+@d1\.com|…)$` with {_DOMAINS:,} domains, on {len(addresses)} addresses"
    )
    # So large a pattern stays on the first tier for some dozens of passes.
    for _ in range(_PASSES_TO_WARM_UP):
        match_each(regexkit.compile(pattern))
    yield [
        name + ", once optimized",
        *measure(Row(name, pattern, match_each), ["regexkit"]).values(),
    ]
    yield ["Compile that pattern of domains, and match those addresses", _speedup(from_scratch)]


def _speedup(work: Callable[[Any], object]) -> float:
    """`work` takes the module."""
    assert work(regexkit) == work(re)
    times = best_times({engine.__name__: partial(work, engine) for engine in (regexkit, re)})
    return times["re"] / times["regexkit"]


class UserAgents:
    """Many patterns from production, and short strings."""

    def __init__(self, folder: Path) -> None:
        entries = json.loads((folder / "patterns.json").read_text("utf-8"))
        self.sources = [(entry["pattern"], re.I if entry["ignorecase"] else 0) for entry in entries]
        self.texts = (folder / "agents.txt").read_text("utf-8").splitlines()

    def search_once(self, engine: Any) -> list[bool]:
        engine.purge()
        pairs = zip(self.sources, cycle(self.texts))
        return [bool(engine.compile(*source).search(text)) for source, text in pairs]

    def lines(self) -> Iterator[list[object]]:
        sources, texts = self.sources, self.texts
        label = f"Compile {len(sources)} patterns and search once with each"
        yield [label, _speedup(self.search_once)]

        searches = [re.compile(*source).search for source in sources]
        pattern_set = regexkit.PatternSet([regexkit.compile(*source) for source in sources])
        jobs = {
            "loop": lambda: [[i for i, search in enumerate(searches) if search(t)] for t in texts],
            "set": lambda: [pattern_set.matching(text) for text in texts],
        }
        assert jobs["loop"]() == jobs["set"]()
        times = best_times(jobs)
        label = f"`PatternSet` of them on {len(texts)} strings, against a loop"
        yield [label, times["loop"] / times["set"]]


def _start_up() -> list[object]:
    def run(engine: str) -> Finished:
        return python(rf"import {engine}; print({engine}.search(r'(?i)\w+@(\w+)', 'ann@host')[1])")

    return ["A process that imports and searches once", compare(run, pairs=41)[1]]


def _scanning_memory() -> list[object]:
    text_alone = int(python(_GIGABYTE_SCAN, "").output)
    scanning = int(python(_GIGABYTE_SCAN, r"\w+@\w+\.[a-z]+", 25_000_000).output)
    return ["Peak memory beyond the text, scanning 1 GB", f"{scanning - text_alone} MB"]


def table(user_agents: Path | None) -> Table:
    lines = [[row.name, *measure(row, ["regexkit"]).values()] for row in short_calls()]
    lines += [*_blocklist(), _start_up()]
    if user_agents:
        lines += UserAgents(user_agents).lines()
    return Table(
        "other costs", ["Measure", "Speedup over `re`"], [*lines, _scanning_memory()], dict(lines)
    )
