"""What grep says on standard error."""

from __future__ import annotations

import os
import sys


def say(message: str) -> None:
    """Write a line to standard error, with file names in their own bytes."""
    line = f"regexkit grep: {message}\n"
    try:
        sys.stderr.buffer.write(os.fsencode(line))
        sys.stderr.buffer.flush()
    except (UnicodeError, AttributeError):
        if sys.stderr is not None:
            sys.stderr.write(line)
    except OSError:
        pass  # standard error itself has failed; the exit status still reports the trouble


def say_warnings(messages: list[str], patterns: list[str]) -> None:
    """Pass on the parser's warnings, each once."""
    for message in dict.fromkeys(messages):
        if "nested set" in message and any("[[:" in pattern for pattern in patterns):
            message = (
                "Python's syntax has no classes such as [[:alpha:]]; use -E for POSIX's, or -P"
            )
        say(f"warning: {message}")


def basic_syntax_hint(patterns: list[str]) -> str | None:
    """For patterns in Python's syntax that found nothing, and seem meant as GNU grep's default."""
    text = "\n".join(patterns).replace("\\\\", "")
    found = [sign for sign in ("\\|", "\\<", "\\>", "\\+", "\\?") if sign in text]
    found += [
        left for left, right in (("\\(", "\\)"), ("\\{", "\\}")) if right in text.partition(left)[2]
    ]
    if not found:
        return None
    return f"{found[0]} is a plain {found[0][1]} in Python's syntax; for grep's basic one, use -G"
