"""The answers of `re` in linear time, with automata that can be seen and compared.

`import regexkit as re` gives all of `re`. Beyond it are `install`, for a whole program;
`PatternSet`, for many patterns at once; `Stream` and `Replacer`, for text that is still arriving;
`Language`, `NFA` and `DFA`, for patterns as sets of strings; `roundtrip`; and `audit`, for the
patterns that make `re` hang.
"""

from regexkit import bundle  # noqa: F401 (first, since it serves the imports below)
from regexkit.matching.backend import BACKEND

__version__ = "0.1.0"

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

    from regexkit.auditing.analysis import audit
    from regexkit.automata.dfa import DFA
    from regexkit.automata.nfa import NFA
    from regexkit.errors import LimitError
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
    from regexkit.startup import import_late as _import_late

    # A plain search needs none of these, so each is imported on first use. The other names in
    # `__all__`, such as the flags and `escape`, are those of `re`, which is imported likewise.
    _LAZY_MODULES = {
        "DFA": "regexkit.automata.dfa",
        "NFA": "regexkit.automata.nfa",
        "Language": "regexkit.language.language",
        "LimitError": "regexkit.errors",
        "roundtrip": "regexkit.language.round_trip",
        "audit": "regexkit.auditing.analysis",
        "PatternSet": "regexkit.matching.sets.pattern_set",
        "Stream": "regexkit.matching.streams.stream",
        "Replacer": "regexkit.matching.streams.stream",
        "Scanner": "regexkit.matching.scanner",
        "install": "regexkit.matching.installation",
        "uninstall": "regexkit.matching.installation",
    }
    _OWN_FLAGS = ("LINEAR", "PERL")

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'regexkit' has no attribute {name!r}")
        if name in _OWN_FLAGS:
            bit = getattr(_import_late("regexkit.syntax.flags"), name)
            value = _import_late("re").RegexFlag(bit)
        else:
            module = _import_late(_LAZY_MODULES.get(name, "re"))
            value = getattr(module, "error" if name == "PatternError" else name)
        globals()[name] = value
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
    "Language", "NFA", "DFA", "roundtrip", "audit",
]
# fmt: on

del TYPE_CHECKING
