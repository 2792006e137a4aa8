"""Fuzz streams and sets: HARNESS=streams fuzz/run-engines -max_total_time=600

The head of an input is the seed of a pattern or a set, and of the engines that run it. Each byte of
the tail adds a letter or a run of them, and may end a chunk. A stream must give what the whole text
gives, and a set what its members give in turn; `fuzz_engines.py` checks those against `re`.
"""

import random
import sys
from functools import lru_cache

import atheris

from regexkit import LimitError, PatternSet, limits
from tests.streams.checks import as_alternation, check_exact, make_members, seen

_HEAD_BYTES = 2
_MAX_TEXT_FOR_MEMBERS = 40


@lru_cache(1024)
def trial_of(head: bytes):
    choices = random.Random(head)
    members, letters = make_members(choices, choices.choice([1, 1, 1, 2, 4]))
    pattern = PatternSet(members) if len(members) > 1 else members[0]
    return pattern, members, letters, choices.choice([None, 1, 2, 8])


def test_one_input(data: bytes) -> None:
    pattern, members, letters, seam = trial_of(data[:_HEAD_BYTES])
    empty = letters[0][:0]
    chunks = [empty]
    for byte in data[_HEAD_BYTES:]:
        chunks[-1] += letters[(byte >> 2) % len(letters)] * max(1, 8 * (byte - 247))
        chunks += [empty] * (byte & 3 == 0)
    try:
        check_exact(pattern, chunks, seam)
        if len(members) > 1:
            text = empty.join(chunks)[:_MAX_TEXT_FOR_MEMBERS]
            expected = list(map(seen, as_alternation(members, text)))
            assert list(map(seen, pattern.finditer(text))) == expected, (members, text)
    except LimitError:
        assert not all(member.is_linear for member in members), (members, chunks)


if __name__ == "__main__":
    limits.BASE_STEPS, limits.STEPS_PER_CHARACTER = 100_000, 10
    atheris.Setup([*sys.argv, "-max_len=100", "-len_control=0"], test_one_input)
    atheris.Fuzz()
