/* A set of bytes, laid out so that three shuffles test a whole vector of them, as in Hyperscan's
   Truffle. It is how the engines pass over the [^"]* of "[^"]*" without a step for each character.
   Wide text is projected to bytes first: see vectors.h. */
#ifndef REGEXKIT_BYTE_SET_H
#define REGEXKIT_BYTE_SET_H

#include "base/vectors.h"

/* A member's top bit picks the row, its low nibble the column, and its other three bits the bit:
   "a", 0x61, is bit 6 of rows[0][1]. */
typedef struct {
    uint8_t rows[2][16];
} ByteSet;

INLINE bool byte_set_has(const ByteSet *set, uint8_t byte)
{
    return set->rows[byte >> 7][byte & 15] >> (byte >> 4 & 7) & 1;
}

INLINE void byte_set_add(ByteSet *set, uint8_t byte)
{
    set->rows[byte >> 7][byte & 15] |= (uint8_t)(1 << (byte >> 4 & 7));
}

INLINE void byte_set_add_all(ByteSet *set, const ByteSet *other)
{
    for (int i = 0; i < 32; i++)
        set->rows[i >> 4][i & 15] |= other->rows[i >> 4][i & 15];
}

INLINE void byte_set_remove(ByteSet *set, uint8_t byte)
{
    set->rows[byte >> 7][byte & 15] &= (uint8_t)~(1 << (byte >> 4 & 7));
}

INLINE void byte_set_keep_common(ByteSet *set, const ByteSet *other)
{
    for (int i = 0; i < 32; i++)
        set->rows[i >> 4][i & 15] &= other->rows[i >> 4][i & 15];
}

INLINE bool byte_sets_overlap(const ByteSet *set, const ByteSet *other)
{
    int common = 0;
    for (int i = 0; i < 32; i++)
        common |= set->rows[i >> 4][i & 15] & other->rows[i >> 4][i & 15];
    return common;
}

int byte_set_count(const ByteSet *set);
/* Write out the members, in no particular order, and return their number. */
int byte_set_list(const ByteSet *set, uint8_t members[256]);

/* A shorter text does not fill a vector. */
#define BYTE_SET_SHORTEST_TEXT 16

/* The first position from `at` whose character is not in the set, or else `limit`. Every character
   from 255 up counts as 255. */
Position byte_set_skip(const ByteSet *set, const Text *text, Position at, Position limit);
/* The same backwards: where the members that end at `at` start, or else `floor`. */
Position byte_set_skip_back(const ByteSet *set, const Text *text, Position at, Position floor);

/* The same two in byte_set_vectors.c. */
typedef Position ByteSetSkip(const ByteSet *set, const Text *text, Position at, Position stop);
ByteSetSkip byte_set_skip_16, byte_set_skip_32, byte_set_skip_back_16, byte_set_skip_back_32;

#endif
