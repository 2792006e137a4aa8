"""`compare` and `Language(search=True)`, against brute force on `re`."""

import pickle
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import regexkit
from regexkit import PERL, Language, LimitError, compare
from tests.automata.strategies import words

METHODS = ["finditer", "search", "match", "fullmatch"]
TEXTS = sorted(words("ab\n", 4), key=len)
ATOMS = [*"aaabb.", "", "[ab]", "ab", *"^$", r"\b", r"\B", r"\Z", r"\n", "(?m:^)", "(?m:$)"]
COUNTS = ["*", "+", "?", "{2}", "{0,2}", "{1,2}"]


def random_tree(random, depth, captures=True):
    """A template and its parts. `re` has bugs with groups in possessive repeats, so none is."""
    if depth == 0 or random.random() < 0.1:
        return random.choice(ATOMS), []
    count = random.choice(COUNTS).replace("{", "{{").replace("}", "}}")
    templates = ["{}{}"] * 4 + ["(?:{}|{})"] * 2 + ["({})"] * 3 * captures
    templates += [f"(?:{{}}){count}{greed}" for greed in ("", "", "?", "+")]
    templates += ["(?={})", "(?!{})", "(?>{})", "(?<=a){}", "(?<!.b){}"]
    templates += ["(?<=(a)|.){}", "(?=({}))"] * captures
    template = random.choice(templates)
    captures = captures and not is_possessive(template)
    return template, [random_tree(random, depth - 1, captures) for _ in range(template.count("{}"))]


def is_possessive(template):
    return template.endswith("+") and not template.endswith(")+")


def edited(random, tree, captures=True):
    """A small change, so that many pairs are the same or differ only subtly."""
    template, parts = tree
    if parts and random.random() < 0.7:
        place, parts = random.randrange(len(parts)), list(parts)
        parts[place] = edited(random, parts[place], captures and not is_possessive(template))
        return template, parts
    other = random_tree(random, 1, captures=False)
    edits = [("(?>{})", [tree]), ("(?:{}|{})", [tree, other]), ("(?:{}|{})", [other, tree])]
    edits += [("(?={}){}", [other, tree]), (template, parts[::-1]), other]
    edits += [(template + "?", parts)] * 3 * template.endswith((")*", ")+", "}}"))
    return random.choice(edits)


def written(tree):
    template, parts = tree
    return template.format(*map(written, parts))


def found(pattern, method, groups, text):
    result = getattr(pattern, method)(text)
    matches = result if method == "finditer" else filter(None, [result])
    return [match.regs if groups else match.regs[:1] for match in matches]


def check(a, b, method, groups, flags=0, engine=re):
    result = compare(a, b, flags, method=method, groups=groups)
    a, b = engine.compile(a, flags), engine.compile(b, flags)
    for text in TEXTS:
        if result.same or len(text) < len(result.text):
            assert found(a, method, groups, text) == found(b, method, groups, text), text
    if not result.same:
        expected = [found(each, method, groups, result.text) for each in (a, b)]
        assert expected[0] != expected[1]
        assert [[tuple(x.values()) for x in side] for side in (result.a, result.b)] == expected
    return result


@pytest.mark.parametrize("groups", [True, False])
@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=100)
@given(st.randoms(use_true_random=True))
def test_compare_agrees_with_brute_force(method, groups, random):
    tree = random_tree(random, 4)
    check(written(tree), written(edited(random, tree)), method, groups)


@pytest.mark.parametrize(
    ("a", "b", "text"),
    [
        (r"\d*\.?\d+", r"\d+|\d*\.\d+", "0.0"),
        ("<.*>", "<.*?>", "<>>"),
        (r"\bcat\b", "cat", "0cat"),
        (r"(\w+)\s*=", r"(\w++)\s*+=", None),
        (r"\s+$", r"(?<!\s)\s+$", None),
        # The lookbehind stops a match from starting where the last one ended.
        ("a+ba?", "(?<!a)a+ba?", "abaab"),
        # After an empty match, a longer one is tried in the same place.
        ("|a", "", "a"),
        ("a??", "|a", None),
        # An empty iteration is kept, and a group outlives later iterations.
        ("(a*)*", "(a*)", "a"),
        ("(?:(a)|b)+", "(?:b*(a))+b*|b+", None),
        # Groups in lookarounds lie outside the match, and the last pass counts.
        ("(?=(a+))", "(?=(a+?))", "aa"),
        ("(?=(ab))a", "(?=(a(?=b).))a", None),
        ("(?=(a))a", "(a)", None),
        ("(?<=(a).)", "(?<=a(.))", "a0"),
        ("(?:(?=(a+))a)+", "(?=(a+))a+", "aa"),
        ("(?:(?=(a+))a)+", "a*(a)", None),
        ("(?!(a))b", "(?:(c)(?!))?b", None),
    ],
)
def test_known_pairs(a, b, text):
    assert check(a, b, "finditer", True).text == text


