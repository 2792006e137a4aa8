import io
import pickle
import unicodedata
import zipfile
from pathlib import Path

import pytest

from regexkit import NFA, Language
from regexkit.automata import pickles
from tests.pickles.cases import CASES, PROTOCOLS, behaviour

RELEASES = sorted(Path(__file__).parent.glob("*.zip"))


@pytest.mark.parametrize("name", CASES)
def test_pickles_of_every_release_load(name):
    # A stored \d has the digits of the Python that made it, and a later Unicode has more.
    if name == "nfa-thompson" and unicodedata.unidata_version != "14.0.0":
        pytest.skip("the release's pickles were made with Unicode 14")
    expected = behaviour(CASES[name]())
    stored = []
    for release in RELEASES:
        with zipfile.ZipFile(release) as archive:
            stored += [archive.read(x) for x in archive.namelist() if x.startswith(f"{name}.")]
    assert len(stored) >= 2 * len(PROTOCOLS)
    for content in set(stored):
        assert behaviour(pickle.loads(content)) == expected
    assert behaviour(pickle.loads(pickle.dumps(pickle.loads(stored[0])))) == expected


@pytest.mark.parametrize("name", [x for x in CASES if x.startswith(("nfa", "dfa", "language"))])
def test_a_new_pickle_names_only_the_public_class(name):
    value, named = CASES[name](), []
    expected = behaviour(value)

    class Recorder(pickle.Unpickler):
        def find_class(self, *place):
            named.append(place)
            return super().find_class(*place)

    assert behaviour(Recorder(io.BytesIO(pickle.dumps(value))).load()) == expected
    assert named == [("regexkit", type(value).__name__)]


class Lexer(NFA):
    pass


def test_a_subclass_and_added_attributes_are_kept():
    for value in Lexer({0: {"a": {0}}}, 0, {0}), Language("a"):
        value.note = "mine"
        again = pickle.loads(pickle.dumps(value))
        assert (type(again), again.note) == (type(value), "mine")


def test_a_later_version_is_refused(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(pickles, "VERSION", 2)
        content = pickle.dumps(Language("a"))
    with pytest.raises(ValueError, match="version 2"):
        pickle.loads(content)
