r"""What each assertion means: the one place that says so, for both back ends.

An assertion sees the two characters next to a position. Of each it sees only its *side*: whether
it is in the assertion's own set, such as \w for \b, or is missing at an edge of the text.
"""

from __future__ import annotations

from regexkit.syntax.charset import NEWLINE, NO_CHARACTER, CharSet
from regexkit.syntax.nodes import Anchor, AnchorKind, Boundary, Look, Node, as_set
from regexkit.syntax.versions import NON_BOUNDARY_IN_EMPTY_TEXT


class Side:
    NON_MEMBER = 0
    MEMBER = 1
    EDGE = 2
    # A member too: a newline that ends the text.
    FINAL_NEWLINE = 3


SIDES = range(4)
MEMBERS = (Side.MEMBER, Side.FINAL_NEWLINE)

_AT_EDGE = (AnchorKind.TEXT_START, AnchorKind.TEXT_END)


def set_of(assertion: Node) -> CharSet:
    if type(assertion) is Boundary:
        return assertion.word
    if type(assertion) is Anchor:
        return NO_CHARACTER if assertion.kind in _AT_EDGE else NEWLINE
    if type(assertion) is Look and (characters := as_set(assertion.body)) is not None:
        return characters
    raise TypeError(f"unknown assertion: {assertion!r}")


def holds(assertion: Node, left: int, right: int) -> bool:
    """Whether the assertion holds between two sides."""
    match assertion:
        case Boundary(_, negated):
            if left == right == Side.EDGE:
                return negated and NON_BOUNDARY_IN_EMPTY_TEXT
            return ((left in MEMBERS) != (right in MEMBERS)) != negated
        case Anchor(AnchorKind.TEXT_START | AnchorKind.LINE_START):
            return left != Side.NON_MEMBER
        case Anchor(AnchorKind.TEXT_END | AnchorKind.LINE_END):
            return right != Side.NON_MEMBER
        case Anchor(AnchorKind.LAST_LINE_END):
            return right in (Side.EDGE, Side.FINAL_NEWLINE)
        case Look(_, behind, negated):
            return ((left if behind else right) in MEMBERS) != negated
    raise TypeError(f"unknown assertion: {assertion!r}")


_truth_tables: dict[object, int] = {}


def truth_table(assertion: Node) -> int:
    """`holds` as the C looks it up: bit 4 * left + right."""
    # All that `holds` reads, which leaves out the set.
    key = (
        (assertion.behind, assertion.negated)
        if type(assertion) is Look
        else assertion.negated
        if type(assertion) is Boundary
        else getattr(assertion, "kind", None)
    )
    if key not in _truth_tables:
        bits = [holds(assertion, a, b) << 4 * a + b for a in SIDES for b in SIDES]
        _truth_tables[key] = sum(bits)
    return _truth_tables[key]
