"""Automata in files: regexkit's JSON, JFLAP's .jff, Graphviz's DOT, and tables."""

from regexkit.formats.files import load, save, to_dot
from regexkit.formats.jflap import from_jflap, to_jflap
from regexkit.formats.json_format import from_json, to_json

__all__ = ["from_jflap", "from_json", "load", "save", "to_dot", "to_jflap", "to_json"]
