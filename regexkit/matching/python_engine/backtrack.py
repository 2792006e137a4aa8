"""Memoized backtracking, which never explores the same choice at the same position twice.

The NFA is searched depth first, in order of priority. Without backreferences and conditionals, what
happens from a state at a position does not depend on how it was reached. So each SPLIT that fails
is remembered, and fails at once the next time: (a|a)*b reaches the end of "aaa" once, not 8 times.

A lookaround or an atomic group is a search of its own, which ends at its first success and may be
run again from elsewhere. So the SPLITs on its successful path are remembered too, with where that
path ended and what it captured from there on. Together the two make the time linear in the text.
"""

from __future__ import annotations

from typing import Any, NamedTuple

from regexkit import errors, limits
from regexkit.automata.tagged.nfa import Kind, TaggedNFA
from regexkit.matching.python_engine.long_repeats import LongRepeat
from regexkit.matching.python_engine.text import Text, holds_between
from regexkit.syntax.nodes import Backreference, Greed, Repeat

UNSET = -1

# The frames of the stack are (kind, state or slot, position or old value). An _EXIT of a
# CLASS_REPEAT lies on top of a _BEGAN, which has the position where the repeat was entered.
_CHOICE, _UNDO, _VISIT, _BARRIER, _BEGAN, _EXIT = range(6)

_BYTES_PER_ENTRY = 120  # of the stack or the memo, roughly
_STEPS_BETWEEN_CHECKS = 4096
_FAIL = -1


class Allowance(NamedTuple):
    """The limits on one search, as they stood when the pattern was compiled."""

    bytes: int
    steps: int
    steps_per_character: int

    @classmethod
    def current(cls) -> Allowance:
        steps = limits.BASE_STEPS // limits.PYTHON_STEP_COST
        return cls(limits.MAX_BACKTRACKING_BYTES, steps, limits.STEPS_PER_CHARACTER)


class _Success(NamedTuple):
    state: int
    position: int
    captures: dict[int, int]


