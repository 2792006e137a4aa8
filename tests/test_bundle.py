"""The bundle of bytecode changes how fast the package is imported, and nothing else."""

import os
import shutil

import pytest

import regexkit
from regexkit import bundle
from tests.hosts.processes import PACKAGE, output_of
from tools import make_bundle

WHERE_FROM = """
import sys, regexkit
assert regexkit.sub(r"(?i)(\\w+) ", r"<\\1>", "a b") == "<a>b"
print(regexkit.limits.MAX_NESTING, regexkit.limits.__cached__.endswith(".bundle"))
"""


@pytest.fixture
def package(tmp_path):
    """A copy, as a wheel would install it."""
    copy = tmp_path / "regexkit"
    unneeded = "__pycache__", "*.bundle", "native", "grep", "language", "ucd_tables.py"
    shutil.copytree(PACKAGE, copy, ignore=shutil.ignore_patterns(*unneeded))
    make_bundle.write(copy, is_checkout=False)
    return copy


def run(package, code):
    code = f"import sys; sys.path.insert(0, {str(package.parent)!r})\n{code}"
    return output_of(code, PYTHONDONTWRITEBYTECODE="1")


@pytest.mark.skipif(regexkit.BACKEND != "native", reason="the list is for the native back end")
def test_it_has_just_the_modules_that_a_search_imports(package):
    code = r"""
import regexkit
regexkit.install()
regexkit.sub(r"(?i)([à-ü\w]+) ", r"\1", "a b")
ours = {name: module for name, module in sys.modules.items() if name.startswith("regexkit.")}
print(*sorted(name for name in ours if getattr(ours[name], "__cached__", "").endswith(".bundle")))
print(*sorted(name for name in ours if getattr(ours[name], "__cached__", "").endswith(".pyc")))
"""
    bundled, others = run(package, code).splitlines()
    assert bundled.split() == sorted(
        map(make_bundle.module_name, " ".join(make_bundle.CHUNKS).split())
    )
    assert others == "regexkit.bundle"


@pytest.mark.parametrize("is_checkout", [False, True])
@pytest.mark.parametrize(("limit", "seconds_later"), [("2_000", 2), ("2000", 0)])
def test_an_edited_module_is_read_from_its_source(package, is_checkout, limit, seconds_later):
    limits = package / "limits.py"
    limits.touch()
    make_bundle.write(package, is_checkout)
    assert run(package, WHERE_FROM) == "1000 True\n"
    modified = limits.stat().st_mtime_ns + seconds_later * 10**10
    limits.write_text(limits.read_text().replace("MAX_NESTING = 1_000", f"MAX_NESTING = {limit}"))
    os.utime(limits, ns=(modified, modified))
    assert run(package, WHERE_FROM) == "2000 False\n"


@pytest.mark.parametrize(
    "damage",
    [lambda content: b"", lambda content: content[:-100], lambda content: b"\0" + content[1:]],
    ids=["empty", "cut short", "another Python's"],
)
def test_an_unusable_bundle_is_passed_over(package, damage):
    file = package / bundle.FILE_NAME
    file.write_bytes(damage(file.read_bytes()))
    assert run(package, WHERE_FROM) == "1000 False\n"


def test_tracebacks_help_and_reloading_work_as_ever(package):
    code = """
import importlib, inspect, traceback, regexkit
try:
    regexkit.compile("[b-a]")
except regexkit.error as problem:
    frame = traceback.extract_tb(problem.__traceback__)[-1]
    print(frame.filename, frame.line.split("(")[0])
print(inspect.getsource(regexkit.syntax.parser.parse).split("(")[0])
print(regexkit.search.__doc__, regexkit.purge.__annotations__)
print(importlib.reload(regexkit.limits).__cached__.endswith(".pyc"))
"""
    assert run(package, code).splitlines() == [
        f"{package / 'syntax' / 'source.py'} raise errors.error",
        "def parse",
        "The first match anywhere in the string, or None. {'return': 'None'}",
        "True",
    ]
