"""The objects and functions behave as `re`'s do, errors included."""

import array
import copy
import gc
import inspect
import mmap
import pickle
import re
import sys
import warnings
import weakref

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import regexkit
from tests.matching.engines import BACK_ENDS, compile_with


def outcome(action, *arguments):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            result = action(*arguments)
        except Exception as problem:
            return type(problem), str(problem)
    return type(result), result, [(w.category, str(w.message)) for w in caught]


class Text(str):
    pass


class Unhashable(str):
    __hash__ = None


class Two:
    def __index__(self):
        return 2


class Zero:
    def __index__(self):
        return 0


USES = {
    "findall": lambda p, s: p.findall(s),
    "findall by keyword": lambda p, s: p.findall(string=s, endpos=6, pos=Two()),
    "split": lambda p, s: [p.split(s, n) for n in (-1, 0, 1, 9, Zero())],
    "sub": lambda p, s: [p.subn(p.pattern[:0], s, n) for n in (-1, 0, 1, 9, Zero())],
    "sub by str template": lambda p, s: p.sub(r"<\g<0>é\n€>", s),
    "sub by bytes template": lambda p, s: p.sub(bytearray(rb"<\g<0>>"), s),
    "sub by an empty str": lambda p, s: p.sub("", s),
    "sub by empty bytes": lambda p, s: p.sub(b"", s),
    "sub by an empty buffer": lambda p, s: p.sub(bytearray(), s),
    "sub by an unhashable str": lambda p, s: p.sub(Unhashable("-"), s),
    "copy of an iterator": lambda p, s: [
        [next(each, None) is None for each in (matches, copy.copy(matches), matches)]
        for matches in [p.finditer(s)]
    ],
    "sub by function": lambda p, s: p.sub(lambda m: m.group() * m.end(), s),
    "sub by None": lambda p, s: p.sub(lambda m: None, s),
    "sub by the wrong type": lambda p, s: p.sub(lambda m: 5, s),
    "attributes": lambda p, s: (p.pattern, p.flags, p.groups, dict(p.groupindex)),
    "match": lambda p, s: [
        (m.pos, m.endpos, m.regs, m.lastindex, m.lastgroup, m.string is s, m.re is p)
        for m in p.finditer(s, -5, 99)
    ],
    "groups": lambda p, s: [
        (m.groups(), m.groups(0), m.groupdict(default=1)) for m in p.finditer(s)
    ],
    "group": lambda p, s: [
        (m[0], m.group(0, 1), m.group(Two()), m.span("x")) for m in p.finditer(s)
    ],
    "no such group": lambda p, s: [m.start(2**70) for m in p.finditer(s)],
    "unhashable group": lambda p, s: [m.group([]) for m in p.finditer(s)],
    "expand": lambda p, s: [m.expand(r"\1-\g<x>") for m in p.finditer(s)],
    "float position": lambda p, s: p.match(s, 1.0),
    "huge position": lambda p, s: p.match(s, 2**70),
}
TEXTS = ["ab, a b", "", "é a€b 😀a", Text("a ab"), b"ab, a b", bytearray(b"a ab"), 5, None]
TEXTS += [memoryview(b"xxa ab")[2:], memoryview(b"aabb")[::2], array.array("H", b"a ab")]
PATTERNS = [r"(?P<x>a)(b)?", r"\s*", r"(,)", rb"(?P<x>a)(b)?", rb"\b"]


@pytest.mark.parametrize("use", USES)
def test_methods(back_end, use):
    for pattern in PATTERNS:
        for text in TEXTS:
            ours = outcome(USES[use], compile_with(back_end, pattern), text)
            theirs = outcome(USES[use], re.compile(pattern), text)
            if theirs[0] is AttributeError or "unhashable type: 'bytearray'" in str(theirs[1]):
                continue  # `re` stumbles on some buffers before Python 3.12
            # Which piece of a join was of the wrong type is a detail that varies within `re`.
            length = 1 if "sequence item" in str(theirs[1]) else 3
            assert ours[:length] == theirs[:length], (pattern, text)


