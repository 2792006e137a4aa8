"""What a release answered within its default limits is still answered.

A case at the real limits takes seconds. So most are small, and the limits are scaled down until
the first release, 151576a, would only just have answered. Its steps and states were counted once.
"""

import pytest

from regexkit import Language, LimitError, limits
from regexkit.automata.readback import search

RELEASED_STEPS = 15_000_000

LETTERS = [chr(0x4E00 + n) for n in range(200)]
QUESTIONS = {
    "dfa": lambda language: len(language.dfa().states),
    "nfa": lambda language: len(language.nfa().states),
    "determinize": lambda language: len(language.nfa().determinize().states),
    "subset": lambda language: language <= Language("(?s).*", max_states=1),
    "in": lambda language: "ab" * 300 in language,
}

# The pattern, the question, its answer, and the release's steps and states.
CASES = [
    ("[ab]*(?<=a[ab]{8})", "dfa", 512, 65_054, 512),
    ("[ab]*(?<=a[ab]{8})", "nfa", 513, 36_894, 513),
    ("[ab]*(?<=a[ab]{8})", "subset", True, 59_945, 512),
    ("(?:(?=.{6}a)[ab]|c)*.{7}", "dfa", 375, 123_772, 375),
    (r"(?:\b\w+\b\W?){200}", "dfa", 401, 56_307, 401),
    (r"(?:\b\w+\b\W?){200}", "nfa", 802, 47_080, 802),
    ("(?:(?=.{40}a)[ab]|.){1}(?:(?!b{9})[ab]){600}", "in", False, 39_561, 1),
    ("(?:a?){200}a{200}", "subset", True, 102_921, 201),
    ("x{0,5}(?:a?){100}a{100}", "dfa", 206, 41_726, 206),
    ("(?:ab|c){1000}", "dfa", 2001, 56_021, 2001),
    ("(?:ab|c){1000}", "subset", True, 38_020, 2001),
    (f".*(?:{'x|'.join(LETTERS)})", "dfa", 3, 267_327, 201),
    (".*(?:(?:(?:ab)*){9}){6}(?<=a.{2}).+[ab]{0,20}", "determinize", 89, 115_393, 417),
    ("(?=.*a.{8}).*", "dfa", 10, 51_067, 257),
    ("(?!a)(?:a[ab]*a[ab]{11}|b{300})", "dfa", 301, 10_886, 301),
    ("(?!a)(?:a[ab]*a[ab]{11}|b{300})", "subset", True, 7_283, 301),
    ("(?:a{31})*b|(?:a{37})*b|(?:a{7})*b", "subset", True, 717, 38),
    (r"(?=.{1,40}$)(?:[a-z](?:[a-z-]{0,8}[a-z])?\.)+[a-z]{2,9}", "subset", True, 50_030, 330),
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case[1]} {case[0][:30]!a}")
def test_nothing_costs_more_than_it_did(case, monkeypatch):
    pattern, question, answer, steps, states = case
    monkeypatch.setattr(limits, "STEPS_PER_STATE", limits.STEPS_PER_STATE * steps / RELEASED_STEPS)
    assert QUESTIONS[question](Language(pattern, max_states=states)) == answer


def test_a_lookbehind_near_the_limit_on_work():
    assert len(Language("[ab]*(?<=a[ab]{15})").dfa().states) == 65_536


def test_a_long_pattern_may_have_no_string():
    for pattern, alphabet in (r"[^\s\S]a{200}", None), ("a{200}", "b"), (r"b\Aa{200}", None):
        assert not Language(pattern, alphabet=alphabet, max_states=100).dfa().accepting
    with pytest.raises(LimitError, match="100 states"):
        Language("a{200}", max_states=100).dfa()


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [("(?:[a-z]+,){30}", "(?:[a-z]+,){30}"), ("a?b?c?d?e?", "a?b?c?d?e?"), (".*a.{6}", ".*a.{6}")],
)
def test_a_dfa_is_read_plainly_when_the_search_runs_out_of_steps(pattern, expected, monkeypatch):
    """At the real limits that happens to (?:ab|cd?|ef*){9000}, and to 700 optional letters."""
    monkeypatch.setattr(search, "_STEPS", 0)
    assert Language(pattern).dfa().to_regex() == expected
