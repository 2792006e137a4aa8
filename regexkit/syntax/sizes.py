"""The limits on a pattern's text, which hold whatever its syntax."""

from regexkit import errors
from regexkit.limits import MAX_DIFFERENT_SETS, MAX_NESTING, MAX_PATTERN_LENGTH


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
