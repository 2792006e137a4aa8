"""Every way of running a pattern, so that tests can force each in turn."""

import contextlib
from unittest import SkipTest

import regexkit
from regexkit.matching import python_engine
from regexkit.matching.plan import DEFAULT_TUNING, Plan, Tuning
from regexkit.syntax.parser import parse

HAS_NATIVE = regexkit.BACKEND == "native"

ENGINES = {
    "python": (python_engine, Tuning()),
    "python-backtracking": (python_engine, Tuning(use_dfa=False)),
    "python-long-repeats": (python_engine, Tuning(long_count=0)),
    "python-counters": (python_engine, Tuning(use_counters=True)),
    "python-tiny-cache": (python_engine, Tuning(dfa_cache_bytes=1000)),
}
if HAS_NATIVE:
    from regexkit import _native
    from regexkit.matching import native_engine

    DFA_ALONE = {"dfa_may_give_up": False, "dfa_threshold": 1 << 40}
    ENGINES |= {
        "native": (native_engine, Tuning()),
        "native-baseline": (native_engine, DEFAULT_TUNING),
        "native-soon-optimized": (native_engine, Tuning(baseline_steps=60)),
        "native-long-repeats": (native_engine, Tuning(long_count=0, memoize_at_once=True)),
        "native-counters": (native_engine, Tuning(use_counters=True)),
        "native-dfa": (native_engine, Tuning(use_prefilter=False, **DFA_ALONE)),
        "native-prefilter": (native_engine, Tuning(use_prefilter=True)),
        "native-backtracking": (native_engine, Tuning(use_dfa=False, use_prefilter=True)),
        "native-memo": (native_engine, Tuning(use_dfa=False, memoize_at_once=True)),
        "native-memo-for-groups": (native_engine, Tuning(memoize_at_once=True)),
        "native-no-cache": (native_engine, Tuning(dfa_cache_bytes=0, **DFA_ALONE)),
        "native-taking-turns": (native_engine, Tuning(dfa_threshold=10)),
        "native-giving-up": (native_engine, Tuning(dfa_cache_bytes=600)),
    }

NATIVE_ENGINES = [name for name in ENGINES if name.startswith("native")]
BACK_ENDS = [name for name in ("python", "native") if name in ENGINES]

# Those that this processor has, the best last.
VECTOR_LEVELS = range(_native.use_vectors(2) + 1 if HAS_NATIVE else 1)


def compile_with(engine, pattern, flags=0, longest=False, **changes):
    module, tuning = ENGINES[engine]
    tuning = Tuning(**vars(tuning) | changes)
    return module.make_pattern(Plan(parse(pattern, flags), pattern, tuning, longest))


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
