r"""Choose the needles that skip text fastest, and the vector search to find them with.

Each part of the pattern offers needles (see `needles.py`), and a cost model picks among them by how
often they are expected in text. `\w+@\w+` gets `@\w` rather than its first `\w`; `[a-z ]+x?` gets
no prefilter, since nearly every position would be a hit.

`native/prefilter/prefilter.h` describes the searches, and the words *fingerprint*, *rare byte* and
*streak*.
"""

from __future__ import annotations

from sys import maxsize

from regexkit.lightweight import cached
from regexkit.matching.lowering.byte_projection import (
    FIRST_NARROW_MASK,
    likelihood,
    show_mask,
    union,
)
from regexkit.matching.lowering.needles import (
    MAX_LENGTH,
    characters_in,
    merged,
    minimal,
    needles_from,
    reach_of,
    sequence_of,
)
from regexkit.syntax.nodes import (
    Alternation,
    Atomic,
    Boundary,
    CharClass,
    Greed,
    Literal,
    Look,
    Node,
    Repeat,
    as_set,
)
from regexkit.syntax.walk import descendants

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from regexkit.matching.lowering.needles import Needle, Stretch

# What the C has room for.
MAX_FINGERPRINTS = 8
MAX_RARE_BYTES = 3
MAX_STRETCHES = 8

# Bounds on the effort.
_MAX_STARTS = 12  # parts of one sequence to try needles at
_MAX_OPTIONS = 16  # of an alternation that is looked into
_MAX_DEPTH = 3
_MAX_UNIONS = 6  # sets to merge when needles are joined

# The cost of one event, in steps of the DFA.
_RARE_BYTES_HIT_COST = 10  # the vector search stops, and the whole needle is compared
_NEEDLE_HIT_COST = 25  # an engine starts
_WALK_BACK_COST = 25
# Costs for each character of text.
_WORTHWHILE = 1.5  # a dearer prefilter is not used
_GOOD_ENOUGH = 0.002  # a cheaper one ends the search for a better
_THIRD_BYTE_COST = 0.002

_SHORTEST_STREAK = 3
# Needles that share a prefix this long become one fingerprint, which is the faster to search for.
_RARE_PREFIX = 4
_NEVER = float("inf")
_LEAVES = {Literal, CharClass}


class Candidate:
    r"""Needles that a prefilter could look for, where in a match they start, and what that costs.

    At least `min_offset` characters of the match come before the needle, and `reach` says what they
    can be: in `\d{2,4}-x`, the needle `-x` has a `min_offset` of 2.

    A needle taken from a lookbehind starts `behind` characters before the lookbehind's position,
    and `min_offset` and `reach` describe that position: `(?<=id=)\d+` has the needle `id=`, with a
    `behind` of 3 and a `min_offset` of 0.
    """

    __slots__ = (
        "behind",
        "fingerprints",
        "hits",
        "min_offset",
        "needles",
        "rare_offsets",
        "reach",
        "stops",
    )

    def __init__(self, needles: list[Needle]) -> None:
        self.needles = needles
        self.min_offset = self.behind = 0
        self.reach: list[Stretch] = []
        self.fingerprints = _fingerprints(needles)
        # For each character of text, how often the vector search stops, and how often for a needle.
        self.rare_offsets, self.stops, self.hits = _estimate(self.fingerprints)

    def cost(self, is_inside: bool) -> float:
        """For each character of text. `is_inside` if something comes before it in the match."""
        hit_cost = _NEEDLE_HIT_COST + _WALK_BACK_COST * (is_inside or bool(self.reach))
        return _RARE_BYTES_HIT_COST * self.stops + hit_cost * self.hits


def choose_prefilter(tree: Node, even_if_slow: bool = False) -> dict[str, object] | None:
    """The prefilter as `prefilter_load` takes it, or None if none would pay."""
    candidate, is_whole = _chosen(tree, even_if_slow)
    if candidate is None:
        return None
    return {
        "fingerprints": list(map(b"".join, candidate.fingerprints)),
        "rare_offsets": candidate.rare_offsets,
        # See `byte_projection`. If a set has only wide members, as in ж, go by their low bytes.
        "by_low_byte": min(map(min, candidate.fingerprints)) < FIRST_NARROW_MASK,
        "is_whole": is_whole,
        "min_offset": candidate.min_offset,
        "behind": candidate.behind,
        "reach": pack_reach(candidate.reach),
    }


