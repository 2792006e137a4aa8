"""The flags of `re` as plain integers, since arithmetic on `re.RegexFlag` members is slow."""

IGNORECASE = 1 << 1
LOCALE = 1 << 2
MULTILINE = 1 << 3
DOTALL = 1 << 4
UNICODE = 1 << 5
VERBOSE = 1 << 6
DEBUG = 1 << 7
ASCII = 1 << 8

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
