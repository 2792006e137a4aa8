"""While much is held: linear work, promptness, and bounded memory."""

import tracemalloc

import pytest

import regexkit
from regexkit import PERL, LimitError, PatternSet, Replacer, Stream
from regexkit.matching.streams.feeding import Feeding
from tests.matching.engines import compile_with

LENGTH = 4000 if regexkit.BACKEND == "native" else 600


def fresh(source):
    return compile_with(regexkit.BACKEND, source, int(PERL))


def work(sources, text, monkeypatch):
    """The engines' steps, and the characters that the stream's own steps handled."""
    handled = []
    step = Feeding._step

    def counted_step(self, chunk, is_last):
        handled.append(len(self._checkpoint[0]) + len(self._with_aside(chunk)))
        return step(self, chunk, is_last)

    with monkeypatch.context() as patches:
        patches.setattr(Feeding, "_step", counted_step)
        replacer = Replacer(PatternSet(map(fresh, sources)), "")
        for character in text:
            replacer.feed(character)
        replacer.close()
    patterns = replacer._prepared.patterns + replacer._prepared.partials
    return sum(pattern._steps for pattern in patterns), sum(handled)


@pytest.mark.parametrize(
    ("sources", "start", "unit"),
    [
        ([r'"[^"]*"'], '"', "a"),
        ([r"(?<!\w)(?:(a)|b)+\b"], "", "ab"),
        ([r".*z|a"], "", "a"),
        ([r"a(?=b*c)"], "a", "b"),
        ([r"(?<=ab*)c"], "a", "b"),
        ([r"(a)b*\1"], "a", "b"),
        ([r"b", r"<[^>]*>"], "<", "b"),
    ],
)
def test_work_is_linear_in_chunks_of_one_character(sources, start, unit, monkeypatch):
    monkeypatch.setattr("regexkit.matching.streams.feeding._LITTLE", 32)
    texts = [start + unit * (length // len(unit)) for length in (LENGTH // 4, LENGTH)]
    for short, long in zip(*[work(sources, text, monkeypatch) for text in texts], strict=True):
        assert 0 < long < 6 * short


@pytest.mark.parametrize(
    ("source", "body", "ending"),
    [
        (r'"[^"]*"', '"a', '"'),
        (r"(?<!\w)ж\w*(?!\w)", "жa", " "),
        (r"<[^>]*>\b", "<a", ">a"),
        (r"a+$", "aa", "\nb"),
        (r"k=\K\w+", "k=a", " "),
        (r"<[^>\n]*>", "<a", "\n"),
    ],
)
def test_a_regular_pattern_is_prompt_however_much_is_held(source, body, ending):
    text = body + "a" * LENGTH + ending
    for pattern in fresh(source), PatternSet([r"(x)(?=yz)\1", fresh(source)]):
        replacer = Replacer(pattern, "#")
        outputs = list(map(replacer.feed, text))
        assert not any(outputs[:-1])
        assert outputs[-1] + replacer.close() == pattern.sub("#", text)
        assert outputs[-1]


def test_the_backtracker_is_prompt_at_first_and_then_at_most_a_quarter_late():
    for length, may_be_late in (250, 0), (LENGTH, LENGTH // 4 + 1):
        stream = Stream(r"a(?=b*cd)")
        assert not stream.feed("a" + "b" * length)
        assert any(map(stream.feed, "cd" + " " * may_be_late))


@pytest.mark.parametrize("source", [r"sk-\w+", r"sk-(?=\w+;;)"])
@pytest.mark.parametrize("max_held", [10, 300])
def test_past_max_held_nothing_undecided_ever_comes_out(source, max_held):
    replacer = Replacer(source, "#", max_held=max_held)
    assert replacer.feed("x " * 400 + "sk-" + "a" * (max_held - 5)) == "x " * 400
    assert replacer.feed("a") == replacer.feed("a") == ""
    for call in (lambda: replacer.feed("a")), (lambda: replacer.feed(" ")), replacer.close:
        with pytest.raises(LimitError, match=f"max_held, the limit of {max_held} "):
            call()


def test_any_other_limit_ends_the_stream_too(monkeypatch):
    monkeypatch.setattr(regexkit.limits, "BASE_STEPS", 1000)
    monkeypatch.setattr(regexkit.limits, "STEPS_PER_CHARACTER", 1)
    pattern = fresh(r"(a|a)*b\1")
    for feeder in Stream(pattern), Replacer(pattern, ""):
        with pytest.raises(LimitError, match="steps"):
            feeder.feed("a" * 30 + "c")
        with pytest.raises(LimitError, match="steps"):
            feeder.close()


def test_what_counts_towards_max_held():
    stream = Stream(r"(?<=abc)\d\b", max_held=1)
    assert stream.feed("abc" * 100 + "1") == []
    assert len(stream.feed(" ")) == 1
    with pytest.raises(LimitError):
        Stream(r"\d+", max_held=5).feed("a" * 300 + "123456")
    stream = Stream(r"(?<=k=\s*)\d", PERL, max_held=50)
    assert stream.feed(" " * 100 + "x" + " " * 40) == []
    with pytest.raises(LimitError):
        stream.feed(" " * 40)


def test_neither_the_stream_nor_its_matches_keep_the_text():
    size = 100_000 if regexkit.BACKEND == "native" else 3_000
    stream, found = Stream(r"(?<=\s)k(\d)"), []
    stream.feed("x" * size + " k1")
    tracemalloc.start()
    for _ in range(4):
        found += stream.feed("x" * size + " k1")
    kept = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert [match[1] for match in found] == ["1"] * 4
    assert kept < 2 * size
