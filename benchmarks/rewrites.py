"""`compare` on real patterns, each beside mechanical rewritings of it.

    benchmarks/run rewrites [--user-agents FOLDER] [--sample N]

The patterns are those of Pygments' lexers and, if given, of uap-core. Each is compared under
`finditer`, with groups and the default limits. A rewriting that keeps the behaviour must be called
the same, and `re` must differ on each text that is given. Times are CPU seconds.
"""

import argparse
import json
import os
import platform
import re
import subprocess
import sys
import time
import warnings
from collections import Counter
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from random import Random
from statistics import median

from pygments.lexer import RegexLexer
from pygments.lexers import find_lexer_class, get_all_lexers
from tabulate import tabulate

import regexkit
from regexkit.syntax.nodes import (
    EMPTY,
    HAS_GROUP,
    HAS_REFERENCE,
    CharClass,
    Greed,
    Literal,
    Look,
    Node,
    Repeat,
    alternation,
    concat,
)
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.printer import to_pattern
from regexkit.syntax.relax import without_groups
from regexkit.syntax.walk import descendants, rewrite

SECONDS = 2
Source = tuple[str, int]


def unrolled(tree: Node, _: Random) -> Node | None:
    """Every repeat with its first round spelt out: x+ is xx*, and x{0,3} is (?:xx{0,2}|)."""

    def unroll(node: Node) -> Node:
        if not isinstance(node, Repeat) or node.greed is Greed.POSSESSIVE or node.max_count == 0:
            return node
        body, more = node.body, node.max_count and node.max_count - 1
        if not body.min_width or (body.features & HAS_GROUP and more != 0):
            return node
        rest = EMPTY if more == 0 else Repeat(body, max(node.min_count - 1, 0), more, node.greed)
        options = [concat([body, rest])] + [EMPTY] * (node.min_count == 0)
        return alternation(options[::-1] if node.greed is Greed.LAZY else options)

    result = rewrite(tree, unroll)
    return None if result == tree else result


def guarded(tree: Node, _: Random) -> Node:
    """A as (?=A)A."""
    return concat([Look(without_groups(tree), False, False), tree])


def with_one_changed(
    tree: Node, random: Random, fits: Callable[[Node], bool], change: Callable[..., Node]
) -> Node | None:
    count = sum(map(fits, descendants(tree)))
    if not count:
        return None
    chosen = random.randrange(count)
    is_chosen = (place == chosen for place in range(count))
    return rewrite(
        tree, lambda node: change(node) if fits(node) and next(is_chosen, False) else node
    )


def mistyped(tree: Node, random: Random) -> Node | None:
    """One text or set is replaced by tildes."""
    return with_one_changed(
        tree,
        random,
        lambda node: isinstance(node, Literal | CharClass) and node.size > 0,
        lambda node: Literal(("@" if node == Literal("~" * node.size) else "~") * node.size),
    )


def with_other_greed(tree: Node, random: Random) -> Node | None:
    """One greedy repeat becomes lazy or possessive, or another becomes greedy."""

    def change(node: Repeat) -> Node:
        others = [Greed.LAZY, Greed.POSSESSIVE] if node.greed is Greed.GREEDY else [Greed.GREEDY]
        return Repeat(node.body, node.min_count, node.max_count, random.choice(others))

    return with_one_changed(tree, random, lambda node: isinstance(node, Repeat), change)


KEEPING = {"repeats unrolled": unrolled, "(?=A)A": guarded}
CHANGING = {"one atom mistyped": mistyped, "one repeat's greed": with_other_greed}


def lexer_patterns() -> list[Source]:
    found = set()
    for name, *_ in get_all_lexers(plugins=False):
        lexer = find_lexer_class(name)()
        if isinstance(lexer, RegexLexer):
            for rules in getattr(lexer, "_tokens", {}).values():
                found |= {(x.__self__.pattern, x.__self__.flags) for x, *_ in rules}
    return sorted(found)


def user_agent_patterns(folder: Path) -> list[Source]:
    rows = json.loads((folder / "patterns.json").read_text("utf-8"))
    return [(row["pattern"], re.IGNORECASE * row["ignorecase"]) for row in rows]


def verdict(a: re.Pattern, b: re.Pattern, must_be_same: bool) -> tuple[str, float]:
    start = time.process_time()
    try:
        result = regexkit.compare(a, b)
    except regexkit.LimitError:
        return "refused", time.process_time() - start
    seconds = time.process_time() - start
    if not result.same:
        found = [[match.regs for match in each.finditer(result.text)] for each in (a, b)]
        if must_be_same or found[0] == found[1]:
            raise SystemExit(f"wrong: {a.pattern!r} and {b.pattern!r}: {result}")
    return "same" if result.same else "differ", seconds


def rows_for(corpus: str, sources: list[Source], sample: int) -> list[list[object]]:
    random = Random(0)
    results: dict[str, list[tuple[str, float]]] = {name: [] for name in KEEPING | CHANGING}
    sources = random.sample(sources, min(sample, len(sources)))
    irregular = 0
    for pattern, flags in sources:
        tree = parse(pattern, flags).tree
        if tree.features & HAS_REFERENCE:
            irregular += 1
            continue
        for name, rewriting in (KEEPING | CHANGING).items():
            if (rewritten := rewriting(tree, random)) is not None:
                pair = re.compile(pattern, flags), re.compile(to_pattern(rewritten))
                results[name].append(verdict(*pair, name in KEEPING))
    print(
        f"{corpus}: {len(sources)} patterns, of which {irregular} refer to groups and are left out"
    )
    rows = []
    for name, found in results.items():
        counts, times = Counter([kind for kind, _ in found]), [seconds for _, seconds in found]
        quick = sum([kind != "refused" and seconds <= SECONDS for kind, seconds in found])
        row = [corpus, name, len(found), counts["same"], counts["differ"], counts["refused"]]
        rows.append([*row, f"{quick / len(found):.1%}", 1000 * median(times), max(times)])
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--user-agents", type=Path, metavar="FOLDER", help="has patterns.json")
    parser.add_argument("--sample", type=int, default=600, metavar="N", help="of each corpus")
    options = parser.parse_args()
    if os.environ.get("PYTHONHASHSEED") != "0":
        # Pygments writes some patterns from sets, so the sample would change with the hash seed.
        again = [sys.executable, *sys.orig_argv[1:]]
        raise SystemExit(subprocess.call(again, env=os.environ | {"PYTHONHASHSEED": "0"}))
    warnings.simplefilter("ignore", FutureWarning)
    print(f"Python {platform.python_version()}, Pygments {version('pygments')}")
    rows = rows_for("lexers", lexer_patterns(), options.sample)
    if options.user_agents:
        rows += rows_for("user agents", user_agent_patterns(options.user_agents), options.sample)
    headers = ["Patterns", "Rewriting", "Pairs", "Same", "Differ", "Refused"]
    headers += [f"Decided in {SECONDS} s", "Median, ms", "Longest, s"]
    print(tabulate(rows, headers, "github", floatfmt=".1f"))


if __name__ == "__main__":
    main()
