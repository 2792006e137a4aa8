"""`Scanner`, the tokenizer that `re` has long had without documenting it."""

from __future__ import annotations

from regexkit.lightweight import Any, abc
from regexkit.matching.pipeline import make_pattern
from regexkit.matching.plan import Plan
from regexkit.syntax import flags as flag
from regexkit.syntax.nodes import Group, alternation
from regexkit.syntax.parsing.parser import ParsedPattern, parse
from regexkit.syntax.versions import SCANNER_TAKES_GROUPS


class Scanner:
    """Splits text by a lexicon of (pattern, action) pairs.

    An action is a value to emit, None to skip the token, or a function of the scanner and the
    token that returns one of those.
    """

    def __init__(self, lexicon: abc.Sequence[tuple[Any, Any]], flags: int = 0) -> None:
        self.lexicon = lexicon
        flags = int(flags)
        phrases = [_parse_phrase(phrase, flags) for phrase, _ in lexicon]
        if not SCANNER_TAKES_GROUPS and any(phrase.group_count for phrase in phrases):
            raise ValueError("Cannot use capturing groups in re.Scanner")
        tree = alternation([Group(p.tree, number) for number, p in enumerate(phrases, 1)])
        groups = max([len(phrases), *[phrase.group_count for phrase in phrases]])
        is_bytes = any(phrase.is_bytes for phrase in phrases)
        self.scanner: Any = make_pattern(Plan(ParsedPattern(tree, flags, is_bytes, groups)))

    def scan(self, string: Any) -> tuple[list[Any], Any]:
        """The tokens, and the rest of the string from where no pattern matches."""
        tokens = []
        position = 0
        for match in iter(self.scanner.scanner(string).match, None):
            if match.end() == position:
                break
            value = self.lexicon[match.lastindex - 1][1]
            if callable(value):
                self.match = match
                value = value(self, match.group())
            if value is not None:
                tokens.append(value)
            position = match.end()
        return tokens, string[position:]


def _parse_phrase(phrase: Any, flags: int) -> ParsedPattern:
    """As in `re`, the classes are those of ASCII unless a flag says otherwise."""
    try:
        return parse(phrase, flags | flag.ASCII)
    except ValueError:  # UNICODE or LOCALE is on, among the flags or in the phrase
        return parse(phrase, flags)
