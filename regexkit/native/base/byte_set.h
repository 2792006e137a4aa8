/* A set of keys (see vectors.h), laid out so that a vector of them is tested in a few shuffles. */
#ifndef REGEXKIT_BYTE_SET_H
#define REGEXKIT_BYTE_SET_H

#include "base/vectors.h"

/* The top bit of a key picks the row, its low nibble the byte, and the rest the bit. */
typedef struct {
    uint8_t rows[2][16];
} ByteSet;

INLINE bool byte_set_has(const ByteSet *set, uint8_t key)
{
    return set->rows[key >> 7][key & 15] >> (key >> 4 & 7) & 1;
}

INLINE void byte_set_add(ByteSet *set, uint8_t key)
{
    set->rows[key >> 7][key & 15] |= (uint8_t)(1 << (key >> 4 & 7));
}

/* A shorter text does not fill a vector. */
#define BYTE_SET_SHORTEST_TEXT 16

/* Pass over the characters whose keys are in the set, 255 standing for all from 255 up. */
Position byte_set_skip(const ByteSet *set, const Text *text, Position at, Position limit);
/* The same for the characters before `at`. */
Position byte_set_skip_back(const ByteSet *set, const Text *text, Position at, Position floor);

#ifdef HAVE_X86_VECTORS
AVX2 INLINE uint32_t byte_set_members_32(const ByteSet *set, __m256i keys, int width)
{
    static const uint8_t bit_of_nibble[16] = {1, 2, 4, 8, 16, 32, 64, 128,
                                              1, 2, 4, 8, 16, 32, 64, 128};
    /* A shuffle gives zero where the index has its top bit set, which picks the row. */
    __m256i flipped = _mm256_xor_si256(keys, _mm256_set1_epi8(-128));
    __m256i row = _mm256_or_si256(_mm256_shuffle_epi8(load_table_32(set->rows[0]), keys),
                                  _mm256_shuffle_epi8(load_table_32(set->rows[1]), flipped));
    __m256i bit = _mm256_shuffle_epi8(load_table_32(bit_of_nibble), high_nibbles_32(keys));
    return bits_in_order(_mm256_cmpeq_epi8(_mm256_and_si256(row, bit), bit), width);
}
#endif

#endif
