import re
from xml.etree import ElementTree

import pytest
from hypothesis import given

from regexkit import DFA, Language, LimitError
from regexkit.formats import from_jflap, to_jflap
from tests.automata.strategies import nfas, words

STATES = '<state id="0" name="p"><initial/></state><state id="1"><final/></state>'


def document(body, kind="fa"):
    return f"<structure><type>{kind}</type><automaton>{body}</automaton></structure>"


def move(read, target=1):
    return f"<transition><from>0</from><to>{target}</to>{read}</transition>"


def labelled(label):
    return document(STATES + move(f"<read>{label}</read>"))


def expression(text):
    return f"<structure><type>re</type><expression>{text}</expression></structure>"


def newer_expression(text):
    return f'<structure type="regex"><exp>{text}</exp></structure>'


def newer(label):
    """A file of JFLAP 8."""
    p, q = "<state><name>p</name><id>0</id></state>", "<state><name>q</name><id>1</id></state>"
    ends = "<from><id>0</id></from><to><id>1</id></to>"
    moves = f"<fsa_trans><input>{label}</input>{ends}</fsa_trans>"
    parts = {"state_set": p + q, "final_states": q, "transition_set": moves, "start_state": p}
    text = "".join([f'<structure type="{kind}">{x}</structure>' for kind, x in parts.items()])
    for kind in "fsa", "transition_graph", "editor_panel":
        text = f'<structure type="{kind}">{text}</structure>'
    return text


def simulate(text, word):
    """What JFLAP 7's simulator was seen to do with a file, quirks and all."""

    def units(string):
        return memoryview(string.encode("utf-16-le")).cast("H").tolist()

    root = ElementTree.fromstring(text)
    moves = [[move.findtext(x) for x in ("from", "read", "to")] for move in root.iter("transition")]
    word, bracket = units(word), ord("[")
    reached = [(root.find(".//state[initial]").get("id"), 0, True)]
    for state, place, takes_closure in reached:
        for label, target in [(units(on), to) for source, on, to in moves if source == state]:
            if bracket in label:
                first, last = label[label.index(bracket) + 1], label[label.index(bracket) + 3]
                step = place < len(word) and first <= word[place] <= last, place + 1, False
            else:
                fits = word[place : place + len(label)] == label
                step = fits and (label or takes_closure), place + len(label), True
            if step[0] and (target, *step[1:]) not in reached:
                reached.append((target, *step[1:]))
    final = {state.get("id") for state in root.findall(".//state[final]")}
    return any(state in final and place == len(word) for state, place, _ in reached)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("pattern", ["[0-9]+", r"\[+[Z\[]?", r"[😀-😅]+[0-9]*", r"\d?Z*"])
def test_jflap_can_run_what_is_written(pattern):
    for automaton in Language(pattern).nfa(), Language(pattern).dfa():
        text = to_jflap(automaton)
        for word in words("5[Z😁𝟗", 2):
            assert simulate(text, word) == bool(re.fullmatch(pattern, word)), word


@pytest.mark.parametrize("pattern", [r"[ -\ufffd]", r"[\ue000-\U0010ffff]"])
def test_sets_that_jflap_cannot_run_are_warned_of_and_kept(pattern):
    with pytest.warns(UserWarning, match=r"beyond U\+FFFF"):
        assert Language(from_jflap(to_jflap(Language(pattern).dfa()))) == Language(pattern)


@pytest.mark.parametrize(
    ("label", "pattern"),
    [("[0-9]+", "[0-9]"), ("[a,c]", "[a-c]"), ("x[a-c]", "[a-c]"), ("[ab]", "(?!)")],
)
def test_any_label_with_a_bracket_is_a_range(label, pattern):
    with pytest.warns(UserWarning, match="any label with . for a range") as caught:
        assert Language(from_jflap(labelled(label))) == Language(pattern)
    assert "commas" not in str(caught[0].message)


def test_what_only_looks_like_syntax_is_text():
    with pytest.warns(UserWarning, match=r"'\|' in the expression.*union"):
        assert list(Language(from_jflap(expression("a|b")))) == ["a|b"]
    with pytest.warns(UserWarning, match="JFLAP 8"):
        assert list(Language(from_jflap(newer("[0-9]")))) == ["[0-9]"]


@given(nfas())
def test_automata_survive(nfa):
    again = from_jflap(to_jflap(nfa))
    assert (again.states, again.start, again.accepting) == (nfa.states, nfa.start, nfa.accepting)
    assert Language(again) == Language(nfa)


@pytest.mark.parametrize("pattern", [r"<&\"']]>", r"[ \t\r\n],", r"[a-z]\d", r"[+-\-]\[[\[-\]]"])
def test_awkward_characters_survive(pattern):
    assert Language(from_jflap(to_jflap(Language(pattern).dfa()).encode())) == Language(pattern)


