"""The answers of `re` in linear time, with automata that can be seen and compared.

`import regexkit as re` gives all of `re`. Beyond it are `install`, for a whole program;
`PatternSet`, for many patterns at once; `Stream` and `Replacer`, for text that is still arriving;
`Language`, `NFA` and `DFA`, for patterns as sets of strings; `roundtrip`; `compare`, for whether
two patterns find the same; and `audit`, for the patterns that make `re` hang.
"""

from regexkit.matching.backend import BACKEND

__version__ = "0.2.0"

TYPE_CHECKING = False
if TYPE_CHECKING:
    # Type checkers see the declarations of `re` itself, wherever regexkit adds nothing to them.
    from re import (
        ASCII,
        DEBUG,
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
        Match,
        RegexFlag,
        S,
        U,
        X,
        error,
        escape,
        purge,
    )

    from regexkit.auditing.api import audit
    from regexkit.automata.dfa import DFA
    from regexkit.automata.nfa import NFA
    from regexkit.errors import LimitError
    from regexkit.language.comparison.compare import compare
    from regexkit.language.language import Language
    from regexkit.language.round_trip import roundtrip
    from regexkit.matching.declarations import (
        Pattern,
        compile,
        findall,
        finditer,
        fullmatch,
        match,
        prefixmatch,
        search,
        split,
        sub,
        subn,
    )
    from regexkit.matching.installation import install, uninstall
    from regexkit.matching.scanner import Scanner
    from regexkit.matching.sets.pattern_set import PatternSet
    from regexkit.matching.streams.stream import Replacer, Stream

    PatternError = error
    LINEAR: RegexFlag
    PERL: RegexFlag
else:
    from regexkit.late_imports import late_import as _late_import
    from regexkit.matching.backend import Match, Pattern
    from regexkit.matching.functions import (
        compile,
        findall,
        finditer,
        fullmatch,
        match,
        prefixmatch,
        purge,
        search,
        split,
        sub,
        subn,
    )

    def __getattr__(name: str) -> object:
        """A plain search needs none of the other names, so each is imported on first use."""
        if name not in __all__:
            raise AttributeError(f"module 'regexkit' has no attribute {name!r}")
        with _late_import():
            globals()[name] = value = _import(name)
        return value

    def _import(name: str) -> object:
        match name:
            case "DFA":
                from regexkit.automata.dfa import DFA as value
            case "NFA":
                from regexkit.automata.nfa import NFA as value
            case "Language":
                from regexkit.language.language import Language as value
            case "LimitError":
                from regexkit.errors import LimitError as value
            case "PatternError":
                from re import error as value
            case "PatternSet":
                from regexkit.matching.sets.pattern_set import PatternSet as value
            case "Replacer":
                from regexkit.matching.streams.stream import Replacer as value
            case "Scanner":
                from regexkit.matching.scanner import Scanner as value
            case "Stream":
                from regexkit.matching.streams.stream import Stream as value
            case "audit":
                from regexkit.auditing.api import audit as value
            case "compare":
                from regexkit.language.comparison.compare import compare as value
            case "install":
                from regexkit.matching.installation import install as value
            case "roundtrip":
                from regexkit.language.round_trip import roundtrip as value
            case "uninstall":
                from regexkit.matching.installation import uninstall as value
            case "LINEAR" | "PERL":
                from re import RegexFlag

                from regexkit.syntax import flags

                value = RegexFlag(getattr(flags, name))
            case _:  # the other flags, `escape` and `error` are those of `re`
                import re

                value = getattr(re, name)
        return value

    def __dir__() -> list[str]:
        return sorted({*__all__, *[name for name in globals() if name.startswith("__")]})


# fmt: off
__all__ = [  # noqa: RUF022 (grouped by subject)
    "compile", "purge", "escape", "match", "prefixmatch", "fullmatch", "search", "findall",
    "finditer", "sub", "subn", "split", "Pattern", "Match", "Scanner", "PatternSet",
    "Stream", "Replacer",
    "install", "uninstall", "error", "PatternError", "LimitError", "BACKEND",
    "RegexFlag", "NOFLAG", "ASCII", "IGNORECASE", "LOCALE", "MULTILINE", "DOTALL", "UNICODE",
    "VERBOSE", "DEBUG", "LINEAR", "PERL", "A", "I", "L", "M", "S", "U", "X",
    "Language", "NFA", "DFA", "roundtrip", "compare", "audit",
]
# fmt: on

del TYPE_CHECKING
