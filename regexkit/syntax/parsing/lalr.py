"""Run the tables that are made from a grammar in `grammar/`: a lexer's, and Lark's LALR tables.

Importing Lark takes several times as long as all the rest of start-up, and its parser alone takes
twice the time of `re.compile`. So Lark compiles the grammar when the package is built, and a small
loop runs the result. It transforms as it parses, as a Lark `Transformer` would. The loop is in
`native/parser/`, and its twin in `lalr_loop`.
"""

from __future__ import annotations

from regexkit.syntax.tables import load_table

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping
    from typing import Any, NoReturn

    from regexkit.syntax.parsing.lalr_loop import Parser

END = "$END"


class Builder:
    """Makes values out of a parse.

    A method named after a terminal takes its text and position; without one, the value is the
    text. A method named after a rule or an alias takes the list of the children's values. A rule
    is reduced as soon as no other move is possible, so its method can change how the next token
    is read, through these two attributes.
    """

    disabled_terminals: frozenset[str] = frozenset()

    # The values of tokens by their text, to use in place of a call. A dict.
    known: Mapping[str, Any] = {}

    def reject(self, terminal: str | None, start: int, end: int, previous: str | None) -> NoReturn:
        """Raise the error for a token out of place: END at the end, None if nothing lexes."""
        raise NotImplementedError


_parser_class: type[Parser]
_parsers: dict[str, Parser] = {}


def use_parser(parser_class: type[Parser]) -> None:
    """Parse with this class from now on. `matching/backend.py` says which, at import."""
    global _parser_class
    _parser_class = parser_class


def parse(name: str, text: str, builder: Builder, start: int = 0, stop: int | None = None) -> Any:
    """Parse `text[start:stop]` by `grammar/<name>.lark`, and return the value of its `start` rule.

    A name such as "python:set" gives another rule to start from.
    """
    parser = _parsers.get(name)
    if parser is None:
        parser = _parsers[name] = _parser_class(**load_table(name))
    return parser.parse(text, builder, start, len(text) if stop is None else stop)
