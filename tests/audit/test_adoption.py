"""`regexkit audit` in a project: settings, exclusions, baselines, annotations and fixes."""

import ast
import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from regexkit.auditing import survey
from regexkit.auditing.literals import respelled
from regexkit.auditing.settings import oldest_python
from regexkit.cli import main

BAD = "import re\nre.match(r'(a+)+$', x)\n"
MILD = "import re\nre.search(r'\\s+$', x)\n"


@pytest.fixture
def run(tmp_path, monkeypatch, capsysbinary):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(survey, "_confirm", lambda *_: True)

    def run(*arguments):
        status, (out, err) = main(["audit", *arguments]), capsysbinary.readouterr()
        return status, out.decode("latin-1"), err.decode()

    return run


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(text.encode())


def findings(run, *arguments):
    return json.loads(run("--format=json", *arguments)[1])["findings"]


def test_a_name_that_may_hold_something_else_is_not_linear(run):
    write("a.py", "import re\np = 'a'\nfor x in y:\n re.match(p, x)\n p = x")
    assert run("a.py")[1].startswith("1 pattern in 1 file: 1 not worked out.")


def test_one_file_is_audited_with_the_rest_of_its_project(run):
    write("pyproject.toml", "")
    write("lib/rx.py", BAD + "def check(p, s): return re.fullmatch(p, s)")
    write("app/main.py", "from lib.rx import check\ncheck('(b+)+', x)")
    assert [(f["file"], f["method"]) for f in findings(run, "app/main.py")] == [
        ("app/main.py", "fullmatch")
    ]


def test_the_regex_module_is_marked_and_left_alone(run):
    write("a.py", source := BAD.replace("import re", "import regex as re"))
    assert "the regex module" in run("a.py", "--fix")[1]
    assert (findings(run, "a.py")[0]["library"], Path("a.py").read_text()) == ("regex", source)
    write("a.py", source.replace("a+", r"\p{L}+"))
    assert findings(run, "a.py")[0]["confirmed"] is None


@pytest.mark.parametrize(
    ("source", "status"),
    [
        ("print 'we are here'  # we're importing", 0),
        ("import requests\nprint 1", 0),
        ("import os, re\nprint 1", 2),
        ("from regex import sub\nprint 1", 2),
        ("from rx import check\nprint 1", 2),
    ],
)
def test_a_file_in_another_syntax(run, source, status):
    write("rx.py", "import re\ndef check(p): re.compile(p)\ncheck('a')")
    write("old.py", source)
    result = run(".")
    assert result[0] == status and "old.py" in result[2]


def test_settings(run, monkeypatch):
    write(
        "pyproject.toml",
        """
        [tool.regexkit.audit]
        exclude = ["/src/old"]
        fail-on = "quadratic"
        format = "json"
        [tool.regexkit.audit.functions]
        "lib.scan" = "sub"
        ".expect" = { method = "match", position = 1, keyword = "wanted" }
        """,
    )
    write("src/old/a.py", BAD)
    write("src/b.py", "import lib\nlib.scan('a+$', y, x, 0, 2)\nx.expect(1, 'b*b*$')")
    monkeypatch.chdir("src")
    status, out, _ = run(".")
    found = [(f["pattern"], f["flags"], f["method"]) for f in json.loads(out)["findings"]]
    assert (status, found) == (1, [("a+$", 2, "finditer"), ("b*b*$", 0, "match")])
    assert run(".", "--fail-on=exponential", "--f", "text")[:1] == (0,)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("exlude = []", "no setting 'exlude'"),
        ("exclude = 'a'", "exclude must be a list of strings"),
        ("fail-on = 'x'", "fail-on must be one of"),
        ("functions = {a.b = 'match'}", "needs quotes"),
        ("functions = {a = 'find'}", "no function 'find'"),
        ("all =\n", "line 2"),
    ],
)
def test_wrong_settings(run, line, message):
    write("pyproject.toml", f"[tool.regexkit.audit]\n{line}")
    status, _, err = run(".")
    assert status == 2 and "pyproject.toml" in err and message in err


