"""Turn the patterns of a grammar's terminals into the lexer's program: see `lalr_loop`.

The patterns are read by `re`'s parser, as Lark would read them. Ours needs these tables first.
"""

from __future__ import annotations

from re import UNICODE, _compiler, _parser  # type: ignore[attr-defined]
from typing import Any

from regexkit.syntax.parsing import lalr_loop as loop

_ASCII = "".join(map(chr, range(loop.BEYOND_ASCII)))
_OTHERS = "".join(map(chr, range(loop.BEYOND_ASCII, 0x3100)))


def build(patterns: list[str]) -> dict[str, Any]:
    program = _Program()
    entries = []
    for pattern in patterns:
        entries.append(len(program.code))
        program.sequence(_parser.parse(pattern))
        program.emit(loop.ACCEPT)
    first = [program.first_characters(entry) for entry in entries]
    return {
        "program": loop.pack(argument << 3 | opcode for opcode, argument in program.code),
        "sets": tuple(program.sets),
        "entries": loop.pack(entries),
        "candidates": tuple(
            bytes(terminal for terminal, codes in enumerate(first) if code in codes)
            for code in range(loop.BEYOND_ASCII + 1)
        ),
    }


class _Program:
    def __init__(self) -> None:
        self.code: list[list[int]] = []
        self.sets: list[bytes] = []

    def emit(self, opcode: int, argument: int = 0) -> list[int]:
        self.code.append([opcode, argument])
        return self.code[-1]

    def aim_here(self, *instructions: list[int]) -> None:
        for instruction in instructions:
            instruction[1] = len(self.code)

    def sequence(self, items: Any) -> None:
        for item in items:
            self._item(*item)

    def _item(self, operator: Any, value: Any) -> None:
        match operator.name, value:
            case "LITERAL" | "NOT_LITERAL" | "IN" | "ANY", _:
                self._read(_members(operator, value))
            case "SUBPATTERN", (_, 0, 0, body):
                self.sequence(body)
            case "BRANCH", (_, options):
                self._choice(options)
            case "MAX_REPEAT" | "MIN_REPEAT", (min_count, max_count, body):
                self._repeat(body, min_count, max_count, lazy=operator is _parser.MIN_REPEAT)
            case "POSSESSIVE_REPEAT", _:
                self._nested(loop.ATOMIC, [(_parser.MAX_REPEAT, value)])
            case "ATOMIC_GROUP", body:
                self._nested(loop.ATOMIC, body)
            case "ASSERT" | "ASSERT_NOT", (direction, body):
                opcode = loop.IF_MATCH if operator is _parser.ASSERT else loop.UNLESS_MATCH
                self._nested(opcode, body, back=body.getwidth()[0] if direction < 0 else 0)
            case "AT", _parser.AT_BEGINNING_STRING:
                self._nested(loop.UNLESS_MATCH, [], back=1)
            case "AT", _parser.AT_END_STRING:
                self._nested(loop.UNLESS_MATCH, _parser.parse(r"[\s\S]"))
            case "FAILURE", _:
                self._read(bytes(loop.BEYOND_ASCII + 1))
            case _:
                raise ValueError(f"a terminal cannot use {operator} {value}")

    def _read(self, members: bytes) -> None:
        if members not in self.sets:
            self.sets.append(members)
        self.emit(loop.READ, self.sets.index(members))

    def _choice(self, options: list[Any]) -> None:
        exits = []
        for option in options[:-1]:
            split = self.emit(loop.SPLIT)
            self.sequence(option)
            exits.append(self.emit(loop.JUMP))
            self.aim_here(split)
        self.sequence(options[-1])
        self.aim_here(*exits)

    def _repeat(self, body: Any, min_count: int, max_count: int, lazy: bool) -> None:
        is_loop = max_count == _parser.MAXREPEAT
        if is_loop and body.getwidth()[0] == 0:
            raise ValueError("a terminal cannot loop on something that can be empty")
        for _ in range(min_count):
            self.sequence(body)
        top, exits = len(self.code), []
        for _ in range(1 if is_loop else max_count - min_count):
            if lazy:
                self.emit(loop.SPLIT, len(self.code) + 2)
            exits.append(self.emit(loop.JUMP if lazy else loop.SPLIT))
            self.sequence(body)
        if is_loop:
            self.emit(loop.JUMP, top)
        self.aim_here(*exits)

    def _nested(self, opcode: int, body: Any, back: int = 0) -> None:
        instruction = self.emit(opcode)
        if back:
            self.emit(loop.BACK, back)
        self.sequence(body)
        self.emit(loop.ACCEPT)
        self.aim_here(instruction)

    def first_characters(self, at: int) -> set[int]:
        """At least the codes that a match of the code from `at` can start with."""
        opcode, argument = self.code[at]
        match opcode:
            case loop.READ:
                return {code for code, is_member in enumerate(self.sets[argument]) if is_member}
            case loop.ACCEPT:
                return set()
            case loop.SPLIT | loop.ATOMIC:
                return self.first_characters(at + 1) | self.first_characters(argument)
        return self.first_characters(argument)


def _members(operator: Any, value: Any) -> bytes:
    """Whether each character passes a test, which `re` is asked."""
    test = _compiler.compile(_parser.SubPattern(_parser.State(), [(operator, value)]), UNICODE)
    others = len(test.findall(_OTHERS))
    if 0 < others < len(_OTHERS):
        raise ValueError(f"a terminal cannot tell apart characters beyond ASCII: {value}")
    return bytes([*[bool(test.match(character)) for character in _ASCII], others > 0])
