"""One budget for the caches of all the Python engine's DFAs: see `native/base/cache_budget.h`."""

from __future__ import annotations

from typing import Protocol
from weakref import WeakSet

from regexkit.limits import CACHE_MEGABYTES


class Cache(Protocol):
    bytes_used: int

    def empty(self) -> None: ...


_caches: WeakSet[Cache] = WeakSet()
_limit = CACHE_MEGABYTES << 20
# At least what they hold. It may count caches that have since been emptied or freed.
_charged = 0


def set_cache_budget(size: int) -> None:
    global _limit
    _limit = size


def cache_bytes() -> int:
    return sum([cache.bytes_used for cache in _listed()])


def empty_caches() -> None:
    for cache in _listed():
        cache.empty()


def charge(cache: Cache, size: int) -> None:
    """Count a cache's growth. Past the budget, the largest caches are emptied."""
    global _charged
    if not cache.bytes_used:
        _caches.add(cache)
    cache.bytes_used += size
    _charged += size
    if _charged > _limit:
        caches = sorted(_listed(), key=lambda each: each.bytes_used)
        _charged = sum([each.bytes_used for each in caches])
        while caches and _charged > _limit // 2:
            _charged -= caches[-1].bytes_used
            caches.pop().empty()


def _listed() -> list[Cache]:
    while True:
        try:
            return list(_caches)
        except RuntimeError:  # another thread added one meanwhile
            continue
