"""Characters as the vector search sees them, and how common they are expected to be.

The search reduces each character to a one-byte key. Here a set of characters is a mask: 256 bits
for its members below 256, 256 for the low bytes of the others, and one to say that some of those
are common.
"""

from __future__ import annotations

from functools import lru_cache

from regexkit.syntax.charset import CharSet

ALL_KEYS = (1 << 256) - 1
_COMMON = 1 << 512
ANY_MASK = 2 * _COMMON - 1

# Rough shares of the characters in a mix of prose, code and logs, in parts per thousand.
# Only their order of magnitude matters: a wrong guess costs time, and the search corrects for it.
_SHARES = {
    " ": 160,
    "e": 80,
    "taoinsr": 48,
    "hldcu\n": 25,
    "mpfgyw.,": 14,
    "bvk_01-/\"'()=:2": 7,
    "3456789xITSAEC": 4,
    "BDFGHLMNOPRUW;\t\r": 2,
}
_RARE_SHARE = 1.0
_CONTROL_SHARE = 0.1
# In text that uses them: a small letter of an alphabet; and a capital, a sign or an ideograph.
_COMMON_WIDE_SHARE = 30.0
_RARE_WIDE_SHARE = 3.0
_END_OF_ALPHABETS = 0x2000

_SHARE_OF_KEY = [_RARE_SHARE if 32 <= key < 127 else _CONTROL_SHARE for key in range(256)]
for _characters, _share in _SHARES.items():
    for _character in _characters:
        _SHARE_OF_KEY[ord(_character)] = _share
# Bytes of UTF-8: lead bytes fill half of such text, and continuation bytes spread thinly.
_SHARE_OF_KEY[0x80:0xC0] = [0.5] * 0x40
_SHARE_OF_KEY[0xC2:0xF0] = [2.0] * 0x2E
_TOTAL = sum(_SHARE_OF_KEY)


class _MasksOfCharacters(dict[str, int]):
    def __missing__(self, character: str) -> int:
        is_common = ord(character) < _END_OF_ALPHABETS and not character.isupper()
        return 1 << (256 + (ord(character) & 255)) | _COMMON * is_common


mask_of_character = _MasksOfCharacters({chr(code): 1 << code for code in range(256)}).__getitem__


@lru_cache(1024)
def mask_of_set(characters: CharSet) -> int:
    narrow = wide = 0
    for first, last in characters.ranges():
        if first < 256:
            narrow |= (2 << min(last, 255)) - (1 << first)
            first = 256
        if first <= last:
            bits = ((2 << min(last - first, 255)) - 1) << (first & 255)
            wide |= (bits | bits >> 256) & ALL_KEYS
            if wide == ALL_KEYS:
                break
    is_common = not characters.isdisjoint(CharSet((256, _END_OF_ALPHABETS)))
    return narrow | wide << 256 | _COMMON * is_common


@lru_cache(4096)
def likelihood(mask: int) -> float:
    """The chance that a character of the text is in the set."""
    narrow = mask & ALL_KEYS
    if not narrow:
        wide = mask >> 256 & ALL_KEYS
        each = _COMMON_WIDE_SHARE if mask & _COMMON else _RARE_WIDE_SHARE
        # The narrow characters with the same low bytes are hits too.
        return min(1.0, (wide.bit_count() * each + _sum_of_shares(wide) / 4) / _TOTAL)
    if narrow.bit_count() > 128:
        return 1 - _sum_of_shares(narrow ^ ALL_KEYS) / _TOTAL
    return _sum_of_shares(narrow) / _TOTAL


def _sum_of_shares(keys: int) -> float:
    total = 0.0
    while keys:
        key = keys.bit_length() - 1
        total += _SHARE_OF_KEY[key]
        keys ^= 1 << key
    return total


def keys_of(mask: int, by_low_byte: bool) -> int:
    """The keys of a set. A wide character's key is its low byte, or else 255 for all of them."""
    narrow, wide = mask & ALL_KEYS, mask >> 256 & ALL_KEYS
    return narrow | (wide if by_low_byte else bool(wide) << 255)
