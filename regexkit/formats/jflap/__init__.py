"""JFLAP's files. What they mean is what JFLAP's own simulator makes of them."""

from regexkit.formats.jflap.reading import from_jflap
from regexkit.formats.jflap.writing import to_jflap

__all__ = ["from_jflap", "to_jflap"]