def pack_reach(reach: list[Stretch]) -> list[Stretch]:
    """The stretches as `stretches_load` takes them. The last few may be merged into one."""
    if len(reach) > MAX_STRETCHES:
        reach = [*reach[: MAX_STRETCHES - 1], merged(reach[MAX_STRETCHES - 1 :])]
    return [(mask, min(max_length, maxsize)) for mask, max_length in reach]


def describe_prefilter(tree: Node) -> str:
    """One line on the prefilter that `choose_prefilter` gives, for DEBUG."""
    candidate, is_whole = _chosen(tree, False)
    if candidate is None:
        return "none"
    line = " or ".join(sorted(["".join(map(show_mask, masks)) for masks in candidate.fingerprints]))
    offsets = sorted(candidate.rare_offsets)
    line += f", by the bytes at offsets {offsets}" if offsets else ", as a streak"
    if is_whole:
        return line + "; it is the whole pattern"
    return line + "; then back to where a match can start" * bool(candidate.reach)


def is_one_class_repeat(tree: Node) -> bool:
    r"""Whether the bitmask engine takes the prefilter's place: for \w+, \b[a-z]+\b and the like."""
    parts = sequence_of(tree)
    repeat, *others = [part for part in parts if type(part) is not Boundary] or [tree]
    if others or type(repeat) is not Repeat or (characters := as_set(repeat.body)) is None:
        return False
    if (repeat.min_count, repeat.max_count) != (1, None) or repeat.greed is Greed.LAZY:
        return False
    if any(type(node) is Atomic for node in descendants(tree)):
        return False
    # No boundary may hold between two members, or a match could start or end there.
    boundaries = [part for part in parts if type(part) is Boundary]
    return all(not each.negated and characters <= each.word for each in boundaries)


def _chosen(tree: Node, even_if_slow: bool) -> tuple[Candidate | None, bool]:
    """The candidate, and whether it spells the whole pattern, so that a hit needs no engine."""
    parts = sequence_of(tree)
    if 0 < tree.max_width <= MAX_LENGTH and _LEAVES.issuperset(map(type, parts)):
        return Candidate(needles_from(parts)), True
    cost, candidate = _best(parts, 0)
    return candidate if cost <= _WORTHWHILE or even_if_slow else None, False


def _best(parts: list[Node], depth: int) -> tuple[float, Candidate | None]:
    best_cost, best, best_index = _NEVER, None, 0
    for index, is_inside in _starts(parts):
        for candidate in _candidates_at(parts, index, depth, best_cost):
            cost = candidate.cost(is_inside)
            if cost < best_cost:
                best_cost, best, best_index = cost, candidate, index
        if best_cost < _GOOD_ENOUGH and not _has_longer_literal_after(parts, index):
            break
    if best is not None and best_index:
        before = parts[:best_index]
        best.min_offset += sum([part.min_width for part in before])
        best.reach += reach_of(before)
    return best_cost, best


