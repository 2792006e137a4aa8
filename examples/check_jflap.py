"""Mark an exercise drawn in JFLAP: "accept the strings of 0 and 1 that end in 01".

    python examples/check_jflap.py [ANSWER.jff ...]

The answer that comes with this example has one mistake in it.
"""

import sys
from pathlib import Path

from regexkit import Language, LimitError, formats

WANTED = Language("[01]*01")


def mark(path: Path) -> list[str]:
    try:
        answer = Language(formats.load(path, split_commas=True))
        if answer == WANTED:
            return ["correct"]
        mistakes = {"reject": (answer - WANTED).shortest(), "accept": (WANTED - answer).shortest()}
        notes = [f"should {verb} {text!r}" for verb, text in mistakes.items() if text is not None]
        return [*notes, f"as drawn, it accepts {answer.to_regex()}"]
    except (OSError, ValueError, LimitError) as problem:
        return [f"cannot be marked: {problem}"]


if __name__ == "__main__":
    for path in [*map(Path, sys.argv[1:])] or [Path(__file__).with_name("ends_in_01.jff")]:
        print(f"{path.name}:", *mark(path), sep="\n    ")