@pytest.mark.parametrize("glob", ["gen", "gen/", "./src/gen", "src/**/a.py", "a.*", "{}/src/gen"])
def test_exclude(run, glob):
    write("src/gen/a.py", BAD)
    write("src/b.py", BAD)
    found = findings(run, ".", "src/gen/a.py", "--exclude", glob.format(Path.cwd()))
    assert [f["file"] for f in found] == ["src/b.py"]


def test_fail_on(run):
    write("a.py", MILD + "re.compile(x)")
    levels = "exponential", "quadratic", "unresolved", "never"
    assert [run("a.py", "--fail-on", level)[0] for level in levels] == [0, 1, 1, 0]
    assert run("a.py", "--quadratic", "--fail-on=polynomial")[0] == 0


def test_a_baseline(run):
    write("a.py", BAD)
    write("b.py", BAD)
    assert "--write-baseline" in run(".", "--baseline=known.json")[2]
    assert run(".", "--baseline=known.json", "--write-baseline")[0] == 0
    write("a.py", "\n\n" + BAD.replace("re.m", "y = re.m"))
    assert run("a.py", "--baseline=known.json", "--write-baseline")[0] == 0
    status, out, _ = run(os.getcwd(), "--baseline=known.json")
    assert status == 0 and "2 are in the baseline" in out
    write("b.py", BAD + BAD)
    assert [(f["file"], f["line"]) for f in findings(run, ".", "--baseline=known.json")] == [
        ("b.py", 4)
    ]


def test_a_report_is_a_baseline_and_other_files_are_not(run):
    write("a.py", BAD)
    write("report.json", run(".", "--format=json")[1])
    assert run(".", "--baseline=report.json")[0] == 0
    assert run(".", "--baseline=a.py", "--write-baseline")[0] == 2
    assert Path("a.py").read_text() == BAD


def test_annotations(run):
    write("a,b.py", "import re\nre.match('%0A\\n::error::(a+)+$', x)")
    first, summary = run(".", "--format=github")[1].splitlines()
    assert first.startswith("::error file=a%2Cb.py,line=2,endLine=2,col=10,endColumn=32,title=")
    assert "%0APattern: %250A\\n::error::(a+)+$%0A" in first and "%0ARewrite: " in first
    assert summary.startswith("1 pattern")


def test_sarif_has_what_github_requires(run):
    def log():
        (only,) = json.loads(run(".", "--format=sarif")[1])["runs"]
        return only["tool"]["driver"]["rules"], [r["partialFingerprints"] for r in only["results"]]

    write("a.py", BAD * 2)
    rules, before = log()
    write("a.py", "\n" + MILD + BAD * 2)
    assert log()[1] == before and before[0] != before[1]
    assert list(before[0]) == ["primaryLocationLineHash"]
    for rule in rules:
        assert all(rule[key]["text"] for key in ("shortDescription", "fullDescription", "help"))
    assert [float(rule["properties"]["security-severity"]) for rule in rules[:3]] == [7.5, 7, 5.3]


@pytest.mark.parametrize(
    ("name", "text", "version"),
    [
        ("pyproject.toml", "project.requires-python = '!=3.9.1, >= 3.8.2, <4'", (3, 8)),
        ("pyproject.toml", "project.requires-python = '~=3.12'", (3, 12)),
        ("pyproject.toml", "project.requires-python = '<4'", (3, 0)),
        ("pyproject.toml", "tool.poetry.dependencies.python = '^3.12 || ~3.9'", (3, 9)),
        ("pyproject.toml", "[", (3, 0)),
        ("setup.cfg", "[options]\npython_requires = >=3.7", (3, 7)),
        ("setup.py", "setup(python_requires='>=3.10')", (3, 10)),
        ("setup.py", "setup(python_requires=OLDEST)", (3, 0)),
        ("setup.py", "setup()", (3, 11)),
    ],
)
def test_the_oldest_python(tmp_path, name, text, version):
    write(tmp_path / name, text)
    assert oldest_python(tmp_path / "src") == version


