"""The line scanner against `re`, and its C against its Python twin."""

import io
import os
import random
import re
import warnings

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from regexkit import LimitError, limits
from regexkit.grep.lines import python_literals, python_scanner, query
from regexkit.grep.lines.layout import (
    CHECK_UTF8,
    COUNT_LINES,
    JSON,
    ONLY_MATCHES,
    SPLIT_AT_NULS,
    WHOLE_LINES,
    Layout,
    Style,
)
from regexkit.grep.lines.query import FIXED, Query
from regexkit.matching.lowering.line_candidates import candidate_pattern
from regexkit.matching.lowering.prefilter import describe_prefilter
from tests.grep.running import native_only
from tests.matching.engines import VECTOR_LEVELS, vectors
from tests.matching.generate import ALPHABETS, PatternMaker, make_text

CASES = int(os.environ.get("REGEXKIT_GREP_CASES", 100))
INVALID = [
    b"\xff",
    b"\xc3",
    b"\x80",
    b"\xed\xa0\x80",
    b"\xc0\xaf",
    b"\xf0\x9f\x98",
    b"\xf4\x90\x80\x80",
]


def random_block(chance, alphabet, terminator, oddities, longest=24):
    lines = []
    for _ in range(chance.randint(1, 12)):
        pieces = [
            c.encode() for c in make_text(chance, alphabet, chance.choice([3, 6, 6, longest]))
        ]
        if chance.random() < 0.4:
            pieces.insert(
                chance.choice([len(pieces), chance.randint(0, 4)]), chance.choice(oddities)
            )
        lines.append(b"".join(pieces) + terminator)
    return b"".join(lines)


def random_pattern(chance, alphabet, has_large_counts=False):
    while True:
        maker = PatternMaker(chance, alphabet + "\r", regular=chance.random() < 0.6)
        pattern = chance.choice(["", "", "(?m)", "(?s)", "(?a)"]) + maker.choice(
            chance.randint(0, 2)
        )
        if has_large_counts:
            pattern = pattern.replace("{3,5}", "{3,20}").replace("{2}", "{17}")
        try:
            with warnings.catch_warnings(action="error"):
                re.compile(pattern)
        except (re.error, Warning):
            continue
        return pattern


def output_of(scanner, data, layout=None, limit=10**9):
    block = memoryview(bytearray(data))
    selection = scanner.select(block, limit, COUNT_LINES | CHECK_UTF8)
    out = io.BytesIO()
    layout = layout or Layout(Style(), Style())
    state = scanner.print(block, selection[0], layout, out.write, 2**33, 2**32 - 2, 0, 7)
    return out.getvalue(), selection, state


def twin_of(the_query, *settings):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(query, "LineScanner", python_scanner.LineScanner)
        patch.setattr(query, "LiteralSet", python_literals.LiteralSet)
        return the_query.scanner(*settings)


def random_layout(chance, template):
    marks = chance.choice([(b"<", b">"), (b"", b"")])
    return Layout(
        Style(chance.choice([b"", b"name:"]), around_match=marks),
        Style(b"", (b"(", b")"), (b"[", b"]"), b"\t", marks),
        form=chance.choice([WHOLE_LINES, WHOLE_LINES, ONLY_MATCHES, JSON]),
        shows_number=chance.random() < 0.5,
        shows_offset=chance.random() < 0.5,
        number_width=chance.choice([0, 12]),
        before=chance.choice([0, 0, 1, 3]),
        after=chance.choice([0, 0, 1, 3]),
        separator=b"--\n",
        template=template,
    )


def test_lines_are_selected_as_by_re():
    chance = random.Random(1)
    for _ in range(3 * CASES):
        alphabet, terminator = chance.choice(ALPHABETS), chance.choice([b"\n", b"\n", b"\0"])
        pattern, ignores_case = random_pattern(chance, alphabet), chance.random() < 0.2
        if ignores_case and "𐐀" in alphabet:
            continue  # `re` misses the cases of such letters in a set
        strips_return = terminator == b"\n" and chance.random() < 0.7
        data = random_block(chance, alphabet, terminator, [b"\r"], longest=6)  # or `re` might hang
        match = re.compile(pattern, re.I * ignores_case).match
        expected = b""
        for line in data.split(terminator)[:-1]:
            text = line.decode().removesuffix("\r" * strips_return)
            if any(match(text, start) for start in range(len(text) + 1)):
                expected += line + terminator
        scanner = Query([pattern], ignores_case=ignores_case).scanner(
            terminator, strips_return, False
        )
        assert output_of(scanner, data)[0] == expected, (pattern, ignores_case, data)


