"""Counts and word lists that `re` takes, however large."""

import random
import re

import pytest

import regexkit
from regexkit import limits
from regexkit.automata import thompson
from regexkit.matching import plan
from tests.matching.engines import answers, compile_with


@pytest.mark.parametrize(
    ("pattern", "is_linear"),
    [
        ("b{2147483647}", True),
        ("b{3,4294967294}", True),
        (r"[\s\S]{0,2097152}?", True),
        (r"([\s\S]{2,2097152}?) ", True),
        (r"(?:\w{1,1000}\s){1,1000}", True),
        ("(?:ab){1,3000000}", False),
        ("(?:(a)|b ?){2,3000000}?b", False),
        ("((a{1000}){1000}){1000}|b", False),
        ("(?:a?|b){3,4000000}", False),
        ("(?:a|ab){2,4000000}+", False),
    ],
    ids=ascii,
)
def test_huge_counts_give_the_answers_of_re(pattern, is_linear):
    compiled = regexkit.compile(pattern)
    assert compiled.is_linear == is_linear
    for text in "abab bbbb a ab", "aab ", "":
        assert answers(compiled, text) == answers(re.compile(pattern), text)


def test_nested_loops_that_would_multiply_their_states(back_end, monkeypatch):
    for module in plan, thompson:
        monkeypatch.setattr(module, "MAX_NFA_STATES", 3000)
    pattern = "(" * 8 + "a*" + ")+" * 8 + "b?"
    compiled = compile_with(back_end, pattern)
    assert not compiled.is_linear
    assert compiled.match("aab").regs == re.match(pattern, "aab").regs


def test_a_counter_stops_at_its_count(back_end):
    compiled = compile_with(f"{back_end}-counters", "(ab){700,900}")
    assert not compiled.is_linear
    assert compiled.match("ab" * 699) is None
    assert compiled.match("ab" * 1000).regs == ((0, 1800), (1798, 1800))


def test_counters_run_under_the_step_budget(back_end, monkeypatch):
    monkeypatch.setattr(limits, "BASE_STEPS", 1_000_000)
    with pytest.raises(regexkit.LimitError, match="huge repeat"):
        compile_with(back_end, "(?:){4000000000}").match("")
    with pytest.raises(regexkit.error, match="LINEAR"):
        regexkit.compile("(?:ab){3000000}", regexkit.LINEAR)


@pytest.mark.parametrize(
    "pattern",
    ["a{N}", "a{N,}b", "a{0,N}[ab]x", "a{0,N}?[ab]x", "a{1,N}+x", "(?=a{0,N}c)ax", "a*a{0,N}ax"],
)
def test_a_count_on_one_class_does_not_multiply_the_work(back_end, pattern):
    scale = 100 if back_end == "native" else 1
    work = []
    for count in 1200 * scale, 4800 * scale:
        compiled = compile_with(back_end, pattern.replace("N", str(count)), use_prefilter=False)
        text = ("a" * (count - 1) + "c") * 2 if "{N" in pattern else "a" * 2 * count
        assert compiled.search(text) is None
        work.append(compiled._steps)
    assert work[1] < 5 * work[0]


def test_long_counts_over_many_blocks_of_the_memo(back_end):
    chance = random.Random(0)
    text = "".join("a" * chance.randrange(700) + chance.choice("bc") for _ in range(8))
    for pattern in "a{130,400}b", "(a{70,300}?)(a{1,200})c", "(?=[ab]{0,900}c)a{200}", "a{300,}?b":
        compiled = compile_with(f"{back_end}-long-repeats", pattern)
        assert answers(compiled, text) == answers(re.compile(pattern), text)


def test_a_blocklist_as_one_alternation():
    count = 50_000 if regexkit.BACKEND == "native" else 3000
    domains = [f"host{number}.example.org" for number in range(count)]
    compiled = regexkit.compile("|".join(map(regexkit.escape, domains)))
    assert compiled.is_linear
    found = compiled.findall(f"see {domains[-1]}, {domains[7]} and host1xexample.org")
    assert found == [domains[-1], domains[7]]


@pytest.mark.parametrize("shape", ["^(?:{})$", r"(x?)({})\Z", "{}"])
def test_options_that_all_end_with_the_text_share_their_start(back_end, shape):
    end = "$" if shape == "{}" else ""
    pattern = shape.format("|".join(rf".+@d{number}\.com{end}" for number in range(300)))
    compiled = compile_with(back_end, pattern)
    for text in "a@d1.com@d299.com", "xa@d7.com\n", "a@d300.com", "a@d1.com@":
        assert answers(compiled, text) == answers(re.compile(pattern), text)
    compiled = compile_with(back_end, pattern, use_dfa=False)
    assert compiled.match("someone@d299.com")
    assert compiled._steps < 300


def test_only_a_choice_whose_order_cannot_show_is_factored(back_end):
    chance = random.Random(0)
    starts, ends = (
        [".+", ".*?", r"\s*", "^", "(.)", ""],
        ["a", "b", r"\n", "a*", r"\s", "a$", r"b\Z"],
    )
    for _ in range(300):
        options = [chance.choice(starts) + chance.choice(ends) for _ in range(3)]
        pattern = chance.choice(["{}", "(?:{})$", r"(a?)({})\Z"]).format("|".join(options))
        compiled = compile_with(back_end, pattern)
        for text in "abab", "aa\n", "b\n\n", "a\nb":
            assert answers(compiled, text) == answers(re.compile(pattern), text), (pattern, text)