def test_awkward_names_survive():
    name = '"/><initial/>&'
    assert from_jflap(to_jflap(DFA({name: {}, "\0": {}}, name, ()))).states == {name, r"\x00"}


def test_what_xml_cannot_hold_is_refused():
    with pytest.raises(ValueError, match=r"U\+0000.*alphabet"):
        to_jflap(Language(".").dfa())
    with pytest.raises(ValueError, match="bytes"):
        to_jflap(Language(b"a").dfa())


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        (document(STATES + move("<read/>")), ""),
        (document(STATES + move("")), ""),
        (labelled("abc"), "abc"),
        (labelled("a*"), r"a\*"),
        (labelled(","), ","),
        (labelled(" "), " "),
        (labelled("[0-9]"), "[0-9]"),
        (labelled("["), r"\["),  # these two are as release 0.1.0 wrote them
        (labelled("[😀-🙏]"), "[😀-🙏]"),
        (expression("a*(λ+cc*+b(!+c))"), "a*(|c+|bc?)"),
        (expression("(a+ε)**.\\"), r"a*\.\\"),
        (newer_expression("(a+∅)*b"), "a*b"),
        (newer(""), ""),
        (newer("ab"), "ab"),
        (labelled("[,-.]"), "[,-.]"),
        (labelled("&#13;"), "\r"),
        (labelled("a").replace("<state", "&#13;\n\t<state").replace("<to>", "<to>&#13;\n"), "a"),
        (labelled("a").replace("<automaton>", "").replace("</automaton>", ""), "a"),
        (labelled("a").replace('id="1"', 'id="1" name="p"'), "a"),
        ('\n<?xml version="1.0"?><!--Created with JFLAP.-->' + labelled("a"), "a"),
        (labelled("é").encode("utf-8-sig"), "é"),
        (('<?xml version="1.0" encoding="UTF-8"?>' + labelled("é")).encode("utf-16"), "é"),
        (('<?xml version="1.0" encoding="UTF-16"?>' + labelled("é")).encode(), "é"),
        (('<?xml version="1.0" encoding="windows-1251"?>' + labelled("я")).encode("cp1251"), "я"),
    ],
)
def test_files_as_they_are_found(text, pattern):
    assert Language(from_jflap(text)) == Language(pattern)


@pytest.mark.parametrize(
    ("label", "advice"),
    [
        ("a, b", "split_commas"),
        ("λ", "empty label"),
        ("a ", "white space"),
        ("0..9", "not a range"),
        ("a[b", "fails"),
    ],
)
def test_a_doubtful_label_is_literal_and_warned_of(label, advice):
    with pytest.warns(UserWarning, match=f"from 'p' to 'q1'.*{advice}") as caught:
        assert list(Language(from_jflap(labelled(label)))) == [label]
    assert caught[0].filename == __file__


@pytest.mark.filterwarnings("error")
def test_commas_can_be_split():
    nfa = from_jflap(labelled("a, bc,[0-9]"), split_commas=True)
    assert Language(nfa) == Language("a|bc|[0-9]")
    with pytest.raises(ValueError, match="one side of a comma"):
        from_jflap(labelled("a,"), split_commas=True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("<structure>", "not valid XML.*line 1"),
        ("<html/>", "not a JFLAP file"),
        pytest.param("<a>" * 200_000, "nests too deeply", id="deep"),
        ('<!DOCTYPE structure [<!ENTITY e "a">]>' + labelled("&e;"), "DTD"),
        (b'<?xml version="1.0" encoding="hex"?><a/>', "unknown encoding 'hex'"),
        (labelled("é").encode("cp1252"), "not valid UTF-8"),
        (document(STATES, "pda"), "pushdown automaton"),
        (document(STATES, "turing"), "Turing machine"),
        (document(STATES + move("<read/>", 7)), "to the undeclared state with id '7'"),
        (document(STATES + "<transition/>"), "no <from>"),
        (document(STATES + '<state id="1"/>'), "two states have the id '1'"),
        (document('<state name="p"/>'), "'p' has no id"),
        (document('<state id="0"/>'), "initial, but the file has none"),
        (document(STATES.replace("final", "initial")), "has 'p', 'q1'"),
        (labelled("[9-0]"), "runs backwards"),
        (expression(""), "empty"),
        (expression("ab+"), "lacks an operand.*union"),
        (expression("a(*b)"), "lacks an operand"),
        (expression("(a"), "unbalanced"),
        (expression("a)(b"), "unbalanced"),
        (newer("a").replace('"fsa"', '"pda"'), "pushdown automaton"),
        (newer("a").replace("start_state", "other"), "initial, but the file has none"),
        (newer("a").replace("<to><id>1", "<to><id>7"), "undeclared state with id '7'"),
    ],
)
def test_faults_are_named(text, message):
    with pytest.raises(ValueError, match=message):
        from_jflap(text)


def test_a_label_cannot_make_endless_states():
    with pytest.raises(LimitError, match="1000000 states"):
        from_jflap(labelled("a" * 1_000_000))
