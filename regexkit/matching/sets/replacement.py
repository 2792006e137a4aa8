"""What `sub` puts in place of a match, when the match may be that of any of several patterns."""

from __future__ import annotations

from regexkit.matching.shared_methods import expand
from regexkit.matching.template import parse_template
from regexkit.syntax.nodes import EMPTY
from regexkit.syntax.parsing.parser import ParsedPattern

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence
    from typing import Any, TypeAlias

    from _typeshed import ReadableBuffer

    from regexkit.matching.template import Template

    Text: TypeAlias = str | ReadableBuffer
else:
    Text = str | bytes | bytearray | memoryview


def plain_text(text: Any, is_bytes: bool, role: str = "text") -> Any:
    """As an exact `str` or `bytes`, which cannot change. `role` names it in the error."""
    if not is_bytes and isinstance(text, str):
        return str.__str__(text)
    if is_bytes:
        try:
            return text if type(text) is bytes else bytes(memoryview(text))
        except TypeError:
            pass
    kind, wanted = ("bytes", "bytes-like") if is_bytes else ("string", "a str")
    raise TypeError(f"the {role} for a {kind} pattern must be {wanted}, not {type(text).__name__}")


def groups_of(patterns: Sequence[Any]) -> ParsedPattern:
    """The groups that a template may name, as if one pattern had them all."""
    plans = [pattern._plan for pattern in patterns]
    # A name can have another number in each pattern, so until a match it has a negative one.
    names = {name for plan in plans for name in plan.group_names}
    numbers = {name: ~place for place, name in enumerate(names)}
    count = max([plan.group_count for plan in plans])
    return ParsedPattern(EMPTY, 0, plans[0].is_bytes, count, numbers)


class Replacement:
    """A function of the match, or a template.

    A template's groups are those of the pattern that matched. As in an alternation, a group that
    only other patterns have is empty.
    """

    def __init__(self, groups: ParsedPattern, replacement: Any) -> None:
        """`groups` is what `groups_of` gives for the patterns."""
        self._function = replacement if callable(replacement) else None
        if self._function is not None:
            return
        text = plain_text(replacement, groups.is_bytes, "replacement")
        self._template = parse_template(text, groups)
        self._is_constant = int not in map(type, self._template)
        self._names = [] if self._is_constant else list(groups.group_names)

    def apply(self, text: Any, offset: int, start: int, end: int, matches: Iterable[Any]) -> Any:
        """The text from `start` to `end`, with the matches replaced. `offset` is where it lies."""
        pieces = []
        for match in matches:
            pieces.append(text[start - offset : match.start() - offset])
            if self._function is not None:
                if (piece := self._function(match)) is not None:
                    pieces.append(piece)
            elif self._is_constant:
                pieces += self._template
            else:
                pieces.append(expand(self._template_for(match.re), match))
            start = match.end()
        pieces.append(text[start - offset : end - offset])
        return text[:0].join(pieces)

    def _template_for(self, pattern: Any) -> Template:
        names, missing = pattern._plan.group_names, pattern.groups + 1
        pieces = [
            names.get(self._names[~piece], missing) if type(piece) is int and piece < 0 else piece
            for piece in self._template
        ]
        return tuple([piece for piece in pieces if type(piece) is not int or piece < missing])
