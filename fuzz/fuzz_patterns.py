"""Fuzz the parsers of patterns and templates against `re`'s.

python fuzz/fuzz_patterns.py -max_total_time=300
"""

import re
import sys
import warnings

import atheris

with atheris.instrument_imports(include=["regexkit"]):
    import regexkit
    from regexkit.matching.template import parse_template  # noqa: F401 (to instrument it)
    from regexkit.syntax.flags import PERL
    from regexkit.syntax.parsing.parser import ParsedPattern, parse
    from regexkit.syntax.printer import to_pattern

# Each byte is a piece of syntax, so that most inputs get past the first token.
PIECES = [
    *map(chr, range(128)),
    *["(?:", "(?P<", "(?P=", "(?=", "(?!", "(?<=", "(?<!", "(?>", "(?(", "(?#", "(?x)", "(?i:"],
    *["{1,2}", "{2}", r"\g<", r"\N{", "DASH", r"\x4", r"\u004", r"\U0001000", "é", "٣", "n>", "1)"],
    *["(?<", "[:", "alpha", ":]", r"\x{", "e9}", r"\K", r"\R"],
    *"()[]\\|*+?-^",
]
# Beyond `re`, and the flag that went with `re.template`.
DELIBERATE_DIFFERENCES = re.compile(r"\\[pP][{CLMNPSZ]|\(\?[-a-zL]*t")


def outcome(action, *arguments):
    try:
        return action(*arguments)
    except re.error as error:
        return error.msg, error.pos
    except (ValueError, OverflowError, IndexError) as error:
        return repr(error)


def test_one_input(data: bytes) -> None:
    text = "".join(PIECES[byte % len(PIECES)] for byte in data[1:])
    if not data or DELIBERATE_DIFFERENCES.search(text):
        return
    convert = (lambda s: s.replace("٣", "ÿ").encode("latin-1")) if data[0] & 1 else str
    source, flags = convert(text), data[0] & (re.I | re.M | re.S | re.X)
    perl = outcome(parse, source, flags | PERL)  # must not crash, nor leave anything behind
    if isinstance(perl, ParsedPattern) and not perl.uses_locale:
        parse(convert(to_pattern(perl.tree, perl.is_bytes)), PERL)
    ours, theirs = outcome(parse, source, flags), outcome(re.compile, source, flags)
    if isinstance(theirs, re.Pattern):
        assert (ours.flags, ours.group_names) == (theirs.flags, theirs.groupindex), source
        if not ours.uses_locale:
            printed = to_pattern(ours.tree, ours.is_bytes)
            assert to_pattern(parse(convert(printed)).tree, ours.is_bytes) == printed, source
    else:
        assert ours == theirs, source
    pattern, subject = convert("(?P<n>a)(b)?"), convert("ab a")
    ours, theirs = (outcome(module.sub, pattern, source, subject) for module in (regexkit, re))
    assert ours == theirs, source


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    atheris.Setup([*sys.argv, "-max_len=40"], test_one_input)
    atheris.Fuzz()
