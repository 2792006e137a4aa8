"""Each function gives what a loop over the rows gives, in every layout."""

import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import regexkit
from regexkit import columns
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.unicode.utf8 import spelled_in_utf8
from tests.matching.engines import HAS_NATIVE, VECTOR_LEVELS, vectors
from tests.matching.generate import make_cases

pa = pytest.importorskip("pyarrow")
pytest.importorskip("nanoarrow")
from regexkit.columns import prefilters, scanning  # noqa: E402
from tests.columns.layouts import TYPES, by_a_loop, by_columns, from_arrow, some_layout  # noqa: E402


@pytest.fixture(autouse=True, scope="module")
def small_pieces():
    """So that a few rows get threads and prefilters, and a few members an index."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(scanning, "_PIECE_BYTES", 300)
        patch.setattr(prefilters, "_FEWEST_ROWS", 0)
        patch.setattr(prefilters, "_MOST_MEMBERS", 3)
        yield


def check_generated(chance):
    cases = make_cases(
        chance,
        texts=chance.choice([0, 3, 12]) + 1,
        longest=chance.choice([8, 40]),
        depth=chance.choice([1, 2]),
    )
    pattern, is_bytes = (
        regexkit.compile(cases[0].pattern, cases[0].flags),
        type(cases[0].text) is bytes,
    )
    rows = [None if chance.random() < 0.15 else case.text for case in cases[1:]]
    repl = chance.choice(["", "é-", r"<\g<0>>", rf"\g<{pattern.groups}>\n"])
    repl = chance.choice([repl.encode() if is_bytes else repl] * 4 + [lambda match: match[0] * 2])
    most = chance.choice([0, 0, 0, 1, 2, -1])
    expected = by_a_loop(pattern, rows, repl, most)
    assert by_columns(pattern, rows, repl, most) == expected
    column, threads = some_layout(chance, rows, is_bytes), chance.choice([1, 3])
    assert from_arrow(by_columns(pattern, column, repl, most, threads)) == expected, (
        pattern,
        column,
    )


@settings(max_examples=60)
@given(st.randoms(use_true_random=False))
def test_generated_patterns(chance):
    check_generated(chance)


def test_seeded_patterns():
    chance = random.Random(0)
    for _ in range(300 if HAS_NATIVE else 60):
        check_generated(chance)


@settings(max_examples=60)
@given(st.randoms(use_true_random=False))
def test_which_gives_the_lowest_index_of_a_member_that_is_found(chance):
    words = ["ab", "ba", "abc", "жук", "ЖУК", "😀", "12", " ", "x"]
    sources = [r"ab+c", "(?i)жук", r"\d\d$", "^ba", "😀x", r"(?<=b) ", r"(a)b\1", "abba|x1"]
    members = chance.sample(sources, chance.randrange(6))
    rows = [None, *["".join(chance.choices(words, k=chance.randrange(5))) for _ in range(12)]]
    expected = [
        None
        if row is None
        else next((n for n, each in enumerate(members) if re.search(each, row)), None)
        for row in rows
    ]
    assert columns.which(members, rows) == expected
    column = some_layout(chance, rows, False)
    assert columns.which(regexkit.PatternSet(members), column).to_pylist() == expected


@pytest.mark.parametrize("text_type", TYPES[False], ids=str)
@pytest.mark.parametrize(
    "source",
    [
        "ab",
        "жы",
        r"^b",
        r"a$",
        r"(?<=a)b",
        r"a(?=b)",
        r"(?<!a)b",
        r"a(?!b)",
        r"\bb",
        r"(?s)a.*b",
        "(?i)ЖЫ|😀a",
    ],
)
def test_no_match_reaches_into_the_next_row(source, text_type):
    rows = [
        "xa",
        "bx",
        "",
        "a",
        None,
        "b",
        "ж",
        "ы",
        "😀",
        "a long row that ends in a",
        "b and a long one",
    ]
    for some in rows[:6], rows, [*rows, "ab жы"]:
        found = by_columns(source, pa.array(some, text_type), "-", 0, 1)
        assert from_arrow(found) == by_a_loop(re.compile(source), some, "-", 0)


@pytest.mark.skipif(not HAS_NATIVE, reason="needs the extension")
@pytest.mark.parametrize("level", VECTOR_LEVELS)
@pytest.mark.parametrize("text_type", TYPES[False], ids=str)
def test_many_batches_of_rows_of_every_length_and_width(level, text_type, monkeypatch):
    monkeypatch.setattr(scanning, "_PIECE_BYTES", 1 << 17)
    chance, rows = random.Random(level), []
    for letters in "abc  1", "abé  1", "aж中  1", "a😀ж  1":
        lengths = chance.choices([0, 1, 5, 12, 13, 31, 70, 200], k=400)
        rows += [None, *["".join(chance.choices(letters, k=length)) for length in lengths]]
    rows[700:700] = ["abc " * 40_000, "ж1 " * 20_000]
    order = chance.sample(range(len(rows)), len(rows))
    column = pa.array(rows, text_type)
    if text_type == pa.string_view():  # views that do not lie side by side
        views = b"".join(column.buffers()[1][16 * n : 16 * n + 16] for n in order)
        rows = [rows[n] or "" for n in order]
        column = pa.Array.from_buffers(
            text_type, len(rows), [None, pa.py_buffer(views), *column.buffers()[2:]]
        )
    for source in r"(\w+) (1)?", "a1a", "[жé😀]{2}1":
        with vectors(level):
            found = from_arrow(by_columns(source, column, r"[\g<0>]", 0, 2))
        assert found == by_a_loop(re.compile(source), rows, r"[\g<0>]", 0)


def test_perl_syntax_and_a_locale():
    assert columns.sub(r"a\Kb", "-", pa.array(["ab", "b"]), flags=regexkit.PERL).to_pylist() == [
        "a-",
        "b",
    ]
    assert columns.count(rb"(?L)\w", pa.array([b"ab c", None])).to_pylist() == [3, None]


def test_a_dictionary_that_chunks_share_is_matched_once():
    seen = []
    column = pa.array(["a", "b", "a", "a"]).dictionary_encode()
    found = columns.sub(
        "a", lambda match: seen.append(1) or "-", pa.chunked_array([column, column[1:]])
    )
    assert found.to_pylist() == list("-b--b--")
    assert len(seen) == 1


@pytest.mark.skipif(not HAS_NATIVE, reason="counts the native engine's steps")
@pytest.mark.parametrize("row", ["some ordinary words", "обычные слова"])
def test_rows_without_a_needle_go_unseen(row, monkeypatch):
    monkeypatch.setattr(scanning, "_PIECE_BYTES", 1 << 20)
    pattern = regexkit.compile(rf"\w+@host(?#{row})")
    assert not any(columns.contains(pattern, pa.array([row] * 5000)).to_pylist())
    assert 0 < pattern._steps < 5000 * 6


@pytest.mark.parametrize(
    ("source", "is_spelled"),
    [
        ("(?i)(жук)|(?:é-)+", True),
        ("[、。](?!a)$", True),
        ("é*", False),
        (r"é\w", False),
        (r"\bé", False),
        ("(?<=é)a", False),
        ("[^é]", False),
    ],
)
def test_which_patterns_run_on_the_bytes_of_utf8(source, is_spelled):
    assert (spelled_in_utf8(parse(source).tree) is not None) == is_spelled
    rows = ["ЖУК éé、", "éa。\n", "é", "。a"]
    found = by_columns(source, pa.array(rows), r"<\g<0>>", 0)
    assert from_arrow(found) == by_a_loop(re.compile(source), rows, r"<\g<0>>", 0)


@pytest.mark.parametrize("source", ["ж", "ж6", "[ж6]", "ÿ", "[^a]", "aa", b"\xff", rb"[\xfe\xff]a"])
def test_a_needle_that_is_the_whole_pattern(source):
    for rows in ["66", "aaa", "a", "aaaa"], ["ж6", "ÿĀa", "66", "þa"]:
        rows = [row.encode("latin-1", "replace") if type(source) is bytes else row for row in rows]
        found = by_columns(source, pa.array(rows), source[:0], 0)
        assert from_arrow(found) == by_a_loop(re.compile(source), rows, source[:0], 0)
