"""What the fuzzers of automaton files share."""

import sys
import tempfile
import warnings
from collections.abc import Callable
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["regexkit.formats", "regexkit.automata"]):
    from regexkit import DFA, NFA, Language, LimitError, formats

Automaton = NFA | DFA

SEEDS = [
    NFA({"p": {"a": {"p", "q"}, "": {"q"}}, "q": {"[0-9]": {"p"}, ",": {"q"}}}, "p", {"q"}),
    DFA({0: {"<": 1, "é": 0}, 1: {"\n": 1}}, 0, {1}),
]


def check(
    read: Callable[[bytes], Automaton], write: Callable[[Automaton], str], data: bytes
) -> None:
    """A file is refused with a plain error, or else it survives being written and read again."""
    try:
        automaton = read(data)
    except (ValueError, LimitError) as refusal:
        assert type(refusal) in (ValueError, LimitError), refusal
        return
    try:
        formats.to_dot(automaton).encode()
        written = write(automaton)
    except ValueError as refusal:
        assert "XML cannot hold" in str(refusal), refusal
        return
    again = read(written.encode())
    assert len(again.states) == len(automaton.states)
    assert Language(again) == Language(automaton)


def fuzz(test_one_input: Callable[[bytes], None], seeds: list[str], words: list[str]) -> None:
    """Run libFuzzer with the command line's options, from these seeds and with these words."""
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as folder:
        corpus, dictionary = Path(folder, "corpus"), Path(folder, "words")
        corpus.mkdir()
        for number, seed in enumerate(seeds):
            (corpus / str(number)).write_bytes(seed.encode())
        escaped = ["".join(f"\\x{byte:02x}" for byte in word.encode()) for word in words]
        dictionary.write_text("".join(f'"{word}"\n' for word in escaped))
        atheris.Setup(
            [*sys.argv, f"-dict={dictionary}", "-timeout=10", str(corpus)], test_one_input
        )
        atheris.Fuzz()
