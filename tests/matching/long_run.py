"""Compare many generated cases with `re`: python -m tests.matching.long_run --cases 1000000"""

import argparse
import dataclasses
import json
import random
import re
import sys
import warnings
from collections import Counter
from pathlib import Path

import regexkit
from regexkit import limits
from tests.matching.engines import ENGINES, compile_with, details
from tests.matching.generate import make_cases
from tests.matching.oracle import DIFFERS, judge


def still_differs(engine, case):
    try:
        re.compile(case.pattern, case.flags)
    except re.error:
        return False
    return judge(compile_with(engine, case.pattern, case.flags), case) == DIFFERS


def smaller_cases(case):
    for field in "pattern", "text":
        value = getattr(case, field)
        for size in range(len(value), 0, -1):
            for start in range(len(value) - size + 1):
                end = start + size
                yield dataclasses.replace(case, **{field: value[:start] + value[end:]})
                if size > 2:  # take off a pair of parentheses
                    inner = value[:start] + value[start + 1 : end - 1] + value[end:]
                    yield dataclasses.replace(case, **{field: inner})
    if case.flags or case.bounds:
        yield dataclasses.replace(case, flags=0, bounds=())


def minimize(engine, case):
    while smaller := next((c for c in smaller_cases(case) if still_differs(engine, c)), None):
        case = smaller
    return case


def run_generated(count, seed):
    """Each pattern runs on the engines that a user gets, and on one other in turn."""
    chance = random.Random(seed)
    verdicts = Counter()
    names = list(ENGINES)
    usual = [name for name in (regexkit.BACKEND, "native-baseline") if name in ENGINES]
    limits.BASE_STEPS //= 100  # counters and backreferences can be exponential
    while (done := verdicts.total()) < count:
        cases = make_cases(chance, texts=10, longest=10)
        engines = [*usual, names[done // 10 % len(names)]]
        compiled = {name: compile_with(name, cases[0].pattern, cases[0].flags) for name in engines}
        is_reported = False
        for case in cases:
            found = {name: judge(pattern, case) for name, pattern in compiled.items()}
            wrong = [name for name in found if found[name] == DIFFERS]
            verdicts[DIFFERS if wrong else found[engines[0]]] += 1
            if wrong and not is_reported:
                print(wrong, minimize(wrong[0], case), flush=True)
                is_reported = True
    return verdicts


def run_user_agents(folder):
    texts = (folder / "agents.txt").read_text("utf-8").splitlines()
    verdicts = Counter()
    for entry in json.loads((folder / "patterns.json").read_text("utf-8")):
        source = entry["pattern"], re.I if entry["ignorecase"] else 0
        ours, theirs = regexkit.compile(*source), re.compile(*source)
        for text in texts:
            agrees = list(map(details, ours.finditer(text))) == list(
                map(details, theirs.finditer(text))
            )
            verdicts["agrees on a user agent" if agrees else DIFFERS] += 1
            if not agrees:
                print(source, text)
    return verdicts


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=1_000_000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--user-agents", type=Path, help="has patterns.json and agents.txt")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    verdicts = run_generated(options.cases, options.seed)
    if options.user_agents:
        verdicts += run_user_agents(options.user_agents)
    for verdict, count in verdicts.most_common():
        print(f"{count:>10,}  {verdict}")
    return 1 if verdicts[DIFFERS] else 0


if __name__ == "__main__":
    sys.exit(main())
