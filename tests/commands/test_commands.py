import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from regexkit import DFA, NFA, Language
from regexkit.formats import load, save
from regexkit.formats.tables import styles

NAMED = NFA({"p": {"a": {"p", "q"}, "": {"r"}}, "q": {"b": {"r"}}, "r": {}}, "p", {"r"})


def cells(text):
    return [line.split() for line in text.splitlines()]


@pytest.mark.parametrize(
    ("a", "b", "verdict", "examples"),
    [
        ("(a|b)*", "(a*b*)*", "equal", []),
        ("a+", "a*", "subset", ["only B: ''", "both:   'a'"]),
        (r"-?\d", "-?[0-9]", "superset", ["only A: '٠'", "both:   '0'"]),
        ("a|b", "b|\n", "overlapping", ["only A: 'a'", r"only B: '\n'", "both:   'b'"]),
        ("a", "b", "disjoint", ["only A: 'a'", "only B: 'b'"]),
    ],
)
def test_equiv(regexkit, a, b, verdict, examples):
    status, out, _ = regexkit("equiv", a, b)
    first, *rest = out.splitlines()
    assert (status, first.split(":")[0]) == (int(verdict != "equal"), verdict)
    assert [line.strip() for line in rest] == examples


def test_operands_are_files_or_patterns(regexkit):
    save(NAMED, "mine.jff")
    assert regexkit("equiv", "mine.jff", "a*|a+b").status == 0
    assert regexkit("equiv", r".*\.json", r"(?:.*[.]json)").status == 0
    assert regexkit("equiv", "--alphabet", "01", "--", "-a|.", "0|1").status == 0
    status, _, err = regexkit("equiv", "mien.jff", "a")
    assert status == 2 and "mien.jff: no such file" in err


def test_a_doubtful_label_gets_one_line_of_warning(regexkit):
    save(Language("x").dfa(), "a.jff")
    Path("a.jff").write_text(Path("a.jff").read_text().replace("<read>x", "<read>a,b"))
    status, _, err = regexkit("equiv", "a.jff", "a|b")
    assert status == 1 and err.startswith("regexkit equiv: warning: ") and err.count("\n") == 1
    assert regexkit("equiv", "a.jff", "a|b", "--split-commas")[::2] == (0, "")


def test_sample(regexkit):
    assert regexkit("sample", "[ab]+", "-n", "3").out == "a\nb\naa\n"
    assert regexkit("sample", "a\n?").out == "a\n'a\\n'\n"
    assert regexkit("sample", "a?", "--quote").out == "''\n'a'\n"
    drawn = regexkit("sample", r"\w+@.", "--length", "6").out.splitlines()
    assert len(set(drawn)) == 10 and all(re.fullmatch(r"\w{4}@[ -~]", t, re.A) for t in drawn)
    assert regexkit("sample", "[α\0]", "-l", "1", "-n", "2").out == "α\nα\n"
    assert regexkit("sample", "a", "-l", "2")[:2] == (1, "")


def test_trace(regexkit):
    save(NAMED, "a.json")
    status, out, _ = regexkit("trace", "a.json", "abb")
    assert status == 1
    assert cells(out) == [
        ["start", "*", "{p,r}"],
        ["'a'", "*", "{p,q,r}"],
        ["'b'", "*", "{r}"],
        ["'b'", "∅"],
        ["rejected"],
    ]
    assert regexkit("trace", "a*", "", "--stage", "minimal")[:2] == (0, "start  * {q0}\naccepted\n")


@pytest.mark.parametrize(
    ("stage", "row"),
    [
        ("nfa", ["→", "p", "{p,q}", "∅", "{r}"]),
        ("closures", ["p", "{p,r}"]),
        ("epsilon-free", ["→*", "p", "{p,q,r}", "∅"]),
        ("subsets", ["*", "{p,q,r}", "{p,q,r}", "{r}"]),
        ("minimal", ["→*", "q0", "q1", "∅"]),
        ("kleene", ["q0", "ε", "a+", "a+b"]),
        ("regex", ["(?:a+b?)?"]),
    ],
)
def test_show_each_stage(regexkit, stage, row):
    save(NAMED, "a.json")
    assert row in cells(regexkit("show", "a.json", "--stage", stage).out)
    assert row in cells(regexkit("show", "a.json", "--stage", "all").out)


def test_the_kleene_table_of_a_drawn_dfa_keeps_its_states(regexkit):
    save(DFA({"in": {"0": "trap"}, "trap": {"0": "trap"}}, "in", {"in"}), "a.jff")
    assert ["in", "ε", "0+"] in cells(regexkit("show", "a.jff", "-s", "kleene").out)


def test_a_blank_at_the_end_of_a_pattern_is_not_lost(regexkit):
    assert regexkit("show", "a ", "-s", "regex").out.endswith("(?:a )\n")


def test_show_the_tree_of_any_pattern(regexkit):
    assert regexkit("show", r"(a+?)\1", "-s", "ast").out.splitlines()[2:] == [
        "sequence",
        "· group 1",
        "· · repeat +?",
        "· · · text 'a'",
        "· backreference to group 1",
    ]


def test_text_stays_text_in_tables(regexkit):
    save(DFA({"<b>|$_": {"\\": "007"}, "007": {" ": "007", "[ε]": "007"}}, "007", ()), "a.json")
    markdown = regexkit("show", "a.json", "-f", "markdown").out
    assert all(text in markdown for text in (r"\<b\>\|\$\_", "| 007 ", r"\[ ε\]"))
    regexkit("show", "a.json", "-o", "a.tex")
    assert r"\textless{}b\textgreater{}\textbar{}\$\_" in Path("a.tex").read_text("utf-8")


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
@pytest.mark.parametrize(
    ("name", "mark"), [("a.png", b"PNG"), ("a.svg", b"<svg"), ("a.dot", b"->")]
)
def test_show_draws(regexkit, name, mark):
    assert regexkit("show", "ab*", "-o", name).status == 0
    assert mark in Path(name).read_bytes()


