"""Ten times the text costs about ten times the work, counted in steps."""

import pytest

import regexkit
from regexkit import limits
from tests.matching.engines import ENGINES, compile_with

# The text is the prefix, the unit repeated, and the suffix.
HARD_CASES = [
    (r"(a+)+b", "", "a", ""),
    (r"(a+)+b", "", "a", "cb"),
    (r"(a|a)*b", "", "a", "b"),
    (r"(?:(a*)*b|a)*", "", "a", ""),
    (r"\s+$", "x", " ", "x"),
    (r"(.|\s)*END", "", " ", "EN"),
    (r".*[^A-Z]|[A-Z]", "", "A", ""),
    (r"(?:AA)*B|(?:AAA)*C|A", "", "A", ""),
    (r"(?=.*z)a", "", "a", "z"),
    (r"(?=.*z)a", "", "a", ""),
    (r"(?!.*?z)a|(?=(.*)(z))a", "", "a", "z"),
    (r"(?=(?:(a)|b)*z).", "", "ab", "z"),
    (r"(?=(?=a*z)a*z)a", "", "a", "z"),
    (r"(?<=a(?=a*z))a", "", "a", "z"),
    (r"(?>a+)[^a]", "", "a", ""),
    (r"(?>(?:a|ab)*)[^ab]", "", "a", ""),
    (r"\B(a++)[^a]", "", "a", ""),
    (r"(?:a*+b|a)*+c", "", "a", ""),
    (r"(?>b{2,}c)|b", "", "b", ""),
    (r"\w\w(?=b++c)|b", "", "b", ""),
    (r"(?:\D{1,3})*\A", "", "b", ""),
    (r"\d+x.*y", "", "1x", ""),
    (r"[a-z]+END\d", "", "a", "END"),
]

ENGINES_TO_COUNT = [n for n in ENGINES if "cache" not in n and "giving-up" not in n]
# Counters are not linear, and the baseline's fixed allowance would dwarf texts as short as these.
ENGINES_TO_COUNT = [n for n in ENGINES_TO_COUNT if not n.endswith(("counters", "baseline"))]


def steps(engine, pattern, text):
    compiled = compile_with(engine, pattern)
    compiled.findall(text)
    return compiled._steps


@pytest.mark.parametrize(("pattern", "prefix", "unit", "suffix"), HARD_CASES)
def test_work_grows_with_the_text(pattern, prefix, unit, suffix):
    for engine in ENGINES_TO_COUNT:
        size = 200 if engine.startswith("python") else 4000
        small, large = (
            steps(engine, pattern, prefix + unit * n + suffix) for n in (size, 10 * size)
        )
        assert 0 < large <= 13 * small, engine


def test_sub_split_and_scanner_are_linear_too(back_end):
    def work(size):
        compiled = compile_with(back_end, r".*[^A-Z]|[A-Z]")
        text = "A" * size
        assert compiled.sub("", text) == ""
        assert len(compiled.split(text)) == size + 1
        assert len(list(iter(compiled.scanner(text).match, None))) == size
        return compiled._steps

    assert work(5000) <= 13 * work(500)


def test_is_linear_and_the_flag():
    for pattern in r"(a)\1", r"(a)?(?(1)b)":
        assert not regexkit.compile(pattern).is_linear
        with pytest.raises(regexkit.error, match="LINEAR"):
            regexkit.compile(pattern, regexkit.LINEAR)
    compiled = regexkit.compile(r"(?=(a))(?>a)b*+(?<!c)", regexkit.LINEAR | regexkit.I)
    assert compiled.is_linear
    assert compiled.match("AB").span() == (0, 2)


def test_backreferences_run_under_a_budget(back_end, monkeypatch):
    monkeypatch.setattr(limits, "BASE_STEPS", 1_000_000)
    compiled = compile_with(back_end, r"(a+)+\1[^a]")
    with pytest.raises(regexkit.LimitError, match=r"limit of \d+ steps"):
        compiled.match("a" * 60)
    assert compiled.match("aab").span() == (0, 3)


def test_the_budget_grows_with_the_text(back_end, monkeypatch):
    monkeypatch.setattr(limits, "BASE_STEPS", 1000)
    assert compile_with(back_end, r"(\w)\1").search("ab" * 5000 + "cc").start() == 10_000
