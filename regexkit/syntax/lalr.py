"""Run the LALR tables that Lark makes from a grammar in `grammar/`.

Importing Lark takes several times as long as all the rest of start-up, and its parser alone takes
twice the time of `re.compile`. So Lark compiles the grammar when the package is built, and this
loop runs the result. It transforms as it parses, as a Lark `Transformer` would.
"""

from __future__ import annotations

import os
import re
from functools import cache

from regexkit.syntax import precomputed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, NoReturn

END = "$END"


class Builder:
    """Makes values out of a parse.

    A method named after a terminal takes its text and position; without one, the value is the
    text. A method named after a rule or an alias takes the list of the children's values. A rule
    is reduced as soon as no other move is possible, so its method can change the next token's
    lexing through `disabled_terminal`.
    """

    disabled_terminal = ""

    def reject(self, terminal: str | None, start: int, end: int, previous: str | None) -> NoReturn:
        """Raise the error for a token out of place: END at the end, None if nothing lexes."""
        raise NotImplementedError


def grammar_folder() -> str:
    installed = os.path.join(precomputed.PACKAGE_FOLDER, "grammar")
    in_checkout = os.path.join(os.path.dirname(precomputed.PACKAGE_FOLDER), "grammar")
    return installed if os.path.isdir(installed) else in_checkout


@cache
def load_tables(name: str) -> dict[str, Any]:
    with open(os.path.join(grammar_folder(), name + ".lark"), "rb") as file:
        grammar = file.read().decode()

    def compute() -> dict[str, Any]:
        from regexkit.syntax import lalr_tables

        return lalr_tables.build(grammar)

    return precomputed.load(name + ".lalr", grammar, compute)


@cache
def _lexer(name: str, context: int, disabled: str) -> Callable[[str, int], re.Match[str] | None]:
    terminals = load_tables(name)["contexts"][context]
    # The empty group comes last so that `re` can pass over an alternative by its first character.
    options = [f"(?:{regexp})(?P<{kind}>)" for kind, regexp in terminals if kind != disabled]
    return re.compile("|".join(options)).match


def parse(name: str, text: str, builder: Builder) -> Any:
    """Parse `text` by `grammar/<name>.lark`, and return the value of its `start` rule."""
    tables = load_tables(name)
    moves, forced, reductions = tables["moves"], tables["forced"], tables["reductions"]
    context_of_state, ignored, final = tables["context_of_state"], tables["ignored"], tables["end"]
    state = tables["start"]
    states = [state]
    values: list[Any] = []
    terminal: str | None = None
    previous: str | None = None
    start = end = 0
    while True:
        move = forced[state]
        if move is None:
            while terminal is None:
                start = end
                if start == len(text):
                    terminal = END
                    break
                token = _lexer(name, context_of_state[state], builder.disabled_terminal)(text, end)
                if token is None:
                    builder.reject(None, start, end, previous)
                end = token.end()
                if token.lastgroup not in ignored:
                    terminal = token.lastgroup
            if state == final and terminal == END:
                return values[0]
            move = moves[state].get(terminal)
            if move is None:
                builder.reject(terminal, start, end, previous)
            if move >= 0:
                convert = getattr(builder, terminal, None)
                values.append(convert(text[start:end], start) if convert else text[start:end])
                state = move
                states.append(state)
                previous, terminal = terminal, None
                continue
        origin, length, method, kept, passes_only_child = reductions[~move]
        if length == 1 and passes_only_child and kept is None:
            state = states[-1] = moves[states[-2]][origin]
            continue
        children = values[len(values) - length :]
        if length:
            del values[-length:], states[-length:]
        if kept is not None:
            children = _select(children, kept)
        if passes_only_child and len(children) == 1:
            values.append(children[0])
        else:
            values.append(getattr(builder, method)(children) if method else children)
        state = moves[states[-1]][origin]
        states.append(state)


def _select(children: list[Any], kept: tuple[tuple[int, bool], ...]) -> list[Any]:
    selected: list[Any] = []
    for index, is_list in kept:
        if not is_list:
            selected.append(children[index])
        elif selected:
            selected += children[index]
        else:
            selected = children[index]  # extended in place, or a long sequence would be quadratic
    return selected
