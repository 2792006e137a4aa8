"""Transition tables, in the ways that people save them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from regexkit import DFA, NFA, Language, LimitError
from regexkit.cli import main
from regexkit.formats import load, save
from regexkit.formats.tables import grids, reading
from regexkit.formats.tables.reading import from_table
from regexkit.formats.tables.styles import STYLES, lay_out
from regexkit.formats.tables.writing import transition_table

CLEAN = 'state,0,1,ε\n→p,"{p,q}",p,\nq,,r,\n*r,,,p\n'
EXPECTED = NFA(
    {"p": {"0": {"p", "q"}, "1": {"p"}}, "q": {"1": {"r"}}, "r": {"": {"p"}}}, "p", {"r"}
)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",,\n,,,,\n\n"),
        CLEAN.replace('"', ""),
        CLEAN.replace("{", "").replace("}", ""),
        CLEAN.replace(",", " , ").replace(' "', '"'),
        "[1] Ends in 01, again,,\nExercise,3\n\n" + CLEAN,
        "> Ends in 01\n" + CLEAN,
        f"My answer:\n\n```csv\n{CLEAN}```\n\nThat is all, I think.",
        CLEAN.replace("state", "**state**"),
        CLEAN.replace("state", "S"),
        "sep=;\n;0;1;λ\n->p;p,q;p;-\nq;∅;r;{}\nr*;;;p\n",
        ",,δ,0,1,eps\n,>,p,p q,p\n,,q,,r\n,*,r,,,p\n",
        "\t0\t1\tε\n→ p\t{p, q}\t{p}\nq\t\tr\n* r\t\t\tp\n",
        "δ\t\t0\t\t1\tε\n→p\t\tp,q\t\tp\t-\nq\t\t-\t\tr\t-\n*r\t-\t-\tp\n",
        "Ends in 01\n\n0 1 ε\n->p {p, q} p -\nq - r -\n*r - - p\n",
        "      0      1   ε\n->p   p q    p\n  q          r\n *r              p\n",
        "# A\n\n||`0`|1|&epsilon;|\n|:-|-|-|-|\n|→**p**|p, q|p||\n|q||r||\n|\\*r|||p|\n\nEnd.",
        "   || 0 | 1 | ε\n===++===+===+==\n>p || p,q | p |\n q ||  | r |\n*r || | | p\n",
    ],
)
def test_a_table_as_it_is_saved(tmp_path, recwarn, content):
    path = tmp_path / "table.txt"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    nfa = load(path)
    assert (nfa.transitions, nfa.start, nfa.accepting) == (EXPECTED.transitions, "p", {"r"})
    assert not recwarn


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        (',"+,-",.,0-9\n>p,q,q,q\n*q', r"[-+.0-9]"),
        (",0,1\n1,1,0\n>*0,0,1", "(0|10*1)*"),
        (",a,b\n>p,r,\n>q,,r\n*r", "a|b"),
        (",a\n>{p},{p,q}\n*{p,q},{q, p}", "a+"),
        ("state,{,},|\n>p,q,q,q\n*q", "[{}|]"),
    ],
)
def test_meanings(text, pattern):
    assert Language(from_table(text)) == Language(pattern)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("→", ""), "marks a table's start state"),
        (CLEAN.replace("q,,r", "q,,s"), "line 3: the state 's' has no row"),
        (CLEAN + "q,r", "line 5: the state 'q' already has a row, on line 3"),
        (CLEAN.replace("state,0,1", "state,0,one"), "line 1: the heading 'one' is not a symbol"),
        (CLEAN.replace("state,0,1", "state,0,"), "line 2: 'p' has no symbol above it"),
        (CLEAN.replace('"{p,q}",p,', "p,q,p,r"), "line 2: the row has 4 cells"),
        (CLEAN.replace("q,,r", ",,r"), "line 3: the row has no state's name"),
        (";0;1\n>p,q,q\n*q;q;q", "line 2: the cells are not separated"),
        (CLEAN.partition("\n")[2], "line 1: no header"),
        ("state,zero,one\n1,2,3\n>2,2,3\n*3,2,3", "line 1: the heading 'zero'"),
        ("δ 0 1\n>*long long", "line 2: the row has too few cells"),
    ],
)
def test_a_fault_names_its_line(text, message):
    with pytest.raises(ValueError, match=message):
        from_table(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("*", ""), "accepts nothing"),
        (CLEAN + "\nAccepting: q\n", "line 6: 'Accepting: q' is taken as a note"),
        (CLEAN.replace("ε", "?"), "save the file as UTF-8"),
        (CLEAN.replace("ε", "1"), "same heading"),
    ],
)
def test_a_doubt_is_a_warning(text, message):
    with pytest.warns(UserWarning, match=message):
        assert from_table(text).states == {"p", "q", "r"}


@pytest.mark.parametrize(
    ("module", "limit"), [(grids, "MAX_TABLE_CELLS"), (reading, "MAX_TABLE_MOVES")]
)
def test_limits(monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 4)
    with pytest.raises(LimitError, match="limit of 4"):
        from_table(CLEAN)


NAMES = st.text('pq ,;{}[]()"\\*>→-∅|&`\n', max_size=4) | st.sampled_from(["p", "{p}", "p,q", "∅"])
LABELS = [*' ,;.-+=|&*>"`{}[]\\\n?#$0Σ∅é', "[ε]", "[λ]", r"[^\n]", r"\d", "[, ]", r"[\s\S]"]


@st.composite
def awkward_automata(draw):
    states = st.sampled_from(names := draw(st.lists(NAMES, min_size=1, max_size=3, unique=True)))
    row = st.dictionaries(st.sampled_from([*LABELS, ""]), st.sets(states), max_size=3)
    nfa = NFA({name: draw(row) for name in names}, draw(states), draw(st.sets(states)))
    return draw(st.sampled_from([nfa, nfa.determinize(), nfa.determinize().complete()]))


@pytest.mark.filterwarnings("ignore:no state of the table")
@given(awkward_automata(), st.sampled_from(STYLES), st.sampled_from(["python", "textbook"]))
def test_what_is_written_reads_back(automaton, style, syntax):
    again = from_table(lay_out(transition_table(automaton, syntax), style))
    assert len(again.states) == len(automaton.states)
    assert Language(again) == Language(automaton)


@pytest.mark.parametrize("ending", ["txt", "md", "tex", "dot", "gv"])
def test_each_stage_that_show_writes_reads_back(tmp_path, ending):
    path, pattern = (
        str(tmp_path / f"own.{ending}"),
        r"(\d|\.)*[acegikmoqsuwyACEGIKMOQSUWYαγεηιλνοτφψаве!#%']",
    )
    stages = ["nfa", "epsilon-free", "subsets", "minimal"] + ["all"] * (ending not in ("dot", "gv"))
    for stage in stages:
        assert main(["show", pattern, "--stage", stage, "-o", path]) == 0
        assert main(["equiv", path, pattern]) == 0
    save(DFA({0: {b"\xff": 1, rb"\w": 1}}, 0, {1}), of_bytes := str(tmp_path / "bytes.json"))
    assert main(["show", of_bytes, "-o", path]) == main(["equiv", path, of_bytes]) == 0


def test_a_tables_text_stays_text(tmp_path, capsys):
    name, path = "</script><b>&$_\x1b", tmp_path / "table.csv"
    path.write_text(f",<\n>*{name},{name}\n")
    assert load(path).states == {name}
    for command in ["explain"], ["show", "-f", "markdown"], ["show", "-f", "latex"]:
        assert main([*command, str(path)]) == 0
        assert "<b>" not in capsys.readouterr().out
    assert main(["trace", str(path), "<"]) == main(["show", str(path)]) == 0
    assert "\x1b" not in capsys.readouterr().out
