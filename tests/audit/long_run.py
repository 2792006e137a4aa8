"""Check the verdicts on generated patterns against the steps of a plain backtracker.

python -m tests.audit.long_run [PATTERNS [SEED]]

The odd seeds have counts of 2 to 100, nested. There the real `re` is timed to pick the worst of
many texts, and only the steps counted on that text decide.
"""

import random
import re
import signal
import sys
import time
from collections import Counter
from contextlib import suppress
from math import inf, log2

import pytest

from regexkit.auditing.analysis.model import step_limit
from regexkit.auditing.analysis.verdict import analyze
from regexkit.auditing.reports.wording import printed_witness
from tests.audit.backtracker import Backtracker, TooManySteps

METHODS = ["search", "search", "match", "fullmatch", "finditer"]
LETTERS = "aaabb \nA"
_CHARACTERS = [*"aaaabbb. ", "[ab]", "[a]", "[^a]", "[^b]", r"\w", r"\W", r"\s", r"\n", "A"]
_ASSERTIONS = ["^", "$", "$", r"\b", r"\B", r"\Z", "(?<=a)", "(?<!a)", r"(?<!\s)", "(?<=ab|b )"]
_ASSERTIONS += ["(?<!aa)", r"(?<!\ba)", "(?<=a$)", "(?<=a(?=b))"]
_OPENERS = ["(", "(", "(?:", "(?:", "(?:", "(?:", "(?>", "(?=", "(?!", "(?i:"]
_COUNTS = ["*", "*", "*", "+", "+", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{3}", "{0,5}"]
# Ways to write nearly the same thing, which `re` may or may not see as the same.
_SPELLINGS = ["a", "a", "b", "[a]", "[aa]", r"\x61", "[ab]", r"[\141b]", "[ba]", "[a-a]", "[a-b]"]
_SPELLINGS += [r"[\x61-b]", "[^c]", "[^cd]", ".", r"\w", r"[\w]", r"[a\w]", r"(?:a|\w)", "(?:a)"]
_SPELLINGS += ["(a)", "(?s:a)", "(?:a|b)", "(?:b|a)", "(?:ab|aa)", "(?:)", "a{1}", "[]a]", r"[\]a]"]


def random_pattern(rng):
    def choice(depth):
        return "|".join(sequence(depth) for _ in range(rng.choice([1, 1, 1, 2, 2, 3])))

    def sequence(depth):
        return "".join(term(depth) for _ in range(rng.choice([0, 1, 1, 1, 1, 2, 2, 2, 3, 3])))

    def term(depth):
        roll = rng.random()
        if roll < 0.13:
            return rng.choice(_ASSERTIONS)
        if roll < 0.15:
            return rng.choice([r"\1", f"(?(1){sequence(0)}|{sequence(0)})"])
        is_group = depth and roll < 0.55
        atom = (
            f"{rng.choice(_OPENERS)}{choice(depth - 1)})" if is_group else rng.choice(_CHARACTERS)
        )
        if rng.random() < 0.4:
            return atom
        return atom + rng.choice(_COUNTS) + rng.choice(["", "", "", "", "", "?", "?", "+"])

    while True:
        flags = rng.choice(["", "", "", "", "(?s)", "(?m)", "(?i)"])
        pattern = (
            flags
            + rng.choice([term(2), f"(?:{choice(1)})+"])
            + choice(rng.choice([1, 2]))
            + rng.choice(["", "$", "$", "b"])
        )
        try:
            re.compile(pattern)
        except re.error:
            continue
        if len(pattern) < 60:
            return pattern


def random_pattern_with_counts(rng):
    def count():
        most = rng.choice([2, 3, 4, 5, 6, 8, 10, 12, 20, 30, 50, 63, 100, rng.randint(2, 100)])
        least = rng.choice([0, 1, 1, 1, 2, most, most, rng.randint(0, most)])
        return f"{{{least},{most}}}" + rng.choice(["", "", "", "", "", "", "?", "+"])

    def term(depth):
        if rng.random() < 0.07:
            return rng.choice(_ASSERTIONS)
        atom = group(depth - 1) if depth and rng.random() < 0.25 else rng.choice(_CHARACTERS)
        return atom + rng.choice([count(), count(), count(), "", "", "?", rng.choice("*+??")])

    def sequence(depth):
        return "".join(term(depth) for _ in range(rng.choice([1, 1, 2, 2, 3])))

    def group(depth):
        opener = rng.choice(["(?:"] * 8 + _OPENERS)
        return opener + "|".join(sequence(depth) for _ in range(rng.choice([1, 1, 2]))) + ")"

    while True:
        inner = rng.choice([0, 0, 0, 1])
        body = rng.choice([group(inner) + count(), group(inner) + count() + term(0), sequence(1)])
        pattern = rng.choice(["^", "^", ""]) + body + rng.choice(["$", "$", "b", ""])
        if len(pattern) < 60 and re.search(r",\d+}", pattern):
            return pattern


def seconds_in_re(pattern, method, text, at_most):
    if not hasattr(signal, "setitimer"):
        pytest.skip("this system has no timer to stop `re` with")

    def stop(*_):
        raise TimeoutError

    run = getattr(re.compile(pattern), "findall" if method == "finditer" else method)
    handler, start = signal.signal(signal.SIGVTALRM, stop), time.thread_time()
    with suppress(TimeoutError, SystemError):  # the second is a bug of possessive repeats
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, at_most)
            run(text)
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    signal.signal(signal.SIGVTALRM, handler)
    return time.thread_time() - start


