"""Choose the needles that skip text fastest, and the vector search to find them with.

`native/prefilter/prefilter.h` describes the result.
"""

from __future__ import annotations

import sys
from math import prod

from regexkit.matching.lowering.byte_projection import ALL_KEYS, keys_of, likelihood
from regexkit.matching.lowering.needles import (
    MAX_LENGTH,
    Candidate,
    characters_in,
    merged,
    needles_from,
    places,
    reach_of,
    sequence_of,
)
from regexkit.syntax.nodes import Alternation, CharClass, Literal, Look, Node, Repeat

TYPE_CHECKING = False
if TYPE_CHECKING:
    from regexkit.matching.lowering.needles import Needle

_BUCKETS = 8
_MAX_STRETCHES = 8
_MAX_OPTIONS = 16
_MAX_DEPTH = 3

# Costs are in steps of the DFA.
_PROBE_HIT_COST = 10  # the vector search stops, and the whole needle is compared
_NEEDLE_HIT_COST = 25  # an engine starts
_WALK_BACK_COST = 25
_WORTHWHILE = 1.5  # per character
_GOOD_ENOUGH = 0.002
_THIRD_PROBE_COST = 0.002
_SHORTEST_RUN = 3


def choose(tree: Node, even_if_slow: bool = False) -> tuple[object, ...] | None:
    parts = sequence_of(tree)
    if 0 < tree.max_width <= MAX_LENGTH and all(isinstance(p, Literal | CharClass) for p in parts):
        # The needle is the whole pattern, so a hit needs no engine and always pays.
        return _pack(Candidate(needles_from(parts), 0, []), is_whole=True)
    cost, candidate = _best(tree, 0)
    if candidate is None or (cost > _WORTHWHILE and not even_if_slow):
        return None
    return _pack(candidate)


def _best(tree: Node, depth: int) -> tuple[float, Candidate | None]:
    parts = sequence_of(tree)
    best_cost, best, best_index = float("inf"), None, 0
    for index in places(parts):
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
    part = parts[index]
    if type(part) is Look and not part.negated:
        behind = part.body.min_width if part.behind else 0
        return [Candidate(needles_from((part.body,)), 0, [], behind)]
    needles = needles_from(parts[index : index + 2 * MAX_LENGTH])
    found = [Candidate(needles, 0, [])]
    if type(part) is Literal or min(to_beat, _cost(needles, False)) < 10 * _GOOD_ENOUGH:
        return found
    if part.min_width >= _SHORTEST_RUN:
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


def _is_run(needles: list[Needle]) -> bool:
    """Whether the needle is one set many times, which a search of its own finds."""
    return len(needles) == 1 and len(needles[0]) >= _SHORTEST_RUN and len(set(needles[0])) == 1


def _cost(needles: list[Needle], is_inside: bool) -> float:
    """The expected cost for each character of text."""
    if not needles or not all(needles):
        return float("inf")
    hit_cost = _NEEDLE_HIT_COST + _WALK_BACK_COST * is_inside
    if _is_run(needles):
        # Members come in clumps, so a run is likelier than chance; but only its start hits.
        chance = likelihood(needles[0][0])
        return hit_cost * (1.0 if chance > 0.9 else (1 - chance) * chance ** (len(needles[0]) - 1))
    buckets = _buckets(needles)
    hits = sum([prod(map(likelihood, bucket)) for bucket in buckets])
    return _PROBE_HIT_COST * _probes(buckets)[1] + hit_cost * hits


def _buckets(needles: list[Needle]) -> list[Needle]:
    """At most eight needles that cover these, by joining neighbours."""
    if len(needles) <= _BUCKETS:
        return needles
    needles = sorted(needles)
    buckets = []
    for number in range(_BUCKETS):
        members = needles[
            number * len(needles) // _BUCKETS : (number + 1) * len(needles) // _BUCKETS
        ]
        bucket = members[0]
        for needle in members[1:]:
            bucket = tuple(map(int.__or__, bucket, needle))
        buckets.append(bucket)
    return buckets


def _probes(buckets: list[Needle]) -> tuple[list[int], float]:
    """The offsets that the vector search compares, and the chance that all of them agree."""
    if len(buckets) == 1:
        totals = list(map(likelihood, buckets[0]))
    else:
        totals = [sum(map(likelihood, column)) for column in zip(*buckets, strict=False)]
    # Among equals, offsets far apart: neighbouring characters tend to come together.
    last = len(totals) - 1
    offsets = sorted(range(last + 1), key=lambda o: (totals[o], 0 < o < last, abs(2 * o - last)))[
        :3
    ]
    two = sum([prod([likelihood(bucket[o]) for o in offsets[:2]]) for bucket in buckets])
    if _PROBE_HIT_COST * two < _THIRD_PROBE_COST:
        return offsets[:2], two
    return offsets, sum([prod([likelihood(bucket[o]) for o in offsets]) for bucket in buckets])


def _pack(candidate: Candidate, is_whole: bool = False) -> tuple[object, ...]:
    buckets = _buckets(candidate.needles)
    by_low_byte = any(not mask & ALL_KEYS for bucket in buckets for mask in bucket)
    reach = candidate.reach
    if len(reach) > _MAX_STRETCHES:
        reach = [*reach[: _MAX_STRETCHES - 1], merged(reach[_MAX_STRETCHES - 1 :])]

    def packed(mask: int, by_low_byte: bool) -> bytes:
        return keys_of(mask, by_low_byte).to_bytes(32, "little")

    return (
        [b"".join([packed(mask, by_low_byte) for mask in bucket]) for bucket in buckets],
        [] if _is_run(buckets) else _probes(buckets)[0],
        by_low_byte,
        is_whole,
        candidate.min_offset,
        candidate.behind,
        [(packed(mask, False), min(max_length, sys.maxsize)) for mask, max_length in reach],
    )
