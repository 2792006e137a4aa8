"""Pattern → minimal DFA, and minimal DFA → pattern, beside other libraries.

    benchmarks/run languages [--user-agents FOLDER [--sample N]]

Every library gets the same pattern, in syntax that they all read alike. A time counts only after
the DFAs are shown to be equal and minimal, and regexkit's lengths only after its patterns are.
With the user-agent patterns of uap-core it also makes the round trip on those: all of them take
some minutes.
"""

import argparse
import json
import os
import platform
import random
import time
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from statistics import geometric_mean, median

import greenery
import interegular
from automata.fa.dfa import DFA as AutomataDFA
from automata.fa.gnfa import GNFA
from automata.fa.nfa import NFA as AutomataNFA
from tabulate import tabulate

import regexkit
from regexkit import DFA, Language, LimitError

OCTET = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])"
EVERYDAY = {
    "IPv4": f"({OCTET}[.]){{3}}{OCTET}",
    "date": "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])",
    "time": "([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?",
    "number": "-?(0|[1-9][0-9]*)([.][0-9]+)?([eE][+-]?[0-9]+)?",
    "e-mail": "[a-z0-9._%+-]+@[a-z0-9.-]+[.][a-z]{2,}",
    "UUID": "[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}",
    "Roman numeral": "M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})",
    "keywords": "and|as|assert|break|class|continue|def|del|elif|else|except|finally|for|from"
    "|global|if|import|in|is|lambda|not|or|pass|raise|return|try|while|with|yield",
}
BLOW_UP = "[01]*1[01]{9}"
HOST_NAME = r"(?=.{1,253}$)(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,63}"


def with_regexkit(pattern: str) -> DFA:
    return Language(pattern).dfa()


def with_automata_lib(pattern: str) -> AutomataDFA:
    return AutomataDFA.from_nfa(AutomataNFA.from_regex(pattern), minify=True)


def with_interegular(pattern: str) -> interegular.FSM:
    return interegular.parse_pattern(pattern).to_fsm().reduce()


def from_automata_lib(dfa: AutomataDFA) -> DFA:
    return DFA(dfa.transitions, dfa.initial_state, dfa.final_states)


def from_interegular(fsm: interegular.FSM) -> DFA:
    named = [(letter, key) for letter, key in fsm.alphabet.items() if isinstance(letter, str)]
    rows = {state: fsm.map.get(state, {}) for state in fsm.states}
    moves = {
        s: {letter: row[key] for letter, key in named if key in row} for s, row in rows.items()
    }
    return DFA(moves, fsm.initial, fsm.finals)


BUILDERS = {
    "regexkit": (with_regexkit, lambda dfa: dfa),
    "automata-lib": (with_automata_lib, from_automata_lib),
    "interegular": (with_interegular, from_interegular),
}


def best_times(builders: list[Callable[[str], object]], pattern: str, rounds: int) -> list[float]:
    """The builders take turns, so a busy moment on the machine harms them alike."""
    best = [float("inf")] * len(builders)
    for _ in range(rounds):
        for place, build in enumerate(builders):
            regexkit.purge()  # or its parser would remember the pattern's sets
            start = time.process_time()
            build(pattern)
            best[place] = min(best[place], time.process_time() - start)
    return best


def speed_table(rounds: int) -> str:
    rows = []
    for name, pattern in {**EVERYDAY, "blow-up": BLOW_UP}.items():
        states = len(with_regexkit(pattern).states)
        for library, (build, convert) in BUILDERS.items():
            dfa = convert(build(pattern))
            # A library may keep a dead state.
            if Language(dfa) != Language(pattern) or len(dfa.states) - states not in (0, 1):
                raise SystemExit(f"{library} and regexkit disagree on the DFA of {name}")
        times = best_times([build for build, _ in BUILDERS.values()], pattern, rounds)
        rows.append([name, states, *[1000 * t for t in times], min(times[1:]) / times[0]])
    speedups = [row[-1] for row in rows]
    rows.append(["median", *[None] * 4, median(speedups)])
    rows.append(["geometric mean", *[None] * 4, geometric_mean(speedups)])
    headers = ["Pattern", "States", *[f"{name}, ms" for name in BUILDERS], "Speedup"]
    return tabulate(rows, headers, "github", floatfmt=".2f")


def length_table() -> str:
    rows = []
    for name, pattern in EVERYDAY.items():
        # Rebuilt from its transitions, so that nothing of the pattern can come along.
        built = with_regexkit(pattern)
        dfa = DFA(built.transitions, built.start, built.accepting)
        ours = [dfa.to_regex("eliminate"), dfa.to_regex("kleene")]
        if any(Language(regex) != Language(pattern) for regex in ours):
            raise SystemExit(f"the pattern read back for {name} is wrong")
        theirs = [
            greenery_regex(pattern),
            automata_lib_regex(pattern),
        ]
        rows.append([name, len(pattern), *[len(regex) / len(pattern) for regex in ours + theirs]])
    means = [geometric_mean(column) for column in list(zip(*rows, strict=True))[2:]]
    headers = ["Pattern", "Length", "eliminate", "kleene", "greenery", "automata-lib"]
    return tabulate([*rows, ["geometric mean", None, *means]], headers, "github", floatfmt=".2f")


