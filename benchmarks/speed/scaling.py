"""How time grows with the text, on patterns that make other engines quadratic or worse."""

import regexkit
from speed.rows import best_times
from speed.tables import Table

_SIZES = (100_000, 1_000_000)

# The text is the prefix, the unit repeated, and the suffix.
_CASES = [
    (r"(a+)+b", "", "a", "c b"),
    (r"\s+$", "x", " ", "x"),
    (r"(.|\s)*END", "END", " ", "EN"),
    (r".*[^A-Z]|[A-Z]", "", "A", ""),
    (r"(?=.*z)a", "", "a", "z"),
    (r"(?=(.*)z)a", "", "a", "z"),
    (r"(?>a+)b", "", "a", "c b"),
    (r"(?>(?:a|ab)*)[^ab]", "", "a", ""),
]


def table() -> Table:
    columns = ["Pattern", "Text", "Time for 10 times the text", "ns per character"]
    lines = []
    for source, prefix, unit, suffix in _CASES:
        finditer = regexkit.compile(source).finditer
        texts = {str(size): prefix + unit * size + suffix for size in _SIZES}
        small, large = best_times(
            {
                name: lambda text=text, finditer=finditer: sum(1 for _ in finditer(text))
                for name, text in texts.items()
            }
        ).values()
        text = f"`{prefix}{unit * 3}…{suffix}`"
        lines.append([f"`{source}`", text, large / small, large / _SIZES[1] * 1e9])
    return Table("growth of finditer", columns, lines)
