"""The text of a pattern or a template, the errors that point into it, and the limits on it."""

from __future__ import annotations

from regexkit import errors
from regexkit.limits import MAX_DIFFERENT_SETS, MAX_NESTING, MAX_PATTERN_LENGTH
from regexkit.syntax.versions import STRICT_GROUP_NAMES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import NoReturn

# Group numbers from here on are invalid outright, as in `re`.
MAX_GROUPS = 2**30 - 1


class Source:
    def __init__(self, original: str | bytes, warns: bool = True) -> None:
        self.original = original
        self.warns = warns
        if isinstance(original, str):
            self.is_bytes = False
            self.text = original if type(original) is str else str.__str__(original)
        else:
            self.is_bytes = True
            self.text = str(original, "latin-1")

    def fail(self, message: str, position: int, read_to: int) -> NoReturn:
        """Raise `re`'s error for a fault that shows once the text before `read_to` is read."""
        self.check_end(read_to)
        if self.is_bytes:
            message = message.encode("ascii", "backslashreplace").decode()
        raise errors.error(message, self.original, position) from None

    def warn(self, message: str, position: int, category: type[Warning]) -> None:
        if self.warns:
            errors.warn(f"{message} at position {position}", category)

    def check_end(self, read_to: int) -> None:
        """`re` reads one token ahead, so a lone final backslash hides a fault just before it."""
        text = self.text
        if read_to >= len(text) - 1 and (len(text) - len(text.rstrip("\\"))) % 2:
            raise errors.error(
                "bad escape (end of pattern)", self.original, len(text) - 1
            ) from None

    def unit_at(self, position: int) -> str:
        """The character there, with the next if it is a backslash; "" at the end."""
        return self.text[position : position + 1 + self.text.startswith("\\", position)]

    def fail_delimited(self, start: int, closer: str, what: str) -> NoReturn:
        """Raise the error for a name at `start` that is empty or is never closed."""
        if self.unit_at(start) in ("", closer):
            self.fail(f"missing {what}", start, start + 1)
        self.fail(f"missing {closer}, unterminated name", start, len(self.text))

    def fail_name(self, message: str, name: str, start: int) -> NoReturn:
        self.fail(message, start, start + len(name) + 1)

    def check_group_name(self, name: str, start: int) -> None:
        non_ascii_bytes = self.is_bytes and not name.isascii()
        if not name.isidentifier() or (non_ascii_bytes and STRICT_GROUP_NAMES):
            self.fail_name(f"bad character in group name {name!r}", name, start)
        if non_ascii_bytes:
            self._warn_of_name(name, start)

    def group_number(self, name: str, start: int) -> int | None:
        """The number in a reference to a group, or None if it is a valid name."""
        plain = name.isascii() and name.isdecimal()
        if not plain and (STRICT_GROUP_NAMES or name.isidentifier()):
            self.check_group_name(name, start)
            return None
        try:
            number = int(name)
        except ValueError:
            number = -1
        if number < 0:
            self.fail_name(f"bad character in group name {name!r}", name, start)
        if number >= MAX_GROUPS:
            self.fail_name(f"invalid group reference {number}", name, start)
        if not plain:
            self._warn_of_name(name, start)
        return number

    def _warn_of_name(self, name: str, start: int) -> None:
        shown = ascii(name) if self.is_bytes else repr(name)
        self.warn(f"bad character in group name {shown}", start, DeprecationWarning)


def as_text(pattern: str | bytes) -> str:
    """A bytes pattern as the parser reads it: each byte is the character with that code."""
    return pattern.decode("latin-1") if isinstance(pattern, bytes) else pattern


def check_length(pattern: str | bytes) -> None:
    if len(pattern) > MAX_PATTERN_LENGTH:
        raise errors.LimitError(
            f"the pattern is longer than the limit of {MAX_PATTERN_LENGTH} characters"
        )


def check_room_to_nest(depth: int, pattern: str | bytes, position: int) -> None:
    """For a parenthesis that opens at `position`, inside `depth` others."""
    if depth == MAX_NESTING:
        message = f"parentheses nest deeper than the limit of {MAX_NESTING} levels"
        raise errors.LimitError(message, pattern, position)


def check_set_count(
    count: int, pattern: str | bytes | None = None, position: int | None = None
) -> None:
    """For the `count`th different set, which starts at `position`."""
    if count > MAX_DIFFERENT_SETS:
        message = f"the pattern has more than the limit of {MAX_DIFFERENT_SETS} different sets"
        raise errors.LimitError(message, pattern, position)