@settings(max_examples=600)
@given(
    st.lists(st.sampled_from([*"\\\\\\g<>0123789anx-+ é", r"\g<", "x>"]), max_size=7).map("".join)
)
@example(r"\g<x>\g<2>\10\100\08\400")
def test_templates(template):
    for convert in str, lambda text: text.encode("latin-1"):
        pattern, text = convert("(?P<x>a)(b)?"), convert("ab a")
        re.purge()
        expected = outcome(re.compile(pattern).sub, convert(template), text)
        for back_end in BACK_ENDS:
            assert outcome(compile_with(back_end, pattern).sub, convert(template), text) == expected


def test_all_of_re_is_there():
    assert set(re.__all__) - {"template"} <= set(regexkit.__all__)
    for name in regexkit.__all__:
        assert getattr(regexkit, name) is not None
    for name in set(re.__all__) - {"template"}:
        if inspect.isfunction(getattr(re, name)):
            ours, theirs = (inspect.signature(getattr(m, name)).parameters for m in (regexkit, re))
            assert [(p.name, p.default) for p in ours.values() if p.name != "timeout"] == [
                (p.name, p.default) for p in theirs.values()
            ]


def test_the_objects_have_the_public_attributes_of_re(back_end):
    def public(thing):
        return {name for name in dir(thing) if not name.startswith("_")}

    ours, theirs = compile_with(back_end, "a"), re.compile("a")
    assert public(ours) == public(theirs) | {"is_linear", "prefixmatch"}
    assert public(ours.match("a")) == public(theirs.match("a"))
    for thing, name in (ours, "pattern"), (ours, "other"), (ours.match("a"), "pos"):
        with pytest.raises(AttributeError):
            setattr(thing, name, 1)
    for kind in type(ours), type(ours.match("a")):
        assert kind[str].__origin__ is kind
        with pytest.raises(TypeError):
            kind()
    with pytest.raises(TypeError):
        iter(ours.match("a"))


def test_mmap(back_end):
    with mmap.mmap(-1, 8) as mapped:
        mapped.write(b"ab 12 cd")
        assert compile_with(back_end, rb"(\d+) ").search(mapped).groups() == (b"12",)


def test_groups_are_those_of_the_buffer_as_it_was_matched(back_end):
    buffer = bytearray(b"aab")
    match = compile_with(back_end, b"(a+)(b+)").match(buffer)
    buffer[:] = b"abb"
    assert match.regs == ((0, 3), (0, 2), (2, 3))


def test_errors_are_those_of_re():
    assert regexkit.error is regexkit.PatternError is re.error
    assert issubclass(regexkit.LimitError, re.error)
    assert type(pickle.loads(pickle.dumps(regexkit.LimitError("x")))) is regexkit.LimitError


def test_the_cache():
    compiled = regexkit.compile("a+", re.I)
    assert regexkit.compile("a+", 2) is compiled
    assert regexkit.compile(re.compile("a+", re.I)) == compiled
    reference = weakref.ref(compiled)
    del compiled
    regexkit.purge()
    assert reference() is None


def test_the_cache_is_bounded():
    reference = weakref.ref(regexkit.compile("the first"))
    for number in range(600):
        regexkit.compile(str(number))
    assert reference() is None


def test_a_cycle_through_the_string_is_collected(back_end):
    text = Text("a")
    text.match = compile_with(back_end, "a").match(text)
    text.scanner = compile_with(back_end, "a").finditer(text)
    reference = weakref.ref(text)
    del text
    gc.collect()
    assert reference() is None


def test_a_cycle_through_a_buffer_under_a_scan_is_collected(back_end):
    buffer = type("Buffer", (bytearray,), {})(b"aa")
    buffer.matches = compile_with(back_end, b"a").finditer(buffer)
    reference = weakref.ref(buffer)
    del buffer
    gc.collect()
    assert reference() is None


def test_a_cycle_through_the_source_of_a_pattern_is_collected(back_end):
    source = Text("(a)")
    source.match = compile_with(back_end, source).match("a")
    source.match.expand(r"\1")
    reference = weakref.ref(source)
    del source
    regexkit.purge()
    gc.collect()
    assert reference() is None


