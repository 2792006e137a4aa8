"""What the package as a whole promises: its names, its types and a light import."""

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
    assert "regexkit.syntax.parser" in modules
    assert not modules & {"lark", "tabulate", "regexkit.language", "regexkit.automata.dfa"}


@pytest.mark.skipif(regexkit.BACKEND != "native", reason="the Python engine is slow anyway")
def test_matching_imports_none_of_the_slow_standard_modules():
    """See `startup.py`. Without `site`, since a `.pth` file may import them."""
    code = r"import sys, regexkit; regexkit.sub(r'(?i)(\w+) ', r'\1', 'a b'); print(*sys.modules)"
    modules = set(python("-S", "-c", code).stdout.split())
    assert "regexkit.matching.template" in modules
    assert not modules & {"re", "enum", "functools", "collections", "typing", "operator", "types"}


def test_the_back_end_can_be_chosen():
    code = "import regexkit; print(regexkit.BACKEND)"
    assert python("-c", code, REGEXKIT_BACKEND="python").stdout == "python\n"
    assert "must be 'native' or 'python'" in python("-c", code, REGEXKIT_BACKEND="fast").stderr


def test_dir_lists_just_the_public_names():
    assert [name for name in dir(regexkit) if name[0] != "_"] == sorted(regexkit.__all__)