class Backtracker:
    """Searches of one text, which share what they learn."""

    def __init__(
        self,
        nfa: TaggedNFA,
        text: Text,
        groups: int,
        is_linear: bool,
        reads_leftwards: bool,
        allowance: Allowance,
    ) -> None:
        self._allowance = allowance
        self._nfa = nfa
        self._text = text
        self._is_linear = is_linear
        # Two slots for each group, one for the group that closed last, and two for each counter.
        self._last_closed = 2 * groups + 2
        self._slots: list[int] = []
        self._stack: list[tuple[int, int, int]] = []
        self._barriers: list[int] = []
        self._memo: dict[tuple[int, int], _Success | None] = {}
        self._repeats: dict[int, LongRepeat] = {}
        # A later start can still come back to what is known, if a lookbehind reads leftwards.
        self._furthest = text.end if reads_leftwards else 0
        self._next_check = 0
        self.steps = 0

    def match(
        self, start: int, end: int | None = None, refuses_empty: bool = False, longest: bool = False
    ) -> list[int] | None:
        """The slots of the match at `start`. With `end`, it must end just there."""
        nfa, text, memo, stack = self._nfa, self._text, self._memo, self._stack
        if start > self._furthest:
            memo.clear()  # all of it lies behind
            self._repeats.clear()
        self._slots = slots = [UNSET] * (self._last_closed + 1 + 2 * nfa.counter_count)
        stack.clear()
        self._barriers.clear()
        limit = text.end if end is None else end
        best = None
        state, position = nfa.start, start
        while True:
            if state == _FAIL:
                state, position = self._backtrack()
                if state == _FAIL:
                    return best
            self.steps += 1
            if self.steps > self._next_check:
                self._check_limits()
            kind, label, following = nfa.kinds[state], nfa.labels[state], nfa.nexts[state]
            if kind == Kind.CHARACTER:
                reads = position < limit and text.code_at(position) == label
                state, position = following if reads else _FAIL, position + 1
            elif kind == Kind.SET:
                reads = position < limit and text.code_at(position) in label
                state, position = following if reads else _FAIL, position + 1
            elif kind == Kind.SPLIT:
                if (state, position) in memo:
                    state, position = self._recall(memo[state, position])
                    continue
                if self._is_linear:
                    stack.append((_VISIT, state, position))
                    self._furthest = max(self._furthest, position)
                stack.append((_CHOICE, nfa.others[state], position))
                state = following
            elif kind == Kind.ACCEPT:
                is_allowed = end in (None, position) and not (refuses_empty and position == start)
                if is_allowed and (best is None or position > best[1]):
                    reported_start = start if slots[0] == UNSET else slots[0]  # \K sets it
                    best = [reported_start, position, *slots[2 : self._last_closed + 1]]
                    if not longest:
                        return best
                state = _FAIL
            else:
                state, position = self._step(state, label, position)

    def _step(self, state: int, label: Any, position: int) -> tuple[int, int]:
        nfa, text = self._nfa, self._text
        kind, following, other = nfa.kinds[state], nfa.nexts[state], nfa.others[state]
        match kind:
            case Kind.SAVE:
                self._save(label, position)
                if label % 2:
                    self._save(self._last_closed, label // 2)
                return following, position
            case Kind.ASSERT:
                left, right = text.symbol_at(position - 1), text.symbol_at(position)
                return following if holds_between(label, left, right) else _FAIL, position
            case Kind.CONDITION:
                return following if self._captured(label) else other, position
            case Kind.BACKREFERENCE | Kind.PARTIAL_BACKREFERENCE:
                after = self._read_again(label, position, kind == Kind.PARTIAL_BACKREFERENCE)
                if after is None:
                    return _FAIL, position
                return following if after > position else other, after
            case Kind.SET_BEHIND:
                reads = position > 0 and text.code_at(position - 1) in label
                return following if reads else _FAIL, position - 1
            case Kind.CLASS_REPEAT:
                if state not in self._repeats:
                    self._repeats[state] = LongRepeat(label, text, self._is_linear)
                return self._leave_repeat(
                    state, position, self._repeats[state].first_exit(position)
                )
            case Kind.COUNTER_RESET | Kind.COUNTER_LOOP | Kind.COUNTER_STEP:
                return self._count(state, label[0], label[1], position), position
            case Kind.ATOMIC | Kind.LOOK:
                self._barriers.append(len(self._stack))
                self._stack.append((_BARRIER, state, position))
                if kind == Kind.ATOMIC:
                    return following, position
                position -= label.width_behind
                return other if position >= 0 else _FAIL, position
            case Kind.ATOMIC_END:
                self._commit(state, position)
                return following, position
            case Kind.LOOK_END:
                opener, opened_at = self._commit(state, position)
                return _FAIL if nfa.labels[opener].negated else nfa.nexts[opener], opened_at
        raise TypeError(f"unknown kind of state: {kind}")

    def _leave_repeat(self, state: int, began: int, exit: int | None) -> tuple[int, int]:
        repeat = self._repeats[state]
        self.steps += repeat.take_steps()
        self._furthest = max(self._furthest, repeat.furthest)
        if exit is None:
            return _FAIL, began
        self._stack += (_BEGAN, state, began), (_EXIT, state, exit)
        return self._nfa.nexts[state] if exit > began else self._nfa.others[state], exit

    def _count(self, state: int, counter: int, repeat: Repeat, position: int) -> int:
        """A counter's slots hold its iterations, and where the last optional one began."""
        kind, following, other = (
            self._nfa.kinds[state],
            self._nfa.nexts[state],
            self._nfa.others[state],
        )
        slot = self._last_closed + 1 + 2 * counter
        count, began = self._slots[slot : slot + 2]
        if kind != Kind.COUNTER_LOOP:
            is_step = kind == Kind.COUNTER_STEP
            self._save(slot, count + 1 if is_step else 0)
            self._save(slot + 1, position if is_step and count >= repeat.min_count else UNSET)
            return following
        if count < repeat.min_count:
            return following
        if count == repeat.max_count or position == began:  # an empty iteration ends the loop
            return other
        first, second = (other, following) if repeat.greed is Greed.LAZY else (following, other)
        self._stack.append((_CHOICE, second, position))
        return first

    def _save(self, slot: int, value: int) -> None:
        self._stack.append((_UNDO, slot, self._slots[slot]))
        self._slots[slot] = value

    def _captured(self, group: int) -> bool:
        return UNSET < self._slots[2 * group] <= self._slots[2 * group + 1]

    def _read_again(self, reference: Backreference, position: int, is_partial: bool) -> int | None:
        if not self._captured(reference.index):
            return None
        start, end = self._slots[2 * reference.index : 2 * reference.index + 2]
        room = self._text.end - position
        if (end - start > room) != is_partial:
            return None
        end = min(end, start + room)
        lower = reference.folding.lower_case if reference.folding else {}
        for offset in range(end - start):
            a, b = self._text.code_at(start + offset), self._text.code_at(position + offset)
            self.steps += 1
            if lower.get(a, a) != lower.get(b, b):
                return None
        return position + end - start

    def _backtrack(self) -> tuple[int, int]:
        """Undo back to the latest choice, and return it."""
        nfa, stack = self._nfa, self._stack
        while stack:
            kind, state, position = stack.pop()
            if kind == _CHOICE:
                return state, position
            if kind == _UNDO:
                self._slots[state] = position
            elif kind == _VISIT:
                self._memo[state, position] = None
            elif kind == _EXIT:
                began = stack.pop()[2]
                state, position = self._leave_repeat(
                    state, began, self._repeats[state].next_exit(began, position)
                )
                if state != _FAIL:
                    return state, position
            else:
                self._barriers.pop()
                if nfa.kinds[state] == Kind.LOOK and nfa.labels[state].negated:
                    return nfa.nexts[state], position
        return _FAIL, 0

    def _commit(self, state: int, position: int) -> tuple[int, int]:
        """End the innermost inner search in success; return where it began.

        Its choices are dropped, and only the means to undo its captures stay.
        """
        barrier = self._barriers.pop()
        (_, opener, opened_at), *frames = self._stack[barrier:]
        success = _Success(state, position, {})
        for kind, visited, at in reversed(frames):
            if kind == _VISIT:
                self._memo[visited, at] = success
            elif kind == _UNDO and visited not in success.captures:
                captures = success.captures | {visited: self._slots[visited]}
                success = _Success(state, position, captures)
        self._stack[barrier:] = [frame for frame in frames if frame[0] == _UNDO]
        return opener, opened_at

    def _recall(self, success: _Success | None) -> tuple[int, int]:
        if success is None:
            return _FAIL, 0
        for slot, value in success.captures.items():
            self._save(slot, value)
        return success.state, success.position

    def _check_limits(self) -> None:
        self._next_check = self.steps + _STEPS_BETWEEN_CHECKS
        self._text.poll()
        entries = len(self._stack) + len(self._memo) + sum(map(len, self._repeats.values()))
        if entries * _BYTES_PER_ENTRY > self._allowance.bytes:
            raise errors.LimitError(
                f"backtracking needs more than the limit of {self._allowance.bytes} bytes"
            )
        allowed = self._allowance.steps + self._allowance.steps_per_character * self._text.end
        if not self._is_linear and self.steps > allowed:
            raise errors.LimitError(
                "a pattern with backreferences or conditionals, or with a huge repeat, "
                f"passed the limit of {allowed} steps"
            )
