"""The examples of a course, typed as tables and in the textbook's syntax."""

from pathlib import Path
from xml.etree import ElementTree

import pytest

TEXTBOOK = "--syntax", "textbook"
LOOPS = "state,0,1,2,ε\n→q0,q0,,,q1\nq1,,q1,,q2\n*q2,,,q2,\n"
CYCLE = "      a    ε\n->q0  q1   -\n  q1  -    q2\n *q2  -    q0\n"
SUBSETS = "| δ | a | b |\n|--|--|--|\n| >q0 | {q0, q1} | q1 |\n| q1 | q2 | q2 |\n| *q2 | ∅ | q2 |\n"
THIRD_LAST = "\t0\t1\n→p\tp\tp, q\nq\tr\tr\nr\ts\ts\n*s\n"
WITH_TRAP = ";0;1\n→q1;q2;q3\n{}q2;q3;q2\n{}q3;q3;q3\n"


def rows(outcome):
    assert outcome.status == 0, outcome.err
    return [" ".join(line.split()) for line in outcome.out.splitlines()[2:]]


def saved(name, text):
    Path(name).write_text(text, "utf-8")
    return name


@pytest.mark.parametrize(
    ("name", "table", "expression"),
    [
        ("a.csv", LOOPS, "0* 1* 2*"),
        ("b.txt", CYCLE, "a·a*"),
        ("c.md", SUBSETS, "a*(a ∪ b)(a ∪ b)b*"),
        ("d.tsv", THIRD_LAST, "(0+1)*1(0+1)(0+1)"),
        ("e.csv", WITH_TRAP.format("*", ""), "01*"),
        ("e.csv", WITH_TRAP.format("", "*"), "1(0+1)* + 01*0(0+1)*"),
    ],
)
def test_a_table_equals_its_expression(regexkit, name, table, expression):
    assert regexkit("equiv", saved(name, table), expression, *TEXTBOOK)[::2] == (0, "")
    read_back = regexkit("convert", name, "--to", "regex", *TEXTBOOK).out
    assert regexkit("equiv", read_back, expression, *TEXTBOOK).status == 0
    assert regexkit("roundtrip", expression, *TEXTBOOK).status == 0


def test_three_loops_joined_by_epsilon(regexkit):
    saved("a.csv", LOOPS)
    closures = rows(regexkit("show", "a.csv", "-s", "closures"))
    assert closures == ["q0 {q0,q1,q2}", "q1 {q1,q2}", "q2 {q2}"]
    assert rows(regexkit("show", "a.csv", "-s", "epsilon-free")) == [
        "→* q0 {q0,q1,q2} {q1,q2} {q2}",
        "q1 ∅ {q1,q2} {q2}",
        "* q2 ∅ ∅ {q2}",
    ]


def test_a_cycle_through_epsilon(regexkit):
    assert "q2 {q0,q2}" in rows(regexkit("show", saved("b.txt", CYCLE), "-s", "closures"))
    assert regexkit("trace", "b.txt", "aa").out.count("* {q0,q1,q2}") == 2


def test_subsets(regexkit):
    six = [
        "→ {q0} {q0,q1} {q1}",
        "{q0,q1} {q0,q1,q2} {q1,q2}",
        "{q1} {q2} {q2}",
        "* {q0,q1,q2} {q0,q1,q2} {q1,q2}",
        "* {q1,q2} {q2} {q2}",
        "* {q2} ∅ {q2}",
    ]
    assert rows(regexkit("show", saved("c.md", SUBSETS), "-s", "subsets")) == six
    assert rows(regexkit("show", "c.md", "--complete")) == [*six, "∅ ∅ ∅"]
    assert "only a DFA" in regexkit("show", "c.md", "--complete", "-s", "nfa").err


def test_the_blow_up(regexkit):
    assert len(rows(regexkit("show", saved("d.tsv", THIRD_LAST), "-s", "minimal"))) == 8
    assert len(rows(regexkit("show", "Σ*1ΣΣ", "--alphabet", "01", *TEXTBOOK))) == 8
    assert regexkit("trace", "(0+1)*1" + "(0+1)" * 29, "1" + "0" * 29, *TEXTBOOK).status == 0


