"""The answers of `re` in linear time, with automata that can be seen and compared.

`import regexkit as re` gives all of `re`. Beyond it are `install`, for a whole program;
`PatternSet`, for many patterns at once; `Language`, `NFA` and `DFA`, for patterns as sets of
strings; and `roundtrip`.
"""

from __future__ import annotations

from re import (
    ASCII,
    DOTALL,
    IGNORECASE,
    LOCALE,
    MULTILINE,
    NOFLAG,
    UNICODE,
    VERBOSE,
    A,
    I,
    L,
    M,
    RegexFlag,
    S,
    U,
    X,
    escape,
)

from regexkit.errors import LimitError, error
from regexkit.matching.backend import BACKEND
from regexkit.syntax import flags as _flags

TYPE_CHECKING = False
if TYPE_CHECKING:
    # Type checkers see the declarations of `re` itself, so the two cannot drift apart.
    from re import Match, findall, finditer, fullmatch, match, purge, search, split, sub, subn

    from regexkit.automata.dfa import DFA
    from regexkit.automata.nfa import NFA
    from regexkit.language.language import Language
    from regexkit.language.round_trip import roundtrip
    from regexkit.matching.declarations import Pattern, compile
    from regexkit.matching.installation import install, uninstall
    from regexkit.matching.scanner import Scanner
    from regexkit.matching.sets.pattern_set import PatternSet
else:
    from regexkit.matching.backend import Match, Pattern
    from regexkit.matching.functions import (
        compile,
        findall,
        finditer,
        fullmatch,
        match,
        purge,
        search,
        split,
        sub,
        subn,
    )

    # A plain search needs none of these, so each is imported on first use.
    _LAZY_MODULES = {
        "DFA": "regexkit.automata.dfa",
        "NFA": "regexkit.automata.nfa",
        "Language": "regexkit.language.language",
        "roundtrip": "regexkit.language.round_trip",
        "PatternSet": "regexkit.matching.sets.pattern_set",
        "Scanner": "regexkit.matching.scanner",
        "install": "regexkit.matching.installation",
        "uninstall": "regexkit.matching.installation",
    }

    def __getattr__(name: str) -> object:
        if name not in _LAZY_MODULES:
            raise AttributeError(f"module 'regexkit' has no attribute {name!r}")
        value = getattr(__import__(_LAZY_MODULES[name], fromlist=[name]), name)
        globals()[name] = value
        return value

    def __dir__() -> list[str]:
        return sorted({*__all__, *[name for name in globals() if name.startswith("__")]})


__version__ = "0.1.0"

PatternError = error
DEBUG = RegexFlag.DEBUG
LINEAR = RegexFlag(_flags.LINEAR)

# fmt: off
__all__ = [  # noqa: RUF022 (grouped by subject)
    "compile", "purge", "escape", "match", "fullmatch", "search", "findall", "finditer",
    "sub", "subn", "split", "Pattern", "Match", "Scanner", "PatternSet", "install", "uninstall",
    "error", "PatternError", "LimitError", "BACKEND",
    "RegexFlag", "NOFLAG", "ASCII", "IGNORECASE", "LOCALE", "MULTILINE", "DOTALL", "UNICODE",
    "VERBOSE", "DEBUG", "LINEAR", "A", "I", "L", "M", "S", "U", "X",
    "Language", "NFA", "DFA", "roundtrip",
]
# fmt: on

del TYPE_CHECKING, annotations
