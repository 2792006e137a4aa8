r"""What \d, \s, \w and ignoring case mean under ASCII, UNICODE and LOCALE."""

from __future__ import annotations

import re
from bisect import bisect_left
from functools import cache, cached_property

from regexkit.syntax import flags as flag
from regexkit.syntax import unicode_data
from regexkit.syntax.charset import CharSet

_ASCII_CLASSES = {
    "d": CharSet.of("0123456789"),
    "s": CharSet.of(" \t\n\r\f\v"),
    "w": CharSet((48, 58, 65, 91, 95, 96, 97, 123)),
}


class CharacterRules:
    """The rules of ASCII, which the other two kinds override."""

    letter = "a"

    def named_class(self, letter: str) -> CharSet:
        """The set for "d", "s" or "w"."""
        return _ASCII_CLASSES[letter]

    @cached_property
    def lower_case(self) -> dict[int, int]:
        """Backreferences ignore case by this map alone."""
        return {code: code + 32 for code in range(65, 91)}

    @cached_property
    def case_families(self) -> dict[int, tuple[int, ...]]:
        """For each character that has other cases, all of them and itself."""
        return {code: pair for pair in self.lower_case.items() for code in pair}

    @cached_property
    def _cased(self) -> list[int]:
        return sorted(self.case_families)

    def ignoring_case(self, characters: CharSet) -> CharSet:
        """The characters that equal one of these when case is ignored."""
        cased, families = self._cased, self.case_families
        others: set[int] = set()
        for first, last in characters.ranges():
            inside = cased[bisect_left(cased, first) : bisect_left(cased, last + 1)]
            others |= set().union(*map(families.__getitem__, inside)).difference(inside)
        return characters | CharSet.from_codes(others)

    def __repr__(self) -> str:
        return f"<character rules (?{self.letter})>"


class _UnicodeRules(CharacterRules):
    letter = "u"

    def named_class(self, letter: str) -> CharSet:
        return unicode_data.perl_classes()[letter]

    @cached_property
    def lower_case(self) -> dict[int, int]:
        return unicode_data.case_tables()[0]

    @cached_property
    def case_families(self) -> dict[int, tuple[int, ...]]:
        return unicode_data.case_tables()[1]


class _LocaleRules(CharacterRules):
    """The C library's tables at the time of construction.

    Python shows them only through `re`, so they are read by probing it with every byte.
    """

    letter = "L"

    def __init__(self) -> None:
        every_byte = bytes(range(256))
        self._word = CharSet.from_codes(b"".join(re.findall(rb"(?L)\w", every_byte)))
        self.case_families = {}
        self.lower_case = {}
        same_letter = re.compile(rb"(?Lis)(.)\1")
        for code in self._word:
            probe = re.compile(b"(?Li)" + re.escape(bytes([code])))
            self.case_families[code] = family = tuple(b"".join(probe.findall(every_byte)))
            self.lower_case[code] = max(c for c in family if same_letter.match(bytes([code, c])))

    def named_class(self, letter: str) -> CharSet:
        return self._word if letter == "w" else _ASCII_CLASSES[letter]


ASCII_RULES = CharacterRules()
UNICODE_RULES: CharacterRules = _UnicodeRules()


def current_locale() -> str:
    import locale

    return locale.setlocale(locale.LC_CTYPE)


@cache
def _rules_of_locale(name: str) -> CharacterRules:
    return _LocaleRules()


def rules_for(flags: int, is_bytes: bool) -> CharacterRules:
    if is_bytes:
        return _rules_of_locale(current_locale()) if flags & flag.LOCALE else ASCII_RULES
    return ASCII_RULES if flags & flag.ASCII else UNICODE_RULES
