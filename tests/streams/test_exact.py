"""However the text is cut, a stream gives what the whole text gives, and as soon as it can."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import regexkit
from regexkit import PERL, PatternSet, Replacer, Stream
from tests.matching.engines import compile_with
from tests.streams.checks import OWN_ENGINES, check_exact, cut, hurried, make_members
from tests.streams.waiting import Model


@st.composite
def cases(draw, perl, longest):
    """A pattern or a set, and chunks."""
    count = draw(st.sampled_from([1, 1, 1, 2, 4]))
    members, letters = make_members(random.Random(draw(st.integers(0, 1 << 30))), count, perl)
    pieces = draw(st.lists(st.sampled_from(letters), min_size=2, max_size=longest))
    text = letters[0][:0].join(pieces)
    cuts = draw(st.just(range(len(text))) | st.lists(st.integers(0, len(text)), max_size=4))
    return PatternSet(members) if count > 1 else members[0], cut(text, cuts)


@settings(max_examples=100)
@given(cases(perl=True, longest=24), st.sampled_from([None, 1, 2]))
def test_any_pattern_text_and_cuts(case, seam):
    check_exact(*case, seam)


@settings(max_examples=60)
@given(cases(perl=False, longest=9), st.booleans())
def test_nothing_comes_later_than_in_the_model(case, hurries):
    pattern, chunks = case
    trees = [member._plan.parsed.tree for member in getattr(pattern, "patterns", [pattern])]
    stream, replacer = Stream(pattern), Replacer(pattern, lambda match: match.group())
    if hurries:
        stream, replacer = hurried(stream, 1), hurried(replacer, 1)
    text, match_count, characters_out = chunks[0][:0], 0, 0
    for chunk in chunks:
        text += chunk
        match_count += len(stream.feed(chunk))
        characters_out += len(replacer.feed(chunk))
        due_matches, due_characters = Model(text).settled(trees)
        assert match_count >= due_matches
        assert characters_out >= due_characters


CORNERS = [
    (r"|a", "aab"),
    (r"\B|\b", "a -"),
    (r"a$|(?m:^)", "a\na\n"),
    (r"^(?:.+@a|.+@b)$", "x@a@b\n"),
    (r"(?:.+a|.+b\n)$", "xa\nxb\n"),
    (r"(?<=a(?=bcd))b", "abcabcd"),
    (r"(?<=(a$))\n", "a\na\n"),
    (r"(?i)(\w+) \1|b", "ab Ab ab a"),
    (r"(?=(a+))\w", "aaab"),
    (r"a+?b|a{2,3}+c", "aaacaab"),
    (r"\w+@x", "ab cd@xe@"),
    (r"(?<=k=\s*)\w+", "k=  ab k cd"),
    (r"(?<!\Aa*)b", "aabab"),
    (r"a\K|ab\Kc?", "aabc"),
    (r"(?:ab){2,3000000}", "ababab ab"),
    (r"a.{0,3000000}?b|c{1500}", "a cb a"),
]


@pytest.mark.parametrize(("source", "text"), CORNERS)
def test_corners_at_every_cut(source, text):
    for engine in OWN_ENGINES[:: 1 if regexkit.BACKEND == "native" else 2]:
        pattern = compile_with(engine, source, int(PERL))
        check_exact(pattern, list(text))
    for position in range(len(text)):
        check_exact(pattern, cut(text, [position]), seam=1)


@pytest.mark.parametrize(
    "source",
    [
        r"sk-[a-z]{8,}",
        r"\w+",
        r"(\w+)@(\w+)\b",
        r"(?s)<(.*?)>",
        r"(?<=sk-)(\w+)(?=( @))",
        r"(?m)^\w+$",
        r"needle",
    ],
)
def test_long_chunks(source):
    """These take the seam, the prefilter and the shared text, at each width of character."""
    chance = random.Random(source)
    size = 30_000 if regexkit.BACKEND == "native" else 300
    for wide in "e", "ж", "😀":
        words = ["sk-abcdefghij", "a@b", "<", ">", "needle", "\n", wide, "x" * 90, *" " * 6, " @"]
        text = "".join(chance.choices(words, k=size // 10))
        cuts = chance.choices(range(len(text)), k=12)
        check_exact(regexkit.compile(source), cut(text, cuts))
    check_exact(regexkit.compile(source.encode()), cut(text.encode(), cuts))


@pytest.mark.parametrize(
    ("source", "text", "given_out"),
    [
        (r"\d{4}", "x2024", "x#"),
        (r"\d+", "x2024", "x"),
        (r"a|ab", "a", "#"),
        (r"ab|a", "a", ""),
        (r"a+?", "aa", "##"),
        (r"a(?<=a)", "a", "#"),
        (r"a(?!bc)", "ab", ""),
        (r"a(?!bc)", "abd", "#bd"),
        (r"a$", "a\n", ""),
        (r"(?m)a$", "a\n", "#\n"),
        (r"(ab)\1", "aba", ""),
        (r"(abc)\1", "abcax", "abcax"),
        (r"\Aab", "xa", "xa"),
        (r"k=\K\d", "k=1k", "k=#"),
    ],
)
def test_what_is_held(source, text, given_out):
    assert Replacer(source, "#", PERL).feed(text) == given_out
