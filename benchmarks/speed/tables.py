"""Tables in Markdown, for the terminal and for their places in a page of the manual."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Table:
    name: str
    columns: Sequence[str]
    rows: Sequence[Sequence[object]]
    # Over `re`, by row: for the chart and the list of losses.
    speedups: dict[str, float] = field(default_factory=dict)

    def __str__(self) -> str:
        rule = ["---"] + ["---:"] * (len(self.columns) - 1)
        return "\n".join(map(_line, [self.columns, rule, *self.rows]))

    def show(self) -> None:
        print(f"\n### {self.name}\n\n{self}", flush=True)

    def write_into(self, page: Path) -> None:
        """Replace the table that follows the comment `<!-- name -->`."""
        place = rf"(?m)^(<!-- {re.escape(self.name)} -->\n)(?:\|.*\n)*"
        text, count = re.subn(place, lambda found: f"{found[1]}{self}\n", page.read_text("utf-8"))
        if count != 1:
            raise SystemExit(f"{page} must have the line <!-- {self.name} --> once")
        page.write_text(text, "utf-8")


def _line(cells: Iterable[object]) -> str:
    return "| " + " | ".join(cell_text(cell).replace("|", r"\|") for cell in cells) + " |"


def cell_text(value: object) -> str:
    if not isinstance(value, float):
        return str(value)
    return f"{value:.0f}" if value >= 100 else f"{value:.1f}" if value >= 10 else f"{value:.2f}"
