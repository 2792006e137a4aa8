import os
import shutil
from xml.etree import ElementTree

import pytest

from regexkit import DFA, Language
from regexkit.automata.notation.drawing import automaton_graph, render
from regexkit.formats import load, save


@pytest.mark.parametrize("name", ["a.json", "a.JFF"])
def test_the_content_decides_how_a_file_is_read(tmp_path, name):
    save(Language("é+").dfa(), tmp_path / name)
    assert Language(load((tmp_path / name).rename(tmp_path / "a.txt"))) == Language("é+")


@pytest.mark.parametrize(("text", "fault"), [("", "empty"), ("abc", "neither"), ("<a", "XML")])
def test_a_fault_names_the_file(tmp_path, text, fault):
    (tmp_path / "a.jff").write_text(text)
    with pytest.raises(ValueError, match=rf"a\.jff: .*{fault}"):
        load(tmp_path / "a.jff")


def test_a_failure_leaves_the_old_file(tmp_path, monkeypatch):
    def no_space(*_):
        raise OSError(28, "No space left on device")

    path = tmp_path / "a.jff"
    path.write_text("old")
    with pytest.raises(ValueError, match="XML cannot hold"):
        save(Language(".").dfa(), path)
    monkeypatch.setattr(os, "replace", no_space)
    with pytest.raises(OSError, match=r"No space.*a\.jff"):
        save(Language("a").dfa(), path)
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.skipif(os.name != "posix", reason="needs links and modes")
def test_saving_keeps_a_link_and_a_mode(tmp_path):
    real, link = tmp_path / "real.json", tmp_path / "link.json"
    real.touch(0o600)
    link.symlink_to(real)
    save(Language("a").dfa(), link)
    assert link.is_symlink() and real.stat().st_mode & 0o777 == 0o600
    assert load(real).accepts("a")


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
def test_names_stay_text_in_a_drawing():
    names = ["<b>x</b>", '"];x[label="', "\\", '\\"', r"\N\l", "&amp;", "a:b", "node"]
    dfa = DFA({name: {'"': names[0]} for name in names}, names[0], ())
    svg = ElementTree.fromstring(render(automaton_graph(dfa._as_nfa(), names), "svg"))
    assert {element.text for element in svg.findall(".//{*}text")} == {*names, '"'}