def _has_longer_literal_after(parts: list[Node], index: int) -> bool:
    """That one is worth a look: however rare its letters, a short literal may be a keyword."""
    width = parts[index].min_width
    later = [p.min_width for p in parts[index + 1 : index + _MAX_STARTS] if type(p) is Literal]
    return width < min(MAX_LENGTH // 2, max(later, default=0))


def _starts(parts: list[Node]) -> Iterator[tuple[int, bool]]:
    """The indexes worth starting needles at, and whether a character can come before each."""
    count = 0
    covered = 0  # the characters in the run of leaves since the last start
    is_inside = follows_literal = False
    for index, part in enumerate(parts):
        # A needle runs on over the leaves after its start. So a leaf soon after it starts no other.
        if type(part) in _LEAVES:
            is_start = part.min_width > 0 and not 0 < covered < MAX_LENGTH // 2
            covered = part.min_width + (0 if is_start else covered)
        else:
            is_required = part.min_width > 0 and not follows_literal
            is_start = is_required or index == 0 or (type(part) is Look and not part.negated)
            covered = 0
        if is_start:
            yield index, is_inside
            count += 1
            if count == _MAX_STARTS:
                return
        is_inside = is_inside or part.max_width > 0
        follows_literal = type(part) is Literal


def _candidates_at(parts: list[Node], index: int, depth: int, to_beat: float) -> list[Candidate]:
    """The needles that start at this part and, unless those are good already, any inside it."""
    part = parts[index]
    if type(part) is Look and not part.negated:
        if part.varies:
            return []
        candidate = Candidate(needles_from(part.children))
        candidate.behind = part.width_behind
        return [candidate]
    found = [Candidate(needles_from(parts[index : index + 2 * MAX_LENGTH]))]
    if type(part) in _LEAVES or min(to_beat, found[0].cost(False)) < 10 * _GOOD_ENOUGH:
        return found
    if part.min_width >= _SHORTEST_STREAK:
        found.append(Candidate([(characters_in(part),) * min(part.min_width, MAX_LENGTH)]))
    if depth < _MAX_DEPTH:
        inner = None
        if type(part) is Repeat and part.min_count and part.body.children:
            inner = _best(sequence_of(part.body), depth + 1)[1]
        elif type(part) is Alternation and len(part.options) <= _MAX_OPTIONS:
            inner = _one_from_each(part.options, depth + 1)
        if inner is not None:
            found.append(inner)
    return found


def _one_from_each(options: tuple[Node, ...], depth: int) -> Candidate | None:
    """A candidate for an alternation, made of the best one of each option."""
    if all(option.min_width == option.max_width for option in options):
        return None  # the needles from their starts spell these out already
    candidates = []
    for option in options:
        candidate = _best(sequence_of(option), depth)[1]
        if candidate is None or candidate.behind:
            return None
        candidates.append(candidate)
    joined = Candidate(minimal([needle for each in candidates for needle in each.needles]))
    joined.min_offset = min([each.min_offset for each in candidates])
    stretches = [merged(each.reach) for each in candidates if each.reach]
    if stretches:
        joined.reach = [(merged(stretches)[0], max([length for _, length in stretches]))]
    return joined


def _fingerprints(needles: list[Needle]) -> list[Needle]:
    """Up to eight that cover these sorted needles, by joining: `ab` and `acd` give `a[bc]`."""
    count = len(needles)
    if count > 1 and needles[0][:_RARE_PREFIX] == needles[-1][:_RARE_PREFIX]:
        return [_joined(needles)]
    if count <= MAX_FINGERPRINTS:
        return needles
    fingerprints = []
    for number in range(MAX_FINGERPRINTS):
        start, end = number * count // MAX_FINGERPRINTS, (number + 1) * count // MAX_FINGERPRINTS
        fingerprints.append(needles[start] if end == start + 1 else _joined(needles[start:end]))
    return fingerprints


def _joined(needles: list[Needle]) -> Needle:
    """One that covers these sorted needles, up to a few characters past their common prefix."""
    first, last = needles[0], needles[-1]
    shared = 0
    while first[shared] == last[shared]:  # neither begins with the other: see `minimal`
        shared += 1
    rests = [needle[shared : shared + _MAX_UNIONS] for needle in needles]
    return first[:shared] + tuple(map(union, zip(*rests, strict=False)))


def _estimate(fingerprints: list[Needle]) -> tuple[list[int], float, float]:
    """The offsets of the rare bytes, or none for a streak; the chance that a position has them all;
    and the chance that it has a whole fingerprint."""
    first = fingerprints[0]
    if not first:  # the empty needle, which is everywhere
        return [], _NEVER, _NEVER
    if len(fingerprints) == 1 and _SHORTEST_STREAK <= len(first) == first.count(first[0]):
        # A streak is a hit only where it starts, after a character outside the set. Members come
        # in clumps, so the chance of one of them is left out.
        chance = likelihood(first[0])
        return [], 0.0, 1.0 if chance > 0.9 else (1 - chance) * chance ** (len(first) - 1)

    rows = [list(map(likelihood, masks)) for masks in fingerprints]
    totals = rows[0] if len(rows) == 1 else list(map(sum, zip(*rows, strict=False)))
    offsets = sorted(_offsets_by_preference(len(totals)), key=totals.__getitem__)[:MAX_RARE_BYTES]
    two = three = hits = 0.0
    for row in rows:
        chance = row[offsets[0]] * row[offsets[1]] if len(offsets) > 1 else row[0]
        two += chance
        three += chance * row[offsets[2]] if len(offsets) > 2 else chance
        hits += _chance_of_all(row)
    if _RARE_BYTES_HIT_COST * two < _THIRD_BYTE_COST:
        return offsets[:2], two, hits
    return offsets, three, hits


def _chance_of_all(chances: list[float]) -> float:
    """Text is made of words, so "def " is far commoner than its letters taken one by one.

    Once the rarest has been seen, each of the others counts only by the root of its chance.
    """
    product = min(chances)
    for chance in chances:
        product *= chance
    return float(product**0.5)


@cached(MAX_LENGTH)
def _offsets_by_preference(length: int) -> list[int]:
    """The two ends, then the middle: neighbouring characters tend to come together."""
    return sorted(range(length), key=lambda o: (0 < o < length - 1, abs(2 * o - length + 1)))
