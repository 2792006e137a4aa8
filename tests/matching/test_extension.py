"""The C distrusts what it is handed, survives failed allocations, and leaks nothing."""

import contextlib
import gc
import os
import random
import sys
import tracemalloc

import pytest

import regexkit
from regexkit import limits
from regexkit.matching.pipeline import Pipeline, Stage
from regexkit.matching.plan import Plan, Tuning
from regexkit.syntax.parsing.parser import parse
from tests.matching.engines import HAS_NATIVE, compile_with

if not HAS_NATIVE:
    pytest.skip("needs the extension", allow_module_level=True)
from regexkit import _native as native

PATTERNS = [
    r"(\w+)@(ab|cd|é+|中)\b$",
    r"(a|b|c|d)*?x{2,5}(?:ab){0,2}",
    r"(?=(a+))(?<!bb)(?>a|b)+\1(?(1)c|d)",
    r"(?<=a)(?=a|b)(?:ab|aa|b\w+|c*x|$)",
]
TEXTS = ["aaab xx ab@cd aaaaac " * 3, "中@中 aaxxx é@éé\n"]


def damaged(value, chance):
    """The value with one small part changed."""
    if isinstance(value, dict):
        return dict(zip(value, damaged(list(value.values()), chance) or [], strict=False))
    if isinstance(value, list | tuple) and value and chance.random() < 0.93:
        items = list(value)
        index = chance.randrange(len(items))
        items[index] = damaged(items[index], chance)
        return items if isinstance(value, list) else tuple(items)
    if isinstance(value, int):
        near = [value + 1, value - 1, chance.randrange(16), chance.randrange(16)]
        return chance.choice([*near, *near, -2, 2**31, 2**32 - 1, 2**70])
    with contextlib.suppress(TypeError, ValueError):
        content = bytearray(value)
        content[chance.randrange(len(content))] = chance.randrange(256)
        return chance.choice([bytes(content), bytes(content), bytes(content[1:])])
    return chance.choice([None, (), [], 3, b""])


def damaging(pipeline, name, chance):
    wanted = getattr(Stage, name.upper())
    return lambda stage: damaged(pipeline(stage), chance) if stage == wanted else pipeline(stage)


def test_damaged_programs_are_refused_or_harmless(monkeypatch):
    # A damaged program may loop for ever; as for backreferences, the step limit ends that.
    monkeypatch.setattr(limits, "BASE_STEPS", 5000)
    monkeypatch.setattr(limits, "MAX_BACKTRACKING_BYTES", 100_000)
    chance = random.Random(0)
    refused = 0
    for _ in range(2500):
        plan = Plan(parse(chance.choice(PATTERNS)), tuning=Tuning(use_prefilter=True))
        plan.is_linear = False
        name = chance.choice(["alphabet", "prefilter", "forward", "backward"])
        if not plan.is_regular:
            name = chance.choice(["backtracking", "backtracking", "prefilter", "alphabet"])
        if chance.random() < 0.25:
            name, plan.tuning = "baseline", Tuning(baseline_steps=5000, steps_before_heads=9)
        pipeline = damaging(Pipeline(plan), name, chance)
        try:
            compiled = native.Pattern._make(plan, pipeline, False, {}, None)
            for text in TEXTS:
                compiled.findall(text)
                compiled.sub("-", text)
        except (ValueError, TypeError, OverflowError, regexkit.LimitError):
            refused += 1
    assert 500 < refused < 2300


@pytest.mark.parametrize(
    "arguments",
    [
        ((None,), b"\0", [], []),
        ((), b"\0", [], []),
        ((), b"", [b"b", b"a"], [[], []]),
        ((), b"", [b""], [[]]),
        ((), b"", [b"a"], [[0]]),
        ((), b"", [b"a"], []),
    ],
)
def test_a_bad_index_is_refused(arguments):
    with pytest.raises(ValueError, match="invalid"):
        native.LiteralIndex(*arguments)


def test_a_bad_set_is_refused():
    plain = native.make_set((97, 98))
    union, negated = native.make_set((), plain), native.make_set((), plain, True)
    for arguments in (
        [[97, 98]],
        [(97,)],
        [(98, 97)],
        [((), "a")],
        [(), 1],
        [(), union],
        [(), negated],
    ):
        with pytest.raises(ValueError, match="invalid"):
            native.make_set(*arguments)