def test_a_rewrite_suits_the_oldest_python(run):
    def is_new_syntax():
        rewrite = findings(run, ".")[0]["rewrite"] or ""
        return any(syntax in rewrite for syntax in ("++", "*+", "?+", "(?>"))

    write("a.py", "import re\nre.match(r'(\\w+\\s?)*$', x)")
    assert is_new_syntax()
    write("pyproject.toml", "project.requires-python = '>=3.9'")
    assert not is_new_syntax()


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251"])
def test_fix_and_diff_keep_the_rest_of_the_file(run, encoding, newline):
    def content(pattern):
        lines = ["# coding: cp1251" * (encoding == "cp1251"), "import re", "\f"]
        line = f"я = re.search(r'{pattern}', x), re.search(r'{pattern}', 'я')"
        return newline.join([*lines, line]).encode(encoding)

    path = Path("a b.py")
    path.write_bytes(content(r"\s+$"))
    path.chmod(0o755)
    mode, fixed = path.stat().st_mode, content(findings(run, ".", "--quadratic")[0]["rewrite"])
    status, patch, _ = run(".", "--quadratic", "--diff")
    assert (status, path.read_bytes()) == (1, content(r"\s+$"))
    assert run(".", "--quadratic", "--fix")[0] == 0
    assert (path.read_bytes(), path.stat().st_mode, os.listdir()) == (fixed, mode, ["a b.py"])
    if shutil.which("git"):
        subprocess.run(["git", "apply", "-R"], input=patch.encode("latin-1"), check=True)
        assert path.read_bytes() == content(r"\s+$")


@pytest.mark.parametrize(
    ("source", "is_fixed"),
    [
        ("P = {}\nre.search(P, x)", True),
        ("def f(p): return re.compile(p)\nf({}).search(x)", True),
        ("P = {}\nre.search(P, x); print(P)", False),
        ("re.search({} + '', x)", False),
        ("A = re.compile({}); A.search(x); re.match(A.pattern + 'b', x)", False),
        ("re.search({}, x, re.M if y else 0)", False),
        ("re.search({}, x, re.M if y else z)", False),
        ("def f(p): re.search(p, x); log(p)\nf({})", False),
        ("re.compile({}).search(x, 5)", False),
        ("s.str.contains({})", False),
    ],
)
def test_only_a_literal_that_serves_nothing_else_is_fixed(run, source, is_fixed):
    write("a.py", source := "import re\n" + source.format(r"r'\s+$'"))
    assert run(".", "--quadratic", "--fix")[0] == (not is_fixed)
    assert (Path("a.py").read_text() != source) == is_fixed


def test_a_file_that_cannot_be_replaced_stays(run, monkeypatch):
    def refuse(*_):
        raise OSError(28, "No space left on device")

    write("a.py", MILD)
    monkeypatch.setattr(os, "replace", refuse)
    status, _, err = run(".", "--quadratic", "--fix")
    assert (status, Path("a.py").read_text(), os.listdir()) == (2, MILD, ["a.py"])
    assert "not fixed: No space" in err


@pytest.mark.parametrize(
    ("source", "new", "expected"),
    [
        (r'R"\s+$"', r"(?<!\s)\s++$", r'R"(?<!\s)\s++$"'),
        (r"'\\s+\x41'", r"(?<!\s)\s++A", r"'(?<!\\s)\\s++\x41'"),
        (r"'\d+\N{DIGIT ONE}'", r"\d++1", r"'\d++\N{DIGIT ONE}'"),
        (r"b'\xff+\''", b"(?<!\xff)\xff+'", r"b'(?<!\xff)\xff+\''"),
        ("r'a+'  # it's \"a\"\r\n  'b+'", "a++b++", "r'a++'  # it's \"a\"\r\n  'b++'"),
        ('r"""a+ # "x"\r\n b"""', 'a++ # "x"\n b', 'r"""a++ # "x"\r\n b"""'),
        ("'(?:a+)\\\n+'", "a+", "'a+\\\n'"),
    ],
)
def test_a_literal_keeps_its_spelling(source, new, expected):
    assert respelled(source, new) == expected
    assert "\\d" in source or ast.literal_eval(f"({expected})") == new
