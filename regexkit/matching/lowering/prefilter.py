r"""Choose the needles that skip text fastest, and the vector search to find them with.

Each part of the pattern offers needles (see `needles.py`), and a cost model picks among them by how
often they are expected in text. `\w+@\w+` gets `@\w` rather than its first `\w`; `[a-z ]+x?` gets
no prefilter, since nearly every position would be a hit.

`native/prefilter/prefilter.h` describes the searches, and the words *fingerprint*, *rare byte* and
*streak*.
"""

from __future__ import annotations

import sys
from itertools import pairwise
from math import prod

from regexkit.matching.lowering.byte_projection import ALL_BYTES, byte_set_of, likelihood, show_mask
from regexkit.matching.lowering.needles import (
    MAX_LENGTH,
    Candidate,
    characters_in,
    merged,
    needle_starts,
    needles_from,
    reach_of,
    sequence_of,
)
from regexkit.syntax.nodes import Alternation, CharClass, Literal, Look, Node, Repeat

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.matching.lowering.needles import Needle

# What the C has room for.
MAX_FINGERPRINTS = 8
MAX_RARE_BYTES = 3
MAX_STRETCHES = 8

# Bounds on the effort of looking inside alternations and repeats.
_MAX_OPTIONS = 16
_MAX_DEPTH = 3

# The cost of one event, in steps of the DFA.
_RARE_BYTES_HIT_COST = 10  # the vector search stops, and the whole needle is compared
_NEEDLE_HIT_COST = 25  # an engine starts
_WALK_BACK_COST = 25
# Costs for each character of text.
_WORTHWHILE = 1.5  # a dearer prefilter is not used
_GOOD_ENOUGH = 0.002  # a cheaper one ends the search for a better
_THIRD_BYTE_COST = 0.002

_SHORTEST_STREAK = 3


def choose(tree: Node, even_if_slow: bool = False) -> dict[str, object] | None:
    """The prefilter as `prefilter_load` takes it, or None if none would pay."""
    candidate = _chosen(tree, even_if_slow)
    return None if candidate is None else _pack(candidate, _is_whole(tree))


def describe(tree: Node) -> str:
    """One line on the prefilter that `choose` gives, for DEBUG."""
    candidate = _chosen(tree, False)
    if candidate is None:
        return "none"
    fingerprints = _fingerprints(candidate.needles)
    line = " or ".join(["".join(map(show_mask, masks)) for masks in fingerprints])
    if _is_streak(fingerprints):
        line += ", as a streak"
    else:
        line += f", by the bytes at offsets {sorted(_rare_offsets(fingerprints)[0])}"
    if _is_whole(tree):
        return line + "; it is the whole pattern"
    return line + "; then back to where a match can start" * bool(candidate.reach)


def _is_whole(tree: Node) -> bool:
    """Whether one needle spells the whole pattern, so that a hit needs no engine."""
    return 0 < tree.max_width <= MAX_LENGTH and all(
        isinstance(part, Literal | CharClass) for part in sequence_of(tree)
    )


def _chosen(tree: Node, even_if_slow: bool) -> Candidate | None:
    if _is_whole(tree):
        return Candidate(needles_from(sequence_of(tree)), 0, [])
    cost, candidate = _best(tree, 0)
    return candidate if cost <= _WORTHWHILE or even_if_slow else None


def _best(tree: Node, depth: int) -> tuple[float, Candidate | None]:
    parts = sequence_of(tree)
    best_cost, best, best_index = float("inf"), None, 0
    for index in needle_starts(parts):
        for candidate in _candidates_at(parts, index, depth, best_cost):
            is_inside = bool(candidate.reach) or any(part.max_width for part in parts[:index])
            cost = _cost(candidate.needles, is_inside)
            if cost < best_cost:
                best_cost, best, best_index = cost, candidate, index
        if best_cost < _GOOD_ENOUGH:
            break
    if best is not None:
        before = parts[:best_index]
        best.min_offset += sum([part.min_width for part in before])
        best.reach += reach_of(before)
    return best_cost, best


def _candidates_at(parts: list[Node], index: int, depth: int, to_beat: float) -> list[Candidate]:
    """The needles that start at this part and, unless those are good already, any inside it."""
    part = parts[index]
    if type(part) is Look and not part.negated:
        behind = part.body.min_width if part.behind else 0
        return [Candidate(needles_from((part.body,)), 0, [], behind)]
    needles = needles_from(parts[index : index + 2 * MAX_LENGTH])
    found = [Candidate(needles, 0, [])]
    if type(part) is Literal or min(to_beat, _cost(needles, False)) < 10 * _GOOD_ENOUGH:
        return found
    if part.min_width >= _SHORTEST_STREAK:
        found.append(Candidate([(characters_in(part),) * min(part.min_width, MAX_LENGTH)], 0, []))
    if depth < _MAX_DEPTH:
        inner = None
        if type(part) is Repeat and part.min_count and part.body.children:
            inner = _best(part.body, depth + 1)[1]
        elif type(part) is Alternation and len(part.options) <= _MAX_OPTIONS:
            inner = _union([_best(option, depth + 1)[1] for option in part.options])
        if inner is not None:
            found.append(inner)
    return found


