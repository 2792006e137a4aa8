"""The caches of all patterns together stay within one budget."""

import os
import random
import subprocess
import sys

import pytest

import regexkit
from regexkit import limits
from regexkit.matching import backend
from tests.matching.engines import HAS_NATIVE, compile_with

BUDGET = 400_000
TEXT = "".join(random.Random(0).choices("ab", k=3000))


@pytest.fixture
def small_budget():
    regexkit.purge()
    backend.set_cache_budget(BUDGET)
    yield
    backend.set_cache_budget(limits.CACHE_MEGABYTES << 20)


def with_many_states(count):
    engine = "native-dfa" if HAS_NATIVE else "python"
    return compile_with(engine, f"a[ab]{{{count}}}(?:c|$)")


def test_many_patterns_share_the_budget(small_budget):
    patterns = [with_many_states(8 + number % 3) for number in range(30)]
    sizes = []
    for pattern in patterns:
        assert pattern.search(TEXT + "a" * 11).end() == len(TEXT) + 11
        sizes.append(backend.cache_bytes())
    assert len(patterns) * sizes[0] > 2 * BUDGET
    assert BUDGET / 2 < max(sizes) < 1.05 * BUDGET


def test_one_pattern_may_use_much_of_it(small_budget):
    pattern = with_many_states(14)
    assert not pattern.search(TEXT + "b" * 20)
    assert BUDGET / 10 < backend.cache_bytes() < BUDGET


def test_purge_empties_the_caches_of_patterns_in_use():
    regexkit.purge()
    before, pattern = backend.cache_bytes(), with_many_states(8)
    found = pattern.search(TEXT + "a" * 9).span()
    assert backend.cache_bytes() > before + 10_000
    regexkit.purge()
    assert backend.cache_bytes() <= before
    assert pattern.search(TEXT + "a" * 9).span() == found


def test_a_dead_pattern_gives_its_memory_back():
    regexkit.purge()
    before = backend.cache_bytes()
    with_many_states(8).search(TEXT)
    assert backend.cache_bytes() <= before


@pytest.mark.skipif(not HAS_NATIVE, reason="needs the extension")
def test_a_dfa_that_cannot_pay_is_given_up_early():
    regexkit.purge()
    before, pattern = backend.cache_bytes(), compile_with("native", "a[ab]{20}(?:c|$)")
    assert not pattern.search(TEXT * 100 + "b" * 21)
    assert backend.cache_bytes() - before < 500_000
    assert pattern._steps < 3 * 100 * len(TEXT)


PROGRAM = """
import random, regexkit
from regexkit.matching.backend import cache_bytes
from tests.matching.test_cache_budget import TEXT, with_many_states
patterns = [with_many_states(10) for _ in range(25)]
assert all(pattern.search(TEXT + "a" * 11) for pattern in patterns)
print(cache_bytes())
"""


def run_with(megabytes):
    environment = os.environ | {"REGEXKIT_CACHE_MB": megabytes}
    command = [sys.executable, "-c", PROGRAM]
    return subprocess.run(command, env=environment, capture_output=True, text=True)


def test_the_environment_sets_the_budget():
    assert int(run_with("1").stdout) < 1.05 * 2**20 < int(run_with("64").stdout)


def test_a_budget_that_is_no_number_is_named():
    assert "REGEXKIT_CACHE_MB" in run_with("lots").stderr
