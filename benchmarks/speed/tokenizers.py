"""The patterns that cut text into pieces for the tokenizers of language models.

They are those of OpenAI's encodings, as github.com/openai/tiktoken gives them (MIT licence). `re`
has no `\\p`, so the `regex` module is the reference here.
"""

from collections.abc import Iterator

from speed import documents
from speed.everyday import prose
from speed.rows import Row

_SIZE = 100_000

_UPPER, _LOWER = r"[\p{Lu}\p{Lt}\p{Lm}\p{Lo}\p{M}]", r"[\p{Ll}\p{Lm}\p{Lo}\p{M}]"
_BEFORE_WORD, _CONTRACTION = r"[^\r\n\p{L}\p{N}]?", r"(?i:'s|'t|'re|'ve|'m|'ll|'d)?"

_PATTERNS = {
    "gpt-2": r"'s|'t|'re|'ve|'m|'ll|'d| ?\p{L}+| ?\p{N}+| ?[^\s\p{L}\p{N}]+|\s+(?!\S)|\s+",
    "cl100k": r"'(?i:[sdmt]|ll|ve|re)|[^\r\n\p{L}\p{N}]?+\p{L}++|\p{N}{1,3}+"
    r"| ?[^\s\p{L}\p{N}]++[\r\n]*+|\s++$|\s*[\r\n]|\s+(?!\S)|\s",
    "o200k": f"{_BEFORE_WORD}{_UPPER}*{_LOWER}+{_CONTRACTION}"
    f"|{_BEFORE_WORD}{_UPPER}+{_LOWER}*{_CONTRACTION}"
    r"|\p{N}{1,3}| ?[^\s\p{L}\p{N}]+[\r\n/]*|\s*[\r\n]+|\s+(?!\S)|\s+",
}


def rows() -> Iterator[Row]:
    texts = {
        "english": documents.document(documents.english, _SIZE),
        "python": documents.document(documents.python_source, _SIZE),
        "many-scripts": "".join(prose(kind, 6000) for kind in ("latin-1", "two-byte", "four-byte")),
    }
    for name, pattern in _PATTERNS.items():
        for kind, text in texts.items():
            yield Row(f"{name}/{kind}", pattern, lambda p, t=text: p.findall(t))
