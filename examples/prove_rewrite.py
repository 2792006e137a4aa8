"""Prove that a rewritten pattern matches the same strings as the original, or show where not."""

from regexkit import Language

REWRITES = [
    # The original makes a backtracking engine take exponential time.
    (r"(\w+\s?)+", r"\w+(?:\s\w+)*\s?"),
    # A lookahead is spelt out, for an engine that has none.
    (r"(?!0[0-9])[0-9]+", r"0|[1-9][0-9]*"),
    # These two look harmless.
    (r"[0-9]{4}", r"\d{4}"),
    (r"25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9]", r"25[0-5]|2[0-4][0-9]|1?[0-9]{1,2}"),
]


def compare(original: str, rewritten: str) -> str:
    old, new = Language(original), Language(rewritten)
    difference = (old ^ new).shortest()
    if difference is None:
        return "equal"
    return (
        f"differ: only the {'original' if difference in old else 'rewrite'} matches {difference!a}"
    )


if __name__ == "__main__":
    for original, rewritten in REWRITES:
        print(f"{original}  ->  {rewritten}\n    {compare(original, rewritten)}")
