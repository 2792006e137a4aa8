"""Each dialect, checked with its own engine."""

import json
import os
import shutil
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from regexkit import Language
from tests.automata.strategies import matched

_CHARACTERS = "ab05_ \t\r\x1c\\^$.|?*+()[]{}-/&:é٠\u2028\U0001f600"
_SETS = [".", r"\d", r"\D", r"\s", r"\S", r"(?a:\w)", r"(?a:\W)", "(?s:.)", "(?i:k)", "[^a]"]
_COUNTS = ["", "", "", "*", "+", "?", "{2}", "{1,3}", "{2,}"]
TEXTS = ["", *_CHARACTERS, *"kK\u212a", *[x + y for x in _CHARACTERS for y in _CHARACTERS]]

_NODE = """
const [patterns, texts] = JSON.parse(require("fs").readFileSync(0, "utf8"));
const whole = patterns.map((pattern) => new RegExp(`^(?:${pattern})$`, "u"));
console.log(JSON.stringify(whole.map((pattern) => texts.filter((text) => pattern.test(text)))));
"""


def with_node(patterns, texts):
    request = json.dumps([patterns, texts]).encode()
    answer = subprocess.run(["node", "-e", _NODE], input=request, capture_output=True)
    assert not answer.stderr
    return list(map(set, json.loads(answer.stdout)))


def with_re2(patterns, texts):
    import re2

    return [set(filter(re2.compile(pattern).fullmatch, texts)) for pattern in patterns]


def with_grep(patterns, texts):
    lines = "".join([text + "\n" for text in texts]).encode()
    found = []
    for pattern in patterns:
        command = ["grep", "-axE", "-e", pattern]
        environment = os.environ | {"LC_ALL": "C.UTF-8"}
        answer = subprocess.run(command, input=lines, capture_output=True, env=environment)
        assert not answer.stderr, pattern
        found.append(set(answer.stdout.decode().split("\n")[:-1]))
    return found


ENGINES = {"ecmascript": with_node, "re2": with_re2, "posix": with_grep}


@pytest.fixture(params=ENGINES, scope="module")
def dialect(request):
    if request.param == "re2":
        pytest.importorskip("re2")
    elif request.param == "ecmascript" and not shutil.which("node"):
        pytest.skip("needs node")
    elif request.param == "posix" and (
        not shutil.which("grep") or with_grep(["."], ["é"]) != [{"é"}]
    ):
        pytest.skip("needs grep and the locale C.UTF-8")
    return request.param


def check(dialect, patterns, texts, write=lambda pattern: Language(pattern).to_regex):
    texts = texts if dialect == "posix" else [*texts, "\n", "a\n", "\0"]
    written = [write(pattern)(dialect=dialect) for pattern in patterns]
    for pattern, found in zip(patterns, ENGINES[dialect](written, texts), strict=True):
        assert found == matched(pattern, texts), pattern


def random_pattern(random, depth):
    def escaped(count):
        return "".join([f"\\U{ord(c):08x}" for c in random.sample(_CHARACTERS, count)])

    if depth == 0:
        some = f"[{random.choice(['', '^'])}{escaped(random.randint(2, 8))}]"
        return random.choice([escaped(1), some, some, random.choice(_SETS)])
    parts = [random_pattern(random, random.randrange(depth)) for _ in range(2)]
    return f"(?:{random.choice(['|', '']).join(parts)}){random.choice(_COUNTS)}"


@settings(max_examples=2)
@given(st.randoms(use_true_random=True))
def test_generated_patterns_mean_the_same(dialect, random):
    check(dialect, [random_pattern(random, random.randrange(3)) for _ in range(25)], TEXTS)


def test_corners(dialect):
    corners = ["", "(?!)", "a|", r"[\^-]", r"[]^-]", r"[\[:]", r"[Z-a]", r"[+-/]", r"\{2\}", "a/"]
    check(dialect, [*corners, *_SETS, r"(?a)\ba+\b.", "(?>a|ab)b?", "a(?!)|b"], TEXTS)


def test_large_counts(dialect):
    patterns = ["a{1001}", "a{999,1100}", "a{1100,}", "(?:a{40}b){30}"]
    texts = ["a" * n for n in (998, 999, 1000, 1001, 1099, 1100, 1101)]
    texts += [("a" * 40 + "b") * n for n in (29, 30, 31)]
    check(dialect, patterns, texts, lambda pattern: Language(pattern, max_states=1).to_regex)


def test_counts_are_split_only_as_needed():
    def split(pattern):
        return Language(pattern, max_states=1).to_regex(dialect="re2")

    assert split("x{1500,2200}") == "x{1000}x{500,1000}x{0,200}"
    assert split("x{1000}") == "x{1000}"


@pytest.mark.skipif(not shutil.which("node"), reason="needs node")
def test_lookarounds_in_ecmascript():
    def write(pattern):
        language = Language(pattern, max_states=1) & Language("(?s).{0,9}", max_states=1)
        return lambda dialect: language.to_regex(dialect=dialect, lookaround=True)

    check("ecmascript", [r"(?a).\b.", r"a$\s?", "(?=a)*.(?<!b)", "a?+.", r"(?m).^|b"], TEXTS, write)


def test_what_a_dialect_cannot_say():
    for pattern, dialect, message in [
        ("a\nb", "posix", r"cannot say '\\n'"),
        (r"\w", "posix", r"\(\?a\)"),
        (b"\xff", "re2", "bytes"),
        ("a", "perl", "one of python, ecmascript, re2, posix"),
    ]:
        with pytest.raises(ValueError, match=message):
            Language(pattern).to_regex(dialect=dialect)
    with pytest.raises(ValueError, match="no lookarounds"):
        Language("a").to_regex(dialect="re2", lookaround=True)
    assert Language(rb"\d+").dfa().to_regex(dialect="posix") == b"[0-9]+"
