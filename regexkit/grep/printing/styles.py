"""How names, numbers, separators and matches look: plain, in colour, or as JSON."""

from __future__ import annotations

import os

from regexkit.grep.lines.layout import JSON, ONLY_MATCHES, WHOLE_LINES, Layout, Style
from regexkit.grep.reading.decoding import from_command_line

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.grep.options import Options

# GNU's, by the names that GREP_COLORS gives them.
_COLORS = {"ms": "01;31", "mc": "01;31", "fn": "35", "ln": "32", "bn": "32", "se": "36"}

# The digits of the greatest offset, for an input whose size is not known.
_WIDEST_NUMBER = 19


def _color_codes() -> dict[str, tuple[bytes, bytes]]:
    colors = dict(_COLORS)
    erase = "\033[K"
    for entry in os.environ.get("GREP_COLORS", "").split(":"):
        name, equals, value = entry.partition("=")
        if name == "ne":
            erase = ""
        elif equals and not value.strip("0123456789;"):
            colors.update(dict.fromkeys(("ms", "mc") if name == "mt" else (name,), value))
    return {
        name: (f"\033[{value}m{erase}".encode(), f"\033[m{erase}".encode())
        for name, value in colors.items()
        if value
    }


def _has_many_inputs(options: Options) -> bool:
    first, *others = options.operands or ["."]
    is_tree = options.directories == "recurse" and first != "-" and os.path.isdir(first)
    return is_tree or bool(others)


def _json_start(kind: str, name: str) -> bytes:
    from json import dumps

    path = dumps(from_command_line(name), ensure_ascii=False).encode(errors="backslashreplace")
    return b'{"type":"%b","path":%b' % (kind.encode(), path)


class Styles:
    def __init__(
        self, options: Options, template: tuple[bytes | int, ...] | None, is_terminal: bool
    ) -> None:
        self._options = options
        self._template = template
        self.shows_name = (
            _has_many_inputs(options) if options.shows_name is None else options.shows_name
        )
        suits_color = os.environ.get("TERM", "dumb") != "dumb" and not os.environ.get("NO_COLOR")
        is_colored = options.color == "always" or (
            options.color == "auto" and is_terminal and suits_color
        )
        self._codes = _color_codes() if is_colored else {}

    def _around(self, part: str) -> tuple[bytes, bytes]:
        return self._codes.get(part, (b"", b""))

    def _painted(self, part: str, text: str) -> bytes:
        return os.fsencode(text).join(self._around(part))

    def _name(self, name: str, ending: bytes) -> bytes:
        return self._painted("fn", name) + (b"\0" if self._options.nul_after_name else ending)

    def listed_name(self, name: str) -> bytes:
        return _json_start("file", name) + b"}\n" if self._options.json else self._name(name, b"\n")

    def count(self, name: str, count: int) -> bytes:
        if self._options.json:
            return _json_start("count", name) + b',"count":%d}\n' % count
        head = self._name(name, self._painted("se", ":")) if self.shows_name else b""
        return head + b"%d\n" % count

    def binary_match(self, name: str) -> bytes:
        """For JSON alone: otherwise this is said on standard error."""
        return _json_start("binary", name) + b"}\n"

    def layout(self, name: str, size: int | None) -> Layout:
        options = self._options
        before, after = options.before or 0, options.after or 0
        if options.json:
            numbers = (b',"line":', b""), (b',"offset":', b",")
            styles = [
                Style(b'{"type":"%b","path":"' % kind, *numbers, after_name=b'"')
                for kind in (b"match", b"context")
            ]
            layout = Layout(*styles, form=JSON, shows_number=True, shows_offset=True)
        else:
            layout = Layout(
                self._style(":", "ms"),
                self._style("-", "mc"),
                form=ONLY_MATCHES if options.only_matches else WHOLE_LINES,
                shows_number=options.shows_number,
                shows_offset=options.shows_offset,
                shows_column=options.vimgrep,
            )
            if options.aligns:
                greatest = None if size is None else size + options.shows_number
                layout.number_width = _WIDEST_NUMBER if greatest is None else len(str(greatest))
            if options.has_context and options.group_separator is not None:
                layout.separator = self._painted("se", options.group_separator) + b"\n"
        layout.before, layout.after, layout.template = before, after, self._template
        if self.shows_name or options.json:
            layout.name = os.fsencode(name)
        return layout

    def _style(self, separator: str, match_color: str) -> Style:
        options = self._options
        ending = self._painted("se", separator)
        name, number, offset = self._around("fn"), self._around("ln"), self._around("bn")
        has_prefix = self.shows_name or options.shows_number or options.shows_offset
        after_name = name[1] + (b"\0" if options.nul_after_name else ending)
        return Style(
            name[0] if self.shows_name else b"",
            (number[0], number[1] + ending),
            (offset[0], offset[1] + ending),
            b"\t" if options.aligns and has_prefix else b"",
            self._around(match_color),
            after_name if self.shows_name else b"",
        )
