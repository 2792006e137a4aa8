"""A repeat of one class whose count is too long to write out, such as .{0,2000000}?.

`native/engine/backtrack/long_repeats.c` is the twin, and explains why the count costs nothing.
"""

from __future__ import annotations

from regexkit.matching.python_engine.text import Text
from regexkit.syntax.nodes import Greed, Repeat, as_set

_CHARACTERS_BETWEEN_POLLS = 4096


class LongRepeat:
    """What one repeat has learnt of one text. An *exit* is a position at which to leave it."""

    def __init__(self, repeat: Repeat, text: Text, remembers_failures: bool) -> None:
        self._repeat = repeat
        self._characters = as_set(repeat.body) or ()
        self._text = text
        self._remembers_failures = remembers_failures
        self._direction = 1 if repeat.greed is Greed.LAZY else -1
        # Each maps a position that can be passed over to one further on.
        self._members: dict[int, int] = {}
        self._failed_exits: dict[int, int] = {}
        self._steps = 0
        self.furthest = 0

    def __len__(self) -> int:
        return len(self._members) + len(self._failed_exits)

    def take_steps(self) -> int:
        steps, self._steps = self._steps, 0
        return steps

    def first_exit(self, began: int) -> int | None:
        if self._direction > 0:
            return self._exit_from(began, began + self._repeat.min_count)
        reach = self._reach(began, self._text.end)
        if self._repeat.greed is Greed.POSSESSIVE:
            return reach if reach >= began + self._repeat.min_count else None
        return self._exit_from(began, reach)

    def next_exit(self, began: int, failed: int) -> int | None:
        if self._repeat.greed is Greed.POSSESSIVE:
            return None
        # Leaving without reading takes another edge, so it says nothing of other visits.
        if self._remembers_failures and failed > began:
            self._failed_exits[failed] = failed + self._direction
        return self._exit_from(began, failed + self._direction)

    def _exit_from(self, began: int, exit: int) -> int | None:
        if exit > began:
            exit = max(began, _skip(self._failed_exits, exit))
        if self._direction > 0:
            return exit if exit <= self._text.end and self._reach(began, exit) == exit else None
        return exit if exit >= began + self._repeat.min_count else None

    def _reach(self, began: int, ceiling: int) -> int:
        """How far the repeat can read, up to `ceiling`."""
        if self._repeat.max_count is not None:
            ceiling = min(ceiling, began + self._repeat.max_count)
        at = _skip(self._members, began)
        while at < ceiling and self._text.code_at(at) in self._characters:
            self._members[at] = at + 1
            at = _skip(self._members, at + 1)
            self._steps += 1
            if self._steps % _CHARACTERS_BETWEEN_POLLS == 0:
                self._text.poll()
        self.furthest = max(self.furthest, at)
        return min(at, ceiling)


def _skip(links: dict[int, int], position: int) -> int:
    """Follow the links to their end, and shorten them, as union-find does."""
    end = position
    while end in links:
        end = links[end]
    while position != end:
        links[position], position = end, links[position]
    return end
