"""JFLAP's .jff files, for finite automata."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser
from xml.sax.saxutils import escape, quoteattr

from regexkit.automata.description import Description, Transition
from regexkit.automata.dfa import DFA
from regexkit.automata.labels import distinct_names, unused_name, visible
from regexkit.automata.nfa import NFA
from regexkit.errors import LimitError, warn
from regexkit.formats.content import check_size, decode
from regexkit.limits import MAX_JFLAP_STATES
from regexkit.syntax.charset import CODE_POINTS, CharSet

_RANGE = re.compile(r"\[(.)-(.)\]", re.DOTALL)
_XML_CHARACTERS = CharSet((9, 11, 13, 14, 32, 0xD800, 0xE000, 0xFFFE, 0x10000, CODE_POINTS))
_OTHER_MACHINES = {
    "pda": "a pushdown automaton",
    "turing": "a Turing machine",
    "turingbb": "a Turing machine",
    "mealy": "a Mealy machine",
    "moore": "a Moore machine",
    "grammar": "a grammar",
    "re": "a regular expression",
    "lsystem": "an L-system",
}
_LOOKS_EMPTY = ("λ", "ε", "ϵ", "Λ", "lambda", "epsilon")
_DEEPEST_ELEMENT = 100


def from_jflap(content: str | bytes, *, split_commas: bool = False) -> NFA:
    """The automaton in the content of a .jff file. A fault raises ValueError, naming the cause.

    As in JFLAP, the label "a,b" is a string of three characters. With `split_commas` it is a or b.
    """
    machine = _machine(_parse(decode(content)))
    elements = machine.findall("state")
    numbers, names = _states(elements)
    initial = [number for number, state in enumerate(elements) if state.find("initial") is not None]
    if len(initial) != 1:
        found = ", ".join([repr(names[number]) for number in initial[:5]]) or "none"
        raise ValueError(f"exactly one state must be marked as initial, but the file has {found}")
    final = [number for number, state in enumerate(elements) if state.find("final") is not None]

    taken = set(names)
    transitions: list[Transition] = []
    doubts: dict[str, str] = {}
    for transition in machine.findall("transition"):
        source, target = (_end(transition, tag, numbers) for tag in ("from", "to"))
        where = f"from {names[source]!r:.80} to {names[target]!r:.80}"
        for label in _labels(transition.findtext("read") or "", split_commas, where):
            if doubt := _doubt(label):
                doubts.setdefault(doubt, f"the label {label!r:.80} {where} {doubt}")
            if len(names) + len(label) > MAX_JFLAP_STATES:
                raise LimitError(
                    f"the labels need more than the limit of {MAX_JFLAP_STATES} states"
                )
            *leading, last = _reads(label, where)
            state = source
            for on in leading:
                transitions.append((state, on, len(names)))
                state = len(names)
                names.append(unused_name(f"{names[source][:20]}.{state}", taken))
            transitions.append((state, last, target))
    for message in doubts.values():
        warn(message, UserWarning)
    description = Description(names, transitions, initial[0], frozenset(final))
    return NFA._of(description.number_nfa(), names)


class _Builder(TreeBuilder):
    _depth = 0

    def doctype(self, *_: object) -> None:
        raise ValueError("the file has a DTD (<!DOCTYPE>), which JFLAP never writes; remove it")

    def start(self, tag: str, attributes: dict[str, str], /) -> Element:
        self._depth += 1
        if self._depth > _DEEPEST_ELEMENT:
            raise ValueError("the XML nests too deeply to be an automaton")
        return super().start(tag, attributes)

    def end(self, tag: str, /) -> Element:
        self._depth -= 1
        return super().end(tag)


def _parse(text: str) -> Element:
    parser = XMLParser(target=_Builder())
    try:
        # In pieces, because a refusal by the builder only takes effect at the end of one.
        text, size = text.lstrip(), 1 << 16
        place = 0
        while place < len(text):
            parser.feed(text[place : place + size])
            place, size = place + size, size * 2
        root: Element = parser.close()
    except (ParseError, UnicodeEncodeError) as problem:
        raise ValueError(f"not valid XML: {problem}") from None
    return root


def _machine(root: Element) -> Element:
    """The element that holds the states. Old versions of JFLAP have no <automaton>."""
    kind = root.findtext("type")
    if root.tag != "structure" or kind is None:
        raise ValueError("not a JFLAP file: it has no <structure> with a <type>")
    if (kind := kind.strip()) != "fa":
        machine = _OTHER_MACHINES.get(kind, "another kind of machine")
        raise ValueError(f"the file holds {machine} (type {kind!r:.80}), not a finite automaton")
    wrappers = root.findall("automaton")
    if len(wrappers) > 1:
        raise ValueError("the file holds more than one <automaton>")
    return wrappers[0] if wrappers else root


def _states(elements: list[Element]) -> tuple[dict[str, int], list[str]]:
    """The number of each state by its id, and the names, which JFLAP lets be missing or alike."""
    numbers: dict[str, int] = {}
    names = []
    taken: set[str] = set()
    for number, element in enumerate(elements):
        key = element.get("id", "").strip()
        if not key:
            raise ValueError(f"the state {element.get('name', number + 1)!r:.80} has no id")
        if numbers.setdefault(key, number) != number:
            raise ValueError(f"two states have the id {key!r:.80}")
        names.append(unused_name(element.get("name") or f"q{key}", taken))
    return numbers, names


def _end(transition: Element, tag: str, numbers: dict[str, int]) -> int:
    key = (transition.findtext(tag) or "").strip()
    if not key:
        raise ValueError(f"a transition has no <{tag}>")
    if key not in numbers:
        raise ValueError(f"a transition goes {tag} the undeclared state with id {key!r:.80}")
    return numbers[key]


def _labels(label: str, split_commas: bool, where: str) -> list[str]:
    if not split_commas or not _is_list(label):
        return [label]
    pieces = [piece.strip() for piece in label.split(",")]
    if not all(pieces):
        raise ValueError(f"the label {label!r:.80} {where} has nothing on one side of a comma")
    return list(dict.fromkeys(pieces))


def _is_list(label: str) -> bool:
    return "," in label and len(label) > 1 and not _RANGE.fullmatch(label)


def _doubt(label: str) -> str | None:
    """Why the label may not mean to its author what it means to JFLAP."""
    if _is_list(label):
        return (
            "is one string, commas included, as in JFLAP; "
            "use split_commas (--split-commas) to read such labels as choices"
        )
    if label in _LOOKS_EMPTY:
        return "is text to be read, as in JFLAP; an ε-move has an empty label"
    if len(label) > 1 and label != label.strip():
        return "starts or ends with white space, which is part of what it reads"
    if len(label) > 2 and label[0] + label[-1] == "[]" and not _RANGE.fullmatch(label):
        return "is one string, brackets included; a range is written like [a-z]"
    return None


def _reads(label: str, where: str) -> list[CharSet | None]:
    """What a label reads, one move after another."""
    if span := _RANGE.fullmatch(label):
        if span[1] > span[2]:
            raise ValueError(f"the range {label!r} {where} runs backwards")
        return [CharSet.from_ranges([(ord(span[1]), ord(span[2]))])]
    sets = {character: CharSet.of(character) for character in set(label)}
    return [sets[character] for character in label] or [None]


def to_jflap(automaton: NFA | DFA) -> str:
    """The automaton as a .jff file, with the states laid out in columns from the start."""
    lines = []
    size = 0
    for line in _lines(automaton._describe()):
        lines.append(line + "\n")
        size += len(lines[-1].encode())
        check_size(size)
    return "".join(lines)


def _lines(automaton: Description) -> Iterator[str]:
    if automaton.is_bytes:
        raise ValueError("JFLAP's automata read text, not bytes; JSON can hold this one")
    yield '<?xml version="1.0" encoding="UTF-8" standalone="no"?>'
    yield "<structure>\n\t<type>fa</type>\n\t<automaton>"
    names = distinct_names(automaton.states)
    for number, (x, y) in enumerate(_layout(automaton)):
        marks = "<initial/>" * (number == automaton.start)
        marks += "<final/>" * (number in automaton.accepting)
        name = quoteattr(visible(names[number]))
        yield f'\t\t<state id="{number}" name={name}><x>{x}.0</x><y>{y}.0</y>{marks}</state>'
    read_elements = cache(_read_elements)
    for source, on, target in automaton.transitions:
        for read in read_elements(on):
            yield f"\t\t<transition><from>{source}</from><to>{target}</to>{read}</transition>"
    yield "\t</automaton>\n</structure>"


def _read_elements(characters: CharSet | None) -> list[str]:
    if characters is None:
        return ["<read/>"]
    labels: list[str] = []
    for first, last in characters.ranges():
        for code in first, last:
            if code not in _XML_CHARACTERS:
                raise ValueError(
                    f"the automaton reads U+{code:04X}, which XML cannot hold; "
                    "restrict it with alphabet (--alphabet), or write JSON"
                )
        if last - first < 2:
            labels += map(chr, range(first, last + 1))
        else:
            labels.append(f"[{chr(first)}-{chr(last)}]")
    blanks = {blank: f"&#{ord(blank)};" for blank in "\t\n\r"}
    return [f"<read>{escape(label, blanks)}</read>" for label in labels]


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
