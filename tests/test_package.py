"""What the package as a whole promises: its names, its types and a light import."""

import inspect
import typing
from pathlib import Path

import pytest

import regexkit
from tests.hosts.processes import python

USER_PROGRAM = """
from typing import Any, Iterator, assert_type
import regexkit as re

def first(pattern: re.Pattern[str]) -> re.Match[str] | None:
    return pattern.search("a")

text, binary = re.compile("a", re.I | re.LINEAR), re.compile(b"a")
assert_type(text.is_linear, bool)
assert_type(first(text), re.Match[str] | None)
assert_type(re.match(text, "a"), re.Match[str] | None)
assert_type(binary.finditer(bytearray()), Iterator[re.Match[bytes]])
assert_type(re.sub("a", lambda match: match.group(), "a"), str)
assert_type(binary.split(b"a"), list[bytes | Any])
assert_type(re.PatternSet(["a"]).matching("a"), list[int])
assert_type(re.search("a", "a", re.I, timeout=1), re.Match[str] | None)
assert_type(re.prefixmatch(binary, bytearray(), timeout=None), re.Match[bytes] | None)
assert_type(text.prefixmatch("a", timeout=0.5), re.Match[str] | None)
assert_type(binary.subn(b"", b"a", timeout=0.5), tuple[bytes, int])
assert_type(re.LimitError("a").pos, int | None)
re.install()
re.split("a", "a", timeout="1")  # type: ignore[call-overload]
text.match(b"a")  # type: ignore[call-overload]
re.no_such_name  # type: ignore[attr-defined]
"""


def test_a_type_checker_sees_the_types_of_re(tmp_path, monkeypatch):
    api = pytest.importorskip("mypy.api")
    monkeypatch.setenv("MYPYPATH", str(Path(regexkit.__file__).parent.parent))
    monkeypatch.chdir(tmp_path)
    report, _, status = api.run(["--strict", "--follow-imports=silent", "-c", USER_PROGRAM])
    assert status == 0, report


def test_matching_imports_only_what_it_needs():
    code = r"import sys, regexkit; regexkit.search(r'(?i)(\w+) ', 'a b')[1]; print(*sys.modules)"
    modules = set(python("-c", code).stdout.split())
    assert "regexkit.syntax.parsing.parser" in modules
    assert not modules & {"lark", "tabulate", "regexkit.language", "regexkit.automata.dfa"}


@pytest.mark.skipif(regexkit.BACKEND != "native", reason="the Python engine is slow anyway")
def test_matching_imports_none_of_the_slow_standard_modules():
    """See `lightweight.py`. Without `site`, since a `.pth` file may import them."""
    code = r"import sys, regexkit; regexkit.sub(r'(?i)(\w+) ', r'\1', 'a b'); print(*sys.modules)"
    modules = set(python("-S", "-c", code).stdout.split())
    assert "regexkit.matching.template" in modules
    assert not modules & {"re", "enum", "functools", "collections", "typing", "operator", "types"}


def test_a_match_imports_nothing():
    code = r"""
import sys, regexkit
before = set(sys.modules)
for source in r"(?i)(\w+?)@(x|yz|\p{Han})+\b", r"(a*)*(?=b)\1", r"(?:\w{1,900}\s){1,500}x":
    regexkit.sub(source, r"\g<0>", "a b@yz " * (30_000 if regexkit.BACKEND == "native" else 1))
print(set(sys.modules) - before)
"""
    assert python("-c", code).stdout == "set()\n"


@pytest.mark.parametrize("name", regexkit.__all__)
def test_annotations_can_be_read(name):
    value = getattr(regexkit, name)
    members = inspect.getmembers(value) if isinstance(value, type) else [(name, value)]
    for key, member in members:
        if inspect.isfunction(member) and (key == "__init__" or not key.startswith("_")):
            assert typing.get_type_hints(member).keys() == member.__annotations__.keys()


def test_help_shows_real_types():
    hints = typing.get_type_hints(regexkit.compile)
    assert hints["return"] is regexkit.Pattern
    assert hints["pattern"] == str | bytes | regexkit.Pattern
    for function in regexkit.compile, regexkit.search, regexkit.sub, regexkit.finditer:
        assert "Any" not in str(inspect.signature(function))


def test_the_back_end_can_be_chosen():
    code = "import regexkit; print(regexkit.BACKEND)"
    assert python("-c", code, REGEXKIT_BACKEND="python").stdout == "python\n"
    assert "must be 'native' or 'python'" in python("-c", code, REGEXKIT_BACKEND="fast").stderr


def test_dir_lists_just_the_public_names():
    assert [name for name in dir(regexkit) if name[0] != "_"] == sorted(regexkit.__all__)
