"""The rewrites that the audit offers, judged by the real `re`."""

import itertools
import random
import re

import pytest

from regexkit import audit, compare, limits
from regexkit.auditing.analysis.verdict import analyze
from regexkit.auditing.rewrites.layout import layout
from regexkit.auditing.rewrites.search import find_rewrite
from tests.audit import long_run

OLD, NEW = (3, 8), (3, 11)


@pytest.mark.parametrize(
    ("pattern", "method", "python", "rewrite"),
    [
        (r"\s+$", "finditer", NEW, r"(?<!\s)\s+$"),
        (r"\s*,\s*", "finditer", NEW, r"(?!(?<=\s)\s)\s*,\s*"),
        (r"\s*,\s*", "search", NEW, r"(?<!\s)\s*,\s*"),
        (r"(\.0)+$", "search", NEW, r"(?<!\.0)(\.0)+$"),
        (r"\s*(\w+)\s*=", "search", OLD, r"(?<!\s)\s*(?<!\w)(\w+)\s*="),
        (r"^(a+)+$", "search", NEW, r"^(a+)$"),
        (r"^\d*\.?\d*$", "search", NEW, r"^\d*+\.?\d*$"),
        (r"^\d*\.?\d*$", "search", OLD, r"^\d*(?!\d)\.?\d*$"),
        (r"^(\w+\s?)*$", "search", NEW, r"^(?>(\w+\s?)*)$"),
        (r"^(\w+\s?)*$", "search", OLD, r"^(\w+(?!\w)\s?)*$"),
        (r".*?ab.*?c", "match", NEW, r"(?>.*?ab).*?c"),
        (r".*?ab.*?c", "match", OLD, r"(?:(?!ab).)*?ab.*?c"),
        (r"a.*b.*c", "search", NEW, r"a[^b\n]*b.*c"),
        (rb"\xff+$", "search", NEW, rb"(?<!\xff)\xff+$"),
        (
            "(?x) (  # é)\n [ \\t] + ) $ # end",
            "search",
            NEW,
            "(?x) (?<![ \\t])(  # é)\n [ \\t] + ) $ # end",
        ),
    ],
)
def test_rewrite(pattern, method, python, rewrite):
    assert find_rewrite(pattern, 0, [method], python) == rewrite
    assert compare(pattern, rewrite, method=method)


def test_a_finding_has_the_rewrite_for_its_method_and_flags():
    assert audit(r"\s+$").rewrite == r"(?<!\s)\s+$"
    assert audit(r"\s+$", method="match").rewrite is None
    assert audit(re.compile(r"a + $", re.X)).rewrite == r"(?<!a)a + $"
    assert audit(r"^(?: ?\d{4} ?){1,30}$").rewrite is not None


@pytest.mark.parametrize(
    "pattern",
    [
        r"<[^>]*>",  # nothing can tell a later "<" that an earlier one has failed
        r"(a+)+\1$",  # `compare` takes no references
        # The bugs of `re`
        r"(?a:\W)+$",
        r"(?i)[\U00010400x]+$",
        rb"(?Li)[^ab]+$",
        r"\s+(?:(a)|b|c)*+$",
    ],
)
def test_no_rewrite(pattern):
    finding = audit(pattern)
    assert finding.span and finding.rewrite is None


def test_a_rewrite_holds_for_every_method_used():
    assert find_rewrite(r"\w+=\d\d", 0, ["search"]) == r"(?<!\w)\w+=\d\d"
    # In "a=11b=22" the second match starts inside a word.
    assert find_rewrite(r"\w+=\d\d", 0, ["search", "finditer"]) is None


def test_a_lookbehind_would_see_the_text_before_pos():
    assert re.compile(r"\s+$").search("  ", 1) and not re.compile(r"(?<!\s)\s+$").search("  ", 1)
    assert find_rewrite(r"\s+$", 0, ["search", "pos"]) is None
    assert find_rewrite(r"(?x) \d* \.? \d* $ # end", 0, ["match", "pos"])


def test_past_the_budget_there_is_no_rewrite(monkeypatch):
    monkeypatch.setattr(limits, "MAX_REWRITE_STEPS", 100)
    assert audit(r"\s+$").rewrite is None


def test_the_layout_knows_where_groups_end():
    pattern = "(?x)(a|(?#(\\))|# )\n)b(?:)+"
    groups = [pattern[p.start : p.end] for p in layout(pattern, 0).descendants() if p.mark]
    assert groups == ["(a|(?#(\\))|# )\n)", "(?:)+", "(?:)"]


def found(pattern, method, text, pos):
    result = getattr(re.compile(pattern), method)(text, pos)
    return [match and match.regs for match in (result if method == "finditer" else [result])]


def check_rewrite(seed):
    """Whether a generated pattern has a rewrite. If so, `re` finds the same with it."""
    rng = random.Random(seed)
    pattern, method = long_run.random_pattern(rng), rng.choice(long_run.METHODS)
    python, pos = rng.choice([OLD, NEW]), rng.choice([0, 0, 1])
    rewrite = find_rewrite(pattern, 0, [method, *["pos"] * pos], python)
    if rewrite is None:
        return False
    old, new = analyze(pattern, 0, method), analyze(rewrite, 0, method)
    assert new.growth == "linear" or new.degree < (old.degree or float("inf"))
    if python == OLD:
        assert len(newer_syntax(rewrite)) <= len(newer_syntax(pattern))
    for text in map(
        "".join, itertools.chain(*[itertools.product("ab \n", repeat=n) for n in range(5)])
    ):
        assert found(pattern, method, text, pos) == found(rewrite, method, text, pos), (
            pattern,
            rewrite,
            text,
        )
    return True


def newer_syntax(pattern):
    return re.findall(r"\(\?>|[*+?}]\+", pattern)


def test_generated_patterns_find_the_same_in_re(monkeypatch):
    monkeypatch.setattr(limits, "MAX_REWRITE_STEPS", 100_000)
    assert sum(map(check_rewrite, range(40))) >= 3
