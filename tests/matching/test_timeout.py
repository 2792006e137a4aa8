"""`timeout=`. Each call that must time out would otherwise run for minutes, or raise otherwise."""

import mmap
import time

import pytest

import regexkit
from tests.matching.engines import ENGINES, compile_with, details

CALLS = {
    "match": (),
    "prefixmatch": (),
    "fullmatch": (),
    "search": (),
    "findall": (),
    "finditer": (),
    "split": (),
    "sub": ("-",),
    "subn": ("-",),
}
EXPONENTIAL = r"(a+)+\1b"


def finished(result):
    if hasattr(result, "__next__"):
        return [details(match) for match in result]
    return details(result) if hasattr(result, "regs") else result


@pytest.mark.parametrize("name", CALLS)
def test_each_function_and_method_times_out(name):
    arguments = *CALLS[name], "a" * 60 + "cb"
    with pytest.raises(TimeoutError):
        finished(getattr(regexkit, name)(EXPONENTIAL, *arguments, timeout=0.002))
    with pytest.raises(TimeoutError):
        finished(getattr(regexkit.compile(EXPONENTIAL), name)(*arguments, timeout=0.002))
    with pytest.raises(TimeoutError):
        finished(getattr(regexkit, name)("a", *arguments, timeout=0))


@pytest.mark.parametrize("name", CALLS)
@pytest.mark.parametrize("timeout", [None, 600, 1e300, float("inf")])
def test_enough_time_changes_nothing(name, timeout):
    function, arguments = getattr(regexkit, name), ("(a)(b)?", *CALLS[name], "ab a")
    assert finished(function(*arguments, timeout=timeout)) == finished(function(*arguments))


@pytest.mark.parametrize(
    ("name", "pattern"),
    [
        ("python", rb"(?:\0\0)*[^\0]"),
        ("python-backtracking", rb"\0[^\0]"),
        ("native-dfa", rb"(?:\0\0)*[^\0]"),
        ("native", rb"needle"),
        ("native", rb"\0*+x"),
    ],
)
def test_a_linear_search_of_a_huge_text_stops_early(name, pattern):
    if name not in ENGINES:
        pytest.skip("needs the extension")
    compiled = compile_with(name, pattern)
    compiled.search(bytes(99) + b"x")
    with pytest.raises(TimeoutError):
        compiled.search(mmap.mmap(-1, 1 << 31), timeout=0.002)
    assert compiled._steps < (1 << 31) // 32


def test_backtracking_that_reads_nothing_times_out(back_end):
    with pytest.raises(TimeoutError):
        compile_with(back_end, r"(?:(|)|(|)){30}\1(?!)").match("", timeout=0.002)


def test_it_covers_all_the_matches_of_a_call_and_the_function_of_sub(back_end):
    calls = []
    with pytest.raises(TimeoutError):
        compile_with(back_end, "a").sub(
            lambda match: calls.append(time.sleep(0.002)), "a" * 1000, timeout=0.01
        )
    assert len(calls) <= 5


def test_an_iterator_counts_its_own_time_alone(back_end):
    compiled = compile_with(back_end, f"x|{EXPONENTIAL}")
    compiled.findall("x aab")
    matches = compiled.finditer("xx" + "a" * 60 + "cb", timeout=0.25)
    assert next(matches).span() == (0, 1)
    time.sleep(0.3)
    assert next(matches).span() == (1, 2)
    for _ in range(2):  # asking again must not look like the end of the matches
        with pytest.raises(TimeoutError):
            next(matches)


def test_groups_are_found_within_the_call(back_end):
    compiled = compile_with(back_end, "(a+)(b+)")
    match = compiled.search("aabb" * 10, timeout=600)
    steps = compiled._steps
    assert match.groups() == ("aa", "bb")
    assert compiled._steps == steps


def test_bad_timeouts(back_end):
    compiled = compile_with(back_end, "a")
    for timeout in -1, float("nan"):
        with pytest.raises(ValueError, match="timeout must be a non-negative number"):
            compiled.search("a", timeout=timeout)
        with pytest.raises(ValueError, match="timeout must be a non-negative number"):
            regexkit.search("a", "a", timeout=timeout)
    with pytest.raises(TypeError, match="must be real number, not str"):
        compiled.search("a", timeout="1")
    with pytest.raises(TypeError):
        compiled.search("a", 0, 1, 5)
    with pytest.raises(TypeError):
        compiled.split("a", 0, 5)
    assert compiled.search(timeout=600, endpos=2, pos=1, string="aa").span() == (1, 2)
