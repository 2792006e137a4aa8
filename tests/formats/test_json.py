import json
from pathlib import Path

import pytest
from hypothesis import given, settings

from regexkit import DFA, NFA, Language, LimitError
from regexkit.formats import content, from_json, load, to_json
from tests.automata.strategies import nfas, patterns

# Never edit this file: it stands for those that users have saved.
VERSION_1 = Path(__file__).with_name("version_1.json")


def changed(**fields):
    document = json.loads(VERSION_1.read_text()) | fields
    return json.dumps({key: value for key, value in document.items() if value is not None})


def reading(label):
    return changed(transitions=[{"from": 2, "read": label, "to": 2}])


def test_version_1_opens():
    nfa = load(VERSION_1)
    assert (type(nfa), nfa.states, nfa.start) == (NFA, {"sign", "digits", 2}, "sign")
    assert Language(nfa) == Language("-?([0-9]é*)+")
    assert to_json(nfa) == VERSION_1.read_text()


@given(nfas())
def test_automata_survive(nfa):
    for automaton in nfa, nfa.determinize():
        text = to_json(automaton)
        again = from_json(text)
        assert type(again) is type(automaton)
        assert Language(again) == Language(nfa)
        assert to_json(again) == text


@settings(max_examples=20)
@given(patterns())
def test_patterns_survive(pattern):
    for language in Language(pattern), Language(pattern.encode()):
        assert Language(from_json(to_json(language.dfa()))) == language


def test_names_that_look_alike_stay_apart():
    dfa = DFA({"{a}": {"\ud800": frozenset("a")}, frozenset("a"): {}}, "{a}", {frozenset("a")})
    assert list(Language(from_json(to_json(dfa).encode()))) == ["\ud800"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_encodings(encoding):
    text = VERSION_1.read_text().replace(r"\u00e9", "é")
    assert from_json(text.encode(encoding)).accepts("1é")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{", "not valid JSON.*line 1"),
        ("[1]", "not an automaton"),
        pytest.param("[" * 200_000, "nests too deeply", id="deep"),
        (b'{\n"\xe9"}', "line 2 is not valid UTF-8"),
        ('{"a": 1, "a": 2}', '"a" occurs twice'),
        (changed(version=2), "version 2"),
        (changed(version=True), '"version" must be an integer'),
        (changed(type="pda"), '"pda"'),
        (changed(type="dfa"), "state 'sign' has a move on ε"),
        (changed(start=None), 'no "start"'),
        (changed(start="q9"), '"start" names the state "q9"'),
        (changed(accepting=[[]]), '"accepting" names the state a list'),
        (changed(states=["sign", 2]), 'transition 1 names the state "digits"'),
        (changed(states=[2, 2]), "state 2 is declared twice"),
        (changed(transitions=[{"from": 2}]), "transition 1 must be an object"),
        (reading("ab"), 'transition 1 has "ab"'),
        (reading([[57, 48]]), "transition 1 needs ranges"),
        (reading([[0, 0x110000]]), "from 0 to 1114111"),
        (reading("x"), "state 2 reads x, which is not in the alphabet"),
    ],
)
def test_faults_are_named(text, message):
    with pytest.raises(ValueError, match=message):
        from_json(text)


def test_what_could_not_be_read_is_not_written(monkeypatch):
    dfa = Language("a{20}").dfa()
    text = to_json(dfa)
    monkeypatch.setattr(content, "MAX_FILE_BYTES", len(text) - 1)
    for job in lambda: from_json(text), lambda: to_json(dfa):
        with pytest.raises(LimitError, match="larger than the limit"):
            job()
