r"""Find the lines in which invalid UTF-8 may hide a match.

`^\w+ ok$` does not match "café ok" in cp1252, whose "é" is an invalid byte. A *lenient* candidate
pattern does: in it, a class with any member beyond ASCII matches every such character.
"""

from __future__ import annotations

from regexkit.grep.lines.layout import Layout, Style
from regexkit.grep.lines.query import LineScanner, compile_tree
from regexkit.matching.lowering.line_candidates import INEXACT_ALWAYS, candidate_pattern
from regexkit.syntax.nodes import CharClass, Node
from regexkit.syntax.unicode import utf8


class Misreading:
    def __init__(self, tree: Node, terminator: bytes) -> None:
        lenient, _ = candidate_pattern(tree, terminator, True, is_lenient=True)
        verifier, candidates = compile_tree(lenient, False), compile_tree(lenient, True)
        self._might_match = LineScanner(verifier, candidates, 0, terminator, False, False, True)
        verifier = compile_tree(CharClass(utf8.SURROGATES), False)
        candidates = compile_tree(CharClass(utf8.HIGH_BYTES), True)
        self._invalid = LineScanner(verifier, candidates, INEXACT_ALWAYS, terminator, False, False)

    def lines_in_doubt(self, block: memoryview) -> tuple[memoryview, int]:
        """The lines with invalid bytes that might match in some encoding, and their number."""
        for scanner in self._might_match, self._invalid:
            ranges, count, *_ = scanner.select(block, len(block), 0)
            lines = bytearray()
            scanner.print(block, ranges, Layout(Style(), Style()), lines.extend, 0, 1)
            block = memoryview(lines)
        return block, count
