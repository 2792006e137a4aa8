"""Fuzz the C engines: fuzz/run-engines -max_total_time=600

The head of an input is the seed of a pattern and of a way to run it, and the tail spells a text.
The answers must be `re`'s, which are quick to get. Where `re` is slow, or differs (it has bugs of
its own), they must be the Python engine's, which from then on checks that pattern on short texts.
So it does from the start under the flag PERL.

Compiling takes much longer than matching, so patterns are cached, and most mutations miss the short
head. A failure can thus depend on what earlier texts left in the pattern's DFA: if its input passes
alone, run again with the same `-seed`. Only the C's coverage guides the fuzzer, because tracing the
Python would take most of the time.
"""

import random
import re
import sys
import warnings
from functools import cached_property, lru_cache
from itertools import cycle, islice

import atheris
from engine_patterns import make_pattern

from regexkit import PERL, LimitError, limits
from tests.matching.engines import NATIVE_ENGINES, VECTOR_LEVELS, compile_with, details, vectors
from tests.matching.oracle import OutOfPatience, patience

_HEAD_BYTES = 3
_MAX_TEXT = 140
_MAX_TEXT_IN_PYTHON = 8
_SECONDS_FOR_RE = 0.004


class Trial:
    """A pattern, compiled for one of the C's engines and for those that check it."""

    def __init__(self, head: bytes) -> None:
        choices = random.Random(head)
        self.engine = choices.choice(NATIVE_ENGINES)
        self.level = choices.choice([*VECTOR_LEVELS, VECTOR_LEVELS[-1]])
        self.pattern, self.flags, letters = make_pattern(choices)
        runs = [choices.choice(letters) * length for length in range(8, 72, 8)]
        self.piece_of_byte = [*islice(cycle(letters), 256 - len(runs)), *runs]
        self.compiled = compile_with(self.engine, self.pattern, self.flags)
        self.asks_re = not self.flags & PERL

    @cached_property
    def compiled_by_re(self):
        return re.compile(self.pattern, self.flags)

    @cached_property
    def compiled_in_python(self):
        return compile_with("python", self.pattern, self.flags)

    def text_and_bounds(self, tail: bytes):
        """Two bytes may give `pos` and `endpos`. Each other picks a letter; a high one, a run."""
        text = self.pattern[:0].join(map(self.piece_of_byte.__getitem__, tail[2:]))
        bounds = sorted(byte for byte in tail[:2] if 0 < byte < 32)
        return text[:_MAX_TEXT], bounds

    def check(self, tail: bytes) -> None:
        text, bounds = self.text_and_bounds(tail)
        expected = self.answers_of_re(text, bounds) if self.asks_re else None
        if expected is None:
            text = text[:_MAX_TEXT_IN_PYTHON]
        case = self.engine, self.level, self.pattern, self.flags, text, bounds
        try:
            with vectors(self.level):
                ours = all_answers(self.compiled, text, bounds)
            if ours != expected:
                assert ours == all_answers(self.compiled_in_python, text, bounds), case
                self.asks_re = False
        except LimitError:
            assert not self.compiled.is_linear, case

    def answers_of_re(self, text, bounds):
        compiled = self.compiled_by_re
        try:
            with patience(_SECONDS_FOR_RE):
                return all_answers(compiled, text, bounds)
        except (OutOfPatience, SystemError):
            return None


def all_answers(compiled, text, bounds):
    return (
        details(compiled.match(text, *bounds)),
        details(compiled.fullmatch(text, *bounds)),
        details(compiled.search(text, *bounds)),
        [match.span() for match in compiled.finditer(text, *bounds)],
        compiled.split(text),  # has the groups of every match
        compiled.subn(text[:2], text, count=3),
    )


trial_of = lru_cache(8192)(Trial)


def test_one_input(data: bytes) -> None:
    trial_of(data[:_HEAD_BYTES]).check(data[_HEAD_BYTES:])


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    limits.BASE_STEPS, limits.STEPS_PER_CHARACTER, limits.PYTHON_STEP_COST = 20_000, 10, 10
    options = ["-max_len=50", "-len_control=0", "-entropic_scale_per_exec_time=1"]
    atheris.Setup([*sys.argv, *options], test_one_input)
    atheris.Fuzz()
