"""What every format says of an entry."""

from __future__ import annotations

from regexkit.auditing.finding import Finding
from regexkit.auditing.survey import Entry
from regexkit.syntax.nodes import HAS_REFERENCE
from regexkit.syntax.parsing.parser import parse

# The repetitions in a witness are chosen for about this many steps: a second or more.
_STEPS_SHOWN = 10**10
_EXPONENTIAL_PUMPS = 30

_HEADLINES = {
    "unknown": "unknown: neither a proof of linear time nor a witness was found",
    "unresolved": "the pattern or its flags could not be worked out",
}
_ONE_WAY = (
    "The repeat can match one text in many ways. Leave it one way: remove a repeat inside it, make "
    "its alternatives exclusive, or require a separator."
)
_OVERLAP = (
    "These repeats can share the same text. Make each stop where the next part starts, with a "
    "negated set for example, or give them upper counts."
)
_RESTART = (
    "The search reads this part again from each position. Anchor the pattern, or make the repeat "
    "stop where a new match could start, or give it an upper count."
)
_SWITCH = " Or use regexkit, which matches this pattern in linear time."


def pattern_text(entry: Entry) -> str | None:
    pattern = entry.use.pattern
    return pattern.decode("latin-1") if isinstance(pattern, bytes) else pattern


def headline(entry: Entry) -> str:
    if entry.kind == "unresolved" and entry.use.pattern is not None:
        return "the pattern or its flags are not valid"
    if entry.kind in _HEADLINES or entry.finding is None:
        return _HEADLINES[entry.kind]
    degree = f" of degree {entry.finding.degree}" if entry.kind == "polynomial" else ""
    if entry.finding.is_lower_bound:
        degree += " or more" if degree else " or worse"
    trial = {None: "", True: ", confirmed on re", False: ", NOT confirmed on re"}
    if entry.cannot_be_tried:
        trial[None] = ", not tried on re: no interpreter can be started"
    return f"{entry.kind} time{degree} in {entry.method}{trial[entry.is_confirmed]}"


def witness(entry: Entry) -> str | None:
    """A Python expression."""
    return printed_witness(entry.finding) if entry.finding else None


def printed_witness(finding: Finding) -> str | None:
    if finding._witness is None:
        return None
    if finding._witness.size:
        return finding._witness.expression(*finding._witness.size)
    if finding.degree is None:
        return finding._witness.expression(_EXPONENTIAL_PUMPS)
    n = max(finding.degree * _STEPS_SHOWN ** (1 / finding.degree) / 2, _EXPONENTIAL_PUMPS)
    return finding._witness.expression(int(float(f"{n:.1g}")))


def advice(entry: Entry) -> str | None:
    finding, use = entry.finding, entry.use
    if finding is None or finding.span is None or use.pattern is None:
        return None
    if finding.degree is None:
        rewrite = _ONE_WAY
    else:
        rewrite = _RESTART if finding._restarts and finding.degree == 2 else _OVERLAP
    has_reference = parse(use.pattern, use.flags, warns=False).tree.features & HAS_REFERENCE
    return rewrite if has_reference else rewrite + _SWITCH
