"""What is read back is no trap for `re`. A plain backtracker that counts its steps is the judge."""

from math import inf

import pytest
from hypothesis import given, settings

from regexkit import Language, LimitError, audit, roundtrip
from regexkit.automata.ambiguity import growth
from regexkit.automata.ambiguity.growth import Growth
from regexkit.automata.readback.search import read_plainly
from regexkit.automata.readback.spelling import spell
from regexkit.language.regular import regular_tree
from regexkit.syntax.parsing.parser import parse
from tests.audit.backtracker import Backtracker, TooManySteps
from tests.automata.strategies import WORDS, accepted, dfas, matched, nfas, patterns, words

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

TRAPPED = "1[01]*|01*0[01]*"
LINEAR, QUADRATIC = r"(?:[^\na]|a+[^\nab]|a+b[^\na])*a+ba.*", ".*aba.*"


def is_linear_on(pattern, pump, before=""):
    backtracker = Backtracker(pattern)
    short, long = (backtracker.count("fullmatch", before + pump * n + "\n") for n in (30, 120))
    return long < 5 * short


def degree_of(pattern):
    finding = audit(pattern, method="fullmatch")
    return {"linear": 1, "exponential": inf}.get(finding.growth, finding.degree)


@pytest.mark.parametrize(
    "read",
    [
        lambda: Language(TRAPPED).to_regex(),
        lambda: Language(TRAPPED).to_regex("kleene"),
        lambda: Language(TRAPPED).to_regex(dialect="ecmascript"),
        lambda: Language(TRAPPED).dfa().to_regex(),
        lambda: Language(TRAPPED).nfa().to_regex(),
        lambda: Language(TRAPPED.encode()).to_regex().decode(),
        lambda: Language("(?:[01]+0|1)+").to_regex(),
        lambda: Language("(?:[01]+0|1)+").nfa().to_regex(),
        lambda: (Language("1[01]*") | Language("01*0[01]*")).to_regex(),
        lambda: roundtrip(TRAPPED).regex,
    ],
)
def test_the_shortest_pattern_is_passed_over_if_it_is_exponential(read):
    regex = read()
    assert Language(regex) == Language(TRAPPED)
    assert all(is_linear_on(regex, pump) for pump in words("01", 2)[1:])


def test_the_result_grows_no_faster_than_its_source():
    assert Language(QUADRATIC).to_regex() == roundtrip(QUADRATIC).regex == QUADRATIC
    assert Language(LINEAR) == Language(QUADRATIC) and not is_linear_on(QUADRATIC, "aba")
    assert is_linear_on(Language(LINEAR).to_regex(), "aba")
    assert is_linear_on(roundtrip(LINEAR).regex, "aba")


@pytest.mark.parametrize("pattern", ["(?:a?b?){20}", "(?:[ab]{1,10}-?){1,8}"])
def test_steps_that_are_bounded_but_countless_are_a_trap_too(pattern):
    with pytest.raises(TooManySteps):
        Backtracker(pattern).count("fullmatch", "ab" * 15 + "c", max_steps=50_000)
    Backtracker(Language(pattern).to_regex()).count("fullmatch", "ab" * 15 + "c", max_steps=50_000)


@pytest.mark.parametrize(
    ("start", "expected"), [("(a+)+", "a+"), (r"(?i)(?:[^a]|\d)*", "[^Aa]*"), ("(a|aa)+", "a+")]
)
def test_a_safe_pattern_may_need_no_dfa(start, expected):
    end = "[01]*1[01]{40}"
    regex = Language(f"{start}:{end}", max_states=20).to_regex()
    assert regex == f"{expected}:{end}"


def test_if_only_an_unsafe_pattern_fits_there_is_a_warning():
    for read in (
        lambda: Language(LINEAR).to_regex(max_length=7),
        lambda: roundtrip(LINEAR, max_length=7).regex,
    ):
        with pytest.warns(RuntimeWarning, match="max_length") as caught:
            assert read() == QUADRATIC
        assert [each.filename for each in caught] == [__file__]
    with pytest.raises(LimitError):
        Language(LINEAR).to_regex(max_length=5)


def test_without_a_proof_the_pattern_is_unambiguous(monkeypatch):
    monkeypatch.setattr(growth, "MAX_GROWTH_STEPS", 0)
    assert is_linear_on(roundtrip(".*ab.*").regex, "ab")


@settings(max_examples=40)
@given(dfas(5))
def test_reading_plainly_is_unambiguous(dfa):
    for method in "kleene", "eliminate":
        for tree in read_plainly(dfa._numbered, method, 10_000, None, unambiguous=True):
            regex = spell(tree, False, "python", 10_000)
            assert matched(regex, WORDS) == accepted(dfa)
        assert all(is_linear_on(regex, pump) for pump in ("a", "b", "ab"))


def test_counts_are_not_factored_into_an_ambiguity():
    dfa = Language("(?:a{1,3}x|a{1,5}y)*").dfa()
    for tree in read_plainly(dfa._numbered, "eliminate", 10_000, None, unambiguous=True):
        assert is_linear_on(spell(tree, False, "python", 10_000), "aay")


@settings(max_examples=30)
@given(nfas(4))
def test_no_automaton_gives_an_exponential_pattern(nfa):
    assert degree_of(nfa.to_regex()) != inf


@settings(max_examples=40)
@given(patterns())
def test_no_pattern_gets_worse(pattern):
    before, after = degree_of(pattern), degree_of(Language(pattern).to_regex(lookaround=True))
    assert after != inf
    assert None in (before, after) or after <= before


@pytest.mark.parametrize(
    ("pattern", "at_least", "at_most"),
    [
        ("[ab]*abb", 1, 1),
        (".*a.*b.*", 3, 3),
        (r"[\s\S]*a[\s\S]*", 1, 1),
        ("(?:a+)+", inf, inf),
        (r"(?:x\w|x\d)+", 1, inf),
        ("(?:a{20}|b)*", 1, 1),
        ("(?:a|aa){1,40}", 1, inf),
        ("(?:[0-9]{1,3},){40}", 1, 1),
        ("(?:a++)+b", 1, 1),
        ("(?:(?=.*b).)*", 2, 2),
        ("a{1000000}b*c+", 1, 1),
    ],
)
def test_bounds(pattern, at_least, at_most):
    tree = regular_tree(parse(pattern, 0).tree)
    assert (Growth(False).at_least(tree), Growth(False).at_most(tree)) == (at_least, at_most)