def greenery_regex(pattern: str) -> str:
    fsm = greenery.parse(pattern.replace("-]", r"\-]")).to_fsm().reduce()
    return str(greenery.rxelems.from_fsm(fsm))


def automata_lib_regex(pattern: str) -> str:
    """Its read-back takes + and . for operators, so letters of the same length stand in."""
    dfa = with_automata_lib(pattern)
    safe = {symbol: chr(0x4E00 + ord(symbol)) for symbol in dfa.input_symbols}
    renamed = AutomataDFA(
        states=dfa.states,
        input_symbols=set(safe.values()),
        transitions={s: {safe[a]: t for a, t in row.items()} for s, row in dfa.transitions.items()},
        initial_state=dfa.initial_state,
        final_states=dfa.final_states,
        allow_partial=True,
    )
    return GNFA.from_dfa(renamed).to_regex()


def limits_table() -> str:
    """One hard comparison, and a question that runs into each limit on work."""
    rewritten = HOST_NAME.replace("[a-z]{2,63}", "[a-z][a-z]{1,62}")
    questions: dict[str, Callable[[], object]] = {
        "host name `==` a rewriting of it": lambda: Language(HOST_NAME) == Language(rewritten),
        "host name, `to_regex()`": lambda: Language(HOST_NAME).to_regex(),
        "`[01]*1[01]{40}`, `dfa()`": lambda: Language("[01]*1[01]{40}").dfa(),
        "`(?:a?){3000}a{3000}`, `dfa()`": lambda: Language("(?:a?){3000}a{3000}").dfa(),
        "`.*(?<=a.{30})`, `dfa()`": lambda: Language(".*(?<=a.{30})").dfa(),
        "`a{1999990}`, `dfa()`": lambda: Language("a{1999990}").dfa(),
    }
    rows = []
    for name, ask in questions.items():
        start = time.process_time()
        try:
            answer = ask()
        except LimitError:
            answer = "refused"
        rows.append([name, str(answer), time.process_time() - start])
    return tabulate(rows, ["Question", "Answer", "Seconds"], "github", floatfmt=".1f")


def round_trip(pattern: str, flags: int) -> tuple[float, float] | None:
    """The length read back over the original's, and the CPU time with `re`'s. None if refused."""
    start = sum(os.times()[:4])
    try:
        result = regexkit.roundtrip(pattern, flags)
    except LimitError:
        return None
    if not result.equivalent:
        raise SystemExit(f"the round trip of {pattern} is wrong on {result.counterexample!r}")
    return len(result.regex) / len(pattern), sum(os.times()[:4]) - start


def round_trip_table(outcomes: list[tuple[float, float] | None]) -> str:
    done = [outcome for outcome in outcomes if outcome]

    def share(count: int, whole: int = len(done)) -> str:
        return f"{count} ({count / whole:.1%})"

    rows = [
        ["Patterns", len(outcomes)],
        ["Round trips made", share(len(done), len(outcomes))],
        ["Of those, within 3 times the length", share(sum([ratio <= 3 for ratio, _ in done]))],
        ["Within 2 s", share(sum([seconds <= 2 for _, seconds in done]))],
        ["Within both", share(sum([ratio <= 3 and seconds <= 2 for ratio, seconds in done]))],
        ["Median length, over the original's", f"{median([ratio for ratio, _ in done]):.2f}"],
        ["Greatest length, likewise", f"{max([ratio for ratio, _ in done]):.2f}"],
        ["Median time", f"{median([seconds for _, seconds in done]):.2f} s"],
    ]
    return tabulate(rows, ["User-agent patterns", ""], "github")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rounds", type=int, default=9, help="the best of this many counts")
    parser.add_argument("--user-agents", type=Path, help="has patterns.json")
    parser.add_argument("--sample", type=int, help="take only so many of those, by a fixed seed")
    options = parser.parse_args()
    peers = [f"{name} {version(name)}" for name in ("automata-lib", "interegular", "greenery")]
    print(f"Python {platform.python_version()} on {platform.machine()}; {', '.join(peers)}\n")
    print("Pattern → minimal DFA. The speedup is the faster peer's time over regexkit's.\n")
    print(speed_table(options.rounds), flush=True)
    print("\nMinimal DFA → pattern, as a multiple of the original's length.\n")
    print(length_table(), flush=True)
    print("\nHard questions, in CPU time.\n")
    print(limits_table(), flush=True)
    if options.user_agents:
        entries = json.loads((options.user_agents / "patterns.json").read_text("utf-8"))
        entries = random.Random(0).sample(
            entries, min(options.sample or len(entries), len(entries))
        )
        outcomes = [round_trip(x["pattern"], regexkit.I * x["ignorecase"]) for x in entries]
        print(f"\n{round_trip_table(outcomes)}")


if __name__ == "__main__":
    main()
