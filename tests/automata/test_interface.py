import copy
import pickle
import shutil

import pytest

from regexkit import DFA, NFA, Language, LimitError


@pytest.mark.parametrize(
    ("kind", "transitions", "start", "accepting", "message"),
    [
        (DFA, {"p": {"a": "typo"}}, "p", {"p"}, "state 'p' moves on 'a' to 'typo'"),
        (NFA, {"p": {"a": {"p", "typo"}}}, "p", {"p"}, "state 'p' moves on 'a' to 'typo'"),
        (DFA, {"p": {}}, "typo", {"p"}, "start state 'typo'"),
        (NFA, {"p": {}}, "p", {"typo"}, "accepting state 'typo'"),
        (NFA, {"p": {}}, "p", "p", "accepting must be a set"),
        (NFA, {"p": {"a": "p"}}, "p", (), "state 'p' on 'a' must be a set"),
        (DFA, {"p": {"a": {"p"}}}, "p", (), "state 'p' on 'a' must be one state"),
        (DFA, {"p": ["a"]}, "p", (), "row of state 'p'"),
        (DFA, {"p": {"": "p"}}, "p", (), "state 'p' has a move on ε"),
        (DFA, {"p": {"ab": "p"}}, "p", (), "state 'p' has the label 'ab'"),
        (DFA, {"p": {"[a": "p"}}, "p", (), r"state 'p' has the label '\[a'"),
        (DFA, {"p": {0: "p"}}, "p", (), "state 'p' has the label 0"),
        (DFA, {"p": {"a": "p", b"b": "p"}}, "p", (), "state 'p' has the label b'b'"),
        (DFA, {"p": {"[a-c]": "p", "b": "q"}, "q": {}}, "p", (), "state 'p' has two moves on b"),
    ],
)
def test_a_malformed_automaton_names_the_state(kind, transitions, start, accepting, message):
    with pytest.raises(ValueError, match=message):
        kind(transitions, start, accepting)


def test_an_accepting_target_needs_no_row():
    assert NFA({"p": {"a": {"q"}}}, "p", {"q"}).states == {"p", "q"}


def test_an_unknown_state_in_a_question_is_named():
    nfa = NFA({"p": {}}, "p", ())
    with pytest.raises(ValueError, match="no state 'q'"):
        nfa.epsilon_closure({"q"})
    with pytest.raises(ValueError, match="no state 'q'"):
        nfa.run("", start="q")


def test_the_alphabet_decides_what_is_complete():
    assert DFA({0: {"a": 0}}, 0, {0}).complete().states == {0}
    dfa = DFA({0: {"a": 0}}, 0, {0}, alphabet="ab")
    assert dfa.run("b") is None
    assert dfa.complete().transitions[0] == {"a": 0, "b": frozenset()}
    with pytest.raises(ValueError, match="state 0 reads c, which is not in the alphabet"):
        DFA({0: {"c": 0}}, 0, {0}, alphabet="ab")


def test_labels_may_be_classes_and_a_dot_is_a_dot():
    dfa = DFA({0: {r"\d": 0, ".": 1}}, 0, {1})
    assert Language(dfa) == Language(r"\d*\.")


@pytest.mark.parametrize("pattern", [r".\.\w[^a]\\", rb".\xff[\x80-\x90]\n"])
def test_the_labels_of_a_pattern_can_be_read_again(pattern):
    language = Language(pattern)
    for automaton in language.nfa(), language.dfa():
        again = type(automaton)(automaton.transitions, automaton.start, automaton.accepting)
        assert Language(again) == language


def test_text_of_the_wrong_type_is_refused():
    with pytest.raises(TypeError, match="expected str, not bytes"):
        Language("a").dfa().accepts(b"a")


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))]
)
def test_automata_can_be_copied(clone):
    nfa = Language(r"\w+@(a|b)*").nfa()
    for automaton in nfa, nfa.determinize():
        assert clone(automaton).transitions == automaton.transitions
        assert clone(automaton).accepts("é@ab")


def test_the_limit_on_states_is_exact():
    nfa = Language("[01]*1[01]{2}").nfa()
    assert len(nfa.determinize(max_states=8).states) == 8
    with pytest.raises(LimitError, match=r"limit of 7 states.*max_states"):
        nfa.determinize(max_states=7)


def test_long_chains_need_no_recursion():
    nfa = NFA({n: {"": {n + 1}} if n % 2 else {"a": {n + 1}} for n in range(4000)}, 0, {4000})
    assert nfa.determinize().minimize().to_regex("kleene") == "a{2000}"
    assert len(NFA({n: {"": {n + 1}} for n in range(4000)}, 0, {4000}).run("")) == 4001


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
def test_notebooks_get_a_drawing():
    language = Language("<b>")
    for value in language, language.nfa(), language.dfa():
        assert "&lt;</text>" in value._repr_mimebundle_(include=None)["image/svg+xml"]


def test_notebooks_are_told_why_there_is_no_drawing(monkeypatch):
    assert "limit of 500" in Language("a{600}")._repr_mimebundle_()["text/plain"]
    monkeypatch.setenv("PATH", "")
    assert "install graphviz" in Language("a").dfa()._repr_mimebundle_()["text/plain"]
