"""What Python and the C must agree on, and what DEBUG says of their choice."""

import warnings

import pytest

import regexkit
from regexkit import limits
from regexkit.automata.tagged import assertions
from regexkit.automata.tagged.nfa import Kind
from regexkit.matching.lowering import needles, prefilter, program
from regexkit.matching.pipeline import Stage
from regexkit.syntax.nodes import EMPTY, Anchor
from tests.matching.engines import HAS_NATIVE, answers, compile_with

needs_native = pytest.mark.skipif(not HAS_NATIVE, reason="needs the extension")


def constants(owner, prefix=""):
    return {
        name.removeprefix(prefix): value
        for name, value in vars(owner).items()
        if name.isupper() and name.startswith(prefix)
    }


@needs_native
def test_both_sides_have_the_same_numbers():
    from regexkit import _native

    assert constants(_native, "KIND_") == constants(Kind)
    assert constants(_native, "SIDE_") == constants(assertions.Side)
    assert constants(_native, "REPEAT_") == {g.name: n for g, n in program.GREED_MODES.items()}
    assert constants(_native, "STAGE_") == constants(Stage)
    letters = {"NONE": None, "ASCII": "a", "UNICODE": "u", "LOCALE": "L"}
    assert {letters[k]: n for k, n in constants(_native, "FOLD_").items()} == program.FOLD_MODES
    for name in "MAX_FINGERPRINTS", "MAX_RARE_BYTES", "MAX_STRETCHES":
        assert getattr(_native, name) == getattr(prefilter, name)
    assert _native.MAX_NEEDLE_LENGTH == needles.MAX_LENGTH
    assert _native.NO_LIMIT == program.NO_LIMIT
    assert _native.MAX_PROGRAM_STATES >= limits.MAX_NFA_STATES
    assert _native.MAX_CLASSES >= limits.MAX_CHARACTER_CLASSES


@pytest.mark.parametrize("node", [EMPTY, Anchor("a kind that is yet to come")])
def test_an_unknown_assertion_is_an_error(node):
    with pytest.raises(TypeError, match="unknown assertion"):
        assertions.truth_table(node)


@needs_native
@pytest.mark.parametrize("pattern", [r"\b[a-z]+\b", r"\w+\b", r"(\b\d+)", r"(?a)\b(\w++)\b"])
def test_the_bitmask_engine_takes_any_class_between_boundaries(pattern):
    text = "ab aB1 é 12 x_y 3a жы z" * 5
    compiled, twin = compile_with("native", pattern), compile_with("python", pattern)
    for start in range(6):
        assert answers(compiled, text, start, 90) == answers(twin, text, start, 90)
    compiled = compile_with("native", pattern)
    assert compiled.search("." * 10_000) is None
    assert compiled._steps < 1000


@pytest.mark.parametrize(
    ("pattern", "native", "python"),
    [
        (r"\b[a-z]+\b", "bitmask", "lazy DFA"),
        (r"(?>\w+)", "backtracker", "backtracker"),
        (r"\b[a-z ]+\b", "lazy DFA", "lazy DFA"),
        (r"(a)\1", "backtracker", "backtracker"),
    ],
)
def test_debug_prints_the_engine(pattern, native, python, capsys):
    regexkit.compile(pattern, regexkit.DEBUG)
    assert f"engine: {native if HAS_NATIVE else python}" in capsys.readouterr().err


@needs_native
def test_debug_says_when_the_second_tier_begins(capsys):
    compiled, text = regexkit.compile(r"\w+@host", regexkit.DEBUG), "some words " * 10
    report = capsys.readouterr().err
    steps = int(regexkit.search(r"baseline.* for ([\d,]+) steps", report)[1].replace(",", ""))
    assert "second tier, after that" in report
    for _ in range(20_000):
        before = compiled._steps
        compiled.search(text)
        if compiled._steps - before < len(text) / 2:  # the prefilter has taken over
            break
    assert 0.9 * steps < before < 1.1 * steps


@needs_native
def test_debug_prints_the_prefilter(capsys):
    regexkit.compile(r"\w+@host", regexkit.DEBUG)
    assert "prefilter: @host" in capsys.readouterr().err


@needs_native
def test_the_dfa_asks_the_prefilter_again_after_a_false_hit():
    text = "an @ and " + "some ordinary words " * 5000 + "name@host"
    compiled = compile_with("native-prefilter", r"\w+ ?@ ?h")
    assert compiled.search(text)
    assert compiled._steps < len(text) / 10


@needs_native
def test_a_pattern_is_optimized_only_when_it_has_worked():
    compiled, text = compile_with("native-baseline", r"(\w+)@host"), "some ordinary words " * 50
    assert compiled.search(text + "ann@host")[1] == "ann"
    assert compiled._steps > len(text)
    for _ in range(1000):
        compiled.search(text + "ann@host")
    steps = compiled._steps
    assert compiled.search(text + "ann@host")[1] == "ann"
    assert compiled._steps - steps < len(text) / 2


@needs_native
def test_parsing_again_for_the_optimizer_gives_no_second_warning():
    with pytest.warns(FutureWarning):
        compiled = compile_with("native-soon-optimized", "[[a]x")
    with warnings.catch_warnings(action="error"):
        assert compiled.search("a" * 1000 + "x")
