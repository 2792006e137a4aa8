"""Fuzz the parser of POSIX's patterns: python fuzz/fuzz_posix.py -max_total_time=180

A pattern is refused with a plain error, or else the line scanner selects the lines that its tree
matches.
"""

import sys
import warnings

import atheris

with atheris.instrument_imports(include=["regexkit.syntax", "regexkit.grep.lines"]):
    from regexkit import error, limits
    from regexkit.grep.lines.query import BASIC, EXTENDED, Query
    from regexkit.matching.backend import make_pattern
    from regexkit.matching.plan import Plan
    from regexkit.syntax.posix.parser import parse_posix

# Each byte is a piece of syntax, so that most inputs get past the first token.
PIECES = [
    *map(chr, range(128)),
    *[r"\(", r"\)", r"\|", r"\{", r"\}", r"\+", r"\?", r"\<", r"\>", r"\b", r"\B", r"\w", r"\1"],
    *["[:", ":]", "[.", ".]", "[=", "=]", "[^", "alpha", "upper", "punct", "{1,2}", "{17}"],
    *"()[]\\|*+?-^$.abéſ😀",
]
LINES = ["", "a", "ab ab", "aab-b]", "É é", "ſ😀 s", "^a$*", "(a|b){1}", "é" * 17]
BLOCK = "".join(f"{line}\r\n" for line in LINES).encode()


def test_one_input(data: bytes) -> None:
    if not data:
        return
    pattern = "".join(PIECES[byte % len(PIECES)] for byte in data[1:])
    extended, ignores_case = bool(data[0] & 1), bool(data[0] & 2)
    try:
        plan = Plan(parse_posix(pattern, extended, ignores_case))
        if plan.size > 2000:
            return
        expected = sum(map(bool, map(make_pattern(plan).search, LINES)))
        query = Query([pattern], EXTENDED if extended else BASIC, ignores_case=ignores_case)
        scanner = query.scanner(b"\n", True, False)
        found = scanner.select(memoryview(bytearray(BLOCK)), len(LINES), 0)[1]
    except error as refusal:
        assert "limit" in refusal.msg or 0 <= refusal.pos < len(pattern), pattern
        return
    assert found == expected, pattern


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    limits.BASE_STEPS = 1_000_000
    atheris.Setup([*sys.argv, "-max_len=32", "-timeout=10"], test_one_input)
    atheris.Fuzz()
