"""Fuzz the C engines against the Python engine: fuzz/run-engines -max_total_time=600"""

import random
import sys
import warnings

import atheris

with atheris.instrument_imports(include=["regexkit.matching.lowering", "regexkit.syntax.simplify"]):
    from regexkit import LimitError, limits
    from regexkit.matching.lowering import first_sets, prefilter  # noqa: F401 (to instrument them)
    from tests.matching.engines import NATIVE_ENGINES, answers, compile_with, vectors
    from tests.matching.generate import make_cases


class Choices(random.Random):
    """Takes the generator's choices from the fuzzer's bytes, while they last."""

    def __new__(cls, data: bytes) -> "Choices":
        return super().__new__(cls)

    def __init__(self, data: bytes) -> None:
        super().__init__(len(data))
        self._bytes = iter(data)

    def random(self) -> float:
        byte = next(self._bytes, None)
        return super().random() if byte is None else byte / 256


def test_one_input(data: bytes) -> None:
    choices = Choices(data)
    level, longest = choices.choice([0, 1, 2, 2]), choices.choice([8, 40, 200])
    engines = choices.sample(NATIVE_ENGINES, 2)
    cases = make_cases(choices, texts=2, longest=longest, depth=choices.choice([1, 1, 2]))
    results = []
    try:
        with vectors(level):
            for engine in "python", *engines:
                compiled = compile_with(engine, cases[0].pattern, cases[0].flags)
                results.append([answers(compiled, case.text, *case.bounds) for case in cases])
                results[-1] += [compiled.split(case.text) for case in cases]
                results[-1] += [compiled.subn(case.text[:2], case.text) for case in cases]
    except LimitError:
        assert not compiled.is_linear, cases
        return
    assert results[0] == results[1] == results[2], (engines, level, cases)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    limits.BASE_STEPS, limits.STEPS_PER_CHARACTER = 1_000_000, 10
    atheris.Setup([*sys.argv, "-max_len=400", "-len_control=0"], test_one_input)
    atheris.Fuzz()
