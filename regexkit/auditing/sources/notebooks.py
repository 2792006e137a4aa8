"""A Jupyter notebook, read as one module: its cells of Python, in order."""

from __future__ import annotations

import ast
import json
import re
from collections.abc import Iterator
from typing import Any

from regexkit.auditing.sources.files import Place, Region, SourceFile, parse

_JSON_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"(\s*+:)?')
_LINE_END = re.compile(r"\r\n?|\n")

# IPython's own syntax. After these few magics comes Python.
_RUNS_PYTHON = r"(?:time|timeit|prun|capture|debug)\b"
_FOREIGN_CELL = re.compile(rf"\s*+%%(?!{_RUNS_PYTHON})")
_TIMED_LINE = re.compile(rf"(\s*+)(%{_RUNS_PYTHON}(?: ++-[nrp] ?\d++| ++-\w++)*+ ++)(\S.*)")
_MAGIC_LINE = re.compile(r"(\s*+(?:[\w, ]++= *+)?)(?:[%!?].*|[\w.*]++\?\??\s*+)")
_BARE_MAGIC = re.compile(r"(\s*+)(?:cd|ls|pip|conda|pwd|run|cat|mkdir|matplotlib) ++[^=(].*")


class Notebook(SourceFile):
    def _read(self, content: bytes) -> str:
        # For each line of the module: its cell, its line there, and its place in the JSON.
        self._origins: list[tuple[int, int, tuple[int, int]]] = []
        lines: list[str] = []
        try:
            self._json = content.decode(json.detect_encoding(content))
            for cell, pieces, spans in self._code_cells():
                own = self._as_python("".join(pieces), cell)
                if len(pieces) < len(own) - 1 or len(pieces) > len(own):
                    spans = [(spans[0][0], spans[-1][1])]  # it is not stored line by line
                for index in range(len(own)):
                    self._origins.append((cell, index + 1, spans[min(index, len(spans) - 1)]))
                lines += own
        except (ValueError, RecursionError) as problem:
            raise SyntaxError(f"a notebook must be JSON: {problem}") from None
        except (LookupError, TypeError, AttributeError):
            raise SyntaxError("this JSON is not a notebook") from None
        return "\n".join(lines)

    def place(self, node: ast.expr) -> Place:
        line, column, end_line, end_column = super().place(node).region
        cell, line, (start, _) = self._origins[line - 1]
        _, end_line, (_, end) = self._origins[end_line - 1]
        in_file = Region(*self._line_and_column(start), *self._line_and_column(end))
        return Place(Region(line, column, end_line, end_column), cell, in_file)

    def _line_and_column(self, offset: int) -> tuple[int, int]:
        return self._json.count("\n", 0, offset) + 1, offset - self._json.rfind("\n", 0, offset)

    def _code_cells(self) -> Iterator[tuple[int, list[str], list[tuple[int, int]]]]:
        notebook = json.loads(self._json)
        # The same document, with each string but the keys replaced by where it stands.
        layout = json.loads(
            _JSON_STRING.sub(lambda m: m[0] if m[1] else f'"{m.start()} {m.end()}"', self._json)
        )
        metadata = notebook.get("metadata", {})
        language = metadata.get("kernelspec", {}).get("language")
        language = language or metadata.get("language_info", {}).get("name") or "python"
        if "python" not in language.lower():
            return
        for number, (cell, twin) in enumerate(zip(_cells(notebook), _cells(layout), strict=True)):
            key = "source" if "source" in cell else "input"
            if cell["cell_type"] == "code" and cell.get(key):
                spans = [span.split() for span in _as_list(twin[key])]
                yield number + 1, _as_list(cell[key]), [(int(a), int(b)) for a, b in spans]

    def _as_python(self, text: str, cell: int) -> list[str]:
        """The cell's lines, with those that only IPython reads replaced one by one."""
        lines = _LINE_END.split(text)
        if _FOREIGN_CELL.match(text):
            return []
        while True:
            try:
                parse("\n".join(lines) + "\n")
                return lines
            except SyntaxError as problem:
                at = min(problem.lineno or 1, len(lines)) - 1
                if not _replace_magic(lines, at):
                    problem.msg += f" (in cell {cell})"
                    self.skipped.append((problem, text))
                    return []


def _replace_magic(lines: list[str], fault: int) -> bool:
    """Replace the line at fault, or else the first magic: an apostrophe in one misleads Python."""
    for at in (fault, *range(len(lines))):
        if timed := _TIMED_LINE.fullmatch(lines[at]):
            lines[at] = timed[1] + "0;".ljust(len(timed[2])) + timed[3]  # the columns stay
            return True
        if magic := _MAGIC_LINE.fullmatch(lines[at]) or _BARE_MAGIC.fullmatch(lines[at]):
            is_continued = lines[at].endswith("\\") and at + 1 < len(lines)
            lines[at] = magic[1] + "get_ipython()"
            if is_continued:
                lines[at + 1] = magic[1] + "!" + lines[at + 1]
            return True
    return False


def _cells(notebook: Any) -> Any:
    if "worksheets" in notebook:  # up to version 3 of the format
        return [cell for sheet in notebook["worksheets"] for cell in sheet["cells"]]
    return notebook["cells"]


def _as_list(source: str | list[str]) -> list[str]:
    return [source] if isinstance(source, str) else source
