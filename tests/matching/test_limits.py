"""Past a limit comes a LimitError that names it; up to it, things work without recursion."""

import os
import subprocess
import sys

import pytest

import regexkit
from regexkit import limits
from tests.matching.engines import HAS_NATIVE, compile_with

DEPTH = limits.MAX_NESTING


@pytest.mark.parametrize(
    ("opener", "closer", "depth", "end"),
    [
        ("(", ")", DEPTH, 1),
        ("(?:", ")+", DEPTH, 3),
        ("(?:", ")?", DEPTH, 1),
        ("(?=", ")", DEPTH, 0),
        ("(?>", ")", DEPTH, 1),
        ("(?:x|", ")", DEPTH, 1),
        ("(?i:b?", ")", DEPTH, 1),
        ("(", ")*", 150, 3),
        ("(?:b|", ")*", 300, 4),
    ],
)
def test_deep_nesting(back_end, opener, closer, depth, end):
    pattern = opener * depth + "a" + closer * depth
    assert compile_with(back_end, pattern).search("aaab").regs[0] == (0, end)
    assert regexkit.PatternSet([pattern]).matching("aaab") == [0]


def test_a_trie_deeper_than_the_recursion_limit(back_end):
    pattern = "|".join("a" * length + "b" for length in range(400))
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(300)
    try:
        assert compile_with(back_end, pattern).match("a" * 399 + "b")
    finally:
        sys.setrecursionlimit(limit)


def test_long_sequences_and_choices_inside_others(back_end):
    words = "|".join(f"w{number}." for number in range(150))
    assert compile_with(back_end, f"x(?:{'a.' * 150})y").match("x" + "ab" * 150 + "y")
    assert compile_with(back_end, f"x|(?:{words})|y").fullmatch("w149!")


REFUSED = {
    "levels": f"'(' * {DEPTH + 1} + ')' * {DEPTH + 1}",
    "6000000 characters": "'a' * 6_000_001",
    "different sets": "''.join(f'[\\\\d{chr(0xE0000 + n)}]' for n in range(20_000))",
}
if HAS_NATIVE:
    REFUSED["60000 characters"] = "''.join(map(chr, range(0x10000, 0x20000)))"

CAPPED = """
import resource, sys
if sys.argv[2]:
    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
import regexkit
try:
    regexkit.compile(eval(sys.argv[1]))
except regexkit.LimitError as error:
    print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory with setrlimit")
@pytest.mark.parametrize("limit", REFUSED)
def test_compile_refuses_under_a_memory_cap(limit):
    # AddressSanitizer reserves terabytes of address space.
    cap = "" if "ASAN_OPTIONS" in os.environ else "cap"
    command = [sys.executable, "-c", CAPPED, REFUSED[limit], cap]
    assert limit in subprocess.run(command, check=True, capture_output=True, text=True).stdout


def test_backtracking_memory(back_end, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BACKTRACKING_BYTES", 200_000)
    for pattern in "(?:(a)|(a)|b)*(?=c.)", r"(?=(?:(a)|b)*c)(?!a+c.)":
        compiled = compile_with(back_end, pattern)
        with pytest.raises(regexkit.LimitError, match="200000 bytes"):
            compiled.search("a" * 50_000 + "cx")
        assert compiled.search("aacx")


def test_one_pass_groups_need_no_memory_for_a_long_match(monkeypatch):
    if not HAS_NATIVE:
        pytest.skip("needs the extension")
    monkeypatch.setattr(limits, "MAX_BACKTRACKING_BYTES", 10_000)
    assert compile_with("native", "(?:(a)|(b))*").match("ab" * 500_000).start(1) == 999_998
