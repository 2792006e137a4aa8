"""The functions that are known to take a pattern. A project's settings can name more."""

from __future__ import annotations

from typing import NamedTuple

# Which method each function of `re`, or method of a compiled pattern, amounts to.
METHODS = {"search": "search", "fullmatch": "fullmatch", "match": "match", "prefixmatch": "match"}
METHODS |= dict.fromkeys(["finditer", "findall", "split", "sub", "subn", "scanner"], "finditer")
METHODS |= dict.fromkeys(["splititer", "subf", "subfn"], "finditer")  # of the regex module


class Signature(NamedTuple):
    method: str  # "compile" if it returns the compiled pattern
    position: int = 0
    keyword: str = "pattern"
    flags: int | None = None  # the position of `flags`, if it can be given by position
    # Whose function it is: "re", "regex", "django", "django.urls", "pandas" or "settings".
    library: str = "re"
    case: int | None = None  # the position of pandas' `case`
    regex: int | None = None  # and of its `regex`


_PLACE_OF_FLAGS = {"split": 3, "splititer": 3, "sub": 4, "subn": 4, "subf": 4, "subfn": 4}

SCANNER = Signature("match", keyword="lexicon", flags=1)
VALIDATOR = Signature("search", keyword="regex", flags=4, library="django")
_FIELD = Signature("search", keyword="regex", library="django")
_URL = Signature("search", keyword="route", library="django.urls")
_PANDAS = Signature("finditer", keyword="pat", flags=1, library="pandas")

# By dotted name. One that starts with a dot is an attribute of any object.
FUNCTIONS = {
    f"{module}.{name}": Signature(method, flags=_PLACE_OF_FLAGS.get(name, 2), library=module)
    for module in ("re", "regex")
    for name, method in METHODS.items()
} | {
    "re.compile": Signature("compile", flags=1),
    "regex.compile": Signature("compile", flags=1, library="regex"),
    "re.Scanner": SCANNER,
    "regex.Scanner": SCANNER._replace(library="regex"),
    "django.utils.regex_helper._lazy_re_compile": Signature("compile", 0, "regex", 1),
    "django.core.validators.RegexValidator": VALIDATOR,
    "django.forms.RegexField": _FIELD,
    "django.forms.fields.RegexField": _FIELD,
    "django.urls.re_path": _URL,
    "django.urls.conf.re_path": _URL,
    "django.conf.urls.re_path": _URL,
    "django.conf.urls.url": _URL._replace(keyword="regex"),
    ".str.contains": _PANDAS._replace(method="search", case=1, flags=2, regex=4),
    ".str.match": _PANDAS._replace(method="match", case=1, flags=2),
    ".str.fullmatch": _PANDAS._replace(method="fullmatch", case=1, flags=2),
    ".str.extract": _PANDAS._replace(method="search"),
    ".str.extractall": _PANDAS,
    ".str.findall": _PANDAS,
    ".str.count": _PANDAS,
    ".str.replace": _PANDAS._replace(case=3, flags=4, regex=5),
    ".str.split": _PANDAS._replace(flags=None, regex=99),
}


class Library:
    def __init__(self, more: dict[str, Signature]) -> None:
        self.functions = FUNCTIONS | more
        self._by_word: dict[str, list[str]] = {}
        for name in self.functions:
            self._by_word.setdefault(name.rpartition(".")[2], []).append(name)

    def signature(self, name: str) -> Signature | None:
        """A function of the project has a name that starts with its folders, so the end counts."""
        for known in self._by_word.get(name.rpartition(".")[2], ()):
            is_named = self.functions[known].library == "settings" and known[0] != "."
            if name == known or (is_named and name.endswith("." + known)):
                return self.functions[known]
        return None
