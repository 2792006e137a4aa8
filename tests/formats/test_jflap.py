import pytest
from hypothesis import given

from regexkit import DFA, Language, LimitError
from regexkit.formats import from_jflap, to_jflap
from tests.automata.strategies import nfas

STATES = '<state id="0" name="p"><initial/></state><state id="1"><final/></state>'


def document(body, kind="fa"):
    return f"<structure><type>{kind}</type><automaton>{body}</automaton></structure>"


def move(read, target=1):
    return f"<transition><from>0</from><to>{target}</to>{read}</transition>"


def labelled(label):
    return document(STATES + move(f"<read>{label}</read>"))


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
    [("a, b", "split_commas"), ("λ", "empty label"), ("a ", "white space"), ("[ab]", "range")],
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
    ],
)
def test_faults_are_named(text, message):
    with pytest.raises(ValueError, match=message):
        from_jflap(text)


def test_a_label_cannot_make_endless_states():
    with pytest.raises(LimitError, match="1000000 states"):
        from_jflap(labelled("a" * 1_000_000))
