"""The textbook's examples, with their known answers."""

import pytest

from regexkit import DFA, NFA, Language


def states(digits):
    return frozenset(f"q{digit}" for digit in digits)


THREE_LOOPS = NFA(
    {"q0": {"0": {"q0"}, "": {"q1"}}, "q1": {"1": {"q1"}, "": {"q2"}}, "q2": {"2": {"q2"}}},
    start="q0",
    accepting={"q2"},
)
EPSILON_CYCLE = NFA({"q0": {"a": {"q1"}}, "q1": {"": {"q2"}}, "q2": {"": {"q0"}}}, "q0", {"q2"})
BRANCHING = NFA(
    {"q0": {"a": {"q0", "q1"}, "b": {"q1"}}, "q1": {"a": {"q2"}, "b": {"q2"}}, "q2": {"b": {"q2"}}},
    start="q0",
    accepting={"q2"},
)
WITH_TRAP = {
    "q1": {"0": "q2", "1": "q3"},
    "q2": {"1": "q2", "0": "q3"},
    "q3": {"0": "q3", "1": "q3"},
}


def test_a_closures_of_three_loops():
    closures = [THREE_LOOPS.epsilon_closure({state}) for state in ("q0", "q1", "q2")]
    assert closures == [states("012"), states("12"), states("2")]
    assert THREE_LOOPS.epsilon_closure(set()) == frozenset()


def test_a_three_loops_without_epsilon():
    nfa = THREE_LOOPS.without_epsilon()
    assert nfa.accepting == states("02")
    assert nfa.transitions == {
        "q0": {"0": states("012"), "1": states("12"), "2": states("2")},
        "q1": {"1": states("12"), "2": states("2")},
        "q2": {"2": states("2")},
    }
    assert Language(nfa).to_regex() == "0*1*2*"


def test_b_cycle_through_epsilon():
    assert EPSILON_CYCLE.run("", start="q2") == states("02")
    assert EPSILON_CYCLE.run("a", start="q1") == states("012")
    assert EPSILON_CYCLE.run("aa", start="q2") == states("012")
    assert EPSILON_CYCLE.trace("ab") == [states("0"), states("012"), frozenset()]
    assert EPSILON_CYCLE.determinize().to_regex() == "a+"


def test_c_subsets():
    dfa = BRANCHING.determinize()
    assert dfa.transitions == {
        states("0"): {"a": states("01"), "b": states("1")},
        states("01"): {"a": states("012"), "b": states("12")},
        states("1"): {"a": states("2"), "b": states("2")},
        states("012"): {"a": states("012"), "b": states("12")},
        states("12"): {"a": states("2"), "b": states("2")},
        states("2"): {"b": states("2")},
    }
    assert dfa.accepting == {states("012"), states("12"), states("2")}
    assert dfa.complete().states == dfa.states | {frozenset()}
    assert dfa.complete().transitions[states("2")]["a"] == frozenset()


@pytest.mark.parametrize("k", [1, 3, 8])
def test_d_blow_up(k):
    rows = {place: {"0": {place + 1}, "1": {place + 1}} for place in range(1, k)}
    nfa = NFA({0: {"0": {0}, "1": {0, 1}}, **rows, k: {}}, start=0, accepting={k})
    assert len(nfa.states) == k + 1
    assert len(nfa.determinize().minimize().states) == 2**k


@pytest.mark.parametrize("method", ["kleene", "eliminate"])
def test_e_back_to_a_pattern(method):
    assert DFA(WITH_TRAP, "q1", {"q2"}).to_regex(method=method) == "01*"
    regex = DFA(WITH_TRAP, "q1", {"q3"}).to_regex(method=method)
    assert Language(regex) == Language("1[01]*|01*0[01]*")


def test_e_kleene_table():
    table = DFA(WITH_TRAP, "q1", {"q2"}).kleene_table()
    assert len(table) == 4
    assert [table[0]["q1", to] for to in WITH_TRAP] == ["", "0", "1"]
    assert [table[0]["q2", to] for to in WITH_TRAP] == [r"[^\s\S]", "1?", "0"]
    assert table[2]["q1", "q2"] == "01*"
    assert Language(table[2]["q1", "q3"]) == Language("1|01*0")
