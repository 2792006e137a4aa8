"""From grep's patterns to a `LineScanner`."""

from __future__ import annotations

from regexkit import errors
from regexkit.grep.lines.plain_text import BASIC, EXTENDED, FIXED, PERL, PYTHON, plain_texts
from regexkit.matching.backend import LineScanner, LiteralSet
from regexkit.matching.lowering.line_candidates import (
    candidate_pattern,
    goes_beyond_ascii,
    without_surrogates,
)
from regexkit.matching.pipeline import make_pattern
from regexkit.matching.plan import Plan
from regexkit.syntax import flags as flag
from regexkit.syntax.charset import ANY_CHARACTER, ASCII, NO_CHARACTER, CharSet
from regexkit.syntax.nodes import (
    Anchor,
    AnchorKind,
    Backreference,
    Boundary,
    CharClass,
    Conditional,
    Group,
    Literal,
    Look,
    Node,
    alternation,
    concat,
)
from regexkit.syntax.parsing.parser import ParsedPattern, parse
from regexkit.syntax.parsing.source import check_length, check_set_count
from regexkit.syntax.posix.fixed import fixed_text
from regexkit.syntax.unicode.character_rules import ASCII_RULES, UNICODE_RULES
from regexkit.syntax.walk import descendants, rewrite

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

__all__ = ["BASIC", "EXTENDED", "FIXED", "PERL", "PYTHON", "LineScanner", "Query", "compile_tree"]

# A list of fixed strings goes to Aho-Corasick if it has more than _FEW_STRINGS strings and more
# than _FEW_CHARACTERS characters in all, or else more than _MANY_CHARACTERS. For such a list a
# DFA would take long to build, and its prefilter would stop at almost every position.
_FEW_STRINGS = 32
_FEW_CHARACTERS = 1_000
_MANY_CHARACTERS = 20_000

# For a pattern with more states, building a candidate pattern too costs more than it saves.
_MAX_STATES_WITH_CANDIDATES = 100_000

_TEXT_EDGES = AnchorKind.TEXT_START, AnchorKind.TEXT_END
_LINE_EDGES = AnchorKind.LINE_START, AnchorKind.LINE_END