@native_only
@pytest.mark.parametrize("level", sorted({0, VECTOR_LEVELS[-1]}))
def test_c_prints_what_python_prints(level, monkeypatch):
    monkeypatch.setattr(limits, "BASE_STEPS", 1_000_000)
    chance = random.Random(level)
    for _ in range(3 * CASES):
        alphabet, terminator = chance.choice(ALPHABETS), chance.choice([b"\n", b"\n", b"\0"])
        patterns = [
            random_pattern(chance, alphabet, chance.random() < 0.1)
            for _ in range(chance.choice([1, 1, 2]))
        ]
        has_group = any(re.compile(pattern).groups for pattern in patterns)
        flags = {
            name: chance.random() < 0.15 for name in ("ignores_case", "whole_words", "whole_lines")
        }
        replacement = chance.choice([None, None, "", r'é"\g<0>' + r"\1" * has_group])
        the_query = Query(patterns, replacement=replacement, **flags)
        settings = terminator, chance.random() < 0.7, chance.random() < 0.2
        data = random_block(chance, alphabet, terminator, [b"\r", b"\r", b"\x01\\", *INVALID])
        task = data, random_layout(chance, the_query.template), chance.choice([99, 99, 2])
        try:
            expected = output_of(twin_of(the_query, *settings), *task)
        except LimitError:
            continue  # a backreference; the C may never verify that line
        with vectors(level):
            found = output_of(the_query.scanner(*settings), *task)
        assert found == expected, (patterns, flags, data)


def test_a_longer_literal_after_a_gap_finds_the_candidates():
    the_query = Query([r"def \w+_cache\("])
    tree, _ = candidate_pattern(the_query.whole.tree, b"\n", True)
    assert describe_prefilter(tree).startswith("_cache(")
    data = "x_cache(\ndef é_cache(\ndef\n_cache(\ndef _cache( def a_cache(\n".encode()
    found = output_of(the_query.scanner(b"\n", True, False), data)[0]
    assert found.decode() == "def é_cache(\ndef _cache( def a_cache(\n"


def test_a_trie_finds_what_an_automaton_finds(monkeypatch):
    chance = random.Random(2)
    layout = Layout(Style(around_match=(b"<", b">")), Style(), template=(0,))
    for _ in range(2 * CASES):
        alphabet = chance.choice(ALPHABETS).replace("\n", "-")
        letters = alphabet + "\udcff"
        strings = [
            "".join(chance.choices(letters, k=chance.choice([0, 1, 2, 2, 3, 3, 5]))) for _ in "123"
        ]
        flags = {
            name: chance.random() < 0.3 for name in ("ignores_case", "whole_words", "whole_lines")
        }
        data = random_block(chance, alphabet, b"\n", [b"\r", *INVALID])
        outputs = []
        for threshold in -1, 1000:
            monkeypatch.setattr(query, "_MANY_CHARACTERS", threshold)
            outputs.append(
                output_of(Query(strings, FIXED, **flags).scanner(b"\n", True, False), data, layout)
            )
        assert outputs[0] == outputs[1], (strings, flags, data)


def test_matches_of_a_trie_cross_its_windows(monkeypatch):
    monkeypatch.setattr(query, "_MANY_CHARACTERS", -1)
    long = "b" + "a" * 5000
    text = "x" * 4090 + "abcabcabc" + long + "é" + long[:-1] + "abc"
    scanner = Query(["abc", "ab", long], FIXED).scanner(b"\n", True, False)
    printed = output_of(scanner, text.encode() + b"\n", Layout(Style(), Style(), form=ONLY_MATCHES))
    assert printed[0].decode().split() == ["abc", "abc", "abc", long, long]


@native_only
@settings(max_examples=200)
@given(
    st.lists(
        st.sampled_from([*INVALID, b"\0", b"\n", *[c.encode() for c in "aé\ud7ff中😀\U0010ffff"]])
        | st.binary(max_size=3)
    ),
    st.integers(0, 70),
    st.sampled_from(VECTOR_LEVELS),
)
def test_the_scan_options(pieces, padding, level):
    data = b"a" * padding + b"".join(pieces) + b"a" * padding + b"\n"
    block = bytearray(data)
    scanner = Query(["x"]).scanner(b"\n", True, False)
    with vectors(level):
        found = scanner.select(memoryview(block), 0, SPLIT_AT_NULS | COUNT_LINES | CHECK_UTF8)
    is_utf8 = data.decode(errors="replace").encode() == data
    assert found[2:] == (data.count(b"\n") + data.count(0), data.find(0), is_utf8)
    assert block == data.replace(b"\0", b"\n")
