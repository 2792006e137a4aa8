"""A table of text, and its layout as plain text, Markdown or LaTeX."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from regexkit.automata.notation.labels import EMPTY_SET, EPSILON, visible
from regexkit.errors import LimitError
from regexkit.limits import MAX_TABLE_CELLS, MAX_TABLE_CHARACTERS

STYLES = ("text", "markdown", "latex")


@dataclass(frozen=True)
class Table:
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    caption: str = ""

    @classmethod
    def of(cls, headers: Sequence[str], rows: Iterable[Sequence[str]], caption: str = "") -> Table:
        """Take rows for as long as the padded table stays within the limits."""
        kept = []
        widths = list(map(len, headers))
        for row in rows:
            kept.append(list(map(visible, row)))
            widths = list(map(max, widths, map(len, kept[-1])))
            if len(kept) * len(widths) > MAX_TABLE_CELLS:
                raise LimitError(f"the table has more than the limit of {MAX_TABLE_CELLS} cells")
            if len(kept) * sum(widths) > MAX_TABLE_CHARACTERS:
                raise LimitError(
                    f"the table has more than the limit of {MAX_TABLE_CHARACTERS} characters"
                )
        return cls(list(map(visible, headers)), kept, visible(caption))


def _markdown(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|&~$]", r"\\\g<0>", text)


LATEX_ESCAPES = str.maketrans(
    {character: f"\\{character}" for character in "#$%&_{}"}
    # After a row's closing \\, LaTeX would take a bare [ or * as an argument.
    | {character: f"{{{character}}}" for character in "[*-`'"}
    | {
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "|": r"\textbar{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        '"': r"\texttt{\char34}",
        "·": r"$\cdot$",
        "→": r"$\rightarrow$",
        "Σ": r"$\Sigma$",
        EPSILON: r"$\varepsilon$",
        EMPTY_SET: r"$\emptyset$",
    }
)

# For each style: tabulate's name for it, how to escape text, and the form of a heading.
_LAYOUTS: dict[str, tuple[str, Callable[[str], str], str]] = {
    "text": ("simple", str, "{}"),
    "markdown": ("github", _markdown, "**{}**"),
    "latex": ("latex_raw", lambda text: text.translate(LATEX_ESCAPES), "\\textbf{{{}}}"),
}


def heading(text: str, style: str) -> str:
    _, escape, form = _LAYOUTS[style]
    return form.format(escape(text))


def lay_out(table: Table, style: str) -> str:
    from tabulate import tabulate

    name, escape, _ = _LAYOUTS[style]
    rows = [list(map(escape, row)) for row in table.rows]
    text = tabulate(rows, list(map(escape, table.headers)), name, disable_numparse=True)
    return f"{heading(table.caption, style)}\n\n{text}" if table.caption else text
