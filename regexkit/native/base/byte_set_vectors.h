/* Testing a vector of bytes against a ByteSet, for the loops that need it. */
#ifndef REGEXKIT_BYTE_SET_VECTORS_H
#define REGEXKIT_BYTE_SET_VECTORS_H

#include "base/byte_set.h"
#include "base/vector_ops.h"

#ifdef HAVE_VECTORS

VECTORIZED INLINE Flags are_members(const ByteSet *set, Vector bytes)
{
    static const uint8_t bit_of_nibble[16] = {1, 2, 4, 8, 16, 32, 64, 128,
                                              1, 2, 4, 8, 16, 32, 64, 128};
    /* One of the two look-ups gives 0, so the top bit picks the row. */
    Vector column = vector_by_low_nibble(vector_table(set->rows[0]), bytes) |
                    vector_by_low_nibble(vector_table(set->rows[1]), bytes ^ 128);
    Vector bit = vector_by_high_nibble(vector_table(bit_of_nibble), bytes);
    return (Flags)((column & bit) == bit);
}

/* A bit for each of the 64 characters from `at` that is in the set. */
VECTORIZED INLINE uint64_t members_of_block(const ByteSet *set, const void *data, Position at,
                                            uint32_t keep, int width)
{
    Flags flags[VECTORS_PER_BLOCK];
    for (int i = 0; i < VECTORS_PER_BLOCK; i++)
        flags[i] = are_members(set, vector_project(data, at + i * VECTOR_SIZE, keep, width));
    return vector_block_bits(flags, width);
}

#endif
#endif
