"""Every way of running a pattern, so that tests can force each in turn."""

import contextlib
from unittest import SkipTest

import regexkit
from regexkit.matching import pipeline
from regexkit.matching.plan import DEFAULT_TUNING, Plan, Tuning
from regexkit.matching.python_engine.pattern import Pattern as PythonPattern
from regexkit.syntax.parsing.parser import parse

HAS_NATIVE = regexkit.BACKEND == "native"

ENGINES = {
    "python": (PythonPattern._make, Tuning()),
    "python-backtracking": (PythonPattern._make, Tuning(use_dfa=False)),
    "python-long-repeats": (PythonPattern._make, Tuning(long_count=0)),
    "python-counters": (PythonPattern._make, Tuning(use_counters=True)),
    "python-tiny-cache": (PythonPattern._make, Tuning(dfa_cache_bytes=1000)),
}
if HAS_NATIVE:
    from regexkit import _native

    DFA_ALONE = {"dfa_may_give_up": False, "dfa_threshold": 1 << 40}
    ENGINES |= {
        "native": (pipeline.make_pattern, Tuning()),
        "native-baseline": (pipeline.make_pattern, DEFAULT_TUNING),
        "native-baseline-heads": (
            pipeline.make_pattern,
            Tuning(baseline_steps=None, steps_before_heads=0),
        ),
        "native-soon-optimized": (
            pipeline.make_pattern,
            Tuning(baseline_steps=60, steps_before_heads=20),
        ),
        "native-factored": (pipeline.make_pattern, Tuning(min_size_to_factor=0)),
        "native-long-repeats": (pipeline.make_pattern, Tuning(long_count=0, memoize_at_once=True)),
        "native-counters": (pipeline.make_pattern, Tuning(use_counters=True)),
        "native-dfa": (pipeline.make_pattern, Tuning(use_prefilter=False, **DFA_ALONE)),
        "native-prefilter": (pipeline.make_pattern, Tuning(use_prefilter=True)),
        "native-backtracking": (pipeline.make_pattern, Tuning(use_dfa=False, use_prefilter=True)),
        "native-memo": (pipeline.make_pattern, Tuning(use_dfa=False, memoize_at_once=True)),
        "native-memo-for-groups": (pipeline.make_pattern, Tuning(memoize_at_once=True)),
        "native-no-cache": (pipeline.make_pattern, Tuning(dfa_cache_bytes=0, **DFA_ALONE)),
        "native-taking-turns": (pipeline.make_pattern, Tuning(dfa_threshold=10)),
        "native-giving-up": (pipeline.make_pattern, Tuning(dfa_cache_bytes=600)),
    }

NATIVE_ENGINES = [name for name in ENGINES if name.startswith("native")]
BACK_ENDS = [name for name in ("python", "native") if name in ENGINES]

# Those that this processor has, the best last.
VECTOR_LEVELS = range(_native.use_vectors(2) + 1 if HAS_NATIVE else 1)


def compile_with(engine, pattern, flags=0, longest=False, **changes):
    make, tuning = ENGINES[engine]
    tuning = Tuning(**vars(tuning) | changes)
    return make(Plan(parse(pattern, flags), pattern, tuning, longest))


@contextlib.contextmanager
def vectors(level):
    """Use portable C (0), 16-byte vectors (1) or AVX2 (2). Without that level, skip the test."""
    if level not in VECTOR_LEVELS:
        raise SkipTest(f"this processor or build has no vectors of level {level}")
    try:
        assert _native.use_vectors(level) == level
        yield
    finally:
        _native.use_vectors(2)


def details(match):
    return match and (match.regs, match.lastindex)


def answers(pattern, text, *bounds):
    """All that can differ between two engines on one text."""
    return {
        "match": details(pattern.match(text, *bounds)),
        "fullmatch": details(pattern.fullmatch(text, *bounds)),
        "search": details(pattern.search(text, *bounds)),
        "finditer": [details(match) for match in pattern.finditer(text, *bounds)],
    }