def test_kleenes_cells_read_like_the_blackboard(regexkit):
    saved("e.csv", WITH_TRAP.format("*", ""))
    levels = rows(regexkit("show", "e.csv", "-s", "kleene", *TEXTBOOK))
    assert levels[2:5] == ["q1 ε 0 1", "q2 ∅ ε+1 0", "q3 ∅ ∅ ε+0+1"]
    assert levels[-2:] == ["q2 ∅ 1* 1*0(0+1)*", "q3 ∅ ∅ (0+1)*"]
    assert rows(regexkit("show", "e.csv", "-s", "regex", *TEXTBOOK)) == ["01*"]


def test_the_textbook_has_a_column_for_each_symbol(regexkit):
    table = regexkit("show", "Σ*1", "--alphabet", "012", *TEXTBOOK).out
    assert table.split()[:4] == ["state", "0", "1", "2"]
    assert rows(regexkit("show", "0*+1", "-s", "ast", *TEXTBOOK))[:2] == ["union", "· star"]


def test_the_trap_state(regexkit):
    with_trap = ["→ q0 q1 ∅", "* q1 ∅ q1", "∅ ∅ ∅"]
    assert rows(regexkit("show", "01*", "--complete", *TEXTBOOK)) == with_trap
    assert rows(regexkit("show", "01*", "--complete", "--alphabet", "01")) == with_trap
    assert '"∅"' in regexkit("convert", "01*", "--complete").out.replace(r"\u2205", "∅")


@pytest.mark.parametrize(
    ("arguments", "in_python", "in_textbook"),
    [
        (("equiv", "0*+1*", "0*1*"), 0, 1),
        (("equiv", "(0+1)*", "(1+0)*"), 1, 0),
        (("trace", "(0 | 1)* 1", "01"), 1, 0),
        (("trace", "ε", ""), 1, 0),
        (("trace", "a∪b", "a"), 1, 0),
    ],
)
def test_what_looks_like_the_textbooks_gets_a_note(regexkit, arguments, in_python, in_textbook):
    status, _, err = regexkit(*arguments)
    assert status == in_python and "note: " in err and "--syntax textbook" in err
    assert regexkit(*arguments, *TEXTBOOK)[::2] == (in_textbook, "")
    assert "textbook" not in regexkit(*arguments, "--syntax", "python").err


@pytest.mark.parametrize(
    "pattern", ["(a|b)*abb", "a+", "(ab)+c", r"\d+x", "to be", "λόγος", "a+b|c"]
)
def test_a_programmers_pattern_gets_none(regexkit, pattern):
    assert regexkit("sample", pattern).err == ""


def test_notes_on_the_alphabet(regexkit):
    _, out, err = regexkit("sample", ".", "--alphabet", "0,1")
    assert out.split() == ["0", "1", ","] and "write --alphabet 01" in err
    assert regexkit("sample", ".", "--alphabet", "01,").err == ""
    assert "unless --alphabet" in regexkit("sample", "Σ", *TEXTBOOK).err


@pytest.mark.parametrize("ending", ["csv", "tsv", "md", "txt", "dot"])
def test_a_missing_file_is_no_pattern(regexkit, ending):
    status, _, err = regexkit("equiv", f"own.{ending}", "a")
    assert status == 2 and "no such file" in err
    assert regexkit("sample", rf"own\.{ending}").out == f"own.{ending}\n"


def test_new_options_take_no_abbreviation(regexkit):
    assert regexkit("equiv", "a", "a", "--s").status == 0  # --split-commas
    assert regexkit("roundtrip", "--random", "1", "--s", "3").status == 0  # --seed
    assert regexkit("sample", "a*", "--co", "1").out == "\n"  # --count


def test_the_railroad_diagram_alone(regexkit):
    pattern = r"(?P<tag><b>&)(?<!x)\d{2,3}?(?(1)a|b)\1$"
    svg = ElementTree.fromstring(regexkit("show", pattern, "--stage", "railroad").out)
    texts = {element.text for element in svg.findall(".//{*}text")}
    assert texts >= {"<b>&", "group 1 tag", "negative lookbehind", "digit", "2 to 3 times, lazy"}
    assert texts >= {"if group 1 matched", "backreference to group 1"}
    assert "only as svg" in regexkit("show", "a", "-s", "railroad", "-f", "png").err
    assert regexkit("show", "(a" * 49 + ")" * 49, "-s", "railroad").status == 0
    assert "limit of 100 levels" in regexkit("show", "(" * 900 + ")" * 900, "-s", "railroad").err
