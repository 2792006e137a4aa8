"""The answers of `re` in linear time, with automata that can be seen and compared."""

from __future__ import annotations

from regexkit.errors import LimitError, error

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.automata.dfa import DFA
    from regexkit.automata.nfa import NFA
    from regexkit.language.language import Language
    from regexkit.language.round_trip import roundtrip

__all__ = ["DFA", "NFA", "Language", "LimitError", "error", "roundtrip"]

# Matching needs none of these, so each is imported on first use.
_LAZY_MODULES = {
    "DFA": "regexkit.automata.dfa",
    "NFA": "regexkit.automata.nfa",
    "Language": "regexkit.language.language",
    "roundtrip": "regexkit.language.round_trip",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _LAZY_MODULES:
            raise AttributeError(f"module 'regexkit' has no attribute {name!r}")
        from importlib import import_module

        value = globals()[name] = getattr(import_module(_LAZY_MODULES[name]), name)
        return value
