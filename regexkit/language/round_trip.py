"""pattern → NFA → DFA → minimal DFA → Kleene's recursion → pattern, with two checks."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from regexkit.automata.readback.choice import Choice
from regexkit.child_python import NoInterpreter
from regexkit.errors import LimitError, warn
from regexkit.language.language import Compiled, Language, pattern_and_flags
from regexkit.language.oracle import Spelling, verdicts
from regexkit.language.probes import probes
from regexkit.language.regular import regular_tree
from regexkit.limits import MAX_DFA_STATES, MAX_REGEX_LENGTH
from regexkit.syntax import flags as flag
from regexkit.syntax.nodes import HAS_VARYING_BEHIND
from regexkit.syntax.parsing.parser import parse
from regexkit.syntax.printer import to_pattern
from regexkit.syntax.relax import without_groups


@dataclass(frozen=True)
class RoundTrip:
    """The result of `roundtrip`. Patterns and strings are bytes if the original was."""

    regex: Any
    equivalent: bool
    counterexample: Any
    strings_checked: int


def roundtrip(
    pattern: str | bytes | Compiled,
    flags: int = 0,
    *,
    max_states: int = MAX_DFA_STATES,
    max_length: int = MAX_REGEX_LENGTH,
) -> RoundTrip:
    """Turn a pattern into its minimal DFA and back into a pattern, which needs no flags.

    Under `re.fullmatch` the result is not exponential, and grows no faster than the original,
    unless a `RuntimeWarning` says that no such pattern was found within the limits.

    The two are proved equal by automata. Then `re.fullmatch` tries both on members, near misses
    and all short strings, and must agree with the DFA. If `re` backtracks badly, it is stopped
    after a few seconds, and fewer strings are checked. Where no interpreter can be started for it,
    as in a frozen program, none are, and a `RuntimeWarning` says so.
    """
    pattern, flags = pattern_and_flags(pattern, flags)
    language = Language(pattern, flags, max_states=max_states)
    dfa = language.dfa()
    source = regular_tree(parse(pattern, flags, warns=False).tree)
    choice = Choice("kleene", max_length, "python", isinstance(pattern, bytes), [source])
    choice.read(dfa._numbered)

    def prove(regex: str | bytes) -> Any:
        difference = Language(dfa, max_states=max_states) ^ Language(regex, max_states=max_states)
        return difference.shortest()

    try:
        counterexample = prove(choice.best().pattern)
    except LimitError:
        # A safe pattern can be far longer than the shortest, and too long for the proof.
        if not choice.fall_back():
            raise
        counterexample = prove(choice.best().pattern)
    regex = choice.result()

    texts = probes(dfa._numbered)
    try:
        answers = verdicts([*filter(None, [_spellings(pattern, flags)]), [(regex, 0)]], texts)
    except NoInterpreter as problem:
        warn(f"the check by re.fullmatch was not made: {problem}", RuntimeWarning)
        answers = []
    if counterexample is None:
        wrong = (
            t for t, seen in zip(texts, answers, strict=False) if set(seen) != {dfa.accepts(t)}
        )
        counterexample = next(wrong, None)
    return RoundTrip(regex, counterexample is None, counterexample, len(answers))


def _spellings(pattern: str | bytes, flags: int) -> list[Spelling]:
    r"""The pattern as given and, if it may use what `re` lacks, such as \p{…}, written without it.

    With PERL, `re` might take the given one and read it otherwise. It has no spelling at all for a
    lookbehind of varying width.
    """
    given = (pattern, flags & ~(flag.LINEAR | flag.DEBUG))
    if not flags & flag.PERL and not (isinstance(pattern, str) and "\\p" in pattern.lower()):
        return [given]
    tree = without_groups(parse(pattern, flags, warns=False).tree)
    if tree.features & HAS_VARYING_BEHIND:
        return []
    written = to_pattern(tree, isinstance(pattern, bytes))
    plain = (written.encode("ascii") if isinstance(pattern, bytes) else written, 0)
    return [plain] if flags & flag.PERL else [given, plain]