@pytest.mark.parametrize(
    ("a", "b", "method", "text"),
    [
        (r"a\Kb", "(?<=a)b", "search", None),
        (r"a\Ka", "(?<=a)a", "finditer", "aaa"),
        (r"a\K|", r"(?<=a)|(?!a)", "finditer", None),
        ("(?<=a+)b", "(?<=a)b", "finditer", None),
        ("(?<=^a+)b", "(?<=a)b", "finditer", "0ab"),
    ],
)
def test_the_syntax_of_perl(a, b, method, text):
    assert check(a, b, method, True, PERL, regexkit).text == text


def test_a_difference_may_need_a_long_text():
    assert compare("(a{1,60})a*", "(a{1,61})a*").text == "a" * 61


@pytest.mark.parametrize(
    ("a", "b"),
    [
        (r"ab.{1,60}cd.{1,40}ef(\d+)", r"ab..{0,59}cd..{0,39}ef(\d\d*)"),
        (r".{0,60}(ab)/(\d+)\.(\d+)", r".{0,60}(ab)/(\d++)\.(\d++)"),
    ],
)
def test_long_counts_take_about_a_state_each(a, b):
    assert compare(a, b, max_states=300).same


def test_other_groups_differ_as_soon_as_either_matches():
    assert compare("(ab)", "ab").text == compare("(?P<x>ab)", "(?P<y>ab)").text == "ab"
    assert compare("(?P<x>ab)", "ab", groups=False).same
    assert compare("(a)(?!)", "(?!)").same


def test_flags_and_bytes():
    assert compare("k", "[kK]", re.IGNORECASE).same
    assert compare(re.compile("k", re.IGNORECASE), "[kK]").text == "\u212a"
    assert compare(rb"\d+", b"[0-9]+").same
    assert compare(b".", b"[^\n\xff]").text == b"\xff"
    assert compare("a$", r"a\Z", re.MULTILINE).text == "a\n"


def test_the_result():
    result = compare("(?P<x>a)|b", "(?P<x>a)")
    assert not result and compare("a", "[a]")
    assert (result.a, result.b) == ([{0: (0, 1), "x": (-1, -1)}], [])
    assert repr(result).endswith("on 'b': a finds 'b' at 0 (group x = None); b finds nothing>")


def test_deep_lookarounds():
    assert compare("(?=a" * 400 + ")" * 400, "(?=a{400})").same


def test_refusals():
    with pytest.raises(regexkit.error, match="backreference"):
        compare(r"(a)\1", r"(a)\1", groups=False)
    with pytest.raises(regexkit.error, match="lookbehind of varying width"):
        compare("(?<=(a+))", "(?<=(a))", PERL)
    with pytest.raises(TypeError, match="bytes"):
        compare("a", b"a")
    with pytest.raises(ValueError, match="the method must be"):
        compare("a", "a", method="findall")
    with pytest.raises(LimitError, match="max_states"):
        compare("a{50}", "a{51}", max_states=20)


@settings(max_examples=100)
@given(st.randoms(use_true_random=True))
def test_the_language_of_a_search(random):
    start, end = random.choice(["", "^", "^(?=.b)"]), random.choice(["", "$", r"\Z"])
    pattern = start + written(random_tree(random, 3)) + end
    accepts, search = Language(pattern, search=True).dfa().accepts, re.compile(pattern).search
    assert list(filter(accepts, TEXTS)) == list(filter(search, TEXTS))


def test_a_search_is_pickled_and_written_as_one():
    language = Language(r"(?<=\$)a\b", search=True)
    assert "$a!" in pickle.loads(pickle.dumps(language))
    assert Language(language.to_regex(lookaround=True)) == language
    with pytest.raises(ValueError, match="not to an automaton"):
        Language(language.dfa(), search=True)