def test_an_unhashable_template(back_end):
    compiled = compile_with(back_end, "(a)")
    assert compiled.sub(Unhashable(r"<\1>"), "a") == "<a>"
    assert compiled.match("a").expand(Unhashable(r"<\1>")) == "<a>"


def test_the_size_of_a_pattern_counts_what_it_holds(back_end):
    words = [f"w{number * 7919}" for number in range(300)]
    small, large = compile_with(back_end, "a"), compile_with(back_end, "|".join(words))
    assert sys.getsizeof(large) > sys.getsizeof(small) + len(large.pattern)
    states = compile_with(back_end, "[ab]*a[ab]{8}c")
    states.match("ab")
    before = sys.getsizeof(states)
    states.match("".join(f"{number:09b}" for number in range(99)).translate({48: "a", 49: "b"}))
    assert sys.getsizeof(states) > before + 1000


def test_prefixmatch_is_match(back_end):
    compiled = compile_with(back_end, "(b)")
    assert compiled.prefixmatch("ab") is None
    assert compiled.prefixmatch("abc", pos=1).regs == ((1, 2), (1, 2))
    assert compiled.scanner("bb").prefixmatch().span() == (0, 1)
    assert regexkit.prefixmatch("b", "ab") is None
    assert regexkit.prefixmatch("a", "Ab", flags=re.I).span() == (0, 1)


def test_copy_and_repr():
    compiled = regexkit.compile(b"a'", regexkit.I | regexkit.LINEAR | regexkit.PERL)
    assert copy.deepcopy(compiled) is compiled
    assert eval(repr(compiled)) == compiled
    assert repr(compiled.match(b"A'")) == """<regexkit.Match object; span=(0, 2), match=b"A'">"""
    with pytest.raises(TypeError, match="pickle"):
        pickle.dumps(compiled.match(b"a'"))


def test_pickles_from_the_first_release_still_open():
    pattern = b"cregexkit\ncompile\np0\n(V(a+)b\np1\nI34\ntp2\nRp3\n."
    assert pickle.loads(pattern) == regexkit.compile("(a+)b", regexkit.I)
    assert pickle.dumps(pickle.loads(pattern), 0) == pattern
    pattern_set = b"cregexkit\nPatternSet\n((cregexkit\ncompile\n(Va\nI32\ntRttR."
    assert pickle.loads(pattern_set) == regexkit.PatternSet(["a"])


def test_scanner():
    lexicon = [(r"[a-z]\w*", lambda s, t: (t, s.match.start())), (r"\d+", 7), (r"\s+", None)]
    for text in "ab 12 c! d", "aé":
        for flags in 0, re.U:
            assert regexkit.Scanner(lexicon, flags).scan(text) == re.Scanner(lexicon, flags).scan(
                text
            )


def test_a_phrase_of_a_scanner_may_choose_its_character_rules():
    assert regexkit.Scanner([(r"(?u)\w", 1), (r"\W", 2)]).scan("aé") == ([1, 1], "")
    assert regexkit.Scanner([(r"\w", 1), (r"\W", 2)]).scan("aé") == ([1, 2], "")
    assert regexkit.Scanner([(rb"(?L)\w", 1)]).scan(b"a") == ([1], b"")
    with pytest.raises(ValueError, match="LOCALE"):
        regexkit.Scanner([("a", 1)], re.L)


def test_a_scanner_refuses_groups_where_re_does(monkeypatch):
    monkeypatch.setattr("regexkit.matching.scanner.SCANNER_TAKES_GROUPS", False)
    assert regexkit.Scanner([("(?:a)", 1)]).scan("a") == ([1], "")
    with pytest.raises(ValueError, match="capturing groups"):
        regexkit.Scanner([("(a)", 1)])


def test_debug_prints_the_simplified_pattern(capsys):
    regexkit.compile("abc|abd", regexkit.DEBUG)
    assert capsys.readouterr().out == "ab[cd]\n"
