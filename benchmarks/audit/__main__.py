"""The audit of real patterns: verdicts, confirmations on `re`, rewrites and times, beside peers'.

    npm install --prefix FOLDER recheck
    benchmarks/run audit --recheck FOLDER --user-agents FOLDER

What is not worked out is counted as the command counts it. Elsewhere each different pattern counts
once in a corpus, with the worst of the methods that it is used with. The peers get the same
patterns, and regexploit reports what its command would. Times are CPU seconds.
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
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage
from typing import NamedTuple

from regexploit.ast.sre import SreOpParser
from regexploit.redos import find
from tabulate import tabulate

from audit import recheck
from regexkit.auditing.analysis.verdict import analyze
from regexkit.auditing.sources.calls import Use
from regexkit.auditing.survey import SLOW_KINDS, Entry, Survey, judge

LIBRARIES = ["jinja2", "markdown", "matplotlib", "mistune", "packaging"]
LIBRARIES += ["pip", "pygments", "pyparsing", "sqlparse", "tornado"]
FRAMEWORKS = ["babel", "coverage", "django", "docutils", "IPython"]
FRAMEWORKS += ["nltk", "rich", "sphinx", "sqlalchemy", "werkzeug"]
STANDARD_LIBRARY = Path(sysconfig.get_path("stdlib"))
PEER_SECONDS = 2
VERDICTS = [*SLOW_KINDS, "linear", "unknown"]
TITLES = ["Exponential", "Cubic or worse", "Quadratic", "Linear", "Unknown"]


class Result(NamedTuple):
    entry: Entry
    seconds: float
    is_flagged: bool | None  # by regexploit


def entries_under(folders: list[Path]) -> list[Entry]:
    """Each folder is a project of its own."""
    entries = []
    for folder in folders:
        paths = [
            p for p in folder.rglob("*.py") if "site-packages" not in p.relative_to(folder).parts
        ]
        survey = Survey()
        survey.add_files(sorted(map(str, paths)))
        entries += survey.entries
        print(folder.name, {kind: n for kind, n in survey.counts().items() if n}, file=sys.stderr)
    return entries


def packages(names: list[str]) -> list[Entry]:
    print(", ".join(f"{name} {version(name)}" for name in names))
    return entries_under([Path(find_spec(name).origin).parent for name in names])


def user_agents(folder: Path) -> list[Entry]:
    rows = json.loads((folder / "patterns.json").read_text("utf-8"))
    uses = [Use(row["pattern"], 2 * row["ignorecase"], ("search",)) for row in rows]
    return [judge("", use._replace(possible_methods=use.methods)) for use in uses]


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


def measure(entry: Entry) -> Result:
    start = time.process_time()
    analyze(entry.use.pattern, entry.use.flags, entry.method)
    seconds = time.process_time() - start
    entry.confirm()
    entry.seek_rewrite((3, 11))
    return Result(entry, seconds, regexploit_flags(entry.use))


def share(part: int, whole: int) -> str:
    return f"{part} of {whole} ({part / max(whole, 1):.1%})"


def report(entries: list[Entry], options: argparse.Namespace) -> None:
    different = {(e.use.pattern, e.use.flags, e.use.methods): e for e in entries if e.finding}
    with ProcessPoolExecutor(options.jobs) as pool:
        results = list(pool.map(measure, different.values(), chunksize=10))
    judged = [result.entry for result in results]
    kinds, slow = Counter(e.kind for e in judged), [e for e in judged if e.kind in SLOW_KINDS]
    rows = [
        ("Not worked out", share(sum(e.kind == "unresolved" for e in entries), len(entries))),
        ("Different patterns", len(judged)),
        *[(title, kinds[kind]) for title, kind in zip(TITLES, VERDICTS, strict=True)],
        ("Confirmed", share(sum(bool(e.is_confirmed) for e in slow), len(slow))),
        ("Rewritten", share(sum(e.rewrite is not None for e in slow), len(slow))),
        ("Slowest verdict", f"{max(result.seconds for result in results):.2f} s"),
    ]
    print(tabulate(rows, tablefmt="github"), end="\n\n")

    names = {True: "regexploit flags it", None: "regexploit fails"}
    pairs = Counter((names.get(result.is_flagged), result.entry.kind) for result in results)
    theirs = [None] * len(judged)
    if options.recheck:
        cases = [(e.use.pattern, e.use.flags, e.method) for e in judged]
        theirs = recheck.verdicts(cases, options.recheck)
        pairs.update(
            (f"recheck: {verdict}", e.kind) for verdict, e in zip(theirs, judged, strict=True)
        )
    labels = [*names.values(), *[f"recheck: {kind}" for kind in VERDICTS if options.recheck]]
    rows = [[label, *[pairs[label, kind] for kind in VERDICTS]] for label in labels]
    print(tabulate(rows, ["Theirs, by ours", *TITLES], "github"), end="\n\n")

    for (entry, seconds, is_flagged), verdict in zip(results, theirs, strict=True):
        is_disputed = (is_flagged or verdict in SLOW_KINDS) and entry.kind == "linear"
        is_doubtful = entry.kind == "unknown" or entry.is_confirmed is False or seconds > 1
        if options.list and (is_disputed or is_doubtful):
            print(
                entry.kind,
                entry.method,
                f"{seconds:.2f} s {is_flagged=} recheck={verdict}",
                end=" ",
            )
            print(entry.use.flags, repr(entry.use.pattern))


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
    parser.add_argument("--recheck", type=Path, help="has node_modules/recheck")
    corpora = {
        "library": lambda: entries_under([STANDARD_LIBRARY]),
        "packages": lambda: packages(LIBRARIES),
        "frameworks": lambda: packages(FRAMEWORKS),
        "agents": lambda: user_agents(options.user_agents),
    }
    parser.add_argument("--only", choices=[*corpora, "command"])
    parser.add_argument("--jobs", type=int, default=2, help="how many processes (2)")
    parser.add_argument("--list", action="store_true", help="print the doubtful patterns")
    options = parser.parse_args()
    peer = f", recheck {recheck.version(options.recheck)}" if options.recheck else ""
    print(f"Python {platform.python_version()}, regexploit {version('regexploit')}{peer}")
    if options.only in (None, "command"):
        print("The command on the standard library:", time_the_command(), end="\n\n")
    for name, read in corpora.items():
        if options.only in (None, name) and (name != "agents" or options.user_agents):
            print(f"# {name}")
            report(read(), options)


if __name__ == "__main__":
    main()
