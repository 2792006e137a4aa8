/* vector_ops.h for x86 without AVX2, and for texts too short for it. */
#include <tmmintrin.h>

#define VECTORIZED __attribute__((target("ssse3")))

VECTORIZED INLINE Vector vector_table(const uint8_t table[16])
{
    return (Vector)_mm_loadu_si128((const __m128i *)table);
}

VECTORIZED INLINE Vector vector_by_low_nibble(Vector table, Vector bytes)
{
    return (Vector)_mm_shuffle_epi8((__m128i)table, (__m128i)bytes);
}

VECTORIZED INLINE Vector vector_by_high_nibble(Vector table, Vector bytes)
{
    return vector_by_low_nibble(table, (Vector)_mm_srli_epi16((__m128i)bytes, 4) & 15);
}

VECTORIZED INLINE Vector vector_narrow(const void *from, uint32_t keep, int width)
{
    const __m128i *wide = from;
    __m128i halves[2];
    for (int i = 0; i < 2; i++) {
        if (width == 2) {
            /* Packing takes its input as signed, so cap it first: min(x, 255) = x - (x -sat 255).
             */
            __m128i kept = _mm_loadu_si128(wide + i) & _mm_set1_epi16((short)keep);
            halves[i] = _mm_sub_epi16(kept, _mm_subs_epu16(kept, _mm_set1_epi16(255)));
        } else {
            __m128i mask = _mm_set1_epi32((int)keep);
            halves[i] = _mm_packs_epi32(_mm_loadu_si128(wide + 2 * i) & mask,
                                        _mm_loadu_si128(wide + 2 * i + 1) & mask);
        }
    }
    return (Vector)_mm_packus_epi16(halves[0], halves[1]);
}

VECTORIZED INLINE bool vector_any(Flags flags)
{
    return _mm_movemask_epi8((__m128i)flags);
}

VECTORIZED INLINE uint32_t vector_bits(Flags flags, int Py_UNUSED(width))
{
    return (uint32_t)_mm_movemask_epi8((__m128i)flags);
}

VECTORIZED INLINE uint64_t vector_block_bits(const Flags flags[4], int width)
{
    uint64_t bits = 0;
    for (int i = 0; i < 4; i++)
        bits |= (uint64_t)vector_bits(flags[i], width) << 16 * i;
    return bits;
}
