"""The result of an audit."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from regexkit.auditing.analysis.witness import Witness

Growth = Literal["linear", "polynomial", "exponential", "unknown"]


@dataclass(frozen=True)
class Finding:
    """How the time of `re` grows with the length of the text, at worst.

    `degree` is 2 for quadratic and so on, if the growth is polynomial. `span` is the start and end
    of the part of the pattern to blame, if the growth is polynomial or exponential.
    `is_lower_bound` says that the witness shows this degree, and a higher one was not ruled out.

    `rewrite` is a pattern that is proved to find the same spans and groups under the method that
    was audited, and whose growth is lower; or None if none was found.
    """

    growth: Growth
    degree: int | None = None
    span: tuple[int, int] | None = None
    _witness: Witness | None = field(default=None, repr=False)
    # Whether starting again at each position is one of the causes.
    _restarts: bool = field(default=False, repr=False)
    rewrite: str | bytes | None = None
    is_lower_bound: bool = False

    def witness(self, n: int) -> str | bytes | None:
        """A text on which `re` is slow, with its repeated parts `n` times, if one is known."""
        if n < 0:
            raise ValueError(f"a part cannot be repeated {n} times")
        return self._witness and self._witness.text(n)