def texts_for_counts(pattern, rng, how_many):
    """Pumps made of runs, whose lengths are near the pattern's counts."""
    lengths = [1, 1, 1, 2, 3, 8, *map(int, re.findall(r"\d+", pattern))]
    for _ in range(how_many):
        runs = [rng.choice(LETTERS) * rng.choice(lengths) for _ in range(rng.choice([1, 1, 2, 3]))]
        pump = "".join(runs) or "a"
        n = max(rng.choice([30, 60, 120, 400]) // len(pump), rng.choice([1, 4]))
        yield rng.choice(["", "", *LETTERS]) + pump * n + rng.choice(["", "!", "!", "\n!", "b!"])


def check_steps(pattern, method, texts):
    """Whether a text takes more steps for each character than "linear" allows."""
    worst, text = 0, ""
    for each in texts:
        seconds = seconds_in_re(pattern, method, each, 0.05)
        worst, text = max((worst, text), (seconds / (len(each) + 20), each))
        if seconds > 0.04:
            break
    # No machine takes thousands of steps in less than this.
    if worst < 3e-7:
        return None
    backtracker, allowed = Backtracker(pattern), step_limit(pattern) * (len(text) + 1)
    with suppress(TooManySteps):
        backtracker.count(method, text, 20 * allowed)
        if backtracker.tests <= allowed:
            return None
    return f"{backtracker.tests} steps or more on {text!r}"


def check_printed_witness(pattern, method, finding):
    seconds = seconds_in_re(pattern, method, eval(printed_witness(finding)), 0.004)
    return None if seconds > 0.001 else f"the witness takes {seconds:.5f} s"


def degree_shown(backtracker, method, text_of, sizes, max_steps):
    """The exponent at the last size that can be afforded: infinite if there is no such size.

    It is taken from the differences of the counts, so that constant work does not hide it.
    """
    counts = []
    try:
        for n in sizes:
            counts.append(backtracker.count(method, text_of(n), max_steps))
    except TooManySteps:
        if len(counts) < 3:
            return inf
    a, b, c = counts[-3:]
    return log2(max(c - b, 1) / max(b - a, 1))


def check_witness(backtracker, method, finding):
    if finding.growth == "exponential":
        counts = [1, 2]
        with suppress(TooManySteps):
            for n in range(1, 21):
                counts.append(backtracker.count(method, finding.witness(n), 30_000))
        # Each repetition multiplies the steps, by more than a polynomial still would.
        multiplies = len(counts) < 22 and (len(counts) < 8 or counts[-1] > 1.45 * counts[-2])
        return None if multiplies else f"the witness takes {counts[2:]} steps"
    for sizes, max_steps in ((3, 6, 12, 24), 30_000), ((3, 6, 12, 24, 48, 96, 192), 1_000_000):
        shown = degree_shown(backtracker, method, finding.witness, sizes, max_steps)
        # A high degree cannot be followed far enough to tell it from the next.
        if abs(shown - finding.degree) < 0.5 or (finding.degree > 3 and shown > finding.degree - 1):
            return None
    # Terms of lower degree may still hide a part of it.
    return (
        None
        if finding.degree - 0.8 < shown < finding.degree
        else f"the witness shows degree {shown:.2f}"
    )


def check_bound(backtracker, method, degree, rng, texts):
    """Look for a pumped text on which the steps grow faster than `degree`."""
    for _ in range(texts):
        prefix, pump, middle, second, suffix = (
            "".join(rng.choices(LETTERS, k=rng.choice(lengths)))
            for lengths in ([0, 0, 1, 2], [1, 1, 2, 2, 3], [0, 1], [0, 0, 0, 1], [0, 1, 1, 2])
        )

        def text_of(n):
            return prefix + pump * n + middle + second * n + suffix  # noqa: B023

        # Small counts can imitate a loop for a while, so a suspect gets longer texts.
        if degree_shown(backtracker, method, text_of, (3, 6, 12), 20_000) > degree + 0.2:
            shown = degree_shown(backtracker, method, text_of, (6, 12, 24, 48, 96, 192), 300_000)
            if degree == 1 and shown < inf:
                # Where the matches fall can make the differences of linear counts uneven.
                with suppress(TooManySteps):
                    few, many = (backtracker.count(method, text_of(n)) for n in (96, 384))
                    shown = min(shown, log2(many / few) / 2)
            if shown > degree + 0.6 and (shown < inf or degree == 1):
                return f"degree {shown:.2f} on texts such as {text_of(5)!r}"
            if degree > 1:
                break  # these texts are dear
    return None


def check_merging(rng):
    """A repeated choice of spellings is linear just if `re` has made its options exclusive."""
    lengths = rng.choices([1, 1, 1, 2], k=rng.choice([2, 2, 3]))
    pattern = "(?:{})*!".format("|".join("".join(rng.choices(_SPELLINGS, k=k)) for k in lengths))
    backtracker, finding = Backtracker(pattern), analyze(pattern, 0, "match")
    pumped = [pump * (40 // len(pump)) for pump in ("a", "b", "ab", "ba", "aab", "abb")]
    try:
        for text in [finding.witness(12)] if finding.span else pumped:
            backtracker.count("match", text, 2_000)
    except TooManySteps:
        return None if finding.growth == "exponential" else f"{pattern!r} is exponential"
    return None if finding.growth == "linear" else f"{pattern!r} is linear"


def check(seed, texts):
    """A pattern's verdict, and what is wrong with it if anything."""
    rng, has_counts = random.Random(seed), seed % 2
    pattern = random_pattern_with_counts(rng) if has_counts else random_pattern(rng)
    method = rng.choice(METHODS)
    finding, backtracker, fault = analyze(pattern, 0, method), Backtracker(pattern), None
    if finding.span and (has_counts or finding._witness.size):
        fault = check_printed_witness(pattern, method, finding)
    elif finding.span:
        fault = check_witness(backtracker, method, finding)
    if finding.growth == "linear":
        fault = check_steps(pattern, method, texts_for_counts(pattern, rng, 3 * texts))
    is_bounded = finding.degree in (2, 3) and not finding.is_lower_bound
    if not has_counts and (finding.growth == "linear" or is_bounded):
        fault = fault or check_bound(backtracker, method, finding.degree or 1, rng, texts)
    return finding.growth, fault and f"seed {seed}: {method} {pattern!r}: {finding}: {fault}"


def main(patterns=2_000, first_seed=0):
    tally = Counter()
    for seed in range(first_seed, first_seed + patterns):
        growth, fault = check(seed, texts=60)
        if seed % 2 == 0:
            fault = fault or check_merging(random.Random(seed))
        tally[growth + " with counts" * (seed % 2)] += 1
        if fault:
            tally[f"wrong {growth}"] += 1
            print(fault, flush=True)
    print(dict(tally))
    return any(key.startswith("wrong") for key in tally)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