def test_a_missing_dot_is_explained_and_nothing_is_lost(regexkit, monkeypatch):
    monkeypatch.setenv("PATH", "")
    Path("a.svg").write_text("old")
    status, _, err = regexkit("show", "a", "-o", "a.svg")
    assert (status, Path("a.svg").read_text()) == (2, "old")
    assert "apt install graphviz" in err


def test_convert(regexkit):
    save(NAMED, "a.jff")
    assert regexkit("convert", "a.jff", "-o", "b.json").status == 0
    assert load("b.json").transitions == NAMED.transitions
    regexkit("convert", "b.json", "--stage", "subsets", "-o", "b.json")
    assert load("b.json").states == {"{p,r}", "{p,q,r}", "{r}"}
    assert regexkit("convert", "b.json", "--to", "regex").out == "(?:a+b?)?\n"
    regexkit("convert", ".*1", "--alphabet", "01", "-o", "c.jff")
    assert Language(load("c.jff")) == Language("[01]*1")


def test_roundtrip(regexkit, monkeypatch):
    status, out, _ = regexkit("roundtrip", "(a|b)*abb")
    assert status == 0 and "read back:  [ab]*abb\nequivalent" in out
    status, out, err = regexkit("roundtrip", "--random", "5", "--seed", "1")
    assert (status, err) == (0, "") and out.startswith("5 patterns: 5 equivalent, 0 not")
    monkeypatch.setattr("regexkit.automata.readback.choice.spell", lambda *_: "x")
    assert regexkit("roundtrip", "a").out.endswith("NOT equivalent: they differ on 'a'\n")
    assert regexkit("roundtrip", "--random", "1").status == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("show (", "position 0"),
        (r"sample (a)\1", "backreference"),
        ("show a -s kleene -f svg", "no drawing"),
        ("show a -o a.pdf", "--format"),
        ("show a{600} -f svg", "limit of 500"),
        ("convert a -o a.doc", "--to"),
        ("convert a -o missing/a.json", "missing/a.json"),
        ("convert abcd -t regex --max-length 3", "--max-length"),
        ("roundtrip abcd --max-length 3", "--max-length"),
        ("roundtrip", "PATTERN or --random"),
        *[
            (f"{command} a{{9}} {rest} --max-states 5", "--max-states")
            for command, rest in [("show", ""), ("sample", ""), ("convert", ""), ("equiv", "a{8}")]
        ],
        ("trace a{9} a -s subsets --max-states 5", "--max-states"),
        ("roundtrip a{9} --max-states 5", "--max-states"),
    ],
)
def test_trouble_is_one_line_and_status_2(regexkit, arguments, message):
    status, out, err = regexkit(*arguments.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


@pytest.mark.parametrize("limit", ["MAX_TABLE_CELLS", "MAX_TABLE_CHARACTERS"])
def test_a_huge_table_is_refused(regexkit, monkeypatch, limit):
    monkeypatch.setattr(styles, limit, 100)
    assert regexkit("show", "a{5}").status == 0
    assert "the table has more than the limit of 100" in regexkit("show", "a{50}").err


def test_output_does_not_depend_on_the_hash_seed():
    program = """
from regexkit import NFA, Language, formats
from regexkit.cli import main
rows = {name: {"a": set("pqrs") - {name}, "b": {"s", "x", "y"}, "": {"q"}} for name in "pqrs"}
nfa = NFA(rows, "p", {"x", "y", "r"})
for automaton in nfa, nfa.determinize(), nfa.reverse().determinize().minimize():
    print(formats.to_json(automaton), formats.to_jflap(automaton), formats.to_dot(automaton))
print(Language(nfa).to_regex(), Language(nfa).sample(9, seed=1))
main(["show", r"(?!if\\b)(for|from|[a-f]+x)(?<!ax)", "--stage", "all"])
"""
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", program], env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "123"
    }
    assert len(outputs) == 1


def test_convert_to_a_dialect(regexkit):
    assert regexkit("convert", r"(?a)\d+(ab|cd)", "--dialect", "posix").out == "[0-9]+(ab|cd)\n"
    assert "cannot say" in regexkit("convert", r"a\n", "--dialect", "posix").err
    for other in ["--to", "json"], ["-o", "a.jff"]:
        assert regexkit("convert", "a", "--dialect", "re2", *other).status == 2


def test_convert_reads_an_nfa_whose_dfa_is_too_large(regexkit):
    regexkit("convert", "[01]*1[01]{40}", "--stage", "nfa", "-o", "a.json")
    assert regexkit("convert", "a.json", "--to", "regex").out == "[01]*1[01]{40}\n"


def test_operands_that_name_files(regexkit, tmp_path):
    (tmp_path / "a.jflap").write_text('<structure type="regex"><exp>a+b</exp></structure>')
    assert regexkit("equiv", "a.jflap", "[ab]") == (
        0,
        "equal: A and B match the same strings\n",
        "",
    )
    assert "no such file" in regexkit("equiv", "b.jflap", "a").err
    (tmp_path / "a.log").touch()
    assert "note: a.log is taken as a pattern" in regexkit("equiv", "a.log", "a").err
