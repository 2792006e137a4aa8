"""Each construction keeps the language, and does what its definition says."""

from itertools import combinations

from hypothesis import given

from regexkit import DFA, NFA, Language
from regexkit.automata.partition import Partition
from regexkit.syntax import sweep
from regexkit.syntax.charset import ANY_CHARACTER, CharSet
from tests.automata.strategies import (
    TEXTS,
    WORDS,
    accepted,
    dfas,
    ends_of_paths,
    matched,
    nfa_arguments,
    nfas,
    patterns,
    words,
)


@given(nfa_arguments())
def test_the_extended_transition_follows_every_path(arguments):
    transitions, start, accepting = arguments
    nfa = NFA(*arguments)
    for word in words("ab", 3):
        ends = ends_of_paths(transitions, start, word)
        assert nfa.run(word) == nfa.trace(word + "a")[-2] == ends
        assert nfa.accepts(word) == bool(ends & accepting)
    for state in transitions:
        assert nfa.epsilon_closure({state}) == ends_of_paths(transitions, state, "")


@given(nfas())
def test_removing_epsilon(nfa):
    plain = nfa.without_epsilon()
    assert accepted(plain) == accepted(nfa)
    for state in nfa.states:
        moves = {letter: ends for letter in "ab" if (ends := nfa.run(letter, start=state))}
        assert {a: plain.run(a, start=state) for a in moves} == moves
        assert "" not in plain.transitions[state]


@given(nfas())
def test_the_state_of_the_subset_dfa_is_the_extended_transition(nfa):
    dfa = nfa.determinize()
    complete = dfa.complete()
    for word in words("abc", 3):
        assert dfa.run(word) == complete.run(word) == nfa.run(word)
    assert accepted(dfa) == accepted(complete) == accepted(nfa)
    assert frozenset() not in dfa.states


@given(nfas())
def test_reversal(nfa):
    assert accepted(nfa.reverse().reverse()) == accepted(nfa)
    assert accepted(nfa.reverse()) == {word[::-1] for word in accepted(nfa)}


@given(dfas())
def test_minimizing_leaves_no_two_states_alike(dfa):
    minimal = dfa.minimize()
    assert accepted(minimal) == accepted(dfa)
    assert minimal.states <= dfa.states
    futures = [
        {word for word in WORDS if minimal.run(word, start=state) in minimal.accepting}
        for state in minimal.states
    ]
    assert all(one != other for one, other in combinations(futures, 2))
    assert all(futures) or len(futures) == 1
    assert {minimal.run(word) for word in WORDS} >= minimal.states


@given(nfas())
def test_transitions_rebuild_the_automaton(nfa):
    assert accepted(NFA(nfa.transitions, nfa.start, nfa.accepting)) == accepted(nfa)
    dfa = nfa.determinize()
    assert accepted(DFA(dfa.transitions, dfa.start, dfa.accepting)) == accepted(nfa)


@given(nfas(4), nfas(4))
def test_a_counterexample_is_the_first_string_that_differs(one, other):
    differing = accepted(one) ^ accepted(other)
    counterexample = (Language(one) ^ Language(other)).shortest()
    if differing:
        assert counterexample == min(differing, key=WORDS.index)
    elif counterexample is not None:
        assert one.accepts(counterexample) != other.accepts(counterexample)
    assert Language(one) == Language(one.without_epsilon().determinize().minimize())


@given(patterns())
def test_every_stage_of_a_pattern_agrees_with_re(pattern):
    nfa = Language(pattern).nfa()
    dfa = nfa.without_epsilon().determinize()
    assert accepted(nfa, TEXTS) == accepted(dfa.minimize(), TEXTS) == matched(pattern)


def test_more_sets_than_one_sweep_takes_give_the_same_classes(monkeypatch):
    sets = [CharSet((n, n + 700, 40_000 + 9 * n, 600_000 + n)) for n in range(0, 3000, 100)]
    whole = Partition(sets, ANY_CHARACTER, False)
    monkeypatch.setattr(sweep, "MAX_SETS_TIMES_CLASSES", 200)
    in_blocks = Partition(sets, ANY_CHARACTER, False)
    assert (in_blocks.classes, in_blocks.symbols_in) == (whole.classes, whole.symbols_in)
