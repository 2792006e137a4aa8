"""`regexkit.audit`, on patterns whose growth is known and on generated ones."""

import pickle
import re
from collections import Counter
from contextlib import suppress

import pytest

import regexkit
from regexkit import audit, limits
from regexkit.auditing.analysis.model import Model, step_limit
from regexkit.auditing.analysis.verdict import analyze
from regexkit.auditing.analysis.witness import Witness
from regexkit.auditing.reports.wording import printed_witness
from regexkit.automata.budget import Budget
from tests.audit import long_run
from tests.audit.backtracker import Backtracker, TooManySteps

LINEAR, EXPONENTIAL, UNKNOWN = "linear", "exponential", "unknown"

# A pattern, a method, and the growth or the degree.
KNOWN = [
    (r"^(\w+\s?)*$", "search", EXPONENTIAL),
    (r"a*a*a*b", "match", 3),
    (r"a.*b.*c.*d", "search", 4),
    (rb"(\xff+)+$", "match", EXPONENTIAL),
    # Priorities
    (r"^(a+)+", "search", LINEAR),
    (r"^(a+)+$", "search", EXPONENTIAL),
    (r"(a+)+", "fullmatch", EXPONENTIAL),
    (r"(?s).*|(a+)+b", "fullmatch", LINEAR),
    (r"(?s)(a+)+b|.*", "fullmatch", EXPONENTIAL),
    (r"(?s)(a|a)*.*$", "match", LINEAR),
    (r"(a|a)*.*$", "match", EXPONENTIAL),
    # Starting again
    (r"\s+$", "search", 2),
    (r"\s+$", "match", LINEAR),
    (r"\s+", "search", LINEAR),
    (r"(?<!\s)\s+$", "search", LINEAR),
    (r"\b\w+!", "search", LINEAR),
    (r"(?<=ab)\s*x", "search", LINEAR),
    (r"(?<=  )\s*x", "search", 2),
    (r"^\s*x", "search", LINEAR),
    (r"(?m)^\s*x", "search", 2),
    (r"a*b|a", "search", LINEAR),
    (r"a*b|a", "finditer", 2),
    (r" *x|", "finditer", 2),
    (r"| *x", "finditer", 2),
    (r"\w+|\s+", "finditer", LINEAR),
    # Cuts, and the work inside them
    (r"^(?>a+)+$", "search", LINEAR),
    (r"^(a++)+$", "search", LINEAR),
    (r"a++b", "search", 2),
    (r"(?>(a+)+b)", "match", EXPONENTIAL),
    (r"(?=(a+)+$)", "match", EXPONENTIAL),
    (r"(?:(?=a*)a)*", "match", 2),
    (r"(?:a+(?!a))+$", "match", LINEAR),
    (r"(?=a*$)(a+)+$", "match", LINEAR),
    (r"(?:(?<=(?=a*)a)a|a)*", "match", UNKNOWN),
    # Case
    (r"^(?:k+!|\u212a+!)*$", "search", LINEAR),
    (r"(?i)^(?:k+!|\u212a+!)*$", "search", EXPONENTIAL),
    (r"(?ia)^(?:k+!|\u212a+!)*$", "search", LINEAR),
    # What `re` merges, and what it does not
    (r"^(?:\d|\w)*$", "search", LINEAR),
    (r"^(?:x\d|[x]\w)*$", "search", LINEAR),
    (r"^(?:(?:\d|\w)|!!)*$", "search", LINEAR),
    (r"^(?:\D|a)*$", "search", LINEAR),
    (r"^(?:[^\d]|a)*$", "search", EXPONENTIAL),
    (r"^(?:\d|.)*$", "search", EXPONENTIAL),
    (r"^(?:(\d)|\w)*$", "search", EXPONENTIAL),
    (r"^(?:(?s:\d)|\w)*$", "search", EXPONENTIAL),
    (r"^(?:[x-x]\d|x\w)*$", "search", EXPONENTIAL),
    (r"^(?:(?:a|b)|[ab])*$", "search", EXPONENTIAL),
    (r"^(?:[a-c\d]|[\x61-c\d\d])*$", "search", EXPONENTIAL),
    (r"^(?:[ab]|[ba])*$", "search", LINEAR),
    (r"^(?:a|a)*$", "search", EXPONENTIAL),
    (r"^(?:a|a|b)*$", "search", LINEAR),
    # Counts
    (r"(a|a){1,100}$", "match", EXPONENTIAL),
    (r"(\w+\s?){1,50}$", "match", EXPONENTIAL),
    (r"(\w{1,10}){1,10}$", "match", EXPONENTIAL),
    (r"(a{1,900}){1,900}$", "match", EXPONENTIAL),
    (r"(a?){30}a{30}$", "match", EXPONENTIAL),
    (r"a{1,500}a{1,500}a{1,500}$", "match", 3),
    (r"(.*,){3}x", "match", 3),
    (r"\s{1,1000}$", "search", 2),
    (r"\s{1,200}$", "search", LINEAR),
    (r"(\d{1,3}\.){3}\d{1,3}$", "search", LINEAR),
    (r"(\w+,){1,500}$", "match", LINEAR),
    (r"(?:[0-9a-f]{32})+$", "match", LINEAR),
    (r"(?s)(a+)+.{0,20}$", "match", EXPONENTIAL),
    (r"(?s)(a+)+.{0,5000}$", "match", UNKNOWN),
    (r"\b[\w.]{1,64}@[\w.]{1,255}\.[a-z]{2,6}\b", "search", LINEAR),
    (r"(?:ab|bb)*c", "match", LINEAR),
    # References
    (r"(a+)+\1$", "match", EXPONENTIAL),
    (r"<(\w+)>.*?</\1>", "search", 2),
    (r"(?s)(?:(?<=a$)|(a|a{0,2}?\W)[a]+|(?(1)|[a]+b*?)\W*)+a?$", "finditer", EXPONENTIAL),
    (r"(a)\1", "search", UNKNOWN),
    (r"(<)?\w+(?(1)>)", "match", LINEAR),
]


