"""What the readers and writers of automata share: the limit on size, and decoding."""

from __future__ import annotations

import codecs
import json
import re

from regexkit.errors import LimitError
from regexkit.limits import MAX_FILE_BYTES

_DECLARATION = re.compile(rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.-]{1,40})["']""")

# Python has codecs for these too, but no file is saved in them, and some are very slow.
_NOT_CHARACTER_SETS = {"punycode", "idna", "unicode-escape", "raw-unicode-escape", "undefined"}


def check_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise LimitError(f"the file is larger than the limit of {MAX_FILE_BYTES} bytes")


def decode(content: str | bytes) -> str:
    """The text of a file, by its byte-order mark, else its XML declaration, else as UTF-8."""
    check_size(len(content))
    if isinstance(content, str):
        return content.removeprefix("\ufeff")
    # A declaration goes stale when an editor saves the file as UTF-16, so a mark counts for more.
    encoding: str = json.detect_encoding(content)
    if encoding == "utf-8" and (declaration := _DECLARATION.match(content)):
        encoding = _declared_encoding(declaration[1].decode())
    try:
        return content.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as problem:
        line = content.count(b"\n", 0, problem.start) + 1
        raise ValueError(
            f"line {line} is not valid {encoding.upper()}; save the file as UTF-8"
        ) from None


def _declared_encoding(name: str) -> str:
    try:
        encoding = codecs.lookup(name).name
        if encoding not in _NOT_CHARACTER_SETS:
            # The declaration itself was read as ASCII, so it cannot rightly name UTF-16.
            return encoding if "<?xml".encode(encoding) == b"<?xml" else "utf-8"
    except LookupError:
        pass
    raise ValueError(f"the file declares the unknown encoding {name!r}; save it as UTF-8")