class Query:
    """Patterns, of which a line must match one, and the flags that change what a match is.

    With `is_raw` a character is a byte, in the text and in the patterns, and classes are ASCII's.
    An `ignores_case` of None leaves that to the patterns. With `multiline`, `^` and `$` are
    a line's edges in a longer text.
    """

    def __init__(
        self,
        patterns: list[str],
        syntax: str = PYTHON,
        *,
        ignores_case: bool | None = False,
        whole_words: bool = False,
        whole_lines: bool = False,
        replacement: str | None = None,
        is_raw: bool = False,
        multiline: bool = False,
    ) -> None:
        # Other queries, each with whether a line must match it (--and) or must not (--not).
        self.conditions: list[tuple[Query, bool]] = []
        self._multiline = multiline
        self._is_raw = is_raw
        self._encoding = "latin-1" if is_raw else "utf-8"
        self._rules = ASCII_RULES if is_raw else UNICODE_RULES
        if ignores_case is None:
            from regexkit.grep.lines.smart_case import is_lower_case

            ignores_case = is_lower_case(patterns, syntax)
        if is_raw:
            patterns = list(map(_one_character_a_byte, patterns))
            replacement = replacement and _one_character_a_byte(replacement)
        self._ignores_case = ignores_case
        self._whole_lines = whole_lines
        self._whole_words = whole_words and not whole_lines
        texts = plain_texts(patterns, syntax)
        self._syntax, self._patterns = (syntax, patterns) if texts is None else (FIXED, texts)
        self._text = "\n".join(self._patterns)
        enough = _FEW_CHARACTERS if len(patterns) > _FEW_STRINGS else _MANY_CHARACTERS
        self._is_for_trie = self._syntax == FIXED and len(self._text) >= enough and not multiline
        self._parsed = [] if self._is_for_trie else self._parse_all()
        self.template = None if replacement is None else self._template(replacement)
        self.whole = self._joined()

    def _parse_all(self) -> list[ParsedPattern]:
        check_length(self._text)
        sets: dict[CharSet, Node] = {}

        def shared(node: Node) -> Node:
            """Surrogates stand for invalid bytes, which no set may match. Equal sets are shared."""
            if type(node) is not CharClass:
                return node
            if node.characters not in sets:
                check_set_count(len(sets) + 1)
                sets[node.characters] = without_surrogates(node)
            return sets[node.characters]

        parsed = []
        for pattern in dict.fromkeys(self._patterns):
            try:
                parsed.append(self._parse(pattern))
            except errors.error as problem:
                if len(self._patterns) == 1:
                    raise
                number = self._patterns.index(pattern) + 1
                raise type(problem)(f"pattern {number}, {pattern!r:.60}: {problem}") from None
            parsed[-1].tree = rewrite(parsed[-1].tree, shared)
        return parsed

    def _parse(self, pattern: str) -> ParsedPattern:
        if self._syntax == FIXED:
            tree = fixed_text(pattern, self._rules if self._ignores_case else None)
            return ParsedPattern(tree, flag.UNICODE, False)
        if self._syntax in (BASIC, EXTENDED):
            from regexkit.syntax.posix.parser import parse_posix

            return parse_posix(pattern, self._syntax == EXTENDED, self._ignores_case, self._rules)
        source = pattern.encode("latin-1") if self._is_raw else pattern
        flags = flag.IGNORECASE * self._ignores_case | flag.PERL * (self._syntax == PERL)
        parsed = parse(source, flags | flag.MULTILINE * self._multiline)
        if self._multiline:
            # The last line is given a newline if it has none, so the end may come before that.
            parsed.tree = _with_anchor(parsed.tree, AnchorKind.TEXT_END, AnchorKind.LAST_LINE_END)
        elif self._syntax == PERL and "$" in pattern:
            # As in GNU grep, `$` does not match before a newline that ends a line of -z.
            parsed.tree = _with_anchor(parsed.tree, AnchorKind.LAST_LINE_END, AnchorKind.TEXT_END)
        return parsed

    def _template(self, replacement: str) -> tuple[bytes | int, ...]:
        r"""With several patterns, `\1` becomes the first group of each of them in turn.

        Only the pattern that matched has set its groups, so the others add nothing.
        """
        from regexkit.matching.template import parse_template

        groups: dict[int, list[int]] = {}
        names: dict[str, int] = {}  # names get negative keys in `groups`, apart from the numbers
        first = 0
        for parsed in self._parsed:
            for index in range(1, parsed.group_count + 1):
                groups.setdefault(index, []).append(first + index)
            for name, index in parsed.group_names.items():
                groups.setdefault(names.setdefault(name, ~len(names)), []).append(first + index)
            first += parsed.group_count
        known = ParsedPattern(Literal(""), flag.UNICODE, False, max(groups, default=0), names)
        pieces: list[bytes | int] = []
        try:
            for piece in parse_template(replacement, known):
                if isinstance(piece, str):
                    pieces.append(piece.encode(self._encoding, "surrogateescape"))
                else:
                    pieces += groups.get(piece, [0])
        except (errors.error, IndexError) as problem:
            raise errors.error(f"bad replacement: {problem}") from None
        if "$" in replacement and all(isinstance(piece, bytes) for piece in pieces):
            _warn_of_dollars(replacement, [*names, *map(str, range(1, known.group_count + 1))])
        return tuple(pieces)

    def spans_lines(self) -> bool:
        """Whether a match may depend on more than one line. If not, the scanner finds the same."""
        return self._multiline and any(
            (type(node) is Literal and "\n" in node.text)
            or (type(node) is CharClass and ord("\n") in node.characters)
            or (type(node) is Anchor and node.kind not in _LINE_EDGES)
            for node in self._nodes()
        )

    def names_non_ascii(self) -> bool:
        """Whether a pattern names a character that other encodings spell in other bytes."""
        if not (self._text.isascii() or self._text.encode(errors="ignore").isascii()):
            return True
        if any(query.names_non_ascii() for query, _ in self.conditions):
            return True
        return "\\" in self._text and any(
            (type(node) is Literal and not node.text.encode(errors="ignore").isascii())
            or (type(node) is CharClass and node.characters.isdisjoint(ASCII))
            for node in self._nodes()
        )

    def may_match_non_ascii(self) -> bool:
        r"""Whether a match can depend on such a character, as with `.`, `\w` or `\b`."""
        return any(
            type(node) is Boundary
            or (type(node) is CharClass and goes_beyond_ascii(node.characters))
            for node in self._nodes()
        )

    def trees(self) -> list[Node]:
        """Each pattern's own, the conditions' too. A long list of plain text has none."""
        queries = self, *[query for query, _ in self.conditions]
        return [parsed.tree for query in queries for parsed in query._parsed]

    def leaves(self) -> list[Node]:
        """All the text and the sets that the patterns name."""
        unparsed = [Literal(self._text)] if self._is_for_trie else []
        return [*unparsed, *[node for node in self._nodes() if not node.children]]

    def _nodes(self) -> Iterator[Node]:
        for tree in self.trees():
            yield from descendants(tree)

    def scanner(self, terminator: bytes, strips_return: bool, inverts: bool) -> LineScanner:
        candidates, inexactness = None, 0
        verifier: Any
        if self._is_for_trie:
            verifier = self._literal_set()
        else:
            plan = Plan(self.whole, longest=self._syntax not in (PYTHON, PERL))
            verifier = make_pattern(plan)
            if plan.size <= _MAX_STATES_WITH_CANDIDATES and not plan.uses_counters:
                tree, inexactness = candidate_pattern(
                    self.whole.tree, terminator, strips_return, is_raw=self._is_raw
                )
                candidates = compile_tree(tree, True)
        return LineScanner(
            verifier,
            candidates,
            inexactness,
            terminator,
            strips_return=strips_return,
            inverts=inverts,
            is_raw=self._is_raw,
            conditions=tuple(
                query.scanner(terminator, strips_return, not is_wanted)
                for query, is_wanted in self.conditions
            ),
        )

    def _inside(self) -> CharSet:
        """The characters that may not be next to a match."""
        if self._whole_words:
            from regexkit.syntax.posix.brackets import word_characters

            return word_characters(self._rules)
        return ANY_CHARACTER if self._whole_lines else NO_CHARACTER

    def _literal_set(self) -> LiteralSet:
        folds = self._rules.case_folds() if self._ignores_case else {}
        return LiteralSet(tuple(self._patterns), folds, self._inside().bounds)

    def _joined(self) -> ParsedPattern:
        """All the patterns as one, with what -w and -x ask for."""
        options = []
        groups = 0
        for parsed in self._parsed:
            if not parsed.group_count:
                options.append(parsed.tree)
                continue
            keeps_groups = self.template is not None or any(
                isinstance(node, Backreference | Conditional) for node in descendants(parsed.tree)
            )
            options.append(_regrouped(parsed.tree, groups if keeps_groups else None))
            groups += parsed.group_count * keeps_groups
        tree = alternation(options)
        if self._whole_lines:
            start, end = _LINE_EDGES if self._multiline else _TEXT_EDGES
            tree = concat([Anchor(start), tree, Anchor(end)])
        elif self._whole_words:
            word = CharClass(self._inside())
            tree = concat([Look(word, True, True), tree, Look(word, False, True)])
        return ParsedPattern(tree, flag.UNICODE, False, groups)


