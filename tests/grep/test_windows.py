"""Windows' paths and shells. `.ci/windows` runs these under Wine."""

import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(os.name != "nt", reason="needs Windows")


@pytest.fixture(autouse=True)
def tree(tmp_path, monkeypatch):
    (tmp_path / ".git").mkdir()
    (tmp_path / "src" / "deep").mkdir(parents=True)
    (tmp_path / ".gitignore").write_text("made.py\n/src/deep/old.py\n")
    for name in "a.py", "b[1].py", "c.txt", "made.py", "deep/d.py", "deep/old.py":
        (tmp_path / "src" / name).write_text("import re; re.compile('^(a+)+$')\n")
    monkeypatch.chdir(tmp_path)


def run(*arguments, cwd=None):
    command = [sys.executable, "-m", "regexkit", *arguments]
    finished = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    return sorted((finished.stdout + finished.stderr).splitlines())


@pytest.mark.parametrize(
    ("arguments", "names"),
    [
        (["-r", "--gitignore", "src\\"], r"src\a.py src\b[1].py src\c.txt src\deep\d.py"),
        (["-r", "--gitignore", "src"], "src/a.py src/b[1].py src/c.txt src/deep/d.py"),
        (["-r", "--gitignore", r".\src\deep"], r".\src\deep\d.py"),
        (["--exclude=a.py", r"src\a.py", r"src\c.txt"], r"src\c.txt"),
        ([r"--exclude=src\*.py", r"src\a.py", r"src\c.txt"], r"src\c.txt"),
        (["-r", "--exclude-dir=deep\\", r"src\deep"], ""),
        ([r"src\*.py"], r"src\a.py src\b[1].py src\made.py"),
        ([r"src\?[1].py", r"*\deep\d.*"], r"src\b[1].py src\deep\d.py"),
    ],
)
def test_paths(arguments, names):
    assert run("grep", "-l", "import", *arguments) == names.split()


def test_a_wildcard_that_matches_nothing_is_named():
    assert r"src\*.rs" in run("grep", "import", r"src\*.rs")[0]


def test_the_audit_obeys_a_parent_folder_and_confirms():
    lines = run("audit", ".", cwd="src/deep")
    assert [line for line in lines if ".py:" in line] == [
        "d.py:1:23: exponential time in search, confirmed on re"
    ]
    assert any("2 files" in line for line in run("audit", r"src\deep\*.py"))
