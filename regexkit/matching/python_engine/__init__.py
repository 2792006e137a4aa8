"""The engine in plain Python: what runs without a compiler, and what the C is tested against."""

from regexkit.matching.python_engine.match import Match
from regexkit.matching.python_engine.pattern import Pattern, make_pattern
from regexkit.matching.python_engine.search import describe

__all__ = ["Match", "Pattern", "describe", "make_pattern"]
