"""Small random patterns, with every construct that a `Language` takes."""

from __future__ import annotations

from random import Random

_CHARACTERS = [
    *"aaabbbc01 é",
    *[r"\.", r"\*", r"\(", r"\[", r"\\", r"\|", r"\n", "-", "]"],
    *[".", r"\d", r"\w", r"\s", r"\W", "[ab]", "[^a]", "[a-c]", r"[\]^-]"],
]
_ANCHORS = ["^", "$", r"\A", r"\Z", r"\b", r"\B"]
_COUNTS = ["*", "*", "+", "?", "*?", "+?", "??", "*+", "{2}", "{0,2}", "{1,3}", "{2,}"]
_OPENERS = ["(?:", "(", "(?:", "(", "(?i:", "(?s:", "(?m:", "(?=", "(?!", "(?>"]


def random_pattern(random: Random, depth: int = 4) -> str:
    roll = random.random()
    if depth == 0 or roll < 0.1:
        return random.choice(_CHARACTERS)
    if roll < 0.14:
        return random.choice([*_ANCHORS, ""])
    if roll < 0.17:
        return f"(?<{random.choice('=!')}{random.choice(_CHARACTERS)})"
    first = random_pattern(random, depth - 1)
    if roll < 0.25:
        return f"{random.choice(_OPENERS)}{first})"
    if roll < 0.47:
        return (first if first in _CHARACTERS else f"(?:{first})") + random.choice(_COUNTS)
    second = random_pattern(random, depth - 1)
    return f"(?:{first}|{second})" if roll < 0.67 else first + second
