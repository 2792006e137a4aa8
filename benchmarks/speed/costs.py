"""What is paid besides scanning: a call, compiling, start-up and memory. And `PatternSet`."""

import json
import re
import subprocess
import sys
import timeit
from pathlib import Path
from typing import Any

import regexkit
from speed.report import print_heading, print_row
from speed.rows import ROUNDS, best_times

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


def _call_cost(pattern: str, text: str) -> float:
    timers = [
        timeit.Timer("p.match(t)", globals={"p": engine.compile(pattern), "t": text})
        for engine in (regexkit, re)
    ]
    ours, theirs = zip(*[[t.timeit(200_000) for t in timers] for _ in range(ROUNDS)], strict=True)
    return min(ours) / min(theirs)


def _user_agents(folder: Path) -> None:
    entries = json.loads((folder / "patterns.json").read_text("utf-8"))
    sources = [(entry["pattern"], re.I if entry["ignorecase"] else 0) for entry in entries]
    texts = (folder / "agents.txt").read_text("utf-8").splitlines()

    def compile_and_search(engine: Any) -> list[bool]:
        engine.purge()
        return [
            bool(engine.compile(*s).search(texts[i % len(texts)])) for i, s in enumerate(sources)
        ]

    assert compile_and_search(regexkit) == compile_and_search(re)
    times = best_times({e.__name__: lambda e=e: compile_and_search(e) for e in (regexkit, re)})
    label = f"Compile {len(sources)} patterns and search once with each: time over `re`'s"
    print_row([label, times["regexkit"] / times["re"]])

    searches = [re.compile(*source).search for source in sources]
    pattern_set = regexkit.PatternSet([regexkit.compile(*source) for source in sources])
    jobs = {
        "loop": lambda: [[i for i, search in enumerate(searches) if search(t)] for t in texts],
        "set": lambda: [pattern_set.matching(text) for text in texts],
    }
    assert jobs["loop"]() == jobs["set"]()
    times = best_times(jobs)
    label = f"`PatternSet` of them on {len(texts)} strings: times as fast as a loop of `re`"
    print_row([label, times["loop"] / times["set"]])


def report(user_agents: Path | None) -> None:
    print_heading("Other costs", ["Measure", "Result"])
    for pattern, text in [
        (r"\w+", "abcd"),
        ("abcd", "abcd"),
        (r"(\w)(\w+)", "abcd"),
        ("x", "abcd"),
    ]:
        print_row(
            [f"`match` of `{pattern}` on `{text}`: time over `re`'s", _call_cost(pattern, text)]
        )
    if user_agents:
        _user_agents(user_agents)
    programs = {"ours": r"import regexkit; regexkit.match(r'(?i)\w+', 'a')", "lark": "import lark"}
    times = best_times({name: lambda code=code: _python(code) for name, code in programs.items()})
    label = r"A process that matches `(?i)\w+` once: time over one that imports Lark"
    print_row([label, times["ours"] / times["lark"]])
    text_alone = int(_python(_GIGABYTE_SCAN, ""))
    scanning = int(_python(_GIGABYTE_SCAN, r"\w+@\w+\.[a-z]+", "25000000"))
    print_row(["Peak memory beyond the text, scanning 1 GB, in MB", scanning - text_alone])