def test_a_failed_allocation_is_a_memory_error():
    testcapi = pytest.importorskip("_testcapi")
    text = "é中 " * 200 + "aaaaac 12345-ab@cd " + "A" * 300
    sources = [r"(\w+)@(cd)|\d{2,4}-", r"(?=(a+)c)a|(?>A|B)*x", r".*[^A-Z]|[A-Z]"]
    for source, baseline_steps in zip(sources, (0, 300, 0), strict=True):
        plan = Plan(parse(source), tuning=Tuning(baseline_steps=baseline_steps))
        # Lowered beforehand, so that only the extension allocates below.
        stages = [stage for name, stage in vars(Stage).items() if name.isupper()]
        pipeline = {stage: Pipeline(plan)(stage) for stage in stages}.__getitem__
        reference = compile_with("native", source)
        expected = reference.sub("<>", text), reference.split(text, 3)
        failures = 0
        for allocation in range(150):
            compiled = native.Pattern._make(plan, pipeline, False, {}, None)
            substitute, split = compiled.sub, compiled.split
            try:
                testcapi.set_nomemory(allocation, allocation + 1)
                try:
                    substitute("<>", text)
                    split(text, 3)
                finally:
                    testcapi.remove_mem_hooks()
            except MemoryError:
                failures += 1
            assert (substitute("<>", text), split(text, 3)) == expected
        assert failures > 10


def test_a_million_calls_leak_nothing():
    text, buffer = "ab@cd é@中 " * 2, bytearray(b"ab@cd")
    pattern = compile_with("native", r"(?P<user>\w+)@(\w+)")
    look = compile_with("native-memo", r"(?=(\w+)@)")
    binary = compile_with("native", rb"(\w+)@")
    index = native.LiteralIndex((pattern,), b"\1", [b"@"], [[0]])
    working = [
        lambda: pattern.match(text).groupdict(),
        lambda: pattern.search(text, pos=3).group(1, "user"),
        lambda: pattern.fullmatch(text),
        lambda: pattern.findall(text),
        lambda: [match.span(2) for match in pattern.finditer(text)],
        lambda: pattern.split(text),
        lambda: pattern.subn(r"\2", text),
        lambda: pattern.sub(lambda match: match.lastgroup, text),
        lambda: next(look.finditer(text)),
        lambda: binary.match(buffer).groups(),
        lambda: index.matching(text),
    ]
    failing = [
        lambda: pattern.match(buffer),
        lambda: pattern.finditer(None),
        lambda: pattern.search(text, "x"),
        lambda: pattern.split(text, wrong=1),
        lambda: pattern.match(text).group(1, 9),
        lambda: pattern.sub(lambda match: 1 // 0, text),
        lambda: pattern.sub(lambda match: buffer, text),
        lambda: binary.sub("x", buffer),
        lambda: index.matching(buffer),
    ]

    def run(rounds):
        for _ in range(rounds):
            for call in working:
                call()
            for call in failing:
                try:
                    call()
                except (TypeError, IndexError, ZeroDivisionError):
                    continue
                raise AssertionError("the call should have failed")
        gc.collect()
        watched = text, buffer, pattern, look, binary, native.Match
        return sys.getallocatedblocks(), [sys.getrefcount(thing) for thing in watched]

    blocks, references = run(10)
    later_blocks, later_references = run(2000 if "ASAN_OPTIONS" in os.environ else 50_000)
    assert later_references == references
    assert later_blocks - blocks < 100

    # The engines' own memory is not counted in blocks. Tracing sees it, but is slow.
    tracemalloc.start()
    try:
        sizes = []
        for _ in range(2):
            run(500)
            for _ in range(50):
                compile_with("native-baseline", r"(\w+)@|(?:ab){2,4}-").findall(text)
                compile_with("native-memo-for-groups", r"(\w+)@|\d{2,4}-").findall(text + "12345-")
            gc.collect()
            sizes.append(tracemalloc.get_traced_memory()[0])
    finally:
        tracemalloc.stop()
    assert sizes[1] - sizes[0] < 2000
