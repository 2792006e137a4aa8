"""Sets of characters, and the classes and cases of the running interpreter."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from regexkit.syntax import precomputed
from regexkit.syntax.charset import CODE_POINTS, CharSet
from regexkit.syntax.nodes import as_set
from regexkit.syntax.parser import parse

EVERY_CHARACTER = "".join(map(chr, range(CODE_POINTS)))
CASED = "".join(c for c in EVERY_CHARACTER if c.lower() != c or c.upper() != c)
small_sets = st.frozensets(st.integers(0, 20) | st.just(CODE_POINTS - 1))


@given(small_sets, small_sets)
def test_set_algebra(a, b):
    x, y = CharSet.from_codes(a), CharSet.from_codes(b)
    assert (set(x), len(x)) == (a, len(a))
    assert x | y == CharSet.from_codes(a | b)
    assert x & y == CharSet.from_codes(a & b)
    assert x - y == CharSet.from_codes(a - b)
    assert (x <= y) == (a <= b)
    assert len(~x) == CODE_POINTS - len(a)


@pytest.mark.parametrize(
    "pattern", [r"\w", r"\d", r"\S", r"(?a)\s", r"(?i)[^\Wa-f]", r"(?i)[à-ԯ]", r"(?ai)[k-ÿ]"]
)
def test_classes_over_all_of_unicode(pattern):
    runs = re.finditer(pattern + "+", EVERY_CHARACTER)
    expected = CharSet.from_ranges((run.start(), run.end() - 1) for run in runs)
    assert as_set(parse(pattern).tree) == expected


def test_every_cased_character_equals_what_it_does_in_re():
    for character in CASED:
        ours = as_set(parse(character, re.I).tree)
        assert ours == CharSet.of("".join(re.findall(character, CASED, re.I))), character


def test_a_missing_stale_or_damaged_table_is_computed_again(tmp_path, monkeypatch):
    monkeypatch.setattr(precomputed, "FOLDER", str(tmp_path / "tables"))
    assert precomputed.load("t", "v1", lambda: 1) == 1
    assert precomputed.load("t", "v1", lambda: 2) == 1
    assert precomputed.load("t", "v2", lambda: 3) == 3
    (tmp_path / "tables" / "t.marshal").write_bytes(b"\xff")
    assert precomputed.load("t", "v2", lambda: 4) == 4
    monkeypatch.setattr(precomputed, "FOLDER", str(tmp_path / "tables" / "t.marshal" / "no"))
    assert precomputed.load("t", "v2", lambda: 5) == 5
