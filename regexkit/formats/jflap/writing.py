"""Write an automaton as a .jff file that JFLAP's simulator runs rightly.

It takes any label with a [ for a range, follows no ε-moves after a range, and compares the ends of
a range as UTF-16 units. So [ is written [[-[], a range also leads straight to the states that
ε-moves would reach, and characters beyond U+FFFF get a transition each.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cache
from xml.sax.saxutils import escape, quoteattr

from regexkit.automata.dfa import DFA
from regexkit.automata.epsilon import closure
from regexkit.automata.nfa import NFA
from regexkit.automata.notation.description import Description
from regexkit.automata.notation.labels import distinct_names, visible
from regexkit.errors import warn
from regexkit.formats.content import check_size
from regexkit.syntax.charset import CODE_POINTS, CharSet
from regexkit.syntax.unicode.utf8 import SURROGATES

_XML_CHARACTERS = CharSet((9, 11, 13, 14, 32, 0xD800, 0xE000, 0xFFFE, 0x10000, CODE_POINTS))
_ASTRAL = CharSet((0x10000, CODE_POINTS))

# More transitions than this for characters beyond U+FFFF would swamp JFLAP. \d has 310 of them.
_MAX_ASTRAL_LISTED = 20_000


def to_jflap(automaton: NFA | DFA) -> str:
    """The automaton as a .jff file, with the states laid out in columns from the start."""
    lines = []
    size = 0
    for line in _lines(automaton):
        lines.append(line + "\n")
        size += len(lines[-1].encode())
        check_size(size)
    return "".join(lines)


def _lines(automaton: NFA | DFA) -> Iterator[str]:
    description = automaton._describe()
    if description.is_bytes:
        raise ValueError("JFLAP's automata read text, not bytes; JSON can hold this one")
    yield '<?xml version="1.0" encoding="UTF-8" standalone="no"?>'
    yield "<structure>\n\t<type>fa</type>\n\t<automaton>"
    names = distinct_names(description.states)
    for number, (x, y) in enumerate(_layout(description)):
        marks = "<initial/>" * (number == description.start)
        marks += "<final/>" * (number in description.accepting)
        name = quoteattr(visible(names[number]))
        yield f'\t\t<state id="{number}" name={name}><x>{x}.0</x><y>{y}.0</y>{marks}</state>'
    for source, label, target in _transitions(automaton, description):
        text = escape(label, {blank: f"&#{ord(blank)};" for blank in "\t\n\r"})
        read = f"<read>{text}</read>" if text else "<read/>"
        yield f"\t\t<transition><from>{source}</from><to>{target}</to>{read}</transition>"
    yield "\t</automaton>\n</structure>"


def _transitions(automaton: NFA | DFA, description: Description) -> Iterator[tuple[int, str, int]]:
    uses = Counter([on for _, on, _ in description.transitions if on])
    is_listed = sum([len(on & _ASTRAL) * n for on, n in uses.items()]) <= _MAX_ASTRAL_LISTED
    labels = {on: _labels(on, is_listed) for on in uses}
    if not is_listed or not all(map(SURROGATES.isdisjoint, uses)):
        warn(
            "JFLAP will misread characters beyond U+FFFF with this automaton, though regexkit "
            "will not; restrict it with (?a) or alphabet (--alphabet)",
            UserWarning,
        )
    nfa = automaton._as_nfa()

    @cache
    def after_range(target: int) -> list[int]:
        others = closure(nfa, [target]) - {target}
        return [target, *sorted([to for to in others if nfa.edges[to] or to in nfa.accepting])]

    for source, on, target in description.transitions:
        for label in [""] if on is None else labels[on]:
            for end in after_range(target) if "[" in label else [target]:
                yield source, label, end


def _labels(characters: CharSet, lists_astral: bool) -> list[str]:
    labels: list[str] = []
    for first, last in characters.ranges():
        for code in first, last:
            if code not in _XML_CHARACTERS:
                raise ValueError(
                    f"the automaton reads U+{code:04X}, which XML cannot hold; "
                    "restrict it with alphabet (--alphabet), or write JSON"
                )
        spans = [(first, last)]
        if first not in _ASTRAL and last in _ASTRAL:
            # U+FFFE and U+FFFF are not XML, so they can only lie inside a range.
            spans = [(first, 0xFFFD), (0xFFFD, 0x10000), (0x10000, last)]
        for low, high in spans:
            if high - low < 2 or (lists_astral and low in _ASTRAL):
                labels += [chr(code).replace("[", "[[-[]") for code in range(low, high + 1)]
            else:
                labels.append(f"[{chr(low)}-{chr(high)}]")
    return labels


def _layout(automaton: Description) -> list[tuple[int, int]]:
    """A column for each distance from the start. Odd ones sit lower, so fewer edges overlap."""
    targets: list[list[int]] = [[] for _ in automaton.states]
    for source, _, target in automaton.transitions:
        targets[source].append(target)
    columns = {automaton.start: 0}
    reached = [automaton.start]
    for state in reached:
        for target in targets[state]:
            if target not in columns:
                columns[target] = columns[state] + 1
                reached.append(target)
    heights: Counter[int] = Counter()
    places = []
    for state in range(len(targets)):
        column = columns.get(state, 0)
        places.append((80 + 140 * column, 80 + 120 * heights[column] + 50 * (column % 2)))
        heights[column] += 1
    return places
