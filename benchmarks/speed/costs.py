"""What is paid besides scanning: a call, compiling, start-up and memory. And `PatternSet`."""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from itertools import cycle, repeat
from pathlib import Path
from typing import Any

import regexkit
from speed.rows import Row, best_times, measure
from speed.tables import Table

_GIGABYTE_SCAN = """
import resource, sys
text = b"some words, 12345 and a name@example.org; " * 25_000_000
if sys.argv[1]:
    import regexkit
    assert sum(1 for _ in regexkit.finditer(sys.argv[1].encode(), text)) == int(sys.argv[2])
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024)
"""


def _python(*arguments: str) -> str:
    # Isolated, so that it is the installed package that is measured.
    command = [sys.executable, "-I", "-c", *arguments]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def calls() -> Iterator[Row]:
    """So little is read that the time is that of the call."""

    def work(pattern: Any) -> bool:
        for text in repeat("abcd", 10_000):
            pattern.match(text)
        return bool(pattern.match(text))

    for pattern in r"\w+", "abcd", r"(\w)(\w+)", "x":
        yield Row(f"`match` of `{pattern}` on `abcd`", pattern, work)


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
        assert self.search_once(regexkit) == self.search_once(re)
        times = best_times({e.__name__: partial(self.search_once, e) for e in (regexkit, re)})
        label = f"Compile {len(sources)} patterns and search once with each"
        yield [label, times["re"] / times["regexkit"]]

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


def table(user_agents: Path | None) -> Table:
    lines: list[list[object]] = [
        [row.name, *measure(row, ["regexkit"]).values()] for row in calls()
    ]
    if user_agents:
        lines += UserAgents(user_agents).lines()
    programs = {
        name: rf"import {name}; {name}.search(r'(?i)\w+', 'a')" for name in ("re", "regexkit")
    }
    times = best_times({name: partial(_python, code) for name, code in programs.items()})
    lines.append(["A process that imports and searches once", times["re"] / times["regexkit"]])
    text_alone = int(_python(_GIGABYTE_SCAN, ""))
    scanning = int(_python(_GIGABYTE_SCAN, r"\w+@\w+\.[a-z]+", "25000000"))
    lines.append(["Peak memory beyond the text, scanning 1 GB", f"{scanning - text_alone} MB"])
    return Table("other costs", ["Measure", "Speedup over `re`"], lines)
