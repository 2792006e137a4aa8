/* Which vector instructions may be used, and the byte projection, by which one vector loop serves
   text of any width.

   A character projects to min(character & keep, 255). So U+0436 is 255 under KEEP_ALL_BITS, like
   every wide character, and 0x36 under KEEP_LOW_BYTE, like "6". */
#ifndef REGEXKIT_VECTORS_H
#define REGEXKIT_VECTORS_H

#include "base/common.h"

typedef enum { VECTORS_NONE, VECTORS_SSE2, VECTORS_AVX2 } VectorLevel;

/* Chosen from the processor at import. Tests lower it. */
extern VectorLevel vector_level;

VectorLevel best_vector_level(void);

#define KEEP_ALL_BITS 0x1FFFFF
#define KEEP_LOW_BYTE 0xFF

INLINE uint8_t projected_byte(const void *data, Position at, uint32_t keep, int width)
{
    uint32_t character = read_character(data, at, width);
    return (uint8_t)(width == 1 ? character : Py_MIN(character & keep, 255));
}

/* REGEXKIT_PORTABLE builds what other processors get. */
#if defined(__x86_64__) && defined(__GNUC__) && !defined(REGEXKIT_PORTABLE)
#define HAVE_X86_VECTORS 1
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

INLINE __m128i load_projected_16(const void *data, Position at, uint32_t keep, int width)
{
    const __m128i *from = (const __m128i *)((const char *)data + at * width);
    if (width == 1)
        return _mm_loadu_si128(from);
    __m128i halves[2];
    for (int i = 0; i < 2; i++) {
        if (width == 2) {
            __m128i kept = _mm_and_si128(_mm_loadu_si128(from + i), _mm_set1_epi16((short)keep));
            halves[i] = _mm_sub_epi16(kept, _mm_subs_epu16(kept, _mm_set1_epi16(255)));
        } else {
            __m128i mask = _mm_set1_epi32((int)keep);
            halves[i] = _mm_packs_epi32(_mm_and_si128(_mm_loadu_si128(from + 2 * i), mask),
                                        _mm_and_si128(_mm_loadu_si128(from + 2 * i + 1), mask));
        }
    }
    return _mm_packus_epi16(halves[0], halves[1]);
}

/* AVX2 packs each half of a vector by itself, so the bytes of wide text come out of order.
   `bits_in_order` puts that right once, on the result of the comparisons. */
AVX2 INLINE __m256i load_projected_32(const void *data, Position at, uint32_t keep, int width)
{
    const __m256i *from = (const __m256i *)((const char *)data + at * width);
    if (width == 1)
        return _mm256_loadu_si256(from);
    __m256i halves[2];
    for (int i = 0; i < 2; i++) {
        if (width == 2) {
            __m256i mask = _mm256_set1_epi16((short)keep);
            halves[i] = _mm256_min_epu16(_mm256_and_si256(_mm256_loadu_si256(from + i), mask),
                                         _mm256_set1_epi16(255));
        } else {
            __m256i mask = _mm256_set1_epi32((int)keep);
            halves[i] =
                _mm256_packs_epi32(_mm256_and_si256(_mm256_loadu_si256(from + 2 * i), mask),
                                   _mm256_and_si256(_mm256_loadu_si256(from + 2 * i + 1), mask));
        }
    }
    return _mm256_packus_epi16(halves[0], halves[1]);
}

AVX2 INLINE uint32_t bits_in_order(__m256i flags, int width)
{
    if (width == 2)
        flags = _mm256_permute4x64_epi64(flags, 0xD8);
    else if (width == 4)
        flags = _mm256_permutevar8x32_epi32(flags, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
    return (uint32_t)_mm256_movemask_epi8(flags);
}

AVX2 INLINE __m256i load_table_32(const uint8_t table[16])
{
    return _mm256_broadcastsi128_si256(_mm_loadu_si128((const __m128i *)table));
}

AVX2 INLINE __m256i high_nibbles_32(__m256i bytes)
{
    return _mm256_and_si256(_mm256_srli_epi16(bytes, 4), _mm256_set1_epi8(15));
}

#endif
#endif
