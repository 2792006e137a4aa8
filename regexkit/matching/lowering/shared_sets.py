r"""The sets of baseline programs. All patterns share them, so each \w costs a pointer."""

from __future__ import annotations

from regexkit.lightweight import new_cache
from regexkit.matching.backend import make_set
from regexkit.syntax.charset import CharSet, LazyUnion

# A short tuple is a dict's quickest key. A long one is hashed anew each time, unlike its CharSet.
_BOUNDS_IN_A_KEY = 40

_MOST_SMALL, _MOST_LARGE = 1024, 256
_small, _large = new_cache(), new_cache()


def shared_set(characters: CharSet) -> object:
    """What `native/engine/program/sets.h` calls a shared set."""
    if type(characters) is LazyUnion:
        parts = characters.small.bounds, shared_set(characters.large), characters.negated
        return _small.get(parts) or _remember(_small, _MOST_SMALL, parts, make_set(*parts))
    bounds = characters.bounds
    if len(bounds) <= _BOUNDS_IN_A_KEY:
        return _small.get(bounds) or _remember(_small, _MOST_SMALL, bounds, make_set(bounds))
    return _large.get(characters) or _remember(_large, _MOST_LARGE, characters, make_set(bounds))


def _remember(cache: dict[object, object], size: int, key: object, value: object) -> object:
    if len(cache) >= size:
        cache.clear()
    cache[key] = value
    return value