@pytest.mark.parametrize(("pattern", "method", "expected"), KNOWN)
def test_known_growth(pattern, method, expected):
    finding = analyze(pattern, 0, method)
    assert (finding.degree or finding.growth) == expected
    if finding.span and finding._witness.size:
        assert long_run.check_printed_witness(pattern, method, finding) is None
    elif finding.span and isinstance(pattern, str):
        assert long_run.check_witness(Backtracker(pattern), method, finding) is None


@pytest.mark.parametrize(
    "pattern",
    [
        r"^(?:\d{4}|\d{6}){1,50}$",
        r"^(?:\d{4}|\d{5}){1,50}$",
        r"^(?: ?\d{4} ?){1,30}$",
        r"^(?:[a-z]{1,63}[a-z0-9]{0,62}\.){1,10}[a-z]{2,63}$",
        "(a|a)" * 30 + "$",
        "(a|a)" * 30 + r"\s+$",
        "^" + "a?" * 30 + "a" * 30,
        "".join(f"({c}|{c})" for c in "abcdefghijklmnopqrstuvwxyz") + "!",
        "(|)" * 30 + "x",
    ],
)
def test_finite_counts_can_be_slow_and_so_is_the_printed_witness(pattern):
    finding = analyze(pattern, 0, "search")
    assert finding.growth == EXPONENTIAL
    with pytest.raises(TooManySteps):
        Backtracker(pattern).count("search", eval(printed_witness(finding)), 50_000)


@pytest.mark.parametrize("tail", ["x", "x+y", r"(?<=(|)(|))\Z(?!)", r"(?:a|\Z(|)(|)(?!))+$"])
def test_linear_ends_where_the_steps_pass_the_limit(tail, monkeypatch):
    monkeypatch.setattr(limits, "LINEAR_STEPS", 100)
    verdicts = set()
    for copies in range(12):
        pattern = "(a|a)" * copies + tail
        verdicts.add(growth := analyze(pattern, 0, "match").growth)
        backtracker = Backtracker(pattern)
        backtracker.count("match", "a" * (copies + 1))
        assert growth != LINEAR or backtracker.tests <= step_limit(pattern) * (copies + 2)
    assert verdicts == {LINEAR, UNKNOWN}


def test_steps_are_counted_as_the_backtracker_counts_them():
    rng, compared = long_run.random.Random(0), 0
    for _ in range(100):
        pattern = long_run.random_pattern_with_counts(rng)
        text, backtracker = "".join(rng.choices("aaab ", k=6)), Backtracker(pattern)
        with suppress(TooManySteps):
            backtracker.count("match", text, 2_000)
            steps = Model(pattern, 0, "match", Budget()).steps(text, Budget())
            assert steps == max(backtracker.tests, 1), pattern
            compared += 1
    assert compared > 50


def test_past_the_budget_the_degree_reached_is_a_lower_bound(monkeypatch):
    pattern = "(?s)<tr>.*?" + "<td>(.*?)</td>.*?" * 6 + "</tr>"
    monkeypatch.setattr(limits, "MAX_AUDIT_STEPS", 200_000)
    finding = analyze(pattern, 0, "search")
    assert 3 <= finding.degree < 14 and finding.is_lower_bound
    assert not analyze("a.*b.*c", 0, "search").is_lower_bound


def test_generated_patterns_agree_with_a_backtracker(monkeypatch):
    monkeypatch.setattr(limits, "MAX_AUDIT_STEPS", 150_000)
    results = [long_run.check(seed, texts=6) for seed in range(30)]
    assert [fault for _, fault in results if fault] == []
    verdicts = Counter(growth for growth, _ in results)
    assert min(verdicts[growth] for growth in (LINEAR, "polynomial", EXPONENTIAL)) >= 2


