"""The audit of real patterns: verdicts, confirmations on `re` and times, beside regexploit's.

    benchmarks/run audit --user-agents FOLDER

Each different pattern counts once in a corpus, with the worst of the methods that it is used with.
regexploit gets the same patterns, and reports what its command would. Times are CPU seconds.
"""

import argparse
import json
import platform
import signal
import subprocess
import sys
import sysconfig
import time
import warnings
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage

from regexploit.ast.sre import SreOpParser
from regexploit.redos import find
from tabulate import tabulate

from regexkit import error
from regexkit.auditing.sources.calls import Use, uses_in
from regexkit.auditing.survey import SLOW_KINDS, Entry, judge

PACKAGES = ["jinja2", "markdown", "matplotlib", "mistune", "packaging"]
PACKAGES += ["pip", "pygments", "pyparsing", "sqlparse", "tornado"]
STANDARD_LIBRARY = Path(sysconfig.get_path("stdlib"))
PEER_SECONDS = 2


def uses_under(folder: Path) -> list[Use]:
    uses = []
    for path in sorted(folder.rglob("*.py")):
        if "site-packages" not in path.relative_to(folder).parts:
            with suppress(SyntaxError):
                uses += uses_in(path.read_bytes())
    return uses


def user_agent_uses(folder: Path) -> list[Use]:
    rows = json.loads((folder / "patterns.json").read_text("utf-8"))
    return [Use(1, 1, row["pattern"], 2 * row["ignorecase"], ("search",)) for row in rows]


def regexploit_flags(use: Use) -> bool | None:
    """None if it fails, or takes too long."""

    def stop(*_: object) -> None:
        raise TimeoutError

    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, PEER_SECONDS)
    try:
        with warnings.catch_warnings(action="ignore"):
            found = find(SreOpParser().parse_sre(use.pattern, use.flags))
        return any(redos.starriness > 2 for redos in found)
    except Exception:
        return None
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def measure(use: Use) -> tuple[Entry, float, bool | None] | None:
    start = time.process_time()
    try:
        entry = judge("", use)
    except (error, ValueError, OverflowError):
        return None  # the tests of `re` have invalid patterns
    seconds = time.process_time() - start
    entry.confirm()
    return entry, seconds, regexploit_flags(use)


def rows_for(name: str, uses: list[Use], pool: ProcessPoolExecutor, lists: bool) -> list[list]:
    different = {use._replace(line=1, column=1): None for use in uses if use.pattern is not None}
    results = list(filter(None, pool.map(measure, different, chunksize=10)))
    kinds = Counter(entry.kind for entry, _, _ in results)
    slow = sum(kinds[kind] for kind in SLOW_KINDS)
    confirmed = sum(bool(entry.is_confirmed) for entry, _, _ in results)
    ours = [name, len(results), *[kinds[kind] for kind in SLOW_KINDS]]
    ours += [f"{kinds['unknown']} ({kinds['unknown'] / len(results):.1%})"]
    ours += [f"{confirmed} ({confirmed / slow:.1%})", f"{max(s for _, s, _ in results):.2f} s"]
    flagged = Counter(entry.kind for entry, _, flags in results if flags)
    theirs = [name, flagged.total(), *[flagged[k] for k in (*SLOW_KINDS, "linear", "unknown")]]
    theirs.append(sum(flags is None for _, _, flags in results))
    for entry, seconds, flags in results if lists else ():
        is_disputed = flags and entry.kind == "linear"
        if entry.kind == "unknown" or entry.is_confirmed is False or seconds > 1 or is_disputed:
            print(
                entry.kind, entry.method, f"{seconds:.2f} s", f"{flags=}", repr(entry.use.pattern)
            )
    return [ours, theirs]


def time_the_command() -> str:
    paths = [p for p in sorted(STANDARD_LIBRARY.iterdir()) if p.suffix == ".py" or p.is_dir()]
    paths = [p for p in paths if p.name != "site-packages"]
    before, start = getrusage(RUSAGE_CHILDREN), time.perf_counter()
    command = [sys.executable, "-m", "regexkit", "audit", *paths]
    summary = subprocess.run(command, capture_output=True, text=True).stdout.split("\n\n")[-1]
    after, seconds = getrusage(RUSAGE_CHILDREN), time.perf_counter() - start
    used = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return f"{seconds:.0f} s ({used:.0f} s of CPU). {summary.splitlines()[0]}"


def main() -> None:
    parser = argparse.ArgumentParser("benchmarks/run audit", description=__doc__.splitlines()[0])
    parser.add_argument("--user-agents", type=Path, help="has patterns.json")
    parser.add_argument("--only", choices=["library", "packages", "agents", "command"])
    parser.add_argument("--list", action="store_true", help="print the doubtful patterns")
    options = parser.parse_args()
    print(f"Python {platform.python_version()}, regexploit {version('regexploit')}")
    print(", ".join(f"{name} {version(name)}" for name in PACKAGES), end="\n\n")
    if options.only in (None, "command"):
        print("The command on the standard library:", time_the_command(), end="\n\n")
    folders = [Path(find_spec(name).origin).parent for name in PACKAGES]
    corpora = {
        "library": ("Standard library", lambda: uses_under(STANDARD_LIBRARY)),
        "packages": ("Ten packages", lambda: [use for f in folders for use in uses_under(f)]),
        "agents": ("User agents", lambda: user_agent_uses(options.user_agents)),
    }
    if not options.user_agents:
        del corpora["agents"]
    with ProcessPoolExecutor(2) as pool:
        rows = [
            rows_for(name, read(), pool, options.list)
            for key, (name, read) in corpora.items()
            if options.only in (None, key)
        ]
    slow = ["Exponential", "Cubic or worse", "Quadratic"]
    ours = ["Corpus", "Patterns", *slow, "Unknown", "Confirmed", "Slowest"]
    theirs = ["Corpus", "Flagged by regexploit", *slow, "Linear", "Unknown", "It failed on"]
    for place, headers in enumerate([ours, theirs]):
        print(tabulate([row[place] for row in rows], headers, "github"), end="\n\n")


if __name__ == "__main__":
    main()
