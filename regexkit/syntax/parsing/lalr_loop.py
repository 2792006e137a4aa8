"""The lexer and the LALR(1) loop in Python: the twin of `native/parser/`. They know no syntax."""

from __future__ import annotations

from regexkit.syntax.parsing.lalr import END

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any

    from regexkit.syntax.parsing.lalr import Builder

    # The rule's own symbol; the builder's method, or "" to make a list for the parent to splice
    # in; DROP, KEEP or SPLICE for each child; and whether a single child stands for the whole.
    Rule = tuple[int, str, bytes, bool]

DROP, KEEP, SPLICE = range(3)

# The lexer is a backtracking program, as `re` would run the terminals' patterns. An instruction is
# `argument << 3 | opcode`. The last three opcodes run the code that follows them, up to its ACCEPT.
(
    READ,  # a character of the set whose number is the argument
    SPLIT,  # go on, and on failure go to the argument
    JUMP,
    BACK,  # move back by the argument, for a lookbehind
    ACCEPT,
    IF_MATCH,  # go to the argument if the code matches
    UNLESS_MATCH,  # go to the argument if it does not
    ATOMIC,  # go to the argument, from where the code's first match ends
) = range(8)

# No terminal tells apart the characters beyond ASCII, so this code stands for them all.
BEYOND_ASCII = 128


class Parser:
    """One grammar's tables.

    Symbols are numbered: the `terminals`, of which END is the first, and then the rules. For each
    terminal, `entries` says where it starts in the `program`, and `ignored` whether it is skipped.
    For each character, `candidates` has the terminals that can start with it, by priority.

    `moves` has a row for each state, with a move for each symbol: a state to shift to, ~n to reduce
    by rule n, or 0 for an error. `forced[state]` is the move if there is no other, or else 0. A
    parse goes from state 0 to `final`.

    `program`, `entries`, `moves` and `forced` are numbers, as `pack` writes them.
    """

    def __init__(
        self,
        *,
        terminals: tuple[str, ...],
        ignored: bytes,
        program: bytes,
        sets: tuple[bytes, ...],
        entries: bytes,
        candidates: tuple[bytes, ...],
        moves: bytes,
        forced: bytes,
        rules: tuple[Rule, ...],
        final: int,
    ) -> None:
        self._terminals, self._ignored, self._candidates = terminals, ignored, candidates
        self._program = [(word & 7, word >> 3) for word in _unpack(program)]
        self._sets, self._entries = sets, _unpack(entries)
        row = 2 * len(moves) // len(forced)
        self._moves = [_unpack(moves[at : at + row]) for at in range(0, len(moves), row)]
        self._forced, self._rules, self._final = _unpack(forced), rules, final

    def parse(self, text: str, builder: Builder, start: int, stop: int, /) -> Any:
        """The value of `text[start:stop]`. Positions count from the start of the whole text."""
        moves, forced, names = self._moves, self._forced, self._terminals
        state, end = 0, start
        states = [state]
        values: list[Any] = []
        terminal: int | None = None
        previous: str | None = None
        while True:
            move = forced[state]
            if not move:
                while terminal is None or self._ignored[terminal]:
                    start = end
                    terminal, end = self._token(text, start, stop, builder.disabled_terminals)
                    if terminal is None:
                        builder.reject(None, start, end, previous)
                name = names[terminal]
                if state == self._final and name == END:
                    return values[0]
                move = moves[state][terminal]
                if not move:
                    builder.reject(name, start, end, previous)
            if move > 0:
                values.append(
                    None if name[0] == "_" else _value(builder, name, text[start:end], start)
                )
                state, previous, terminal = move, name, None
            else:
                origin, method, uses, passes_only_child = self._rules[~move]
                first = len(values) - len(uses)
                children = _select(values[first:], uses)
                del values[first:], states[first + 1 :]
                if passes_only_child and len(children) == 1:
                    values.append(children[0])
                else:
                    values.append(getattr(builder, method)(children) if method else children)
                state = moves[states[-1]][origin]
            states.append(state)

    def _token(
        self, text: str, start: int, stop: int, disabled: frozenset[str]
    ) -> tuple[int | None, int]:
        """The terminal at `start`, and where it ends."""
        if start == stop:
            return 0, stop
        for terminal in self._candidates[min(ord(text[start]), BEYOND_ASCII)]:
            if self._terminals[terminal] not in disabled:
                end = self._run(self._entries[terminal], text, start, stop)
                if end > start:
                    return terminal, end
        return None, start

    def _run(self, next_: int, text: str, position: int, stop: int) -> int:
        """Where the code's first match ends, or -1."""
        program, sets = self._program, self._sets
        choices = []
        while True:
            opcode, argument = program[next_]
            next_ += 1
            if opcode == READ:
                if position < stop:
                    code = ord(text[position])
                    position += 1
                    if sets[argument][code if code < BEYOND_ASCII else BEYOND_ASCII]:
                        continue
            elif opcode == SPLIT:
                choices.append((argument, position))
                continue
            elif opcode == JUMP:
                next_ = argument
                continue
            elif opcode == ACCEPT:
                return position
            elif opcode == BACK:
                position -= argument
                if position >= 0:
                    continue
            else:
                end = self._run(next_, text, position, stop)
                if (end < 0) == (opcode == UNLESS_MATCH):
                    next_, position = argument, end if opcode == ATOMIC else position
                    continue
            if not choices:
                return -1
            next_, position = choices.pop()


def pack(numbers: Iterable[int]) -> bytes:
    """Two bytes for each, signed and little-endian. That loads far faster than a tuple."""
    return b"".join([number.to_bytes(2, "little", signed=True) for number in numbers])


def _unpack(packed: bytes) -> list[int]:
    pairs = zip(packed[::2], packed[1::2], strict=True)
    return [((high ^ 0x80) - 0x80) << 8 | low for low, high in pairs]


def _value(builder: Builder, terminal: str, text: str, start: int) -> Any:
    if text in builder.known:
        return builder.known[text]
    convert = getattr(builder, terminal, None)
    return convert(text, start) if convert else text


def _select(children: list[Any], uses: bytes) -> list[Any]:
    selected: list[Any] = []
    for index, use in enumerate(uses):
        if use == KEEP:
            selected.append(children[index])
        elif use == SPLICE and selected:
            selected += children[index]
        elif use == SPLICE:
            selected = children[index]  # extended in place, or a long sequence would be quadratic
    return selected
