import copy
import pickle
import re
from collections import Counter
from functools import reduce
from itertools import islice
from operator import or_
from random import Random

import pytest

import regexkit
from regexkit import DFA, Language, LimitError, limits
from regexkit.language import operands
from tests.automata.strategies import accepted, matched, words


@pytest.fixture
def little_work(monkeypatch):
    monkeypatch.setattr(limits, "STEPS_PER_STATE", 1)


def test_flags_and_compiled_patterns():
    expected = Language("[Aa](?:.|\n)")
    assert Language("a .", re.I | re.S | re.X) == expected
    assert Language(re.compile("a.", re.I | re.S)) == expected
    with pytest.raises(ValueError, match="flags"):
        Language(re.compile("a"), re.I)
    with pytest.raises(TypeError, match="not list"):
        Language(["a"])


@pytest.mark.parametrize(
    ("pattern", "construct"),
    [
        (r"(a)\1", "a backreference"),
        ("(a)?(?(1)b|c)", "a conditional"),
    ],
)
def test_what_is_refused(pattern, construct):
    with pytest.raises(regexkit.error, match=construct):
        Language(pattern)


def test_all_of_unicode_counts():
    assert Language("(?s).").count(1) == 0x110000
    assert Language(".{3}").count(3) == (0x110000 - 1) ** 3
    assert (Language(r"\d") - Language("[0-9]")).shortest() == "٠"
    assert Language(r"\p{Lu}") < Language(r"\w")


def test_the_alphabet_is_the_universe():
    assert ~Language("0*", alphabet="01") == Language("0*1[01]*")
    assert "2" in ~Language("0*")
    assert list(Language(".", alphabet={"x", "y"})) == ["x", "y"]
    assert Language(DFA({0: {"a": 0, "b": 0}}, 0, {0}), alphabet="ac") == Language("a*")
    assert list(~Language("", alphabet="")) == []


def test_examples_prefer_printable_characters():
    assert Language("[^a]").shortest() == "0"
    assert Language(r"\s").shortest() == " "
    assert Language(r"[\x00-\x1f\x80-\xff]").shortest() == "¡"
    assert Language("0\0|ab").shortest() == "ab"
    assert Language("\0|ab").shortest() == "\0"
    assert list(Language(r"[\0 !aé]")) == ["a", "!", " ", "é", "\0"]


def test_samples_are_uniform_over_strings_and_not_over_paths():
    language = Language("aa|b[a-g]|c[ab]|[abc]a")
    drawn = Counter(language.sample(2, seed=seed) for seed in range(3000))
    assert len(drawn) == language.count(2) == 10
    assert all(240 < times < 360 for times in drawn.values())


def test_lengths_without_strings():
    assert Language("a{3}").count(10**12) == 0
    with pytest.raises(ValueError, match="no string of length 2"):
        Language("a").sample(2)
    with pytest.raises(ValueError, match="negative"):
        Language("a").count(-1)


def test_equal_languages_hash_alike():
    assert len({Language("[ab]+"), Language("(b|a)(a*b*)*"), Language("b"), Language("(?!)")}) == 3
    assert not Language("(?!)") and Language("")


def test_str_and_bytes_do_not_mix():
    assert Language("a") != Language(b"a")
    with pytest.raises(TypeError, match="bytes"):
        Language("a") | Language(b"a")
    with pytest.raises(TypeError):
        Language("a") | "b"


def test_questions_about_a_huge_dfa_need_little_of_it():
    huge = Language("[01]*1[01]{40}", max_states=500)
    assert huge.shortest() == "1" + "0" * 40
    assert (huge ^ Language("[01]*1[01]{40}|01", max_states=500)).shortest() == "01"
    assert huge == Language("(0|1)*1(1|0){40}", max_states=500)
    assert huge.isdisjoint(Language("[01]*0[01]{40}", max_states=2000))
    with pytest.raises(LimitError, match="limit of 500 states"):
        huge.dfa()


def test_the_limit_can_be_raised_after_a_refusal():
    language = Language("[01]*1[01]{4}", max_states=10)
    with pytest.raises(LimitError):
        language.is_finite()
    assert len(language.dfa(max_states=32).states) == 32


@pytest.mark.usefixtures("little_work")
@pytest.mark.parametrize(
    "question",
    [
        lambda: Language("(?:a?){900}a{900}").dfa(),
        lambda: Language("(?:a?){900}").nfa().without_epsilon(),
        lambda: Language(".*(?<=a.{30})").nfa(),
        lambda: Language("[ab]*").count(10**9),
        lambda: Language(".*a.*").sample(10**6),
    ],
)
def test_work_is_limited_as_well_as_states(question):
    with pytest.raises(LimitError, match="more work than the limit"):
        question()


@pytest.mark.usefixtures("little_work")
def test_membership_in_a_long_text_forgets_states_as_it_goes(monkeypatch):
    monkeypatch.setattr(operands, "_STEPS_REMEMBERED", 1000)
    language, text = Language("[01]*1[01]{30}"), "".join(Random(1).choices("01", k=3000))
    assert text + "1" + "0" * 30 in language
    assert text + "0" + "1" * 30 not in language


@pytest.mark.parametrize("opener", ["(", "(?=", "(?<=", "(?:b|"])
def test_the_deepest_nesting_needs_no_recursion(opener):
    language = Language("a?" + opener * 999 + "a" + ")" * 999 + "a?")
    assert "a" in language
    assert language.dfa().accepts("aa")


def test_a_long_chain_of_operations_needs_no_recursion():
    numbers = reduce(or_, [Language(str(number)) for number in range(1200)])
    again = pickle.loads(pickle.dumps(numbers))
    assert "1199" in again and "1200" not in again


def test_an_expression_that_shares_its_parts_stays_small():
    language = Language("a+")
    for _ in range(100):
        language = language & language
    assert language.to_regex() == "a+"


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))]
)
def test_languages_can_be_copied(clone):
    language = ~Language(r"\ba+", alphabet="ab") - Language(Language("b").dfa(), alphabet="b")
    assert "a" not in language and language.count(2) == 3
    assert list(islice(clone(language), 3)) == ["", "ab", "ba"]
    assert ~clone(language) == Language("a+|b")


def test_a_count_after_a_loop_keeps_only_its_latest_start():
    for pattern in ".*x.{1,60}y", r".*x.{1,60}y\b":
        assert len(Language(pattern, max_states=400).dfa().states) < 200


@pytest.mark.parametrize(
    "pattern", ["a*a.{1,4}?b{0,2}", "(?:a{0,4}b?){1,3}a{,2}", ".*a.{2,6}(?<!b)"]
)
def test_leaving_out_lesser_counts_keeps_the_language(pattern):
    texts = words("ab", 8)
    assert accepted(Language(pattern).dfa(), texts) == matched(pattern, texts)


def test_validation_rules_are_compared_part_by_part(monkeypatch):
    monkeypatch.setattr(limits, "STEPS_PER_STATE", 3)
    rule = r"(?=.{1,%d}$)(?:[a-z0-9](?:[a-z0-9-]{0,12}[a-z0-9])?\.)+[a-z]{2,9}"
    assert len((Language(rule % 60) ^ Language(rule % 61)).shortest()) == 61


def test_a_huge_count_is_refused_before_anything_is_built():
    with pytest.raises(LimitError, match="NFA states"):
        Language("b{2147483647}")


def test_building_a_huge_nfa_leaves_budget_for_an_easy_question(monkeypatch):
    monkeypatch.setattr(limits, "STEPS_PER_STATE", 1)
    assert Language(".{0,6000}") >= Language("abc")
