"""Sets of characters, and the classes and cases of the running interpreter."""

import pickle
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from regexkit.syntax.charset import CODE_POINTS, CharSet, LazyUnion
from regexkit.syntax.nodes import as_set
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.unicode.character_rules import UNICODE_RULES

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


@given(small_sets, small_sets, st.booleans())
def test_a_lazy_union_is_the_set_that_it_stands_for(a, b, negated):
    x, y = CharSet.from_codes(a), CharSet.from_codes(b)
    expected = ~(x | y) if negated else x | y
    assert LazyUnion(x, y, negated) == expected
    assert hash(LazyUnion(x, y, negated)) == hash(expected)
    assert pickle.loads(pickle.dumps(LazyUnion(x, y, negated))).bounds == expected.bounds


@pytest.mark.parametrize(
    "pattern",
    [r"\w", r"\d", r"\S", r"(?a)\s", r"(?i)[^\Wa-f]", r"(?i)[à-ԯ]", r"(?ai)[k-ÿ]", r"(?i)[k-ÿ]"],
)
def test_classes_over_all_of_unicode(pattern):
    runs = re.finditer(pattern + "+", EVERY_CHARACTER)
    expected = CharSet.from_ranges((run.start(), run.end() - 1) for run in runs)
    assert as_set(parse(pattern).tree) == expected


def test_every_cased_character_equals_what_it_does_in_re():
    for character in CASED:
        ours = as_set(parse(character, re.I).tree)
        assert ours == CharSet.of("".join(re.findall(character, CASED, re.I))), character


def test_backreferences_know_every_lower_case():
    lower_case = {ord(c): ord(c.lower()[0]) for c in CASED if c.lower()[0] != c}
    assert UNICODE_RULES.lower_case == lower_case
