"""The engine in plain Python: what runs without a compiler, and what the C is tested against."""

from regexkit.matching.python_engine.literal_index import LiteralIndex
from regexkit.matching.python_engine.match import Match
from regexkit.matching.python_engine.pattern import Pattern, make_pattern

__all__ = ["LiteralIndex", "Match", "Pattern", "make_pattern"]
