"""`install` puts regexkit under the functions of `re`, and `uninstall` takes it away."""

import fnmatch
import pickle
import re
import sys
from re import search as imported_before

import pytest

import regexkit
from tests.hosts.processes import output_of


@pytest.fixture
def installed():
    regexkit.install()
    yield
    regexkit.uninstall()


def test_every_function_compiles_with_regexkit(installed):
    assert type(re.compile("a", re.I)) is regexkit.Pattern
    for function in re.match, re.fullmatch, re.search, imported_before:
        assert type(function(b"a", b"a")) is regexkit.Match
    assert type(next(re.finditer("a", "a"))) is regexkit.Match
    # `re` would never finish these.
    slow, text = r"(a+)+b", "a" * 60
    assert re.findall(slow, text) == []
    assert re.split(slow, text) == [text]
    assert re.sub(slow, "", text) == re.subn(slow, "", text)[0] == text
    assert fnmatch.fnmatchcase("a.py", "[a-c].p?")


def test_uninstall_leaves_re_as_it_was():
    before = dict(vars(re)), pickle.dumps(re.compile("a"))
    regexkit.install()
    regexkit.install()
    kept = re.compile("a")
    regexkit.uninstall()
    assert (vars(re), pickle.dumps(re.compile("a"))) == before
    assert type(re.compile("a")) is re.Pattern
    assert type(kept.match("a")) is regexkit.Match
    regexkit.uninstall()
    assert vars(re) == before[0]


def test_a_compiled_pattern_stays_itself():
    theirs = re.compile("a")
    regexkit.install()
    try:
        for pattern in theirs, re.compile("a"):
            assert re.compile(pattern) is pattern
            assert re.sub(pattern, r"<\g<0>>", "a") == "<a>"
            with pytest.raises(ValueError, match="flags argument"):
                re.compile(pattern, re.I)
            restored = pickle.loads(pickle.dumps(pattern))
            assert (type(restored), restored) == (type(pattern), pattern)
        assert b"regexkit" not in pickle.dumps(theirs)
    finally:
        regexkit.uninstall()


def test_the_cache_and_purge(installed):
    compiled = re.compile("a+")
    assert re.compile("a+") is compiled
    re.purge()
    assert re.compile("a+") is not compiled


def test_a_warning_points_at_the_caller(installed):
    with pytest.warns(FutureWarning, match="nested set") as caught:
        re.compile("[[a]")
    assert caught[0].filename == __file__


def test_the_insides_of_re_stay(installed):
    assert re._parser is sys.modules["re._parser"]
    assert re._parser.parse("ab?").getwidth() == (1, 2)
    assert type(re._compiler.compile("a")) is re.Pattern


def test_a_program_prints_what_it_did():
    def printed():
        return repr(re.compile("a", re.I | re.M)), repr(re.search("a", "ba"))

    before = printed()
    regexkit.install()
    try:
        assert printed() == before
    finally:
        regexkit.uninstall()
    assert repr(regexkit.compile("a")) == "regexkit.compile('a')"


def test_regexkit_keeps_the_real_re_for_itself():
    """In a new process, where it has neither lexed a pattern nor probed the locale yet."""
    code = r"""
import regexkit, re
regexkit.install()
print(re.findall(rb"(?Li)[a-c]\w{2}", b"Bee"), regexkit.roundtrip("a|ab").regex)
"""
    assert output_of(code) == "[b'Bee'] ab?\n"


def test_install_imports_one_module():
    code = """
import re, regexkit, sys
regexkit.compile("a")
before = set(sys.modules)
regexkit.install()
print(*set(sys.modules) - before)
"""
    assert output_of(code) == "regexkit.matching.installation\n"
