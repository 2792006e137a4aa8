"""Prove that a rewritten pattern finds what the original does, or show a text where it does not."""

from regexkit import compare

# Each with the method that the program calls. `finditer` also speaks for findall, sub and split.
REWRITES = [
    # The rewrites spare a backtracking engine some of its work.
    ("finditer", r"(\w+)=(\d+)", r"(\w++)=(\d++)"),
    ("search", r"\s+$", r"(?<!\s)\s+$"),
    # The original can take exponential time. The rewrite validates alike, but scans otherwise.
    ("fullmatch", r"(?:\w+\s?)+?", r"\w+(?:\s\w+)*\s?"),
    ("finditer", r"(?:\w+\s?)+?", r"\w+(?:\s\w+)*\s?"),
    # A lookahead is spelt out, for an engine that has none.
    ("fullmatch", r"(?!0[0-9])[0-9]+", r"0|[1-9][0-9]*"),
    ("finditer", r"(?!0[0-9])[0-9]+", r"0|[1-9][0-9]*"),
    # These two look harmless.
    ("finditer", r"\d*\.?\d+", r"\d+|\d*\.\d+"),
    ("fullmatch", r"[0-9]{4}", r"\d{4}"),
]

if __name__ == "__main__":
    for method, original, rewritten in REWRITES:
        result = compare(original, rewritten, method=method)
        print(f"{original}  ->  {rewritten}\n    {result!a}")
