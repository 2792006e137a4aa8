"""Flag values as plain integers, since arithmetic on `re.RegexFlag` members is slow."""

import re

IGNORECASE = int(re.IGNORECASE)
LOCALE = int(re.LOCALE)
MULTILINE = int(re.MULTILINE)
DOTALL = int(re.DOTALL)
UNICODE = int(re.UNICODE)
VERBOSE = int(re.VERBOSE)
DEBUG = int(re.DEBUG)
ASCII = int(re.ASCII)

# Ours alone. Well above the bits of `re`, to leave it room to grow.
LINEAR = 1 << 16
PERL = 1 << 17

# At most one of these is on: it says what \w, \d, \s, \b and case mean.
CHARACTER_RULES = ASCII | LOCALE | UNICODE

BY_LETTER = {
    "a": ASCII,
    "i": IGNORECASE,
    "L": LOCALE,
    "m": MULTILINE,
    "s": DOTALL,
    "u": UNICODE,
    "x": VERBOSE,
}


def settle(flags: int, is_bytes: bool) -> int:
    """Check a whole pattern's flags, and add UNICODE where it is the default."""
    if is_bytes:
        if flags & UNICODE:
            raise ValueError("cannot use UNICODE flag with a bytes pattern")
        if flags & LOCALE and flags & ASCII:
            raise ValueError("ASCII and LOCALE flags are incompatible")
        return flags
    if flags & LOCALE:
        raise ValueError("cannot use LOCALE flag with a str pattern")
    if flags & ASCII and flags & UNICODE:
        raise ValueError("ASCII and UNICODE flags are incompatible")
    return flags if flags & ASCII else flags | UNICODE
