"""Threads that share patterns, matches, iterators, sets and caches, with the GIL or without.

Each round starts its threads together on fresh objects, since most races are in a first use.
REGEXKIT_TEST_ROUNDS makes the run longer.
"""

import gc
import os
import random
import re
import sys
import sysconfig
import threading
import weakref
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

import regexkit
from regexkit.matching import backend
from tests.hosts.processes import output_of
from tests.matching.engines import HAS_NATIVE, answers, compile_with, details

THREADS = 4
ROUNDS = int(os.environ.get("REGEXKIT_TEST_ROUNDS", 40 if HAS_NATIVE else 3))
ENGINE = "native" if HAS_NATIVE else "python"
TEXT = "to ann@host, é中@ab and 12345-x@y " * 4
SOURCES = [r"(\w+)@(?P<host>\w+)", r"\b[a-z]+\b", r"(?=(\w+)@)\w|(\d)\2", r"(\d{2,5})-|(ab|an|to)"]


@pytest.fixture
def together():
    """Calls a function on several threads at once, and gives their results."""
    barrier, interval = threading.Barrier(THREADS), sys.getswitchinterval()

    def run(function):
        def when_all_are_ready(_):
            barrier.wait()
            return function()

        return list(pool.map(when_all_are_ready, range(THREADS)))

    sys.setswitchinterval(1e-5)
    with ThreadPoolExecutor(THREADS) as pool:
        yield run
    sys.setswitchinterval(interval)


@pytest.mark.skipif(not sysconfig.get_config_var("Py_GIL_DISABLED"), reason="needs free threading")
def test_importing_leaves_the_gil_off():
    assert output_of("import sys, regexkit; print(sys._is_gil_enabled())") == "False\n"


@pytest.mark.parametrize("source", SOURCES)
def test_a_shared_pattern_changes_tier(together, source):
    def use(pattern):
        return answers(pattern, TEXT), pattern.sub(r"<\g<0>>", TEXT), pattern.sub(r"\n", TEXT)

    expected = use(re.compile(source))
    for number in range(ROUNDS):
        pattern = compile_with(ENGINE, source, baseline_steps=50 * (number % 20))
        assert together(lambda pattern=pattern: use(pattern)) == [expected] * THREADS


def test_shared_matches_find_their_groups(together):
    expected = list(map(details, re.finditer(SOURCES[0], TEXT)))
    for _ in range(ROUNDS):
        matches = list(compile_with(ENGINE, SOURCES[0]).finditer(TEXT))
        assert together(lambda matches=matches: list(map(details, matches))) == [expected] * THREADS


@pytest.mark.parametrize("is_set", [False, True])
def test_a_shared_iterator_gives_each_match_once(together, is_set):
    def drain(iterator):
        spans = []
        while True:
            with suppress(ValueError):  # as in `re`: another thread is inside it
                if (found := next(iterator, None)) is None:
                    return spans
                spans.append((found[1] if is_set else found).span())

    expected = [match.span() for match in re.finditer(r"\d+|\w+", TEXT)]
    for _ in range(max(ROUNDS, 40)):
        owner = regexkit.PatternSet([r"\d+", r"\w+"]) if is_set else regexkit.compile(r"\d+|\w+")
        iterator = owner.finditer(TEXT)
        parts = together(lambda iterator=iterator: drain(iterator))
        assert sorted(span for part in parts for span in part) == expected


def test_a_shared_set_and_its_streams(together):
    def use(members):
        stream = regexkit.Stream(members)
        streamed = [*stream.feed(TEXT[:70]), *stream.feed(TEXT[70:]), *stream.close()]
        pairs = [members.search(TEXT), *members.finditer(TEXT), *streamed]
        return members.matching(TEXT), [(index, match.regs) for index, match in pairs]

    sources = [r"(\d+)-", r"(\w+)@ab", "nowhere"]
    expected = use(regexkit.PatternSet(sources))
    for _ in range(ROUNDS):
        regexkit.purge()
        members = regexkit.PatternSet(sources)
        assert together(lambda members=members: use(members)) == [expected] * THREADS


def test_compiling_and_purging(together):
    cases = [(s + f"(?#{n})", flags) for s in SOURCES for n in range(3) for flags in (0, 2, 64)]
    expected = {case: re.findall(case[0], TEXT[:40], case[1]) for case in cases}

    def compile_all():
        found = {}
        for source, flags in random.sample(cases, len(cases)):
            found[source, flags] = regexkit.findall(source, TEXT[:40], flags)
            if len(found) % 10 == 0:
                regexkit.purge()
        return found

    for _ in range(1 + ROUNDS // 4):
        assert together(compile_all) == [expected] * THREADS


def test_caches_are_emptied_for_each_other(together):
    text = "".join(random.Random(0).choices("ab" * 20 + "c", k=3000 if HAS_NATIVE else 300))
    sources = [rf"a[ab]{{{count}}}(c)" for count in range(6, 12)]
    patterns = [compile_with(ENGINE, source, use_prefilter=False) for source in sources]
    expected = [re.findall(source, text) for source in sources]
    backend.set_cache_budget(100_000)
    try:
        for _ in range(1 + ROUNDS // 4):
            assert together(lambda: [p.findall(text) for p in patterns]) == [expected] * THREADS
    finally:
        backend.set_cache_budget(regexkit.limits.CACHE_MEGABYTES << 20)


def test_a_pattern_that_threads_shared_is_freed_after_its_matches(together):
    holder = [compile_with(ENGINE, SOURCES[0])]
    together(lambda: holder[0].search(TEXT))
    matches = together(lambda: holder[0].search(TEXT))
    reference = weakref.ref(holder.pop())
    gc.collect()
    assert [match.re.search(TEXT)[1] for match in matches] == ["ann"] * THREADS
    matches.clear()
    together(gc.collect)  # the threads have let go of their last results by now
    gc.collect()
    assert reference() is None
