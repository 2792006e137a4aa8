"""The public `compare`."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Literal, TypeAlias, get_args

from regexkit.automata.budget import Budget
from regexkit.language.comparison.captures import groups_in_lookarounds, with_slot_at_marks
from regexkit.language.comparison.difference import Question, shortest_difference
from regexkit.language.comparison.pair import ordered_nfa, prepared_tree
from regexkit.language.comparison.runs import START
from regexkit.language.language import Compiled, pattern_and_flags
from regexkit.limits import MAX_DFA_STATES
from regexkit.matching.functions import compile
from regexkit.syntax.charset import CharSet, every_character
from regexkit.syntax.flags import DEBUG
from regexkit.syntax.parsing.parser import ParsedPattern, parse

Method: TypeAlias = Literal["finditer", "search", "match", "fullmatch"]
METHODS: tuple[Method, ...] = get_args(Method)

# A match: the span of each group, by its name or else its number. The whole match is group 0.
Spans: TypeAlias = dict[int | str, tuple[int, int]]


@dataclass(frozen=True, repr=False)
class Comparison:
    """The result of `compare`, which is true if the patterns are the same.

    `same` is proved for every text. Otherwise `text` is a shortest text on which they differ, and
    `a` and `b` list what each finds there: for each match, a dict from a group's name or else its
    number to its span, with the whole match as group 0. If they are the same, these three are None.
    """

    same: bool
    method: str
    text: Any = None
    a: list[Spans] | None = None
    b: list[Spans] | None = None

    def __bool__(self) -> bool:
        return self.same

    def __repr__(self) -> str:
        if self.same:
            return f"<Comparison: the same under {self.method}>"
        a, b = outcomes(self)
        return f"<Comparison: {self.method} differs on {self.text!r}: a finds {a}; b finds {b}>"


def outcomes(result: Comparison) -> list[str]:
    """What each pattern finds in the text, in words."""

    def piece(start: int, end: int) -> str:
        return "None" if start < 0 else f"{result.text[start:end]!r} at {start}"

    def match(spans: Spans) -> str:
        groups = ", ".join([f"group {key} = {piece(*spans[key])}" for key in spans if key != 0])
        return piece(*spans[0]) + (f" ({groups})" if groups else "")

    return [", ".join(map(match, found or ())) or "nothing" for found in (result.a, result.b)]


def compare(
    a: str | bytes | Compiled,
    b: str | bytes | Compiled,
    flags: int = 0,
    *,
    method: Method = "finditer",
    groups: bool = True,
    max_states: int = MAX_DFA_STATES,
) -> Comparison:
    """Prove that two patterns find the same spans in every text, or give a text where they do not.

    `finditer` also speaks for `findall`, `sub` and `split`. With `groups`, each group must have the
    same span too, and patterns that differ in the number or names of their groups differ as soon
    as either matches. Backreferences and conditionals raise `error`, and a question that is too
    hard raises `LimitError`.
    """
    sources = [pattern_and_flags(source, flags) for source in (a, b)]
    return compare_within(sources, method, groups, Budget(max_states))


def compare_within(
    sources: list[tuple[str | bytes, int]],
    method: str,
    groups: bool,
    budget: Budget,
    alphabet: CharSet | None = None,
) -> Comparison:
    """`compare` for two patterns with their flags, on a budget, and over texts of an alphabet."""
    if method not in METHODS:
        raise ValueError(f"the method must be one of {', '.join(METHODS)}, not {method!r}")
    a, b = (parse(pattern, flags) for pattern, flags in sources)
    if a.is_bytes != b.is_bytes:
        raise TypeError("cannot compare a pattern of str with a pattern of bytes")
    alphabet = every_character(a.is_bytes) if alphabet is None else alphabet
    text = _separating_text(a, b, Question(method, alphabet, a.is_bytes), groups, budget)
    if text is None:
        return Comparison(True, method)
    found = [_matches(pattern, flags, text, method, groups) for pattern, flags in sources]
    return Comparison(False, method, text, *found)


def _separating_text(
    a: ParsedPattern, b: ParsedPattern, question: Question, groups: bool, budget: Budget
) -> str | bytes | None:
    trees = [prepared_tree(parsed.tree, question.method, groups) for parsed in (a, b)]
    are_alike = not groups or (a.group_count, a.group_names) == (b.group_count, b.group_names)
    if are_alike and trees[0] == trees[1]:
        return None
    nfas = [ordered_nfa(tree, budget) for tree in trees]
    if not are_alike:
        return shortest_difference(nfas, replace(question, any_match_differs=True), budget)
    in_lookarounds = groups_in_lookarounds(trees[0]) | groups_in_lookarounds(trees[1])
    # One search serves for all the other groups, but each slot of these needs its own.
    apart = [2 * index + side for index in sorted(in_lookarounds) for side in (0, 1)]
    others = ~sum([1 << slot for slot in apart])
    text = shortest_difference(nfas, replace(question, slots=others), budget)
    for slot in apart:
        if text is not None and not text:
            break
        marked = [with_slot_at_marks(nfa, slot, budget) for nfa in nfas]
        longest = None if text is None else len(text) - 1
        own = replace(question, slots=START | 1 << slot)
        if (shorter := shortest_difference(marked, own, budget, longest)) is not None:
            text = shorter
    return text


def _matches(pattern: Any, flags: int, text: Any, method: str, groups: bool) -> list[Spans]:
    compiled = compile(pattern, flags & ~DEBUG)
    found = getattr(compiled, method)(text)
    names = {number: name for name, number in compiled.groupindex.items()}
    numbers = range(compiled.groups + 1 if groups else 1)
    return [
        {names.get(number, number): match.span(number) for number in numbers}
        for match in (found if method == "finditer" else [found] if found else [])
    ]
