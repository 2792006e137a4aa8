"""The C locale's classes and case. Python shows them only through `re`, so that is probed."""

from re import _compiler  # type: ignore[attr-defined]

from regexkit.syntax import flags as flag
from regexkit.syntax.charset import CharSet
from regexkit.syntax.unicode.interpreter_tables import case_table


def read_locale() -> tuple[CharSet, tuple[str, ...]]:
    """The word characters, and the table of cases."""

    def find(pattern: bytes, text: bytes = bytes(range(256))) -> bytes:
        # Not `re.compile`, which `install` turns back to us.
        return b"".join(_compiler.compile(pattern, flag.LOCALE).findall(text))

    word = find(rb"\w")
    families, lower_case = {}, {}
    for code in word:
        family = find(rb"(?i)\x%02x" % code)
        same = [other for other in family if find(rb"(?is)(.)\1", bytes([code, other]))]
        families[chr(code)], lower_case[chr(code)] = family.decode("latin-1"), chr(max(same))
    return (CharSet.from_codes(word), case_table(families, lower_case))
