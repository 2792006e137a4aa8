r"""What \d, \s, \w and ignoring case mean under ASCII, UNICODE and LOCALE."""

from __future__ import annotations

from bisect import bisect_left, bisect_right

from regexkit.late_imports import late_import
from regexkit.lightweight import cached
from regexkit.syntax import flags as flag
from regexkit.syntax.charset import CODE_POINTS, CharSet
from regexkit.syntax.tables import load_table

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

_FIRST_CASED = ord("A")  # under any rules

_ASCII_CLASSES = {
    "d": CharSet((48, 58)),
    "s": CharSet((9, 14, 32, 33)),
    "w": CharSet((48, 58, 65, 91, 95, 96, 97, 123)),
}
_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"


class CharacterRules:
    """The meaning of the classes and of case. `letter` is the inline flag that asks for it.

    `cases` is a `case_table` of `interpreter_tables`. Tables that are not given are Unicode's, and
    are loaded on first use.
    """

    def __init__(
        self, letter: str, classes: dict[str, CharSet] | None = None, cases: tuple[str, ...] = ()
    ) -> None:
        self.letter = letter
        self._classes = classes
        self._cases = self._latin_1_cases = cases
        self._lower_case: dict[int, int] | None = None
        self._other_cases = cached(256)(self._find_other_cases)  # most are a-z and its like

    def named_class(self, letter: str) -> CharSet:
        """The set for "d", "s" or "w"."""
        if self._classes is None:
            self._classes = {name: CharSet(each) for name, each in load_table("classes").items()}
        return self._classes[letter]

    def _case_table(self, last: int = CODE_POINTS) -> tuple[str, ...]:
        """At least as far as the code point `last`."""
        if last < 256:
            self._latin_1_cases = self._latin_1_cases or load_table("latin-1 cases")
            return self._latin_1_cases
        self._cases = self._cases or load_table("cases")
        return self._cases

    @property
    def lower_case(self) -> dict[int, int]:
        """Backreferences ignore case by this map alone."""
        if self._lower_case is None:
            pairs = zip(*self._case_table()[:2], strict=True)
            self._lower_case = {ord(c): ord(lower) for c, lower in pairs if c != lower}
        return self._lower_case

    def case_folds(self) -> dict[int, int]:
        """For each character that has other cases, the first of them all."""
        cased, _, *others = self._case_table()
        return dict(zip(map(ord, cased), map(ord, map(min, cased, *others)), strict=True))

    def _find_other_cases(self, first: int, last: int) -> tuple[tuple[int, int], ...]:
        """The ranges that a range gains when case is ignored."""
        cased, _, *others = self._case_table(last)
        start, stop = bisect_left(cased, chr(first)), bisect_right(cased, chr(last))
        if start == stop:
            return ()
        gained = set("".join([row[start:stop] for row in others])).difference(cased[start:stop])
        return tuple(CharSet.from_codes(map(ord, gained)).ranges())

    def family(self, character: str) -> CharSet | None:
        """All that equal a character when case is ignored; None if it has no case."""
        table = self._case_table(ord(character))
        index = table[0].find(character)
        return None if index < 0 else CharSet.from_codes([ord(row[index]) for row in table])

    def with_other_cases(self, ranges: Iterable[tuple[int, int]]) -> CharSet:
        """The characters that equal one in these ranges when case is ignored."""
        every: list[tuple[int, int]] = []
        for first, last in ranges:
            every.append((first, last))
            if last >= _FIRST_CASED:
                every += self._other_cases(first, last)
        return CharSet.from_ranges(every)

    def ignoring_case(self, characters: CharSet) -> CharSet:
        return self.with_other_cases(characters.ranges())

    def __repr__(self) -> str:
        return f"<character rules (?{self.letter})>"


ASCII_RULES = CharacterRules("a", _ASCII_CLASSES, (_LETTERS, _LETTERS.lower(), _LETTERS.swapcase()))
UNICODE_RULES = CharacterRules("u")
_rules_by_locale: dict[str, CharacterRules] = {}


@cached(1)
def general_categories() -> dict[str, CharSet]:
    """The general categories by their short names: Lu, Ll and so on, and L for all of L*."""
    return {name: CharSet(bounds) for name, bounds in load_table("categories").items()}


@cached(1)
def _locale_module() -> Any:
    with late_import():
        import locale
    return locale


def current_locale() -> str:
    locale = _locale_module()
    return str(locale.setlocale(locale.LC_CTYPE))


def rules_for(flags: int, is_bytes: bool) -> CharacterRules:
    if not is_bytes:
        return ASCII_RULES if flags & flag.ASCII else UNICODE_RULES
    if not flags & flag.LOCALE:
        return ASCII_RULES
    name = current_locale()
    if name not in _rules_by_locale:
        with late_import():
            from regexkit.syntax.unicode.locale_tables import read_locale
        word, cases = read_locale()
        _rules_by_locale.setdefault(name, CharacterRules("L", _ASCII_CLASSES | {"w": word}, cases))
    return _rules_by_locale[name]
