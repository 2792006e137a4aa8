"""Pygments' rules, each compiled and then run by `findall` over source code."""

import statistics
import time
import warnings
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from operator import truediv
from pathlib import Path
from random import Random

from pygments.lexer import RegexLexer, words
from pygments.lexers import find_lexer_class, get_all_lexers
from speed.tables import Table

Rule = tuple[str, int]  # a pattern and its flags

_RULES = 1200
_LENGTHS = {"3 KB": 3_000, "30 KB": 30_000, "300 KB": 300_000}
_RUNS = 3
# On a rule that takes `re` longer than this, a longer text could take minutes.
_SECONDS = 0.01


def sample_of_rules(seed: int) -> list[Rule]:
    found = set()
    for name, *_ in get_all_lexers():
        lexer = find_lexer_class(name)
        for state in getattr(lexer, "tokens", {}).values() if issubclass(lexer, RegexLexer) else ():
            for source, *_ in [rule for rule in state if type(rule) is tuple]:
                source = source.get() if isinstance(source, words) else source
                if isinstance(source, str):
                    found.add((source, int(lexer.flags)))
    return Random(seed).sample(sorted(found), _RULES)


def source_code(length: int) -> str:
    files = sorted(Path(statistics.__file__).parent.glob("a*.py"))
    text = "".join(file.read_text("utf-8") for file in files)
    return (text * (length // len(text) + 1))[:length]


def _time_each(engine_name: str, rules: list[Rule], length: int) -> list[float]:
    warnings.simplefilter("ignore")
    engine, text, times = import_module(engine_name), source_code(length), []
    for source, flags in rules:
        start = time.process_time()
        engine.compile(source, flags).findall(text)
        times.append(time.process_time() - start)
    return times


def seconds(rules: list[Rule], length: int) -> tuple[list[float], list[float]]:
    """With `re` and with regexkit, by rule: the best of a few runs, each in a fresh process."""
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        runs = [pool.submit(_time_each, name, rules, length) for name in ["re", "regexkit"] * _RUNS]
        times = [run.result() for run in runs]
    return list(map(min, *times[::2])), list(map(min, *times[1::2]))


def table(seed: int) -> Table:
    rows, left = [], sample_of_rules(seed)
    for name, length in _LENGTHS.items():
        theirs, ours = seconds(left, length)
        speedups = list(map(truediv, theirs, ours))
        losses = f"{sum(speedup < 1 for speedup in speedups) / len(left):.1%}"
        rows.append([name, len(left), statistics.median(speedups), losses, min(speedups)])
        left = [rule for rule, taken in zip(left, theirs, strict=True) if taken < _SECONDS]
    return Table("cliffs, lexers", ["Text", "Rules", "Median", "Slower than `re`", "Worst"], rows)
