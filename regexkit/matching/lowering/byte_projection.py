"""Sets of characters as the vector search sees them, and how common they are expected to be.

The search projects each character to one byte. A character below 256 is its own byte. The wider
ones become either their low byte (`ж`, U+0436, is 0x36, like `6`) or all 255; each prefilter picks
one of the two ways. So that it can pick late, a set is held as a *mask*, which serves both:

    bits 0-255    its members below 256
    bits 256-511  the low bytes of its other members
    bit 512       whether any of those is a small letter of an alphabet, and so common

It is held as `bytes`, lowest bit first: unlike an int, that keeps its hash, and C can read it.
"""

from __future__ import annotations

from regexkit.lightweight import cached

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from regexkit.syntax.charset import CharSet

    Mask = bytes

MASK_SIZE = 65
_ALL_BYTES = (1 << 256) - 1
_COMMON = 1 << 512
ANY_MASK = (2 * _COMMON - 1).to_bytes(MASK_SIZE, "little")

# The masks that sort before this have no member below 256.
FIRST_NARROW_MASK = bytes(31) + b"\1"

_MAX_REMEMBERED = 1024

# Rough shares of the characters in a mix of prose, code and logs, in parts per thousand.
# Only their order of magnitude matters: a prefilter that hits too often is set aside as it runs.
_SHARES: dict[str, float] = {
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


def _bytes_by_share() -> list[tuple[int, float]]:
    """Disjoint sets of bytes, as 256 bits, with the share of each member."""
    sets = [(sum([1 << byte for byte in text.encode()]), share) for text, share in _SHARES.items()]
    # In UTF-8, lead bytes fill half of the text, and continuation bytes spread thinly.
    sets += [((1 << 0xC0) - (1 << 0x80), 0.5), ((1 << 0xF0) - (1 << 0xC2), 2.0)]
    rest = _ALL_BYTES - sum([members for members, _ in sets])
    printable = (1 << 127) - (1 << 32)
    return [*sets, (rest & printable, _RARE_SHARE), (rest & ~printable, _CONTROL_SHARE)]


def _sum_of_shares(byte_set: int) -> float:
    return sum([(byte_set & members).bit_count() * share for members, share in _BYTES_BY_SHARE])


_BYTES_BY_SHARE = _bytes_by_share()
_TOTAL = _sum_of_shares(_ALL_BYTES)


class _MasksOfCharacters(dict[str, bytes]):
    def __missing__(self, character: str) -> Mask:
        code = ord(character)
        if code < 256:
            return self.setdefault(character, (1 << code).to_bytes(MASK_SIZE, "little"))
        is_common = code < _END_OF_ALPHABETS and not character.isupper()
        return (1 << 256 + (code & 255) | _COMMON * is_common).to_bytes(MASK_SIZE, "little")


class _Likelihoods(dict[bytes, float]):
    def __missing__(self, mask: Mask) -> float:
        bits = int.from_bytes(mask, "little")
        if bits & _ALL_BYTES:
            share = _sum_of_shares(bits)
        else:
            wide = bits >> 256 & _ALL_BYTES
            each = _COMMON_WIDE_SHARE if bits & _COMMON else _RARE_WIDE_SHARE
            # The narrow characters with the same low bytes are hits too.
            share = wide.bit_count() * each + _sum_of_shares(wide) / 4
        if len(self) >= _MAX_REMEMBERED:
            self.clear()
        return self.setdefault(mask, min(1.0, share / _TOTAL))


# These two are called for each character of each needle, so each is a dict's own look-up.
mask_of_character = _MasksOfCharacters().__getitem__
likelihood = _Likelihoods().__getitem__  # the chance that a character of the text is in the set


@cached(_MAX_REMEMBERED)
def mask_of_set(characters: CharSet) -> Mask:
    narrow = wide = common = 0
    for first, last in characters.ranges():
        if first < 256:
            narrow |= (2 << min(last, 255)) - (1 << first)
            first = 256
        if first <= last:
            common |= _COMMON * (first < _END_OF_ALPHABETS)
            bits = ((2 << min(last - first, 255)) - 1) << (first & 255)
            wide |= (bits | bits >> 256) & _ALL_BYTES
            if wide == _ALL_BYTES:
                break
    return (narrow | wide << 256 | common).to_bytes(MASK_SIZE, "little")


def union(masks: Iterable[Mask]) -> Mask:
    distinct = set(masks)
    if len(distinct) == 1:
        return distinct.pop()
    bits = 0
    for mask in distinct:
        bits |= int.from_bytes(mask, "little")
    return bits.to_bytes(MASK_SIZE, "little")


def show_mask(mask: Mask) -> str:
    """Such as `a`, `[Kk...]` or `[26 bytes]`, where the dots stand for any wide members."""
    bits = int.from_bytes(mask, "little")
    members = [ascii(chr(byte))[1:-1] for byte in range(256) if bits >> byte & 1]
    if bits.bit_count() == len(members) == 1:
        return members[0]
    shown = "".join(members) if len(members) <= 10 else f"{len(members)} bytes"
    return f"[{shown}{'...' * (bits > _ALL_BYTES)}]"
