/* vector_ops.h for AVX2, whose shuffles and packs work on each half of a vector by itself. */
#include <immintrin.h>

#define VECTORIZED __attribute__((target("avx2")))

VECTORIZED INLINE Vector vector_table(const uint8_t table[16])
{
    return (Vector)_mm256_broadcastsi128_si256(_mm_loadu_si128((const __m128i *)table));
}

VECTORIZED INLINE Vector vector_by_low_nibble(Vector table, Vector bytes)
{
    return (Vector)_mm256_shuffle_epi8((__m256i)table, (__m256i)bytes);
}

VECTORIZED INLINE Vector vector_by_high_nibble(Vector table, Vector bytes)
{
    return vector_by_low_nibble(table, (Vector)_mm256_srli_epi16((__m256i)bytes, 4) & 15);
}

/* The bytes come out of order. `vector_bits` puts that right once, after all the comparisons. */
VECTORIZED INLINE Vector vector_narrow(const void *from, uint32_t keep, int width)
{
    const __m256i *wide = from;
    __m256i halves[2];
    for (int i = 0; i < 2; i++) {
        if (width == 2) {
            /* Packing takes its input as signed, so cap it first. */
            __m256i kept = _mm256_loadu_si256(wide + i) & _mm256_set1_epi16((short)keep);
            halves[i] = _mm256_min_epu16(kept, _mm256_set1_epi16(255));
        } else {
            __m256i mask = _mm256_set1_epi32((int)keep);
            halves[i] = _mm256_packs_epi32(_mm256_loadu_si256(wide + 2 * i) & mask,
                                           _mm256_loadu_si256(wide + 2 * i + 1) & mask);
        }
    }
    return (Vector)_mm256_packus_epi16(halves[0], halves[1]);
}

VECTORIZED INLINE bool vector_any(Flags flags)
{
    return _mm256_movemask_epi8((__m256i)flags);
}

VECTORIZED INLINE uint32_t vector_bits(Flags flags, int width)
{
    __m256i ordered = (__m256i)flags;
    if (width == 2)
        ordered = _mm256_permute4x64_epi64(ordered, 0xD8);
    else if (width == 4)
        ordered = _mm256_permutevar8x32_epi32(ordered, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
    return (uint32_t)_mm256_movemask_epi8(ordered);
}

VECTORIZED INLINE uint64_t vector_block_bits(const Flags flags[2], int width)
{
    return vector_bits(flags[0], width) | (uint64_t)vector_bits(flags[1], width) << 32;
}
