import pytest

import regexkit
from regexkit import PatternSet, Replacer, Stream


def test_a_match_reads_like_any_other():
    pattern = regexkit.compile(r"(?<=(\w))-(?P<digits>\d+)(x)?")
    stream = Stream(pattern)
    assert stream.feed("." * 50 + "a-1") == []
    [match] = stream.feed("2 ")
    assert (match.group(), match[2], match.group("digits", 1)) == ("-12", "12", ("12", "a"))
    assert (match.groups("?"), match.groupdict()) == (("a", "12", "?"), {"digits": "12"})
    assert (match.start(), match.end("digits"), match.span(3)) == (51, 54, (-1, -1))
    assert match.regs == ((51, 54), (50, 51), (52, 54), (-1, -1))
    assert (match.lastindex, match.lastgroup, match.expand(r"\2\1")) == (2, "digits", "12a")
    assert match.re is pattern
    assert repr(match) == "<regexkit.Match object; span=(51, 54), match='-12'>"
    assert not hasattr(match, "string")
    with pytest.raises(IndexError, match="no such group"):
        match.group(4)


@pytest.mark.parametrize("length", [1, 5000])
def test_a_buffer_may_be_reused(length):
    stream, buffer = Stream(rb"(a)(b+)"), bytearray(b"ab " * length + b"ab")
    found = stream.feed(memoryview(buffer))
    buffer[:] = b"b"
    found += stream.feed(buffer)
    buffer.clear()
    assert [m[2] for m in found + stream.close()] == [b"b"] * length + [b"bb"]


@pytest.mark.parametrize("held", [1, 400])
@pytest.mark.parametrize(("letter", "wrong"), [("a", b"a"), (b"a", "a"), ("a", None), (b"a", 3)])
def test_a_chunk_of_the_wrong_type_loses_nothing(letter, wrong, held):
    source = "a+" if letter == "a" else b"a+"
    stream, replacer = Stream(source), Replacer(source, lambda match: match.group()[1:])
    for feeder in stream, replacer:
        assert not feeder.feed(letter * held)
        with pytest.raises(TypeError, match=r"str|bytes"):
            feeder.feed(wrong)
        assert not feeder.feed(letter)
    assert [match.span() for match in stream.close()] == [(0, held + 1)]
    assert replacer.close() == letter * held


def test_after_close():
    for feeder, nothing in (Stream("a*"), []), (Replacer("a*", "-"), ""):
        feeder.feed("b")
        assert feeder.close()
        assert feeder.close() == nothing
        with pytest.raises(ValueError, match="has been closed"):
            feeder.feed("a")


def test_a_function_that_raises_takes_nothing():
    table = {}
    replacer = Replacer(r"\w+", lambda match: table[match.group()])
    assert replacer.feed("-a") == "-"
    with pytest.raises(KeyError):
        replacer.feed("b c")
    table |= {"ab": "1", "c": None}
    assert replacer.feed("b c") + replacer.close() == "1 "


def test_bad_arguments_are_refused_at_once():
    with pytest.raises(regexkit.error, match="invalid group reference 2"):
        Replacer("(a)", r"\2")
    with pytest.raises(TypeError, match="replacement for a bytes pattern"):
        Replacer(b"a", "b")
    with pytest.raises(ValueError, match="negative"):
        Stream("a", max_held=-1)
    for pattern in regexkit.compile("a"), PatternSet(["a"]):
        with pytest.raises(ValueError, match="flags"):
            Stream(pattern, regexkit.I)


def test_flags_and_sets():
    assert Replacer("a", "-", regexkit.I).feed("Ab") == "-b"
    assert Replacer(rb"(?L)\w+", b"-").feed(b"ab c") == b"- "
    [(index, match)] = Stream(PatternSet(["b", "(a)"])).feed("-a")
    assert (index, match.span(1)) == (1, (1, 2))
    assert Replacer(PatternSet([]), b"-").feed(b"ab") == b"ab"
    assert Stream(PatternSet([])).close() == []
