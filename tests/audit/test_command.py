"""`regexkit audit`: its reports and exit status, and the trial on the real `re`."""

import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import regexkit
from regexkit.auditing import survey
from regexkit.auditing.confirm import confirm
from regexkit.cli import main

SOURCE = r"""import re
open("ran", "w")
re.search(r"\s+$", text)
re.match(r"a*a*a*b", text)
re.match("漢\t(a+)+$", text)
re.match(r"(b+)+$", text)  # regexkit: ignore
re.match(r"\w+", text)
re.match(other, text)
re.match(r"(a)\1", text)
"""


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run the command beside app.py. Every finding counts as confirmed, which saves the time."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(survey, "_confirm", lambda *_: True)
    Path("app.py").write_text(SOURCE, "utf-8")
    return lambda *arguments: (main(["audit", *arguments]), *capsys.readouterr())


def test_text(run):
    status, out, err = run(".")
    first, second, summary = out.split("\n\n")
    assert first.splitlines()[:4] == [
        "app.py:5:10: exponential time in match, confirmed on re",
        r"    漢\t(a+)+$",
        "        ^^^^^",
        r"    witness: '\u6f22\t' + 'a' * 30 + '0'",
    ]
    assert second.startswith("app.py:4:10: polynomial time of degree 3 in match")
    assert summary.splitlines()[0] == (
        "7 patterns in 1 file: 1 exponential, 1 polynomial, 1 quadratic, 1 unknown, "
        "1 not worked out, 1 linear, 1 silenced."
    )
    assert (status, err) == (1, "")
    assert not Path("ran").exists()


def test_what_is_listed(run):
    def lines(*flags):
        return [
            f["line"] for f in json.loads(run("app.py", "--format=json", *flags)[1])["findings"]
        ]

    assert (lines(), lines("--quadratic"), lines("--all")) == ([5, 4], [5, 4, 3], [5, 4, 3, 9, 8])


def test_exit_status(run):
    Path("mild.py").write_text("import re\nre.search('a+$', x)\nre.compile('(')")
    assert [run("mild.py", *flags)[0] for flags in ([], ["--quadratic"])] == [0, 1]
    assert "not valid" in run("mild.py", "--all")[1]
    assert [run("-e", "-+$", "--method", method)[0] for method in ("match", "search")] == [0, 1]
    assert run("-e", "(") == (
        2,
        "",
        "regexkit audit: missing ), unterminated subpattern at position 0\n",
    )
    with pytest.raises(SystemExit, match="2"):
        run()


def test_a_bad_file_gets_one_line(run):
    Path("a.py").write_text("import re\ndef")
    status, out, err = run(".", "missing.py")
    assert err.splitlines() == [
        "regexkit audit: a.py: cannot parse at line 2: invalid syntax",
        "regexkit audit: missing.py: No such file or directory",
    ]
    assert status == 2 and out.startswith("app.py:5:10")


def test_which_files_are_read(run):
    Path("build").mkdir()
    for name in "build/a.py", "script", "notes.txt":
        Path(name).write_text(SOURCE, "utf-8")
    Path(".gitignore").write_text("build/\n")
    assert json.loads(run(".", "app.py", "--format=json")[1])["files"] == 1
    assert json.loads(run(".", "script", "build/a.py", "--format=json")[1])["files"] == 3


def test_a_verbose_pattern_shows_the_lines_to_blame(run):
    out = run("-e", "(?x) ^\n  (a+\n  )+ b\n c")[1]
    assert out.splitlines()[1:5] == ["      (a+", "      ^^^", "      )+ b", "      ^^"]


def test_json(run):
    (finding,) = json.loads(run("-e", "x(a+)+$", "--format", "json")[1])["findings"]
    assert eval(finding["witness"]) == regexkit.audit("x(a+)+$").witness(30)
    assert (finding["growth"], finding["span"], finding["file"]) == ("exponential", [1, 6], None)


def test_sarif(run):
    """What the schema and the standard ask for."""
    Path("a b#é.py").write_text("import re\nre.match('([a](b)|ab){2,}$', x)")
    Path("bad.py").write_text("import re; def")
    log = json.loads(run(".", "--all", "-e", "a", "--format", "sarif")[1])
    (only,) = log["runs"]
    rules = [rule["id"] for rule in only["tool"]["driver"]["rules"]]
    assert (log["version"], only["columnKind"]) == ("2.1.0", "unicodeCodePoints")
    assert {result["ruleId"] for result in only["results"]} == set(rules)
    assert {result["level"] for result in only["results"]} == {"error", "warning", "note"}
    first = only["results"][0]
    assert first["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "a%20b%23%C3%A9.py"},
        "region": {"startLine": 2, "startColumn": 10, "endLine": 2, "endColumn": 28},
    }
    assert "{{2,}}" in first["message"]["text"] and "](" not in first["message"]["text"]
    assert only["invocations"][0]["executionSuccessful"] is False


def test_one_that_is_not_confirmed_is_marked(run, monkeypatch):
    monkeypatch.setattr(survey, "_confirm", lambda *_: False)
    assert run("-e", "a+$")[1].startswith("quadratic time in search, NOT confirmed on re")


@pytest.mark.parametrize(("pattern", "method"), [(b"(a+)+$", "match"), ("a*b|a", "finditer")])
def test_the_real_re_confirms_even_when_it_is_replaced(pattern, method):
    finding = survey.analyze(pattern, 0, method)
    regexkit.install()
    try:
        assert confirm(pattern, 0, method, finding)
    finally:
        regexkit.uninstall()


def test_the_real_re_does_not_confirm_what_is_false():
    assert not confirm("a+$", 0, "match", replace(regexkit.audit("a+$"), degree=3))


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a terminal")
def test_the_hook_shows_progress_on_a_terminal(tmp_path):
    import termios

    hooks = Path(__file__).parents[2] / ".pre-commit-hooks.yaml"
    entry = hooks.read_text().partition("entry: ")[2].splitlines()[0].split()
    (tmp_path / "a.py").write_text("")
    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    command = [sys.executable, "-m", *entry, str(tmp_path / "a.py")]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=theirs, text=True)
    os.close(theirs)
    with open(ours, "rb", buffering=0) as terminal:
        assert b"0/1" in terminal.read(1000)
    assert (done.returncode, done.stdout) == (0, "0 patterns in 1 file.\n")


def test_the_real_re_confirms_a_pattern_with_debug():
    """With that flag, `re.compile` prints in the child process."""
    assert confirm("a+$", 128, "search", regexkit.audit("a+$"))


def test_a_folder_with_a_doubled_slash(run):
    Path("src").mkdir()
    Path("app.py").rename("src/app.py")
    _, out, err = run(".//src")
    assert (out.split(":")[0], err) == ("src/app.py", "")
