"""Hosts with no interpreter to start, and interpreters other than CPython.

`.ci/other-pythons` gives the paths of PyPy and Pyodide, and of a wheel of pure Python.
"""

import os
import runpy
import subprocess
import sys
from types import SimpleNamespace

import pytest

import regexkit
from tests.hosts.processes import PACKAGE, python

USES = r"""
import warnings, regexkit
from regexkit.cli import main
print(regexkit.BACKEND, regexkit.sub(r"(?i)(\w+)@(\p{Lu}+)", r"\2", "an é@bö"))
print(regexkit.PatternSet(["a+", "x"]).matching("baa"), regexkit.match("(a+)+b", "a" * 100))
with warnings.catch_warnings(record=True) as caught:
    trip = regexkit.roundtrip("(a|b)*abb")
print(trip.regex, trip.equivalent, trip.strings_checked > 0, *[w.category.__name__ for w in caught])
print(main(["audit", "-e", "^(a+)+$"]))
"""


def check(output, back_end, can_start):
    lines = output.splitlines()
    assert lines[:2] == [f"{back_end} an bö", "[0] None"], output
    assert lines[2] == "[ab]*abb True " + ("True" if can_start else "False RuntimeWarning")
    assert ("confirmed on re" if can_start else "not tried on re") in lines[3]
    assert "NOT" not in lines[3] and lines[-1] == "1"


@pytest.mark.parametrize(
    "change",
    ["sys.frozen = True", "sys.executable = ''", "sys.executable = '/bin/uwsgi'",
     "sys.executable += '-absent'"],
)  # fmt: skip
def test_without_an_interpreter_the_rest_is_done(change):
    check(python("-c", f"import sys; {change}{USES}").stdout, regexkit.BACKEND, can_start=False)


@pytest.mark.skipif("REGEXKIT_TEST_PYPY" not in os.environ, reason="needs PyPy")
def test_pypy():
    environment = os.environ | {"PYTHONPATH": os.environ["REGEXKIT_TEST_PURE"], "PYTHONUTF8": "1"}
    environment.pop("REGEXKIT_BACKEND", None)
    command = [os.environ["REGEXKIT_TEST_PYPY"], "-P", "-c", USES]
    check(subprocess.check_output(command, env=environment, text=True), "python", can_start=True)


@pytest.mark.skipif("REGEXKIT_TEST_PYODIDE" not in os.environ, reason="needs Pyodide")
def test_pyodide():
    script = """
const [folder, site, code] = process.argv.slice(1);
require(folder).loadPyodide({env: {PYTHONPATH: "/site"}}).then((pyodide) => {
    pyodide.mountNodeFS("/site", site);
    pyodide.runPython("import sys; sys.path_importer_cache.clear()" + code);
});
"""
    folders = [os.environ[f"REGEXKIT_TEST_{name}"] for name in ("PYODIDE", "PURE")]
    output = subprocess.check_output(["node", "-e", script, *folders, USES], text=True)
    check(output, "python", can_start=False)


@pytest.mark.parametrize(
    ("compiler", "flag"), [("msvc", "/std:c11"), ("mingw32", "-std=c11"), ("unix", "-std=c11")]
)
def test_each_compiler_gets_its_own_flags(compiler, flag, monkeypatch):
    setuptools = pytest.importorskip("setuptools")
    if not (PACKAGE.parent / "setup.py").exists():
        pytest.skip("needs the checkout")
    from setuptools.command.build_ext import build_ext

    given = {}
    monkeypatch.setattr(setuptools, "setup", given.update)
    monkeypatch.setattr(build_ext, "build_extensions", lambda self: None)
    monkeypatch.setenv("REGEXKIT_REQUIRE_NATIVE", "1")
    monkeypatch.setattr(sys, "path", sys.path.copy())
    script = runpy.run_path(str(PACKAGE.parent / "setup.py"))
    command = given["cmdclass"]["build_ext"](setuptools.Distribution())
    command.compiler = SimpleNamespace(compiler_type=compiler)
    command.build_extensions()
    flags = script["native"].extra_compile_args
    assert flag in flags and {each[0] for each in flags} == {flag[0]}