def compile_tree(tree: Node, is_bytes: bool) -> Any:
    return make_pattern(Plan(ParsedPattern(tree, 0, is_bytes)))


def _with_anchor(tree: Node, old: AnchorKind, new: AnchorKind) -> Node:
    return rewrite(
        tree, lambda node: Anchor(new) if type(node) is Anchor and node.kind is old else node
    )


def _warn_of_dollars(replacement: str, groups: list[str]) -> None:
    """Other tools write a group as $1. A dollar before anything else is taken to be meant."""
    import warnings

    for group in [*groups, "0"]:
        for written in f"${group}", f"${{{group}}}":
            _, found, rest = replacement.partition(written)
            is_price = rest.lstrip(".,")[:1].isdigit()
            if found and not is_price:
                meant = f"\\{group}" if group.isdigit() and group != "0" else f"\\g<{group}>"
                message = f"{written} is plain text in --replace; for the group, write {meant}"
                warnings.warn(message, stacklevel=2)
                return


def _one_character_a_byte(text: str) -> str:
    return text.encode(errors="surrogateescape").decode("latin-1")


def _regrouped(tree: Node, groups_before: int | None) -> Node:
    """Add `groups_before` to each group's number; or, for None, drop the groups."""
    shift = groups_before or 0

    def change(node: Node) -> Node:
        match node:
            case Group(body, index):
                return body if groups_before is None else Group(body, index + shift)
            case Backreference(index, folding, min_width, max_width):
                return Backreference(index + shift, folding, min_width, max_width)
            case Conditional(index, yes, no):
                return Conditional(index + shift, yes, no)
        return node

    return rewrite(tree, change)
