"""The snippets of the README and the manual run, and print what is shown; the links lead somewhere.

A `python` block is run, a `pycon` block is a doctest, and in a `console` block each `$` line goes
to the shell. The blocks of a page share their names and a scratch folder.
"""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import regexkit
from tools import make_api_reference

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def run_console(block):
    for exchange in re.split(r"(?m)^\$ ", block)[1:]:
        command, _, shown = exchange.partition("\n")
        script = f'regexkit() {{ "$PYTHON" -m regexkit "$@"; }}\n{command}'
        result = subprocess.run(
            ["bash", "-c", script],
            env=os.environ | {"PYTHON": sys.executable, "LC_ALL": "C.UTF-8"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        printed = [line.rstrip() for line in result.stdout.rstrip().splitlines()]
        assert printed == shown.rstrip().splitlines(), command
        assert shown or result.returncode in (0, 1), command


@each_page
def test_snippets(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, block in BLOCK.findall(page.read_text("utf-8")):
        if language == "python":
            exec(block, names)
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(block, names, page.name, None, 0)
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
            assert not runner.run(test, clear_globs=False).failed
            names = test.globs
        elif language == "console":
            run_console(block)


@each_page
def test_links(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text("utf-8")))
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", linked.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


@pytest.mark.skipif(regexkit.BACKEND != "native", reason="the page is made on the native back end")
def test_the_api_reference_is_current():
    page = make_api_reference.PAGE.read_text("utf-8")
    assert page == make_api_reference.reference(), "run python -m tools.make_api_reference"
    assert "None" not in page.splitlines(), "something public has no docstring"
