"""Shapes on which an engine can be slower than `re`: the same answers, in few steps."""

import random
import re

import pytest

import regexkit
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.printer import to_pattern
from regexkit.syntax.unordered import factor_final_choice, in_any_order
from tests.matching.engines import HAS_NATIVE, VECTOR_LEVELS, answers, compile_with, vectors

needs_native = pytest.mark.skipif(not HAS_NATIVE, reason="needs the extension")

FIRST_LETTERS = {"Latin": 0x61, "Cyrillic": 0x430, "Chinese": 0x4E00, "emoji": 0x1F300}


def steps_of(compiled, work):
    before = compiled._steps
    work()
    return compiled._steps - before


def word_list(script, count):
    chance, first = random.Random(script), FIRST_LETTERS[script]
    letters = [chr(first + n) for n in range(700 if first > 0x1000 else 26)]
    words = ["".join(chance.choices(letters, k=chance.randint(2, 5))) for _ in range(2 * count)]
    return words[:count], " ".join(chance.choices(words, k=200))


@needs_native
@pytest.mark.parametrize("engine", ["native-baseline-heads", "native"])
@pytest.mark.parametrize("script", FIRST_LETTERS)
@pytest.mark.parametrize("shape", ["{}", r"(?i)\b({})\b"])
def test_a_list_of_words_is_not_tried_word_by_word(engine, script, shape):
    words, text = word_list(script, 800)
    source = shape.format("|".join(words))
    compiled = compile_with(engine, source)
    assert answers(compiled, text) == answers(re.compile(source), text)
    assert steps_of(compiled, lambda: compiled.findall(text)) < 100 * len(text)


@pytest.mark.parametrize("script", FIRST_LETTERS)
def test_a_set_of_words_in_any_script(script):
    words, text = word_list(script, 300)
    found = regexkit.PatternSet(words).matching(text)
    assert found == [index for index, word in enumerate(words) if word in text]


@needs_native
@pytest.mark.parametrize("level", VECTOR_LEVELS)
@pytest.mark.parametrize(
    ("source", "found"),
    [
        (r"(struct)(\s+)([a-z]\w*)?", "struct x"),
        (r"[{}]", "{"),
        (r"(?=\]\]|\{\{)", "]]"),
        (r"(?<=id=)\w+", "id=w"),
        (r"(?<==)\w+", "=w"),
        (r"(?m)^\w+:", "\nkey:"),
        (r"(?m)^(?=---|\.\.\.)", "\n---"),
        (r"(?<=é)(?=ж)\w", "éж"),
    ],
)
def test_the_baseline_passes_over_text_in_which_nothing_can_start(level, source, found):
    compiled, oracle = compile_with("native-baseline-heads", source), re.compile(source)
    with vectors(level):
        for filler in "some words ", "ещё слова ":
            for before in 0, 1, 2, 3, 31, 64:
                text = (filler * 9)[:before] + found + filler * 3 + found
                for bounds in (), (before + 1,), (0, len(text) - 1):
                    assert answers(compiled, text, *bounds) == answers(oracle, text, *bounds)
        text = "some words " * 1000 + found
        assert steps_of(compiled, lambda: compiled.findall(text)) < 0.6 * len(text)


@needs_native
def test_a_long_text_is_optimized_for_near_its_start():
    source, text = r"(\w+) \w+@", "some ordinary words " * 100_000
    compiled = compile_with("native-baseline", source)
    allowed = int(re.search(r"([\d,]+) steps", compiled._describe())[1].replace(",", ""))
    assert compiled.findall(text) == []
    assert compiled._steps < allowed / 2


@needs_native
def test_a_repeat_of_every_character_reads_none():
    compiled, text = compile_with("native-baseline", r"(?s).{90000}"), "ab" * 50_000
    assert steps_of(compiled, lambda: compiled.match(text)) < 100


DOMAINS = [rf".+@d{number}\.com" for number in range(200)]


@needs_native
@pytest.mark.parametrize("method", ["match", "fullmatch", "search", "findall"])
@pytest.mark.parametrize("shape", ["{}", "^(?:{})$", "(?m)^(?:{})$", r"({})\Z"])
def test_options_that_begin_alike_are_read_once(method, shape):
    source = shape.format("|".join(DOMAINS))
    compiled = compile_with("native", source, use_prefilter=False)
    for text in "a@d7.com", "a@d7.com@d3.com", "a@d3.com@d7.com\n", "x\na@d1.com\nb@d0.com":
        assert answers(compiled, text) == answers(re.compile(source), text)
    call, texts = getattr(compiled, method), [f"ann@d{n}.org" for n in range(200)]
    assert steps_of(compiled, lambda: any(map(call, texts))) < 1000 * len(texts)


@pytest.mark.parametrize(
    ("source", "factored"),
    [
        ("(?:.+a|.+b)$", ".+(?:a|b)$"),
        (r"(?:xy*a|xy*b)\Z", r"xy*(?:a|b)\Z"),
        (".+a|.+b", None),
        ("(?:(.+)a|(.+)b)$", None),
        (r"(?:.+\s|.+b)$", None),
    ],
)
def test_which_final_choices_are_factored(source, factored):
    tree = factor_final_choice(parse(source).tree)
    assert to_pattern(tree, False) == to_pattern(parse(factored or source).tree, False)


def test_a_twin_is_made_only_if_it_is_simpler():
    assert in_any_order(parse("(.+)a|(.+)b").tree) == parse(".+(?:a|b)").tree
    assert in_any_order(parse("a.+|b.+").tree) is None
    assert in_any_order(parse("(?:.+a|.+b)$").tree) is None


@needs_native
@pytest.mark.parametrize("source", [r"(?s)a.{30}\Z", r"[ab]{3}$|(b\Z)", r"\b$", r"(?<=a)(?>b|ba)$"])
def test_a_short_match_at_the_end_is_sought_only_there(source):
    compiled, text = compile_with("native", source), "ab" * 50_000
    for ending in "", "\n", "a", "a\n\n":
        assert answers(compiled, text + ending) == answers(re.compile(source), text + ending)
    assert steps_of(compiled, lambda: compiled.search(text)) < 2000


def test_a_set_reads_its_members_once_for_all_replacements(monkeypatch):
    members = regexkit.PatternSet(["(?P<x>a)", "(b)"])
    assert members.sub(r"\g<x>!", "ab") == "a!!"
    monkeypatch.setattr("regexkit.matching.sets.pattern_set.groups_of", None)
    assert members.sub(r"<\1>", "ab") == "<a><b>"
