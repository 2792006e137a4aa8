r"""The sets that have names: \p{...}, \h, and POSIX's classes as `PERL` reads them."""

from __future__ import annotations

from regexkit.lightweight import cached
from regexkit.syntax.charset import ANY_CHARACTER, ASCII, CharSet
from regexkit.syntax.tables import load_table
from regexkit.syntax.unicode.character_rules import ASCII_RULES, UNICODE_RULES, general_categories

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from regexkit.syntax.parsing.source import Source
    from regexkit.syntax.unicode.character_rules import CharacterRules

_DIGITS = ASCII_RULES.named_class("d")
_TRUTHS = dict.fromkeys(("y", "yes", "t", "true"), True)
_TRUTHS |= dict.fromkeys(("n", "no", "f", "false"), False)


def read(source: Source, text: str, start: int, rules: CharacterRules) -> tuple[CharSet, bool]:
    """The set that a token names, and whether the token stands for its complement."""
    end = start + len(text)
    if text[1] in "pP":
        if source.is_bytes:
            source.fail(f"bad escape {text[:2]}", start, start + 2)
        name = text[2:].strip("{}")
        found = _lookup(name.removeprefix("^"))
        if found is None:
            source.fail(f"unknown property {name!r}", start, end)
        characters, negated = found
        return characters, negated ^ (text[1] == "P") ^ (name[0] == "^")
    name = "blank" if text[1] in "hH" else text.strip("[:^]")
    if name not in _POSIX_CLASSES:
        source.fail(f"unknown POSIX class {name!r}", start, end)
    characters = _computed(_POSIX_CLASSES[name])
    negated = text[1] == "H" or "^" in text
    return (characters if rules is UNICODE_RULES else characters & ASCII), negated


def _lookup(name: str) -> tuple[CharSet, bool] | None:
    if name in general_categories():  # the commonest, which need no other table
        return general_categories()[name], False
    key, equals, value = _loose(name).replace(":", "=").partition("=")
    if not equals:
        characters = _lone_name(key)
    elif (characters := _value("binary", key)) is not None:
        return (characters, not _TRUTHS[value]) if value in _TRUTHS else None
    elif key in _property_names():
        characters = _value(_property_names()[key], value)
    return None if characters is None else (characters, False)


def _loose(name: str) -> str:
    """Unicode's rule UAX44-LM3, but for the prefix "is": case and separators do not count."""
    return name.lower().replace("_", "").replace("-", "").replace(" ", "")


@cached(1024)
def _computed(definition: Callable[[], CharSet]) -> CharSet:
    return definition()


def _lone_name(name: str) -> CharSet | None:
    r"""A script comes before a block of the same name, which is \p{InGreek}."""
    for bare in name, name.removeprefix("is"):
        if bare in _DERIVED:
            return _computed(_DERIVED[bare])
        for prop in "gc", "sc", "binary", "blk":
            if bare in _entries(prop):
                return _value(prop, bare)
    return _value("blk", name[2:]) if name.startswith("in") else None


@cached(1024)
def _property_names() -> dict[str, str]:
    long_names = load_table("properties")[0]
    return {_loose(name): short for short, long in long_names.items() for name in (short, long)}


@cached(1024)
def _entries(prop: str) -> dict[str, tuple[str, str]]:
    """For each loose name of a property's values, the short name and the recoded bounds."""
    entries = {}
    for entry in load_table("properties")[1][prop].split(";")[:-1]:
        names, _, steps = entry.partition(":")
        for name in names.split():
            entries[_loose(name)] = names.split()[0], steps
    if prop == "gc":
        entries["l&"] = entries["lc"]
    return entries


def _value(prop: str, name: str) -> CharSet | None:
    entry = _entries(prop).get(name) or _entries(prop).get(name.removeprefix("is"))
    if entry is None:
        return None
    short_name, steps = entry
    if prop == "gc":
        return _union("Lu Ll Lt") if short_name == "LC" else general_categories()[short_name]
    return _decode(steps)


@cached(1024)
def _decode(steps: str) -> CharSet:
    bound = 0
    return CharSet(tuple([bound := bound + int(step, 16) for step in steps.split()]))


@cached(1024)
def _union(names: str) -> CharSet:
    characters = CharSet()
    for name in names.split():
        found = _lookup(name)
        assert found is not None
        characters |= found[0]
    return characters


# As in Annex C of Unicode's standard for regular expressions, UTS #18.
_DERIVED: dict[str, Callable[[], CharSet]] = {
    "any": lambda: ANY_CHARACTER,
    "ascii": lambda: ASCII,
    "assigned": lambda: ~_union("Cn"),
    "alnum": lambda: _union("Alphabetic Nd"),
    "blank": lambda: _union("Zs") | CharSet.of("\t"),
    "graph": lambda: ~_union("Cn Cc Cs White_Space"),
    "print": lambda: _union("Graph Zs"),
    "word": lambda: _union("Alphabetic M Nd Pc Join_Control"),
    "xdigit": lambda: _union("Nd Hex_Digit"),
}

# The same, but that digits are ASCII's, and symbols count as punctuation.
_POSIX_CLASSES: dict[str, Callable[[], CharSet]] = {
    **{name: _DERIVED[name] for name in ("ascii", "blank", "graph", "print", "word")},
    "alnum": lambda: _union("Alphabetic") | _DIGITS,
    "alpha": lambda: _union("Alphabetic"),
    "cntrl": lambda: _union("Cc"),
    "digit": lambda: _DIGITS,
    "lower": lambda: _union("Lowercase"),
    "punct": lambda: _union("P S") - _union("Alphabetic"),
    "space": lambda: _union("White_Space"),
    "upper": lambda: _union("Uppercase"),
    "xdigit": lambda: _DIGITS | CharSet.of("abcdefABCDEF"),
}
