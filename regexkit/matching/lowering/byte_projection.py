"""Sets of characters as the vector search sees them, and how common they are expected to be.

The search projects each character to one byte. A character below 256 is its own byte. The wider
ones become either their low byte (`ж`, U+0436, is 0x36, like `6`) or all 255; each prefilter picks
one of the two ways. So that it can pick late, a set is held as a *mask*, an int that serves both:

    bits 0-255    its members below 256
    bits 256-511  the low bytes of its other members
    bit 512       whether any of those is a small letter of an alphabet, and so common

The mask of a union is the `|` of the masks.
"""

from __future__ import annotations

from functools import lru_cache

from regexkit.syntax.charset import CharSet

ALL_BYTES = (1 << 256) - 1
_COMMON = 1 << 512
ANY_MASK = 2 * _COMMON - 1

# Rough shares of the characters in a mix of prose, code and logs, in parts per thousand.
# Only their order of magnitude matters: a prefilter that hits too often is set aside as it runs.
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
# The share of one wide character, in a text that uses its script.
_COMMON_WIDE_SHARE = 30.0  # a small letter of an alphabet
_RARE_WIDE_SHARE = 3.0  # a capital, a sign or an ideograph
_END_OF_ALPHABETS = 0x2000

_SHARE_OF_BYTE = [_RARE_SHARE if 32 <= byte < 127 else _CONTROL_SHARE for byte in range(256)]
for _characters, _share in _SHARES.items():
    for _character in _characters:
        _SHARE_OF_BYTE[ord(_character)] = _share
# Bytes of UTF-8: lead bytes fill half of such text, and continuation bytes spread thinly.
_SHARE_OF_BYTE[0x80:0xC0] = [0.5] * 0x40
_SHARE_OF_BYTE[0xC2:0xF0] = [2.0] * 0x2E
_TOTAL = sum(_SHARE_OF_BYTE)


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
            wide |= (bits | bits >> 256) & ALL_BYTES
            if wide == ALL_BYTES:
                break
    is_common = not characters.isdisjoint(CharSet((256, _END_OF_ALPHABETS)))
    return narrow | wide << 256 | _COMMON * is_common


@lru_cache(4096)
def likelihood(mask: int) -> float:
    """The chance that a character of the text is in the set."""
    narrow = mask & ALL_BYTES
    if not narrow:
        wide = mask >> 256 & ALL_BYTES
        each = _COMMON_WIDE_SHARE if mask & _COMMON else _RARE_WIDE_SHARE
        # The narrow characters with the same low bytes are hits too.
        return min(1.0, (wide.bit_count() * each + _sum_of_shares(wide) / 4) / _TOTAL)
    if narrow.bit_count() > 128:
        return 1 - _sum_of_shares(narrow ^ ALL_BYTES) / _TOTAL
    return _sum_of_shares(narrow) / _TOTAL


def _sum_of_shares(byte_set: int) -> float:
    total = 0.0
    while byte_set:
        byte = byte_set.bit_length() - 1
        total += _SHARE_OF_BYTE[byte]
        byte_set ^= 1 << byte
    return total


def byte_set_of(mask: int, by_low_byte: bool) -> int:
    """The bytes that the set's members project to, as 256 bits."""
    narrow, wide = mask & ALL_BYTES, mask >> 256 & ALL_BYTES
    return narrow | (wide if by_low_byte else bool(wide) << 255)


def show_mask(mask: int) -> str:
    """Such as `a`, `[Kk...]` or `[26 bytes]`, where the dots stand for any wide members."""
    members = [ascii(chr(byte))[1:-1] for byte in range(256) if mask >> byte & 1]
    shown = "".join(members) if len(members) <= 10 else f"{len(members)} bytes"
    return (
        shown if mask.bit_count() == len(members) == 1 else f"[{shown}{'...' * (mask > ALL_BYTES)}]"
    )
