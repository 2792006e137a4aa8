"""Read a finite automaton or a regular expression from JFLAP 7's .jff or JFLAP 8's .jflap."""

from __future__ import annotations

from dataclasses import dataclass
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from regexkit.automata.nfa import NFA
from regexkit.automata.notation.description import Description, Transition
from regexkit.automata.notation.labels import unused_name
from regexkit.errors import LimitError, warn
from regexkit.formats.content import decode
from regexkit.formats.jflap import labels
from regexkit.formats.jflap.expressions import expression_nfa
from regexkit.limits import MAX_JFLAP_STATES

_OTHER_MACHINES = {
    "pda": "a pushdown automaton",
    "turing": "a Turing machine",
    "turingbb": "a Turing machine",
    "mealy": "a Mealy machine",
    "moore": "a Moore machine",
    "grammar": "a grammar",
    "lsystem": "an L-system",
    "block_tm": "a Turing machine",
    "mealy_machine": "a Mealy machine",
    "moore_machine": "a Moore machine",
}
_DEEPEST_ELEMENT = 100


@dataclass
class _Machine:
    """What both formats hold, with states known by their ids."""

    states: list[tuple[str | None, str | None]]  # id and name
    initial: list[str | None]
    final: list[str | None]
    moves: list[tuple[str | None, str | None, str | None]]  # from, to and label
    has_ranges: bool


def from_jflap(content: str | bytes, *, split_commas: bool = False) -> NFA:
    """The automaton in the content of a JFLAP file. A fault raises ValueError, naming the cause.

    As in JFLAP, the label "a,b" is a string of three characters. With `split_commas` it is a or b.
    """
    root = _parse(decode(content))
    # JFLAP 8 has the type as an attribute, and wraps the machine in what its editor showed.
    while root.get("type") in ("editor_panel", "transition_graph", "block_tm_graph"):
        root = next(root.iterfind("structure"), Element(""))
    kind = root.findtext("type", root.get("type"))
    if root.tag != "structure" or kind is None:
        raise ValueError("not a JFLAP file: it has no <structure> with a <type>")
    match kind.strip():
        case "fa":
            return _nfa(_version_7(root), split_commas)
        case "fsa":
            return _nfa(_version_8(root), split_commas)
        case "re":
            return expression_nfa(root.findtext("expression", ""))
        case "regex":
            if any(len(symbol.text or "") > 1 for symbol in root.iter("symbol")):
                raise ValueError("the expression's symbols must be single characters")
            return expression_nfa(root.findtext("exp", ""), empty_set="∅")
    machine = _OTHER_MACHINES.get(kind.strip(), "another kind of machine")
    raise ValueError(
        f"the file holds {machine} (type {kind.strip()!r:.80}), not a finite automaton"
    )


def _version_7(root: Element) -> _Machine:
    wrappers = root.findall("automaton")
    if len(wrappers) > 1:
        raise ValueError("the file holds more than one <automaton>")
    machine = wrappers[0] if wrappers else root  # older versions have no <automaton>
    moves = machine.findall("transition")
    return _Machine(
        [(state.get("id"), state.get("name")) for state in machine.findall("state")],
        [state.get("id") for state in machine.findall("state[initial]")],
        [state.get("id") for state in machine.findall("state[final]")],
        [(move.findtext("from"), move.findtext("to"), move.findtext("read")) for move in moves],
        has_ranges=True,
    )


def _version_8(root: Element) -> _Machine:
    def inside(kind: str, tag: str = "state") -> list[Element]:
        return root.findall(f"structure[@type='{kind}']/{tag}")

    moves = inside("transition_set", "fsa_trans")
    return _Machine(
        [(state.findtext("id"), state.findtext("name")) for state in inside("state_set")],
        [state.findtext("id") for state in inside("start_state") if len(state)],
        [state.findtext("id") for state in inside("final_states")],
        [(m.findtext("from/id"), m.findtext("to/id"), m.findtext("input")) for m in moves],
        has_ranges=False,
    )


def _nfa(machine: _Machine, split_commas: bool) -> NFA:
    numbers, names = _states(machine.states)
    initial = [_number(key, numbers, "the file starts at") for key in machine.initial]
    if len(initial) != 1:
        found = ", ".join([repr(names[number]) for number in initial[:5]]) or "none"
        raise ValueError(f"exactly one state must be marked as initial, but the file has {found}")
    final = [_number(key, numbers, "the file accepts at") for key in machine.final]

    taken = set(names)
    transitions: list[Transition] = []
    doubts: dict[str, str] = {}
    for source_id, target_id, text in machine.moves:
        source, target = _end(source_id, "from", numbers), _end(target_id, "to", numbers)
        where = f"from {names[source]!r:.80} to {names[target]!r:.80}"
        for label in labels.choices(text, where) if text and split_commas else [text or ""]:
            if doubt := labels.doubt(label, machine.has_ranges):
                fact, advice = doubt
                doubts.setdefault(advice, f"the label {label!r:.80} {where} {fact}; {advice}")
            if len(names) + len(label) > MAX_JFLAP_STATES:
                raise LimitError(
                    f"the labels need more than the limit of {MAX_JFLAP_STATES} states"
                )
            *leading, last = labels.reads(label, machine.has_ranges, where)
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


def _states(states: list[tuple[str | None, str | None]]) -> tuple[dict[str, int], list[str]]:
    """The number of each state by its id, and the names, which JFLAP lets be missing or alike."""
    numbers: dict[str, int] = {}
    names = []
    taken: set[str] = set()
    for number, (key, name) in enumerate(states):
        if not (key := (key or "").strip()):
            raise ValueError(f"the state {name or number + 1!r:.80} has no id")
        if numbers.setdefault(key, number) != number:
            raise ValueError(f"two states have the id {key!r:.80}")
        names.append(unused_name(name or f"q{key}", taken))
    return numbers, names


def _number(key: str | None, numbers: dict[str, int], role: str) -> int:
    if (key := (key or "").strip()) not in numbers:
        raise ValueError(f"{role} the undeclared state with id {key!r:.80}")
    return numbers[key]


def _end(key: str | None, tag: str, numbers: dict[str, int]) -> int:
    if not (key or "").strip():
        raise ValueError(f"a transition has no <{tag}>")
    return _number(key, numbers, f"a transition goes {tag}")
