"""A row for each of the matcher's shortcuts that no row of the suites would miss.

They were written to reach the shortcuts, so they count in no published figure. `compare` runs them,
and shows by how much a row slows down when its shortcut is broken or taken out.
"""

from collections.abc import Iterator

from speed import documents
from speed.everyday import prose
from speed.rows import Row

_SIZE = 100_000


def rows() -> Iterator[Row]:
    english = documents.document(documents.english, _SIZE)
    code = documents.document(documents.python_source, _SIZE)
    words = "|".join(documents.words())
    for name, pattern, text in [
        ("skip a repeat after a failure", r"(\w+)(?=\s\w+\s\d)", english),
        ("skip to a line after a failure", r"(?m)^(?!\s*#)\s*\w+(?=\s\s|\()", code),
        ("first set of an assertion", r"(?m)^(?!\s*#)(.*?)$", code),
        ("first set of a lookahead", r"(?s)def (.*?)(?=\ndef |\nclass )", code),
        ("needle in a repeat", r"(?:\w+::)+\w+", code),
        ("needle in each option", r"\w+@\w+|\w+://\S+", english),
        ("narrow set in wide text", r"[0-9]+", prose("two-byte")),
        ("trie of words", rf"\b({words})\b(?!, )", english),
    ]:
        yield Row(name, pattern, lambda p, text=text: p.findall(text))
    lines = english.split(". ")
    yield Row("cached template", r"(\w+) (\w+)", lambda p: [p.sub(r"\2 \1", s, 1) for s in lines])
    yield Row("plain replacement", r"\d", lambda p: [p.sub(s[:2], s) for s in lines])
