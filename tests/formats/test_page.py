"""The page of `regexkit explain`, in a real browser."""

import html
import json
import os
import re
import shutil
import subprocess
from base64 import b64encode
from hashlib import sha256

import pytest

from regexkit.cli import main

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
PATTERN = r"""</script><script>alert\("x"\)</script>'\\+(<!--|😀)?"""
MEMBER = """</script><script>alert("x")</script>'\\\\😀"""

# Runs after the page's own script: it types, steps, and leaves what it saw in the document.
VISITOR = """
const seen = [];
const element = (id) => document.getElementById(id);
const lit = (selector) => [...document.querySelectorAll(selector)];
const look = () => seen.push({
  verdict: element("verdict").textContent,
  read: element("read").textContent,
  drawn: lit("#minimal g.active text").map((text) => text.textContent),
  rows: lit("#minimal tr.active").map((row) => row.cells[1].textContent),
});
const type = (text) => {
  element("text").value = text;
  element("text").dispatchEvent(new Event("input"));
  look();
};
look();
type(MEMBER);
for (let step = 0; step < 3; step++) element("back").click();
look();
element("forward").click();
look();
type("<b>");
const report = {
  seen,
  title: document.title,
  heading: lit("h1")[0].textContent,
  scripts: document.scripts.length,
  drawings: lit("figure svg").length,
  loads: performance.getEntriesByType("resource").length,
};
document.body.textContent = JSON.stringify(report);
"""


def visit(path, folder, visitor=VISITOR):
    visitor = visitor.replace("MEMBER", json.dumps(MEMBER).replace("<", r"\u003c"))
    # The page allows only its own script, so the visitor's is added to its policy.
    permit = f"script-src 'sha256-{b64encode(sha256(visitor.encode()).digest()).decode()}'"
    text = path.read_text("utf-8").replace("script-src", permit, 1)
    path.write_text(text.replace("</body>", f"<script>{visitor}</script></body>"), "utf-8")
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking"
    flags += " disable-component-update disable-sync dump-dom"
    flags += " no-sandbox" * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [CHROMIUM, *[f"--{flag}" for flag in flags.split()], f"--user-data-dir={folder}"]
    dom = subprocess.run([*command, path.as_uri()], capture_output=True, timeout=120, check=True)
    return json.loads(html.unescape(re.search("<body>(.*)</body>", dom.stdout.decode(), re.S)[1]))


@pytest.mark.skipif(not (CHROMIUM and shutil.which("dot")), reason="needs Chromium and Graphviz")
def test_typing_steps_through_the_automaton(tmp_path):
    path = tmp_path / "page.html"
    assert main(["explain", PATTERN, "-o", str(path)]) == 0
    report = visit(path, tmp_path / "profile")
    assert report["title"] == report["heading"] == PATTERN
    assert (report["scripts"], report["drawings"], report["loads"]) == (3, 6, 0)
    assert [(look["verdict"], look["read"]) for look in report["seen"]] == [
        ("rejected", ""),
        ("accepted", MEMBER),
        ("rejected so far", MEMBER[:-3]),
        ("accepted so far", MEMBER[:-2]),
        ("rejected", "<b>"),
    ]
    expected = [["q0"], ["q40"], ["q37"], ["q38"], []]
    assert [look["drawn"] for look in report["seen"]] == expected
    assert [look["rows"] for look in report["seen"]] == expected


SCROLLER = """
const element = (id) => document.getElementById(id);
const type = (text) => {
  element("text").value = text;
  element("text").dispatchEvent(new Event("input"));
  return element("reason").textContent;
};
const reasons = ["ab", "aaa", "a".repeat(60)].map(type);
const frame = document.querySelector("#minimal figure");
const [inner, outer] = [frame.querySelector(".active"), frame].map((x) => x.getClientRects()[0]);
const isInView = outer.left <= inner.left && inner.right <= outer.right;
document.body.textContent = JSON.stringify([reasons, frame.scrollLeft > 0, isInView, scrollY]);
"""


@pytest.mark.skipif(not (CHROMIUM and shutil.which("dot")), reason="needs Chromium and Graphviz")
def test_a_rejection_has_a_reason_and_the_active_state_is_in_view(tmp_path):
    path = tmp_path / "page.html"
    assert main(["explain", "a{60}", "-o", str(path)]) == 0
    reasons, *scrolling = visit(path, tmp_path / "profile", SCROLLER)
    assert reasons == [
        'There is no move on "b", character 2.',
        "The string so far ends in no accepting state.",
        "",
    ]
    assert scrolling == [True, True, 0]


@pytest.fixture
def explain(capsys, monkeypatch):
    """The page, without the drawings that Graphviz is slow to make."""
    monkeypatch.setenv("PATH", "")

    def run(*arguments):
        assert main(["explain", *arguments]) == 0
        return html.unescape(capsys.readouterr().out)

    return run


def test_a_pattern_without_an_automaton_still_has_its_diagram(explain):
    page = explain(r"(\w+) \1")
    assert re.findall('<section id="(.*)"', page) == ["railroad", "ast", "nfa"]
    assert "backreference to group 1</text>" in page and "need not be regular" in page
    assert main(["explain", "("]) == 2


def test_the_page_says_what_it_means(explain):
    price = r"(?<=\$)(\d+)\.(\d\d)\b"
    whole, found = explain(price), explain(price, "--search")
    assert "<strong>full match" in whole and "finds the pattern in '$0.00'" in whole
    assert "<strong>search" in found and "language is empty" not in found


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["a2", "--alphabet", "a1"], "like 'a2', has a symbol outside"),
        (["a^b"], "an anchor or a lookaround contradicts what stands around it."),
        (["a++a"], "pattern, an atomic group or a possessive repeat"),
        ([r"\ba[^\s\S]"], "a set with no character"),
        (["0∅", "--syntax", "textbook"], "a set with no character"),
    ],
)
def test_the_page_says_why_a_language_is_empty(explain, arguments, reason):
    assert reason in explain(*arguments)


def test_the_page_shows_which_states_merged(explain, tmp_path):
    path = tmp_path / "dfa.csv"
    path.write_text(",0,1\n>a,b,c\n*b,<i>,b\n*c,<i>,c\n<i>,<i>,<i>\nlost,a,a\n")
    merges = explain(str(path)).split('id="merges"')[1].split("</table>")[0]
    assert re.findall("<td>(.*?)</td><td>(.*?)</td><td>(.*?)</td>", merges) == [
        ("a", "a", "kept"),
        ("b", "b  c", "merged"),
        ("", "<i>", "dropped: never accepts"),
        ("", "lost", "dropped: cannot be reached"),
    ]


def test_without_graphviz_the_page_has_tables(capsys, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert main(["explain", "a<i>"]) == 0
    page, warnings = capsys.readouterr()
    assert "<table>" in page and page.count("<svg") == 1 and "<i>" not in page
    assert warnings.count("install graphviz`,") == 1


def test_a_stage_past_a_limit_leaves_a_note(capsys, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert main(["explain", "[01]*1[01]{9}", "--max-states", "50"]) == 0
    page = capsys.readouterr().out
    assert page.count("the automaton needs more than the limit of 50 states") == 4
    assert "ε-closure</th>" in page