def test_choices_are_merged_just_as_re_merges_them():
    rng = long_run.random.Random(0)
    assert [fault for _ in range(100) if (fault := long_run.check_merging(rng))] == []


def test_the_checks_can_fail(monkeypatch):
    monkeypatch.setattr(limits, "LINEAR_STEPS", 100)
    rng = long_run.random.Random(0)
    assert long_run.check_bound(Backtracker("a*b"), "search", 1, rng, texts=50)
    assert long_run.check_steps("(a|a){8}$", "search", ["a" * 40 + "!"])
    for wrong in audit("a*a*a*b"), audit("(a+)+b"):
        assert long_run.check_witness(Backtracker("a*b"), "match", wrong)


def test_the_backtracker_matches_as_re_does():
    rng = long_run.random.Random(0)
    for _ in range(150):
        pattern, text = long_run.random_pattern(rng), "".join(rng.choices("aab \n", k=5))
        if not re.search(r"[*+?}]\+", pattern):  # possessive repeats have bugs in `re`
            spans = [found.span() for found in re.finditer(pattern, text)]
            with suppress(TooManySteps):
                assert Backtracker(pattern).spans("finditer", text, 3_000) == spans, pattern


@pytest.mark.parametrize(
    ("pattern", "blamed"),
    [
        (r"^id=(\w+\s?)*$", r"(\w+\s?)*"),
        (r"^(?:x(?:(?:ab)+)+y)*$", "(?:(?:ab)+)+"),
        (r"[a-z]+!|\bfoo", "[a-z]+"),
        (r"^a+-\d*\.?\d*x", r"\d*\.?\d*"),
        (r"^(.*?,){4}x", "(.*?,){4}"),
        ("(?x) é  # comment\n ( a + ) +? $", "( a + ) +?"),
    ],
)
def test_span(pattern, blamed):
    assert pattern[slice(*audit(pattern).span)] == blamed


def test_witness():
    assert audit(r"^(\w+\s?)*$").witness(5) == "00000!"
    assert audit(rb"\xff+$").witness(3).startswith(b"\xff\xff\xff")
    assert audit("a.*b.*c").witness(2) == "aabb"
    assert (audit("a+").witness(5), audit("a+").span, audit("a+").degree) == (None, None, None)
    with pytest.raises(ValueError, match="-1 times"):
        audit("a+$").witness(-1)


def test_a_witness_is_long_enough_for_re_to_try_it():
    text = audit("(a|a)*b{50}", method="match").witness(16)
    assert len(text) >= 50
    with pytest.raises(TooManySteps):
        Backtracker("(a|a)*b{50}").count("match", text, 10_000)


@pytest.mark.parametrize("is_bytes", [False, True])
def test_a_witness_as_python(is_bytes):
    witness = Witness(("'\\" + "é" * 40 + "x", "\n", "", "ab", ""), is_bytes)
    assert eval(witness.expression(7)) == witness.text(7)
    assert witness.expression(7).isascii() and " * 40" in witness.expression(7)


def test_past_the_budget_nothing_is_called_linear(monkeypatch):
    verdicts = set()
    for steps in range(0, 12_000, 300):
        monkeypatch.setattr(limits, "MAX_AUDIT_STEPS", steps)
        verdicts.add(audit(r"(?a)^(\w+ ?)*$").growth)
    assert verdicts == {UNKNOWN, EXPONENTIAL}


def test_large_and_deep_patterns(monkeypatch):
    monkeypatch.setattr(limits, "MAX_REWRITE_STEPS", 100_000)
    assert audit("|".join(map(str, range(5000)))).growth == LINEAR
    assert audit("(?:" * 300 + "a" + ")+" * 300 + "$").growth == EXPONENTIAL
    assert audit("(a+)" + "".join(rf"(\{n}\{n})" for n in range(1, 60))).growth == UNKNOWN
    assert audit("((a{4000000000}){4000000000})+b?", method="match").growth in (LINEAR, UNKNOWN)


def test_arguments():
    for compile in re.compile, regexkit.compile:
        assert audit(compile(r"^\s*x", re.M)) == audit(r"^\s*x", re.M) != audit(r"^\s*x")
    with pytest.raises(re.error, match="unterminated subpattern"):
        audit("(a")
    with pytest.raises(ValueError, match="not 'sub'"):
        audit("a", method="sub")
    with pytest.raises(ValueError, match="PERL"):
        audit("a", regexkit.PERL)
    with pytest.raises(TypeError, match="must be string"):
        audit(None)


def test_the_function_and_its_findings_can_go_to_other_processes():
    assert pickle.loads(pickle.dumps(regexkit.audit)) is audit
    assert pickle.loads(pickle.dumps(audit("a+$"))).witness(3) == audit("a+$").witness(3)
