"""Turn a term into a syntax tree, with the rewritings that only suit a finished term."""

from __future__ import annotations

from collections.abc import Callable
from math import inf
from typing import TypeVar

from regexkit.automata.readback.algebra import Algebra
from regexkit.automata.readback.terms import Shape, Term
from regexkit.syntax.nodes import Literal, Node, Repeat, alternation, char_class, concat
from regexkit.syntax.printer import to_pattern

T = TypeVar("T")

# The most factors in a sequence that is looked for again right after itself.
_LONGEST_PERIOD = 24

# Multiplying out pays only when what is copied is shorter than the parentheses that it saves.
_MAX_FACTORS_MULTIPLIED_OUT = 6


def _fold(root: Term, combine: Callable[[Term, list[T]], T]) -> T:
    """Compute a value for each distinct subterm from those of its parts, and return the root's."""
    found = {root}
    pending = [root]
    for term in pending:
        fresh = set(term.parts) - found
        found |= fresh
        pending += fresh
    values: dict[Term, T] = {}
    # A term is made after its parts.
    for term in sorted(found, key=lambda term: term.serial):
        values[term] = combine(term, [values[part] for part in term.parts])
    return values[root]


def polish(algebra: Algebra, root: Term, mirror: bool = False) -> Term:
    """A shorter term for the same language, or with `mirror` for its strings written backwards."""

    def rebuild(term: Term, parts: list[Term]) -> Term:
        if term.shape is Shape.SEQUENCE:
            factors = algebra.concat(*(parts[::-1] if mirror else parts)).factors
            return algebra.sequence(_fold_periods(algebra, list(factors)))
        if term.shape is Shape.CHOICE:
            return _multiply_out(algebra, parts)
        if term.shape is Shape.REPEAT:
            body = min(parts[0], _multiply_out(algebra, parts), key=lambda body: body.length)
            return algebra.repeat(body, term.min_count, term.max_count)
        return term

    return _multiply_out(algebra, [_fold(root, rebuild)])


def _fold_periods(algebra: Algebra, factors: list[Term]) -> list[Term]:
    """RSRSRS = (RS){3} and (RS)*RS = (RS)+, where that is shorter."""
    for period in range(2, _LONGEST_PERIOD + 1):
        if period >= len(factors):
            break
        folded: list[Term] = []
        place = 0
        while place < len(factors):
            end, replacement = _repetition_at(algebra, factors, place, period)
            if end == place + 1:
                folded.append(replacement)
            else:
                algebra.append(folded, replacement)
            place = end
        factors = folded
    return factors


def _repetition_at(
    algebra: Algebra, factors: list[Term], place: int, period: int
) -> tuple[int, Term]:
    """Where the repetition of this period that starts here ends, and the factor for it."""
    first = factors[place]
    after = place + 1 + period
    if len(first.base.factors) == period and first.base.parts == tuple(factors[place + 1 : after]):
        return after, algebra.repeat(first.base, first.min_count + 1, first.max_count + 1)
    end = place + period
    if end < len(factors) and factors[end] is first:
        unit = factors[place:end]
        while factors[end : end + period] == unit:
            end += period
        count, body = (end - place) // period, algebra.sequence(unit)
        if (repeat := algebra.repeat(body, count, count)).length < count * body.length:
            return end, repeat
    return place + 1, first


def _multiply_out(algebra: Algebra, options: list[Term]) -> Term:
    """The choice of the options, with R(S | T) written RS | RT where that is shorter."""
    done: dict[Term, None] = {}
    pending = list(options)
    while pending:
        option = pending.pop()
        if option.shape is Shape.CHOICE:
            pending += option.parts
        elif expanded := _expansion(algebra, option):
            pending += expanded
        else:
            done[option] = None
    return algebra.choice(list(done))


def _expansion(algebra: Algebra, term: Term) -> list[Term] | None:
    if term.shape is Shape.SEQUENCE and len(term.parts) <= _MAX_FACTORS_MULTIPLIED_OUT:
        for place, factor in enumerate(term.parts):
            if factor.shape is not Shape.CHOICE:
                continue
            around = term.length - factor.length_in_sequence
            if factor.length + around * len(factor.parts) <= term.length:
                before, after = term.parts[:place], term.parts[place + 1 :]
                return [algebra.concat(*before, option, *after) for option in factor.parts]
    return None


def tree_of(algebra: Algebra, root: Term) -> Node:
    def build(term: Term, parts: list[Node]) -> Node:
        if term.shape is Shape.SEQUENCE:
            return concat(parts)
        if term.shape is Shape.CHOICE:
            return alternation(parts)
        if term.shape is Shape.SYMBOLS:
            return char_class(algebra.partition.union(term.symbols))
        max_count = None if term.max_count == inf else int(term.max_count)
        return repeat_node(parts[0], term.min_count, max_count)

    return _fold(root, build)


def write(algebra: Algebra, root: Term) -> str:
    """The pattern for a term, just as it is."""
    return to_pattern(tree_of(algebra, root), algebra.partition.is_bytes)


def repeat_node(body: Node, min_count: int, max_count: int | None) -> Node:
    """A few of one letter read better written out: "www", not "w{3}"."""
    if isinstance(body, Literal) and len(body.text) == 1 and 1 <= min_count <= 3:
        if max_count == min_count:
            return Literal(body.text * min_count)
        if (min_count, max_count) in ((1, 2), (2, None)):
            last = Repeat(body, 0, 1) if max_count else Repeat(body, 1, None)
            return concat([body, last])
    return Repeat(body, min_count, max_count)
