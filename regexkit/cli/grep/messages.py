"""What grep says on standard error."""

from __future__ import annotations

import os
import sys

_CLASS_NAMES = "alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit"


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


def say_warnings(messages: list[str], python_patterns: list[str]) -> None:
    """Pass on the parser's warnings, each once. It gives one only for a class that comes first."""
    if name := _bracket_class("\n".join(python_patterns)):
        messages = [message for message in messages if "nested set" not in message]
        messages.append(
            f"Python's syntax has no classes such as [[:{name}:]]; use -E for POSIX's, or -P"
        )
    for message in dict.fromkeys(messages):
        say(f"warning: {message}")


def _bracket_class(text: str) -> str | None:
    if ":]" not in text:
        return None
    text = text.replace("\\\\", "").replace("\\[", "").replace("[:^", "[:")
    return next((name for name in _CLASS_NAMES.split() if f"[:{name}:]" in text), None)


def posix_escape_hint(patterns: list[str]) -> str | None:
    """For patterns in one of POSIX's syntaxes that found nothing, and seem meant as Perl's."""
    text = "\n".join(patterns).replace("\\\\", "")
    letter = next((letter for letter in "dnrtx" if f"\\{letter}" in text), None)
    return letter and f"\\{letter} is no escape in POSIX's syntax; for Perl's, use -P"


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