def _union(candidates: list[Candidate | None]) -> Candidate | None:
    """The candidate of an alternation, from one for each of its options."""
    usable = [c for c in candidates if c is not None and not c.behind]
    if len(usable) < len(candidates):
        return None
    stretches = [merged(candidate.reach) for candidate in usable]
    max_length = max([max_length for _, max_length in stretches])
    return Candidate(
        sorted({needle for candidate in usable for needle in candidate.needles}),
        min([candidate.min_offset for candidate in usable]),
        [(merged(stretches)[0], max_length)] if max_length else [],
    )


def _is_streak(needles: list[Needle]) -> bool:
    """Whether there is one needle, and it is one set repeated, as from `[0-9]{4}`."""
    return len(needles) == 1 and len(needles[0]) >= _SHORTEST_STREAK and len(set(needles[0])) == 1


def _cost(needles: list[Needle], is_inside: bool) -> float:
    """The expected cost for each character of text."""
    if not needles or not all(needles):
        return float("inf")
    hit_cost = _NEEDLE_HIT_COST + _WALK_BACK_COST * is_inside
    if _is_streak(needles):
        # A streak is a hit only where it starts, after a character outside the set. Members come
        # in clumps, so the chance of one of them is left out.
        chance = likelihood(needles[0][0])
        return hit_cost * (1.0 if chance > 0.9 else (1 - chance) * chance ** (len(needles[0]) - 1))
    fingerprints = _fingerprints(needles)
    hits = sum([prod(map(likelihood, masks)) for masks in fingerprints])
    return _RARE_BYTES_HIT_COST * _rare_offsets(fingerprints)[1] + hit_cost * hits


def _fingerprints(needles: list[Needle]) -> list[Needle]:
    """At most eight needles that cover these: sorted neighbours are joined, set by set."""
    if len(needles) <= MAX_FINGERPRINTS:
        return needles
    needles = sorted(needles)
    fingerprints = []
    cuts = [number * len(needles) // MAX_FINGERPRINTS for number in range(MAX_FINGERPRINTS + 1)]
    for start, end in pairwise(cuts):
        joined = needles[start]
        for needle in needles[start + 1 : end]:
            joined = tuple(map(int.__or__, joined, needle))
        fingerprints.append(joined)
    return fingerprints


def _rare_offsets(fingerprints: list[Needle]) -> tuple[list[int], float]:
    """The offsets of the two or three rarest bytes, and the chance that a position has them all."""
    if len(fingerprints) == 1:
        totals = list(map(likelihood, fingerprints[0]))
    else:
        totals = [sum(map(likelihood, column)) for column in zip(*fingerprints, strict=False)]
    # Ties go to the two ends, then to the middle: neighbouring characters tend to come together.
    last = len(totals) - 1
    offsets = sorted(range(last + 1), key=lambda o: (totals[o], 0 < o < last, abs(2 * o - last)))
    del offsets[MAX_RARE_BYTES:]
    two = sum([prod([likelihood(masks[o]) for o in offsets[:2]]) for masks in fingerprints])
    if _RARE_BYTES_HIT_COST * two < _THIRD_BYTE_COST:
        return offsets[:2], two
    return offsets, sum([prod([likelihood(masks[o]) for o in offsets]) for masks in fingerprints])


def _pack(candidate: Candidate, is_whole: bool) -> dict[str, object]:
    fingerprints = _fingerprints(candidate.needles)
    # A set of wide characters alone would otherwise be 255, which every wide character hits.
    by_low_byte = any(not mask & ALL_BYTES for masks in fingerprints for mask in masks)
    reach = candidate.reach
    if len(reach) > MAX_STRETCHES:
        reach = [*reach[: MAX_STRETCHES - 1], merged(reach[MAX_STRETCHES - 1 :])]

    def packed(mask: int, by_low_byte: bool) -> bytes:
        return byte_set_of(mask, by_low_byte).to_bytes(32, "little")

    return {
        "fingerprints": [
            b"".join([packed(m, by_low_byte) for m in masks]) for masks in fingerprints
        ],
        "rare_offsets": [] if _is_streak(fingerprints) else _rare_offsets(fingerprints)[0],
        "by_low_byte": by_low_byte,
        "is_whole": is_whole,
        "min_offset": candidate.min_offset,
        "behind": candidate.behind,
        "reach": [(packed(mask, False), min(length, sys.maxsize)) for mask, length in reach],
    }
