"""Drawings in DOT, as people and programs write them."""

import shutil
import subprocess

import pytest
from hypothesis import given, settings

from regexkit import Language, LimitError
from regexkit.formats import to_dot
from regexkit.formats.dot.reading import from_dot
from tests.formats.test_tables import awkward_automata

START = "s [shape=point]; s -> p; "
END = "q [shape=doublecircle]; "
DRAWINGS = [
    (START + END + 'p -> q [label="0, 1"]; q -> p [label="ε"]', "[01]+"),
    (
        '"" [shape=none] node [shape=doublecircle] q r node [shape=circle] ""->p->q->r [label=""]',
        "",
    ),
    ("node [shape=doublecircle]; q, r; node [shape=circle]; start -> p; p -> q, r [label=a]", "a"),
    (START + "q, r [peripheries=2; color=red]; edge [label=a]; p -> q; q -> r [label=b]", "ab?"),
    (START + "{ node [shape=doublecircle]; q } p -> q -> r [label=a] /* , */ // ,\n", "a"),
    (START + END + 'p:n -> "q":s [label=<<i>a</i>>]; q -> q [label="b\\nc,&lambda;"]', "a[bc]*"),
    (START + END + "q -> p [label=a, dir=back]; q -> q [label=b, style=invis]", "a"),
    (START + END + "i [style=invis]; i -> r; p -> q [label=a]; r -> q [label=b]", "a|b"),
    (
        START + END + 'subgraph cluster_0 { p -> {q r} [label="."] } r -> q [label="0-9"]',
        r"\.[0-9]?",
    ),
]


@pytest.mark.filterwarnings("ignore:.*has no label")
@pytest.mark.parametrize(("body", "pattern"), DRAWINGS)
def test_the_usual_conventions(body, pattern):
    source = f"digraph {{ {body} }}"
    assert Language(from_dot(source)) == Language(pattern)
    if shutil.which("dot"):  # Graphviz itself says what the lists and the defaults mean
        canonical = subprocess.check_output(["dot", "-Tcanon"], input=source, encoding="utf-8")
        assert Language(from_dot(canonical)) == Language(pattern)


@pytest.mark.filterwarnings("ignore:no state of the graph")
@settings(max_examples=40)
@given(awkward_automata())
def test_what_is_written_reads_back(automaton):
    assert Language(from_dot(to_dot(automaton))) == Language(automaton)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("digraph { p -> q [label=a] }", "no arrow marks the start"),
        (f"digraph {{ {START} p -> q [label=ab] }}", "from 'p' to 'q' has the label 'ab'"),
        ("graph { p -- q }", "no direction"),
        ("digraph {\np -> q\nq -> [\n}", "line 3 is not valid DOT"),
        ("digraph {} digraph {}", "more than one"),
    ],
)
def test_faults(source, message, capsys):
    with pytest.raises(ValueError, match=message):
        from_dot(source)
    assert capsys.readouterr() == ("", "")


def test_doubts_are_warnings():
    with pytest.warns(UserWarning, match="taken as an ε-move"):
        from_dot(f"digraph {{ {START} {END} p -> q }}")
    with pytest.warns(UserWarning, match="accepts nothing"):
        from_dot(f"digraph {{ {START} }}")


@pytest.mark.parametrize("body", ["{" * 30 + "}" * 30, "p;" * 100_001], ids=["deep", "long"])
def test_the_limit(body):
    with pytest.raises(LimitError, match="limit of 200000"):
        from_dot(f"digraph {{ {body} }}")
