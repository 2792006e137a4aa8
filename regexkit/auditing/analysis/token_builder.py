"""A base for builders that need each token's place and spelling, which a tree has lost."""

from __future__ import annotations

from typing import Any, NamedTuple

from regexkit.syntax.parsing import lalr
from regexkit.syntax.parsing.parser import PatternBuilder
from regexkit.syntax.parsing.source import Source


class Token(NamedTuple):
    """A quantifier or an opener, with the value that the ordinary builder gives it."""

    value: Any
    text: str
    start: int


def _leaf(terminal: str) -> Any:
    return lambda self, text, start: self.leaf(terminal, text, start)


def _token(terminal: str) -> Any:
    return lambda self, text, start: Token(getattr(self.inner, terminal)(text, start), text, start)


def _group(rule: str) -> Any:
    return lambda self, children: self.group(rule, children[0], children[1:])


class TokenBuilder(lalr.Builder):
    """Leaves the meaning of each token and group to the ordinary builder, `inner`."""

    def __init__(self, pattern: str | bytes, flags: int) -> None:
        self.inner = PatternBuilder(Source(pattern, False), flags)

    def parse(self) -> Any:
        return lalr.parse("python", self.inner.source.text, self)

    def leaf(self, terminal: str, text: str, start: int) -> Any:
        raise NotImplementedError

    def group(self, rule: str, opener: Token, bodies: list[Any]) -> Any:
        raise NotImplementedError

    def start(self, children: list[Any]) -> Any:
        return children[-1]

    @property
    def disabled_terminals(self) -> frozenset[str]:  # type: ignore[override]
        return self.inner.disabled_terminals | {"TEXT"}  # each character is a leaf

    CHARACTER = _leaf("CHARACTER")
    ESCAPE = _leaf("ESCAPE")
    DOT = _leaf("DOT")
    CATEGORY = _leaf("CATEGORY")
    SET = _leaf("SET")
    ANCHOR = _leaf("ANCHOR")
    BACKREFERENCE = _leaf("BACKREFERENCE")
    NAMED_BACKREFERENCE = _leaf("NAMED_BACKREFERENCE")

    GLOBAL_FLAGS = _token("GLOBAL_FLAGS")
    QUANTIFIER = _token("QUANTIFIER")
    CAPTURE_OPEN = _token("CAPTURE_OPEN")
    NAMED_OPEN = _token("NAMED_OPEN")
    FLAGS_OPEN = _token("FLAGS_OPEN")
    ATOMIC_OPEN = _token("ATOMIC_OPEN")
    LOOK_OPEN = _token("LOOK_OPEN")
    IF_OPEN = _token("IF_OPEN")

    capture = _group("capture")
    scoped = _group("scoped")
    atomic = _group("atomic")
    look = _group("look")
    conditional = _group("conditional")
